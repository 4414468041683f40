# A retry limit of 6.
tag sle66r01p uid 05 31 22 33 44 55 66
activate
> B1 12 34 56 78 crc
< 12 34 56 78 crc

# Nothing is counted without a limit, and the limit holds at once.
> B2 00 00 00 00 crc
< 0/4
activate
> A2 02 00 60 00 00 crc
< A/4

# One short of the limit, the right password clears the count.
> B2 00 00 00 00 crc
< 0/4
activate
> B2 00 00 00 00 crc
< 0/4
activate
> B2 00 00 00 00 crc
< 0/4
activate
> B2 00 00 00 00 crc
< 0/4
activate
> B2 00 00 00 00 crc
< 0/4
activate
> B2 12 34 56 78 crc
< A/4

# One short of the limit, the right password clears the count.
> B2 00 00 00 00 crc
< 0/4
activate
> B2 00 00 00 00 crc
< 0/4
activate
> B2 00 00 00 00 crc
< 0/4
activate
> B2 00 00 00 00 crc
< 0/4
activate
> B2 00 00 00 00 crc
< 0/4
activate
> B2 12 34 56 78 crc
< A/4

# At the limit it is refused, for good.
> B2 00 00 00 00 crc
< 0/4
activate
> B2 00 00 00 00 crc
< 0/4
activate
> B2 00 00 00 00 crc
< 0/4
activate
> B2 00 00 00 00 crc
< 0/4
activate
> B2 00 00 00 00 crc
< 0/4
activate
> B2 00 00 00 00 crc
< 0/4
activate
> B2 12 34 56 78 crc
< 0/4
activate
> B2 00 00 00 00 crc
< 0/4
activate
field off
field on
activate
> B2 12 34 56 78 crc
< 0/4
activate
