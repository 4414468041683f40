# Some block-locking bits are set, and then every lock bit is written. The frozen ones stay clear.
chips ultralight ntag203 ultralight-c uid 04 E1 41 12 4C 28 80
include parts/ultralight-chips.part
activate
include parts/write.part with page = 02, data = 00 00 03 00
only ntag203 ultralight-c: include parts/write.part with page = 28, data = 01 05 00 00
include parts/ultralight-wake.part
include parts/write.part with page = 02, data = 00 00 F8 FF
include parts/ultralight-page.part with page = 02, data = F6 48 03 FC
only ntag203 ultralight-c
    include parts/write.part with page = 28, data = EE F0 00 00
    include parts/ultralight-page.part with page = 28, data = E1 A5 00 00
end
