# Reads, the write buffer and the write counters.
tag max66140 uid E0 2B 00 30 12 34 56 78
host secret 00 00 00 00 00 00 00 00

# It ships all zero.
> 02 2B crc
< 00 0F 78 56 34 12 30 00 2B E0 00 00 13 07 A1 crc
for block in 00, 03, 06, 09, 0C, 0F
    > 02 23 $block 02 crc
    < 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 crc
end
> 02 A4 2B 11 crc
< 00 00 00 00 00 00 00 00 00 00 00 crc

# No command reads the secret, or more than three blocks.
> 02 A0 2B F0 51 52 53 54 55 56 57 58 crc
< 00 00 crc
host secret 51 52 53 54 55 56 57 58
for request in 02 20 12, 02 20 13, 02 20 FF, 02 23 10 02, 02 23 11 01, 02 23 12 00, 02 23 00 03, 02 23 01 FF
    > $request crc
    < 01 10 crc
end
> 02 A4 2B 12 crc
< 01 10 crc
> 02 A1 2B 12 00 00 00 00 00 00 00 00 crc
< 01 10 crc
> 02 A3 2B 12 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 crc
< 01 10 crc
> 02 A5 2B 05 00 00 00 00 00 crc
< 01 10 crc
> 02 A2 2B crc
< 01 A3 crc
> 02 A3 2B 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 crc
< 01 A3 crc

# Each block of the pages, and each page MAC.
include parts/max-write.part with block = 00, data = 01 02 03 04 05 06 07 08, count = 1
include parts/max-write.part with block = 01, data = 09 0A 0B 0C 0D 0E 0F 10, count = 1
include parts/max-write.part with block = 02, data = 11 12 13 14 15 16 17 18, count = 1
include parts/max-write.part with block = 03, data = 19 1A 1B 1C 1D 1E 1F 20, count = 1
include parts/max-write.part with block = 04, data = 21 22 23 24 25 26 27 28, count = 1
include parts/max-write.part with block = 05, data = 29 2A 2B 2C 2D 2E 2F 30, count = 1
include parts/max-write.part with block = 06, data = 31 32 33 34 35 36 37 38, count = 1
include parts/max-write.part with block = 07, data = 39 3A 3B 3C 3D 3E 3F 40, count = 1
include parts/max-write.part with block = 08, data = 41 42 43 44 45 46 47 48, count = 1
include parts/max-write.part with block = 09, data = 49 4A 4B 4C 4D 4E 4F 50, count = 1
include parts/max-write.part with block = 0A, data = 51 52 53 54 55 56 57 58, count = 1
include parts/max-write.part with block = 0B, data = 59 5A 5B 5C 5D 5E 5F 60, count = 1
include parts/max-write.part with block = 0C, data = 61 62 63 64 65 66 67 68, count = 1
include parts/max-write.part with block = 0D, data = 69 6A 6B 6C 6D 6E 6F 70, count = 1
include parts/max-write.part with block = 0E, data = 71 72 73 74 75 76 77 78, count = 1
include parts/max-write.part with block = 0F, data = 79 7A 7B 7C 7D 7E 7F 80, count = 1
include parts/max-write.part with block = 10, data = C1 C2 C3 C4 00 00 C7 C8, count = 1
for request in 02 A5 2B 00 C0 C1 C2 C3 C4, 02 A5 2B 01 C0 C1 C2 C3 C4, 02 A5 2B 02 C0 C1 C2 C3 C4
    > $request crc
    < 00 00 mac crc
end
> 02 A5 2B 03 C0 C1 C2 C3 C4 crc
< 00 00 mac crc
> 02 A5 2B 04 C0 C1 C2 C3 C4 crc
< 00 00 mac crc
> 02 23 03 02 crc
< 00 19 1A 1B 1C 1D 1E 1F 20 21 22 23 24 25 26 27 28 29 2A 2B 2C 2D 2E 2F 30 crc
> 42 23 0F 01 crc
< 00 00 79 7A 7B 7C 7D 7E 7F 80 00 C1 C2 C3 C4 00 00 C7 C8 crc
> 42 A4 2B 02 crc
< 00 00 11 12 13 14 15 16 17 18 01 00 crc
> 42 20 00 crc
< 00 00 01 02 03 04 05 06 07 08 crc

# Only a good copy, or losing the field, empties the buffer.
> 02 A2 2B crc
< 01 A3 crc
> 02 A1 2B 01 90 91 92 93 94 95 96 97 crc
< 00 crc
> 02 A1 2B 02 A0 A1 A2 A3 A4 A5 A6 A7 crc
< 00 crc
> 02 A3 2B 01 mac crc
< 01 A3 crc
> 02 A1 2B 12 00 00 00 00 00 00 00 00 crc
< 01 10 crc
> 02 A5 2B 00 C0 C1 C2 C3 C4 crc
< 00 00 mac crc
> 02 A0 2B F0 61 62 63 64 65 66 67 68 crc
< 00 00 crc
host secret 61 62 63 64 65 66 67 68
> 02 27 00 crc
< 00 crc
host counter 10 2
> 02 A3 2B 02 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 crc
< 01 0F crc
> 02 26 crc
< 00 crc
> 02 A2 2B crc
< 00 02 A0 A1 A2 A3 A4 A5 A6 A7 crc
field off
field on
> 02 A2 2B crc
< 01 A3 crc
> 02 A4 2B 02 crc
< 00 11 12 13 14 15 16 17 18 01 00 crc

# Addressed and selected, with the option flag ignored.
> 62 A1 2B 78 56 34 12 30 00 2B E0 02 A0 A1 A2 A3 A4 A5 A6 A7 crc
< 00 crc
> 62 A3 2B 78 56 34 12 30 00 2B E0 02 mac crc
< 00 00 crc
host block 02 A0 A1 A2 A3 A4 A5 A6 A7
host counter 02 2
> 22 25 78 56 34 12 30 00 2B E0 crc
< 00 crc
> 52 A5 2B 00 01 02 03 04 05 crc
< 00 00 mac crc
> 22 A5 2B 78 56 34 12 30 00 2B E0 00 FF FE FD FC FB crc
< 00 00 mac crc
> 02 A4 2B 02 crc
< 00 A0 A1 A2 A3 A4 A5 A6 A7 02 00 crc
