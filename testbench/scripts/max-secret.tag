# Loading and computing the secret, and its protection.
tag max66140 uid E0 2B 00 30 12 34 56 78
host secret 00 00 00 00 00 00 00 00

# Bad control bytes.
> 02 A0 2B 00 01 02 03 04 05 06 07 08 crc
< 01 10 crc
> 02 A0 2B 01 01 02 03 04 05 06 07 08 crc
< 01 10 crc
> 02 A0 2B 10 01 02 03 04 05 06 07 08 crc
< 01 10 crc
> 02 A0 2B 1F 01 02 03 04 05 06 07 08 crc
< 01 10 crc
> 02 A0 2B 55 01 02 03 04 05 06 07 08 crc
< 01 10 crc
> 02 A0 2B 5A 01 02 03 04 05 06 07 08 crc
< 01 10 crc
> 02 A0 2B A5 01 02 03 04 05 06 07 08 crc
< 01 10 crc
> 02 A0 2B A0 01 02 03 04 05 06 07 08 crc
< 01 10 crc
> 02 A0 2B F5 01 02 03 04 05 06 07 08 crc
< 01 10 crc
> 02 A0 2B FA 01 02 03 04 05 06 07 08 crc
< 01 10 crc
> 02 A0 2B FF 01 02 03 04 05 06 07 08 crc
< 01 10 crc
> 02 A5 2B 00 C0 C1 C2 C3 C4 crc
< 00 00 mac crc

# Computed from each page.
include parts/max-write.part with block = 00, data = 40 41 42 43 00 00 00 00, count = 1
> 02 A0 2B 05 E0 E1 E2 E3 E4 E5 E6 E7 crc
< 00 00 crc
host compute 0 E0 E1 E2 E3 E4 E5 E6 E7
> 02 A5 2B 00 C0 C1 C2 C3 C4 crc
< 00 00 mac crc
include parts/max-write.part with block = 04, data = 41 42 43 44 00 00 00 00, count = 1
> 02 A0 2B 15 E1 E2 E3 E4 E5 E6 E7 E8 crc
< 00 00 crc
host compute 1 E1 E2 E3 E4 E5 E6 E7 E8
> 02 A5 2B 01 C0 C1 C2 C3 C4 crc
< 00 00 mac crc
include parts/max-write.part with block = 08, data = 42 43 44 45 00 00 00 00, count = 1
> 02 A0 2B 25 E2 E3 E4 E5 E6 E7 E8 E9 crc
< 00 00 crc
host compute 2 E2 E3 E4 E5 E6 E7 E8 E9
> 02 A5 2B 02 C0 C1 C2 C3 C4 crc
< 00 00 mac crc
include parts/max-write.part with block = 0C, data = 43 44 45 46 00 00 00 00, count = 1
> 02 A0 2B 35 E3 E4 E5 E6 E7 E8 E9 EA crc
< 00 00 crc
host compute 3 E3 E4 E5 E6 E7 E8 E9 EA
> 02 A5 2B 03 C0 C1 C2 C3 C4 crc
< 00 00 mac crc
include parts/max-write.part with block = 10, data = 44 45 46 47 00 00 00 00, count = 1
> 02 A0 2B 45 E4 E5 E6 E7 E8 E9 EA EB crc
< 00 00 crc
host compute 4 E4 E5 E6 E7 E8 E9 EA EB
> 02 A5 2B 04 C0 C1 C2 C3 C4 crc
< 00 00 mac crc

# Under 0Ah it can be computed, but not loaded.
> 02 A0 2B F0 01 02 03 04 05 06 07 08 crc
< 00 00 crc
host secret 01 02 03 04 05 06 07 08
> 02 A0 2B 0F 11 12 13 14 15 16 17 18 crc
< 00 00 crc
host secret 11 12 13 14 15 16 17 18
> 02 A5 2B 00 C0 C1 C2 C3 C4 crc
< 00 00 mac crc
> 02 A0 2B F0 21 22 23 24 25 26 27 28 crc
< 01 12 crc
> 02 A0 2B 0F 21 22 23 24 25 26 27 28 crc
< 01 12 crc
> 02 A0 2B AA 21 22 23 24 25 26 27 28 crc
< 01 12 crc
> 02 A0 2B 25 31 32 33 34 35 36 37 38 crc
< 00 00 crc
host compute 2 31 32 33 34 35 36 37 38
> 02 A0 2B F0 21 22 23 24 25 26 27 28 crc
< 01 12 crc
> 02 A5 2B 00 C0 C1 C2 C3 C4 crc
< 00 00 mac crc

# Once locked it never changes.
> 02 A0 2B 4A 41 42 43 44 45 46 47 48 crc
< 00 00 crc
host compute 4 41 42 43 44 45 46 47 48
field off
field on
> 02 A0 2B F0 21 22 23 24 25 26 27 28 crc
< 01 12 crc
> 02 A0 2B 0F 21 22 23 24 25 26 27 28 crc
< 01 12 crc
> 02 A0 2B AA 21 22 23 24 25 26 27 28 crc
< 01 12 crc
> 02 A0 2B 05 21 22 23 24 25 26 27 28 crc
< 01 12 crc
> 02 A0 2B 0A 21 22 23 24 25 26 27 28 crc
< 01 12 crc
> 02 A0 2B 55 01 02 03 04 05 06 07 08 crc
< 01 10 crc
> 02 A5 2B 00 C0 C1 C2 C3 C4 crc
< 00 00 mac crc
