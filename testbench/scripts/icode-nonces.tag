# The tag's own random numbers, and those that are set.
chips slix slix-l slix2
include parts/icode-chips.part
for number in 5A C3, 91 61, C8 FF, FF 9D
    > 02 B2 04 crc
    < 00 $number crc
end
> 22 B3 04 $uid 10 FF 9D FF 9D crc
< 00 crc

# A new field starts again. Set numbers are drawn in turn, and outlast the field.
include parts/icode-select.part
> 12 B2 04 crc
< 00 5A C3 crc
nonce 12 34
nonce C9 61
> 12 B2 04 00 crc
< none
> 12 B2 04 crc
< 00 12 34 crc
include parts/icode-select.part
> 12 B2 04 crc
< 00 C9 61 crc

# The tag's own sequence goes on from the last of them. Only the latest number counts.
> 12 B2 04 crc
< 00 00 00 crc
> 12 B2 04 crc
< 00 37 9E crc
include parts/icode-refused.part with request = B3 04 10 $zero
