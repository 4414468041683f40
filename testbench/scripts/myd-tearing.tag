# What the loss of the field leaves, before a write and in the middle of each of its four steps.
chips sle66r01l uid 05 71 22 33 44 55 66
chips sle66r01p uid 05 31 22 33 44 55 66
activate

# Before the write: WR1B, WR2B and CPTWR, then the OTP block and the lock bytes, which have anti-tearing.
include parts/myd-tear-blocks.part with time = 50us, left = A1 B2 C3 D4
include parts/torn.part with time = 50us, request = A2 03 01 01 01 01
include parts/torn.part with time = 50us, request = A2 02 00 00 00 08
> 31 02 crc
< 44 00 00 00 00 00 00 00 crc
only sle66r01p
    include parts/torn.part with time = 50us, request = A2 24 01 01 00 00
    > 31 24 crc
    < 00 00 00 00 00 00 00 00 crc
end

# Step 1: WR1B, WR2B and CPTWR, then the OTP block and the lock bytes, which have anti-tearing.
include parts/myd-tear-blocks.part with time = 560us, left = A1 B2 C3 D4
include parts/torn.part with time = 560us, request = A2 03 02 02 02 02
include parts/torn.part with time = 560us, request = A2 02 00 00 00 10
> 31 02 crc
< 44 00 00 00 00 00 00 00 crc
only sle66r01p
    include parts/torn.part with time = 560us, request = A2 24 02 02 00 00
    > 31 24 crc
    < 00 00 00 00 00 00 00 00 crc
end

# Step 2: WR1B, WR2B and CPTWR, then the OTP block and the lock bytes, which have anti-tearing.
include parts/myd-tear-blocks.part with time = 1510us, left = FF FF FF FF
include parts/torn.part with time = 1510us, request = A2 03 04 04 04 04
include parts/torn.part with time = 1510us, request = A2 02 00 00 00 20
> 31 02 crc
< 44 00 00 20 04 04 04 04 crc
only sle66r01p
    include parts/torn.part with time = 1510us, request = A2 24 04 04 00 00
    > 31 24 crc
    < 04 04 00 00 00 00 00 00 crc
end

# Step 3: WR1B, WR2B and CPTWR, then the OTP block and the lock bytes, which have anti-tearing.
include parts/myd-tear-blocks.part with time = 2460us, left = F1 F3 F5 F7
include parts/torn.part with time = 2460us, request = A2 03 08 08 08 08
include parts/torn.part with time = 2460us, request = A2 02 00 00 00 40
> 31 02 crc
< 44 00 00 60 0C 0C 0C 0C crc
only sle66r01p
    include parts/torn.part with time = 2460us, request = A2 24 08 08 00 00
    > 31 24 crc
    < 0C 0C 00 00 00 00 00 00 crc
end

# Step 4: WR1B, WR2B and CPTWR, then the OTP block and the lock bytes, which have anti-tearing.
include parts/myd-tear-blocks.part with time = 3410us, left = 01 23 45 67
include parts/torn.part with time = 3410us, request = A2 03 10 10 10 10
include parts/torn.part with time = 3410us, request = A2 02 00 00 00 80
> 31 02 crc
< 44 00 00 E0 1C 1C 1C 1C crc
only sle66r01p
    include parts/torn.part with time = 3410us, request = A2 24 10 10 00 00
    > 31 24 crc
    < 1C 1C 00 00 00 00 00 00 crc
end

# After the answer.
tear 5ms
> A2 05 01 23 45 67 crc
< A/4
activate
> 31 05 crc
< 01 23 45 67 ?? ?? ?? ?? crc
