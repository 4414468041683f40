# An Ultralight C's own RndB, and those that are set. The tokens were worked out with OpenSSL.
tag ultralight-c
activate
> 1A 00 crc
< AF 57 72 93 FD 2F 34 CA 51 crc
> AF 0A 63 85 59 FC 77 37 F9 F1 5D 78 62 EB BE 96 7A crc
< 00 3B 88 4F A0 7C 13 7C E1 crc
> 1A 00 crc
< AF 02 51 23 5B B5 AF DF D9 crc
> AF EF FF CD 40 0E 6E 2B 26 D9 F8 31 5D F2 BF B7 B8 crc
< 00 4B A2 D8 38 1B 77 CD D4 crc
include parts/ultralight-wake.part
> 1A 00 crc
< AF 77 4B 96 4B 99 4F 51 1F crc
> AF 35 B6 CB 68 C1 FC 7F 02 4A F5 25 B3 41 68 18 69 crc
< 00 20 23 CF EE CA 34 77 F8 crc

# A new field starts again. Set numbers are drawn in turn, and outlast the field.
include parts/power-cycle.part
> 1A 00 crc
< AF 57 72 93 FD 2F 34 CA 51 crc
> AF 0A 63 85 59 FC 77 37 F9 F1 5D 78 62 EB BE 96 7A crc
< 00 3B 88 4F A0 7C 13 7C E1 crc
nonce 01 23 45 67 89 AB CD EF
nonce 00 00 00 00 00 00 00 00
nonce FF FF FF FF FF FF FF FF
> 1A 00 crc
< AF AB 11 33 DF 75 05 4D FD crc
> AF A5 DD 1A 03 43 6B 28 4F C0 E4 7B 40 F2 B2 93 86 crc
< 00 66 61 88 DB EF DD 9F 78 crc
include parts/power-cycle.part
> 1A 00 crc
< AF 29 07 96 8F CD C0 63 C8 crc
> AF C4 22 F5 68 F6 6C BA 23 E0 09 1C F8 BA 99 8C 49 crc
< 00 5F FC C4 44 26 FE D4 45 crc
include parts/selected-error.part with request = 1A 01 crc, answer = none, to_reqa = 44 00
activate
> 1A 00 crc
< AF 36 9D 5E 9B 28 39 7E 85 crc
> AF D6 6E 27 CE C1 A6 35 4B 72 31 C8 A1 D2 7D AB 14 crc
< 00 B6 1E 39 92 ED BE 8F C3 crc

# The tag's own sequence goes on from the last of them.
> 1A 00 crc
< AF 6E 28 BE DA 7E 93 B1 3D crc
> AF 74 FB 32 B7 D5 22 0C E1 F7 A8 C7 23 7F 2F 9B 3F crc
< 00 F3 FD 39 A8 91 52 31 5A crc
