# Each bit of LOCK2, LOCK3 and LOCK4 locks its own block, at once and for good.
tag sle66r01p uid 05 31 22 33 44 55 66
activate

# Block 10h.
> A2 10 10 01 02 03 crc
< A/4
> A2 24 01 00 00 00 crc
< A/4
> 31 24 crc
< 01 00 00 00 ?? ?? ?? ?? crc
> A2 10 FF FF FF FF crc
< 0/4
activate
> A0 10 crc
< 0/4
activate
> 31 10 crc
< 10 01 02 03 ?? ?? ?? ?? crc

# Block 11h.
> A2 11 11 01 02 03 crc
< A/4
> A2 24 02 00 00 00 crc
< A/4
> 31 24 crc
< 03 00 00 00 ?? ?? ?? ?? crc
> A2 11 FF FF FF FF crc
< 0/4
activate
> A0 11 crc
< 0/4
activate
> 31 11 crc
< 11 01 02 03 ?? ?? ?? ?? crc

# Block 12h.
> A2 12 12 01 02 03 crc
< A/4
> A2 24 04 00 00 00 crc
< A/4
> 31 24 crc
< 07 00 00 00 ?? ?? ?? ?? crc
> A2 12 FF FF FF FF crc
< 0/4
activate
> A0 12 crc
< 0/4
activate
> 31 12 crc
< 12 01 02 03 ?? ?? ?? ?? crc

# Block 13h.
> A2 13 13 01 02 03 crc
< A/4
> A2 24 08 00 00 00 crc
< A/4
> 31 24 crc
< 0F 00 00 00 ?? ?? ?? ?? crc
> A2 13 FF FF FF FF crc
< 0/4
activate
> A0 13 crc
< 0/4
activate
> 31 13 crc
< 13 01 02 03 ?? ?? ?? ?? crc

# Block 14h.
> A2 14 14 01 02 03 crc
< A/4
> A2 24 10 00 00 00 crc
< A/4
> 31 24 crc
< 1F 00 00 00 ?? ?? ?? ?? crc
> A2 14 FF FF FF FF crc
< 0/4
activate
> A0 14 crc
< 0/4
activate
> 31 14 crc
< 14 01 02 03 ?? ?? ?? ?? crc

# Block 15h.
> A2 15 15 01 02 03 crc
< A/4
> A2 24 20 00 00 00 crc
< A/4
> 31 24 crc
< 3F 00 00 00 ?? ?? ?? ?? crc
> A2 15 FF FF FF FF crc
< 0/4
activate
> A0 15 crc
< 0/4
activate
> 31 15 crc
< 15 01 02 03 ?? ?? ?? ?? crc

# Block 16h.
> A2 16 16 01 02 03 crc
< A/4
> A2 24 40 00 00 00 crc
< A/4
> 31 24 crc
< 7F 00 00 00 ?? ?? ?? ?? crc
> A2 16 FF FF FF FF crc
< 0/4
activate
> A0 16 crc
< 0/4
activate
> 31 16 crc
< 16 01 02 03 ?? ?? ?? ?? crc

# Block 17h.
> A2 17 17 01 02 03 crc
< A/4
> A2 24 80 00 00 00 crc
< A/4
> 31 24 crc
< FF 00 00 00 ?? ?? ?? ?? crc
> A2 17 FF FF FF FF crc
< 0/4
activate
> A0 17 crc
< 0/4
activate
> 31 17 crc
< 17 01 02 03 ?? ?? ?? ?? crc

# Block 18h.
> A2 18 18 01 02 03 crc
< A/4
> A2 24 00 01 00 00 crc
< A/4
> 31 24 crc
< FF 01 00 00 ?? ?? ?? ?? crc
> A2 18 FF FF FF FF crc
< 0/4
activate
> A0 18 crc
< 0/4
activate
> 31 18 crc
< 18 01 02 03 ?? ?? ?? ?? crc

# Block 19h.
> A2 19 19 01 02 03 crc
< A/4
> A2 24 00 02 00 00 crc
< A/4
> 31 24 crc
< FF 03 00 00 ?? ?? ?? ?? crc
> A2 19 FF FF FF FF crc
< 0/4
activate
> A0 19 crc
< 0/4
activate
> 31 19 crc
< 19 01 02 03 ?? ?? ?? ?? crc

