# Each bit of LOCK0 and LOCK1 locks its own block, at once and for good.
chips sle66r01l uid 05 71 22 33 44 55 66
chips sle66r01p uid 05 31 22 33 44 55 66
activate
include parts/myd-lock.part with block = 03, locks = 02, bit = 00 00 08 00, all = 44 00 08 00
include parts/myd-lock.part with block = 04, locks = 02, bit = 00 00 10 00, all = 44 00 18 00
include parts/myd-lock.part with block = 05, locks = 02, bit = 00 00 20 00, all = 44 00 38 00
include parts/myd-lock.part with block = 06, locks = 02, bit = 00 00 40 00, all = 44 00 78 00
include parts/myd-lock.part with block = 07, locks = 02, bit = 00 00 80 00, all = 44 00 F8 00
include parts/myd-lock.part with block = 08, locks = 02, bit = 00 00 00 01, all = 44 00 F8 01
include parts/myd-lock.part with block = 09, locks = 02, bit = 00 00 00 02, all = 44 00 F8 03
include parts/myd-lock.part with block = 0A, locks = 02, bit = 00 00 00 04, all = 44 00 F8 07
include parts/myd-lock.part with block = 0B, locks = 02, bit = 00 00 00 08, all = 44 00 F8 0F
include parts/myd-lock.part with block = 0C, locks = 02, bit = 00 00 00 10, all = 44 00 F8 1F
include parts/myd-lock.part with block = 0D, locks = 02, bit = 00 00 00 20, all = 44 00 F8 3F
include parts/myd-lock.part with block = 0E, locks = 02, bit = 00 00 00 40, all = 44 00 F8 7F
include parts/myd-lock.part with block = 0F, locks = 02, bit = 00 00 00 80, all = 44 00 F8 FF

# No write clears a lock bit.
> A2 02 00 00 00 00 crc
< A/4
include parts/power-cycle.part
> 31 02 crc
< 44 00 F8 FF ?? ?? ?? ?? crc
