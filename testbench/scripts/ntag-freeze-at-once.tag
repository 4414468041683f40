# A write is judged by the bits before it, so one write can lock and freeze. Reserved bits stay, and no write is refused.
chips ntag213 ntag215 ntag216 mf0ul11 mf0ul21 uid 04 E1 41 12 4C 28 80
include parts/ntag-chips.part
activate
for data in FF FF FF FF, $zero
    include parts/write.part with page = 02
    > 3A 02 02 crc
    < F6 48 FF FF crc
    only $with_dynamic_locks
        include parts/write.part with page = $dynamic
        > 3A $dynamic $dynamic crc
        < $every_dynamic_bit BD crc
    end
end
include parts/ntag-unwritable.part with page = $last_user
> 30 $cfg0 crc
< $configuration crc
