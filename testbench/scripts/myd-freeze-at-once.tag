# A write is judged by the bits as they stood before it, so one write can lock and freeze.
chips sle66r01l uid 05 71 22 33 44 55 66
chips sle66r01p uid 05 31 22 33 44 55 66
activate
> A2 02 00 00 FF FF crc
< A/4
> 31 02 crc
< 44 00 FF FF ?? ?? ?? ?? crc
only sle66r01p
    > A2 24 FF FF FF FF crc
    < A/4
    > 31 24 crc
    < FF FF 0F 0F ?? ?? ?? ?? crc
end
