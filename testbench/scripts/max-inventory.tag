# Inventory: masks, slots and the AFI.
tag max66140 uid E0 2B 00 30 12 34 56 78
include parts/vicinity-chips.part

# Each mask matches, and fails once its highest bit is flipped.
include parts/vicinity-mask.part with length = 01, right = 00, wrong = 01
include parts/vicinity-mask.part with length = 07, right = 78, wrong = 38
include parts/vicinity-mask.part with length = 08, right = 78, wrong = F8
include parts/vicinity-mask.part with length = 09, right = 78 00, wrong = 78 01
include parts/vicinity-mask.part with length = 21, right = 78 56 34 12 00, wrong = 78 56 34 12 01
include parts/vicinity-mask.part with length = 3F, right = 78 56 34 12 30 00 2B 60, wrong = 78 56 34 12 30 00 2B 20
include parts/vicinity-mask.part with length = 40, right = $uid, wrong = 78 56 34 12 30 00 2B 60
> 26 01 40 $other_uid crc
< none

# Padding bits are ignored.
> 26 01 04 88 crc
< 00 00 $uid crc

# A mask that is too long, or in the wrong number of bytes.
for request in 26 01, 26 01 00 00, 26 01 08, 26 01 08 78 56, 26 01 09 78, 26 01 41 $uid 00, 26 01 FF $uid, 36 01 00
    > $request crc
    < none
end
> 06 01 3D 78 56 34 12 30 00 2B 00 crc
< none
for slot in 01..07
    > eof
    < none
end

# With sixteen slots, the four bits above the mask are the slot.
> 06 01 00 crc
< none
for slot in 01..07
    > eof
    < none
end
> eof
< 00 00 $uid crc
> eof
< none
> 06 01 06 38 crc
< none
for slot in 01..08
    > eof
    < none
end
> eof
< 00 00 $uid crc
> eof
< none
> 06 01 3C 78 56 34 12 30 00 2B 00 crc
< none
for slot in 01..0D
    > eof
    < none
end
> eof
< 00 00 $uid crc
> eof
< none

# There is no second round.
> 06 01 00 crc
< none
for slot in 01..07
    > eof
    < none
end
> eof
< 00 00 $uid crc
for slot in 01..10
    > eof
    < none
end

# A slot is answered in the modulation that the request asked for.
> 05 01 00 crc
< none
for slot in 01..07
    > eof
    < none
end
> eof
< 00 00 $uid crc

# Any other frame ends the inventory, and so does losing the field.
> 06 01 00 crc
< none
for request in 02 20 00 00 00, eof, eof, eof, eof, eof, eof, eof, eof
    > $request
    < none
end
> 06 01 00 crc
< none
> 22 25 $other_uid crc
< none
for slot in 01..08
    > eof
    < none
end
> 06 01 00 crc
< none
field off
field on
for slot in 01..08
    > eof
    < none
end

# AFI 00h, the tag's family and its own AFI match.
> 36 01 00 00 crc
< 00 00 $uid crc
> 36 01 30 00 crc
< none
> 02 27 35 crc
< 00 crc
for request in 36 01 00 00, 36 01 30 00, 36 01 35 00
    > $request crc
    < 00 00 $uid crc
end
for request in 36 01 05 00, 36 01 36 00, 36 01 45 00, 36 01 40 00, 36 01 B5 00
    > $request crc
    < none
end
> 36 01 35 0C 78 06 crc
< 00 00 $uid crc
> 36 01 35 0C 87 09 crc
< none
> 16 01 30 00 crc
< none
for slot in 01..07
    > eof
    < none
end
> eof
< 00 00 $uid crc
> 02 27 05 crc
< 00 crc
> 36 01 05 00 crc
< 00 00 $uid crc
> 36 01 50 00 crc
< none
