# What the loss of the field leaves in each step of a write.
chips slix slix-l slix2
include parts/icode-chips.part
include parts/icode-select.part
include parts/icode-tear.part with time = 10793fc, left = A1 B2 C3 D4, old = 00, new = 01, kept = 00
include parts/icode-tear.part with time = 23675fc, left = FF FF FF FF, old = 00, new = 01, kept = 01
include parts/icode-tear.part with time = 36557fc, left = F1 F3 F5 F7, old = 01, new = 02, kept = 02
include parts/icode-tear.part with time = 49439fc, left = 01 23 45 67, old = 02, new = 03, kept = 03

# Locks and the alarm are old in the first step, and new from the second on.
for request in 22 05, A2 04
    include parts/icode-torn.part with time = 10793fc
end
> 12 2C 05 00 crc
< 00 00 crc
> 12 A5 04 crc
< none
for request in 22 05, A2 04
    include parts/icode-torn.part with time = 23675fc
end
> 12 2C 05 00 crc
< 00 01 crc
> 12 A5 04 crc
< 00 $sequence crc
