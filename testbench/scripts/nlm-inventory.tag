# Inventory: masks, slots and the AFI.
tag nlm0011 uid E0 05 B9 01 02 03 04 05

# Each mask matches, and fails once its highest bit is flipped.
> 26 01 01 01 crc
< 00 00 05 04 03 02 01 B9 05 E0 crc
> 26 01 01 00 crc
< none
> 26 01 07 05 crc
< 00 00 05 04 03 02 01 B9 05 E0 crc
> 26 01 07 45 crc
< none
> 26 01 08 05 crc
< 00 00 05 04 03 02 01 B9 05 E0 crc
> 26 01 08 85 crc
< none
> 26 01 09 05 00 crc
< 00 00 05 04 03 02 01 B9 05 E0 crc
> 26 01 09 05 01 crc
< none
> 26 01 21 05 04 03 02 01 crc
< 00 00 05 04 03 02 01 B9 05 E0 crc
> 26 01 21 05 04 03 02 00 crc
< none
> 26 01 3F 05 04 03 02 01 B9 05 60 crc
< 00 00 05 04 03 02 01 B9 05 E0 crc
> 26 01 3F 05 04 03 02 01 B9 05 20 crc
< none
> 26 01 40 05 04 03 02 01 B9 05 E0 crc
< 00 00 05 04 03 02 01 B9 05 E0 crc
> 26 01 40 05 04 03 02 01 B9 05 60 crc
< none
> 26 01 40 04 04 03 02 01 B9 05 E0 crc
< none

# Padding bits are ignored.
> 26 01 04 F5 crc
< 00 00 05 04 03 02 01 B9 05 E0 crc

# A mask that is too long, or in the wrong number of bytes.
> 26 01 crc
< none
> 26 01 00 00 crc
< none
> 26 01 08 crc
< none
> 26 01 08 05 04 crc
< none
> 26 01 09 05 crc
< none
> 26 01 41 05 04 03 02 01 B9 05 E0 00 crc
< none
> 26 01 FF 05 04 03 02 01 B9 05 E0 crc
< none
> 36 01 00 crc
< none
> 06 01 3D 05 04 03 02 01 B9 05 00 crc
< none
> eof
< none
> eof
< none
> eof
< none
> eof
< none
> eof
< none
> eof
< none
> eof
< none

# With sixteen slots, the four bits above the mask are the slot.
> 06 01 00 crc
< none
> eof
< none
> eof
< none
> eof
< none
> eof
< none
> eof
< 00 00 05 04 03 02 01 B9 05 E0 crc
> eof
< none
> 06 01 06 05 crc
< 00 00 05 04 03 02 01 B9 05 E0 crc
> eof
< none
> 06 01 3C 05 04 03 02 01 B9 05 00 crc
< none
> eof
< none
> eof
< none
> eof
< none
> eof
< none
> eof
< none
> eof
< none
> eof
< none
> eof
< none
> eof
< none
> eof
< none
> eof
< none
> eof
< none
> eof
< none
> eof
< 00 00 05 04 03 02 01 B9 05 E0 crc
> eof
< none

# There is no second round.
> 06 01 00 crc
< none
> eof
< none
> eof
< none
> eof
< none
> eof
< none
> eof
< 00 00 05 04 03 02 01 B9 05 E0 crc
> eof
< none
> eof
< none
> eof
< none
> eof
< none
> eof
< none
> eof
< none
> eof
< none
> eof
< none
> eof
< none
> eof
< none
> eof
< none
> eof
< none
> eof
< none
> eof
< none
> eof
< none
> eof
< none

# A slot is answered in the modulation that the request asked for.
> 05 01 00 crc
< none
> eof
< none
> eof
< none
> eof
< none
> eof
< none
> eof
< 00 00 05 04 03 02 01 B9 05 E0 crc

# Any other frame ends the inventory, and so does losing the field.
> 06 01 00 crc
< none
> 02 20 00 00 00
< none
> eof
< none
> eof
< none
> eof
< none
> eof
< none
> eof
< none
> 06 01 00 crc
< none
> 22 25 04 04 03 02 01 B9 05 E0 crc
< none
> eof
< none
> eof
< none
> eof
< none
> eof
< none
> eof
< none
> 06 01 00 crc
< none
field off
field on
> eof
< none
> eof
< none
> eof
< none
> eof
< none
> eof
< none

# AFI 00h, the tag's family and its own AFI match.
> 36 01 00 00 crc
< 00 00 05 04 03 02 01 B9 05 E0 crc
> 36 01 30 00 crc
< none
> 02 27 35 crc
< 00 crc
> 36 01 00 00 crc
< 00 00 05 04 03 02 01 B9 05 E0 crc
> 36 01 30 00 crc
< 00 00 05 04 03 02 01 B9 05 E0 crc
> 36 01 35 00 crc
< 00 00 05 04 03 02 01 B9 05 E0 crc
> 36 01 05 00 crc
< none
> 36 01 36 00 crc
< none
> 36 01 45 00 crc
< none
> 36 01 40 00 crc
< none
> 36 01 B5 00 crc
< none
> 36 01 35 0C 05 04 crc
< 00 00 05 04 03 02 01 B9 05 E0 crc
> 36 01 35 0C FA 0B crc
< none
> 16 01 30 00 crc
< none
> eof
< none
> eof
< none
> eof
< none
> eof
< none
> eof
< 00 00 05 04 03 02 01 B9 05 E0 crc
> 02 27 05 crc
< 00 crc
> 36 01 05 00 crc
< 00 00 05 04 03 02 01 B9 05 E0 crc
> 36 01 50 00 crc
< none
