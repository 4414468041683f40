# Once block 11h is locked, nothing in it changes.
tag max66140 uid E0 2B 00 30 12 34 56 78
host secret 00 00 00 00 00 00 00 00
> 02 2A crc
< 00 crc
host block 11 00 00 00 00 00 00 AA 00
host counter 11 1
include parts/max-write.part with block = 11, data = 00 00 00 00 00 00 AA AA, count = 2
include parts/max-refused.part with block = 11, data = AF 00 00 00 00 00 AA AA, error = 12
include parts/max-refused.part with block = 11, data = 00 00 00 00 00 00 AA AA, error = 12
> 02 28 crc
< 01 12 crc
> 02 2A crc
< 01 11 crc
> 02 27 01 crc
< 00 crc
> 42 20 11 crc
< 00 01 00 00 00 00 00 00 AA AA crc
> 02 A4 2B 11 crc
< 00 00 00 00 00 00 00 AA AA 02 00 crc
