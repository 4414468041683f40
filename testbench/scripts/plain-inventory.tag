# Inventory: masks, slots and the AFI.
tag iso15693 uid E0 04 01 A7 C6 35 9B 52
include parts/vicinity-chips.part

# Each mask matches, and fails once its highest bit is flipped.
include parts/vicinity-mask.part with length = 01, right = 00, wrong = 01
include parts/vicinity-mask.part with length = 02, right = 02, wrong = 00
include parts/vicinity-mask.part with length = 03, right = 02, wrong = 06
include parts/vicinity-mask.part with length = 04, right = 02, wrong = 0A
include parts/vicinity-mask.part with length = 05, right = 12, wrong = 02
include parts/vicinity-mask.part with length = 06, right = 12, wrong = 32
include parts/vicinity-mask.part with length = 07, right = 52, wrong = 12
include parts/vicinity-mask.part with length = 08, right = 52, wrong = D2
include parts/vicinity-mask.part with length = 09, right = 52 01, wrong = 52 00
include parts/vicinity-mask.part with length = 0A, right = 52 03, wrong = 52 01
include parts/vicinity-mask.part with length = 0B, right = 52 03, wrong = 52 07
include parts/vicinity-mask.part with length = 0C, right = 52 0B, wrong = 52 03
include parts/vicinity-mask.part with length = 0D, right = 52 1B, wrong = 52 0B
include parts/vicinity-mask.part with length = 0E, right = 52 1B, wrong = 52 3B
include parts/vicinity-mask.part with length = 0F, right = 52 1B, wrong = 52 5B
include parts/vicinity-mask.part with length = 10, right = 52 9B, wrong = 52 1B
include parts/vicinity-mask.part with length = 11, right = 52 9B 01, wrong = 52 9B 00
include parts/vicinity-mask.part with length = 12, right = 52 9B 01, wrong = 52 9B 03
include parts/vicinity-mask.part with length = 13, right = 52 9B 05, wrong = 52 9B 01
include parts/vicinity-mask.part with length = 14, right = 52 9B 05, wrong = 52 9B 0D
include parts/vicinity-mask.part with length = 15, right = 52 9B 15, wrong = 52 9B 05
include parts/vicinity-mask.part with length = 16, right = 52 9B 35, wrong = 52 9B 15
include parts/vicinity-mask.part with length = 17, right = 52 9B 35, wrong = 52 9B 75
include parts/vicinity-mask.part with length = 18, right = 52 9B 35, wrong = 52 9B B5
include parts/vicinity-mask.part with length = 19, right = 52 9B 35 00, wrong = 52 9B 35 01
include parts/vicinity-mask.part with length = 1A, right = 52 9B 35 02, wrong = 52 9B 35 00
include parts/vicinity-mask.part with length = 1B, right = 52 9B 35 06, wrong = 52 9B 35 02
include parts/vicinity-mask.part with length = 1C, right = 52 9B 35 06, wrong = 52 9B 35 0E
include parts/vicinity-mask.part with length = 1D, right = 52 9B 35 06, wrong = 52 9B 35 16
include parts/vicinity-mask.part with length = 1E, right = 52 9B 35 06, wrong = 52 9B 35 26
include parts/vicinity-mask.part with length = 1F, right = 52 9B 35 46, wrong = 52 9B 35 06
include parts/vicinity-mask.part with length = 20, right = 52 9B 35 C6, wrong = 52 9B 35 46
include parts/vicinity-mask.part with length = 21, right = 52 9B 35 C6 01, wrong = 52 9B 35 C6 00
include parts/vicinity-mask.part with length = 22, right = 52 9B 35 C6 03, wrong = 52 9B 35 C6 01
include parts/vicinity-mask.part with length = 23, right = 52 9B 35 C6 07, wrong = 52 9B 35 C6 03
include parts/vicinity-mask.part with length = 24, right = 52 9B 35 C6 07, wrong = 52 9B 35 C6 0F
include parts/vicinity-mask.part with length = 25, right = 52 9B 35 C6 07, wrong = 52 9B 35 C6 17
include parts/vicinity-mask.part with length = 26, right = 52 9B 35 C6 27, wrong = 52 9B 35 C6 07
include parts/vicinity-mask.part with length = 27, right = 52 9B 35 C6 27, wrong = 52 9B 35 C6 67
include parts/vicinity-mask.part with length = 28, right = 52 9B 35 C6 A7, wrong = 52 9B 35 C6 27
include parts/vicinity-mask.part with length = 29, right = 52 9B 35 C6 A7 01, wrong = 52 9B 35 C6 A7 00
include parts/vicinity-mask.part with length = 2A, right = 52 9B 35 C6 A7 01, wrong = 52 9B 35 C6 A7 03
include parts/vicinity-mask.part with length = 2B, right = 52 9B 35 C6 A7 01, wrong = 52 9B 35 C6 A7 05
include parts/vicinity-mask.part with length = 2C, right = 52 9B 35 C6 A7 01, wrong = 52 9B 35 C6 A7 09
include parts/vicinity-mask.part with length = 2D, right = 52 9B 35 C6 A7 01, wrong = 52 9B 35 C6 A7 11
include parts/vicinity-mask.part with length = 2E, right = 52 9B 35 C6 A7 01, wrong = 52 9B 35 C6 A7 21
include parts/vicinity-mask.part with length = 2F, right = 52 9B 35 C6 A7 01, wrong = 52 9B 35 C6 A7 41
include parts/vicinity-mask.part with length = 30, right = 52 9B 35 C6 A7 01, wrong = 52 9B 35 C6 A7 81
include parts/vicinity-mask.part with length = 31, right = 52 9B 35 C6 A7 01 00, wrong = 52 9B 35 C6 A7 01 01
include parts/vicinity-mask.part with length = 32, right = 52 9B 35 C6 A7 01 00, wrong = 52 9B 35 C6 A7 01 02
include parts/vicinity-mask.part with length = 33, right = 52 9B 35 C6 A7 01 04, wrong = 52 9B 35 C6 A7 01 00
include parts/vicinity-mask.part with length = 34, right = 52 9B 35 C6 A7 01 04, wrong = 52 9B 35 C6 A7 01 0C
include parts/vicinity-mask.part with length = 35, right = 52 9B 35 C6 A7 01 04, wrong = 52 9B 35 C6 A7 01 14
include parts/vicinity-mask.part with length = 36, right = 52 9B 35 C6 A7 01 04, wrong = 52 9B 35 C6 A7 01 24
include parts/vicinity-mask.part with length = 37, right = 52 9B 35 C6 A7 01 04, wrong = 52 9B 35 C6 A7 01 44
include parts/vicinity-mask.part with length = 38, right = 52 9B 35 C6 A7 01 04, wrong = 52 9B 35 C6 A7 01 84
include parts/vicinity-mask.part with length = 39, right = 52 9B 35 C6 A7 01 04 00, wrong = 52 9B 35 C6 A7 01 04 01
include parts/vicinity-mask.part with length = 3A, right = 52 9B 35 C6 A7 01 04 00, wrong = 52 9B 35 C6 A7 01 04 02
include parts/vicinity-mask.part with length = 3B, right = 52 9B 35 C6 A7 01 04 00, wrong = 52 9B 35 C6 A7 01 04 04
include parts/vicinity-mask.part with length = 3C, right = 52 9B 35 C6 A7 01 04 00, wrong = 52 9B 35 C6 A7 01 04 08
include parts/vicinity-mask.part with length = 3D, right = 52 9B 35 C6 A7 01 04 00, wrong = 52 9B 35 C6 A7 01 04 10
include parts/vicinity-mask.part with length = 3E, right = 52 9B 35 C6 A7 01 04 20, wrong = 52 9B 35 C6 A7 01 04 00
include parts/vicinity-mask.part with length = 3F, right = 52 9B 35 C6 A7 01 04 60, wrong = 52 9B 35 C6 A7 01 04 20
include parts/vicinity-mask.part with length = 40, right = $uid, wrong = 52 9B 35 C6 A7 01 04 60
> 26 01 40 $other_uid crc
< none

