# The NLM0010 counts time too, and its PWM stays as it is.
tag nlm0010 uid E0 05 B1 01 02 03 04 05
field off
vcc on
pwm 1000 101
wait 9001h
pwm 1000 101
vcc off
field on
> 02 21 0C 00 00 00 00 crc
< 00 crc
> 02 23 09 01 crc
< 00 00 64 01 00 2A 1C 78 00 crc
