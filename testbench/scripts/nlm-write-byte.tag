# Write byte, and the option flag.
tag nlm0011 uid E0 05 B9 01 02 03 04 05
> 02 21 0C 00 00 00 00 crc
< 00 crc

# Each byte of a block.
for request in 02 A0 05 90 04 00 00 10, 02 A0 05 90 04 00 01 11, 02 A0 05 90 04 00 02 12, 02 A0 05 90 04 00 03 13
    > $request crc
    < 00 crc
end
> 02 23 04 01 crc
< 00 10 11 12 13 AA AA AA AA crc

# The option flag, the reserved byte and the high bits of the byte number are ignored.
> 42 A0 05 90 04 FF FD 77 crc
< 00 crc
> 22 A0 05 05 04 03 02 01 B9 05 E0 90 04 00 03 88 crc
< 00 crc
> 02 20 04 crc
< 00 10 77 12 88 crc

# Errors.
for request in 02 A0 05 91 04 00 00 00, 02 A0 05 90 12 00 00 00, 02 A0 05 90 FF 00 00 00
    > $request crc
    < 01 0F crc
end
for request in 02 A0 05 90 0D 00 03 00, 02 A0 05 90 0E 00 03 00, 02 A0 05 90 0F 00 03 00
    > $request crc
    < 01 12 crc
end
> 02 A0 04 90 04 00 00 00 crc
< none

# The option flag gives error 01h before any other, in every address mode.
for request in 42 20 04, 42 20 12, 42 23 04 00, 42 21 04 00 00 00 00, 42 21 0D 00 00 00 00, 42 27 01, 42 28
    > $request crc
    < 01 01 crc
end
> 62 20 05 04 03 02 01 B9 05 E0 04 crc
< 01 01 crc
> 62 25 05 04 03 02 01 B9 05 E0 crc
< 00 crc
> 52 20 04 crc
< 01 01 crc
> 42 20 crc
< none
> 52 26 crc
< 00 crc
> 02 20 04 crc
< 00 10 77 12 88 crc
> 02 20 10 crc
< 00 00 00 A0 00 crc

# Clearing AFILOCK by Write byte locks the AFI, and leaves the spare byte.
> 02 A0 05 90 10 00 02 20 crc
< 00 crc
> 02 27 01 crc
< 01 12 crc
> 02 A0 05 90 10 00 03 01 crc
< 00 crc
