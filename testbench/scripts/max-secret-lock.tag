# Loading and locking the secret at once.
tag max66140 uid E0 2B 00 30 12 34 56 78
host secret 00 00 00 00 00 00 00 00
> 02 A0 2B AA 01 02 03 04 05 06 07 08 crc
< 00 00 crc
host secret 01 02 03 04 05 06 07 08
> 02 A0 2B F0 09 0A 0B 0C 0D 0E 0F 10 crc
< 01 12 crc
> 02 A0 2B 05 09 0A 0B 0C 0D 0E 0F 10 crc
< 01 12 crc
> 02 A5 2B 00 C0 C1 C2 C3 C4 crc
< 00 00 mac crc
> 02 A1 2B 00 20 21 22 23 24 25 26 27 crc
< 00 crc
> 02 A3 2B 00 mac crc
< 00 00 crc
host block 00 20 21 22 23 24 25 26 27
host counter 00 1
