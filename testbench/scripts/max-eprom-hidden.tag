# Page 3 goes from EPROM mode to read-protected.
tag max66140 uid E0 2B 00 30 12 34 56 78
host secret 00 00 00 00 00 00 00 00
> 02 A1 2B 11 00 00 00 0A 00 00 00 00 crc
< 00 crc
> 02 A3 2B 11 mac crc
< 00 00 crc
host block 11 00 00 00 0A 00 00 00 00
host counter 11 1
> 02 A1 2B 11 00 00 00 57 00 00 00 00 crc
< 00 crc
> 02 A3 2B 11 mac crc
< 01 12 crc
> 02 A1 2B 11 00 00 00 5F 00 00 00 00 crc
< 00 crc
> 02 A3 2B 11 mac crc
< 00 00 crc
host block 11 00 00 00 5F 00 00 00 00
host counter 11 2
> 02 20 0C crc
< 01 0F crc
> 02 A1 2B 0C 00 00 00 00 00 00 00 00 crc
< 00 crc
> 02 A3 2B 0C mac crc
< 01 12 crc
