# The error table in ACTIVE and ACTIVE*.
# An answer to the wake-up after each error shows that the tag fell back.
tag sle66r01l uid 05 71 22 33 44 55 66
activate
> A2 02 00 00 20 00 crc
< A/4
field off
field on
> 26/7
< 44 00

# Invalid opcode.
> 31 00 crc
> 60 00 crc
< none
> 26/7
< 44 00

# Invalid opcode and CRC.
> 31 00 crc
> 60 00 00 00
< none
> 26/7
< 44 00

# Parity, before an invalid opcode.
> 31 00 crc
> 60! 00 crc
< 1/4
> 26/7
< 44 00

# Parity.
> 31 00 crc
> A2 04 01 02! 03 04 crc
< 1/4
> 26/7
< 44 00

# CRC.
> 31 00 crc
> A2 04 FF FF FF FF 00 00
< 1/4
> 26/7
< 44 00

# Too short.
> 31 00 crc
> A2 04 01 02 03 crc
< none
> 26/7
< 44 00

# Too long.
> 31 00 crc
> A2 04 FF FF FF FF 05 crc
< none
> 26/7
< 44 00

# No last parity bit.
> 31 00 crc
> 50 00 57 CD/8
< none
> 26/7
< 44 00

# Invalid address.
> 31 00 crc
> A2 00 FF FF FF FF crc
< 0/4
> 26/7
< 44 00

# Another error: a locked block.
> 31 00 crc
> A2 05 FF FF FF FF crc
< 0/4
> 26/7
< 44 00

# A short frame that is no command.
> 31 00 crc
> 35/7
< none
> 26/7
< 44 00

# A read with the wrong parity.
> 31 00 crc
> 30 04! crc
< 1/4
> 26/7
< 44 00

# A read with a wrong CRC.
> 31 00 crc
> 31 04 00 00
< 1/4
> 26/7
< 44 00

# A read that is too long.
> 31 00 crc
> 30 04 00 crc
< none
> 26/7
< 44 00

# A read at an invalid address.
> 31 00 crc
> 31 10 crc
< 0/4
> 26/7
< 44 00

# WUPA.
> 31 00 crc
> 52/7
< none
> 26/7
< 44 00

# Anticollision.
> 31 00 crc
> 93 20
< none
> 26/7
< 44 00

# SELECT.
> 31 00 crc
> 95 70 33 44 55 66 44 crc
< none
> 26/7
< 44 00

# SELECT with a wrong CRC.
> 31 00 crc
> 95 70 33 44 55 66 44 00 00
< none
> 26/7
< 44 00

# The move's SPWD.
> 31 00 crc
> B1 00 00 00 00 crc
< none
> 26/7
< 44 00

# The move's ACS.
> 31 00 crc
> B2 00 00 00 00 crc
< none
> 26/7
< 44 00

# The move's DCR16.
> 31 00 crc
> D0 00 00 crc
< none
> 26/7
< 44 00

# The same from HALT, where REQA no longer wakes the tag.
activate
> 50 00 crc
< none
> 52/7
< 44 00

# Invalid opcode.
> 31 00 crc
> 60 00 crc
< none
> 52/7
< 44 00

# Invalid opcode and CRC.
> 31 00 crc
> 60 00 00 00
< none
> 52/7
< 44 00

# Parity, before an invalid opcode.
> 31 00 crc
> 60! 00 crc
< 1/4
> 52/7
< 44 00

# Parity.
> 31 00 crc
> A2 04 01 02! 03 04 crc
< 1/4
> 52/7
< 44 00

# CRC.
> 31 00 crc
> A2 04 FF FF FF FF 00 00
< 1/4
> 52/7
< 44 00

# Too short.
> 31 00 crc
> A2 04 01 02 03 crc
< none
> 52/7
< 44 00

# Too long.
> 31 00 crc
> A2 04 FF FF FF FF 05 crc
< none
> 52/7
< 44 00

# No last parity bit.
> 31 00 crc
> 50 00 57 CD/8
< none
> 52/7
< 44 00

# Invalid address.
> 31 00 crc
> A2 00 FF FF FF FF crc
< 0/4
> 52/7
< 44 00

# Another error: a locked block.
> 31 00 crc
> A2 05 FF FF FF FF crc
< 0/4
> 52/7
< 44 00

# A short frame that is no command.
> 31 00 crc
> 35/7
< none
> 52/7
< 44 00

# A read with the wrong parity.
> 31 00 crc
> 30 04! crc
< 1/4
> 52/7
< 44 00

# A read with a wrong CRC.
> 31 00 crc
> 31 04 00 00
< 1/4
> 52/7
< 44 00

# A read that is too long.
> 31 00 crc
> 30 04 00 crc
< none
> 52/7
< 44 00

# A read at an invalid address.
> 31 00 crc
> 31 10 crc
< 0/4
> 52/7
< 44 00

# WUPA.
> 31 00 crc
> 52/7
< none
> 52/7
< 44 00

# Anticollision.
> 31 00 crc
> 93 20
< none
> 52/7
< 44 00

# SELECT.
> 31 00 crc
> 95 70 33 44 55 66 44 crc
< none
> 52/7
< 44 00

# SELECT with a wrong CRC.
> 31 00 crc
> 95 70 33 44 55 66 44 00 00
< none
> 52/7
< 44 00

# The move's SPWD.
> 31 00 crc
> B1 00 00 00 00 crc
< none
> 52/7
< 44 00

# The move's ACS.
> 31 00 crc
> B2 00 00 00 00 crc
< none
> 52/7
< 44 00

# The move's DCR16.
> 31 00 crc
> D0 00 00 crc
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
