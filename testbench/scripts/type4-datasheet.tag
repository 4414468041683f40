# The NFC Forum's procedures for a Type 4 tag: detect, write and read an NDEF message.
tag iso14443-4 uid 04 E1 41 12 4C 28 80
> 26/7
< 44 03
> 93 20
< 88 04 E1 41 2C
> 93 70 88 04 E1 41 2C crc
< 04 crc
> 95 20
< 12 4C 28 80 F6
> 95 70 12 4C 28 80 F6 crc
< 20 crc
> E0 80 crc
< 05 72 80 80 02 crc
delay 1172fc..1241fc
> D0 11 00 crc
< D0 crc
> 02 00 A4 04 00 07 D2 76 00 00 85 01 01 00 crc
< 02 90 00 crc
delay 1172fc..1241fc
> 03 00 A4 00 0C 02 E1 03 crc
< 03 90 00 crc
> 02 00 B0 00 00 0F crc
< 02 00 0F 20 00 F0 00 F0 04 06 E1 04 02 00 00 00 90 00 crc
> 03 00 A4 00 0C 02 E1 04 crc
< 03 90 00 crc
> 02 00 B0 00 00 02 crc
< 02 00 00 90 00 crc
> 03 00 D6 00 02 10 D1 01 0C 55 04 65 78 61 6D 70 6C 65 2E 63 6F 6D crc
< 03 90 00 crc
delay 52756fc..52825fc
> 02 00 D6 00 00 02 00 10 crc
< 02 90 00 crc
> 03 00 B0 00 00 12 crc
< 03 00 10 D1 01 0C 55 04 65 78 61 6D 70 6C 65 2E 63 6F 6D 90 00 crc
delay 1172fc..1241fc
> C2 crc
< C2 crc
> 26/7
< none
> 52/7
< 44 03
