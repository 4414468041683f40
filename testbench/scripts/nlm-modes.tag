# Whichever comes first, field or supply, chooses the mode.
tag nlm0011 uid E0 05 B9 01 02 03 04 05

# The field came first: the supply changes nothing, and is not counted.
> 02 21 0C 00 00 00 00 crc
< 00 crc
vcc on
pwm off
wait 5h
> 02 20 00 crc
< 00 FF FF 65 00 crc
vcc off
> 02 23 09 01 crc
< 00 00 00 00 00 00 00 00 00 crc

# When the field goes, the supply takes over.
vcc on
field off
pwm 1000 100

# The supply came first: the field is ignored.
field on
pwm 1000 100
> 26 01 00 crc
< none
> 02 21 11 00 00 00 00 crc
< none
field off
pwm 1000 100
field on

# Chapter 1: configuration mode is entered only if the supply was off before the field came. So this field stays ignored.
vcc off
pwm off
> 26 01 00 crc
< none
> 02 21 11 00 00 00 00 crc
< none
wait 1h
> 26 01 00 crc
< none

# The chip is not in configuration mode, so a supply lights it again, and its hours count.
vcc on
pwm 1000 100
wait 4h
vcc off
> 26 01 00 crc
< none

# A new field starts configuration mode, with no code presented.
field off
field on
> 02 20 11 crc
< 00 AA AA AA 02 crc
> 02 20 09 crc
< 00 00 00 00 00 crc
> 02 21 0C 00 00 00 00 crc
< 00 crc
> 02 23 09 01 crc
< 00 00 00 02 00 31 00 00 00 crc   # two switch-offs, and one unit of four hours

# With neither there is no PWM.
field off
pwm off
