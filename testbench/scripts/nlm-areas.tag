# Which blocks code 2 may write: table 9.
tag nlm0011 uid E0 05 B9 01 02 03 04 05

# Assignment 0.
include parts/nlm-assign.part with areas = 00
for block in 00..02
    > 02 21 $block 00 00 00 00 crc
    < 00 crc
end
for block in 04..0B
    > 02 21 $block 00 00 00 00 crc
    < 01 0F crc
end

# Assignment 1.
include parts/nlm-assign.part with areas = F1
> 02 21 02 01 00 00 00 crc
< 00 crc
> 02 21 04 01 00 00 00 crc
< 01 0F crc

# Assignment 2.
include parts/nlm-assign.part with areas = 02
> 02 A0 05 90 02 00 01 02 crc
< 00 crc
> 02 A0 05 90 04 00 01 02 crc
< 01 0F crc

# Assignment 3.
include parts/nlm-assign.part with areas = F3
> 02 21 02 03 00 00 00 crc
< 00 crc
> 02 21 04 03 00 00 00 crc
< 01 0F crc

# Assignment 4.
include parts/nlm-assign.part with areas = 04
> 02 A0 05 90 02 00 01 04 crc
< 00 crc
> 02 A0 05 90 04 00 01 04 crc
< 01 0F crc

# Assignment 5.
include parts/nlm-assign.part with areas = F5
> 02 21 04 05 00 00 00 crc
< 00 crc
> 02 A0 05 90 05 00 01 05 crc
< 01 0F crc

# Assignment 6.
include parts/nlm-assign.part with areas = 06
> 02 21 05 06 00 00 00 crc
< 00 crc
> 02 A0 05 90 06 00 01 06 crc
< 01 0F crc

# Assignment 7.
include parts/nlm-assign.part with areas = F7
> 02 21 06 07 00 00 00 crc
< 00 crc
> 02 A0 05 90 07 00 01 07 crc
< 01 0F crc

# Assignment 8.
include parts/nlm-assign.part with areas = 08
> 02 21 07 08 00 00 00 crc
< 00 crc
> 02 A0 05 90 08 00 01 08 crc
< 01 0F crc

# Assignment 9.
include parts/nlm-assign.part with areas = F9
for block in 00..02, 04..08
    > 02 21 $block 09 00 00 00 crc
    < 00 crc
end
for block in 09..0B
    > 02 21 $block 09 00 00 00 crc
    < 01 0F crc
end

# Assignment 10.
include parts/nlm-assign.part with areas = 0A
> 02 A0 05 90 02 00 01 0A crc
< 00 crc
> 02 A0 05 90 04 00 01 0A crc
< 01 0F crc

# Assignment 11.
include parts/nlm-assign.part with areas = FB
> 02 21 02 0B 00 00 00 crc
< 00 crc
> 02 21 04 0B 00 00 00 crc
< 01 0F crc

# Assignment 12.
include parts/nlm-assign.part with areas = 0C
> 02 A0 05 90 02 00 01 0C crc
< 00 crc
> 02 A0 05 90 04 00 01 0C crc
< 01 0F crc

# Assignment 13.
include parts/nlm-assign.part with areas = FD
> 02 21 02 0D 00 00 00 crc
< 00 crc
> 02 21 04 0D 00 00 00 crc
< 01 0F crc

# Assignment 14.
include parts/nlm-assign.part with areas = 0E
> 02 A0 05 90 02 00 01 0E crc
< 00 crc
> 02 A0 05 90 04 00 01 0E crc
< 01 0F crc

# Assignment 15.
include parts/nlm-assign.part with areas = FF
> 02 21 02 0F 00 00 00 crc
< 00 crc
> 02 21 04 0F 00 00 00 crc
< 01 0F crc
