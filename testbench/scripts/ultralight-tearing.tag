# What the loss of the field leaves in each step of a write.
chips ultralight ntag203 ultralight-c uid 04 E1 41 12 4C 28 80
include parts/ultralight-chips.part
activate
include parts/ultralight-tear.part with time = 560us, left = A1 B2 C3 D4, bit = 08, bits = 00
include parts/ultralight-tear.part with time = 1510us, left = FF FF FF FF, bit = 01, bits = 01
include parts/ultralight-tear.part with time = 2460us, left = F1 F3 F5 F7, bit = 02, bits = 03
include parts/ultralight-tear.part with time = 3420us, left = 01 23 45 67, bit = 04, bits = 07

# A page of the key is erased like any other. These tokens were worked out with OpenSSL.
only ultralight-c
    include parts/torn.part with time = 1510us, request = A2 2C 01 23 45 67
    > 1A 00 crc
    < AF 8E 3B D4 99 AE FA 25 EB crc
    > AF 60 57 96 64 1B FD FE 3C 91 CB 85 ED A4 41 5B 12 crc
    < 00 F9 CF A1 4D B0 EB CD 1E crc
end
