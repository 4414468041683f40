# The ends of the range of period and duty. The factory table gives 127/128 of T_on.
tag nlm0011 uid E0 05 B9 01 02 03 04 05
> 02 21 0C 00 00 00 00 crc
< 00 crc

# As shipped.
> 02 21 0B 00 00 E8 03 crc
< 00 crc
> 02 21 00 FF FF 65 00 crc
< 00 crc
field off
vcc on
pwm 1000 100
vcc off
field on
> 02 21 0C 00 00 00 00 crc
< 00 crc

# 1 kHz.
> 02 21 0B 00 00 F0 69 crc
< 00 crc
> 02 21 00 FF FF F8 34 crc
< 00 crc
field off
vcc on
pwm 27120 13454
vcc off
field on
> 02 21 0C 00 00 00 00 crc
< 00 crc

# 30 kHz.
> 02 21 0B 00 00 88 03 crc
< 00 crc
> 02 21 00 FF FF C4 01 crc
< 00 crc
field off
vcc on
pwm 904 448
vcc off
field on
> 02 21 0C 00 00 00 00 crc
< 00 crc

# 0 %.
> 02 21 0B 00 00 88 03 crc
< 00 crc
> 02 21 00 FF FF 00 00 crc
< 00 crc
field off
vcc on
pwm 904 0
vcc off
field on
> 02 21 0C 00 00 00 00 crc
< 00 crc

# The shortest pulse.
> 02 21 0B 00 00 F0 69 crc
< 00 crc
> 02 21 00 FF FF 02 00 crc
< 00 crc
field off
vcc on
pwm 27120 1
vcc off
field on
> 02 21 0C 00 00 00 00 crc
< 00 crc

# The shortest gap.
> 02 21 0B 00 00 88 03 crc
< 00 crc
> 02 21 00 FF FF 8F 03 crc
< 00 crc
field off
vcc on
pwm 904 903
vcc off
field on
> 02 21 0C 00 00 00 00 crc
< 00 crc

# 100 %.
> 02 21 0B 00 00 88 03 crc
< 00 crc
> 02 21 00 FF FF 90 03 crc
< 00 crc
field off
vcc on
pwm 904 904
vcc off
field on
> 02 21 0C 00 00 00 00 crc
< 00 crc

# The longest period, and more than 100 %.
> 02 21 0B 00 00 FF 7F crc
< 00 crc
> 02 21 00 FF FF FF FF crc
< 00 crc
field off
vcc on
pwm 32767 32767
vcc off
field on
> 02 21 0C 00 00 00 00 crc
< 00 crc

# FR is no part of the period.
> 02 21 0B 00 00 E8 83 crc
< 00 crc
> 02 21 00 FF FF 00 02 crc
< 00 crc
field off
vcc on
pwm 1000 4
vcc off
field on
> 02 21 0C 00 00 00 00 crc
< 00 crc
