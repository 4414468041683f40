# Inventory read, and its fast form.
chips slix slix-l slix2
include parts/icode-chips.part
> 02 21 01 B0 B1 B2 B3 crc
< 00 crc
> 02 22 01 crc
< 00 crc
> 02 27 35 crc
< 00 crc
for code in A0, A1
    > 26 $code 04 00 00 01 crc
    < 00 $zero B0 B1 B2 B3 crc
    > 26 $code 04 00 $last FF crc
    < 00 $zero crc
    > 36 $code 04 30 08 44 01 00 crc
    < 00 B0 B1 B2 B3 crc

    # The option flag asks for the rest of the UID, and not for security bytes.
    > 66 $code 04 00 01 00 crc
    < 00 $uid B0 B1 B2 B3 crc
    > 66 $code 04 0F 44 33 01 00 crc
    < 00 33 22 11 $type 04 E0 B0 B1 B2 B3 crc
    > 66 $code 04 40 $uid 01 00 crc
    < 00 B0 B1 B2 B3 crc

    # The slot's four bits count as known. Here they are the 3 of 33h.
    > 46 $code 04 0C 44 03 01 00 crc
    < none
    for slot in 1, 2
        > eof
        < none
    end
    > eof
    < 00 22 11 $type 04 E0 B0 B1 B2 B3 crc
    delay 4320fc..4384fc
    > eof
    < none

    # Another AFI or mask, a missing block, a wrong length, another maker, and the SLIX2's extended options.
    for request in 36 $code 04 36 00 01 00, 26 $code 04 08 45 01 00, 26 $code 04 00 $missing 00, 26 $code 04 00 01
        > $request crc
        < none
    end
    for request in 26 $code 04 00 01 00 00, 26 $code 04, 26 $code 05 00 01 00, 26 $code 04 80 00 01 00
        > $request crc
        < none
    end
end

# Two subcarriers exist at the standard's rates alone.
> 27 A0 04 00 01 00 crc
< 00 B0 B1 B2 B3 crc
for request in 27 A1 04 00 01 00, 25 A1 04 00 01 00
    > $request crc
    < none
end
set coding 1of256
> 24 A1 04 00 01 00 crc
< 00 B0 B1 B2 B3 crc
set coding 1of4
for request in 22 02 $uid, 26 A0 04 00 01 00, 26 A1 04 00 01 00
    > $request crc
    < none
end
