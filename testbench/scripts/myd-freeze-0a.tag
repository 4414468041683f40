# The block-lock bit for 0Ah to 0Fh freezes those lock bits, and no others.
chips sle66r01l uid 05 71 22 33 44 55 66
chips sle66r01p uid 05 31 22 33 44 55 66
activate
> A2 02 00 00 04 00 crc
< A/4
> A2 02 00 00 F8 FF crc
< A/4
> 31 02 crc
< 44 00 FC 03 ?? ?? ?? ?? crc
for block in 0A..0F
    > A2 $block 01 02 03 04 crc
    < A/4
end

# With every block-lock bit set, block 02h refuses writes.
> A2 02 00 00 07 00 crc
< A/4
include parts/refused.part with request = A2 02 00 00 00 00
include parts/refused.part with request = A0 02
> 31 02 crc
< 44 00 FF 03 ?? ?? ?? ?? crc
