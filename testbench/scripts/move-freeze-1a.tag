# The block-lock bit for 1Ah to 1Eh freezes those lock bits, and no others.
tag sle66r01p uid 05 31 22 33 44 55 66
activate
> A2 24 00 00 00 04 crc
< A/4
> A2 24 FF FF 0F 00 crc
< A/4
> 31 24 crc
< FF 83 0F 04 ?? ?? ?? ?? crc
> A2 1A 01 02 03 04 crc
< A/4
> A2 1B 01 02 03 04 crc
< A/4
> A2 1C 01 02 03 04 crc
< A/4
> A2 1D 01 02 03 04 crc
< A/4
> A2 1E 01 02 03 04 crc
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
< FF 83 0F 0F ?? ?? ?? ?? crc
