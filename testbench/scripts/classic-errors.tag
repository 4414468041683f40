# Activation and the error table, before any authentication.
chips mifare-mini mifare1k mifare4k uid 9C 59 9B 32
let atqa = 04 00
only mifare4k: let atqa = 02 00
only mifare-mini: let sak = 09
only mifare1k: let sak = 08
only mifare4k: let sak = 18

> 26/7
< $atqa
> 93 21 01/1                # another card's UID: it stays ready
< none
> 93 45 9C 59 1B/5
< 9B 32 6C
> 93 70 9C 59 9B 32 6C crc
< $sak crc
> 60 03 crc
< 82 A4 16 6C
> A1 E4 58 CE 6E EA 41 E0   # the right token, but its parity is not enciphered
< none
include parts/classic-errors.part with to_reqa = $atqa

# The same for a card that was woken from HALT.
activate
> 50 00 crc
< none
include parts/classic-errors.part with to_reqa = none
