# A whole rising curve. Point 5 is chapter 9's example.
tag nlm0011 uid E0 05 B9 01 02 03 04 05

# Points, as time and duty: 1 3, 2 10, 4 17, 5 30, 8 41, 10 48, 13 55, 15 63.
for request in 02 21 0C 00 00 00 00, 02 21 00 50 FE E8 03, 02 21 02 31 A2 14 E5, 02 21 01 98 0A 7D FF
    > $request crc
    < 00 crc
end
> 02 21 0B 00 00 3D 04 crc
< 00 crc

# From 0 hours.
> 02 21 0A 00 00 00 00 crc
< 00 crc
field off
vcc on
pwm 1085 523   # 0 h: 67/128
wait 8188h
pwm 1085 523   # 8188 h: 67/128
wait 4h
pwm 1085 523   # 8192 h: 67/128
wait 1168h
pwm 1085 523   # 9360 h: 67/128
wait 4h
pwm 1085 531   # 9364 h: 68/128
wait 7020h
pwm 1085 578   # 16384 h: 74/128
include parts/nlm-return.part

# From 24576 hours.
> 02 21 0A 00 00 78 31 crc
< 00 crc
field off
vcc on
pwm 1085 601   # 24576 h: 77/128
include parts/nlm-return.part

# From 32764 hours.
> 02 21 0A 7F 7F 7F 31 crc
< 00 crc
field off
vcc on
pwm 1085 625   # 32764 h: 80/128
wait 4h
pwm 1085 632   # 32768 h: 81/128
include parts/nlm-return.part

# From 40960 hours.
> 02 21 0A 00 00 78 52 crc
< 00 crc
field off
vcc on
pwm 1085 734   # 40960 h: 94/128
include parts/nlm-return.part

# From 50000 hours.
> 02 21 0A 64 2D 00 63 crc
< 00 crc
field off
vcc on
pwm 1085 765   # 50000 h: 98/128
include parts/nlm-return.part

# From 65532 hours.
> 02 21 0A 7F 7F 7F 63 crc
< 00 crc
field off
vcc on
pwm 1085 812   # 65532 h: 104/128
wait 4h
pwm 1085 820   # 65536 h: 105/128
include parts/nlm-return.part

# From 75000 hours.
> 02 21 0A 4E 63 49 64 crc
< 00 crc
field off
vcc on
pwm 1085 851   # 75000 h: 109/128
include parts/nlm-return.part

# From 81920 hours.
> 02 21 0A 00 00 00 55 crc
< 00 crc
field off
vcc on
pwm 1085 875   # 81920 h: 112/128
include parts/nlm-return.part

# From 100000 hours.
> 02 21 0A 78 2A 31 36 crc
< 00 crc
field off
vcc on
pwm 1085 914   # 100000 h: 117/128
include parts/nlm-return.part

# From 106496 hours.
> 02 21 0A 00 00 78 36 crc
< 00 crc
field off
vcc on
pwm 1085 929   # 106496 h: 119/128
include parts/nlm-return.part

# From 122876 hours.
> 02 21 0A 7F 7F 07 07 crc
< 00 crc
field off
vcc on
pwm 1085 984   # 122876 h: 126/128
wait 4h
pwm 1085 992   # 122880 h: 127/128
wait 120h
pwm 1085 992   # 123000 h: 127/128
include parts/nlm-return.part

# From 262140 hours.
> 02 21 0A 7F 7F 7F 7F crc
< 00 crc
field off
vcc on
pwm 1085 992   # 262140 h: 127/128
include parts/nlm-return.part
