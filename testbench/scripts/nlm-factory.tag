# The content that the chip ships with: chapter 8.
chips nlm0011 uid E0 05 B9 01 02 03 04 05
chips nlm0010 uid E0 05 B1 01 02 03 04 05
# Without a code, only the blocks above 0Ch read.
only nlm0011
    > 02 23 00 0E crc
    < 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 05 04 03 02 01 B9 05 E0 crc
    > 02 23 10 01 crc
    < 00 00 00 A0 00 AA AA AA 02 crc
    > 26 01 00 crc
    < 00 00 05 04 03 02 01 B9 05 E0 crc
end
only nlm0010
    > 02 23 00 0E crc
    < 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 05 04 03 02 01 B1 05 E0 crc
    > 02 23 10 01 crc
    < 00 00 00 A0 00 82 AA AA 02 crc
    > 26 01 00 crc
    < 00 00 05 04 03 02 01 B1 05 E0 crc
end

# With one, all but block 0Fh do.
> 02 21 0C 00 00 00 00 crc
< 00 crc
> 02 23 00 0C crc
< 00 FF FF 65 00 F4 F5 F6 F7 F0 F1 F2 F3 00 00 00 00 55 55 55 55 AA AA AA AA 55 55 55 55 AA AA AA AA 55 55 55 55 00 00 00 00 00 00 00 00 00 00 E8 03 00 00 00 00 crc
for request in 02 20 0F, 02 23 0E 01, 02 23 0F 02, 02 23 00 11
    > $request crc
    < 01 0F crc
end
for request in 02 20 12, 02 23 11 01, 02 23 0F 03, 02 23 01 FF
    > $request crc
    < 01 10 crc
end

# The CLO table is locked only on the NLM0010.
only nlm0011
    > 02 21 01 F4 F5 F6 F7 crc
    < 00 crc
    > 02 21 02 F0 F1 F2 F3 crc
    < 00 crc
end
only nlm0010
    > 02 21 01 F4 F5 F6 F7 crc
    < 01 12 crc
    > 02 21 02 F0 F1 F2 F3 crc
    < 01 12 crc
end
