# The factory's content, reads and writes.
chips ultralight ntag203 ultralight-c uid 04 E1 41 12 4C 28 80
include parts/ultralight-chips.part

# A read of page 00h skips the anticollision, at either level.
> 26/7
< 44 00
> 30 00 crc
< $header $cc crc
delay 1172fc..1241fc
only ntag203: include parts/ultralight-page.part with page = 04, data = 01 03 A0 10
only ntag203: include parts/ultralight-page.part with page = 05, data = 44 03 00 FE
only ultralight-c: include parts/ultralight-page.part with page = 2A, data = 30 00 00 00
> 50 00 crc
< none
> 52/7
< 44 00
> 93 70 88 04 E1 41 2C crc
< 04 crc
> 30 00 crc
< $header $cc crc

# A read rolls over after the last page that can be read.
> 30 $last crc
< $zero $header crc
for page in $unreadable, 80, FF
    include parts/refused.part with request = 30 $page
end

for page in 04, $last_user
    > A2 $page 01 23 45 67 crc
    < A/4
    delay 52756fc..52825fc
    include parts/ultralight-page.part with data = 01 23 45 67
    > A0 $page crc
    < A/4
    delay 1172fc..1241fc
    > FE DC BA 98 01 02 03 04 05 06 07 08 09 0A 0B 0C crc
    < A/4
    delay 52756fc..52825fc
    include parts/ultralight-page.part with data = FE DC BA 98
end
only ultralight ultralight-c: include parts/ultralight-page.part with page = 05, data = $zero
for page in 00, 01, $missing, 84, FF
    include parts/ultralight-unwritable.part
end

# The data sheets' example of one-time programmable bits.
include parts/write.part with page = 03, data = FF FC 05 07
include parts/write.part with page = 03, data = FF 00 39 80
only ultralight ultralight-c: include parts/ultralight-page.part with page = 03, data = FF FC 3D 87
only ntag203: include parts/ultralight-page.part with page = 03, data = FF FC 3F 87

# Bytes that no write changes.
include parts/write.part with page = 02, data = 09 B7 00 00
include parts/ultralight-page.part with page = 02, data = F6 48 00 00
only ntag203 ultralight-c
    include parts/write.part with page = 28, data = 00 00 FF FF
    include parts/ultralight-page.part with page = 28, data = $zero
end
