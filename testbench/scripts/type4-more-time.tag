# With an FWI of 3, a write waits for the reader's S(WTX).
tag iso14443-4 ats 03 22 30
include parts/type4-start.part with parameter = 80, ats = 03 22 30
include parts/type4-open.part
include parts/type4-status.part with apdu = 00 D6 02 00 01 01, status = 6B 00
> 02 00 D6 00 00 02 A1 A2 crc
< F2 10 crc
delay 1172fc..1241fc
> B2 crc
< F2 10 crc
for block in F2 01, F2, F2 10 00, F3 10, A3
    > $block crc
    < none
end
> B3 crc
< A2 crc
> F2 10 crc
< 02 90 00 crc
delay 52756fc..52825fc
> F2 10 crc
< none
> B2 crc
< 02 90 00 crc

# An I-block drops the write, and so does DESELECT.
> 0B 00 00 D6 00 00 01 B1 crc
< FA 00 10 crc
> 02 00 B0 00 00 02 crc
< 02 A1 A2 90 00 crc
> F2 10 crc
< none
> 03 00 D6 00 00 01 C1 crc
< F2 10 crc
> C2 crc
< C2 crc
activate
> E0 80 crc
< 03 22 30 crc
> F2 10 crc
< none
include parts/type4-open.part

# The response has a CID if the reader's S(WTX) has.
> 12 00 D6 00 crc
< A2 crc
> 03 01 01 D2 crc
< F2 10 crc
> FA 00 10 crc
< 0B 00 90 00 crc
> 02 00 B0 00 00 02 crc
< 02 A1 D2 90 00 crc
