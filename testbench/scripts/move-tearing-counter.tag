# A torn DCR16 leaves the old value until its second write has erased that, and the new one from then on.
tag sle66r01p uid 05 31 22 33 44 55 66
activate

# While the counter is off, its blocks are ordinary.
tear 2460us
> A2 22 01 02 03 04 crc
< none
activate
> 31 22 crc
< F1 F2 F3 F4 00 00 00 00 crc
> A2 02 00 80 00 00 crc
< A/4
activate

# Before the write.
> A1 22 E8 17 03 00 00 00 00 00 crc
< A/4
tear 50us
> D0 01 00 crc
< none
activate
> 31 22 crc
< E8 17 03 00 00 00 00 00 crc
> D0 00 00 crc
< E8 03 crc

# Step 1.
> A1 22 E8 17 03 00 00 00 00 00 crc
< A/4
tear 560us
> D0 01 00 crc
< none
activate
> 31 22 crc
< E8 17 03 00 00 00 00 00 crc
> D0 00 00 crc
< E8 03 crc

# Step 2.
> A1 22 E8 17 03 00 00 00 00 00 crc
< A/4
tear 1510us
> D0 01 00 crc
< none
activate
> 31 22 crc
< E8 17 03 00 FF FF FF FF crc
> D0 00 00 crc
< E8 03 crc

# Step 3.
> A1 22 E8 17 03 00 00 00 00 00 crc
< A/4
tear 2460us
> D0 01 00 crc
< none
activate
> 31 22 crc
< E8 17 03 00 F7 F8 F3 F0 crc
> D0 00 00 crc
< E8 03 crc

# Step 4.
> A1 22 E8 17 03 00 00 00 00 00 crc
< A/4
tear 3410us
> D0 01 00 crc
< none
activate
> 31 22 crc
< E8 17 03 00 E7 18 03 00 crc
> D0 00 00 crc
< E8 03 crc

# Step 1 of the second write.
> A1 22 E8 17 03 00 00 00 00 00 crc
< A/4
tear 4360us
> D0 01 00 crc
< none
activate
> 31 22 crc
< E8 17 03 00 E7 18 03 00 crc
> D0 00 00 crc
< E8 03 crc

# Step 2 of the second write.
> A1 22 E8 17 03 00 00 00 00 00 crc
< A/4
tear 5310us
> D0 01 00 crc
< none
activate
> 31 22 crc
< FF FF FF FF E7 18 03 00 crc
> D0 00 00 crc
< E7 03 crc

# Step 3 of the second write.
> A1 22 E8 17 03 00 00 00 00 00 crc
< A/4
tear 6260us
> D0 01 00 crc
< none
activate
> 31 22 crc
< FF FF FF FF E7 18 03 00 crc
> D0 00 00 crc
< E7 03 crc

# Step 4 of the second write.
> A1 22 E8 17 03 00 00 00 00 00 crc
< A/4
tear 7210us
> D0 01 00 crc
< none
activate
> 31 22 crc
< FF FF FF FF E7 18 03 00 crc
> D0 00 00 crc
< E7 03 crc

# Before the write of loading the counter, which has anti-tearing.
> A1 22 E8 17 03 00 FF FF FF FF crc
< A/4
tear 50us
> A1 22 FF FF FF FF 05 FA 00 00 crc
< none
activate
> 31 22 crc
< E8 17 03 00 FF FF FF FF crc
tear 50us
> A2 23 06 F9 00 00 crc
< none
activate
> 31 23 crc
< FF FF FF FF ?? ?? ?? ?? crc

# Step 1 of loading the counter, which has anti-tearing.
> A1 22 E8 17 03 00 FF FF FF FF crc
< A/4
tear 560us
> A1 22 FF FF FF FF 05 FA 00 00 crc
< none
activate
> 31 22 crc
< E8 17 03 00 FF FF FF FF crc
tear 560us
> A2 23 06 F9 00 00 crc
< none
activate
> 31 23 crc
< FF FF FF FF ?? ?? ?? ?? crc

# Step 2 of loading the counter, which has anti-tearing.
> A1 22 E8 17 03 00 FF FF FF FF crc
< A/4
tear 1510us
> A1 22 FF FF FF FF 05 FA 00 00 crc
< none
activate
> 31 22 crc
< FF FF FF FF 05 FA 00 00 crc
tear 1510us
> A2 23 06 F9 00 00 crc
< none
activate
> 31 23 crc
< 06 F9 00 00 ?? ?? ?? ?? crc

# Step 3 of loading the counter, which has anti-tearing.
> A1 22 E8 17 03 00 FF FF FF FF crc
< A/4
tear 2460us
> A1 22 FF FF FF FF 05 FA 00 00 crc
< none
activate
> 31 22 crc
< FF FF FF FF 05 FA 00 00 crc
tear 2460us
> A2 23 06 F9 00 00 crc
< none
activate
> 31 23 crc
< 06 F9 00 00 ?? ?? ?? ?? crc

# Step 4 of loading the counter, which has anti-tearing.
> A1 22 E8 17 03 00 FF FF FF FF crc
< A/4
tear 3410us
> A1 22 FF FF FF FF 05 FA 00 00 crc
< none
activate
> 31 22 crc
< FF FF FF FF 05 FA 00 00 crc
tear 3410us
> A2 23 06 F9 00 00 crc
< none
activate
> 31 23 crc
< 06 F9 00 00 ?? ?? ?? ?? crc
