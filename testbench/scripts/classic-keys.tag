# New keys and access bits. A comment gives each enciphered frame's plain bytes.
chips mifare-mini mifare1k mifare4k uid 9C 59 9B 32
activate
> 61 04 crc                 # key B can be read, so it authenticates and opens nothing
< 82 A4 16 6C
> A1 E4! 58 CE! 6E EA! 41 E0!
< 5C! AD F4 39!
> DE 0A! 8E! 2C             # 30 04 crc
< 9/4                       # 4/4
activate
> 60 04 crc
< 6B AC 9F 4F
> 1B 87 11! 0C CB 30! AC 3C
< B7! 4E D9 44
> 82 87 21! B3!             # A0 07 crc
< 8/4                       # A/4
> 8C! 89 CE! 04 AF 4C! FE 02! 52! 4D! 54! 7C! 86 C6! B6 56 D0! E9! # A0 A1 A2 A3 A4 A5 78 77 88 C1 B0 B1 B2 B3 B4 B5 crc
< A/4                       # A/4
> 68 BC! 74! 31!            # 30 07 crc: the access bits act at once
< 29! 04 75! 6E F5! 3D 23 E4! 25 D0 80 DF B7 E0 B1! 51! 40 2A # 00 00 00 00 00 00 78 77 88 C1 00 00 00 00 00 00 crc
> 21 DA A4! E1              # 30 04 crc
< 54! E4! 27 D4! 8B! C1! 54 03! 1B C4! 20 AB B3 05 F8 4D! 26! 10! # 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 crc
> 1F! 16! 88 DB             # A0 04 crc
< B/4                       # 4/4
activate
> 60 04 crc                 # with the old key
< D9 4B 0A C2
> 14 2F 0E 4A! F5 A2 67 24!
< none
activate
> 60 06 crc
< 79 44 CB A7
> DD! 78! 62! D3 17 25! 7A 00!
< 44! 93 20 09!
> A1 ED! FE 76              # 61 07 crc
< 36! B2 5F! BB!            # the nonce 2E EB D9 63
> CC 23 D4 1B! 06! EA 59! 5B
< 76! D6! 9F! 8C!
> 82! 89 67 7E!             # A0 04 crc
< 2/4                       # A/4
> CA! B1 0B 2A 5F! 0E! 1A! DE! 32 DA 97! 72! A6 DC F0 B9 FE! 47! # 01 11 21 31 41 51 61 71 81 91 A1 B1 C1 D1 E1 F1 crc
< 2/4                       # A/4
> 70 A9 FF 9F               # 30 04 crc
< E7! 5B! 41! FA! 37! 13 BB 12 49 26! 28 D0 F4 AF! 5E 6C BF! 21 # 01 11 21 31 41 51 61 71 81 91 A1 B1 C1 D1 E1 F1 crc
> 1D! 29! 13 80!            # 30 08 crc: another sector
< 0/4                       # 4/4

# Access bits that disagree with their inverses block the sector.
activate
> 61 04 crc
< EE 24 6F 70
> 30 6D 38 48 47 C7! 34! 1B!
< BA! 20 81 DB
> DC! 9B D8! 27             # A0 07 crc
< 4/4                       # A/4
> 3D! 3F! C6! 0B 3F 4C C5! 6C B1 00 39! 83! 2A! 21! 24! 2C! D7! EE! # A0 A1 A2 A3 A4 A5 78 77 89 C1 B0 B1 B2 B3 B4 B5 crc
< B/4                       # A/4
> F3 4E EF! 89!             # 30 04 crc
< E/4                       # 4/4
include parts/power-cycle.part
> 61 04 crc
< 82 A4 16 6C
> 8A! 7F! 9B FA 0E! 63 AF 08
< C7 61 3C FC!
> 98! C9! 5C 2C!            # A0 07 crc
< 4/4                       # 4/4
