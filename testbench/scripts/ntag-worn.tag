# States that no short script reaches: the NFC counter's end, and bytes that only a dump brings.
image ntag-worn.img
include parts/ntag-chips.part
activate
> 60 crc
< 00 04 04 04 01 00 0F 03 crc
include parts/write.part with page = $cfg0, data = 80 00 06 FF
> 3A 06 07 crc
< 46 46 46 46 46 45 00 00 crc
delay $after_write

# The counter reaches FFFFFFh with a write, and stays there without one.
include parts/power-cycle.part
> 3A 06 07 crc
< 46 46 46 46 46 46 00 00 crc
delay $after_write
include parts/power-cycle.part
> 3A 06 07 crc
< 46 46 46 46 46 46 00 00 crc
delay $at_once
include parts/ntag-count.part with counter = 02, count = FF FF FF

# The dynamic locks' last byte reads as BDh, whatever is stored.
> 3A $dynamic $dynamic crc
< 00 00 00 BD crc
