# Freezing the lock bits of pages 04h to 09h, and the dynamic lock bits by the pattern 66h.
# The three patterns of these scripts tell each dynamic freezing bit from every other.
chips ntag213 ntag215 ntag216 mf0ul11 mf0ul21 uid 04 E1 41 12 4C 28 80
include parts/ntag-chips.part
let static_freeze = 02
let static_left = 0A FC
let static_free = 04..09
let static_locked = 03, 0A
let dynamic_freeze = 66
only ntag213: let dynamic_left = C3 03 26
only ntag215: let dynamic_left = C3 00 06
only ntag216: let dynamic_left = C3 03 66
only mf0ul21: let dynamic_left = C3 03 06
only ntag213 mf0ul21: let dynamic_free = 14..1B
only ntag215 ntag216: let dynamic_free = 30, 4F, 50, 6F
include parts/ntag-freeze.part
