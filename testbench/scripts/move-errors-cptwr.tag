# The error table in ACTIVE and ACTIVE*, between CPTWR's frames.
# An answer to the wake-up after each error shows that the tag fell back.
tag sle66r01p uid 05 31 22 33 44 55 66
activate
> A2 02 00 00 20 00 crc
< A/4
field off
field on
> 26/7
< 44 00

# Parity.
> 31 00 crc
> A0 04 crc
< A/4
> 11 22 33 44 EE EE EE EE EE EE EE EE EE EE EE EE! crc
< 1/4
> 26/7
< 44 00

# CRC.
> 31 00 crc
> A0 04 crc
< A/4
> 11 22 33 44 EE EE EE EE EE EE EE EE EE EE EE EE 00 00
< 1/4
> 26/7
< 44 00

# Too short.
> 31 00 crc
> A0 04 crc
< A/4
> 22 33 44 EE EE EE EE EE EE EE EE EE EE EE EE crc
< none
> 26/7
< 44 00

# Too long.
> 31 00 crc
> A0 04 crc
< A/4
> 11 22 33 44 EE EE EE EE EE EE EE EE EE EE EE EE 00 crc
< none
> 26/7
< 44 00

# A command in place of the data.
> 31 00 crc
> A0 04 crc
< A/4
> 30 00 crc
< none
> 26/7
< 44 00

# WUPA.
> 31 00 crc
> A0 04 crc
< A/4
> 52/7
< none
> 26/7
< 44 00

# The same from HALT, where REQA no longer wakes the tag.
activate
> 50 00 crc
< none
> 52/7
< 44 00

# Parity.
> 31 00 crc
> A0 04 crc
< A/4
> 11 22 33 44 EE EE EE EE EE EE EE EE EE EE EE EE! crc
< 1/4
> 52/7
< 44 00

# CRC.
> 31 00 crc
> A0 04 crc
< A/4
> 11 22 33 44 EE EE EE EE EE EE EE EE EE EE EE EE 00 00
< 1/4
> 52/7
< 44 00

# Too short.
> 31 00 crc
> A0 04 crc
< A/4
> 22 33 44 EE EE EE EE EE EE EE EE EE EE EE EE crc
< none
> 52/7
< 44 00

# Too long.
> 31 00 crc
> A0 04 crc
< A/4
> 11 22 33 44 EE EE EE EE EE EE EE EE EE EE EE EE 00 crc
< none
> 52/7
< 44 00

# A command in place of the data.
> 31 00 crc
> A0 04 crc
< A/4
> 30 00 crc
< none
> 52/7
< 44 00

# WUPA.
> 31 00 crc
> A0 04 crc
< A/4
> 52/7
< none
> 52/7
< 44 00

# HALT was never forgotten.
> 26/7
< none
> 26/7
< none

# No error wrote anything.
activate
> 31 04 crc
< 00 00 00 00 00 00 00 00 crc
