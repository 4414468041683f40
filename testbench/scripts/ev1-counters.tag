# The three counters: increments, carries and overflow. They need no password.
chips mf0ul11 mf0ul21 uid 04 E1 41 12 4C 28 80
include parts/ntag-chips.part
let flag = BD
include parts/ntag-set-password.part
include parts/ntag-protect.part with auth0 = 00, access = 98

# Each is still zero when its turn comes, and the fourth byte of an increment is ignored.
for counter in 00..02
    include parts/ev1-counter.part with count = 00 00 00
    > A5 $counter 01 00 00 FF crc
    < A/4
    delay $after_write
    include parts/ev1-counter.part with count = 01 00 00
    > A5 $counter 00 00 00 00 crc
    < A/4
    delay $after_write
    include parts/ev1-counter.part with count = 01 00 00
    > A5 $counter FF 00 00 00 crc
    < A/4
    include parts/ev1-counter.part with count = 00 01 00
    > A5 $counter FF FE 00 00 crc
    < A/4
    include parts/ev1-counter.part with count = FF FF 00
    > A5 $counter 01 00 00 00 crc
    < A/4
    include parts/ev1-counter.part with count = 00 00 01
    > A5 $counter 56 34 11 00 crc
    < A/4
    include parts/ev1-counter.part with count = 56 34 12

    # 123456h and EDCBAAh make 1000000h, which is one too many.
    for amount in AA CB ED, FF FF FF, 00 00 EE
        > A5 $counter $amount 00 crc
        < 4/4
        delay $at_once
        > 26/7
        < 44 00
        activate
        include parts/ev1-counter.part with count = 56 34 12
    end
    > A5 $counter A9 CB ED 00 crc
    < A/4
    > A5 $counter 01 00 00 00 crc
    < 4/4
    activate
    > A5 $counter $zero crc
    < A/4
end

# They outlast the field, and take the same commands in AUTHENTICATED.
include parts/power-cycle.part
include parts/ntag-unlock.part
for counter in 00..02
    > A5 $counter $zero crc
    < A/4
    include parts/ev1-counter.part with count = FF FF FF
end
> 3A 00 05 crc
< $head $pages4and5 crc
