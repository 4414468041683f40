# WR2B writes nothing unless both of its blocks may be written.
chips sle66r01l uid 05 71 22 33 44 55 66
chips sle66r01p uid 05 31 22 33 44 55 66
activate
> A2 02 00 00 90 00 crc
< A/4
only sle66r01p
    > A2 24 81 00 08 00 crc
    < A/4
end
include parts/refused.part with request = A1 04 FF FF FF FF FF FF FF FF
> 31 04 crc
< 00 00 00 00 00 00 00 00 crc
include parts/refused.part with request = A1 06 FF FF FF FF FF FF FF FF
> 31 06 crc
< 00 00 00 00 00 00 00 00 crc
only sle66r01p
    include parts/refused.part with request = A1 10 FF FF FF FF FF FF FF FF
    > 31 10 crc
    < 00 00 00 00 00 00 00 00 crc
    include parts/refused.part with request = A1 16 FF FF FF FF FF FF FF FF
    > 31 16 crc
    < 00 00 00 00 00 00 00 00 crc
    include parts/refused.part with request = A1 22 FF FF FF FF FF FF FF FF
    > 31 22 crc
    < 00 00 00 00 00 00 00 00 crc
end
> A1 08 FF FF FF FF FF FF FF FF crc
< A/4
