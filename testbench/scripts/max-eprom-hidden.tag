# Page 3 goes from EPROM mode to read-protected.
tag max66140 uid E0 2B 00 30 12 34 56 78
host secret 00 00 00 00 00 00 00 00
include parts/max-write.part with block = 11, data = 00 00 00 0A 00 00 00 00, count = 1
include parts/max-refused.part with block = 11, data = 00 00 00 57 00 00 00 00, error = 12
include parts/max-write.part with block = 11, data = 00 00 00 5F 00 00 00 00, count = 2
> 02 20 0C crc
< 01 0F crc
include parts/max-refused.part with block = 0C, data = 00 00 00 00 00 00 00 00, error = 12
