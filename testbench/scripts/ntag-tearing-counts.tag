# The count of wrong passwords and the NFC counter have anti-tearing. No torn guess is answered, so none is free.
# The five times fall before the write, and in the middle of each of its four steps.
chips ntag213 ntag215 ntag216 mf0ul11 mf0ul21 uid 04 E1 41 12 4C 28 80
include parts/ntag-chips.part
include parts/ntag-set-password.part

include parts/ntag-tear-guess.part with time = 50us, after_wrong = AB CD crc, after_right = 4/4
include parts/ntag-tear-guess.part with time = 560us, after_wrong = AB CD crc, after_right = 4/4
include parts/ntag-tear-guess.part with time = 1510us, after_wrong = 4/4, after_right = AB CD crc
include parts/ntag-tear-guess.part with time = 2460us, after_wrong = 4/4, after_right = AB CD crc
include parts/ntag-tear-guess.part with time = 3420us, after_wrong = 4/4, after_right = AB CD crc

only $ntags
    let counter = 02
    include parts/write.part with page = $cfg1, data = 10 05 00 00
    include parts/torn.part with time = 50us, request = 30 00
    include parts/ntag-count.part with count = 00 00 00
    include parts/torn.part with time = 560us, request = 3A 00 03
    include parts/ntag-count.part with count = 00 00 00
    include parts/torn.part with time = 1510us, request = 30 00
    include parts/ntag-count.part with count = 01 00 00
    include parts/torn.part with time = 2460us, request = 3A 00 03
    include parts/ntag-count.part with count = 02 00 00
    include parts/torn.part with time = 3420us, request = 30 00
    include parts/ntag-count.part with count = 03 00 00
end
