# What the loss of the field leaves, before a write and in the middle of each of its four steps.
tag sle66r01p uid 05 31 22 33 44 55 66
activate

# Before the write: WR1B, WR2B and CPTWR, then the OTP block and the lock bytes, which have anti-tearing.
> A1 04 A1 B2 C3 D4 A1 B2 C3 D4 crc
< A/4
> A1 06 A1 B2 C3 D4 A1 B2 C3 D4 crc
< A/4
> A1 08 A1 B2 C3 D4 A1 B2 C3 D4 crc
< A/4
tear 50us
> A2 04 01 23 45 67 crc
< none
activate
> 31 04 crc
< A1 B2 C3 D4 A1 B2 C3 D4 crc
tear 50us
> A1 06 01 23 45 67 01 23 45 67 crc
< none
activate
> 31 06 crc
< A1 B2 C3 D4 A1 B2 C3 D4 crc
> A0 08 crc
< A/4
tear 50us
> 01 23 45 67 00 00 00 00 00 00 00 00 00 00 00 00 crc
< none
activate
> 31 08 crc
< A1 B2 C3 D4 A1 B2 C3 D4 crc
tear 50us
> A2 03 01 01 01 01 crc
< none
activate
tear 50us
> A2 02 00 00 00 08 crc
< none
activate
> 31 02 crc
< 44 00 00 00 00 00 00 00 crc
tear 50us
> A2 24 01 01 00 00 crc
< none
activate
> 31 24 crc
< 00 00 00 00 00 00 00 00 crc

# Step 1: WR1B, WR2B and CPTWR, then the OTP block and the lock bytes, which have anti-tearing.
> A1 04 A1 B2 C3 D4 A1 B2 C3 D4 crc
< A/4
> A1 06 A1 B2 C3 D4 A1 B2 C3 D4 crc
< A/4
> A1 08 A1 B2 C3 D4 A1 B2 C3 D4 crc
< A/4
tear 560us
> A2 04 01 23 45 67 crc
< none
activate
> 31 04 crc
< A1 B2 C3 D4 A1 B2 C3 D4 crc
tear 560us
> A1 06 01 23 45 67 01 23 45 67 crc
< none
activate
> 31 06 crc
< A1 B2 C3 D4 A1 B2 C3 D4 crc
> A0 08 crc
< A/4
tear 560us
> 01 23 45 67 00 00 00 00 00 00 00 00 00 00 00 00 crc
< none
activate
> 31 08 crc
< A1 B2 C3 D4 A1 B2 C3 D4 crc
tear 560us
> A2 03 02 02 02 02 crc
< none
activate
tear 560us
> A2 02 00 00 00 10 crc
< none
activate
> 31 02 crc
< 44 00 00 00 00 00 00 00 crc
tear 560us
> A2 24 02 02 00 00 crc
< none
activate
> 31 24 crc
< 00 00 00 00 00 00 00 00 crc

# Step 2: WR1B, WR2B and CPTWR, then the OTP block and the lock bytes, which have anti-tearing.
> A1 04 A1 B2 C3 D4 A1 B2 C3 D4 crc
< A/4
> A1 06 A1 B2 C3 D4 A1 B2 C3 D4 crc
< A/4
> A1 08 A1 B2 C3 D4 A1 B2 C3 D4 crc
< A/4
tear 1510us
> A2 04 01 23 45 67 crc
< none
activate
> 31 04 crc
< FF FF FF FF A1 B2 C3 D4 crc
tear 1510us
> A1 06 01 23 45 67 01 23 45 67 crc
< none
activate
> 31 06 crc
< FF FF FF FF FF FF FF FF crc
> A0 08 crc
< A/4
tear 1510us
> 01 23 45 67 00 00 00 00 00 00 00 00 00 00 00 00 crc
< none
activate
> 31 08 crc
< FF FF FF FF A1 B2 C3 D4 crc
tear 1510us
> A2 03 04 04 04 04 crc
< none
activate
tear 1510us
> A2 02 00 00 00 20 crc
< none
activate
> 31 02 crc
< 44 00 00 20 04 04 04 04 crc
tear 1510us
> A2 24 04 04 00 00 crc
< none
activate
> 31 24 crc
< 04 04 00 00 00 00 00 00 crc

# Step 3: WR1B, WR2B and CPTWR, then the OTP block and the lock bytes, which have anti-tearing.
> A1 04 A1 B2 C3 D4 A1 B2 C3 D4 crc
< A/4
> A1 06 A1 B2 C3 D4 A1 B2 C3 D4 crc
< A/4
> A1 08 A1 B2 C3 D4 A1 B2 C3 D4 crc
< A/4
tear 2460us
> A2 04 01 23 45 67 crc
< none
activate
> 31 04 crc
< F1 F3 F5 F7 A1 B2 C3 D4 crc
tear 2460us
> A1 06 01 23 45 67 01 23 45 67 crc
< none
activate
> 31 06 crc
< F1 F3 F5 F7 F1 F3 F5 F7 crc
> A0 08 crc
< A/4
tear 2460us
> 01 23 45 67 00 00 00 00 00 00 00 00 00 00 00 00 crc
< none
activate
> 31 08 crc
< F1 F3 F5 F7 A1 B2 C3 D4 crc
tear 2460us
> A2 03 08 08 08 08 crc
< none
activate
tear 2460us
> A2 02 00 00 00 40 crc
< none
activate
> 31 02 crc
< 44 00 00 60 0C 0C 0C 0C crc
tear 2460us
> A2 24 08 08 00 00 crc
< none
activate
> 31 24 crc
< 0C 0C 00 00 00 00 00 00 crc

# Step 4: WR1B, WR2B and CPTWR, then the OTP block and the lock bytes, which have anti-tearing.
> A1 04 A1 B2 C3 D4 A1 B2 C3 D4 crc
< A/4
> A1 06 A1 B2 C3 D4 A1 B2 C3 D4 crc
< A/4
> A1 08 A1 B2 C3 D4 A1 B2 C3 D4 crc
< A/4
tear 3410us
> A2 04 01 23 45 67 crc
< none
activate
> 31 04 crc
< 01 23 45 67 A1 B2 C3 D4 crc
tear 3410us
> A1 06 01 23 45 67 01 23 45 67 crc
< none
activate
> 31 06 crc
< 01 23 45 67 01 23 45 67 crc
> A0 08 crc
< A/4
tear 3410us
> 01 23 45 67 00 00 00 00 00 00 00 00 00 00 00 00 crc
< none
activate
> 31 08 crc
< 01 23 45 67 A1 B2 C3 D4 crc
tear 3410us
> A2 03 10 10 10 10 crc
< none
activate
tear 3410us
> A2 02 00 00 00 80 crc
< none
activate
> 31 02 crc
< 44 00 00 E0 1C 1C 1C 1C crc
tear 3410us
> A2 24 10 10 00 00 crc
< none
activate
> 31 24 crc
< 1C 1C 00 00 00 00 00 00 crc

# After the answer.
tear 5ms
> A2 05 01 23 45 67 crc
< A/4
activate
> 31 05 crc
< 01 23 45 67 ?? ?? ?? ?? crc
