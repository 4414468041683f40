# A tear leaves all of an UPDATE BINARY or none of it.
tag iso14443-4
let ats = 05 72 80 80 02
include parts/type4-start.part with parameter = 80
include parts/type4-open.part
include parts/type4-tear.part with time = 50us, new = 01 02, left = 00 00
include parts/type4-tear.part with time = 1510us, new = 03 04, left = 03 04
include parts/type4-tear.part with time = 560us, new = 05 06, left = 03 04
include parts/type4-tear.part with time = 2460us, new = 07 08, left = 07 08
include parts/type4-tear.part with time = 3420us, new = 09 0A, left = 09 0A
