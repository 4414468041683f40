# Each lock bit locks its own pages, from the next REQA or WUPA on.
chips ultralight ntag203 ultralight-c uid 04 E1 41 12 4C 28 80
include parts/ultralight-chips.part
activate
let locks = 02
include parts/ultralight-lock.part with bit = 00 00 08 00, first = 03, last = 03
include parts/ultralight-lock.part with bit = 00 00 10 00, first = 04, last = 04
include parts/ultralight-lock.part with bit = 00 00 80 00, first = 07, last = 07
include parts/ultralight-lock.part with bit = 00 00 00 01, first = 08, last = 08
include parts/ultralight-lock.part with bit = 00 00 00 80, first = 0F, last = 0F
include parts/write.part with page = 02, data = $zero
include parts/ultralight-page.part with page = 02, data = F6 48 98 81
for page in 05, 06, 09, 0E
    include parts/write.part with data = 01 02 03 04
end

let locks = 28
only ntag203 ultralight-c
    include parts/ultralight-lock.part with bit = 02 00 00 00, first = 10, last = 13
    include parts/ultralight-lock.part with bit = 04 00 00 00, first = 14, last = 17
    include parts/ultralight-lock.part with bit = 08 00 00 00, first = 18, last = 1B
    include parts/ultralight-lock.part with bit = 20 00 00 00, first = 1C, last = 1F
    include parts/ultralight-lock.part with bit = 40 00 00 00, first = 20, last = 23
    include parts/ultralight-lock.part with bit = 80 00 00 00, first = 24, last = 27
    include parts/ultralight-lock.part with bit = 00 10 00 00, first = 29, last = 29
end
only ultralight-c
    include parts/write.part with page = 28, data = 00 20 00 00
    include parts/ultralight-wake.part
    include parts/ultralight-unwritable.part with page = 2A
    include parts/ultralight-lock.part with bit = 00 40 00 00, first = 2B, last = 2B
    include parts/ultralight-lock.part with bit = 00 80 00 00, first = 2C, last = 2F
    include parts/ultralight-page.part with page = 28, data = EE F0 00 00
end
