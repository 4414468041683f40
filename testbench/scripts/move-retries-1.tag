# A retry limit of 1.
tag sle66r01p uid 05 31 22 33 44 55 66
activate
> B1 12 34 56 78 crc
< 12 34 56 78 crc

# Nothing is counted without a limit, and the limit holds at once.
include parts/refused.part with request = B2 00 00 00 00
> A2 02 00 10 00 00 crc
< A/4

# One short of the limit, the right password clears the count.
> B2 12 34 56 78 crc
< A/4

# One short of the limit, the right password clears the count.
> B2 12 34 56 78 crc
< A/4

# At the limit it is refused, for good.
include parts/refused.part with request = B2 00 00 00 00
include parts/refused.part with request = B2 12 34 56 78
include parts/refused.part with request = B2 00 00 00 00
include parts/power-cycle.part
include parts/refused.part with request = B2 12 34 56 78
