# Faulty and unknown requests, ignored flags, and every coding and modulation.
tag iso15693 uid E0 04 01 A7 C6 35 9B 52

# A wrong CRC, and frames that are too short.
> 02 20 00 00 00
< none
> 02
< none
> 02 20
< none
> 00 00
< none
> eof
< none
> 02 crc
< none
> 02 A0 crc
< none
> 22 20 52 9B 35 C6 A7 01 04 crc
< none
> 22 A0 04 52 9B 35 C6 A7 01 04 crc
< none

# The inventory flag belongs to command 01h, and to no other.
> 26 20 00 crc
< none
> 06 20 00 crc
< none
> 02 01 00 crc
< none
> 22 01 52 9B 35 C6 A7 01 04 E0 00 crc
< none

# Every byte of the address counts.
> 22 20 53 9B 35 C6 A7 01 04 E0 00 crc
< none
> 22 20 52 1B 35 C6 A7 01 04 E0 00 crc
< none
> 22 20 52 9B B5 C6 A7 01 04 E0 00 crc
< none
> 22 20 52 9B 35 46 A7 01 04 E0 00 crc
< none
> 22 20 52 9B 35 C6 27 01 04 E0 00 crc
< none
> 22 20 52 9B 35 C6 A7 81 04 E0 00 crc
< none
> 22 20 52 9B 35 C6 A7 01 84 E0 00 crc
< none
> 22 20 52 9B 35 C6 A7 01 04 60 00 crc
< none

# Each command with a parameter too many, and one too few.
> 02 20 00 00 crc
< none
> 02 20 crc
< none
> 02 21 00 00 00 00 00 00 crc
< none
> 02 21 00 00 00 00 crc
< none
> 02 22 00 00 crc
< none
> 02 22 crc
< none
> 02 23 00 00 00 crc
< none
> 02 23 00 crc
< none
> 02 24 00 00 00 00 00 00 00 crc
< none
> 02 24 00 00 00 00 00 crc
< none
> 02 26 00 crc
< none
> 02 27 00 00 crc
< none
> 02 27 crc
< none
> 02 28 00 crc
< none
> 02 29 00 00 crc
< none
> 02 29 crc
< none
> 02 2A 00 crc
< none
> 02 2B 00 crc
< none
> 02 2C 00 00 00 crc
< none
> 02 2C 00 crc
< none

# A frame far longer than any command.
> 02 20 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 crc
< none

# Commands that the chip lacks, and another maker's code.
> 02 03 crc
< none
> 22 00 52 9B 35 C6 A7 01 04 E0 crc
< 01 01 crc
> 22 03 52 9B 35 C6 A7 01 04 E0 crc
< 01 01 crc
> 22 1F 52 9B 35 C6 A7 01 04 E0 crc
< 01 01 crc
> 22 2D 52 9B 35 C6 A7 01 04 E0 crc
< 01 01 crc
> 22 9F 52 9B 35 C6 A7 01 04 E0 crc
< 01 01 crc
> 22 A0 04 52 9B 35 C6 A7 01 04 E0 crc
< 01 01 crc
> 22 DF 04 52 9B 35 C6 A7 01 04 E0 crc
< 01 01 crc
> 22 E0 52 9B 35 C6 A7 01 04 E0 crc
< 01 01 crc
> 22 FF 52 9B 35 C6 A7 01 04 E0 crc
< 01 01 crc
> 22 03 52 9B 35 C6 A7 01 04 E0 01 02 03 crc
< 01 01 crc
> 22 A0 07 52 9B 35 C6 A7 01 04 E0 crc
< none
> 22 25 52 9B 35 C6 A7 01 04 E0 crc
< 00 crc
> 12 03 crc
< 01 01 crc
> 12 A0 07 crc
< none
> 02 03 crc
< none

# The protocol extension and reserved flags are ignored.
> 8A 20 00 crc
< 00 00 00 00 00 crc
> EE 01 00 crc
< 00 00 52 9B 35 C6 A7 01 04 E0 crc

# Both subcarrier modes at both rates, in both codings.
set coding 1of4
> 00 20 00 crc
< 00 00 00 00 00 crc
> 01 20 00 crc
< 00 00 00 00 00 crc
> 02 20 00 crc
< 00 00 00 00 00 crc
> 03 20 00 crc
< 00 00 00 00 00 crc
set coding 1of256
> 00 20 00 crc
< 00 00 00 00 00 crc
> 01 20 00 crc
< 00 00 00 00 00 crc
> 02 20 00 crc
< 00 00 00 00 00 crc
> 03 20 00 crc
< 00 00 00 00 00 crc

# The shortest and the longest pause.
set coding 1of4
set pause 81
> 02 20 00 crc
< 00 00 00 00 00 crc
set pause 128
> 02 20 00 crc
< 00 00 00 00 00 crc
