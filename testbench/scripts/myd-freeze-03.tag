# The block-lock bit for 03h freezes those lock bits, and no others.
chips sle66r01l uid 05 71 22 33 44 55 66
chips sle66r01p uid 05 31 22 33 44 55 66
activate
> A2 02 00 00 01 00 crc
< A/4
> A2 02 00 00 F8 FF crc
< A/4
> 31 02 crc
< 44 00 F1 FF ?? ?? ?? ?? crc
> A2 03 01 02 03 04 crc
< A/4

# With every block-lock bit set, block 02h refuses writes.
> A2 02 00 00 07 00 crc
< A/4
include parts/refused.part with request = A2 02 00 00 00 00
include parts/refused.part with request = A0 02
> 31 02 crc
< 44 00 F7 FF ?? ?? ?? ?? crc
