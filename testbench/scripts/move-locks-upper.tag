# Each bit of LOCK2, LOCK3 and LOCK4 locks its own block, at once and for good.
tag sle66r01p uid 05 31 22 33 44 55 66
activate
include parts/myd-lock.part with block = 10, locks = 24, bit = 01 00 00 00, all = 01 00 00 00
include parts/myd-lock.part with block = 11, locks = 24, bit = 02 00 00 00, all = 03 00 00 00
include parts/myd-lock.part with block = 12, locks = 24, bit = 04 00 00 00, all = 07 00 00 00
include parts/myd-lock.part with block = 13, locks = 24, bit = 08 00 00 00, all = 0F 00 00 00
include parts/myd-lock.part with block = 14, locks = 24, bit = 10 00 00 00, all = 1F 00 00 00
include parts/myd-lock.part with block = 15, locks = 24, bit = 20 00 00 00, all = 3F 00 00 00
include parts/myd-lock.part with block = 16, locks = 24, bit = 40 00 00 00, all = 7F 00 00 00
include parts/myd-lock.part with block = 17, locks = 24, bit = 80 00 00 00, all = FF 00 00 00
include parts/myd-lock.part with block = 18, locks = 24, bit = 00 01 00 00, all = FF 01 00 00
include parts/myd-lock.part with block = 19, locks = 24, bit = 00 02 00 00, all = FF 03 00 00
include parts/myd-lock.part with block = 1A, locks = 24, bit = 00 04 00 00, all = FF 07 00 00
include parts/myd-lock.part with block = 1B, locks = 24, bit = 00 08 00 00, all = FF 0F 00 00
include parts/myd-lock.part with block = 1C, locks = 24, bit = 00 10 00 00, all = FF 1F 00 00
include parts/myd-lock.part with block = 1D, locks = 24, bit = 00 20 00 00, all = FF 3F 00 00
include parts/myd-lock.part with block = 1E, locks = 24, bit = 00 40 00 00, all = FF 7F 00 00
include parts/myd-lock.part with block = 1F, locks = 24, bit = 00 80 00 00, all = FF FF 00 00
include parts/myd-lock.part with block = 20, locks = 24, bit = 00 00 01 00, all = FF FF 01 00
include parts/myd-lock.part with block = 21, locks = 24, bit = 00 00 02 00, all = FF FF 03 00
include parts/myd-lock.part with block = 22, locks = 24, bit = 00 00 04 00, all = FF FF 07 00
include parts/myd-lock.part with block = 23, locks = 24, bit = 00 00 08 00, all = FF FF 0F 00

# No write clears a lock bit.
> A2 24 00 00 00 00 crc
< A/4
include parts/power-cycle.part
> 31 24 crc
< FF FF 0F 00 ?? ?? ?? ?? crc
