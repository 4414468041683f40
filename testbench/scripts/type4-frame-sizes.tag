# Each FSDI, and the longest command and response.
tag iso14443-4 ats 02 08
let ats = 02 08
let eight = 00 00 00 00 00 00 00 00
let sixty_four = $eight $eight $eight $eight $eight $eight $eight $eight
include parts/type4-frame-size.part with parameter = 10, first = 00 00 00 00 00 $eight $eight
include parts/type4-frame-size.part with parameter = 20, first = 00 00 00 00 00 $eight $eight $eight
include parts/type4-frame-size.part with parameter = 30, first = 00 00 00 00 00 $eight $eight $eight $eight
include parts/type4-frame-size.part with parameter = 40, first = 00 00 00 00 00 $eight $eight $eight $eight $eight
include parts/type4-frame-size.part with parameter = 50, first = 00 00 00 00 00 $eight $eight $eight $eight $eight $eight $eight
include parts/type4-frame-size.part with parameter = 60, first = 00 00 00 00 00 $eight $eight $eight $sixty_four
include parts/type4-frame-size.part with parameter = 70, first = 00 00 00 00 00 $eight $eight $eight $eight $eight $eight $eight $sixty_four
include parts/type4-frame-size.part with parameter = 80, first = 00 00 00 00 00 $eight $eight $eight $eight $eight $eight $eight $sixty_four $sixty_four $sixty_four
include parts/type4-frame-size.part with parameter = F0, first = 00 00 00 00 00 $eight $eight $eight $eight $eight $eight $eight $sixty_four $sixty_four $sixty_four
> A3 crc
< 03 00 00 00 90 00 crc

# 255 bytes are written at once, up to the file's end. A frame has at most 256.
let sixteen = A0 A1 A2 A3 A4 A5 A6 A7 A8 A9 AA AB AC AD AE AF
let forty_eight = $sixteen $sixteen $sixteen
let data = $forty_eight $forty_eight $forty_eight $forty_eight $forty_eight
> 12 00 D6 01 01 FF $data 01 02 03 04 05 06 07 08 09 crc
< none
> 12 00 D6 01 01 FF $data 01 02 03 04 05 06 07 08 crc
< A2 crc
> 03 09 0A 0B 0C 0D 0E 0F 00 crc
< 03 90 00 crc
delay 52756fc..52825fc
> 02 00 B0 01 00 00 crc
< 12 00 $data 01 02 03 04 05 06 07 08 09 0A 0B 0C crc
> A3 crc
< 03 0D 0E 0F 90 00 crc

# A command that is far too long is refused when it ends.
> 12 00 D6 00 00 01 $data crc
< A2 crc
> 13 $data crc
< A3 crc
> 02 $sixteen $sixteen 00 crc
< 02 67 00 crc
> 03 00 B0 00 00 01 crc
< 03 00 90 00 crc
