# Each lock bit locks its own pages, at once and for good.
chips ntag213 ntag215 ntag216 mf0ul11 mf0ul21 uid 04 E1 41 12 4C 28 80
include parts/ntag-chips.part
activate

# The dynamic locks go first, which shows that they leave pages 03h to 0Fh alone.
only $with_dynamic_locks: let locks = $dynamic
only ntag213 mf0ul21
    include parts/ntag-lock.part with first = 10, last = 11, bit = 01 00 00 00, all = 01 00 00 BD
    include parts/ntag-lock.part with first = 12, last = 13, bit = 02 00 00 00, all = 03 00 00 BD
    include parts/ntag-lock.part with first = 14, last = 15, bit = 04 00 00 00, all = 07 00 00 BD
    include parts/ntag-lock.part with first = 16, last = 17, bit = 08 00 00 00, all = 0F 00 00 BD
    include parts/ntag-lock.part with first = 18, last = 19, bit = 10 00 00 00, all = 1F 00 00 BD
    include parts/ntag-lock.part with first = 1A, last = 1B, bit = 20 00 00 00, all = 3F 00 00 BD
    include parts/ntag-lock.part with first = 1C, last = 1D, bit = 40 00 00 00, all = 7F 00 00 BD
    include parts/ntag-lock.part with first = 1E, last = 1F, bit = 80 00 00 00, all = FF 00 00 BD
    include parts/ntag-lock.part with first = 20, last = 21, bit = 00 01 00 00, all = FF 01 00 BD
    include parts/ntag-lock.part with first = 22, last = 23, bit = 00 02 00 00, all = FF 03 00 BD
end
only ntag213
    include parts/ntag-lock.part with first = 24, last = 25, bit = 00 04 00 00, all = FF 07 00 BD
    include parts/ntag-lock.part with first = 26, last = 27, bit = 00 08 00 00, all = FF 0F 00 BD
end
only ntag215 ntag216
    include parts/ntag-lock.part with first = 10, last = 1F, bit = 01 00 00 00, all = 01 00 00 BD
    include parts/ntag-lock.part with first = 20, last = 2F, bit = 02 00 00 00, all = 03 00 00 BD
    include parts/ntag-lock.part with first = 30, last = 3F, bit = 04 00 00 00, all = 07 00 00 BD
    include parts/ntag-lock.part with first = 40, last = 4F, bit = 08 00 00 00, all = 0F 00 00 BD
    include parts/ntag-lock.part with first = 50, last = 5F, bit = 10 00 00 00, all = 1F 00 00 BD
    include parts/ntag-lock.part with first = 60, last = 6F, bit = 20 00 00 00, all = 3F 00 00 BD
    include parts/ntag-lock.part with first = 70, last = 7F, bit = 40 00 00 00, all = 7F 00 00 BD
end
only ntag215
    include parts/ntag-lock.part with first = 80, last = 81, bit = 80 00 00 00, all = FF 00 00 BD
end
only ntag216
    include parts/ntag-lock.part with first = 80, last = 8F, bit = 80 00 00 00, all = FF 00 00 BD
    include parts/ntag-lock.part with first = 90, last = 9F, bit = 00 01 00 00, all = FF 01 00 BD
    include parts/ntag-lock.part with first = A0, last = AF, bit = 00 02 00 00, all = FF 03 00 BD
    include parts/ntag-lock.part with first = B0, last = BF, bit = 00 04 00 00, all = FF 07 00 BD
    include parts/ntag-lock.part with first = C0, last = CF, bit = 00 08 00 00, all = FF 0F 00 BD
    include parts/ntag-lock.part with first = D0, last = DF, bit = 00 10 00 00, all = FF 1F 00 BD
    include parts/ntag-lock.part with first = E0, last = E1, bit = 00 20 00 00, all = FF 3F 00 BD
end

let locks = 02
include parts/ntag-lock.part with first = 03, last = 03, bit = 00 00 08 00, all = F6 48 08 00
include parts/ntag-lock.part with first = 04, last = 04, bit = 00 00 10 00, all = F6 48 18 00
include parts/ntag-lock.part with first = 05, last = 05, bit = 00 00 20 00, all = F6 48 38 00
include parts/ntag-lock.part with first = 06, last = 06, bit = 00 00 40 00, all = F6 48 78 00
include parts/ntag-lock.part with first = 07, last = 07, bit = 00 00 80 00, all = F6 48 F8 00
include parts/ntag-lock.part with first = 08, last = 08, bit = 00 00 00 01, all = F6 48 F8 01
include parts/ntag-lock.part with first = 09, last = 09, bit = 00 00 00 02, all = F6 48 F8 03
include parts/ntag-lock.part with first = 0A, last = 0A, bit = 00 00 00 04, all = F6 48 F8 07
include parts/ntag-lock.part with first = 0B, last = 0B, bit = 00 00 00 08, all = F6 48 F8 0F
include parts/ntag-lock.part with first = 0C, last = 0C, bit = 00 00 00 10, all = F6 48 F8 1F
include parts/ntag-lock.part with first = 0D, last = 0D, bit = 00 00 00 20, all = F6 48 F8 3F
include parts/ntag-lock.part with first = 0E, last = 0E, bit = 00 00 00 40, all = F6 48 F8 7F
include parts/ntag-lock.part with first = 0F, last = 0F, bit = 00 00 00 80, all = F6 48 F8 FF

# No lock reaches the last four pages, none can be cleared, and all outlast the field.
for page in $cfg0, $cfg1, $pwd, $pack
    include parts/write.part with data = 00 00 00 FF
end
include parts/write.part with page = 02, data = $zero
only $with_dynamic_locks: include parts/write.part with page = $dynamic, data = $zero
include parts/power-cycle.part
for page in 03, 0F, $last_user
    include parts/ntag-unwritable.part
end