# Padding bits are ignored.
> 26 01 04 A2 crc
< 00 00 $uid crc

# A mask that is too long, or in the wrong number of bytes.
for request in 26 01, 26 01 00 00, 26 01 08, 26 01 08 52 9B, 26 01 09 52, 26 01 41 $uid 00, 26 01 FF $uid, 36 01 00
    > $request crc
    < none
end
> 06 01 3D 52 9B 35 C6 A7 01 04 00 crc
< none
for slot in 01..07
    > eof
    < none
end

# With sixteen slots, the four bits above the mask are the slot.
> 06 01 00 crc
< none
> eof
< none
> eof
< 00 00 $uid crc
> eof
< none
> 06 01 04 02 crc
< none
for slot in 01..04
    > eof
    < none
end
> eof
< 00 00 $uid crc
> eof
< none
> 06 01 05 12 crc
< none
for slot in 01..09
    > eof
    < none
end
> eof
< 00 00 $uid crc
> eof
< none
> 06 01 06 12 crc
< none
for slot in 01..0C
    > eof
    < none
end
> eof
< 00 00 $uid crc
> eof
< none
> 06 01 07 52 crc
< none
for slot in 01..05
    > eof
    < none
end
> eof
< 00 00 $uid crc
> eof
< none
> 06 01 0D 52 1B crc
< none
for slot in 01..0B
    > eof
    < none
end
> eof
< 00 00 $uid crc
> eof
< none
> 06 01 1E 52 9B 35 06 crc
< none
for slot in 01..0E
    > eof
    < none
end
> eof
< 00 00 $uid crc
> eof
< none
> 06 01 30 52 9B 35 C6 A7 01 crc
< none
for slot in 01..03
    > eof
    < none
end
> eof
< 00 00 $uid crc
> eof
< none
> 06 01 3B 52 9B 35 C6 A7 01 04 00 crc
< none
for slot in 01..0B
    > eof
    < none
end
> eof
< 00 00 $uid crc
> eof
< none
> 06 01 3C 52 9B 35 C6 A7 01 04 00 crc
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
> eof
< none
> eof
< 00 00 $uid crc
for slot in 01..10
    > eof
    < none
end

# A slot is answered in the modulation that the request asked for.
> 05 01 00 crc
< none
> eof
< none
> eof
< 00 00 $uid crc

# Any other frame ends the inventory, and so does losing the field.
> 06 01 00 crc
< none
for request in 02 20 00 00 00, eof, eof
    > $request
    < none
end
> 06 01 00 crc
< none
> 22 25 $other_uid crc
< none
> eof
< none
> eof
< none
> 06 01 00 crc
< none
field off
field on
> eof
< none
> eof
< none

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
> 36 01 35 0C 52 0B crc
< 00 00 $uid crc
> 36 01 35 0C AD 04 crc
< none
> 16 01 30 00 crc
< none
> eof
< none
> eof
< 00 00 $uid crc
> 02 27 05 crc
< 00 crc
> 36 01 05 00 crc
< 00 00 $uid crc
> 36 01 50 00 crc
< none
