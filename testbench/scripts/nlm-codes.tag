# The access codes. No command reads one.
tag nlm0011 uid E0 05 B9 01 02 03 04 05

# Nothing is written without a code.
for request in 02 21 00 01 00 00 00, 02 A0 05 90 00 00 00 01, 02 21 04 01 00 00 00, 02 A0 05 90 04 00 00 01
    > $request crc
    < 01 0F crc
end
for request in 02 21 09 01 00 00 00, 02 A0 05 90 09 00 00 01, 02 21 0B 01 00 00 00, 02 A0 05 90 0B 00 00 01
    > $request crc
    < 01 0F crc
end
for request in 02 A0 05 90 03 00 00 00, 02 A0 05 90 0C 00 00 00, 02 21 0C 01 00 00 00, 02 21 03 01 00 00 00
    > $request crc
    < 01 0F crc
end
> 02 20 00 crc
< 00 00 00 00 00 crc

# Once code 1 is presented, writes to 0Ch and 03h store new codes.
for request in 02 21 0C 00 00 00 00, 02 21 0C DE BC 3A 12, 02 21 03 21 43 65 45
    > $request crc
    < 00 crc
end
> 02 20 03 crc
< 00 00 00 00 00 crc
> 02 20 0C crc
< 00 00 00 00 00 crc
> 02 23 00 0C crc
< 00 FF FF 65 00 F4 F5 F6 F7 F0 F1 F2 F3 00 00 00 00 55 55 55 55 AA AA AA AA 55 55 55 55 AA AA AA AA 55 55 55 55 00 00 00 00 00 00 00 00 00 00 E8 03 00 00 00 00 crc

# The codes hold until the field goes, in any state.
for request in 22 25 05 04 03 02 01 B9 05 E0, 62 02 05 04 03 02 01 B9 05 E0, 02 26
    > $request crc
    < 00 crc
end
> 02 20 00 crc
< 00 FF FF 65 00 crc
field off
field on
for block in 00, 03, 0C
    > 02 20 $block crc
    < 00 00 00 00 00 crc
end

# Each of the 20 bits counts, and neither code stands for the other.
for request in 02 21 0C DF BC 0A 00, 02 21 0C DC BC 0A 00, 02 21 0C DA BC 0A 00, 02 21 0C D6 BC 0A 00
    > $request crc
    < 01 0F crc
end
for request in 02 21 0C CE BC 0A 00, 02 21 0C FE BC 0A 00, 02 21 0C 9E BC 0A 00, 02 21 0C 5E BC 0A 00
    > $request crc
    < 01 0F crc
end
for request in 02 21 0C DE BD 0A 00, 02 21 0C DE BE 0A 00, 02 21 0C DE B8 0A 00, 02 21 0C DE B4 0A 00
    > $request crc
    < 01 0F crc
end
for request in 02 21 0C DE AC 0A 00, 02 21 0C DE 9C 0A 00, 02 21 0C DE FC 0A 00, 02 21 0C DE 3C 0A 00
    > $request crc
    < 01 0F crc
end
for request in 02 21 0C DE BC 0B 00, 02 21 0C DE BC 08 00, 02 21 0C DE BC 0E 00, 02 21 0C DE BC 02 00
    > $request crc
    < 01 0F crc
end
for request in 02 21 03 20 43 05 00, 02 21 03 A1 43 05 00, 02 21 03 21 42 05 00, 02 21 03 21 C3 05 00
    > $request crc
    < 01 0F crc
end
for request in 02 21 03 21 43 04 00, 02 21 03 21 43 0D 00, 02 21 0C 21 43 05 00, 02 21 03 DE BC 0A 00
    > $request crc
    < 01 0F crc
end
> 02 21 0C 00 00 00 00 crc
< 01 0F crc
> 02 20 00 crc
< 00 00 00 00 00 crc

# Code 2 reads both areas, and writes area 2. The bits above a code are not compared.
> 02 21 03 21 43 F5 FF crc
< 00 crc
> 02 23 00 0C crc
< 00 FF FF 65 00 F4 F5 F6 F7 F0 F1 F2 F3 00 00 00 00 55 55 55 55 AA AA AA AA 55 55 55 55 AA AA AA AA 55 55 55 55 00 00 00 00 00 00 00 00 00 00 E8 03 00 00 00 00 crc
> 02 21 00 44 33 22 11 crc
< 00 crc
> 02 21 0B 00 00 00 00 crc
< 01 0F crc
> 02 A0 05 90 0C 00 00 00 crc
< 01 0F crc
> 02 A0 05 90 03 00 00 22 crc
< 00 crc

# A wrong code 1 takes nothing away, and the right one adds area 1.
> 02 21 0C 00 00 00 00 crc
< 01 0F crc
> 02 20 00 crc
< 00 44 33 22 11 crc
> 02 21 0C DE BC 0A 00 crc
< 00 crc
> 02 21 0B 00 00 00 04 crc
< 00 crc
> 02 20 0B crc
< 00 00 00 00 04 crc

# A locked code is still presented, and cannot be changed.
> 02 21 11 2A AA AA 00 crc
< 00 crc
field off
field on
> 02 21 03 21 43 05 00 crc
< 01 0F crc
> 02 21 03 22 43 05 00 crc
< 00 crc
> 02 21 03 00 00 00 00 crc
< 01 12 crc
> 02 21 0C DE BC 0A 00 crc
< 00 crc
> 02 21 0C 00 00 00 00 crc
< 01 12 crc
> 02 A0 05 90 0C 00 00 00 crc
< 01 12 crc
