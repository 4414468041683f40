# What losing the field leaves in each step of a write, and the CRC-8 that shows it.
tag max66140 uid E0 2B 00 30 12 34 56 78
host secret 00 00 00 00 00 00 00 00
> 02 A1 2B 11 00 00 00 00 00 00 00 00 crc
< 00 crc
> 02 A3 2B 11 mac crc
< 00 00 crc
host counter 11 1

# Step 1.
include parts/max-write.part with block = 05, data = A1 A2 A3 A4 A5 A6 A7 A8, count = 1
> 02 A1 2B 05 01 12 23 34 45 56 67 78 crc
< 00 crc
tear 27844fc
> 02 A3 2B 05 mac crc
< none
host counter 05 1
> 02 A4 2B 05 crc
< 00 A1 A2 A3 A4 A5 A6 A7 A8 01 00 crc
> 02 A2 2B crc
< 01 A3 crc
> 02 A5 2B 01 C0 C1 C2 C3 C4 crc
< 00 00 mac crc

# Step 2.
> 02 A1 2B 05 A1 A2 A3 A4 A5 A6 A7 A8 crc
< 00 crc
> 02 A3 2B 05 mac crc
< 00 00 crc
host counter 05 2
> 02 A1 2B 05 01 12 23 34 45 56 67 78 crc
< 00 crc
tear 58444fc
> 02 A3 2B 05 mac crc
< none
host block 05 FF FF FF FF FF FF FF FF
host counter 05 2
> 02 A4 2B 05 crc
< 00 FF FF FF FF FF FF FF FF 02 00 crc
> 02 A2 2B crc
< 01 A3 crc
> 02 A5 2B 01 C0 C1 C2 C3 C4 crc
< 00 FF mac crc
> 02 A5 2B 00 C0 C1 C2 C3 C4 crc
< 00 00 mac crc
> 02 A0 2B 15 01 02 03 04 05 06 07 08 crc
< 00 FF crc
host compute 1 01 02 03 04 05 06 07 08
> 02 A1 2B 07 01 12 23 34 45 56 67 78 crc
< 00 crc
> 02 A3 2B 07 mac crc
< 00 FF crc
host block 07 01 12 23 34 45 56 67 78
host counter 07 1
> 02 A5 2B 01 C0 C1 C2 C3 C4 crc
< 00 FF mac crc

# Step 3.
> 02 A1 2B 05 A1 A2 A3 A4 A5 A6 A7 A8 crc
< 00 crc
> 02 A3 2B 05 mac crc
< 00 FF crc
host block 05 A1 A2 A3 A4 A5 A6 A7 A8
host counter 05 3
> 02 A1 2B 05 01 12 23 34 45 56 67 78 crc
< 00 crc
tear 89044fc
> 02 A3 2B 05 mac crc
< none
host block 05 F1 F2 F3 F4 F5 F6 F7 F8
host counter 05 3
> 02 A4 2B 05 crc
< 00 F1 F2 F3 F4 F5 F6 F7 F8 03 00 crc
> 02 A2 2B crc
< 01 A3 crc
> 02 A5 2B 01 C0 C1 C2 C3 C4 crc
< 00 FF mac crc

# Step 4.
> 02 A1 2B 05 A1 A2 A3 A4 A5 A6 A7 A8 crc
< 00 crc
> 02 A3 2B 05 mac crc
< 00 FF crc
host block 05 A1 A2 A3 A4 A5 A6 A7 A8
host counter 05 4
> 02 A1 2B 05 01 12 23 34 45 56 67 78 crc
< 00 crc
tear 119644fc
> 02 A3 2B 05 mac crc
< none
host block 05 01 12 23 34 45 56 67 78
host counter 05 5
> 02 A4 2B 05 crc
< 00 01 12 23 34 45 56 67 78 05 00 crc
> 02 A2 2B crc
< 01 A3 crc
> 02 A5 2B 01 C0 C1 C2 C3 C4 crc
< 00 00 mac crc
include parts/max-write.part with block = 08, data = FF FF FF FF FF FF FF FF, count = 1
include parts/max-write.part with block = 11, data = 00 00 0A 00 00 00 00 00, count = 2

