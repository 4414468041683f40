# NXP's rules for errors: one code, and only to a request that is for this tag alone.
chips slix slix-l slix2
include parts/icode-chips.part
include parts/icode-select.part
include parts/icode-written.part with request = 22 03

# Commands that the chip lacks, and commands that it refuses.
for request in 24 00 00 $zero, 03, 2D, A8 04, B8 04, DF 04, E0, 20 $missing, 21 03 $zero, 22 03, A6 04, B5 04 10
    include parts/icode-refused.part
    > 02 $request crc
    < none
end
> 22 24 $uid crc
< 01 0F crc
> 22 B8 04 $uid crc
< 01 0F crc
> 52 24 00 00 $zero crc
< 01 0F crc
only slix
    for request in A7 04 01 02, B9 04, BA 04 0F 0F 0F 0F
        include parts/icode-refused.part
    end
end
only slix slix-l
    for request in AB 04, B6 04 00 00, B7 04 00, BB 04, BD 04
        include parts/icode-refused.part
    end
    > 22 BC 04 $uid crc
    < 01 0F crc
end
> 42 21 03 $zero crc
< none
> eof
< none

# A wrong length, another maker, another tag, and the inventory flag where it does not belong.
for request in 12 20, 12 20 00 00, 12 21 00 01 02 03, 12 21 00 $zero 00, 12 22, 12 23 00, 12 27, 12 28 00, 12 2B 00, 12 2C 00
    > $request crc
    < none
end
for request in 12 A2 04 00, 12 A6 04 00, 12 B2 04 00, 12 B3 04 10 00, 12 B4 04 10, 12 B5 04, 12 B2, 12 B2 05, 12 B8 05
    > $request crc
    < none
end
for request in 22 24 $other_uid, 32 20 $uid 00, 26 20 00, 26 B2 04, 36 24, 12 01 00, 12 A0 04 00 00 00, 22 A1 04 $uid 00 00 00
    > $request crc
    < none
end
only slix-l slix2
    for request in 12 A7 04 00, 12 B9 04 00, 12 BA 04 $zero 00
        > $request crc
        < none
    end
end
only slix2
    for request in 12 AB 04 00, 12 B6 04 00, 12 B7 04, 12 BB 04 00, 12 BD 04 00, 22 BC 04 $uid 00
        > $request crc
        < none
    end
end

# With the protocol extension flag, nothing is even heard.
for request in 1A 20 00, 1A 24, 2E 01 00, 2A 02 $uid, 2A 25 $other_uid, 1A 26
    > $request crc
    < none
end
include parts/vicinity-selected.part
> 22 02 $uid crc
< none
include parts/vicinity-quiet.part
> 22 26 $uid crc
< 00 crc
include parts/vicinity-ready.part
