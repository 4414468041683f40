# WR2B writes nothing unless both of its blocks may be written.
tag sle66r01l uid 05 71 22 33 44 55 66
activate
> A2 02 00 00 90 00 crc
< A/4
> A1 04 FF FF FF FF FF FF FF FF crc
< 0/4
activate
> 31 04 crc
< 00 00 00 00 00 00 00 00 crc
> A1 06 FF FF FF FF FF FF FF FF crc
< 0/4
activate
> 31 06 crc
< 00 00 00 00 00 00 00 00 crc
> A1 08 FF FF FF FF FF FF FF FF crc
< A/4
