# The error table in ACTIVE and ACTIVE*, between CPTWR's frames.
# An answer to the wake-up after each error shows that the tag fell back.
chips sle66r01l uid 05 71 22 33 44 55 66
chips sle66r01p uid 05 31 22 33 44 55 66
include parts/myd-chips.part
activate
> A2 02 00 00 20 00 crc
< A/4
field off
field on
> 26/7
< 44 00
include parts/myd-errors-cptwr.part with wake = 26/7

# The same from HALT, where REQA no longer wakes the tag.
activate
> 50 00 crc
< none
> 52/7
< 44 00
include parts/myd-errors-cptwr.part with wake = 52/7

# HALT was never forgotten.
> 26/7
< none
> 26/7
< none

# No error wrote anything.
activate
> 31 04 crc
< 00 00 00 00 00 00 00 00 crc
