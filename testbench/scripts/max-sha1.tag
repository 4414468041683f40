# Three results of a stock SHA-1, spelled out.
tag max66140 uid E0 2B 00 30 12 34 56 78
host secret 00 00 00 00 00 00 00 00

# The secret is 01h to 08h, page 1 is 20h to 3Fh, and block 04h has been written five times.
> 02 A0 2B F0 01 02 03 04 05 06 07 08 crc
< 00 00 crc
host secret 01 02 03 04 05 06 07 08
include parts/max-write.part with block = 04, data = 20 21 22 23 24 25 26 27, count = 1
include parts/max-write.part with block = 05, data = 28 29 2A 2B 2C 2D 2E 2F, count = 1
include parts/max-write.part with block = 06, data = 30 31 32 33 34 35 36 37, count = 1
include parts/max-write.part with block = 07, data = 38 39 3A 3B 3C 3D 3E 3F, count = 1
> 02 A1 2B 04 20 21 22 23 24 25 26 27 crc
< 00 crc
> 02 A3 2B 04 mac crc
< 00 00 crc
host counter 04 2
> 02 A1 2B 04 20 21 22 23 24 25 26 27 crc
< 00 crc
> 02 A3 2B 04 mac crc
< 00 00 crc
host counter 04 3
> 02 A1 2B 04 20 21 22 23 24 25 26 27 crc
< 00 crc
> 02 A3 2B 04 mac crc
< 00 00 crc
host counter 04 4
> 02 A1 2B 04 20 21 22 23 24 25 26 27 crc
< 00 crc
> 02 A3 2B 04 mac crc
< 00 00 crc
host counter 04 5

# The page MAC.
> 02 A5 2B 01 C0 C1 C2 C3 C4 crc
< 00 00 AC 49 10 87 40 3B 30 D6 91 71 21 F8 4B DD CD 22 2F B5 F8 AC crc

# The copy MAC.
> 02 A1 2B 04 B0 B1 B2 B3 B4 B5 B6 B7 crc
< 00 crc
> 02 A3 2B 04 9A D9 EA 0A AF 5B 1F 24 8B 25 BD 76 52 76 A6 21 E0 E7 F6 6A crc
< 00 00 crc
host block 04 B0 B1 B2 B3 B4 B5 B6 B7
host counter 04 6
> 02 A4 2B 04 crc
< 00 B0 B1 B2 B3 B4 B5 B6 B7 06 00 crc
include parts/max-write.part with block = 04, data = 20 21 22 23 24 25 26 27, count = 7

# The computed secret never reads, so a MAC shows it.
> 02 A0 2B 15 F0 F1 F2 F3 F4 F5 F6 F7 crc
< 00 00 crc
host secret 43 49 FC E6 99 00 5A 2B
> 02 A5 2B 01 C0 C1 C2 C3 C4 crc
< 00 00 mac crc
