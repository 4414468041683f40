# Each bit of LOCK0 and LOCK1 locks its own block, at once and for good.
tag sle66r01l uid 05 71 22 33 44 55 66
activate

# Block 03h.
> A2 03 03 01 02 03 crc
< A/4
> A2 02 00 00 08 00 crc
< A/4
> 31 02 crc
< 44 00 08 00 ?? ?? ?? ?? crc
> A2 03 FF FF FF FF crc
< 0/4
activate
> A0 03 crc
< 0/4
activate
> 31 03 crc
< 03 01 02 03 ?? ?? ?? ?? crc

# Block 04h.
> A2 04 04 01 02 03 crc
< A/4
> A2 02 00 00 10 00 crc
< A/4
> 31 02 crc
< 44 00 18 00 ?? ?? ?? ?? crc
> A2 04 FF FF FF FF crc
< 0/4
activate
> A0 04 crc
< 0/4
activate
> 31 04 crc
< 04 01 02 03 ?? ?? ?? ?? crc

# Block 05h.
> A2 05 05 01 02 03 crc
< A/4
> A2 02 00 00 20 00 crc
< A/4
> 31 02 crc
< 44 00 38 00 ?? ?? ?? ?? crc
> A2 05 FF FF FF FF crc
< 0/4
activate
> A0 05 crc
< 0/4
activate
> 31 05 crc
< 05 01 02 03 ?? ?? ?? ?? crc

# Block 06h.
> A2 06 06 01 02 03 crc
< A/4
> A2 02 00 00 40 00 crc
< A/4
> 31 02 crc
< 44 00 78 00 ?? ?? ?? ?? crc
> A2 06 FF FF FF FF crc
< 0/4
activate
> A0 06 crc
< 0/4
activate
> 31 06 crc
< 06 01 02 03 ?? ?? ?? ?? crc

# Block 07h.
> A2 07 07 01 02 03 crc
< A/4
> A2 02 00 00 80 00 crc
< A/4
> 31 02 crc
< 44 00 F8 00 ?? ?? ?? ?? crc
> A2 07 FF FF FF FF crc
< 0/4
activate
> A0 07 crc
< 0/4
activate
> 31 07 crc
< 07 01 02 03 ?? ?? ?? ?? crc

# Block 08h.
> A2 08 08 01 02 03 crc
< A/4
> A2 02 00 00 00 01 crc
< A/4
> 31 02 crc
< 44 00 F8 01 ?? ?? ?? ?? crc
> A2 08 FF FF FF FF crc
< 0/4
activate
> A0 08 crc
< 0/4
activate
> 31 08 crc
< 08 01 02 03 ?? ?? ?? ?? crc

# Block 09h.
> A2 09 09 01 02 03 crc
< A/4
> A2 02 00 00 00 02 crc
< A/4
> 31 02 crc
< 44 00 F8 03 ?? ?? ?? ?? crc
> A2 09 FF FF FF FF crc
< 0/4
activate
> A0 09 crc
< 0/4
activate
> 31 09 crc
< 09 01 02 03 ?? ?? ?? ?? crc

# Block 0Ah.
> A2 0A 0A 01 02 03 crc
< A/4
> A2 02 00 00 00 04 crc
< A/4
> 31 02 crc
< 44 00 F8 07 ?? ?? ?? ?? crc
> A2 0A FF FF FF FF crc
< 0/4
activate
> A0 0A crc
< 0/4
activate
> 31 0A crc
< 0A 01 02 03 ?? ?? ?? ?? crc

# Block 0Bh.
> A2 0B 0B 01 02 03 crc
< A/4
> A2 02 00 00 00 08 crc
< A/4
> 31 02 crc
< 44 00 F8 0F ?? ?? ?? ?? crc
> A2 0B FF FF FF FF crc
< 0/4
activate
> A0 0B crc
< 0/4
activate
> 31 0B crc
< 0B 01 02 03 ?? ?? ?? ?? crc

# Block 0Ch.
> A2 0C 0C 01 02 03 crc
< A/4
> A2 02 00 00 00 10 crc
< A/4
> 31 02 crc
< 44 00 F8 1F ?? ?? ?? ?? crc
> A2 0C FF FF FF FF crc
< 0/4
activate
> A0 0C crc
< 0/4
activate
> 31 0C crc
< 0C 01 02 03 ?? ?? ?? ?? crc

# Block 0Dh.
> A2 0D 0D 01 02 03 crc
< A/4
> A2 02 00 00 00 20 crc
< A/4
> 31 02 crc
< 44 00 F8 3F ?? ?? ?? ?? crc
> A2 0D FF FF FF FF crc
< 0/4
activate
> A0 0D crc
< 0/4
activate
> 31 0D crc
< 0D 01 02 03 ?? ?? ?? ?? crc

# Block 0Eh.
> A2 0E 0E 01 02 03 crc
< A/4
> A2 02 00 00 00 40 crc
< A/4
> 31 02 crc
< 44 00 F8 7F ?? ?? ?? ?? crc
> A2 0E FF FF FF FF crc
< 0/4
activate
> A0 0E crc
< 0/4
activate
> 31 0E crc
< 0E 01 02 03 ?? ?? ?? ?? crc

# Block 0Fh.
> A2 0F 0F 01 02 03 crc
< A/4
> A2 02 00 00 00 80 crc
< A/4
> 31 02 crc
< 44 00 F8 FF ?? ?? ?? ?? crc
> A2 0F FF FF FF FF crc
< 0/4
activate
> A0 0F crc
< 0/4
activate
> 31 0F crc
< 0F 01 02 03 ?? ?? ?? ?? crc

# No write clears a lock bit.
> A2 02 00 00 00 00 crc
< A/4
field off
field on
activate
> 31 02 crc
< 44 00 F8 FF ?? ?? ?? ?? crc
