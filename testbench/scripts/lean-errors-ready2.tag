# The error table in READY2 and READY2*.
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
> 93 70 88 05 71 22 DE crc
> 60 00 crc
< none
> 26/7
< 44 00

# Invalid opcode and CRC.
> 93 70 88 05 71 22 DE crc
> 60 00 00 00
< none
> 26/7
< 44 00

# Parity, before an invalid opcode.
> 93 70 88 05 71 22 DE crc
> 60! 00 crc
< none
> 26/7
< 44 00

# Parity.
> 93 70 88 05 71 22 DE crc
> A2 04 01 02! 03 04 crc
< none
> 26/7
< 44 00

# CRC.
> 93 70 88 05 71 22 DE crc
> A2 04 FF FF FF FF 00 00
< none
> 26/7
< 44 00

# Too short.
> 93 70 88 05 71 22 DE crc
> A2 04 01 02 03 crc
< none
> 26/7
< 44 00

# Too long.
> 93 70 88 05 71 22 DE crc
> A2 04 FF FF FF FF 05 crc
< none
> 26/7
< 44 00

# No last parity bit.
> 93 70 88 05 71 22 DE crc
> 50 00 57 CD/8
< none
> 26/7
< 44 00

# Invalid address.
> 93 70 88 05 71 22 DE crc
> A2 00 FF FF FF FF crc
< none
> 26/7
< 44 00

# Another error: a locked block.
> 93 70 88 05 71 22 DE crc
> A2 05 FF FF FF FF crc
< none
> 26/7
< 44 00

# A short frame that is no command.
> 93 70 88 05 71 22 DE crc
> 35/7
< none
> 26/7
< 44 00

# A read with the wrong parity.
> 93 70 88 05 71 22 DE crc
> 30 04! crc
< 1/4
> 26/7
< 44 00

# A read with a wrong CRC.
> 93 70 88 05 71 22 DE crc
> 31 04 00 00
< 1/4
> 26/7
< 44 00

# A read that is too long.
> 93 70 88 05 71 22 DE crc
> 30 04 00 crc
< none
> 26/7
< 44 00

# A read at an invalid address.
> 93 70 88 05 71 22 DE crc
> 31 10 crc
< 0/4
> 26/7
< 44 00

# A sound write.
> 93 70 88 05 71 22 DE crc
> A2 04 FF FF FF FF crc
< none
> 26/7
< 44 00

# HLTA.
> 93 70 88 05 71 22 DE crc
> 50 00 crc
< none
> 26/7
< 44 00

# WUPA.
> 93 70 88 05 71 22 DE crc
> 52/7
< none
> 26/7
< 44 00

# The other cascade level.
> 93 70 88 05 71 22 DE crc
> 93 20
< none
> 26/7
< 44 00

# SELECT at the other level.
> 93 70 88 05 71 22 DE crc
> 93 70 88 05 71 22 DE crc
< none
> 26/7
< 44 00

# SELECT with a wrong CRC.
> 93 70 88 05 71 22 DE crc
> 95 70 33 44 55 66 44 00 00
< none
> 26/7
< 44 00

# SELECT with a wrong BCC.
> 93 70 88 05 71 22 DE crc
> 95 70 33 44 55 66 00 crc
< none
> 26/7
< 44 00

# An NVB that is not the length.
> 93 70 88 05 71 22 DE crc
> 95 30
< none
> 26/7
< 44 00

# Another UID.
> 93 70 88 05 71 22 DE crc
> 95 22 01/2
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
> 93 70 88 05 71 22 DE crc
> 60 00 crc
< none
> 52/7
< 44 00

# Invalid opcode and CRC.
> 93 70 88 05 71 22 DE crc
> 60 00 00 00
< none
> 52/7
< 44 00

# Parity, before an invalid opcode.
> 93 70 88 05 71 22 DE crc
> 60! 00 crc
< none
> 52/7
< 44 00

# Parity.
> 93 70 88 05 71 22 DE crc
> A2 04 01 02! 03 04 crc
< none
> 52/7
< 44 00

# CRC.
> 93 70 88 05 71 22 DE crc
> A2 04 FF FF FF FF 00 00
< none
> 52/7
< 44 00

# Too short.
> 93 70 88 05 71 22 DE crc
> A2 04 01 02 03 crc
< none
> 52/7
< 44 00

# Too long.
> 93 70 88 05 71 22 DE crc
> A2 04 FF FF FF FF 05 crc
< none
> 52/7
< 44 00

# No last parity bit.
> 93 70 88 05 71 22 DE crc
> 50 00 57 CD/8
< none
> 52/7
< 44 00

# Invalid address.
> 93 70 88 05 71 22 DE crc
> A2 00 FF FF FF FF crc
< none
> 52/7
< 44 00

# Another error: a locked block.
> 93 70 88 05 71 22 DE crc
> A2 05 FF FF FF FF crc
< none
> 52/7
< 44 00

# A short frame that is no command.
> 93 70 88 05 71 22 DE crc
> 35/7
< none
> 52/7
< 44 00

# A read with the wrong parity.
> 93 70 88 05 71 22 DE crc
> 30 04! crc
< 1/4
> 52/7
< 44 00

# A read with a wrong CRC.
> 93 70 88 05 71 22 DE crc
> 31 04 00 00
< 1/4
> 52/7
< 44 00

# A read that is too long.
> 93 70 88 05 71 22 DE crc
> 30 04 00 crc
< none
> 52/7
< 44 00

# A read at an invalid address.
> 93 70 88 05 71 22 DE crc
> 31 10 crc
< 0/4
> 52/7
< 44 00

# A sound write.
> 93 70 88 05 71 22 DE crc
> A2 04 FF FF FF FF crc
< none
> 52/7
< 44 00

# HLTA.
> 93 70 88 05 71 22 DE crc
> 50 00 crc
< none
> 52/7
< 44 00

# WUPA.
> 93 70 88 05 71 22 DE crc
> 52/7
< none
> 52/7
< 44 00

# The other cascade level.
> 93 70 88 05 71 22 DE crc
> 93 20
< none
> 52/7
< 44 00

# SELECT at the other level.
> 93 70 88 05 71 22 DE crc
> 93 70 88 05 71 22 DE crc
< none
> 52/7
< 44 00

# SELECT with a wrong CRC.
> 93 70 88 05 71 22 DE crc
> 95 70 33 44 55 66 44 00 00
< none
> 52/7
< 44 00

# SELECT with a wrong BCC.
> 93 70 88 05 71 22 DE crc
> 95 70 33 44 55 66 00 crc
< none
> 52/7
< 44 00

# An NVB that is not the length.
> 93 70 88 05 71 22 DE crc
> 95 30
< none
> 52/7
< 44 00

# Another UID.
> 93 70 88 05 71 22 DE crc
> 95 22 01/2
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
