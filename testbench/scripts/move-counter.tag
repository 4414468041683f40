# The value counter and DCR16.
tag sle66r01p uid 05 31 22 33 44 55 66
activate
> A1 22 E8 17 03 00 FF FF FF FF crc
< A/4

# It is off until the wake-up after its CONFIG bit is set.
include parts/refused.part with request = D0 00 00
> A2 02 00 80 00 00 crc
< A/4
include parts/refused.part with request = D0 00 00

# Zero reads it, and writes nothing.
> D0 00 00 crc
< E8 03 crc
> 31 22 crc
< E8 17 03 00 FF FF FF FF crc

# The value moves between the two blocks.
> D0 01 00 crc
< E7 03 crc
> 31 22 crc
< FF FF FF FF E7 18 03 00 crc
> D0 E8 00 crc
< FF 02 crc
> 31 22 crc
< FF 00 02 00 FF FF FF FF crc
> D0 00 01 crc
< FF 01 crc

# It stops at zero.
include parts/refused.part with request = D0 00 02
include parts/refused.part with request = D0 FF FF
> D0 FF 01 crc
< 00 00 crc
include parts/refused.part with request = D0 01 00
> D0 00 00 crc
< 00 00 crc

# The whole range.
> A1 22 FF 00 FF 00 FF FF FF FF crc
< A/4
> D0 00 80 crc
< FF 7F crc
> A1 22 FF FF FF FF FF 00 FF 00 crc
< A/4
> D0 FF FF crc
< 00 00 crc

# With both blocks valid the higher holds, and 22h if they are equal.
> A1 22 00 FF 01 00 FF 00 00 00 crc
< A/4
> D0 01 00 crc
< FF 00 crc
> 31 22 crc
< FF FF FF FF FF 00 00 00 crc
> A1 22 FF 00 00 00 00 FF 01 00 crc
< A/4
> D0 01 00 crc
< FF 00 crc
> 31 22 crc
< FF 00 00 00 FF FF FF FF crc
> A1 22 05 FA 00 00 06 F9 00 00 crc
< A/4
> D0 01 00 crc
< 05 00 crc
> 31 22 crc
< 05 FA 00 00 FF FF FF FF crc
> A1 22 06 F9 00 00 05 FA 00 00 crc
< A/4
> D0 01 00 crc
< 05 00 crc
> 31 22 crc
< FF FF FF FF 05 FA 00 00 crc
> A1 22 07 F8 00 00 07 F8 00 00 crc
< A/4
> D0 01 00 crc
< 06 00 crc
> 31 22 crc
< FF FF FF FF 06 F9 00 00 crc

# With neither valid it refuses.
> A1 22 FF FF FF FF FF FF FF FF crc
< A/4
include parts/refused.part with request = D0 00 00
> A1 22 00 00 00 00 00 00 00 00 crc
< A/4
include parts/refused.part with request = D0 00 00
> A1 22 E8 16 03 00 E8 16 03 00 crc
< A/4
include parts/refused.part with request = D0 00 00
> A1 22 E8 17 03 01 E8 17 03 01 crc
< A/4
include parts/refused.part with request = D0 00 00

# An invalid block loses to a lower valid one.
> A1 22 E8 17 03 80 09 F6 00 00 crc
< A/4
> D0 00 00 crc
< 09 00 crc

# It ignores the lock bits and SP-W.
> A2 24 00 00 0C 00 crc
< A/4
> A2 02 00 02 00 00 crc
< A/4
activate
> D0 01 00 crc
< 08 00 crc
> 31 22 crc
< 08 F7 00 00 FF FF FF FF crc

# SP-WR asks for the password.
> A2 02 00 04 00 00 crc
< A/4
activate
include parts/refused.part with request = D0 00 00
include parts/refused.part with request = D0 01 00
> B2 00 00 00 00 crc
< A/4
> D0 01 00 crc
< 07 00 crc
