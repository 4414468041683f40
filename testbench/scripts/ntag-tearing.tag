# What the loss of the field leaves of each write to a page.
# The five times fall before the write, and in the middle of each of its four steps.
chips ntag213 ntag215 ntag216 mf0ul11 mf0ul21 uid 04 E1 41 12 4C 28 80
include parts/ntag-chips.part
activate

include parts/ntag-tear-pages.part with time = 50us, left = A1 B2 C3 D4, pack_left = A1 B2, cfg0_left = 00 11 00 FE
include parts/ntag-tear-pages.part with time = 560us, left = A1 B2 C3 D4, pack_left = A1 B2, cfg0_left = 00 11 00 FE
include parts/ntag-tear-pages.part with time = 1510us, left = FF FF FF FF, pack_left = FF FF, cfg0_left = FF FF FF FF
include parts/ntag-tear-pages.part with time = 2460us, left = F1 F3 F5 F7, pack_left = F1 F3, cfg0_left = F4 F2 F0 FF
include parts/ntag-tear-pages.part with time = 3420us, left = 01 23 45 67, pack_left = 01 23, cfg0_left = 04 22 00 FF

# With anti-tearing, the new bytes hold from step 2 on.
include parts/ntag-tear-bits.part with time = 50us, bit = 01, left = 00
include parts/ntag-tear-bits.part with time = 560us, bit = 02, left = 00
include parts/ntag-tear-bits.part with time = 1510us, bit = 04, left = 04
include parts/ntag-tear-bits.part with time = 2460us, bit = 08, left = 0C
include parts/ntag-tear-bits.part with time = 3420us, bit = 10, left = 1C

# A half written CFG1 has PROT and CFGLCK set.
include parts/torn.part with time = 2460us, request = A2 $cfg1 00 05 00 00
> 3A $cfg1 $cfg1 crc
< F0 F5 F0 F0 crc
include parts/ntag-unwritable.part with page = $cfg1
