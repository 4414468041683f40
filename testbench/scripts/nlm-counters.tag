# Operating time, switch-off time and the on/off count.
tag nlm0011 uid E0 05 B9 01 02 03 04 05
> 02 21 0C 00 00 00 00 crc
< 00 crc

# A short spell counts only as a switch-off.
field off
vcc on
include parts/nlm-return.part
> 02 23 09 01 crc
< 00 00 00 01 00 00 00 00 00 crc

# Minutes and hours are kept, and counting resumes from them.
field off
vcc on
wait 59min
include parts/nlm-return.part
> 02 23 09 01 crc
< 00 1B 63 02 00 00 00 00 00 crc
field off
vcc on
wait 1min
include parts/nlm-return.part
> 02 23 09 01 crc
< 00 00 64 03 00 00 00 00 00 crc
field off
vcc on
wait 179min
include parts/nlm-return.part
> 02 23 09 01 crc
< 00 1B 7F 04 00 00 00 00 00 crc
field off
vcc on
wait 1min
include parts/nlm-return.part
> 02 23 09 01 crc
< 00 00 00 05 00 31 00 00 00 crc
field off
vcc on
wait 1000h
wait 125min
include parts/nlm-return.part
> 02 23 09 01 crc
< 00 55 78 06 00 1B 7F 00 00 crc

# Time without the supply does not count.
field off
wait 100h
field on
wait 100h
> 02 21 0C 00 00 00 00 crc
< 00 crc
> 02 23 09 01 crc
< 00 55 78 06 00 1B 7F 00 00 crc

# Carries, and more than 59 minutes counting as 59.
> 02 21 09 7F 1B FF 00 crc
< 00 crc
> 02 21 0A 7F 7F 7F 00 crc
< 00 crc
field off
vcc on
wait 61min
include parts/nlm-return.part
> 02 23 09 01 crc
< 00 00 00 00 01 00 00 00 31 crc

# Both counts stop at FFFFh. Locks do not stop them.
for request in 02 21 09 00 00 FE FF, 02 21 0A 4E 7F 7F 7F, 02 21 11 AA AA 82 02
    > $request crc
    < 00 crc
end
field off
vcc on
wait 9h
include parts/nlm-return.part
> 02 23 09 01 crc
< 00 00 00 FF FF 7F 7F 7F 7F crc
field off
vcc on
wait 5h
include parts/nlm-return.part
> 02 23 09 01 crc
< 00 00 00 FF FF 7F 7F 7F 7F crc
