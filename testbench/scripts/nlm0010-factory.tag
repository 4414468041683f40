# The content that the chip ships with: chapter 8.
tag nlm0010 uid E0 05 B1 01 02 03 04 05

# Without a code, only the blocks above 0Ch read.
> 02 23 00 0E crc
< 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 05 04 03 02 01 B1 05 E0 crc
> 02 23 10 01 crc
< 00 00 00 A0 00 82 AA AA 02 crc
> 26 01 00 crc
< 00 00 05 04 03 02 01 B1 05 E0 crc

# With one, all but block 0Fh do.
> 02 21 0C 00 00 00 00 crc
< 00 crc
> 02 23 00 0C crc
< 00 FF FF 65 00 F4 F5 F6 F7 F0 F1 F2 F3 00 00 00 00 55 55 55 55 AA AA AA AA 55 55 55 55 AA AA AA AA 55 55 55 55 00 00 00 00 00 00 00 00 00 00 E8 03 00 00 00 00 crc
> 02 20 0F crc
< 01 0F crc
> 02 23 0E 01 crc
< 01 0F crc
> 02 23 0F 02 crc
< 01 0F crc
> 02 23 00 11 crc
< 01 0F crc
> 02 20 12 crc
< 01 10 crc
> 02 23 11 01 crc
< 01 10 crc
> 02 23 0F 03 crc
< 01 10 crc
> 02 23 01 FF crc
< 01 10 crc

# The CLO table is locked only on the NLM0010.
> 02 21 01 F4 F5 F6 F7 crc
< 01 12 crc
> 02 21 02 F0 F1 F2 F3 crc
< 01 12 crc
