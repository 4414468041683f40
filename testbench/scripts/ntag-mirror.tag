# The three mirrors at both ends of the user memory, over pages that hold full stops.
chips ntag213 ntag215 ntag216 uid 04 E1 41 12 4C 28 80
include parts/ntag-chips.part
let uid = 30 34 45 31 34 31 31 32 34 43 32 38 38 30
let count = 30 30 30 30 30 31
let dots = 2E 2E 2E 2E
let plain = $dots $dots $dots $dots $dots $dots

# The pages 1, 3, 4 and 5 before the last user page.
only ntag213
    let back1 = 26
    let back3 = 24
    let back4 = 23
    let back5 = 22
end
only ntag215
    let back1 = 80
    let back3 = 7E
    let back4 = 7D
    let back5 = 7C
end
only ntag216
    let back1 = E0
    let back3 = DE
    let back4 = DD
    let back5 = DC
end

include parts/ntag-set-password.part
for page in 04..09, $back5..$last_user
    include parts/write.part with data = $dots
end

# The read that counts shows the new count. The mirror stays when the counter is switched off.
let window = 04 09
include parts/write.part with page = $cfg1, data = 10 05 00 00
include parts/ntag-mirror.part with mirror = 84, at = 04, shown = $count $dots $dots $dots $dots 2E 2E
include parts/write.part with page = $cfg1, data = 00 05 00 00

# Each mirror from each byte.
include parts/ntag-mirror.part with mirror = 40, at = 04, shown = $uid $dots $dots 2E 2E
include parts/ntag-mirror.part with mirror = 50, at = 04, shown = 2E $uid $dots $dots 2E
include parts/ntag-mirror.part with mirror = 60, at = 04, shown = 2E 2E $uid $dots $dots
include parts/ntag-mirror.part with mirror = 70, at = 04, shown = 2E 2E 2E $uid $dots 2E 2E 2E
include parts/ntag-mirror.part with mirror = 80, at = 04, shown = $count $dots $dots $dots $dots 2E 2E
include parts/ntag-mirror.part with mirror = 90, at = 04, shown = 2E $count $dots $dots $dots $dots 2E
include parts/ntag-mirror.part with mirror = A0, at = 04, shown = 2E 2E $count $dots $dots $dots $dots
include parts/ntag-mirror.part with mirror = B0, at = 04, shown = 2E 2E 2E $count $dots $dots $dots 2E 2E 2E
include parts/ntag-mirror.part with mirror = C0, at = 04, shown = $uid 78 $count 2E 2E 2E
include parts/ntag-mirror.part with mirror = D0, at = 04, shown = 2E $uid 78 $count 2E 2E
include parts/ntag-mirror.part with mirror = E0, at = 04, shown = 2E 2E $uid 78 $count 2E
include parts/ntag-mirror.part with mirror = F0, at = 04, shown = 2E 2E 2E $uid 78 $count

# A read may start or end within the mirror.
> 30 06 crc
< 31 31 32 34 43 32 38 38 30 78 $count crc
> 30 01 crc
< $page1 $page2 $cc 00 2E 2E 2E 30 crc
> 3A 08 08 crc
< 30 78 30 30 crc

# A write goes to the bytes beneath.
include parts/write.part with page = 05, data = 01 02 03 04
> 3A 05 05 crc
< 34 45 31 34 crc
include parts/ntag-mirror.part with mirror = 30, at = 04, shown = $dots 01 02 03 04 $dots $dots $dots $dots
include parts/write.part with page = 05, data = $dots

# There is none at page 03h or below, and one past the end does not come round to the start.
for page in 00, 03, FF
    include parts/ntag-mirror.part with mirror = F0, at = $page, shown = $plain
end

# Each mirror at the last place of the data sheet's tables, on the last user byte, and one byte further.
let window = $back5 $last_user
include parts/ntag-mirror.part with mirror = 50, at = $back3, shown = $dots $dots 2E $uid 2E
include parts/ntag-mirror.part with mirror = 60, at = $back3, shown = $dots $dots 2E 2E $uid
include parts/ntag-mirror.part with mirror = 70, at = $back3, shown = $plain
include parts/ntag-mirror.part with mirror = 90, at = $back1, shown = $dots $dots $dots $dots 2E $count 2E
include parts/ntag-mirror.part with mirror = A0, at = $back1, shown = $dots $dots $dots $dots 2E 2E $count
include parts/ntag-mirror.part with mirror = B0, at = $back1, shown = $plain
include parts/ntag-mirror.part with mirror = E0, at = $back5, shown = 2E 2E $uid 78 $count 2E
include parts/ntag-mirror.part with mirror = F0, at = $back5, shown = 2E 2E 2E $uid 78 $count
include parts/ntag-mirror.part with mirror = C0, at = $back4, shown = $plain

# None reaches the pages after the user's.
let window = $dynamic $pack
for at in $last_user, $dynamic, $cfg0
    include parts/ntag-mirror.part with mirror = 80, shown = 00 00 00 BD 80 00 $at FF 00 05 00 00 $zero $zero
end

# While the counter needs the password, a mirror of both shows the UID alone, and only where both would fit.
let window = $back5 $last_user
include parts/write.part with page = $cfg1, data = 08 05 00 00
include parts/ntag-mirror.part with mirror = 40, at = $back5, shown = $uid $dots $dots 2E 2E
include parts/ntag-mirror.part with mirror = 80, at = $back5, shown = $plain
include parts/ntag-mirror.part with mirror = F0, at = $back5, shown = 2E 2E 2E $uid $dots 2E 2E 2E
include parts/ntag-mirror.part with mirror = C0, at = $back4, shown = $plain
include parts/ntag-unlock.part
include parts/ntag-mirror.part with mirror = 80, at = $back5, shown = $count $dots $dots $dots $dots 2E 2E
include parts/ntag-mirror.part with mirror = F0, at = $back5, shown = 2E 2E 2E $uid 78 $count
