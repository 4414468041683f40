# A block-locking bit freezes nothing until the tag is woken again.
chips ultralight ntag203 ultralight-c uid 04 E1 41 12 4C 28 80
include parts/ultralight-chips.part
activate
include parts/write.part with page = 02, data = 00 00 07 00
include parts/write.part with page = 02, data = 00 00 18 80
include parts/ultralight-page.part with page = 02, data = F6 48 1F 80
only ntag203 ultralight-c
    include parts/write.part with page = 28, data = 11 0F 00 00
    include parts/write.part with page = 28, data = 22 10 00 00
    include parts/ultralight-page.part with page = 28, data = 33 1F 00 00
end
