# A torn INCR_CNT leaves the old count or the new, and its flag tells of the tear.
# The five times fall before the write, and in the middle of each of its four steps.
chips mf0ul11 mf0ul21 uid 04 E1 41 12 4C 28 80
include parts/ntag-chips.part
activate
for counter in 00..02
    let request = A5 $counter 01 01 01 00
    include parts/torn.part with time = 50us
    include parts/ev1-counter.part with count = 00 00 00, flag = BD
    include parts/torn.part with time = 560us
    include parts/ev1-counter.part with count = 00 00 00, flag = BD
    include parts/torn.part with time = 1510us
    include parts/ev1-counter.part with count = 00 00 00, flag = FF
    include parts/torn.part with time = 2460us
    include parts/ev1-counter.part with count = 00 00 00, flag = FD

    # An early tear leaves the old flag, whatever that is.
    include parts/torn.part with time = 560us
    include parts/ev1-counter.part with count = 00 00 00, flag = FD
    include parts/torn.part with time = 3420us
    include parts/ev1-counter.part with count = 01 01 01, flag = BD

    # An overflow leaves the flag, and a whole increment clears it, even one by zero.
    include parts/torn.part with time = 1510us
    include parts/ev1-counter.part with count = 01 01 01, flag = FF
    > A5 $counter FF FF FF 00 crc
    < 4/4
    activate
    include parts/ev1-counter.part with count = 01 01 01, flag = FF
    > A5 $counter $zero crc
    < A/4
    include parts/ev1-counter.part with count = 01 01 01, flag = BD

    # This flag stays set while the next counter has its turn.
    include parts/torn.part with time = 2460us
end
for counter in 00..02
    include parts/ev1-counter.part with count = 01 01 01, flag = FD
end
