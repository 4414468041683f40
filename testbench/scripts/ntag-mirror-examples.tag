# The three examples of the NTAG21x data sheet's section 8.7, and the signature.
image ntag-mirror-examples.img
activate
> 3C 00 crc
< 81 84 87 8A 8D 90 93 96 99 9C 9F A2 A5 A8 AB AE B1 B4 B7 BA BD C0 C3 C6 C9 CC CF D2 D5 D8 DB DE crc

# nxp.com/index.html?m
let link = 6E 78 70 2E 63 6F 6D 2F 69 6E 64 65 78 2E 68 74 6D 6C 3F 6D
include parts/write.part with page = 07, data = 6E 78 70 2E
include parts/write.part with page = 08, data = 63 6F 6D 2F
include parts/write.part with page = 09, data = 69 6E 64 65
include parts/write.part with page = 0A, data = 78 2E 68 74
include parts/write.part with page = 0B, data = 6D 6C 3F 6D

# Tables 17 and 18: the counter. This is the read that counts.
include parts/write.part with page = 05, data = 34 03 20 D1
include parts/write.part with page = 06, data = 01 1C 55 01
include parts/write.part with page = 0C, data = 3D 30 30 30
include parts/write.part with page = 0D, data = 30 30 30 FE
include parts/write.part with page = 29, data = 94 00 0C FF
> 3A 04 0E crc
< 01 03 A0 0C 34 03 20 D1 01 1C 55 01 $link 3D 30 30 33 46 33 31 FE 00 00 00 00 crc
> 39 02 crc
< 31 3F 00 crc

# Tables 14 and 15: the UID.
include parts/write.part with page = 05, data = 34 03 28 D1
include parts/write.part with page = 06, data = 01 24 55 01
include parts/write.part with page = 0D, data = 30 30 30 30
include parts/write.part with page = 0E, data = 30 30 30 30
include parts/write.part with page = 0F, data = 30 30 30 FE
include parts/write.part with page = 29, data = 54 00 0C FF
> 3A 05 10 crc
< 34 03 28 D1 01 24 55 01 $link 3D 30 34 45 31 34 31 31 32 34 43 32 38 38 30 FE 00 00 00 00 crc

# Tables 20 and 21: both.
include parts/write.part with page = 05, data = 34 03 2F D1
include parts/write.part with page = 06, data = 01 2B 55 01
include parts/write.part with page = 0F, data = 30 30 30 78
include parts/write.part with page = 10, data = 30 30 30 30
include parts/write.part with page = 11, data = 30 30 FE 00
include parts/write.part with page = 29, data = D4 00 0C FF
> 30 0C crc
< 3D 30 34 45 31 34 31 31 32 34 43 32 38 38 30 78 crc
> 30 10 crc
< 30 30 33 46 33 31 FE 00 00 00 00 00 00 00 00 00 crc
