# Page protection, which can only be tightened.
tag max66140 uid E0 2B 00 30 12 34 56 78
host secret 00 00 00 00 00 00 00 00
> 02 A1 2B 00 FF FF 0F F0 55 AA 00 FF crc
< 00 crc
> 02 A3 2B 00 mac crc
< 00 00 crc
host block 00 FF FF 0F F0 55 AA 00 FF
host counter 00 1
> 02 A1 2B 0C 71 72 73 74 75 76 77 78 crc
< 00 crc
> 02 A3 2B 0C mac crc
< 00 00 crc
host block 0C 71 72 73 74 75 76 77 78
host counter 0C 1

# A value that is not listed protects nothing. Only page 3 can be read-protected.
> 02 A1 2B 11 5F 0B FF A0 00 00 00 00 crc
< 00 crc
> 02 A3 2B 11 mac crc
< 00 00 crc
host block 11 5F 0B FF A0 00 00 00 00
host counter 11 1
> 02 A1 2B 01 01 02 03 04 05 06 07 08 crc
< 00 crc
> 02 A3 2B 01 mac crc
< 00 00 crc
host block 01 01 02 03 04 05 06 07 08
host counter 01 1
> 02 A4 2B 01 crc
< 00 01 02 03 04 05 06 07 08 01 00 crc
> 02 A1 2B 04 01 02 03 04 05 06 07 08 crc
< 00 crc
> 02 A3 2B 04 mac crc
< 00 00 crc
host block 04 01 02 03 04 05 06 07 08
host counter 04 1
> 02 A1 2B 11 00 00 00 A0 00 00 00 00 crc
< 00 crc
> 02 A3 2B 11 mac crc
< 00 00 crc
host block 11 00 00 00 A0 00 00 00 00
host counter 11 2

# EPROM mode only clears bits.
> 02 A1 2B 11 0A 00 00 A0 00 00 00 00 crc
< 00 crc
> 02 A3 2B 11 mac crc
< 00 00 crc
host block 11 0A 00 00 A0 00 00 00 00
host counter 11 3
> 02 A1 2B 00 12 FF FF 3C FF 0F FF 00 crc
< 00 crc
> 02 A3 2B 00 mac crc
< 00 00 crc
host block 00 12 FF 0F 30 55 0A 00 00
host counter 00 2
> 02 A4 2B 00 crc
< 00 12 FF 0F 30 55 0A 00 00 02 00 crc
> 42 20 00 crc
< 00 00 12 FF 0F 30 55 0A 00 00 crc
> 02 A1 2B 11 00 00 00 A0 00 00 00 00 crc
< 00 crc
> 02 A3 2B 11 mac crc
< 01 12 crc
> 02 A1 2B 11 A7 00 00 A0 00 00 00 00 crc
< 00 crc
> 02 A3 2B 11 mac crc
< 01 12 crc
> 02 A1 2B 11 5F 00 00 A0 00 00 00 00 crc
< 00 crc
> 02 A3 2B 11 mac crc
< 01 12 crc
> 02 A1 2B 11 AF 00 00 A0 00 00 00 00 crc
< 00 crc
> 02 A3 2B 11 mac crc
< 00 00 crc
host block 11 AF 00 00 A0 00 00 00 00
host counter 11 4
> 02 A1 2B 00 00 00 00 00 00 00 00 00 crc
< 00 crc
> 02 A3 2B 00 mac crc
< 01 12 crc
> 02 A1 2B 11 0A 00 00 A0 00 00 00 00 crc
< 00 crc
> 02 A3 2B 11 mac crc
< 01 12 crc

