# A UID of seven bytes, and an ATQA and a SAK that are not NXP's.
chips mifare-mini mifare1k uid 04 A1 B2 C3 D4 E5 F6
chips mifare4k atqa C1 0F uid 04 A1 B2 C3 D4 E5 F6 sak 98
let atqa = 44 00
only mifare-mini: let sak = 09
only mifare1k: let sak = 08
only mifare4k: let sak = 98
only mifare4k: let atqa = C1 0F
> 26/7
< $atqa
> 93 20
< 88 04 A1 B2 9F
> 93 33 88 04/3
< 04 A1 B2 9F
> 93 70 88 04 A1 B2 9F crc
< 04 crc
> 95 30 C2                  # another card's UID: it stays ready
< none
> 95 20
< C3 D4 E5 F6 04
> 95 70 C3 D4 E5 F6 04 crc
< $sak crc

# The cipher takes the last four bytes.
> 60 00 crc
< 82 A4 16 6C
> 93 A9! 46 B6 DF! 9D! 19 9F
< 9A! 5B! E5! 36
only mifare1k
    > EF C3 68! 33              # 30 00 crc
    < 91 07 BA DC! 3A 2B 41 3A! A2 2F 8D! 05! 4B! 0F! F3! 69 EC! 05! # 04 A1 B2 C3 D4 E5 F6 08 44 00 00 00 00 00 00 00 crc
end
field off
field on

# At the second level, whatever is not its anticollision or its SELECT sends the card back to sleep.
for request in 30 00 crc, 60 00 crc, 93 20, 97 20, 95 70 C3 D4 E5 F7 05 crc, 95 70 C3 D4 E5 F6 04 00 00, 52/7
    > 26/7
    < $atqa
    > 93 70 88 04 A1 B2 9F crc
    < 04 crc
    > $request
    < none
    > 95 20
    < none
end
