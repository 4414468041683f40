# Each chip refuses the arguments past its own ends, and answers every command in AUTHENTICATED.
chips ntag213 ntag215 ntag216 mf0ul11 mf0ul21 uid 04 E1 41 12 4C 28 80
include parts/ntag-chips.part
include parts/ntag-requests.part
for request in $refused
    activate
    > $request
    < 0/4
end
include parts/ntag-unchanged.part

> 1B FF FF FF FF crc
< 00 00 crc
> 60 crc
< $version crc
> 30 00 crc
< $head crc
> 3C 00 crc
< $zeros16 $zeros16 crc
> 39 02 crc
< 00 00 00 crc
include parts/write.part with page = 04, data = 01 02 03 04
> A0 05 crc
< A/4
> 50 00 07 08 $zero $zero $zero crc
< A/4
> 3A 04 05 crc
< 01 02 03 04 50 00 07 08 crc
> 50 00 crc
< none
> 26/7
< none
> 52/7
< 44 00
