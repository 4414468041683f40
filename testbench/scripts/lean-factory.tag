# What the NFC chip ships with: a capability container and an empty NDEF message.
tag sle66r01ln uid 05 71 22 33 44 55 66
activate
> 30 00 crc
< 05 71 22 DE 33 44 55 66 44 00 00 00 E1 10 06 00 crc
> 30 04 crc
< 03 00 FE 00 00 00 00 00 00 00 00 00 00 00 00 00 crc
> 30 08 crc
< 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 crc
> 30 0C crc
< 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 crc
