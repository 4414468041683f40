tag nlm0011

# The factory presents access code 1, and sets 25 kHz and at most 75 %.
> 26 01 00 crc
< 00 00 05 04 03 02 01 B9 05 E0 crc
> 02 21 0C 00 00 00 00 crc
< 00 crc
> 02 21 0B 00 00 3D 04 crc
< 00 crc
> 02 21 00 FE FF 2E 03 crc
< 00 crc

# Constant lumen output starts at 102/128 of that, and reaches 127/128 after 8192 hours.
> 02 A0 05 90 02 00 00 60 crc
< 00 crc

# On its supply the chip drives the LEDs, harder as they age.
field off
vcc on
pwm 1085 648
wait 1000h
pwm 1085 667
vcc off

# A service reader finds 250 x 4 hours, and one switch-off.
field on
> 02 21 0C 00 00 00 00 crc
< 00 crc
> 02 23 09 01 crc
< 00 00 00 01 00 2A 7F 00 00 crc
