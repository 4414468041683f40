# A torn DCR16 leaves the old value until its second write has erased that, and the new one from then on.
tag sle66r01p uid 05 31 22 33 44 55 66
activate

# While the counter is off, its blocks are ordinary.
include parts/torn.part with time = 2460us, request = A2 22 01 02 03 04
> 31 22 crc
< F1 F2 F3 F4 00 00 00 00 crc
> A2 02 00 80 00 00 crc
< A/4
activate

# Before the write.
include parts/myd-tear-counter.part with time = 50us, blocks = E8 17 03 00 00 00 00 00, left = E8 03

# Step 1.
include parts/myd-tear-counter.part with time = 560us, blocks = E8 17 03 00 00 00 00 00, left = E8 03

# Step 2.
include parts/myd-tear-counter.part with time = 1510us, blocks = E8 17 03 00 FF FF FF FF, left = E8 03

# Step 3.
include parts/myd-tear-counter.part with time = 2460us, blocks = E8 17 03 00 F7 F8 F3 F0, left = E8 03

# Step 4.
include parts/myd-tear-counter.part with time = 3410us, blocks = E8 17 03 00 E7 18 03 00, left = E8 03

# Step 1 of the second write.
include parts/myd-tear-counter.part with time = 4360us, blocks = E8 17 03 00 E7 18 03 00, left = E8 03

# Step 2 of the second write.
include parts/myd-tear-counter.part with time = 5310us, blocks = FF FF FF FF E7 18 03 00, left = E7 03

# Step 3 of the second write.
include parts/myd-tear-counter.part with time = 6260us, blocks = FF FF FF FF E7 18 03 00, left = E7 03

# Step 4 of the second write.
include parts/myd-tear-counter.part with time = 7210us, blocks = FF FF FF FF E7 18 03 00, left = E7 03

# Before the write of loading the counter, which has anti-tearing.
> A1 22 E8 17 03 00 FF FF FF FF crc
< A/4
include parts/torn.part with time = 50us, request = A1 22 FF FF FF FF 05 FA 00 00
> 31 22 crc
< E8 17 03 00 FF FF FF FF crc
include parts/torn.part with time = 50us, request = A2 23 06 F9 00 00
> 31 23 crc
< FF FF FF FF ?? ?? ?? ?? crc

# Step 1 of loading the counter, which has anti-tearing.
> A1 22 E8 17 03 00 FF FF FF FF crc
< A/4
include parts/torn.part with time = 560us, request = A1 22 FF FF FF FF 05 FA 00 00
> 31 22 crc
< E8 17 03 00 FF FF FF FF crc
include parts/torn.part with time = 560us, request = A2 23 06 F9 00 00
> 31 23 crc
< FF FF FF FF ?? ?? ?? ?? crc

# Step 2 of loading the counter, which has anti-tearing.
> A1 22 E8 17 03 00 FF FF FF FF crc
< A/4
include parts/torn.part with time = 1510us, request = A1 22 FF FF FF FF 05 FA 00 00
> 31 22 crc
< FF FF FF FF 05 FA 00 00 crc
include parts/torn.part with time = 1510us, request = A2 23 06 F9 00 00
> 31 23 crc
< 06 F9 00 00 ?? ?? ?? ?? crc

# Step 3 of loading the counter, which has anti-tearing.
> A1 22 E8 17 03 00 FF FF FF FF crc
< A/4
include parts/torn.part with time = 2460us, request = A1 22 FF FF FF FF 05 FA 00 00
> 31 22 crc
< FF FF FF FF 05 FA 00 00 crc
include parts/torn.part with time = 2460us, request = A2 23 06 F9 00 00
> 31 23 crc
< 06 F9 00 00 ?? ?? ?? ?? crc

# Step 4 of loading the counter, which has anti-tearing.
> A1 22 E8 17 03 00 FF FF FF FF crc
< A/4
include parts/torn.part with time = 3410us, request = A1 22 FF FF FF FF 05 FA 00 00
> 31 22 crc
< FF FF FF FF 05 FA 00 00 crc
include parts/torn.part with time = 3410us, request = A2 23 06 F9 00 00
> 31 23 crc
< 06 F9 00 00 ?? ?? ?? ?? crc
