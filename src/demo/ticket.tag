tag sle66r01pn uid 05 31 22 33 44 55 66

# The issuer loads ten rides, sets a password, and turns on the counter and write protection.
activate
> 30 03 crc
< E1 10 10 00 03 00 FE 00 00 00 00 00 00 00 00 00 crc
> A1 22 0A F5 00 00 FF FF FF FF crc
< A/4
> B1 12 34 56 78 crc
< 12 34 56 78 crc
> A2 02 00 82 00 00 crc
< A/4

# Nobody reloads it without the password.
activate
> A2 22 63 9C 00 00 crc
< 0/4

# A gate takes a ride. The next time, the ticket leaves the field in the middle of the write, and loses nothing.
activate
> D0 01 00 crc
< 09 00 crc
tear 2500us
> D0 01 00 crc
< none
activate
> D0 00 00 crc
< 09 00 crc
