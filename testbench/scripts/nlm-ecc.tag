# One wrong bit in each nibble is corrected, and put right by the next save.
tag nlm0011 uid E0 05 B9 01 02 03 04 05
> 02 21 0C 00 00 00 00 crc
< 00 crc
> 02 21 00 FC FF 80 00 crc
< 00 crc
> 02 21 02 00 FF FF FF crc
< 00 crc
> 02 21 01 FF FF FF FF crc
< 00 crc
> 02 21 0B 00 00 E8 03 crc
< 00 crc

# Bit 0 of each byte.
> 02 21 0A 62 53 30 01 crc
< 00 crc
> 02 21 09 62 01 00 00 crc
< 00 crc
field off
vcc on
pwm 1000 64
vcc off
field on
> 02 21 0C 00 00 00 00 crc
< 00 crc
> 02 23 09 01 crc
< 00 63 00 01 00 63 52 31 00 crc

# Bit 1 of each byte.
> 02 21 0A 05 34 57 66 crc
< 00 crc
> 02 21 09 28 66 01 00 crc
< 00 crc
field off
vcc on
pwm 1000 100
vcc off
field on
> 02 21 0C 00 00 00 00 crc
< 00 crc
> 02 23 09 01 crc
< 00 2A 64 02 00 07 36 55 64 crc

# Bit 2 of each byte.
> 02 21 0A 1F 2E 4D 7C crc
< 00 crc
> 02 21 09 35 4D 02 00 crc
< 00 crc
field off
vcc on
pwm 1000 127
vcc off
field on
> 02 21 0C 00 00 00 00 crc
< 00 crc
> 02 23 09 01 crc
< 00 31 49 03 00 1B 2A 49 78 crc

# Bit 3 of each byte.
> 02 21 0A 77 46 25 14 crc
< 00 crc
> 02 21 09 70 25 03 00 crc
< 00 crc
field off
vcc on
pwm 1000 127
vcc off
field on
> 02 21 0C 00 00 00 00 crc
< 00 crc
> 02 23 09 01 crc
< 00 78 2D 04 00 7F 4E 2D 1C crc

# Bit 4 of each byte.
> 02 21 0A 3A 45 0C 73 crc
< 00 crc
> 02 21 09 6F 21 04 00 crc
< 00 crc
field off
vcc on
pwm 1000 95
vcc off
field on
> 02 21 0C 00 00 00 00 crc
< 00 crc
> 02 23 09 01 crc
< 00 7F 31 05 00 2A 55 1C 63 crc

# Bit 5 of each byte.
> 02 21 0A 11 20 20 27 crc
< 00 crc
> 02 21 09 16 16 05 00 crc
< 00 crc
field off
vcc on
pwm 1000 122
vcc off
field on
> 02 21 0C 00 00 00 00 crc
< 00 crc
> 02 23 09 01 crc
< 00 36 36 06 00 31 00 00 07 crc

# Bit 6 of each byte.
> 02 21 0A 38 0E 3F 71 crc
< 00 crc
> 02 21 09 6D 6A 06 00 crc
< 00 crc
field off
vcc on
pwm 1000 80
vcc off
field on
> 02 21 0C 00 00 00 00 crc
< 00 crc
> 02 23 09 01 crc
< 00 2D 2A 07 00 78 4E 7F 31 crc

# Bit 7 of each byte.
> 02 21 0A E4 C9 9B B6 crc
< 00 crc
> 02 21 09 E4 FF 07 00 crc
< 00 crc
field off
vcc on
pwm 1000 120
vcc off
field on
> 02 21 0C 00 00 00 00 crc
< 00 crc
> 02 23 09 01 crc
< 00 64 7F 08 00 64 49 1B 36 crc
