# What an image holds outside the pages reaches the reader.
image ev1-worn.img
include parts/ntag-chips.part
activate
> 3C 00 crc
< 81 84 87 8A 8D 90 93 96 99 9C 9F A2 A5 A8 AB AE B1 B4 B7 BA BD C0 C3 C6 C9 CC CF D2 D5 D8 DB DE crc
include parts/ev1-counter.part with counter = 00, count = 03 02 01, flag = BD
include parts/ev1-counter.part with counter = 01, count = FF FF FF, flag = 00
include parts/ev1-counter.part with counter = 02, count = FF FF 00, flag = BD

# One wrong password is left.
include parts/refused.part with request = 1B $zero
> 1B FF FF FF FF crc
< 4/4
