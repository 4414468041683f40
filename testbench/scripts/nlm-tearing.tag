# What losing the field leaves in each step of a write.
tag nlm0011 uid E0 05 B9 01 02 03 04 05

# Step 1.
for request in 02 21 0C 00 00 00 00, 02 21 04 A1 A2 A3 A4, 02 21 05 A1 A2 A3 A4
    > $request crc
    < 00 crc
end
tear 10793fc
> 02 21 04 01 12 23 34 crc
< none
> 02 21 0C 00 00 00 00 crc
< 00 crc
tear 10793fc
> 02 A0 05 90 05 00 01 12 crc
< none
> 02 21 0C 00 00 00 00 crc
< 00 crc
> 02 23 04 01 crc
< 00 A1 A2 A3 A4 A1 A2 A3 A4 crc
tear 10793fc
> 02 21 03 01 02 03 00 crc
< none
for block in 03, 03, 0C
    > 02 21 $block 00 00 00 00 crc
    < 00 crc
end
tear 10793fc
> 02 21 0C 01 02 03 00 crc
< none
for turn in 01..03
    > 02 21 0C 00 00 00 00 crc
    < 00 crc
end
tear 10793fc
> 02 21 11 AA 2A AA 02 crc
< none
tear 10793fc
> 02 A0 05 90 10 00 03 01 crc
< none
> 02 23 10 01 crc
< 00 00 00 A0 00 AA AA AA 02 crc
tear 10793fc
> 02 27 11 crc
< none
> 36 01 11 00 crc
< none

# Step 2.
for request in 02 21 0C 00 00 00 00, 02 21 04 A1 A2 A3 A4, 02 21 05 A1 A2 A3 A4
    > $request crc
    < 00 crc
end
tear 23675fc
> 02 21 04 01 12 23 34 crc
< none
> 02 21 0C 00 00 00 00 crc
< 00 crc
tear 23675fc
> 02 A0 05 90 05 00 01 12 crc
< none
> 02 21 0C 00 00 00 00 crc
< 00 crc
> 02 23 04 01 crc
< 00 FF FF FF FF A1 FF A3 A4 crc
tear 23675fc
> 02 21 03 01 02 03 00 crc
< none
for request in 02 21 03 01 02 03 00, 02 21 03 00 00 00 00, 02 21 0C 00 00 00 00
    > $request crc
    < 00 crc
end
tear 23675fc
> 02 21 0C 01 02 03 00 crc
< none
for request in 02 21 0C 01 02 03 00, 02 21 0C 00 00 00 00, 02 21 0C 00 00 00 00
    > $request crc
    < 00 crc
end
tear 23675fc
> 02 21 11 AA AA A8 02 crc
< none
tear 23675fc
> 02 A0 05 90 10 00 03 02 crc
< none
> 02 23 10 01 crc
< 00 00 00 A0 02 AA AA A8 02 crc
tear 23675fc
> 02 27 12 crc
< none
> 36 01 12 00 crc
< 00 00 05 04 03 02 01 B9 05 E0 crc

# Step 3.
for request in 02 21 0C 00 00 00 00, 02 21 04 A1 A2 A3 A4, 02 21 05 A1 A2 A3 A4
    > $request crc
    < 00 crc
end
tear 36557fc
> 02 21 04 01 12 23 34 crc
< none
> 02 21 0C 00 00 00 00 crc
< 00 crc
tear 36557fc
> 02 A0 05 90 05 00 01 12 crc
< none
> 02 21 0C 00 00 00 00 crc
< 00 crc
> 02 23 04 01 crc
< 00 F1 F2 F3 F4 A1 F2 A3 A4 crc
tear 36557fc
> 02 21 03 01 02 03 00 crc
< none
for request in 02 21 03 01 02 03 00, 02 21 03 00 00 00 00, 02 21 0C 00 00 00 00
    > $request crc
    < 00 crc
end
tear 36557fc
> 02 21 0C 01 02 03 00 crc
< none
for request in 02 21 0C 01 02 03 00, 02 21 0C 00 00 00 00, 02 21 0C 00 00 00 00
    > $request crc
    < 00 crc
end
tear 36557fc
> 02 21 11 AA AA A0 02 crc
< none
tear 36557fc
> 02 A0 05 90 10 00 03 03 crc
< none
> 02 23 10 01 crc
< 00 00 00 A0 03 AA AA A0 02 crc
tear 36557fc
> 02 27 13 crc
< none
> 36 01 13 00 crc
< 00 00 05 04 03 02 01 B9 05 E0 crc

# Step 4.
for request in 02 21 0C 00 00 00 00, 02 21 04 A1 A2 A3 A4, 02 21 05 A1 A2 A3 A4
    > $request crc
    < 00 crc
end
tear 49439fc
> 02 21 04 01 12 23 34 crc
< none
> 02 21 0C 00 00 00 00 crc
< 00 crc
tear 49439fc
> 02 A0 05 90 05 00 01 12 crc
< none
> 02 21 0C 00 00 00 00 crc
< 00 crc
> 02 23 04 01 crc
< 00 01 12 23 34 A1 12 A3 A4 crc
tear 49439fc
> 02 21 03 01 02 03 00 crc
< none
for request in 02 21 03 01 02 03 00, 02 21 03 00 00 00 00, 02 21 0C 00 00 00 00
    > $request crc
    < 00 crc
end
tear 49439fc
> 02 21 0C 01 02 03 00 crc
< none
for request in 02 21 0C 01 02 03 00, 02 21 0C 00 00 00 00, 02 21 0C 00 00 00 00
    > $request crc
    < 00 crc
end
tear 49439fc
> 02 21 11 AA AA 80 02 crc
< none
tear 49439fc
> 02 A0 05 90 10 00 03 04 crc
< none
> 02 23 10 01 crc
< 00 00 00 A0 04 AA AA 80 02 crc
tear 49439fc
> 02 27 14 crc
< none
> 36 01 14 00 crc
< 00 00 05 04 03 02 01 B9 05 E0 crc
