# Ready, quiet and selected, in each address mode.
chips iso15693 uid E0 04 01 A7 C6 35 9B 52
chips max66140 uid E0 2B 00 30 12 34 56 78
chips nlm0011 uid E0 05 B9 01 02 03 04 05
include parts/vicinity-chips.part

# Ready.
include parts/vicinity-ready.part

# Stay quiet and Select must be addressed to this tag, and have no parameters.
for request in 02 02, 02 25, 22 02 $other_uid, 22 25 $other_uid, 22 02 $uid 00, 22 25 $uid 00
    > $request crc
    < none
end
include parts/vicinity-ready.part

# Quiet.
> 22 02 $uid crc
< none
include parts/vicinity-quiet.part
> 12 26 crc
< none
> 22 25 $other_uid crc
< none
only iso15693 max66140
    > 02 26 crc
    < none
end
include parts/vicinity-quiet.part

# From quiet to selected. A second Select is answered too.
> 22 25 $uid crc
< 00 crc
> 22 25 $uid crc
< 00 crc
include parts/vicinity-selected.part

# None of these deselects it.
for request in 12 02, 12 25, 22 25 $other_uid 00, 32 25 $other_uid, 22 02 $other_uid, 32 20 $uid $readable, 12 26 00
    > $request crc
    < none
end
> 22 25 $other_uid 00 00
< none
include parts/vicinity-selected.part

# Selecting another tag does.
> 22 25 $other_uid crc
< none
include parts/vicinity-ready.part

# From selected to quiet, and back to ready.
> 22 25 $uid crc
< 00 crc
> 22 02 $uid crc
< none
include parts/vicinity-quiet.part
> 22 26 $uid crc
< 00 crc
include parts/vicinity-ready.part

# On iso15693 and max66140: Reset to ready works in every address mode.
only nlm0011
    # Reset to ready is silent in ready, and needs the select flag in selected.
    > 02 26 crc
    < none
    > 22 26 $uid crc
    < none
    > 22 25 $uid crc
    < 00 crc
    > 02 26 crc
    < none
    > 22 26 $uid crc
    < none
    include parts/vicinity-selected.part
    > 12 26 crc
    < 00 crc
    include parts/vicinity-ready.part

    # Stay quiet answers under the option flag, even when quiet. An unaddressed Reset to ready ends it.
    > 62 02 $uid crc
    < 00 crc
    > 62 02 $uid crc
    < 00 crc
    > 42 02 crc
    < none
    include parts/vicinity-quiet.part
end
> 02 26 crc
< 00 crc
only iso15693 max66140
    > 22 25 $uid crc
    < 00 crc
    > 02 26 crc
    < 00 crc
    > 12 20 $readable crc
    < none
    > 22 25 $uid crc
    < 00 crc
    > 12 26 crc
    < 00 crc
    > 12 20 $readable crc
    < none
    > 22 25 $uid crc
    < 00 crc
    > 22 26 $uid crc
    < 00 crc
    > 12 20 $readable crc
    < none

    # The option flag does not make Stay quiet answer.
    > 62 02 $uid crc
    < none
    > 26 01 00 crc
    < none
end
only nlm0011: include parts/vicinity-ready.part

# Losing the field returns it to ready.
> 22 02 $uid crc
< none
field off
field on
> 26 01 00 crc
< 00 00 $uid crc
> 22 25 $uid crc
< 00 crc
field off
field on
include parts/vicinity-ready.part
