# Which blocks code 2 may write: table 9.
tag nlm0011 uid E0 05 B9 01 02 03 04 05

# Assignment 0.
> 02 21 0C 00 00 00 00 crc
< 00 crc
> 02 A0 05 90 0B 00 00 00 crc
< 00 crc
field off
field on
> 02 21 03 00 00 00 00 crc
< 00 crc
> 02 21 00 00 00 00 00 crc
< 00 crc
> 02 21 01 00 00 00 00 crc
< 00 crc
> 02 21 02 00 00 00 00 crc
< 00 crc
> 02 21 04 00 00 00 00 crc
< 01 0F crc
> 02 21 05 00 00 00 00 crc
< 01 0F crc
> 02 21 06 00 00 00 00 crc
< 01 0F crc
> 02 21 07 00 00 00 00 crc
< 01 0F crc
> 02 21 08 00 00 00 00 crc
< 01 0F crc
> 02 21 09 00 00 00 00 crc
< 01 0F crc
> 02 21 0A 00 00 00 00 crc
< 01 0F crc
> 02 21 0B 00 00 00 00 crc
< 01 0F crc

# Assignment 1.
> 02 21 0C 00 00 00 00 crc
< 00 crc
> 02 A0 05 90 0B 00 00 F1 crc
< 00 crc
field off
field on
> 02 21 03 00 00 00 00 crc
< 00 crc
> 02 21 02 01 00 00 00 crc
< 00 crc
> 02 21 04 01 00 00 00 crc
< 01 0F crc

# Assignment 2.
> 02 21 0C 00 00 00 00 crc
< 00 crc
> 02 A0 05 90 0B 00 00 02 crc
< 00 crc
field off
field on
> 02 21 03 00 00 00 00 crc
< 00 crc
> 02 A0 05 90 02 00 01 02 crc
< 00 crc
> 02 A0 05 90 04 00 01 02 crc
< 01 0F crc

# Assignment 3.
> 02 21 0C 00 00 00 00 crc
< 00 crc
> 02 A0 05 90 0B 00 00 F3 crc
< 00 crc
field off
field on
> 02 21 03 00 00 00 00 crc
< 00 crc
> 02 21 02 03 00 00 00 crc
< 00 crc
> 02 21 04 03 00 00 00 crc
< 01 0F crc

# Assignment 4.
> 02 21 0C 00 00 00 00 crc
< 00 crc
> 02 A0 05 90 0B 00 00 04 crc
< 00 crc
field off
field on
> 02 21 03 00 00 00 00 crc
< 00 crc
> 02 A0 05 90 02 00 01 04 crc
< 00 crc
> 02 A0 05 90 04 00 01 04 crc
< 01 0F crc

# Assignment 5.
> 02 21 0C 00 00 00 00 crc
< 00 crc
> 02 A0 05 90 0B 00 00 F5 crc
< 00 crc
field off
field on
> 02 21 03 00 00 00 00 crc
< 00 crc
> 02 21 04 05 00 00 00 crc
< 00 crc
> 02 A0 05 90 05 00 01 05 crc
< 01 0F crc

# Assignment 6.
> 02 21 0C 00 00 00 00 crc
< 00 crc
> 02 A0 05 90 0B 00 00 06 crc
< 00 crc
field off
field on
> 02 21 03 00 00 00 00 crc
< 00 crc
> 02 21 05 06 00 00 00 crc
< 00 crc
> 02 A0 05 90 06 00 01 06 crc
< 01 0F crc

# Assignment 7.
> 02 21 0C 00 00 00 00 crc
< 00 crc
> 02 A0 05 90 0B 00 00 F7 crc
< 00 crc
field off
field on
> 02 21 03 00 00 00 00 crc
< 00 crc
> 02 21 06 07 00 00 00 crc
< 00 crc
> 02 A0 05 90 07 00 01 07 crc
< 01 0F crc

# Assignment 8.
> 02 21 0C 00 00 00 00 crc
< 00 crc
> 02 A0 05 90 0B 00 00 08 crc
< 00 crc
field off
field on
> 02 21 03 00 00 00 00 crc
< 00 crc
> 02 21 07 08 00 00 00 crc
< 00 crc
> 02 A0 05 90 08 00 01 08 crc
< 01 0F crc

# Assignment 9.
> 02 21 0C 00 00 00 00 crc
< 00 crc
> 02 A0 05 90 0B 00 00 F9 crc
< 00 crc
field off
field on
> 02 21 03 00 00 00 00 crc
< 00 crc
> 02 21 00 09 00 00 00 crc
< 00 crc
> 02 21 01 09 00 00 00 crc
< 00 crc
> 02 21 02 09 00 00 00 crc
< 00 crc
> 02 21 04 09 00 00 00 crc
< 00 crc
> 02 21 05 09 00 00 00 crc
< 00 crc
> 02 21 06 09 00 00 00 crc
< 00 crc
> 02 21 07 09 00 00 00 crc
< 00 crc
> 02 21 08 09 00 00 00 crc
< 00 crc
> 02 21 09 09 00 00 00 crc
< 01 0F crc
> 02 21 0A 09 00 00 00 crc
< 01 0F crc
> 02 21 0B 09 00 00 00 crc
< 01 0F crc

# Assignment 10.
> 02 21 0C 00 00 00 00 crc
< 00 crc
> 02 A0 05 90 0B 00 00 0A crc
< 00 crc
field off
field on
> 02 21 03 00 00 00 00 crc
< 00 crc
> 02 A0 05 90 02 00 01 0A crc
< 00 crc
> 02 A0 05 90 04 00 01 0A crc
< 01 0F crc

# Assignment 11.
> 02 21 0C 00 00 00 00 crc
< 00 crc
> 02 A0 05 90 0B 00 00 FB crc
< 00 crc
field off
field on
> 02 21 03 00 00 00 00 crc
< 00 crc
> 02 21 02 0B 00 00 00 crc
< 00 crc
> 02 21 04 0B 00 00 00 crc
< 01 0F crc

# Assignment 12.
> 02 21 0C 00 00 00 00 crc
< 00 crc
> 02 A0 05 90 0B 00 00 0C crc
< 00 crc
field off
field on
> 02 21 03 00 00 00 00 crc
< 00 crc
> 02 A0 05 90 02 00 01 0C crc
< 00 crc
> 02 A0 05 90 04 00 01 0C crc
< 01 0F crc

# Assignment 13.
> 02 21 0C 00 00 00 00 crc
< 00 crc
> 02 A0 05 90 0B 00 00 FD crc
< 00 crc
field off
field on
> 02 21 03 00 00 00 00 crc
< 00 crc
> 02 21 02 0D 00 00 00 crc
< 00 crc
> 02 21 04 0D 00 00 00 crc
< 01 0F crc

# Assignment 14.
> 02 21 0C 00 00 00 00 crc
< 00 crc
> 02 A0 05 90 0B 00 00 0E crc
< 00 crc
field off
field on
> 02 21 03 00 00 00 00 crc
< 00 crc
> 02 A0 05 90 02 00 01 0E crc
< 00 crc
> 02 A0 05 90 04 00 01 0E crc
< 01 0F crc

# Assignment 15.
> 02 21 0C 00 00 00 00 crc
< 00 crc
> 02 A0 05 90 0B 00 00 FF crc
< 00 crc
field off
field on
> 02 21 03 00 00 00 00 crc
< 00 crc
> 02 21 02 0F 00 00 00 crc
< 00 crc
> 02 21 04 0F 00 00 00 crc
< 01 0F crc
