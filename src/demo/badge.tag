tag max66140

# The issuer loads a secret and locks it. From then on a write needs a MAC.
> 02 A0 2B AA 01 02 03 04 05 06 07 08 crc
< 00 00 crc
host secret 01 02 03 04 05 06 07 08
> 02 A1 2B 00 44 6F 6F 72 20 31 30 31 crc
< 00 crc
> 02 A3 2B 00 mac crc
< 00 00 crc

# The door reads the badge and challenges it. Only a chip with the secret gives this MAC.
> 02 A4 2B 00 crc
< 00 44 6F 6F 72 20 31 30 31 01 00 crc
host block 00 44 6F 6F 72 20 31 30 31
host counter 00 1
> 02 A5 2B 00 5E 17 C3 90 2A crc
< 00 00 mac crc

# A forger guesses the secret, and cannot change the room.
host secret 00 00 00 00 00 00 00 00
> 02 A1 2B 00 44 6F 6F 72 20 39 39 39 crc
< 00 crc
> 02 A3 2B 00 mac crc
< 01 0F crc
