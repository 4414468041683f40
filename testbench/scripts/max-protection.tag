# Page protection, which can only be tightened.
tag max66140 uid E0 2B 00 30 12 34 56 78
host secret 00 00 00 00 00 00 00 00
include parts/max-write.part with block = 00, data = FF FF 0F F0 55 AA 00 FF, count = 1
include parts/max-write.part with block = 0C, data = 71 72 73 74 75 76 77 78, count = 1

# A value that is not listed protects nothing. Only page 3 can be read-protected.
include parts/max-write.part with block = 11, data = 5F 0B FF A0 00 00 00 00, count = 1
include parts/max-write.part with block = 01, data = 01 02 03 04 05 06 07 08, count = 1
> 02 A4 2B 01 crc
< 00 01 02 03 04 05 06 07 08 01 00 crc
include parts/max-write.part with block = 04, data = 01 02 03 04 05 06 07 08, count = 1
include parts/max-write.part with block = 11, data = 00 00 00 A0 00 00 00 00, count = 2

# EPROM mode only clears bits.
include parts/max-write.part with block = 11, data = 0A 00 00 A0 00 00 00 00, count = 3
> 02 A1 2B 00 12 FF FF 3C FF 0F FF 00 crc
< 00 crc
> 02 A3 2B 00 mac crc
< 00 00 crc
host block 00 12 FF 0F 30 55 0A 00 00
host counter 00 2
> 02 A4 2B 00 crc
< 00 12 FF 0F 30 55 0A 00 00 02 00 crc
> 42 20 00 crc
< 00 00 12 FF 0F 30 55 0A 00 00 crc
include parts/max-refused.part with block = 11, data = 00 00 00 A0 00 00 00 00, error = 12
include parts/max-refused.part with block = 11, data = A7 00 00 A0 00 00 00 00, error = 12
include parts/max-refused.part with block = 11, data = 5F 00 00 A0 00 00 00 00, error = 12
include parts/max-write.part with block = 11, data = AF 00 00 A0 00 00 00 00, count = 4
include parts/max-refused.part with block = 00, data = 00 00 00 00 00 00 00 00, error = 12
include parts/max-refused.part with block = 11, data = 0A 00 00 A0 00 00 00 00, error = 12

# Each bit write-protects one block.
include parts/max-write.part with block = 04, data = 30 31 32 33 34 35 36 37, count = 2
include parts/max-write.part with block = 11, data = AF A1 00 A0 00 00 00 00, count = 5
include parts/max-refused.part with block = 04, data = 00 00 00 00 00 00 00 00, error = 12
include parts/max-write.part with block = 05, data = 31 32 33 34 35 36 37 38, count = 1
include parts/max-write.part with block = 11, data = AF A3 00 A0 00 00 00 00, count = 6
include parts/max-refused.part with block = 05, data = 00 00 00 00 00 00 00 00, error = 12
include parts/max-write.part with block = 06, data = 32 33 34 35 36 37 38 39, count = 1
include parts/max-write.part with block = 11, data = AF A7 00 A0 00 00 00 00, count = 7
include parts/max-refused.part with block = 06, data = 00 00 00 00 00 00 00 00, error = 12
include parts/max-write.part with block = 07, data = 33 34 35 36 37 38 39 3A, count = 1
include parts/max-write.part with block = 11, data = AF AF 00 A0 00 00 00 00, count = 8
include parts/max-refused.part with block = 07, data = 00 00 00 00 00 00 00 00, error = 12
include parts/max-write.part with block = 11, data = AF AF A5 A0 00 00 00 00, count = 9
> 42 23 08 02 crc
< 00 01 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 01 00 00 00 00 00 00 00 00 crc
include parts/max-refused.part with block = 11, data = AF AF A4 A0 00 00 00 00, error = 12
include parts/max-refused.part with block = 11, data = AF AF AA A0 00 00 00 00, error = 12
include parts/max-refused.part with block = 11, data = AF AF 00 A0 00 00 00 00, error = 12
include parts/max-refused.part with block = 11, data = AF AF 0A A0 00 00 00 00, error = 12
include parts/max-refused.part with block = 11, data = AF AF 55 A0 00 00 00 00, error = 12

# Protection is checked after the buffer, and before the MAC.
> 02 A3 2B 08 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 crc
< 01 A3 crc
> 02 A1 2B 08 00 00 00 00 00 00 00 00 crc
< 00 crc
> 02 A3 2B 08 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 crc
< 01 12 crc

# A read-protected page still gives its MAC, and takes writes.
include parts/max-refused.part with block = 11, data = AF AF A5 00 00 00 00 00, error = 12
include parts/max-write.part with block = 11, data = AF AF A5 A2 00 00 00 00, count = 10
include parts/max-refused.part with block = 11, data = AF AF A5 51 00 00 00 00, error = 12
include parts/max-write.part with block = 11, data = AF AF A5 52 00 00 00 00, count = 11
for request in 02 20 0C, 02 20 0F, 02 23 0A 02, 02 23 0F 01, 02 A4 2B 0D
    > $request crc
    < 01 0F crc
end
> 02 23 0C 03 crc
< 01 10 crc
> 02 A4 2B 0B crc
< 00 00 00 00 00 00 00 00 00 00 00 crc
> 02 A4 2B 10 crc
< 00 00 00 00 00 00 00 00 00 00 00 crc
include parts/max-write.part with block = 0C, data = 81 82 83 84 85 86 87 88, count = 2
include parts/max-refused.part with block = 0D, data = 00 00 00 00 00 00 00 00, error = 12
> 02 A5 2B 03 C0 C1 C2 C3 C4 crc
< 00 00 mac crc
include parts/max-refused.part with block = 11, data = AF AF A5 AF 00 00 00 00, error = 12
include parts/max-refused.part with block = 11, data = AF AF A5 51 00 00 00 00, error = 12
include parts/max-write.part with block = 11, data = AF AF A5 53 00 00 00 00, count = 12
include parts/max-refused.part with block = 0C, data = 00 00 00 00 00 00 00 00, error = 12
> 02 A4 2B 11 crc
< 00 AF AF A5 53 00 00 00 00 0C 00 crc
