# The block-lock bit for 1Fh to 23h freezes those lock bits, and no others.
tag sle66r01p uid 05 31 22 33 44 55 66
activate
> A2 24 00 00 00 08 crc
< A/4
> A2 24 FF FF 0F 00 crc
< A/4
> 31 24 crc
< FF 7F 00 08 ?? ?? ?? ?? crc
for block in 1F..23
    > A2 $block 01 02 03 04 crc
    < A/4
end

# With every block-lock bit set, block 24h refuses writes.
> A2 24 00 00 00 0F crc
< A/4
include parts/refused.part with request = A2 24 00 00 00 00
include parts/refused.part with request = A0 24
> 31 24 crc
< FF 7F 00 0F ?? ?? ?? ?? crc
