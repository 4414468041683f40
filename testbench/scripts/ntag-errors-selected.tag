# The error table in ACTIVE and AUTHENTICATED, and between the frames of COMPATIBILITY_WRITE.
chips ntag216 mf0ul11 uid 04 E1 41 12 4C 28 80
include parts/ntag-chips.part
include parts/ntag-requests.part
include parts/ntag-errors-selected.part with to_reqa = 44 00

# The same for a tag that was woken from HALT.
activate
> 50 00 crc
< none
include parts/ntag-errors-selected.part with to_reqa = none
include parts/ntag-unchanged.part
