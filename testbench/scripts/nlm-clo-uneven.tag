# A table whose duty dips, and whose times repeat and go back.
tag nlm0011 uid E0 05 B9 01 02 03 04 05

# Points, as time and duty: 0 40, 3 5, 3 60, 2 20, 9 63, 9 0, 0 7, 0 33.
for request in 02 21 0C 00 00 00 00, 02 21 00 72 83 88 03, 02 21 02 80 53 C3 42, 02 21 01 F9 09 70 10
    > $request crc
    < 00 crc
end
> 02 21 0B 00 00 88 03 crc
< 00 crc

# From 0 hours.
> 02 21 0A 00 00 00 00 crc
< 00 crc
field off
vcc on
pwm 904 734   # 0 h: 104/128
wait 4h
pwm 904 727   # 4 h: 103/128
include parts/nlm-return.part

# From 12000 hours.
> 02 21 0A 78 1B 1B 00 crc
< 00 crc
field off
vcc on
pwm 904 607   # 12000 h: 86/128
include parts/nlm-return.part

# From 24572 hours.
> 02 21 0A 7F 7F 07 31 crc
< 00 crc
field off
vcc on
pwm 904 487   # 24572 h: 69/128
wait 4h
pwm 904 635   # 24576 h: 90/128
include parts/nlm-return.part

# From 73724 hours.
> 02 21 0A 7F 7F 07 64 crc
< 00 crc
field off
vcc on
pwm 904 889   # 73724 h: 126/128
wait 4h
pwm 904 685   # 73728 h: 97/128
include parts/nlm-return.part
