# The NFC counter carries through two bytes, and its mirror goes from the digits to the letters.
image ntag-carry.img
activate
> 39 02 crc
< FF FF 09 crc
> 3A 06 07 crc
< 30 41 30 30 30 30 00 00 crc
> 39 02 crc
< 00 00 0A crc
