# The block-lock bit for 1Fh to 23h freezes those lock bits, and no others.
tag sle66r01p uid 05 31 22 33 44 55 66
activate
> A2 24 00 00 00 08 crc
< A/4
> A2 24 FF FF 0F 00 crc
< A/4
> 31 24 crc
< FF 7F 00 08 ?? ?? ?? ?? crc
> A2 1F 01 02 03 04 crc
< A/4
> A2 20 01 02 03 04 crc
< A/4
> A2 21 01 02 03 04 crc
< A/4
> A2 22 01 02 03 04 crc
< A/4
> A2 23 01 02 03 04 crc
< A/4

# With every block-lock bit set, block 24h refuses writes.
> A2 24 00 00 00 0F crc
< A/4
> A2 24 00 00 00 00 crc
< 0/4
activate
> A0 24 crc
< 0/4
activate
> 31 24 crc
< FF 7F 00 0F ?? ?? ?? ?? crc
