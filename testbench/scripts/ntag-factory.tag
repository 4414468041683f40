# Activation, identity, and every byte of a new tag.
chips ntag213 ntag215 ntag216 mf0ul11 mf0ul21 uid 04 E1 41 12 4C 28 80
include parts/ntag-chips.part
> 26/7
< 44 00
delay 1172fc..1180fc
> 93 20
< $level1
> 93 45 88 04 01/5
< E1 41 2C
> 93 70 $level1 crc
< 04 crc
> 95 20
< $level2
> 95 60 12 4C 28 80
< F6
> 95 70 $level2 crc
< 00 crc
> 60 crc
< $version crc
delay $at_once
> 3C 00 crc
< $zeros16 $zeros16 crc
delay $at_once
> 39 02 crc
< 00 00 00 crc
delay $at_once

let memory = $head $pages4and5
for page in 06..$last_user
    let memory = $memory $zero
end
> 3A 00 $pack crc
< $memory $tail crc
delay $at_once
> 1B FF FF FF FF crc
< 00 00 crc
delay $at_once

# HLTA, after which only WUPA wakes the tag.
> 50 00 crc
< none
> 26/7
< none
> 52/7
< 44 00

# A READ of page 00h selects the tag in READY1, and in READY2.
> 30 00 crc
< $head crc
delay $at_once
> 60 crc
< $version crc
> 50 00 crc
< none
> 52/7
< 44 00
> 93 70 $level1 crc
< 04 crc
> 30 00 crc
< $head crc
> 60 crc
< $version crc
