# A UID of four bytes, and the shortest ATS, which leaves frames of 32 bytes and a CID.
tag iso14443-4 uid 08 A1 B2 C3 sak 28 ats 01
> 26/7
< 04 03
> 93 20
< 08 A1 B2 C3 D8
> 93 70 08 A1 B2 C3 D8 crc
< 28 crc
> E0 81 crc
< 01 crc
> 0A 01 01 02 03 04 05 06 07 08 09 0A 0B 0C 0D 0E 0F 10 11 12 13 14 15 16 17 18 19 1A 1B 1C 1D crc
< none
> 0A 01 01 02 03 04 05 06 07 08 09 0A 0B 0C 0D 0E 0F 10 11 12 13 14 15 16 17 18 19 1A 1B 1C crc
< 0A 01 6E 00 crc
