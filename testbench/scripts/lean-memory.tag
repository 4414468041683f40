# RD4B, RD2B, WR1B, WR2B and CPTWR: every address, roll-back, and the ends of each range.
tag sle66r01l uid 05 71 22 33 44 55 66
activate

# WR1B to every user block, then RD4B from every block.
> A2 04 04 44 84 C4 crc
< A/4
> A2 05 05 45 85 C5 crc
< A/4
> A2 06 06 46 86 C6 crc
< A/4
> A2 07 07 47 87 C7 crc
< A/4
> A2 08 08 48 88 C8 crc
< A/4
> A2 09 09 49 89 C9 crc
< A/4
> A2 0A 0A 4A 8A CA crc
< A/4
> A2 0B 0B 4B 8B CB crc
< A/4
> A2 0C 0C 4C 8C CC crc
< A/4
> A2 0D 0D 4D 8D CD crc
< A/4
> A2 0E 0E 4E 8E CE crc
< A/4
> A2 0F 0F 4F 8F CF crc
< A/4
> 30 00 crc
< 05 71 22 DE 33 44 55 66 44 00 00 00 00 00 00 00 crc
> 30 01 crc
< 33 44 55 66 44 00 00 00 00 00 00 00 04 44 84 C4 crc
> 30 02 crc
< 44 00 00 00 00 00 00 00 04 44 84 C4 05 45 85 C5 crc
> 30 03 crc
< 00 00 00 00 04 44 84 C4 05 45 85 C5 06 46 86 C6 crc
> 30 04 crc
< 04 44 84 C4 05 45 85 C5 06 46 86 C6 07 47 87 C7 crc
> 30 05 crc
< 05 45 85 C5 06 46 86 C6 07 47 87 C7 08 48 88 C8 crc
> 30 06 crc
< 06 46 86 C6 07 47 87 C7 08 48 88 C8 09 49 89 C9 crc
> 30 07 crc
< 07 47 87 C7 08 48 88 C8 09 49 89 C9 0A 4A 8A CA crc
> 30 08 crc
< 08 48 88 C8 09 49 89 C9 0A 4A 8A CA 0B 4B 8B CB crc
> 30 09 crc
< 09 49 89 C9 0A 4A 8A CA 0B 4B 8B CB 0C 4C 8C CC crc
> 30 0A crc
< 0A 4A 8A CA 0B 4B 8B CB 0C 4C 8C CC 0D 4D 8D CD crc
> 30 0B crc
< 0B 4B 8B CB 0C 4C 8C CC 0D 4D 8D CD 0E 4E 8E CE crc
> 30 0C crc
< 0C 4C 8C CC 0D 4D 8D CD 0E 4E 8E CE 0F 4F 8F CF crc
> 30 0D crc
< 0D 4D 8D CD 0E 4E 8E CE 0F 4F 8F CF 05 71 22 DE crc
> 30 0E crc
< 0E 4E 8E CE 0F 4F 8F CF 05 71 22 DE 33 44 55 66 crc
> 30 0F crc
< 0F 4F 8F CF 05 71 22 DE 33 44 55 66 44 00 00 00 crc

# WR2B to every pair, then RD2B from every block.
> A1 04 FB 04 5A 7C FA 05 5A 7B crc
< A/4
> A1 06 F9 06 5A 7A F8 07 5A 79 crc
< A/4
> A1 08 F7 08 5A 78 F6 09 5A 77 crc
< A/4
> A1 0A F5 0A 5A 76 F4 0B 5A 75 crc
< A/4
> A1 0C F3 0C 5A 74 F2 0D 5A 73 crc
< A/4
> A1 0E F1 0E 5A 72 F0 0F 5A 71 crc
< A/4
> 31 00 crc
< 05 71 22 DE 33 44 55 66 crc
> 31 01 crc
< 33 44 55 66 44 00 00 00 crc
> 31 02 crc
< 44 00 00 00 00 00 00 00 crc
> 31 03 crc
< 00 00 00 00 FB 04 5A 7C crc
> 31 04 crc
< FB 04 5A 7C FA 05 5A 7B crc
> 31 05 crc
< FA 05 5A 7B F9 06 5A 7A crc
> 31 06 crc
< F9 06 5A 7A F8 07 5A 79 crc
> 31 07 crc
< F8 07 5A 79 F7 08 5A 78 crc
> 31 08 crc
< F7 08 5A 78 F6 09 5A 77 crc
> 31 09 crc
< F6 09 5A 77 F5 0A 5A 76 crc
> 31 0A crc
< F5 0A 5A 76 F4 0B 5A 75 crc
> 31 0B crc
< F4 0B 5A 75 F3 0C 5A 74 crc
> 31 0C crc
< F3 0C 5A 74 F2 0D 5A 73 crc
> 31 0D crc
< F2 0D 5A 73 F1 0E 5A 72 crc
> 31 0E crc
< F1 0E 5A 72 F0 0F 5A 71 crc
> 31 0F crc
< F0 0F 5A 71 05 71 22 DE crc

