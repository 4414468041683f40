tag sle66r01pn uid 05 31 22 33 44 55 66
tag sle66r01ln uid 05 71 22 33 44 55 66

# The UIDs differ in one bit. The reader takes the 1, reads that tag, and halts it.
activate
> 31 00 crc
< 05 71 22 DE 33 44 55 66 crc
> 50 00 crc
< none

# REQA wakes only the other.
> 26/7
< 44 00
> 31 00 crc
< 05 31 22 9E 33 44 55 66 crc
