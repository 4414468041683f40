# Errors before RATS, and each status word in the order of the checks.
tag iso14443-4
let ats = 05 72 80 80 02
let to_reqa = 44 03
for request in 30 00 crc, E0 8F crc, E0 crc, E0 80 00 crc, E0 80 00 00, E0! 80 crc, 50 01 crc, C2 crc, D0 01 crc, 26/7
    include parts/selected-error.part with answer = none
end
> 26/7
< 44 03
> 30 00 crc
< none
include parts/ntag-asleep.part
include parts/selected-error.part with request = 50 00 crc, answer = none, to_reqa = none
include parts/selected-error.part with request = 30 00 crc, answer = none, to_reqa = none

include parts/type4-start.part with parameter = 80
> 02 crc
< 02 67 00 crc
> 03 90 60 00 crc
< 03 67 00 crc
include parts/type4-status.part with apdu = 90 60 00 00 00, status = 6E 00
include parts/type4-status.part with apdu = 00 84 00 00, status = 6D 00
for apdu in 00 A4 08 00, 00 A4 04 00 00, 00 A4 04 00 02 E1, 00 A4 04 00 01 E1 00 00, 00 B0 00 00, 00 B0 00 00 01 00
    include parts/type4-status.part with status = 67 00
end
for apdu in 00 D6 00 00, 00 D6 00 00 00, 00 D6 00 00 00 00, 00 D6 00 00 02 01, 00 D6 00 00 01 01 00 00
    include parts/type4-status.part with status = 67 00
end
include parts/type4-status.part with apdu = 00 A4 02 00 02 E1 04, status = 6A 86
for name in 00 0C 02 E1 03, 00 0C 02 E1 04, 04 00 07 D2 76 00 00 85 01 00, 04 00 06 D2 76 00 00 85 01, 04 00 08 D2 76 00 00 85 01 01 00
    include parts/type4-status.part with apdu = 00 A4 $name, status = 6A 82
end
include parts/type4-status.part with apdu = 00 B0 FF FF 01, status = 69 86

# The application alone is no file.
include parts/type4-open.part
include parts/type4-status.part with apdu = 00 A4 04 FF 07 D2 76 00 00 85 01 01, status = 90 00
include parts/type4-status.part with apdu = 00 D6 FF FF 01 01, status = 69 86

# The capability container. A SELECT that fails leaves it selected.
include parts/type4-status.part with apdu = 00 A4 00 00 02 E1 03 00, status = 90 00
for name in 00 0C 02 E1 05, 00 0C 02 E0 04, 00 0C 01 E1, 00 0C 03 E1 04 00, 04 00 02 E1 04, 00 00 07 D2 76 00 00 85 01 01
    include parts/type4-status.part with apdu = 00 A4 $name, status = 6A 82
end
include parts/type4-status.part with apdu = 00 B0 00 09 00, status = E1 04 02 00 00 00 90 00
for apdu in 00 B0 00 0F 01, 00 B0 01 00 01, 00 D6 00 0F 01 01
    include parts/type4-status.part with status = 6B 00
end
include parts/type4-status.part with apdu = 00 D6 00 0E 02 01 02, status = 69 82

# The end of the NDEF file.
include parts/type4-open.part
for apdu in 00 B0 02 00 01, 00 B0 80 00 01, 00 D6 02 00 01 01
    include parts/type4-status.part with status = 6B 00
end
include parts/type4-status.part with apdu = 00 D6 01 FE 03 01 02 03, status = 6A 84
include parts/type4-status.part with apdu = 00 D6 01 FF 01 07 00, status = 90 00
include parts/type4-status.part with apdu = 00 B0 01 FE 10, status = 00 07 90 00
