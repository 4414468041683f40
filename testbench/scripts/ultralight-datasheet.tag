# The numerical example of the MF0ICU2 data sheet, with RndA A8 AF 3B 25 6C 75 ED 40, and its example of storing a key.
tag ultralight-c uid 04 E1 41 12 4C 28 80
> 26/7
< 44 00
> 93 20
< 88 04 E1 41 2C
> 93 70 88 04 E1 41 2C crc
< 04 crc
> 95 20
< 12 4C 28 80 F6
> 95 70 12 4C 28 80 F6 crc
< 00 crc
> 1A 00 crc
< AF 57 72 93 FD 2F 34 CA 51 crc
delay 11540fc..11609fc
> AF 0A 63 85 59 FC 77 37 F9 F1 5D 78 62 EB BE 96 7A crc
< 00 3B 88 4F A0 7C 13 7C E1 crc
delay 11540fc..11609fc

# The key 00 01 02 ... 0F. The tokens that follow were worked out with OpenSSL.
> A2 2C 07 06 05 04 crc
< A/4
delay 52756fc..52825fc
> A2 2D 03 02 01 00 crc
< A/4
> A2 2E 0F 0E 0D 0C crc
< A/4
> A2 2F 0B 0A 09 08 crc
< A/4

# The old key holds until the tag is woken again.
include parts/ultralight-authenticate.part
include parts/ultralight-wake.part
nonce 51 E7 64 60 26 78 DF 2B
> 1A 00 crc
< AF DC 03 A8 26 B1 2B 8E A0 crc
> AF E6 60 D6 C1 4F 9A 19 7D 47 C3 E3 51 29 94 99 57 crc
< 00 F2 50 3D 26 86 5C 44 1C crc
