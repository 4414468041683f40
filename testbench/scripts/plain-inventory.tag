# Inventory: masks, slots and the AFI.
tag iso15693 uid E0 04 01 A7 C6 35 9B 52

# Each mask matches, and fails once its highest bit is flipped.
> 26 01 01 00 crc
< 00 00 52 9B 35 C6 A7 01 04 E0 crc
> 26 01 01 01 crc
< none
> 26 01 02 02 crc
< 00 00 52 9B 35 C6 A7 01 04 E0 crc
> 26 01 02 00 crc
< none
> 26 01 03 02 crc
< 00 00 52 9B 35 C6 A7 01 04 E0 crc
> 26 01 03 06 crc
< none
> 26 01 04 02 crc
< 00 00 52 9B 35 C6 A7 01 04 E0 crc
> 26 01 04 0A crc
< none
> 26 01 05 12 crc
< 00 00 52 9B 35 C6 A7 01 04 E0 crc
> 26 01 05 02 crc
< none
> 26 01 06 12 crc
< 00 00 52 9B 35 C6 A7 01 04 E0 crc
> 26 01 06 32 crc
< none
> 26 01 07 52 crc
< 00 00 52 9B 35 C6 A7 01 04 E0 crc
> 26 01 07 12 crc
< none
> 26 01 08 52 crc
< 00 00 52 9B 35 C6 A7 01 04 E0 crc
> 26 01 08 D2 crc
< none
> 26 01 09 52 01 crc
< 00 00 52 9B 35 C6 A7 01 04 E0 crc
> 26 01 09 52 00 crc
< none
> 26 01 0A 52 03 crc
< 00 00 52 9B 35 C6 A7 01 04 E0 crc
> 26 01 0A 52 01 crc
< none
> 26 01 0B 52 03 crc
< 00 00 52 9B 35 C6 A7 01 04 E0 crc
> 26 01 0B 52 07 crc
< none
> 26 01 0C 52 0B crc
< 00 00 52 9B 35 C6 A7 01 04 E0 crc
> 26 01 0C 52 03 crc
< none
> 26 01 0D 52 1B crc
< 00 00 52 9B 35 C6 A7 01 04 E0 crc
> 26 01 0D 52 0B crc
< none
> 26 01 0E 52 1B crc
< 00 00 52 9B 35 C6 A7 01 04 E0 crc
> 26 01 0E 52 3B crc
< none
> 26 01 0F 52 1B crc
< 00 00 52 9B 35 C6 A7 01 04 E0 crc
> 26 01 0F 52 5B crc
< none
> 26 01 10 52 9B crc
< 00 00 52 9B 35 C6 A7 01 04 E0 crc
> 26 01 10 52 1B crc
< none
> 26 01 11 52 9B 01 crc
< 00 00 52 9B 35 C6 A7 01 04 E0 crc
> 26 01 11 52 9B 00 crc
< none
> 26 01 12 52 9B 01 crc
< 00 00 52 9B 35 C6 A7 01 04 E0 crc
> 26 01 12 52 9B 03 crc
< none
> 26 01 13 52 9B 05 crc
< 00 00 52 9B 35 C6 A7 01 04 E0 crc
> 26 01 13 52 9B 01 crc
< none
> 26 01 14 52 9B 05 crc
< 00 00 52 9B 35 C6 A7 01 04 E0 crc
> 26 01 14 52 9B 0D crc
< none
> 26 01 15 52 9B 15 crc
< 00 00 52 9B 35 C6 A7 01 04 E0 crc
> 26 01 15 52 9B 05 crc
< none
> 26 01 16 52 9B 35 crc
< 00 00 52 9B 35 C6 A7 01 04 E0 crc
> 26 01 16 52 9B 15 crc
< none
> 26 01 17 52 9B 35 crc
< 00 00 52 9B 35 C6 A7 01 04 E0 crc
> 26 01 17 52 9B 75 crc
< none
> 26 01 18 52 9B 35 crc
< 00 00 52 9B 35 C6 A7 01 04 E0 crc
> 26 01 18 52 9B B5 crc
< none
> 26 01 19 52 9B 35 00 crc
< 00 00 52 9B 35 C6 A7 01 04 E0 crc
> 26 01 19 52 9B 35 01 crc
< none
> 26 01 1A 52 9B 35 02 crc
< 00 00 52 9B 35 C6 A7 01 04 E0 crc
> 26 01 1A 52 9B 35 00 crc
< none
> 26 01 1B 52 9B 35 06 crc
< 00 00 52 9B 35 C6 A7 01 04 E0 crc
> 26 01 1B 52 9B 35 02 crc
< none
> 26 01 1C 52 9B 35 06 crc
< 00 00 52 9B 35 C6 A7 01 04 E0 crc
> 26 01 1C 52 9B 35 0E crc
< none
> 26 01 1D 52 9B 35 06 crc
< 00 00 52 9B 35 C6 A7 01 04 E0 crc
> 26 01 1D 52 9B 35 16 crc
< none
> 26 01 1E 52 9B 35 06 crc
< 00 00 52 9B 35 C6 A7 01 04 E0 crc
> 26 01 1E 52 9B 35 26 crc
< none
> 26 01 1F 52 9B 35 46 crc
< 00 00 52 9B 35 C6 A7 01 04 E0 crc
> 26 01 1F 52 9B 35 06 crc
< none
> 26 01 20 52 9B 35 C6 crc
< 00 00 52 9B 35 C6 A7 01 04 E0 crc
> 26 01 20 52 9B 35 46 crc
< none
> 26 01 21 52 9B 35 C6 01 crc
< 00 00 52 9B 35 C6 A7 01 04 E0 crc
> 26 01 21 52 9B 35 C6 00 crc
< none
> 26 01 22 52 9B 35 C6 03 crc
< 00 00 52 9B 35 C6 A7 01 04 E0 crc
> 26 01 22 52 9B 35 C6 01 crc
< none
> 26 01 23 52 9B 35 C6 07 crc
< 00 00 52 9B 35 C6 A7 01 04 E0 crc
> 26 01 23 52 9B 35 C6 03 crc
< none
> 26 01 24 52 9B 35 C6 07 crc
< 00 00 52 9B 35 C6 A7 01 04 E0 crc
> 26 01 24 52 9B 35 C6 0F crc
< none
> 26 01 25 52 9B 35 C6 07 crc
< 00 00 52 9B 35 C6 A7 01 04 E0 crc
> 26 01 25 52 9B 35 C6 17 crc
< none
> 26 01 26 52 9B 35 C6 27 crc
< 00 00 52 9B 35 C6 A7 01 04 E0 crc
> 26 01 26 52 9B 35 C6 07 crc
< none
> 26 01 27 52 9B 35 C6 27 crc
< 00 00 52 9B 35 C6 A7 01 04 E0 crc
> 26 01 27 52 9B 35 C6 67 crc
< none
> 26 01 28 52 9B 35 C6 A7 crc
< 00 00 52 9B 35 C6 A7 01 04 E0 crc
> 26 01 28 52 9B 35 C6 27 crc
< none
> 26 01 29 52 9B 35 C6 A7 01 crc
< 00 00 52 9B 35 C6 A7 01 04 E0 crc
> 26 01 29 52 9B 35 C6 A7 00 crc
< none
> 26 01 2A 52 9B 35 C6 A7 01 crc
< 00 00 52 9B 35 C6 A7 01 04 E0 crc
> 26 01 2A 52 9B 35 C6 A7 03 crc
< none
> 26 01 2B 52 9B 35 C6 A7 01 crc
< 00 00 52 9B 35 C6 A7 01 04 E0 crc
> 26 01 2B 52 9B 35 C6 A7 05 crc
< none
> 26 01 2C 52 9B 35 C6 A7 01 crc
< 00 00 52 9B 35 C6 A7 01 04 E0 crc
> 26 01 2C 52 9B 35 C6 A7 09 crc
< none
> 26 01 2D 52 9B 35 C6 A7 01 crc
< 00 00 52 9B 35 C6 A7 01 04 E0 crc
> 26 01 2D 52 9B 35 C6 A7 11 crc
< none
> 26 01 2E 52 9B 35 C6 A7 01 crc
< 00 00 52 9B 35 C6 A7 01 04 E0 crc
> 26 01 2E 52 9B 35 C6 A7 21 crc
< none
> 26 01 2F 52 9B 35 C6 A7 01 crc
< 00 00 52 9B 35 C6 A7 01 04 E0 crc
> 26 01 2F 52 9B 35 C6 A7 41 crc
< none
> 26 01 30 52 9B 35 C6 A7 01 crc
< 00 00 52 9B 35 C6 A7 01 04 E0 crc
> 26 01 30 52 9B 35 C6 A7 81 crc
< none
> 26 01 31 52 9B 35 C6 A7 01 00 crc
< 00 00 52 9B 35 C6 A7 01 04 E0 crc
> 26 01 31 52 9B 35 C6 A7 01 01 crc
< none
> 26 01 32 52 9B 35 C6 A7 01 00 crc
< 00 00 52 9B 35 C6 A7 01 04 E0 crc
> 26 01 32 52 9B 35 C6 A7 01 02 crc
< none
> 26 01 33 52 9B 35 C6 A7 01 04 crc
< 00 00 52 9B 35 C6 A7 01 04 E0 crc
> 26 01 33 52 9B 35 C6 A7 01 00 crc
< none
> 26 01 34 52 9B 35 C6 A7 01 04 crc
< 00 00 52 9B 35 C6 A7 01 04 E0 crc
> 26 01 34 52 9B 35 C6 A7 01 0C crc
< none
> 26 01 35 52 9B 35 C6 A7 01 04 crc
< 00 00 52 9B 35 C6 A7 01 04 E0 crc
> 26 01 35 52 9B 35 C6 A7 01 14 crc
< none
> 26 01 36 52 9B 35 C6 A7 01 04 crc
< 00 00 52 9B 35 C6 A7 01 04 E0 crc
> 26 01 36 52 9B 35 C6 A7 01 24 crc
< none
> 26 01 37 52 9B 35 C6 A7 01 04 crc
< 00 00 52 9B 35 C6 A7 01 04 E0 crc
> 26 01 37 52 9B 35 C6 A7 01 44 crc
< none
> 26 01 38 52 9B 35 C6 A7 01 04 crc
< 00 00 52 9B 35 C6 A7 01 04 E0 crc
> 26 01 38 52 9B 35 C6 A7 01 84 crc
< none
> 26 01 39 52 9B 35 C6 A7 01 04 00 crc
< 00 00 52 9B 35 C6 A7 01 04 E0 crc
> 26 01 39 52 9B 35 C6 A7 01 04 01 crc
< none
> 26 01 3A 52 9B 35 C6 A7 01 04 00 crc
< 00 00 52 9B 35 C6 A7 01 04 E0 crc
> 26 01 3A 52 9B 35 C6 A7 01 04 02 crc
< none
> 26 01 3B 52 9B 35 C6 A7 01 04 00 crc
< 00 00 52 9B 35 C6 A7 01 04 E0 crc
> 26 01 3B 52 9B 35 C6 A7 01 04 04 crc
< none
> 26 01 3C 52 9B 35 C6 A7 01 04 00 crc
< 00 00 52 9B 35 C6 A7 01 04 E0 crc
> 26 01 3C 52 9B 35 C6 A7 01 04 08 crc
< none
> 26 01 3D 52 9B 35 C6 A7 01 04 00 crc
< 00 00 52 9B 35 C6 A7 01 04 E0 crc
> 26 01 3D 52 9B 35 C6 A7 01 04 10 crc
< none
> 26 01 3E 52 9B 35 C6 A7 01 04 20 crc
< 00 00 52 9B 35 C6 A7 01 04 E0 crc
> 26 01 3E 52 9B 35 C6 A7 01 04 00 crc
< none
> 26 01 3F 52 9B 35 C6 A7 01 04 60 crc
< 00 00 52 9B 35 C6 A7 01 04 E0 crc
> 26 01 3F 52 9B 35 C6 A7 01 04 20 crc
< none
> 26 01 40 52 9B 35 C6 A7 01 04 E0 crc
< 00 00 52 9B 35 C6 A7 01 04 E0 crc
> 26 01 40 52 9B 35 C6 A7 01 04 60 crc
< none
> 26 01 40 53 9B 35 C6 A7 01 04 E0 crc
< none

