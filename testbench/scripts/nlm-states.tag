# Ready, quiet and selected, in each address mode.
tag nlm0011 uid E0 05 B9 01 02 03 04 05

# Ready.
> 02 20 11 crc
< 00 AA AA AA 02 crc
> 22 20 05 04 03 02 01 B9 05 E0 11 crc
< 00 AA AA AA 02 crc
> 12 20 11 crc
< none
> 26 01 00 crc
< 00 00 05 04 03 02 01 B9 05 E0 crc

# Stay quiet and Select must be addressed to this tag, and have no parameters.
> 02 02 crc
< none
> 02 25 crc
< none
> 22 02 04 04 03 02 01 B9 05 E0 crc
< none
> 22 25 04 04 03 02 01 B9 05 E0 crc
< none
> 22 02 05 04 03 02 01 B9 05 E0 00 crc
< none
> 22 25 05 04 03 02 01 B9 05 E0 00 crc
< none
> 02 20 11 crc
< 00 AA AA AA 02 crc
> 22 20 05 04 03 02 01 B9 05 E0 11 crc
< 00 AA AA AA 02 crc
> 12 20 11 crc
< none
> 26 01 00 crc
< 00 00 05 04 03 02 01 B9 05 E0 crc

# Quiet.
> 22 02 05 04 03 02 01 B9 05 E0 crc
< none
> 02 20 11 crc
< none
> 22 20 05 04 03 02 01 B9 05 E0 11 crc
< 00 AA AA AA 02 crc
> 12 20 11 crc
< none
> 26 01 00 crc
< none
> 12 26 crc
< none
> 22 25 04 04 03 02 01 B9 05 E0 crc
< none
> 02 20 11 crc
< none
> 22 20 05 04 03 02 01 B9 05 E0 11 crc
< 00 AA AA AA 02 crc
> 12 20 11 crc
< none
> 26 01 00 crc
< none

# From quiet to selected. A second Select is answered too.
> 22 25 05 04 03 02 01 B9 05 E0 crc
< 00 crc
> 22 25 05 04 03 02 01 B9 05 E0 crc
< 00 crc
> 02 20 11 crc
< 00 AA AA AA 02 crc
> 22 20 05 04 03 02 01 B9 05 E0 11 crc
< 00 AA AA AA 02 crc
> 12 20 11 crc
< 00 AA AA AA 02 crc
> 26 01 00 crc
< 00 00 05 04 03 02 01 B9 05 E0 crc

# None of these deselects it.
> 12 02 crc
< none
> 12 25 crc
< none
> 22 25 04 04 03 02 01 B9 05 E0 00 crc
< none
> 32 25 04 04 03 02 01 B9 05 E0 crc
< none
> 22 02 04 04 03 02 01 B9 05 E0 crc
< none
> 32 20 05 04 03 02 01 B9 05 E0 11 crc
< none
> 12 26 00 crc
< none
> 22 25 04 04 03 02 01 B9 05 E0 00 00
< none
> 02 20 11 crc
< 00 AA AA AA 02 crc
> 22 20 05 04 03 02 01 B9 05 E0 11 crc
< 00 AA AA AA 02 crc
> 12 20 11 crc
< 00 AA AA AA 02 crc
> 26 01 00 crc
< 00 00 05 04 03 02 01 B9 05 E0 crc

# Selecting another tag does.
> 22 25 04 04 03 02 01 B9 05 E0 crc
< none
> 02 20 11 crc
< 00 AA AA AA 02 crc
> 22 20 05 04 03 02 01 B9 05 E0 11 crc
< 00 AA AA AA 02 crc
> 12 20 11 crc
< none
> 26 01 00 crc
< 00 00 05 04 03 02 01 B9 05 E0 crc

# From selected to quiet, and back to ready.
> 22 25 05 04 03 02 01 B9 05 E0 crc
< 00 crc
> 22 02 05 04 03 02 01 B9 05 E0 crc
< none
> 02 20 11 crc
< none
> 22 20 05 04 03 02 01 B9 05 E0 11 crc
< 00 AA AA AA 02 crc
> 12 20 11 crc
< none
> 26 01 00 crc
< none
> 22 26 05 04 03 02 01 B9 05 E0 crc
< 00 crc
> 02 20 11 crc
< 00 AA AA AA 02 crc
> 22 20 05 04 03 02 01 B9 05 E0 11 crc
< 00 AA AA AA 02 crc
> 12 20 11 crc
< none
> 26 01 00 crc
< 00 00 05 04 03 02 01 B9 05 E0 crc

# Reset to ready is silent in ready, and needs the select flag in selected.
> 02 26 crc
< none
> 22 26 05 04 03 02 01 B9 05 E0 crc
< none
> 22 25 05 04 03 02 01 B9 05 E0 crc
< 00 crc
> 02 26 crc
< none
> 22 26 05 04 03 02 01 B9 05 E0 crc
< none
> 02 20 11 crc
< 00 AA AA AA 02 crc
> 22 20 05 04 03 02 01 B9 05 E0 11 crc
< 00 AA AA AA 02 crc
> 12 20 11 crc
< 00 AA AA AA 02 crc
> 26 01 00 crc
< 00 00 05 04 03 02 01 B9 05 E0 crc
> 12 26 crc
< 00 crc
> 02 20 11 crc
< 00 AA AA AA 02 crc
> 22 20 05 04 03 02 01 B9 05 E0 11 crc
< 00 AA AA AA 02 crc
> 12 20 11 crc
< none
> 26 01 00 crc
< 00 00 05 04 03 02 01 B9 05 E0 crc

# Stay quiet answers under the option flag, even when quiet. An unaddressed Reset to ready ends it.
> 62 02 05 04 03 02 01 B9 05 E0 crc
< 00 crc
> 62 02 05 04 03 02 01 B9 05 E0 crc
< 00 crc
> 42 02 crc
< none
> 02 20 11 crc
< none
> 22 20 05 04 03 02 01 B9 05 E0 11 crc
< 00 AA AA AA 02 crc
> 12 20 11 crc
< none
> 26 01 00 crc
< none
> 02 26 crc
< 00 crc
> 02 20 11 crc
< 00 AA AA AA 02 crc
> 22 20 05 04 03 02 01 B9 05 E0 11 crc
< 00 AA AA AA 02 crc
> 12 20 11 crc
< none
> 26 01 00 crc
< 00 00 05 04 03 02 01 B9 05 E0 crc

# Losing the field returns it to ready.
> 22 02 05 04 03 02 01 B9 05 E0 crc
< none
field off
field on
> 26 01 00 crc
< 00 00 05 04 03 02 01 B9 05 E0 crc
> 22 25 05 04 03 02 01 B9 05 E0 crc
< 00 crc
field off
field on
> 02 20 11 crc
< 00 AA AA AA 02 crc
> 22 20 05 04 03 02 01 B9 05 E0 11 crc
< 00 AA AA AA 02 crc
> 12 20 11 crc
< none
> 26 01 00 crc
< 00 00 05 04 03 02 01 B9 05 E0 crc
