# Faulty and unknown requests, ignored flags, and every coding and modulation.
tag max66140 uid E0 2B 00 30 12 34 56 78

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
> 22 20 78 56 34 12 30 00 2B crc
< none
> 22 A0 2B 78 56 34 12 30 00 2B crc
< none

# The inventory flag belongs to command 01h, and to no other.
> 26 20 00 crc
< none
> 06 20 00 crc
< none
> 02 01 00 crc
< none
> 22 01 78 56 34 12 30 00 2B E0 00 crc
< none

# Every byte of the address counts.
> 22 20 79 56 34 12 30 00 2B E0 00 crc
< none
> 22 20 78 D6 34 12 30 00 2B E0 00 crc
< none
> 22 20 78 56 B4 12 30 00 2B E0 00 crc
< none
> 22 20 78 56 34 92 30 00 2B E0 00 crc
< none
> 22 20 78 56 34 12 B0 00 2B E0 00 crc
< none
> 22 20 78 56 34 12 30 80 2B E0 00 crc
< none
> 22 20 78 56 34 12 30 00 AB E0 00 crc
< none
> 22 20 78 56 34 12 30 00 2B 60 00 crc
< none

# Each command with a parameter too many, and one too few.
> 02 20 00 00 crc
< none
> 02 20 crc
< none
> 02 23 00 00 00 crc
< none
> 02 23 00 crc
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
> 02 A0 2B F0 00 00 00 00 00 00 00 00 00 crc
< none
> 02 A0 2B F0 00 00 00 00 00 00 00 crc
< none
> 02 A1 2B 00 00 00 00 00 00 00 00 00 00 crc
< none
> 02 A1 2B 00 00 00 00 00 00 00 00 crc
< none
> 02 A2 2B 00 crc
< none
> 02 A2 crc
< none
> 02 A3 2B 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 crc
< none
> 02 A3 2B 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 crc
< none
> 02 A4 2B 00 00 crc
< none
> 02 A4 2B crc
< none
> 02 A5 2B 00 00 00 00 00 00 00 crc
< none
> 02 A5 2B 00 00 00 00 00 crc
< none

# A frame far longer than any command.
> 02 20 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 crc
< none

# Commands that the chip lacks, and another maker's code.
> 02 21 crc
< none
> 22 03 78 56 34 12 30 00 2B E0 crc
< none
> 22 21 78 56 34 12 30 00 2B E0 crc
< none
> 22 22 78 56 34 12 30 00 2B E0 crc
< none
> 22 24 78 56 34 12 30 00 2B E0 crc
< none
> 22 2C 78 56 34 12 30 00 2B E0 crc
< none
> 22 A6 2B 78 56 34 12 30 00 2B E0 crc
< none
> 22 E0 78 56 34 12 30 00 2B E0 crc
< none
> 22 21 78 56 34 12 30 00 2B E0 01 02 03 crc
< none
> 22 A0 07 78 56 34 12 30 00 2B E0 crc
< none
> 22 25 78 56 34 12 30 00 2B E0 crc
< 00 crc
> 12 21 crc
< none
> 12 A0 07 crc
< none
> 02 21 crc
< none

# The protocol extension and reserved flags are ignored.
> 8A 20 00 crc
< 00 00 00 00 00 00 00 00 00 crc
> EE 01 00 crc
< 00 00 78 56 34 12 30 00 2B E0 crc

# Both subcarrier modes at both rates, in both codings.
set coding 1of4
> 00 20 00 crc
< 00 00 00 00 00 00 00 00 00 crc
> 01 20 00 crc
< 00 00 00 00 00 00 00 00 00 crc
> 02 20 00 crc
< 00 00 00 00 00 00 00 00 00 crc
> 03 20 00 crc
< 00 00 00 00 00 00 00 00 00 crc
set coding 1of256
> 00 20 00 crc
< 00 00 00 00 00 00 00 00 00 crc
> 01 20 00 crc
< 00 00 00 00 00 00 00 00 00 crc
> 02 20 00 crc
< 00 00 00 00 00 00 00 00 00 crc
> 03 20 00 crc
< 00 00 00 00 00 00 00 00 00 crc

# The shortest and the longest pause.
set coding 1of4
set pause 81
> 02 20 00 crc
< 00 00 00 00 00 00 00 00 00 crc
set pause 128
> 02 20 00 crc
< 00 00 00 00 00 00 00 00 00 crc
