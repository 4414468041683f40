# AFI, DSFID, the user bytes and their locks.
tag max66140 uid E0 2B 00 30 12 34 56 78
host secret 00 00 00 00 00 00 00 00

# Write AFI and Write DSFID are writes to block 10h.
> 02 27 35 crc
< 00 crc
> 42 29 C7 crc
< 00 crc
host block 10 00 00 00 00 35 C7 00 00
host counter 10 2
> 02 A4 2B 10 crc
< 00 00 00 00 00 35 C7 00 00 02 00 crc
> 02 A5 2B 04 C0 C1 C2 C3 C4 crc
< 00 00 mac crc
> 26 01 00 crc
< 00 C7 78 56 34 12 30 00 2B E0 crc
> 02 2B crc
< 00 0F 78 56 34 12 30 00 2B E0 C7 35 13 07 A1 crc
include parts/max-write.part with block = 10, data = 01 02 03 04 36 C8 07 08, count = 3
> 36 01 36 00 crc
< 00 C8 78 56 34 12 30 00 2B E0 crc

# Only AAh locks.
include parts/max-write.part with block = 11, data = 00 00 00 00 AB 55 2A A0, count = 1
include parts/max-write.part with block = 10, data = 11 12 13 14 37 C9 17 18, count = 4
include parts/max-write.part with block = 11, data = 00 00 00 00 00 00 00 00, count = 2

# The AFI.
> 02 28 crc
< 00 crc
host block 11 00 00 00 00 00 AA 00 00
host counter 11 3
> 02 28 crc
< 01 11 crc
> 02 27 37 crc
< 01 12 crc
include parts/max-refused.part with block = 10, data = 11 12 13 14 38 C9 17 18, error = 12
include parts/max-write.part with block = 10, data = 21 12 13 14 37 CA 17 28, count = 5
include parts/max-refused.part with block = 11, data = 00 00 00 00 00 00 00 00, error = 12

# The user bytes.
include parts/max-write.part with block = 11, data = 00 00 00 00 AA AA 00 00, count = 4
include parts/max-refused.part with block = 11, data = 00 00 00 00 00 AA 00 00, error = 12
include parts/max-refused.part with block = 10, data = 20 12 13 14 37 CA 17 28, error = 12
include parts/max-refused.part with block = 10, data = 21 13 13 14 37 CA 17 28, error = 12
include parts/max-refused.part with block = 10, data = 21 12 12 14 37 CA 17 28, error = 12
include parts/max-refused.part with block = 10, data = 21 12 13 15 37 CA 17 28, error = 12
include parts/max-refused.part with block = 10, data = 21 12 13 14 37 CA 16 28, error = 12
include parts/max-refused.part with block = 10, data = 21 12 13 14 37 CA 17 29, error = 12
include parts/max-write.part with block = 10, data = 21 12 13 14 37 CB 17 28, count = 6

# The DSFID.
> 02 2A crc
< 00 crc
host block 11 00 00 00 00 AA AA AA 00
host counter 11 5
> 02 2A crc
< 01 11 crc
> 02 29 00 crc
< 01 12 crc
include parts/max-refused.part with block = 10, data = 21 12 13 14 37 CC 17 28, error = 12
include parts/max-refused.part with block = 11, data = 00 00 00 00 AA AA 00 00, error = 12
> 02 A4 2B 11 crc
< 00 00 00 00 00 AA AA AA 00 05 00 crc
> 02 A5 2B 04 C0 C1 C2 C3 C4 crc
< 00 00 mac crc

# A copy that changes nothing is allowed, and block 10h never shows as locked.
> 02 A1 2B 10 21 12 13 14 37 CB 17 28 crc
< 00 crc
> 02 A3 2B 10 mac crc
< 00 00 crc
host counter 10 7
> 42 20 10 crc
< 00 00 21 12 13 14 37 CB 17 28 crc
