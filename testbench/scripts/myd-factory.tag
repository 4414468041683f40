# What the NFC chip ships with: a capability container and an empty NDEF message.
chips sle66r01ln uid 05 71 22 33 44 55 66
chips sle66r01pn uid 05 31 22 33 44 55 66
include parts/myd-chips.part
activate
only sle66r01ln
    > 30 00 crc
    < $block0 33 44 55 66 44 00 00 00 E1 10 06 00 crc
end
only sle66r01pn
    > 30 00 crc
    < $block0 33 44 55 66 44 00 00 00 E1 10 10 00 crc
end
> 30 04 crc
< 03 00 FE 00 00 00 00 00 00 00 00 00 00 00 00 00 crc
> 30 08 crc
< 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 crc
> 30 0C crc
< 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 crc
only sle66r01pn
    for block in 10, 14, 18, 1C, 20
        > 30 $block crc
        < 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 crc
    end
    > 31 24 crc
    < 00 00 00 00 00 00 00 00 crc
end
