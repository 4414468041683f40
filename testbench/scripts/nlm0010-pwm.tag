# The ends of the range of period and duty. T_on is put out as it is.
tag nlm0010 uid E0 05 B1 01 02 03 04 05
> 02 21 0C 00 00 00 00 crc
< 00 crc

# As shipped.
> 02 21 0B 00 00 E8 03 crc
< 00 crc
> 02 21 00 FF FF 65 00 crc
< 00 crc
field off
vcc on
pwm 1000 101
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
pwm 27120 13560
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
pwm 904 452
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
> 02 21 00 FF FF 01 00 crc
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
> 02 21 00 FF FF 87 03 crc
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
> 02 21 00 FF FF 88 03 crc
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
pwm 1000 512
vcc off
field on
> 02 21 0C 00 00 00 00 crc
< 00 crc
