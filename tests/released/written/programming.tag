# Programs a new nlm0011 for 24.995 kHz at 59.72 %: high for 648 of 1085 clocks.
tag nlm0011

# Present access code 1. If the chip has one of its own, put it here.
> 02 21 0C 00 00 00 00 crc
< 00 crc

# Write block 0Bh: area assignment, PWM period, FR
> 02 21 0B 00 00 3D 04 crc
< 00 crc

# Write block 00h: high CLO duty bits, T_on
> 02 21 00 FE FF 2E 03 crc
< 00 crc

# Write block 01h: CLO points 5-8
> 02 21 01 F9 FA FB FC crc
< 00 crc

# Write block 02h: CLO points 1-4
> 02 21 02 60 F6 F7 F8 crc
< 00 crc

# Check block 0Bh
> 02 20 0B crc
< 00 00 00 3D 04 crc

# Check block 00h
> 02 20 00 crc
< 00 FE FF 2E 03 crc

# Check block 01h
> 02 20 01 crc
< 00 F9 FA FB FC crc

# Check block 02h
> 02 20 02 crc
< 00 60 F6 F7 F8 crc
