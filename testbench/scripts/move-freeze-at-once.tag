# A write is judged by the bits as they stood before it, so one write can lock and freeze.
tag sle66r01p uid 05 31 22 33 44 55 66
activate
> A2 02 00 00 FF FF crc
< A/4
> 31 02 crc
< 44 00 FF FF ?? ?? ?? ?? crc
> A2 24 FF FF FF FF crc
< A/4
> 31 24 crc
< FF FF 0F 0F ?? ?? ?? ?? crc
