# Faulty and unknown requests, ignored flags, and every coding and modulation.
tag nlm0011 uid E0 05 B9 01 02 03 04 05

# A wrong CRC, and frames that are too short.
> 02 20 11 00 00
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
> 22 20 05 04 03 02 01 B9 05 crc
< none
> 22 A0 05 05 04 03 02 01 B9 05 crc
< none

# The inventory flag belongs to command 01h, and to no other.
> 26 20 11 crc
< none
> 06 20 11 crc
< none
> 02 01 00 crc
< none
> 22 01 05 04 03 02 01 B9 05 E0 00 crc
< none

# Every byte of the address counts.
> 22 20 04 04 03 02 01 B9 05 E0 11 crc
< none
> 22 20 05 84 03 02 01 B9 05 E0 11 crc
< none
> 22 20 05 04 83 02 01 B9 05 E0 11 crc
< none
> 22 20 05 04 03 82 01 B9 05 E0 11 crc
< none
> 22 20 05 04 03 02 81 B9 05 E0 11 crc
< none
> 22 20 05 04 03 02 01 39 05 E0 11 crc
< none
> 22 20 05 04 03 02 01 B9 85 E0 11 crc
< none
> 22 20 05 04 03 02 01 B9 05 60 11 crc
< none

# Each command with a parameter too many, and one too few.
> 02 20 11 00 crc
< none
> 02 20 crc
< none
> 02 21 11 FF FF FF FF 00 crc
< none
> 02 21 11 FF FF FF crc
< none
> 02 23 11 00 00 crc
< none
> 02 23 11 crc
< none
> 02 27 00 00 crc
< none
> 02 27 crc
< none
> 02 28 00 crc
< none
> 02 A0 05 90 11 00 00 FF 00 crc
< none
> 02 A0 05 90 11 00 00 crc
< none

# A frame far longer than any command.
> 02 20 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 crc
< none

# Commands that the chip lacks, and another maker's code.
> 02 22 crc
< none
> 22 03 05 04 03 02 01 B9 05 E0 crc
< 01 01 crc
> 22 22 05 04 03 02 01 B9 05 E0 crc
< 01 01 crc
> 22 24 05 04 03 02 01 B9 05 E0 crc
< 01 01 crc
> 22 29 05 04 03 02 01 B9 05 E0 crc
< 01 01 crc
> 22 2A 05 04 03 02 01 B9 05 E0 crc
< 01 01 crc
> 22 2B 05 04 03 02 01 B9 05 E0 crc
< 01 01 crc
> 22 2C 05 04 03 02 01 B9 05 E0 crc
< 01 01 crc
> 22 A1 05 05 04 03 02 01 B9 05 E0 crc
< 01 01 crc
> 22 DF 05 05 04 03 02 01 B9 05 E0 crc
< 01 01 crc
> 22 E0 05 04 03 02 01 B9 05 E0 crc
< 01 01 crc
> 22 22 05 04 03 02 01 B9 05 E0 01 02 03 crc
< 01 01 crc
> 22 A0 07 05 04 03 02 01 B9 05 E0 crc
< none
> 22 25 05 04 03 02 01 B9 05 E0 crc
< 00 crc
> 12 22 crc
< 01 01 crc
> 12 A0 07 crc
< none
> 02 22 crc
< none

# The protocol extension and reserved flags are ignored.
> 8A 20 11 crc
< 00 AA AA AA 02 crc
> EE 01 00 crc
< 00 00 05 04 03 02 01 B9 05 E0 crc

# Both subcarrier modes at both rates, in both codings.
set coding 1of4
> 00 20 11 crc
< 00 AA AA AA 02 crc
> 01 20 11 crc
< 00 AA AA AA 02 crc
> 02 20 11 crc
< 00 AA AA AA 02 crc
> 03 20 11 crc
< 00 AA AA AA 02 crc
set coding 1of256
> 00 20 11 crc
< 00 AA AA AA 02 crc
> 01 20 11 crc
< 00 AA AA AA 02 crc
> 02 20 11 crc
< 00 AA AA AA 02 crc
> 03 20 11 crc
< 00 AA AA AA 02 crc

# The shortest and the longest pause.
set coding 1of4
set pause 81
> 02 20 11 crc
< 00 AA AA AA 02 crc
set pause 128
> 02 20 11 crc
< 00 AA AA AA 02 crc
