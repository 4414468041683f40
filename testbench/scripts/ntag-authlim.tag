# AUTHLIM: each limit, what clears the count, and when the tag answers.
chips ntag213 ntag215 ntag216 mf0ul11 mf0ul21 uid 04 E1 41 12 4C 28 80
include parts/ntag-chips.part
include parts/ntag-set-password.part

# Nothing is counted without a limit.
include parts/refused.part with request = 1B $zero

# Each limit acts at once. That the next higher one opens the tag shows that a refusal at the limit is not counted, and
# that the next row passes shows that the right password has cleared the count.
include parts/ntag-limit.part with limit = 01, above = 02
include parts/ntag-limit.part with limit = 02, above = 03
include parts/ntag-limit.part with limit = 03, above = 04
include parts/ntag-limit.part with limit = 04, above = 05
include parts/ntag-limit.part with limit = 05, above = 06
include parts/ntag-limit.part with limit = 06, above = 07

# The right password answers after a write even with a count of zero, so that its time gives nothing away.
include parts/ntag-unlock.part
delay $after_write

# With a limit of zero the tag only compares, and the count stays as it is.
include parts/ntag-limit.part with limit = 07, above = 00
delay $at_once

# A count above the limit shuts the tag too. With the pages guarded, that is for good.
include parts/write.part with page = $cfg1, data = 82 05 00 00
include parts/write.part with page = $cfg0, data = $mode 00 00 04
include parts/power-cycle.part
> 1B 11 22 33 44 crc
< 4/4
> 26/7
< 44 00
> 30 00 crc
< $head crc
include parts/refused.part with request = 30 04
include parts/ntag-unwritable.part with page = $cfg1