# Padding bits are ignored.
> 26 01 04 A2 crc
< 00 00 52 9B 35 C6 A7 01 04 E0 crc

# A mask that is too long, or in the wrong number of bytes.
> 26 01 crc
< none
> 26 01 00 00 crc
< none
> 26 01 08 crc
< none
> 26 01 08 52 9B crc
< none
> 26 01 09 52 crc
< none
> 26 01 41 52 9B 35 C6 A7 01 04 E0 00 crc
< none
> 26 01 FF 52 9B 35 C6 A7 01 04 E0 crc
< none
> 36 01 00 crc
< none
> 06 01 3D 52 9B 35 C6 A7 01 04 00 crc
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
< 00 00 52 9B 35 C6 A7 01 04 E0 crc
> eof
< none
> 06 01 04 02 crc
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
< 00 00 52 9B 35 C6 A7 01 04 E0 crc
> eof
< none
> 06 01 05 12 crc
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
< 00 00 52 9B 35 C6 A7 01 04 E0 crc
> eof
< none
> 06 01 06 12 crc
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
< 00 00 52 9B 35 C6 A7 01 04 E0 crc
> eof
< none
> 06 01 07 52 crc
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
< 00 00 52 9B 35 C6 A7 01 04 E0 crc
> eof
< none
> 06 01 0D 52 1B crc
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
< 00 00 52 9B 35 C6 A7 01 04 E0 crc
> eof
< none
> 06 01 1E 52 9B 35 06 crc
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
< 00 00 52 9B 35 C6 A7 01 04 E0 crc
> eof
< none
> 06 01 30 52 9B 35 C6 A7 01 crc
< none
> eof
< none
> eof
< none
> eof
< none
> eof
< 00 00 52 9B 35 C6 A7 01 04 E0 crc
> eof
< none
> 06 01 3B 52 9B 35 C6 A7 01 04 00 crc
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
< 00 00 52 9B 35 C6 A7 01 04 E0 crc
> eof
< none
> 06 01 3C 52 9B 35 C6 A7 01 04 00 crc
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
< 00 00 52 9B 35 C6 A7 01 04 E0 crc
> eof
< none