# CPTWR stores four of its 16 bytes, in two frames or in one.
> A0 04 crc
< A/4
> 11 22 33 44 EE EE EE EE EE EE EE EE EE EE EE EE crc
< A/4
> 30 04 crc
< 11 22 33 44 FA 05 5A 7B F9 06 5A 7A F8 07 5A 79 crc
> A0 0E 11 22 33 44 EE EE EE EE EE EE EE EE EE EE EE EE crc
< A/4
> 31 0E crc
< 11 22 33 44 F0 0F 5A 71 crc

# Addresses out of range.
> 30 10 crc
< 0/4
activate
> 30 44 crc
< 0/4
activate
> 30 84 crc
< 0/4
activate
> 30 FF crc
< 0/4
activate
> 31 10 crc
< 0/4
activate
> 31 44 crc
< 0/4
activate
> 31 84 crc
< 0/4
activate
> 31 FF crc
< 0/4
activate
> A2 00 FF FF FF FF crc
< 0/4
activate
> A2 01 FF FF FF FF crc
< 0/4
activate
> A2 10 FF FF FF FF crc
< 0/4
activate
> A2 26 FF FF FF FF crc
< 0/4
activate
> A2 44 FF FF FF FF crc
< 0/4
activate
> A2 84 FF FF FF FF crc
< 0/4
activate
> A1 00 FF FF FF FF FF FF FF FF crc
< 0/4
activate
> A1 02 FF FF FF FF FF FF FF FF crc
< 0/4
activate
> A1 03 FF FF FF FF FF FF FF FF crc
< 0/4
activate
> A1 05 FF FF FF FF FF FF FF FF crc
< 0/4
activate
> A1 0F FF FF FF FF FF FF FF FF crc
< 0/4
activate
> A1 10 FF FF FF FF FF FF FF FF crc
< 0/4
activate
> A1 44 FF FF FF FF FF FF FF FF crc
< 0/4
activate
> A1 84 FF FF FF FF FF FF FF FF crc
< 0/4
activate
> A0 00 crc
< 0/4
activate
> A0 00 11 22 33 44 EE EE EE EE EE EE EE EE EE EE EE EE crc
< 0/4
activate
> A0 01 crc
< 0/4
activate
> A0 01 11 22 33 44 EE EE EE EE EE EE EE EE EE EE EE EE crc
< 0/4
activate
> A0 0F crc
< 0/4
activate
> A0 0F 11 22 33 44 EE EE EE EE EE EE EE EE EE EE EE EE crc
< 0/4
activate
> A0 44 crc
< 0/4
activate
> A0 44 11 22 33 44 EE EE EE EE EE EE EE EE EE EE EE EE crc
< 0/4
activate

# None of them wrote, and the memory outlasts the field.
field off
field on
activate
> 30 00 crc
< 05 71 22 DE 33 44 55 66 44 00 00 00 00 00 00 00 crc
> 30 04 crc
< 11 22 33 44 FA 05 5A 7B F9 06 5A 7A F8 07 5A 79 crc
> 30 08 crc
< F7 08 5A 78 F6 09 5A 77 F5 0A 5A 76 F4 0B 5A 75 crc
> 30 0C crc
< F3 0C 5A 74 F2 0D 5A 73 11 22 33 44 F0 0F 5A 71 crc
