# Freezing the lock bits of page 03h, and the dynamic lock bits by the pattern 55h.
# The three patterns of these scripts tell each dynamic freezing bit from every other.
chips ntag213 ntag215 ntag216 mf0ul11 mf0ul21 uid 04 E1 41 12 4C 28 80
include parts/ntag-chips.part
let static_freeze = 01
let static_left = F1 FF
let static_free = 03
let static_locked = 04, 0F
let dynamic_freeze = 55
only ntag213: let dynamic_left = CC 0C 15
only ntag215: let dynamic_left = CC 00 05
only ntag216: let dynamic_left = CC 0C 55
only mf0ul21: let dynamic_left = CC 00 15
only ntag213 mf0ul21: let dynamic_free = 10, 13, 18, 1B, 20, 23
only ntag215 ntag216: let dynamic_free = 10, 2F, 50, 6F
include parts/ntag-freeze.part
