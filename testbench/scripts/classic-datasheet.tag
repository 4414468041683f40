# A real card's authentication, from the examples of Proxmark3, and then the commands of the MF1S50 data sheet.
# A comment gives each enciphered frame's plain bytes. The reader's nonce is always EF EA 1C DA.
tag mifare1k uid 9C 59 9B 32 nonce 82 A4 16 6C
> 26/7
< 04 00
> 93 20
< 9C 59 9B 32 6C
> 93 70 9C 59 9B 32 6C 6B 30
< 08 B6 DD
> 60 00 crc
< 82 A4 16 6C
delay 1172fc..1241fc
> A1 E4! 58 CE! 6E EA! 41 E0!
< 5C! AD F4 39!
delay 1172fc..1241fc

# Block 0 and a trailer, as they ship.
> DE 0E! AA! 6A             # 30 00 crc
< 91! E9 CC! 42! 82! AD 28 8B 34 F3 8E DC B7 CE! F6 B2! B7 03! # 9C 59 9B 32 6C 08 04 00 00 00 00 00 00 00 00 00 crc
delay 1172fc..1241fc
> 75 EC 28! 63              # 30 03 crc
< 2E! 33 34! 54! 88! 01! 4F! 23! 83 49 9C 33! F4 72 5D! E9 75! 05 # 00 00 00 00 00 00 FF 07 80 69 FF FF FF FF FF FF crc

# The sheet's example of a value block: 1234567 at address 17.
> 78! 3C E7! B8!            # A0 01 crc
< 3/4                       # A/4
delay 1172fc..1241fc
> 77 60! 3C CA AE! 7D AE DA! DB 5E! 5F 76! 7F 79 F0! 3D B5 60 # 87 D6 12 00 78 29 ED FF 87 D6 12 00 11 EE 11 EE crc
< B/4                       # A/4
delay 52756fc..52825fc
> EF! C3 14! F9!            # C0 01 crc
< 7/4                       # A/4
delay 1172fc..1241fc
> C4! 3E! C3! 2F! 89 90     # 88 D6 12 00 crc
< none
> 55! 6A 57 31!             # B0 02 crc
< B/4                       # A/4
delay 52756fc..52825fc
> C4 49 EA DD!              # 30 02 crc
< 1E 03 39! 7A! E4 AE C3 BC 4E C5 8B! 18 43! AE 40 17! 2C AF # FF FF FF FF 00 00 00 00 FF FF FF FF 11 EE 11 EE crc
> CC! A6 79 73              # C1 02 crc
< 9/4                       # A/4
> 28! 0B! 51! DA! 32! B3    # 02 01 00 00 crc
< none
> 9F! 80 8E! 0F!            # B0 02 crc
< 0/4                       # A/4
> 38! B6 3A 5C!             # 30 02 crc
< 4C 7B! CC B4 02 F4! 38! FB! EB 20! FF C2! 2F FD! 3F! D9! 14! 33 # 01 01 00 00 FE FE FF FF 01 01 00 00 11 EE 11 EE crc
> 96! B7! 39 9A             # C2 01 crc
< 4/4                       # A/4
> EE D0 C8! 72 4C 40        # 12 34 56 78 crc
< none
> C2! FF BB A0!             # B0 02 crc
< 0/4                       # A/4
> 92! 64! 99 58             # 30 02 crc
< D4 CC! 5E! 8C 25! C3! 0B 3E 48! A9! BC 87! F4! 66! AA! 01 21! 52! # 87 D6 12 00 78 29 ED FF 87 D6 12 00 11 EE 11 EE crc

# Another sector, by a nested authentication. HLTA is enciphered too.
> 0D 73 09! FC!             # 60 3C crc
< 94! 13 E4 FF!             # the nonce 6B AC 9F 4F
delay 1172fc..1241fc
> 1B 87 11! 0C CB 30! AC 3C
< B7! 4E D9 44
delay 1172fc..1241fc
> 12 BF B7! 17!             # 30 3F crc
< C2! 82 C2! 76! BA! 90 91! 5F 27 A4! B7 21 B3 AC! D8 CF 4A 46! # 00 00 00 00 00 00 FF 07 80 69 FF FF FF FF FF FF crc
> 5C 58 EC! 04!             # 50 00 crc
< none
> 26/7
< none
> 52/7
< 04 00
