# The error table, for a tag that came from IDLE and for one that was woken from HALT.
chips ultralight ntag203 ultralight-c uid 04 E1 41 12 4C 28 80
include parts/ultralight-chips.part
include parts/ultralight-errors.part with to_reqa = 44 00

# A tag that loses the anticollision stays ready.
> 26/7
< 44 00
> 93 21 01/1
< none
> 93 70 88 04 E1 41 2C crc
< 04 crc
> 95 30 13
< none
> 95 70 12 4C 28 80 F6 crc
< 00 crc
> 50 00 crc
< none
include parts/ultralight-errors.part with to_reqa = none
