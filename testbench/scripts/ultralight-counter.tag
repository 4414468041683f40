# The one-way counter.
chips ntag203 ultralight-c
activate
include parts/ultralight-count.part with data = 00 00 FF FF, count = 00 00
include parts/ultralight-count.part with data = F8 FE 12 34, count = F8 FE      # the first value is free
include parts/ultralight-count.part with data = 00 00 00 00, count = F8 FE
include parts/ultralight-count.part with data = 0F 00 56 78, count = 07 FF
only ultralight-c: include parts/ultralight-count.part with data = F8 FF 00 00, count = 0F FF
only ntag203
    include parts/refused.part with request = A2 29 10 00 00 00
    include parts/refused.part with request = A2 29 01 01 00 00
    include parts/ultralight-count.part with data = 08 00 00 00, count = 0F FF
end
> A0 29 crc
< A/4
> 0F 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 crc
< A/4
for turn in 01..0E
    include parts/write.part with page = 29, data = 0F 00 00 00
end
include parts/ultralight-count.part with data = 01 00 00 00, count = F1 FF
include parts/refused.part with request = A2 29 0F 00 00 00
include parts/ultralight-count.part with data = 0E 00 00 00, count = FF FF
include parts/refused.part with request = A2 29 01 00 00 00
include parts/ultralight-count.part with data = 00 00 00 00, count = FF FF
