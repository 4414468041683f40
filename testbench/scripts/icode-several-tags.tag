# Two labels answer Fast inventory read, and a plain tag beside them does not.
tag slix
tag slix2 uid E0 04 01 08 11 22 33 41
tag iso15693
> 26 A1 04 00 00 00 crc
< 00 00 00 00 00 crc
> 66 A1 04 00 00 00 crc
< collision
> 46 A1 04 00 00 00 crc
< none
> eof
< 00 41 33 22 11 08 01 04 E0 00 00 00 00 crc
