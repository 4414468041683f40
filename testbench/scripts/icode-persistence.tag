# A SLIX2 that stays quiet through a short loss of the field.
tag slix2
include parts/icode-chips.part
include parts/icode-select.part
for request in 02 BC 04, 12 BC 04, 22 BC 04 $other_uid
    > $request crc
    < none
end
include parts/vicinity-selected.part
> 22 BC 04 $uid crc
< none
include parts/vicinity-quiet.part

# Neither time in the field nor several short gaps add up, and Stay quiet changes nothing.
> 22 02 $uid crc
< none
wait 3s
for gap in 0ms, 2400ms, 2400ms
    field off
    wait $gap
    field on
    include parts/vicinity-quiet.part
end
field off
wait 2500ms
field on
include parts/vicinity-ready.part

# Select and Reset to ready end it, so that a later Stay quiet is an ordinary one.
for code in 25, 26
    > 22 BC 04 $uid crc
    < none
    field off
    field on
    > 22 $code $uid crc
    < 00 crc
    > 22 02 $uid crc
    < none
    field off
    field on
    include parts/vicinity-ready.part
end
