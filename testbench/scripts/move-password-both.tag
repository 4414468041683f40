# SP-WR with SP-W is as SP-WR alone.
tag sle66r01p uid 05 31 22 33 44 55 66
activate

# The factory password is zero, and ACS works without protection.
> B2 00 00 00 00 crc
< A/4
> B1 12 34 56 78 crc
< 12 34 56 78 crc
include parts/refused.part with request = B2 00 00 00 00

# Protection starts at the next wake-up.
> A2 02 00 06 00 00 crc
< A/4
> A2 10 01 02 03 04 crc
< A/4
> 31 10 crc
< 01 02 03 04 ?? ?? ?? ?? crc
activate

include parts/myd-read-protected.part

include parts/myd-password.part
