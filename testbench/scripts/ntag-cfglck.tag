# CFGLCK shuts CFG0 and CFG1 from the next power-up on.
chips ntag213 ntag215 ntag216 mf0ul11 mf0ul21 uid 04 E1 41 12 4C 28 80
include parts/ntag-chips.part
include parts/ntag-set-password.part

# Until then it can be cleared again, also after a new wake-up.
include parts/write.part with page = $cfg1, data = 40 05 00 00
activate
include parts/write.part with page = $cfg1, data = 00 05 00 00
include parts/power-cycle.part
include parts/write.part with page = $cfg1, data = 40 05 00 00
> 50 00 crc
< none
activate
include parts/write.part with page = $cfg0, data = $mode 11 00 FF

include parts/power-cycle.part
for page in $cfg0, $cfg1
    include parts/ntag-unwritable.part
    include parts/ntag-unlock.part
    include parts/refused.part with request = A2 $page $zero
end
> 30 $cfg0 crc
< $mode 11 00 FF 40 05 00 00 $zero $zero crc

# The pages on both sides stay writable.
include parts/write.part with page = $last_user, data = 01 02 03 04
only $with_dynamic_locks: include parts/write.part with page = $dynamic, data = 01 00 00 00
include parts/write.part with page = $pwd, data = 55 66 77 88
include parts/write.part with page = $pack, data = 12 34 00 00
> 1B 55 66 77 88 crc
< 12 34 crc
