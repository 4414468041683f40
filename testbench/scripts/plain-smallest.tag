# One block of one byte.
tag iso15693 uid E0 04 01 A7 C6 35 9B 52 blocks 1 block-size 1
> 02 2B crc
< 00 0F 52 9B 35 C6 A7 01 04 E0 00 00 00 00 01 crc
> 02 21 00 5A crc
< 00 crc
> 02 20 00 crc
< 00 5A crc
> 02 24 00 00 A5 crc
< 00 crc
> 02 21 00 00 00 00 00 crc
< none
> 02 20 01 crc
< 01 10 crc
> 02 22 00 crc
< 00 crc
> 42 23 00 00 crc
< 00 01 A5 crc
