# One tag of each kind in a field.
tag iso15693 uid E0 04 01 10 20 30 40 11
tag nlm0011 uid E0 05 B9 01 02 03 04 21
tag nlm0010 uid E0 05 B1 01 02 03 04 02
tag max66140 uid E0 2B 00 30 12 34 56 73

# Two share slot 1.
> 26 01 00 crc
< collision
> 06 01 00 crc
< none
> eof
< collision
> eof
< 00 00 02 04 03 02 01 B1 05 E0 crc
> eof
< 00 00 73 56 34 12 30 00 2B E0 crc

# A longer mask parts them.
> 06 01 04 01 crc
< none
> eof
< 00 00 11 40 30 20 10 01 04 E0 crc
> eof
< 00 00 21 04 03 02 01 B9 05 E0 crc

# Quiet tags leave the last one alone.
> 22 02 11 40 30 20 10 01 04 E0 crc
< none
> 22 02 21 04 03 02 01 B9 05 E0 crc
< none
> 22 02 02 04 03 02 01 B1 05 E0 crc
< none
> 26 01 00 crc
< 00 00 73 56 34 12 30 00 2B E0 crc

# Selecting one deselects the other.
> 22 25 21 04 03 02 01 B9 05 E0 crc
< 00 crc
> 12 20 11 crc
< 00 AA AA AA 02 crc
> 22 25 02 04 03 02 01 B1 05 E0 crc
< 00 crc
> 12 20 11 crc
< 00 82 AA AA 02 crc

# A custom command reaches only its maker's chips.
> 02 A2 2B crc
< 01 A3 crc