# Each bit write-protects one block.
> 02 A1 2B 04 30 31 32 33 34 35 36 37 crc
< 00 crc
> 02 A3 2B 04 mac crc
< 00 00 crc
host block 04 30 31 32 33 34 35 36 37
host counter 04 2
> 02 A1 2B 11 AF A1 00 A0 00 00 00 00 crc
< 00 crc
> 02 A3 2B 11 mac crc
< 00 00 crc
host block 11 AF A1 00 A0 00 00 00 00
host counter 11 5
> 02 A1 2B 04 00 00 00 00 00 00 00 00 crc
< 00 crc
> 02 A3 2B 04 mac crc
< 01 12 crc
> 02 A1 2B 05 31 32 33 34 35 36 37 38 crc
< 00 crc
> 02 A3 2B 05 mac crc
< 00 00 crc
host block 05 31 32 33 34 35 36 37 38
host counter 05 1
> 02 A1 2B 11 AF A3 00 A0 00 00 00 00 crc
< 00 crc
> 02 A3 2B 11 mac crc
< 00 00 crc
host block 11 AF A3 00 A0 00 00 00 00
host counter 11 6
> 02 A1 2B 05 00 00 00 00 00 00 00 00 crc
< 00 crc
> 02 A3 2B 05 mac crc
< 01 12 crc
> 02 A1 2B 06 32 33 34 35 36 37 38 39 crc
< 00 crc
> 02 A3 2B 06 mac crc
< 00 00 crc
host block 06 32 33 34 35 36 37 38 39
host counter 06 1
> 02 A1 2B 11 AF A7 00 A0 00 00 00 00 crc
< 00 crc
> 02 A3 2B 11 mac crc
< 00 00 crc
host block 11 AF A7 00 A0 00 00 00 00
host counter 11 7
> 02 A1 2B 06 00 00 00 00 00 00 00 00 crc
< 00 crc
> 02 A3 2B 06 mac crc
< 01 12 crc
> 02 A1 2B 07 33 34 35 36 37 38 39 3A crc
< 00 crc
> 02 A3 2B 07 mac crc
< 00 00 crc
host block 07 33 34 35 36 37 38 39 3A
host counter 07 1
> 02 A1 2B 11 AF AF 00 A0 00 00 00 00 crc
< 00 crc
> 02 A3 2B 11 mac crc
< 00 00 crc
host block 11 AF AF 00 A0 00 00 00 00
host counter 11 8
> 02 A1 2B 07 00 00 00 00 00 00 00 00 crc
< 00 crc
> 02 A3 2B 07 mac crc
< 01 12 crc
> 02 A1 2B 11 AF AF A5 A0 00 00 00 00 crc
< 00 crc
> 02 A3 2B 11 mac crc
< 00 00 crc
host block 11 AF AF A5 A0 00 00 00 00
host counter 11 9
> 42 23 08 02 crc
< 00 01 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 01 00 00 00 00 00 00 00 00 crc
> 02 A1 2B 11 AF AF A4 A0 00 00 00 00 crc
< 00 crc
> 02 A3 2B 11 mac crc
< 01 12 crc
> 02 A1 2B 11 AF AF AA A0 00 00 00 00 crc
< 00 crc
> 02 A3 2B 11 mac crc
< 01 12 crc
> 02 A1 2B 11 AF AF 00 A0 00 00 00 00 crc
< 00 crc
> 02 A3 2B 11 mac crc
< 01 12 crc
> 02 A1 2B 11 AF AF 0A A0 00 00 00 00 crc
< 00 crc
> 02 A3 2B 11 mac crc
< 01 12 crc
> 02 A1 2B 11 AF AF 55 A0 00 00 00 00 crc
< 00 crc
> 02 A3 2B 11 mac crc
< 01 12 crc

# Protection is checked after the buffer, and before the MAC.
> 02 A3 2B 08 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 crc
< 01 A3 crc
> 02 A1 2B 08 00 00 00 00 00 00 00 00 crc
< 00 crc
> 02 A3 2B 08 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 crc
< 01 12 crc

# A read-protected page still gives its MAC, and takes writes.
> 02 A1 2B 11 AF AF A5 00 00 00 00 00 crc
< 00 crc
> 02 A3 2B 11 mac crc
< 01 12 crc
> 02 A1 2B 11 AF AF A5 A2 00 00 00 00 crc
< 00 crc
> 02 A3 2B 11 mac crc
< 00 00 crc
host block 11 AF AF A5 A2 00 00 00 00
host counter 11 10
> 02 A1 2B 11 AF AF A5 51 00 00 00 00 crc
< 00 crc
> 02 A3 2B 11 mac crc
< 01 12 crc
> 02 A1 2B 11 AF AF A5 52 00 00 00 00 crc
< 00 crc
> 02 A3 2B 11 mac crc
< 00 00 crc
host block 11 AF AF A5 52 00 00 00 00
host counter 11 11
> 02 20 0C crc
< 01 0F crc
> 02 20 0F crc
< 01 0F crc
> 02 23 0A 02 crc
< 01 0F crc
> 02 23 0F 01 crc
< 01 0F crc
> 02 A4 2B 0D crc
< 01 0F crc
> 02 23 0C 03 crc
< 01 10 crc
> 02 A4 2B 0B crc
< 00 00 00 00 00 00 00 00 00 00 00 crc
> 02 A4 2B 10 crc
< 00 00 00 00 00 00 00 00 00 00 00 crc
> 02 A1 2B 0C 81 82 83 84 85 86 87 88 crc
< 00 crc
> 02 A3 2B 0C mac crc
< 00 00 crc
host block 0C 81 82 83 84 85 86 87 88
host counter 0C 2
> 02 A1 2B 0D 00 00 00 00 00 00 00 00 crc
< 00 crc
> 02 A3 2B 0D mac crc
< 01 12 crc
> 02 A5 2B 03 C0 C1 C2 C3 C4 crc
< 00 00 mac crc
> 02 A1 2B 11 AF AF A5 AF 00 00 00 00 crc
< 00 crc
> 02 A3 2B 11 mac crc
< 01 12 crc
> 02 A1 2B 11 AF AF A5 51 00 00 00 00 crc
< 00 crc
> 02 A3 2B 11 mac crc
< 01 12 crc
> 02 A1 2B 11 AF AF A5 53 00 00 00 00 crc
< 00 crc
> 02 A3 2B 11 mac crc
< 00 00 crc
host block 11 AF AF A5 53 00 00 00 00
host counter 11 12
> 02 A1 2B 0C 00 00 00 00 00 00 00 00 crc
< 00 crc
> 02 A3 2B 0C mac crc
< 01 12 crc
> 02 A4 2B 11 crc
< 00 AF AF A5 53 00 00 00 00 0C 00 crc
