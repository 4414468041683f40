# Reads, the write buffer and the write counters.
tag max66140 uid E0 2B 00 30 12 34 56 78
host secret 00 00 00 00 00 00 00 00

# It ships all zero.
> 02 2B crc
< 00 0F 78 56 34 12 30 00 2B E0 00 00 13 07 A1 crc
> 02 23 00 02 crc
< 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 crc
> 02 23 03 02 crc
< 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 crc
> 02 23 06 02 crc
< 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 crc
> 02 23 09 02 crc
< 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 crc
> 02 23 0C 02 crc
< 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 crc
> 02 23 0F 02 crc
< 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 crc
> 02 A4 2B 11 crc
< 00 00 00 00 00 00 00 00 00 00 00 crc

# No command reads the secret, or more than three blocks.
> 02 A0 2B F0 51 52 53 54 55 56 57 58 crc
< 00 00 crc
host secret 51 52 53 54 55 56 57 58
> 02 20 12 crc
< 01 10 crc
> 02 20 13 crc
< 01 10 crc
> 02 20 FF crc
< 01 10 crc
> 02 23 10 02 crc
< 01 10 crc
> 02 23 11 01 crc
< 01 10 crc
> 02 23 12 00 crc
< 01 10 crc
> 02 23 00 03 crc
< 01 10 crc
> 02 23 01 FF crc
< 01 10 crc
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
> 02 A1 2B 00 01 02 03 04 05 06 07 08 crc
< 00 crc
> 02 A3 2B 00 mac crc
< 00 00 crc
host block 00 01 02 03 04 05 06 07 08
host counter 00 1
> 02 A1 2B 01 09 0A 0B 0C 0D 0E 0F 10 crc
< 00 crc
> 02 A3 2B 01 mac crc
< 00 00 crc
host block 01 09 0A 0B 0C 0D 0E 0F 10
host counter 01 1
> 02 A1 2B 02 11 12 13 14 15 16 17 18 crc
< 00 crc
> 02 A3 2B 02 mac crc
< 00 00 crc
host block 02 11 12 13 14 15 16 17 18
host counter 02 1
> 02 A1 2B 03 19 1A 1B 1C 1D 1E 1F 20 crc
< 00 crc
> 02 A3 2B 03 mac crc
< 00 00 crc
host block 03 19 1A 1B 1C 1D 1E 1F 20
host counter 03 1
> 02 A1 2B 04 21 22 23 24 25 26 27 28 crc
< 00 crc
> 02 A3 2B 04 mac crc
< 00 00 crc
host block 04 21 22 23 24 25 26 27 28
host counter 04 1
> 02 A1 2B 05 29 2A 2B 2C 2D 2E 2F 30 crc
< 00 crc
> 02 A3 2B 05 mac crc
< 00 00 crc
host block 05 29 2A 2B 2C 2D 2E 2F 30
host counter 05 1
> 02 A1 2B 06 31 32 33 34 35 36 37 38 crc
< 00 crc
> 02 A3 2B 06 mac crc
< 00 00 crc
host block 06 31 32 33 34 35 36 37 38
host counter 06 1
> 02 A1 2B 07 39 3A 3B 3C 3D 3E 3F 40 crc
< 00 crc
> 02 A3 2B 07 mac crc
< 00 00 crc
host block 07 39 3A 3B 3C 3D 3E 3F 40
host counter 07 1
> 02 A1 2B 08 41 42 43 44 45 46 47 48 crc
< 00 crc
> 02 A3 2B 08 mac crc
< 00 00 crc
host block 08 41 42 43 44 45 46 47 48
host counter 08 1
> 02 A1 2B 09 49 4A 4B 4C 4D 4E 4F 50 crc
< 00 crc
> 02 A3 2B 09 mac crc
< 00 00 crc
host block 09 49 4A 4B 4C 4D 4E 4F 50
host counter 09 1
> 02 A1 2B 0A 51 52 53 54 55 56 57 58 crc
< 00 crc
> 02 A3 2B 0A mac crc
< 00 00 crc
host block 0A 51 52 53 54 55 56 57 58
host counter 0A 1
> 02 A1 2B 0B 59 5A 5B 5C 5D 5E 5F 60 crc
< 00 crc
> 02 A3 2B 0B mac crc
< 00 00 crc
host block 0B 59 5A 5B 5C 5D 5E 5F 60
host counter 0B 1
> 02 A1 2B 0C 61 62 63 64 65 66 67 68 crc
< 00 crc
> 02 A3 2B 0C mac crc
< 00 00 crc
host block 0C 61 62 63 64 65 66 67 68
host counter 0C 1
> 02 A1 2B 0D 69 6A 6B 6C 6D 6E 6F 70 crc
< 00 crc
> 02 A3 2B 0D mac crc
< 00 00 crc
host block 0D 69 6A 6B 6C 6D 6E 6F 70
host counter 0D 1
> 02 A1 2B 0E 71 72 73 74 75 76 77 78 crc
< 00 crc
> 02 A3 2B 0E mac crc
< 00 00 crc
host block 0E 71 72 73 74 75 76 77 78
host counter 0E 1
> 02 A1 2B 0F 79 7A 7B 7C 7D 7E 7F 80 crc
< 00 crc
> 02 A3 2B 0F mac crc
< 00 00 crc
host block 0F 79 7A 7B 7C 7D 7E 7F 80
host counter 0F 1
> 02 A1 2B 10 C1 C2 C3 C4 00 00 C7 C8 crc
< 00 crc
> 02 A3 2B 10 mac crc
< 00 00 crc
host block 10 C1 C2 C3 C4 00 00 C7 C8
host counter 10 1
> 02 A5 2B 00 C0 C1 C2 C3 C4 crc
< 00 00 mac crc
> 02 A5 2B 01 C0 C1 C2 C3 C4 crc
< 00 00 mac crc
> 02 A5 2B 02 C0 C1 C2 C3 C4 crc
< 00 00 mac crc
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
