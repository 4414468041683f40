# Ready, quiet and selected, in each address mode.
tag iso15693 uid E0 04 01 A7 C6 35 9B 52

# Ready.
> 02 20 00 crc
< 00 00 00 00 00 crc
> 22 20 52 9B 35 C6 A7 01 04 E0 00 crc
< 00 00 00 00 00 crc
> 12 20 00 crc
< none
> 26 01 00 crc
< 00 00 52 9B 35 C6 A7 01 04 E0 crc

# Stay quiet and Select must be addressed to this tag, and have no parameters.
> 02 02 crc
< none
> 02 25 crc
< none
> 22 02 53 9B 35 C6 A7 01 04 E0 crc
< none
> 22 25 53 9B 35 C6 A7 01 04 E0 crc
< none
> 22 02 52 9B 35 C6 A7 01 04 E0 00 crc
< none
> 22 25 52 9B 35 C6 A7 01 04 E0 00 crc
< none
> 02 20 00 crc
< 00 00 00 00 00 crc
> 22 20 52 9B 35 C6 A7 01 04 E0 00 crc
< 00 00 00 00 00 crc
> 12 20 00 crc
< none
> 26 01 00 crc
< 00 00 52 9B 35 C6 A7 01 04 E0 crc

# Quiet.
> 22 02 52 9B 35 C6 A7 01 04 E0 crc
< none
> 02 20 00 crc
< none
> 22 20 52 9B 35 C6 A7 01 04 E0 00 crc
< 00 00 00 00 00 crc
> 12 20 00 crc
< none
> 26 01 00 crc
< none
> 12 26 crc
< none
> 22 25 53 9B 35 C6 A7 01 04 E0 crc
< none
> 02 26 crc
< none
> 02 20 00 crc
< none
> 22 20 52 9B 35 C6 A7 01 04 E0 00 crc
< 00 00 00 00 00 crc
> 12 20 00 crc
< none
> 26 01 00 crc
< none

# From quiet to selected. A second Select is answered too.
> 22 25 52 9B 35 C6 A7 01 04 E0 crc
< 00 crc
> 22 25 52 9B 35 C6 A7 01 04 E0 crc
< 00 crc
> 02 20 00 crc
< 00 00 00 00 00 crc
> 22 20 52 9B 35 C6 A7 01 04 E0 00 crc
< 00 00 00 00 00 crc
> 12 20 00 crc
< 00 00 00 00 00 crc
> 26 01 00 crc
< 00 00 52 9B 35 C6 A7 01 04 E0 crc

# None of these deselects it.
> 12 02 crc
< none
> 12 25 crc
< none
> 22 25 53 9B 35 C6 A7 01 04 E0 00 crc
< none
> 32 25 53 9B 35 C6 A7 01 04 E0 crc
< none
> 22 02 53 9B 35 C6 A7 01 04 E0 crc
< none
> 32 20 52 9B 35 C6 A7 01 04 E0 00 crc
< none
> 12 26 00 crc
< none
> 22 25 53 9B 35 C6 A7 01 04 E0 00 00
< none
> 02 20 00 crc
< 00 00 00 00 00 crc
> 22 20 52 9B 35 C6 A7 01 04 E0 00 crc
< 00 00 00 00 00 crc
> 12 20 00 crc
< 00 00 00 00 00 crc
> 26 01 00 crc
< 00 00 52 9B 35 C6 A7 01 04 E0 crc

# Selecting another tag does.
> 22 25 53 9B 35 C6 A7 01 04 E0 crc
< none
> 02 20 00 crc
< 00 00 00 00 00 crc
> 22 20 52 9B 35 C6 A7 01 04 E0 00 crc
< 00 00 00 00 00 crc
> 12 20 00 crc
< none
> 26 01 00 crc
< 00 00 52 9B 35 C6 A7 01 04 E0 crc

# From selected to quiet, and back to ready.
> 22 25 52 9B 35 C6 A7 01 04 E0 crc
< 00 crc
> 22 02 52 9B 35 C6 A7 01 04 E0 crc
< none
> 02 20 00 crc
< none
> 22 20 52 9B 35 C6 A7 01 04 E0 00 crc
< 00 00 00 00 00 crc
> 12 20 00 crc
< none
> 26 01 00 crc
< none
> 22 26 52 9B 35 C6 A7 01 04 E0 crc
< 00 crc
> 02 20 00 crc
< 00 00 00 00 00 crc
> 22 20 52 9B 35 C6 A7 01 04 E0 00 crc
< 00 00 00 00 00 crc
> 12 20 00 crc
< none
> 26 01 00 crc
< 00 00 52 9B 35 C6 A7 01 04 E0 crc

# Reset to ready works in every address mode.
> 02 26 crc
< 00 crc
> 22 25 52 9B 35 C6 A7 01 04 E0 crc
< 00 crc
> 02 26 crc
< 00 crc
> 12 20 00 crc
< none
> 22 25 52 9B 35 C6 A7 01 04 E0 crc
< 00 crc
> 12 26 crc
< 00 crc
> 12 20 00 crc
< none
> 22 25 52 9B 35 C6 A7 01 04 E0 crc
< 00 crc
> 22 26 52 9B 35 C6 A7 01 04 E0 crc
< 00 crc
> 12 20 00 crc
< none

# The option flag does not make Stay quiet answer.
> 62 02 52 9B 35 C6 A7 01 04 E0 crc
< none
> 26 01 00 crc
< none

# Losing the field returns it to ready.
> 22 02 52 9B 35 C6 A7 01 04 E0 crc
< none
field off
field on
> 26 01 00 crc
< 00 00 52 9B 35 C6 A7 01 04 E0 crc
> 22 25 52 9B 35 C6 A7 01 04 E0 crc
< 00 crc
field off
field on
> 02 20 00 crc
< 00 00 00 00 00 crc
> 22 20 52 9B 35 C6 A7 01 04 E0 00 crc
< 00 00 00 00 00 crc
> 12 20 00 crc
< none
> 26 01 00 crc
< 00 00 52 9B 35 C6 A7 01 04 E0 crc
