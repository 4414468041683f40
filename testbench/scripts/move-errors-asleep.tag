# The error table in IDLE and HALT.
# An answer to the wake-up after each error shows that the tag fell back.
tag sle66r01p uid 05 31 22 33 44 55 66
activate
> A2 02 00 00 20 00 crc
< A/4
field off
field on

# Invalid opcode.
> 60 00 crc
< none
> 26/7
< 44 00
> 26/7

# Invalid opcode and CRC.
> 60 00 00 00
< none
> 26/7
< 44 00
> 26/7

# Parity, before an invalid opcode.
> 60! 00 crc
< none
> 26/7
< 44 00
> 26/7

# Parity.
> A2 04 01 02! 03 04 crc
< none
> 26/7
< 44 00
> 26/7

# CRC.
> A2 04 FF FF FF FF 00 00
< none
> 26/7
< 44 00
> 26/7

# Too short.
> A2 04 01 02 03 crc
< none
> 26/7
< 44 00
> 26/7

# Too long.
> A2 04 FF FF FF FF 05 crc
< none
> 26/7
< 44 00
> 26/7

# No last parity bit.
> 50 00 57 CD/8
< none
> 26/7
< 44 00
> 26/7

# Invalid address.
> A2 00 FF FF FF FF crc
< none
> 26/7
< 44 00
> 26/7

# Another error: a locked block.
> A2 05 FF FF FF FF crc
< none
> 26/7
< 44 00
> 26/7

# A short frame that is no command.
> 35/7
< none
> 26/7
< 44 00
> 26/7

# A read with the wrong parity.
> 30 04! crc
< none
> 26/7
< 44 00
> 26/7

# A read with a wrong CRC.
> 31 04 00 00
< none
> 26/7
< 44 00
> 26/7

# A read that is too long.
> 30 04 00 crc
< none
> 26/7
< 44 00
> 26/7

# A read at an invalid address.
> 31 26 crc
< none
> 26/7
< 44 00
> 26/7

# A sound read.
> 30 00 crc
< none
> 26/7
< 44 00
> 26/7

# Anticollision.
> 93 20
< none
> 26/7
< 44 00
> 26/7

# WUPA as a whole byte.
> 52
< none
> 26/7
< 44 00
> 26/7

# The same from HALT, where REQA no longer wakes the tag.
activate
> 50 00 crc
< none

# Invalid opcode.
> 60 00 crc
< none
> 52/7
< 44 00
> 26/7

# Invalid opcode and CRC.
> 60 00 00 00
< none
> 52/7
< 44 00
> 26/7

# Parity, before an invalid opcode.
> 60! 00 crc
< none
> 52/7
< 44 00
> 26/7

# Parity.
> A2 04 01 02! 03 04 crc
< none
> 52/7
< 44 00
> 26/7

# CRC.
> A2 04 FF FF FF FF 00 00
< none
> 52/7
< 44 00
> 26/7

# Too short.
> A2 04 01 02 03 crc
< none
> 52/7
< 44 00
> 26/7

# Too long.
> A2 04 FF FF FF FF 05 crc
< none
> 52/7
< 44 00
> 26/7

# No last parity bit.
> 50 00 57 CD/8
< none
> 52/7
< 44 00
> 26/7

# Invalid address.
> A2 00 FF FF FF FF crc
< none
> 52/7
< 44 00
> 26/7

# Another error: a locked block.
> A2 05 FF FF FF FF crc
< none
> 52/7
< 44 00
> 26/7

# A short frame that is no command.
> 35/7
< none
> 52/7
< 44 00
> 26/7

# A read with the wrong parity.
> 30 04! crc
< none
> 52/7
< 44 00
> 26/7

# A read with a wrong CRC.
> 31 04 00 00
< none
> 52/7
< 44 00
> 26/7

# A read that is too long.
> 30 04 00 crc
< none
> 52/7
< 44 00
> 26/7

# A read at an invalid address.
> 31 26 crc
< none
> 52/7
< 44 00
> 26/7

# A sound read.
> 30 00 crc
< none
> 52/7
< 44 00
> 26/7

# Anticollision.
> 93 20
< none
> 52/7
< 44 00
> 26/7

# WUPA as a whole byte.
> 52
< none
> 52/7
< 44 00
> 26/7

# HALT was never forgotten.
> 26/7
< none

# No error wrote anything.
activate
> 31 04 crc
< 00 00 00 00 00 00 00 00 crc
