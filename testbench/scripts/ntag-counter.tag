# The NFC counter counts the first read in each field.
chips ntag213 ntag215 ntag216 uid 04 E1 41 12 4C 28 80
include parts/ntag-chips.part
let counter = 02
include parts/ntag-set-password.part

# It is off as the tag ships. Switching it on after the field's first read counts nothing.
> 30 00 crc
< $head crc
delay $at_once
include parts/write.part with page = $cfg1, data = 10 05 00 00
> 30 00 crc
< $head crc
delay $at_once
include parts/ntag-count.part with count = 00 00 00

# Other commands and refused reads do not count, and leave the first read to come.
include parts/power-cycle.part
> 60 crc
< $version crc
include parts/write.part with page = 06, data = $zero
include parts/refused.part with request = 30 $beyond
include parts/refused.part with request = 3A 05 04
include parts/ntag-count.part with count = 00 00 00
> 30 00 crc
< $head crc
delay $after_write
include parts/ntag-count.part with count = 01 00 00

# No later read in that field counts, even after HLTA.
> 3A 00 00 crc
< $page0 crc
delay $at_once
> 50 00 crc
< none
activate
> 30 00 crc
< $head crc
delay $at_once
include parts/ntag-count.part with count = 01 00 00

# FAST_READ counts, and so does the READ that selects the tag.
include parts/power-cycle.part
> 3A 00 03 crc
< $head crc
delay $after_write
include parts/ntag-count.part with count = 02 00 00
field off
field on
> 26/7
< 44 00
> 30 00 crc
< $head crc
delay $after_write
include parts/ntag-count.part with count = 03 00 00

# NFC_CNT_EN acts at once, both ways.
include parts/power-cycle.part
include parts/write.part with page = $cfg1, data = 00 05 00 00
> 30 00 crc
< $head crc
include parts/ntag-count.part with count = 03 00 00
include parts/power-cycle.part
include parts/write.part with page = $cfg1, data = 10 05 00 00
> 30 00 crc
< $head crc
include parts/ntag-count.part with count = 04 00 00

# NFC_CNT_PWD_PROT guards READ_CNT at once, with the counter off or on, and the tag counts all the same.
for access in 08, 18
    include parts/write.part with page = $cfg1, data = $access 05 00 00
    include parts/refused.part with request = 39 02
    include parts/ntag-unlock.part
    include parts/ntag-count.part with count = 04 00 00
    include parts/power-cycle.part
end
> 30 00 crc
< $head crc
include parts/ntag-unlock.part
include parts/ntag-count.part with count = 05 00 00

# A read that lacks the password does not count.
include parts/ntag-protect.part with auth0 = 04, access = 90
include parts/power-cycle.part
include parts/refused.part with request = 30 04
include parts/ntag-count.part with count = 05 00 00
