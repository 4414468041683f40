# Blocks, locks, the AFI and the DSFID.
chips slix slix-l slix2
include parts/icode-chips.part
include parts/icode-select.part
> 12 2B crc
< 00 0F $uid 00 00 $last 03 $reference crc
for request in 21 00 A0 A1 A2 A3, 21 01 B0 B1 B2 B3, 21 $last_user C0 C1 C2 C3, 22 01
    include parts/icode-written.part
end
> 12 20 $last_user crc
< 00 C0 C1 C2 C3 crc
> 12 23 00 02 crc
< 00 A0 A1 A2 A3 B0 B1 B2 B3 $zero crc
> 52 23 00 01 crc
< 00 00 A0 A1 A2 A3 01 B0 B1 B2 B3 crc
> 52 20 01 crc
< 00 01 B0 B1 B2 B3 crc
> 12 2C 00 02 crc
< 00 00 01 00 crc
for request in 21 01 $zero, 22 01, 20 $missing, 23 $missing 00, 2C $missing 00, 21 $missing $zero, 22 $missing, 20 FF, 23 FF FF
    include parts/icode-refused.part
end

# A range is cut off at the end of the memory.
for more in 02, FF
    only slix slix-l
        > 12 23 $last_user $more crc
        < 00 C0 C1 C2 C3 crc
    end
    only slix2
        > 12 23 $last_user $more crc
        < 00 C0 C1 C2 C3 $zero crc
    end
    > 12 2C $last $more crc
    < 00 00 crc
end

include parts/icode-waits.part with request = 21 02 D0 D1 D2 D3, answer = 00
include parts/icode-waits.part with request = 22 02, answer = 00
include parts/icode-waits.part with request = 21 02 $zero, answer = 01 0F
include parts/icode-waits.part with request = 27 35, answer = 00
include parts/icode-waits.part with request = 29 7A, answer = 00
include parts/icode-written.part with request = 28
for request in 27 00, 28
    include parts/icode-refused.part
end
for request in 29 7B, 2A
    include parts/icode-written.part
end
for request in 29 00, 2A
    include parts/icode-refused.part
end
include parts/icode-select.part
> 12 2B crc
< 00 0F $uid 7B 35 $last 03 $reference crc
> 52 20 02 crc
< 00 01 D0 D1 D2 D3 crc
> 36 01 30 00 crc
< 00 7B $uid crc
> 36 01 36 00 crc
< none
