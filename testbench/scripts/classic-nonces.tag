# The card's own nonces, and those that are set. A comment gives each enciphered frame's plain bytes.
chips mifare-mini mifare1k mifare4k uid 9C 59 9B 32
activate
> 60 04 crc
< 82 A4 16 6C
> A1 E4! 58 CE! 6E EA! 41 E0!
< 5C! AD F4 39!
> 8E 06! 15! 35             # 60 08 crc: each nonce is 160 steps on
< 94! 13 E4 FF!             # the nonce 6B AC 9F 4F
> 1B 87 11! 0C CB 30! AC 3C
< B7! 4E D9 44
> 72 80 96! BB!             # 50 00 crc
< none
activate
> 60 04 crc                 # also after HLTA
< D9 4B 0A C2
> 14 2F 0E 4A! F5 A2 67 24!
< D7! C5 C1! 6A!

# A new field starts again.
include parts/power-cycle.part
> 60 04 crc
< 82 A4 16 6C
> A1 E4! 58 CE! 6E EA! 41 E0!
< 5C! AD F4 39!

# Set nonces are drawn in turn, outlast the field, and need not be of the generator.
nonce 01 20 01 45
nonce 00 00 00 00
nonce DE AD BE EF
> 8E 0A! 79! FF             # 60 04 crc
< FE! 8F! 4E 66!            # the nonce 01 20 01 45
> CD C4! 77! FE! 8E 09 D3 87
< 06 59! 46 2A!
include parts/power-cycle.part
> 60 04 crc
< 00 00 00 00
> 85 EC B0 9A! 2A E5! CA 22!
< EB 6A! 47! 57
> CF! 09 15 7C!             # 60 0C crc
< 21! 92 1A 28              # the nonce DE AD BE EF
> 96! FC! D0! 99! 08 B1! A2 31!
< 0F! 9E! AB! 0F
> D0 D9 4E 41!              # 60 10 crc: the sequence goes on from the last of them
< 13! 23! C1 E5!            # the nonce EC FC AD 53
> 47 C9 AF! B0! C2! 40 28 04!
< 8D 78 62 1B!
> 66 32 AF A3               # 30 10 crc
< 46! CC 4E! 1F! 56! 17 DE 64 97! FA 8C 87! 05! 6D! 54 2B 79! 34! # 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 crc
nonce 11 22 33 44
> 8B E8 1B 90!              # 50 00 crc
< none
activate
only mifare-mini mifare1k
    > 60 40 crc                 # a refused AUTH draws nothing
    < 4/4
    activate
end
> 60 00 crc
< 11 22 33 44
> 8C! E1! 34! 55! C4! E8! 23! 98!
< 9F 13 54! 90

# A set nonce is used up, all of it, even if the field goes during its first byte.
nonce 84 03 28 24
nonce 55 66 77 88
include parts/power-cycle.part
tear 133us
> 60 00 crc
activate
> 60 00 crc
< 55 66 77 88
