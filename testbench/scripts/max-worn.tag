# Counters near their end, and a block 11h that fails its CRC-8.
image max-worn.img
host secret 00 00 00 00 00 00 00 00
> 02 2B crc
< 00 0F 78 56 34 12 30 00 2B E0 00 00 13 07 B2 crc
host counter 00 255
host counter 01 65534
host counter 10 65535

# A counter carries, and stops at 65535.
include parts/max-write.part with block = 00, data = 01 02 03 04 05 06 07 08, count = 256
> 02 A4 2B 00 crc
< 00 01 02 03 04 05 06 07 08 00 01 crc
include parts/max-write.part with block = 01, data = 01 02 03 04 05 06 07 08, count = 65535
> 02 A4 2B 01 crc
< 00 01 02 03 04 05 06 07 08 FF FF crc
include parts/max-write.part with block = 01, data = 02 03 04 05 06 07 08 09, count = 65535
> 02 A4 2B 01 crc
< 00 02 03 04 05 06 07 08 09 FF FF crc
> 02 27 01 crc
< 00 crc
host block 10 00 00 00 00 01 00 00 00
host counter 10 65535
> 02 A4 2B 10 crc
< 00 00 00 00 00 01 00 00 00 FF FF crc

# Lock AFI renews the CRC-8.
> 02 A5 2B 04 C0 C1 C2 C3 C4 crc
< 00 FF mac crc
> 02 A5 2B 03 C0 C1 C2 C3 C4 crc
< 00 00 mac crc
> 02 28 crc
< 00 crc
host block 11 00 00 00 00 00 AA 00 00
host counter 11 1
> 02 A5 2B 04 C0 C1 C2 C3 C4 crc
< 00 00 mac crc
