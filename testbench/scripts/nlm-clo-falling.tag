# The falling curve of table 10.
tag nlm0011 uid E0 05 B9 01 02 03 04 05

# Points, as time and duty: 0 0, 1 8, 2 22, 3 33, 4 37, 5 45, 6 51, 7 61.
for request in 02 21 0C 00 00 00 00, 02 21 00 90 FA 20 4E, 02 21 02 00 81 62 13, 02 21 01 54 D5 36 D7
    > $request crc
    < 00 crc
end
> 02 21 0B 00 00 F0 E9 crc
< 00 crc

# From 0 hours.
> 02 21 0A 00 00 00 00 crc
< 00 crc
field off
vcc on
pwm 27120 10000   # 0 h: 64/128
wait 1020h
pwm 27120 10000   # 1020 h: 64/128
wait 4h
pwm 27120 9843   # 1024 h: 63/128
wait 7168h
pwm 27120 8750   # 8192 h: 56/128
include parts/nlm-return.part

# From 12288 hours.
> 02 21 0A 00 00 1C 00 crc
< 00 crc
field off
vcc on
pwm 27120 7656   # 12288 h: 49/128
include parts/nlm-return.part

# From 16384 hours.
> 02 21 0A 00 00 00 31 crc
< 00 crc
field off
vcc on
pwm 27120 6562   # 16384 h: 42/128
include parts/nlm-return.part

# From 24576 hours.
> 02 21 0A 00 00 78 31 crc
< 00 crc
field off
vcc on
pwm 27120 4843   # 24576 h: 31/128
include parts/nlm-return.part

# From 30000 hours.
> 02 21 0A 1C 64 2D 31 crc
< 00 crc
field off
vcc on
pwm 27120 4531   # 30000 h: 29/128
include parts/nlm-return.part

# From 32768 hours.
> 02 21 0A 00 00 00 52 crc
< 00 crc
field off
vcc on
pwm 27120 4218   # 32768 h: 27/128
include parts/nlm-return.part

# From 40960 hours.
> 02 21 0A 00 00 78 52 crc
< 00 crc
field off
vcc on
pwm 27120 2968   # 40960 h: 19/128
include parts/nlm-return.part

# From 49152 hours.
> 02 21 0A 00 00 00 63 crc
< 00 crc
field off
vcc on
pwm 27120 2031   # 49152 h: 13/128
include parts/nlm-return.part

# From 57340 hours.
> 02 21 0A 7F 7F 07 63 crc
< 00 crc
field off
vcc on
pwm 27120 625   # 57340 h: 4/128
wait 4h
pwm 27120 468   # 57344 h: 3/128
wait 656h
pwm 27120 468   # 58000 h: 3/128
include parts/nlm-return.part
