# READ, FAST_READ, WRITE and COMPATIBILITY_WRITE: every page, roll-over, and the ends of each range.
chips ntag213 ntag215 ntag216 mf0ul11 mf0ul21 uid 04 E1 41 12 4C 28 80
include parts/ntag-chips.part
activate

# Each user page gets bytes of its own, and one FAST_READ returns the whole memory.
let user =
for page in 04..$last_user
    include parts/write.part with data = $page 5A $page A5
    let user = $user $page 5A $page A5
end
delay $after_write
> 3A 00 $pack crc
< $head $user $tail crc
> 3A 04 $last_user crc
< $user crc
> 3A $last_user $last_user crc
< $last_user 5A $last_user A5 crc
> 3A 00 00 crc
< $page0 crc
> 3A $pack $pack crc
< $zero crc
> 30 04 crc
< 04 5A 04 A5 05 5A 05 A5 06 5A 06 A5 07 5A 07 A5 crc

# A READ goes straight on past pages 0Fh, 3Fh, 7Fh and BFh.
only $with_dynamic_locks
    > 30 0E crc
    < 0E 5A 0E A5 0F 5A 0F A5 10 5A 10 A5 11 5A 11 A5 crc
end
only ntag215 ntag216
    > 30 3E crc
    < 3E 5A 3E A5 3F 5A 3F A5 40 5A 40 A5 41 5A 41 A5 crc
    > 30 7E crc
    < 7E 5A 7E A5 7F 5A 7F A5 80 5A 80 A5 81 5A 81 A5 crc
end
only ntag216
    > 30 BE crc
    < BE 5A BE A5 BF 5A BF A5 C0 5A C0 A5 C1 5A C1 A5 crc
end

# It rolls over after the last page.
> 30 $cfg0 crc
< $configuration crc
> 30 $cfg1 crc
< 00 05 00 00 $zero $zero $page0 crc
> 30 $pwd crc
< $zero $zero $page0 $page1 crc
> 30 $pack crc
< $zero $page0 $page1 $page2 crc

# COMPATIBILITY_WRITE stores its first four bytes, and a write clears bits as well as it sets them.
for page in 04, $last_user
    > A0 $page crc
    < A/4
    delay $at_once
    > F0 A5 0F 5A EE EE EE EE EE EE EE EE EE EE EE EE crc
    < A/4
    delay $after_write
    > 3A $page $page crc
    < F0 A5 0F 5A crc
end
> 3A 05 05 crc
< 05 5A 05 A5 crc
> 3A $cfg0 $pack crc
< $configuration crc

# The bits of page 03h can only be set, by either write.
include parts/write.part with page = 03, data = 00 00 00 0F
include parts/write.part with page = 03, data = $zero
> 3A 03 03 crc
< $cc 0F crc
> A0 03 crc
< A/4
> FF FF FF 30 $zero $zero $zero crc
< A/4
> 3A 03 03 crc
< FF FF FF 3F crc

# Bytes 0 and 1 of page 02h stay.
include parts/write.part with page = 02, data = 09 B7 00 00
> 3A 02 02 crc
< $page2 crc

# Reserved bits of the last four pages are stored, PWD and PACK read as zero, and all of it outlasts the field.
include parts/write.part with page = $cfg0, data = 0B 5A 00 FF
include parts/write.part with page = $cfg1, data = 20 A5 C3 3C
include parts/write.part with page = $pwd, data = 11 22 33 44
include parts/write.part with page = $pack, data = AB CD EF 01
include parts/power-cycle.part
> 30 $cfg0 crc
< 0B 5A 00 FF 20 A5 C3 3C $zero $zero crc
> 1B 11 22 33 44 crc
< AB CD crc
> 30 $pwd crc
< $zero $zero $page0 $page1 crc
