# The block protocol: chaining, recovery from errors, PPS and the CID. The scenarios are those of ISO/IEC 14443-4.
tag iso14443-4
let ats = 05 72 80 80 02
include parts/type4-start.part with parameter = 00

# There is no last block yet. An R(NAK) with the other number checks that the card is there.
> A3 crc
< none
> B3 crc
< none
> B2 crc
< A3 crc
> B3 crc
< none
include parts/type4-open.part

# The reader chains, and misses an R(ACK). Then the card misses a block.
> 12 00 D6 00 crc
< A2 crc
> B2 crc
< A2 crc
> 13 FA 20 01 02 03 04 05 06 07 08 09 0A 0B 0C 0D 0E 0F 10 11 12 13 14 15 16 17 18 19 1A 1B 00 00
< none
> B3 crc
< A2 crc
> 13 FA 20 01 02 03 04 05 06 07 08 09 0A 0B 0C 0D 0E 0F 10 11 12 13 14 15 16 17 18 19 1A 1B crc      # 32 bytes, as FSCI allows
< A3 crc
> 12 crc
< A2 crc
> 03 1C 1D 1E 1F 20 crc
< 03 90 00 crc
delay 52756fc..52825fc
> B3 crc                      # the response is repeated, and the write is not
< 03 90 00 crc
delay 1172fc..1241fc

# The card chains, in frames of 16 bytes. The status word may be split.
> 02 00 B0 00 FA 19 crc
< 12 01 02 03 04 05 06 07 08 09 0A 0B 0C 0D crc
> A2 crc
< 12 01 02 03 04 05 06 07 08 09 0A 0B 0C 0D crc
> B3 crc
< A2 crc
> B2 crc
< 12 01 02 03 04 05 06 07 08 09 0A 0B 0C 0D crc
> A3 crc
< 13 0E 0F 10 11 12 13 14 15 16 17 18 19 90 crc
> A2 crc
< 02 00 crc
> A3 crc
< none

# A response that just fits is not chained, and an I-block drops the rest of one that is.
> 03 00 B0 00 FA 0B crc
< 03 01 02 03 04 05 06 07 08 09 0A 0B 90 00 crc
> 02 00 B0 01 00 20 crc
< 12 07 08 09 0A 0B 0C 0D 0E 0F 10 11 12 13 crc
> 03 00 B0 00 FA 01 crc
< 03 01 90 00 crc
> A2 crc
< none

# None of these changes anything.
for request in 26/7, 52/7, 50 00 crc, E0 80 crc, D0 11 00 crc, 02! 00 crc, 02 00 crc miscoded, 02 00 00 00, 02, 63 63
    > $request
    < none
end
for block in 00, 06 00 00 B0 00 00 01, 22, A3 00, B3 00, A6, C2 00, C3, CA, CA 01, E2, F2 10, 0A 01 00, 0A
    > $block crc
    < none
end
> 02 00 D6 00 00 19 01 02 03 04 05 06 07 08 09 0A 0B 0C 0D 0E 0F 10 11 12 13 14 15 16 17 18 19 crc      # 33 bytes
< none
> B3 crc
< 03 01 90 00 crc

# With CID 0 a block may carry it or not. The last block is repeated as it was.
> 0A F0 00 B0 00 FA 0B crc
< 1A 00 01 02 03 04 05 06 07 08 09 0A 0B 90 crc
> A2 crc
< 1A 00 01 02 03 04 05 06 07 08 09 0A 0B 90 crc
> A3 crc
< 03 00 crc
> CA 00 crc
< CA 00 crc
> B3 crc
< none

# After DESELECT nothing is selected, and the card may get another CID.
activate
> E0 8E crc
< $ats crc
> DE 00 00 00                 # a damaged frame does not use up the chance of a PPS
< none
> DE 01 crc
< DE crc
> DE 01 crc
< none
for block in 02 00 B0 00 00 01, 0A 00 00 B0 00 00 01, 0A 06 00 B0 00 00 01, B2, C2, CA 00
    > $block crc
    < none
end
> 1A 0E 00 B0 crc
< AA 0E crc
> BB 0E crc
< AA 0E crc
> 0B 4E 00 00 01 crc
< 0B 0E 69 86 crc
> CA 0E crc
< CA 0E crc

# A PPS for another rate or another card is ignored, and was the first frame all the same.
for request in D0 11 05, D1 11 00, D0 11, D0 01 00
    include parts/type4-start.part with parameter = 80
    > $request crc
    < none
    > D0 11 00 crc
    < none
end
