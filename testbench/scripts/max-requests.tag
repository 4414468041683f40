# Faulty and unknown requests, ignored flags, and every coding and modulation.
tag max66140 uid E0 2B 00 30 12 34 56 78
include parts/vicinity-chips.part

# A wrong CRC, and frames that are too short.
for request in 02 20 00 00 00, 02, 02 20, 00 00, eof
    > $request
    < none
end
for request in 02, 02 A0, 22 20 78 56 34 12 30 00 2B, 22 A0 2B 78 56 34 12 30 00 2B
    > $request crc
    < none
end

# The inventory flag belongs to command 01h, and to no other.
for request in 26 20 00, 06 20 00, 02 01 00, 22 01 $uid 00
    > $request crc
    < none
end

# Every byte of the address counts.
for request in 22 20 $other_uid 00, 22 20 78 D6 34 12 30 00 2B E0 00, 22 20 78 56 B4 12 30 00 2B E0 00
    > $request crc
    < none
end
for request in 22 20 78 56 34 92 30 00 2B E0 00, 22 20 78 56 34 12 B0 00 2B E0 00, 22 20 78 56 34 12 30 80 2B E0 00
    > $request crc
    < none
end
> 22 20 78 56 34 12 30 00 AB E0 00 crc
< none
> 22 20 78 56 34 12 30 00 2B 60 00 crc
< none

# Each command with a parameter too many, and one too few.
for request in 02 20 00 00, 02 20, 02 23 00 00 00, 02 23 00, 02 26 00, 02 27 00 00, 02 27, 02 28 00, 02 29 00 00
    > $request crc
    < none
end
for request in 02 29, 02 2A 00, 02 2B 00, 02 A0 2B F0 00 00 00 00 00 00 00 00 00, 02 A0 2B F0 00 00 00 00 00 00 00
    > $request crc
    < none
end
for request in 02 A1 2B 00 00 00 00 00 00 00 00 00 00, 02 A1 2B 00 00 00 00 00 00 00 00, 02 A2 2B 00, 02 A2
    > $request crc
    < none
end
> 02 A3 2B 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 crc
< none
for request in 02 A3 2B 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00, 02 A4 2B 00 00, 02 A4 2B
    > $request crc
    < none
end
> 02 A5 2B 00 00 00 00 00 00 00 crc
< none
> 02 A5 2B 00 00 00 00 00 crc
< none

# A frame far longer than any command.
> 02 20 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 crc
< none

# Commands that the chip lacks, and another maker's code.
for request in 02 21, 22 03 $uid, 22 21 $uid, 22 22 $uid, 22 24 $uid, 22 2C $uid, 22 A6 2B $uid, 22 E0 $uid
    > $request crc
    < none
end
> 22 21 $uid 01 02 03 crc
< none
> 22 A0 07 $uid crc
< none
> 22 25 $uid crc
< 00 crc
for request in 12 21, 12 A0 07, 02 21
    > $request crc
    < none
end

# The protocol extension and reserved flags are ignored.
> 8A 20 00 crc
< 00 00 00 00 00 00 00 00 00 crc
> EE 01 00 crc
< 00 00 $uid crc

# Both subcarrier modes at both rates, in both codings.
set coding 1of4
for request in 00 20 00, 01 20 00, 02 20 00, 03 20 00
    > $request crc
    < 00 00 00 00 00 00 00 00 00 crc
end
set coding 1of256
for request in 00 20 00, 01 20 00, 02 20 00, 03 20 00
    > $request crc
    < 00 00 00 00 00 00 00 00 00 crc
end

# The shortest and the longest pause.
set coding 1of4
set pause 81
> 02 20 00 crc
< 00 00 00 00 00 00 00 00 00 crc
set pause 128
> 02 20 00 crc
< 00 00 00 00 00 00 00 00 00 crc
