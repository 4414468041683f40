# Inventory: masks, slots and the AFI.
tag max66140 uid E0 2B 00 30 12 34 56 78

# Each mask matches, and fails once its highest bit is flipped.
> 26 01 01 00 crc
< 00 00 78 56 34 12 30 00 2B E0 crc
> 26 01 01 01 crc
< none
> 26 01 07 78 crc
< 00 00 78 56 34 12 30 00 2B E0 crc
> 26 01 07 38 crc
< none
> 26 01 08 78 crc
< 00 00 78 56 34 12 30 00 2B E0 crc
> 26 01 08 F8 crc
< none
> 26 01 09 78 00 crc
< 00 00 78 56 34 12 30 00 2B E0 crc
> 26 01 09 78 01 crc
< none
> 26 01 21 78 56 34 12 00 crc
< 00 00 78 56 34 12 30 00 2B E0 crc
> 26 01 21 78 56 34 12 01 crc
< none
> 26 01 3F 78 56 34 12 30 00 2B 60 crc
< 00 00 78 56 34 12 30 00 2B E0 crc
> 26 01 3F 78 56 34 12 30 00 2B 20 crc
< none
> 26 01 40 78 56 34 12 30 00 2B E0 crc
< 00 00 78 56 34 12 30 00 2B E0 crc
> 26 01 40 78 56 34 12 30 00 2B 60 crc
< none
> 26 01 40 79 56 34 12 30 00 2B E0 crc
< none

# Padding bits are ignored.
> 26 01 04 88 crc
< 00 00 78 56 34 12 30 00 2B E0 crc

# A mask that is too long, or in the wrong number of bytes.
> 26 01 crc
< none
> 26 01 00 00 crc
< none
> 26 01 08 crc
< none
> 26 01 08 78 56 crc
< none
> 26 01 09 78 crc
< none
> 26 01 41 78 56 34 12 30 00 2B E0 00 crc
< none
> 26 01 FF 78 56 34 12 30 00 2B E0 crc
< none
> 36 01 00 crc
< none
> 06 01 3D 78 56 34 12 30 00 2B 00 crc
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
< none
> eof
< none
> eof
< none
> eof
< 00 00 78 56 34 12 30 00 2B E0 crc
> eof
< none
> 06 01 06 38 crc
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
< 00 00 78 56 34 12 30 00 2B E0 crc
> eof
< none
> 06 01 3C 78 56 34 12 30 00 2B 00 crc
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
< 00 00 78 56 34 12 30 00 2B E0 crc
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
< none
> eof
< none
> eof
< none
> eof
< 00 00 78 56 34 12 30 00 2B E0 crc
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
< none
> eof
< none
> eof
< none
> eof
< 00 00 78 56 34 12 30 00 2B E0 crc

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
> eof
< none
> eof
< none
> eof
< none
> 06 01 00 crc
< none
> 22 25 79 56 34 12 30 00 2B E0 crc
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
> eof
< none
> eof
< none
> eof
< none

# AFI 00h, the tag's family and its own AFI match.
> 36 01 00 00 crc
< 00 00 78 56 34 12 30 00 2B E0 crc
> 36 01 30 00 crc
< none
> 02 27 35 crc
< 00 crc
> 36 01 00 00 crc
< 00 00 78 56 34 12 30 00 2B E0 crc
> 36 01 30 00 crc
< 00 00 78 56 34 12 30 00 2B E0 crc
> 36 01 35 00 crc
< 00 00 78 56 34 12 30 00 2B E0 crc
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
> 36 01 35 0C 78 06 crc
< 00 00 78 56 34 12 30 00 2B E0 crc
> 36 01 35 0C 87 09 crc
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
< none
> eof
< none
> eof
< none
> eof
< 00 00 78 56 34 12 30 00 2B E0 crc
> 02 27 05 crc
< 00 crc
> 36 01 05 00 crc
< 00 00 78 56 34 12 30 00 2B E0 crc
> 36 01 50 00 crc
< none
