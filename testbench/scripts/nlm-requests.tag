# Faulty and unknown requests, ignored flags, and every coding and modulation.
tag nlm0011 uid E0 05 B9 01 02 03 04 05
include parts/vicinity-chips.part

# A wrong CRC, and frames that are too short.
for request in 02 20 11 00 00, 02, 02 20, 00 00, eof
    > $request
    < none
end
for request in 02, 02 A0, 22 20 05 04 03 02 01 B9 05, 22 A0 05 05 04 03 02 01 B9 05
    > $request crc
    < none
end

# The inventory flag belongs to command 01h, and to no other.
for request in 26 20 11, 06 20 11, 02 01 00, 22 01 $uid 00
    > $request crc
    < none
end

# Every byte of the address counts.
for request in 22 20 $other_uid 11, 22 20 05 84 03 02 01 B9 05 E0 11, 22 20 05 04 83 02 01 B9 05 E0 11
    > $request crc
    < none
end
for request in 22 20 05 04 03 82 01 B9 05 E0 11, 22 20 05 04 03 02 81 B9 05 E0 11, 22 20 05 04 03 02 01 39 05 E0 11
    > $request crc
    < none
end
> 22 20 05 04 03 02 01 B9 85 E0 11 crc
< none
> 22 20 05 04 03 02 01 B9 05 60 11 crc
< none

# Each command with a parameter too many, and one too few.
for request in 02 20 11 00, 02 20, 02 21 11 FF FF FF FF 00, 02 21 11 FF FF FF, 02 23 11 00 00, 02 23 11, 02 27 00 00
    > $request crc
    < none
end
for request in 02 27, 02 28 00, 02 A0 05 90 11 00 00 FF 00, 02 A0 05 90 11 00 00
    > $request crc
    < none
end

# A frame far longer than any command.
> 02 20 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 crc
< none

# Commands that the chip lacks, and another maker's code.
> 02 22 crc
< none
for request in 22 03 $uid, 22 22 $uid, 22 24 $uid, 22 29 $uid, 22 2A $uid, 22 2B $uid, 22 2C $uid, 22 A1 05 $uid
    > $request crc
    < 01 01 crc
end
for request in 22 DF 05 $uid, 22 E0 $uid, 22 22 $uid 01 02 03
    > $request crc
    < 01 01 crc
end
> 22 A0 07 $uid crc
< none
> 22 25 $uid crc
< 00 crc
> 12 22 crc
< 01 01 crc
> 12 A0 07 crc
< none
> 02 22 crc
< none

# The protocol extension and reserved flags are ignored.
> 8A 20 11 crc
< 00 AA AA AA 02 crc
> EE 01 00 crc
< 00 00 $uid crc

# Both subcarrier modes at both rates, in both codings.
set coding 1of4
for request in 00 20 11, 01 20 11, 02 20 11, 03 20 11
    > $request crc
    < 00 AA AA AA 02 crc
end
set coding 1of256
for request in 00 20 11, 01 20 11, 02 20 11, 03 20 11
    > $request crc
    < 00 AA AA AA 02 crc
end

# The shortest and the longest pause.
set coding 1of4
set pause 81
> 02 20 11 crc
< 00 AA AA AA 02 crc
set pause 128
> 02 20 11 crc
< 00 AA AA AA 02 crc
