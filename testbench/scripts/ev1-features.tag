# VCSL, the data sheet's OTP example, and what the EV1 lacks of an NTAG21x.
chips mf0ul11 mf0ul21 uid 04 E1 41 12 4C 28 80
include parts/ntag-chips.part
include parts/ntag-set-password.part

# VCSL answers VCTID whatever its 20 bytes are, and the tag stays ACTIVE.
> 4B $zeros16 $zero crc
< 05 crc
delay $at_once
include parts/write.part with page = $cfg1, data = 00 A7 00 00
> 4B 01 02 03 04 05 06 07 08 09 0A 0B 0C 0D 0E 0F 10 11 12 13 14 crc
< A7 crc

# In AUTHENTICATED it is unknown.
include parts/ntag-unlock.part
> 4B $zeros16 $zero crc
< none
> 26/7
< 44 00
activate

# Figure 10.
include parts/write.part with page = 03, data = FF FC 05 07
include parts/write.part with page = 03, data = FF 00 39 80
> 3A 03 03 crc
< FF FC 3D 87 crc

# The bits of an NTAG21x's mirror and NFC counter do nothing, and VCSL needs no password.
include parts/write.part with page = $cfg0, data = C0 00 04 0A
include parts/write.part with page = $cfg1, data = 98 A7 00 00
include parts/power-cycle.part
> 30 04 crc
< $zeros16 crc
delay $at_once
include parts/ntag-count.part with counter = 02, count = 00 00 00
> 4B $zeros16 $zero crc
< A7 crc