# Block 1Ah.
> A2 1A 1A 01 02 03 crc
< A/4
> A2 24 00 04 00 00 crc
< A/4
> 31 24 crc
< FF 07 00 00 ?? ?? ?? ?? crc
> A2 1A FF FF FF FF crc
< 0/4
activate
> A0 1A crc
< 0/4
activate
> 31 1A crc
< 1A 01 02 03 ?? ?? ?? ?? crc

# Block 1Bh.
> A2 1B 1B 01 02 03 crc
< A/4
> A2 24 00 08 00 00 crc
< A/4
> 31 24 crc
< FF 0F 00 00 ?? ?? ?? ?? crc
> A2 1B FF FF FF FF crc
< 0/4
activate
> A0 1B crc
< 0/4
activate
> 31 1B crc
< 1B 01 02 03 ?? ?? ?? ?? crc

# Block 1Ch.
> A2 1C 1C 01 02 03 crc
< A/4
> A2 24 00 10 00 00 crc
< A/4
> 31 24 crc
< FF 1F 00 00 ?? ?? ?? ?? crc
> A2 1C FF FF FF FF crc
< 0/4
activate
> A0 1C crc
< 0/4
activate
> 31 1C crc
< 1C 01 02 03 ?? ?? ?? ?? crc

# Block 1Dh.
> A2 1D 1D 01 02 03 crc
< A/4
> A2 24 00 20 00 00 crc
< A/4
> 31 24 crc
< FF 3F 00 00 ?? ?? ?? ?? crc
> A2 1D FF FF FF FF crc
< 0/4
activate
> A0 1D crc
< 0/4
activate
> 31 1D crc
< 1D 01 02 03 ?? ?? ?? ?? crc

# Block 1Eh.
> A2 1E 1E 01 02 03 crc
< A/4
> A2 24 00 40 00 00 crc
< A/4
> 31 24 crc
< FF 7F 00 00 ?? ?? ?? ?? crc
> A2 1E FF FF FF FF crc
< 0/4
activate
> A0 1E crc
< 0/4
activate
> 31 1E crc
< 1E 01 02 03 ?? ?? ?? ?? crc

# Block 1Fh.
> A2 1F 1F 01 02 03 crc
< A/4
> A2 24 00 80 00 00 crc
< A/4
> 31 24 crc
< FF FF 00 00 ?? ?? ?? ?? crc
> A2 1F FF FF FF FF crc
< 0/4
activate
> A0 1F crc
< 0/4
activate
> 31 1F crc
< 1F 01 02 03 ?? ?? ?? ?? crc

# Block 20h.
> A2 20 20 01 02 03 crc
< A/4
> A2 24 00 00 01 00 crc
< A/4
> 31 24 crc
< FF FF 01 00 ?? ?? ?? ?? crc
> A2 20 FF FF FF FF crc
< 0/4
activate
> A0 20 crc
< 0/4
activate
> 31 20 crc
< 20 01 02 03 ?? ?? ?? ?? crc

# Block 21h.
> A2 21 21 01 02 03 crc
< A/4
> A2 24 00 00 02 00 crc
< A/4
> 31 24 crc
< FF FF 03 00 ?? ?? ?? ?? crc
> A2 21 FF FF FF FF crc
< 0/4
activate
> A0 21 crc
< 0/4
activate
> 31 21 crc
< 21 01 02 03 ?? ?? ?? ?? crc

# Block 22h.
> A2 22 22 01 02 03 crc
< A/4
> A2 24 00 00 04 00 crc
< A/4
> 31 24 crc
< FF FF 07 00 ?? ?? ?? ?? crc
> A2 22 FF FF FF FF crc
< 0/4
activate
> A0 22 crc
< 0/4
activate
> 31 22 crc
< 22 01 02 03 ?? ?? ?? ?? crc

# Block 23h.
> A2 23 23 01 02 03 crc
< A/4
> A2 24 00 00 08 00 crc
< A/4
> 31 24 crc
< FF FF 0F 00 ?? ?? ?? ?? crc
> A2 23 FF FF FF FF crc
< 0/4
activate
> A0 23 crc
< 0/4
activate
> 31 23 crc
< 23 01 02 03 ?? ?? ?? ?? crc

# No write clears a lock bit.
> A2 24 00 00 00 00 crc
< A/4
field off
field on
activate
> 31 24 crc
< FF FF 0F 00 ?? ?? ?? ?? crc
