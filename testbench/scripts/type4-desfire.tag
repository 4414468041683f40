# A DESFire's identity, without its commands or its higher rates.
image type4-desfire.img
> 26/7
< 44 03
> 93 70 88 04 E1 41 2C crc
< 24 D8 36
> 95 70 12 4C 28 80 F6 crc
< 20 FC 70
> E0 80 31 73
< 06 75 77 81 02 80 02 F0
> D0 11 0A crc
< none
> 02 90 60 00 00 00 crc
< 02 6E 00 crc
> 03 00 A4 04 00 07 D2 76 00 00 85 01 01 00 crc
< 03 90 00 crc
