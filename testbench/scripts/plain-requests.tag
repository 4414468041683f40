# Faulty and unknown requests, ignored flags, and every coding and modulation.
tag iso15693 uid E0 04 01 A7 C6 35 9B 52
include parts/vicinity-chips.part

# A wrong CRC, and frames that are too short.
for request in 02 20 00 00 00, 02, 02 20, 00 00, eof
    > $request
    < none
end
for request in 02, 02 A0, 22 20 52 9B 35 C6 A7 01 04, 22 A0 04 52 9B 35 C6 A7 01 04
    > $request crc
    < none
end

# The inventory flag belongs to command 01h, and to no other.
for request in 26 20 00, 06 20 00, 02 01 00, 22 01 $uid 00
    > $request crc
    < none
end

# Every byte of the address counts.
for request in 22 20 $other_uid 00, 22 20 52 1B 35 C6 A7 01 04 E0 00, 22 20 52 9B B5 C6 A7 01 04 E0 00
    > $request crc
    < none
end
for request in 22 20 52 9B 35 46 A7 01 04 E0 00, 22 20 52 9B 35 C6 27 01 04 E0 00, 22 20 52 9B 35 C6 A7 81 04 E0 00
    > $request crc
    < none
end
> 22 20 52 9B 35 C6 A7 01 84 E0 00 crc
< none
> 22 20 52 9B 35 C6 A7 01 04 60 00 crc
< none

# Each command with a parameter too many, and one too few.
for request in 02 20 00 00, 02 20, 02 21 00 00 00 00 00 00, 02 21 00 00 00 00, 02 22 00 00, 02 22, 02 23 00 00 00
    > $request crc
    < none
end
for request in 02 23 00, 02 24 00 00 00 00 00 00 00, 02 24 00 00 00 00 00, 02 26 00, 02 27 00 00, 02 27, 02 28 00
    > $request crc
    < none
end
for request in 02 29 00 00, 02 29, 02 2A 00, 02 2B 00, 02 2C 00 00 00, 02 2C 00
    > $request crc
    < none
end

# A frame far longer than any command.
> 02 20 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 crc
< none

# Commands that the chip lacks, and another maker's code.
> 02 03 crc
< none
for request in 22 00 $uid, 22 03 $uid, 22 1F $uid, 22 2D $uid, 22 9F $uid, 22 A0 04 $uid, 22 DF 04 $uid, 22 E0 $uid
    > $request crc
    < 01 01 crc
end
> 22 FF $uid crc
< 01 01 crc
> 22 03 $uid 01 02 03 crc
< 01 01 crc
> 22 A0 07 $uid crc
< none
> 22 25 $uid crc
< 00 crc
> 12 03 crc
< 01 01 crc
> 12 A0 07 crc
< none
> 02 03 crc
< none

# The protocol extension and reserved flags are ignored.
> 8A 20 00 crc
< 00 00 00 00 00 crc
> EE 01 00 crc
< 00 00 $uid crc

# Both subcarrier modes at both rates, in both codings.
set coding 1of4
for request in 00 20 00, 01 20 00, 02 20 00, 03 20 00
    > $request crc
    < 00 00 00 00 00 crc
end
set coding 1of256
for request in 00 20 00, 01 20 00, 02 20 00, 03 20 00
    > $request crc
    < 00 00 00 00 00 crc
end

# The shortest and the longest pause.
set coding 1of4
set pause 81
> 02 20 00 crc
< 00 00 00 00 00 crc
set pause 128
> 02 20 00 crc
< 00 00 00 00 00 crc
