# Freezing the lock bits of pages 0Ah to 0Fh, and the dynamic lock bits by the pattern 78h.
# The three patterns of these scripts tell each dynamic freezing bit from every other.
chips ntag213 ntag215 ntag216 mf0ul11 mf0ul21 uid 04 E1 41 12 4C 28 80
include parts/ntag-chips.part
let static_freeze = 04
let static_left = FC 03
let static_free = 0A..0F
let static_locked = 03, 09
let dynamic_freeze = 78
only ntag213: let dynamic_left = 3F 00 38
only ntag215: let dynamic_left = 3F 00 08
only ntag216: let dynamic_left = 3F 00 78
only mf0ul21: let dynamic_left = 3F 00 18
only ntag213 mf0ul21: let dynamic_free = 1C, $last_user
only ntag215 ntag216: let dynamic_free = 70, $last_user
include parts/ntag-freeze.part