# There is no second round.
> 06 01 00 crc
< none
> eof
< none
> eof
< 00 00 52 9B 35 C6 A7 01 04 E0 crc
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
< 00 00 52 9B 35 C6 A7 01 04 E0 crc

# Any other frame ends the inventory, and so does losing the field.
> 06 01 00 crc
< none
> 02 20 00 00 00
< none
> eof
< none
> eof
< none
> 06 01 00 crc
< none
> 22 25 53 9B 35 C6 A7 01 04 E0 crc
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

# AFI 00h, the tag's family and its own AFI match.
> 36 01 00 00 crc
< 00 00 52 9B 35 C6 A7 01 04 E0 crc
> 36 01 30 00 crc
< none
> 02 27 35 crc
< 00 crc
> 36 01 00 00 crc
< 00 00 52 9B 35 C6 A7 01 04 E0 crc
> 36 01 30 00 crc
< 00 00 52 9B 35 C6 A7 01 04 E0 crc
> 36 01 35 00 crc
< 00 00 52 9B 35 C6 A7 01 04 E0 crc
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
> 36 01 35 0C 52 0B crc
< 00 00 52 9B 35 C6 A7 01 04 E0 crc
> 36 01 35 0C AD 04 crc
< none
> 16 01 30 00 crc
< none
> eof
< none
> eof
< 00 00 52 9B 35 C6 A7 01 04 E0 crc
> 02 27 05 crc
< 00 crc
> 36 01 05 00 crc
< 00 00 52 9B 35 C6 A7 01 04 E0 crc
> 36 01 50 00 crc
< none