# Anti-tearing, in step 1: EPROM mode, block 10h, the DSFID and the secret.
> 02 A1 2B 08 7F 7F 7F 7F 7F 7F 7F 7F crc
< 00 crc
tear 27844fc
> 02 A3 2B 08 mac crc
< none
> 02 A4 2B 08 crc
< 00 FF FF FF FF FF FF FF FF 01 00 crc
> 02 A1 2B 10 01 02 03 04 05 06 07 08 crc
< 00 crc
tear 27844fc
> 02 A3 2B 10 mac crc
< none
tear 19652fc
> 02 29 40 crc
< none
> 02 A4 2B 10 crc
< 00 00 00 00 00 00 00 00 00 00 00 crc
tear 27844fc
> 02 A0 2B F0 60 61 62 63 64 65 66 67 crc
< none
> 02 A5 2B 02 C0 C1 C2 C3 C4 crc
< 00 00 mac crc
> 02 A5 2B 04 C0 C1 C2 C3 C4 crc
< 00 00 mac crc

# Anti-tearing, in step 2: EPROM mode, block 10h, the DSFID and the secret.
> 02 A1 2B 08 3F 3F 3F 3F 3F 3F 3F 3F crc
< 00 crc
tear 58444fc
> 02 A3 2B 08 mac crc
< none
host block 08 3F 3F 3F 3F 3F 3F 3F 3F
host counter 08 2
> 02 A4 2B 08 crc
< 00 3F 3F 3F 3F 3F 3F 3F 3F 02 00 crc
> 02 A1 2B 10 02 03 04 05 06 07 08 09 crc
< 00 crc
tear 58444fc
> 02 A3 2B 10 mac crc
< none
host block 10 02 03 04 05 06 07 08 09
host counter 10 1
tear 50252fc
> 02 29 41 crc
< none
host block 10 02 03 04 05 06 41 08 09
host counter 10 2
> 02 A4 2B 10 crc
< 00 02 03 04 05 06 41 08 09 02 00 crc
tear 58444fc
> 02 A0 2B F0 61 62 63 64 65 66 67 68 crc
< none
host secret 61 62 63 64 65 66 67 68
> 02 A5 2B 02 C0 C1 C2 C3 C4 crc
< 00 00 mac crc
> 02 A5 2B 04 C0 C1 C2 C3 C4 crc
< 00 00 mac crc

# Anti-tearing, in step 3: EPROM mode, block 10h, the DSFID and the secret.
> 02 A1 2B 08 1F 1F 1F 1F 1F 1F 1F 1F crc
< 00 crc
tear 89044fc
> 02 A3 2B 08 mac crc
< none
host block 08 1F 1F 1F 1F 1F 1F 1F 1F
host counter 08 3
> 02 A4 2B 08 crc
< 00 1F 1F 1F 1F 1F 1F 1F 1F 03 00 crc
> 02 A1 2B 10 03 04 05 06 07 08 09 0A crc
< 00 crc
tear 89044fc
> 02 A3 2B 10 mac crc
< none
host block 10 03 04 05 06 07 08 09 0A
host counter 10 3
tear 80852fc
> 02 29 42 crc
< none
host block 10 03 04 05 06 07 42 09 0A
host counter 10 4
> 02 A4 2B 10 crc
< 00 03 04 05 06 07 42 09 0A 04 00 crc
tear 89044fc
> 02 A0 2B F0 62 63 64 65 66 67 68 69 crc
< none
host secret 62 63 64 65 66 67 68 69
> 02 A5 2B 02 C0 C1 C2 C3 C4 crc
< 00 00 mac crc
> 02 A5 2B 04 C0 C1 C2 C3 C4 crc
< 00 00 mac crc

# A lock, and the secret with its protection.
tear 50252fc
> 02 28 crc
< none
> 02 28 crc
< 01 11 crc
tear 58444fc
> 02 A0 2B AA 01 02 03 04 05 06 07 08 crc
< none
host secret 01 02 03 04 05 06 07 08
> 02 A0 2B F0 09 0A 0B 0C 0D 0E 0F 10 crc
< 01 12 crc
> 02 A5 2B 00 C0 C1 C2 C3 C4 crc
< 00 00 mac crc
