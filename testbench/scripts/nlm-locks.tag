# The lock block, the service block and the AFI.
tag nlm0011 uid E0 05 B9 01 02 03 04 05

# Write single never reaches the UID, the AFI or the service block.
for block in 0D..10
    > 02 21 $block 00 00 00 00 crc
    < 01 12 crc
end
> 02 21 12 00 00 00 00 crc
< 01 10 crc
> 02 21 FF 00 00 00 00 crc
< 01 10 crc

# Each pair of lock bits guards its own block.
> 02 21 0C 00 00 00 00 crc
< 00 crc
include parts/nlm-lock.part with block = 00, lock = A0 05 90 11 00 00 A8
include parts/nlm-lock.part with block = 01, lock = 21 11 A0 AA AA 02
include parts/nlm-lock.part with block = 02, lock = A0 05 90 11 00 00 80
include parts/nlm-lock.part with block = 03, lock = 21 11 00 AA AA 02
include parts/nlm-lock.part with block = 04, lock = A0 05 90 11 00 01 A8
include parts/nlm-lock.part with block = 05, lock = 21 11 00 A0 AA 02
include parts/nlm-lock.part with block = 06, lock = A0 05 90 11 00 01 80
include parts/nlm-lock.part with block = 07, lock = 21 11 00 00 AA 02
include parts/nlm-lock.part with block = 08, lock = A0 05 90 11 00 02 A8
include parts/nlm-lock.part with block = 09, lock = 21 11 00 00 A0 02
include parts/nlm-lock.part with block = 0A, lock = A0 05 90 11 00 02 80
include parts/nlm-lock.part with block = 0B, lock = 21 11 00 00 00 02
include parts/nlm-lock.part with block = 0C, lock = A0 05 90 11 00 03 00

# No bit comes back.
> 02 21 11 FF FF FF FF crc
< 00 crc
> 02 A0 05 90 11 00 00 FF crc
< 00 crc
> 02 20 11 crc
< 00 00 00 00 00 crc

# Without a code, a locked block gives 0Fh.
field off
field on
> 02 21 04 00 00 00 00 crc
< 01 0F crc
> 02 A0 05 90 04 00 00 00 crc
< 01 0F crc

# Block 10h: byte 3 until it is locked, and only clearing in the high nibble of byte 2.
> 02 A0 05 90 10 00 00 01 crc
< 01 12 crc
> 02 A0 05 90 10 00 01 01 crc
< 01 12 crc
for request in 02 A0 05 90 10 00 03 5A, 02 A0 05 90 10 00 03 A5, 02 A0 05 90 10 00 02 FF
    > $request crc
    < 00 crc
end
> 02 20 10 crc
< 00 00 00 A0 A5 crc
> 02 A0 05 90 10 00 02 CF crc
< 00 crc
> 02 A0 05 90 10 00 03 00 crc
< 01 12 crc
> 02 20 10 crc
< 00 00 00 80 A5 crc

# The AFI needs no code.
> 02 27 35 crc
< 00 crc
> 02 28 crc
< 00 crc
> 02 28 crc
< 01 12 crc
> 02 27 36 crc
< 01 12 crc
> 02 20 10 crc
< 00 00 00 00 A5 crc
> 36 01 35 00 crc
< 00 00 05 04 03 02 01 B9 05 E0 crc
