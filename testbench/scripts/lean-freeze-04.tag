# The block-lock bit for 04h to 09h freezes those lock bits, and no others.
tag sle66r01l uid 05 71 22 33 44 55 66
activate
> A2 02 00 00 02 00 crc
< A/4
> A2 02 00 00 F8 FF crc
< A/4
> 31 02 crc
< 44 00 0A FC ?? ?? ?? ?? crc
> A2 04 01 02 03 04 crc
< A/4
> A2 05 01 02 03 04 crc
< A/4
> A2 06 01 02 03 04 crc
< A/4
> A2 07 01 02 03 04 crc
< A/4
> A2 08 01 02 03 04 crc
< A/4
> A2 09 01 02 03 04 crc
< A/4

# With every block-lock bit set, block 02h refuses writes.
> A2 02 00 00 07 00 crc
< A/4
> A2 02 00 00 00 00 crc
< 0/4
activate
> A0 02 crc
< 0/4
activate
> 31 02 crc
< 44 00 0F FC ?? ?? ?? ?? crc
