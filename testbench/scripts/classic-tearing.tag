# What losing the field leaves in each step of a write. A comment gives each enciphered frame's plain bytes.
tag mifare1k
activate
> 60 04 crc
< 82 A4 16 6C
> A1 E4! 58 CE! 6E EA! 41 E0!
< 5C! AD F4 39!

# Step 1.
> 4E 0B! 5A! 24             # A0 05 crc
< 7/4                       # A/4
tear 7600fc
> 01! 6A! 24! D6 1F! 9B D3 39! B2! 7E! 69 CC! 2A BD! CE 8A! D7 D5 # 01 11 21 31 41 51 61 71 81 91 A1 B1 C1 D1 E1 F1 crc
< none
activate
> 60 04 crc
< 82 A4 16 6C
> A1 E4! 58 CE! 6E EA! 41 E0!
< 5C! AD F4 39!
> DE 0B! 07! 3D             # 30 05 crc
< 0D! B0 57! 70! EE! A5 2C 8B 34 F3 8E DC B7 CE! F6 B2! 80 79! # 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 crc

# Step 2.
> E5 EA 43! 1F              # A0 05 crc
< 4/4                       # A/4
tear 20500fc
> 33 52 62 B4! 59 51! 2A 43! 81 A3! 67 0D! 11! F9 8B! E0 D6! 03 # 01 11 21 31 41 51 61 71 81 91 A1 B1 C1 D1 E1 F1 crc
< none
activate
> 60 04 crc
< 82 A4 16 6C
> A1 E4! 58 CE! 6E EA! 41 E0!
< 5C! AD F4 39!
> DE 0B! 07! 3D             # 30 05 crc
< F2! 4F A8! 8F! 11! 5A D3 74 CB 0C 71 23 48 31! 09 4D! 80 FB! # FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF crc

# Step 3.
> E5 EA 43! 1F              # A0 05 crc
< 4/4                       # A/4
tear 33400fc
> 33 52 62 B4! 59 51! 2A 43! 81 A3! 67 0D! 11! F9 8B! E0 D6! 03 # 01 11 21 31 41 51 61 71 81 91 A1 B1 C1 D1 E1 F1 crc
< none
activate
> 60 04 crc
< 82 A4 16 6C
> A1 E4! 58 CE! 6E EA! 41 E0!
< 5C! AD F4 39!
> DE 0B! 07! 3D             # 30 05 crc
< FC! 41 A6! 81! 1F! 54 DD 7A C5 02 7F 2D 46 3F! 07 43! D3 92! # F1 F1 F1 F1 F1 F1 F1 F1 F1 F1 F1 F1 F1 F1 F1 F1 crc

# Step 4.
> E5 EA 43! 1F              # A0 05 crc
< 4/4                       # A/4
tear 46300fc
> 33 52 62 B4! 59 51! 2A 43! 81 A3! 67 0D! 11! F9 8B! E0 D6! 03 # 01 11 21 31 41 51 61 71 81 91 A1 B1 C1 D1 E1 F1 crc
< none
activate
> 60 04 crc
< 82 A4 16 6C
> A1 E4! 58 CE! 6E EA! 41 E0!
< 5C! AD F4 39!
> DE 0B! 07! 3D             # 30 05 crc
< 0C! A1 76! 41! AF! F4 4D FA B5 62 2F 6D 76 1F! 17 43! 6B B6! # 01 11 21 31 41 51 61 71 81 91 A1 B1 C1 D1 E1 F1 crc
