# RD4B, RD2B, WR1B, WR2B and CPTWR: every address, roll-back, and the ends of each range.
chips sle66r01l uid 05 71 22 33 44 55 66
chips sle66r01p uid 05 31 22 33 44 55 66
include parts/myd-chips.part
activate

# WR1B to every user block, then RD4B from every block.
for request in A2 04 04 44 84 C4, A2 05 05 45 85 C5, A2 06 06 46 86 C6, A2 07 07 47 87 C7, A2 08 08 48 88 C8
    > $request crc
    < A/4
end
for request in A2 09 09 49 89 C9, A2 0A 0A 4A 8A CA, A2 0B 0B 4B 8B CB, A2 0C 0C 4C 8C CC, A2 0D 0D 4D 8D CD
    > $request crc
    < A/4
end
> A2 0E 0E 4E 8E CE crc
< A/4
> A2 0F 0F 4F 8F CF crc
< A/4
only sle66r01p
    for request in A2 10 10 50 90 D0, A2 11 11 51 91 D1, A2 12 12 52 92 D2, A2 13 13 53 93 D3, A2 14 14 54 94 D4
        > $request crc
        < A/4
    end
    for request in A2 15 15 55 95 D5, A2 16 16 56 96 D6, A2 17 17 57 97 D7, A2 18 18 58 98 D8, A2 19 19 59 99 D9
        > $request crc
        < A/4
    end
    for request in A2 1A 1A 5A 9A DA, A2 1B 1B 5B 9B DB, A2 1C 1C 5C 9C DC, A2 1D 1D 5D 9D DD, A2 1E 1E 5E 9E DE
        > $request crc
        < A/4
    end
    for request in A2 1F 1F 5F 9F DF, A2 20 20 60 A0 E0, A2 21 21 61 A1 E1, A2 22 22 62 A2 E2, A2 23 23 63 A3 E3
        > $request crc
        < A/4
    end
end
> 30 00 crc
< $block0 33 44 55 66 44 00 00 00 00 00 00 00 crc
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
< 0D 4D 8D CD 0E 4E 8E CE 0F 4F 8F CF $block0 crc
> 30 0E crc
< 0E 4E 8E CE 0F 4F 8F CF $block0 33 44 55 66 crc
> 30 0F crc
< 0F 4F 8F CF $block0 33 44 55 66 44 00 00 00 crc
only sle66r01p
    > 30 10 crc
    < 10 50 90 D0 11 51 91 D1 12 52 92 D2 13 53 93 D3 crc
    > 30 11 crc
    < 11 51 91 D1 12 52 92 D2 13 53 93 D3 14 54 94 D4 crc
    > 30 12 crc
    < 12 52 92 D2 13 53 93 D3 14 54 94 D4 15 55 95 D5 crc
    > 30 13 crc
    < 13 53 93 D3 14 54 94 D4 15 55 95 D5 16 56 96 D6 crc
    > 30 14 crc
    < 14 54 94 D4 15 55 95 D5 16 56 96 D6 17 57 97 D7 crc
    > 30 15 crc
    < 15 55 95 D5 16 56 96 D6 17 57 97 D7 18 58 98 D8 crc
    > 30 16 crc
    < 16 56 96 D6 17 57 97 D7 18 58 98 D8 19 59 99 D9 crc
    > 30 17 crc
    < 17 57 97 D7 18 58 98 D8 19 59 99 D9 1A 5A 9A DA crc
    > 30 18 crc
    < 18 58 98 D8 19 59 99 D9 1A 5A 9A DA 1B 5B 9B DB crc
    > 30 19 crc
    < 19 59 99 D9 1A 5A 9A DA 1B 5B 9B DB 1C 5C 9C DC crc
    > 30 1A crc
    < 1A 5A 9A DA 1B 5B 9B DB 1C 5C 9C DC 1D 5D 9D DD crc
    > 30 1B crc
    < 1B 5B 9B DB 1C 5C 9C DC 1D 5D 9D DD 1E 5E 9E DE crc
    > 30 1C crc
    < 1C 5C 9C DC 1D 5D 9D DD 1E 5E 9E DE 1F 5F 9F DF crc
    > 30 1D crc
    < 1D 5D 9D DD 1E 5E 9E DE 1F 5F 9F DF 20 60 A0 E0 crc
    > 30 1E crc
    < 1E 5E 9E DE 1F 5F 9F DF 20 60 A0 E0 21 61 A1 E1 crc
    > 30 1F crc
    < 1F 5F 9F DF 20 60 A0 E0 21 61 A1 E1 22 62 A2 E2 crc
    > 30 20 crc
    < 20 60 A0 E0 21 61 A1 E1 22 62 A2 E2 23 63 A3 E3 crc
    > 30 21 crc
    < 21 61 A1 E1 22 62 A2 E2 23 63 A3 E3 00 00 00 00 crc
    > 30 22 crc
    < 22 62 A2 E2 23 63 A3 E3 00 00 00 00 00 00 00 00 crc
    > 30 23 crc
    < 23 63 A3 E3 00 00 00 00 00 00 00 00 $block0 crc
    > 30 24 crc
    < 00 00 00 00 00 00 00 00 $block0 33 44 55 66 crc
    > 30 25 crc
    < 00 00 00 00 $block0 33 44 55 66 44 00 00 00 crc
end

# WR2B to every pair, then RD2B from every block.
for request in A1 04 FB 04 5A 7C FA 05 5A 7B, A1 06 F9 06 5A 7A F8 07 5A 79, A1 08 F7 08 5A 78 F6 09 5A 77
    > $request crc
    < A/4
end
for request in A1 0A F5 0A 5A 76 F4 0B 5A 75, A1 0C F3 0C 5A 74 F2 0D 5A 73, A1 0E F1 0E 5A 72 F0 0F 5A 71
    > $request crc
    < A/4
end
only sle66r01p
    for request in A1 10 EF 10 5A 70 EE 11 5A 6F, A1 12 ED 12 5A 6E EC 13 5A 6D, A1 14 EB 14 5A 6C EA 15 5A 6B
        > $request crc
        < A/4
    end
    for request in A1 16 E9 16 5A 6A E8 17 5A 69, A1 18 E7 18 5A 68 E6 19 5A 67, A1 1A E5 1A 5A 66 E4 1B 5A 65
        > $request crc
        < A/4
    end
    for request in A1 1C E3 1C 5A 64 E2 1D 5A 63, A1 1E E1 1E 5A 62 E0 1F 5A 61, A1 20 DF 20 5A 60 DE 21 5A 5F
        > $request crc
        < A/4
    end
    > A1 22 DD 22 5A 5E DC 23 5A 5D crc
    < A/4
end
> 31 00 crc
< $block0 33 44 55 66 crc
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
< F0 0F 5A 71 $block0 crc
only sle66r01p
    > 31 10 crc
    < EF 10 5A 70 EE 11 5A 6F crc
    > 31 11 crc
    < EE 11 5A 6F ED 12 5A 6E crc
    > 31 12 crc
    < ED 12 5A 6E EC 13 5A 6D crc
    > 31 13 crc
    < EC 13 5A 6D EB 14 5A 6C crc
    > 31 14 crc
    < EB 14 5A 6C EA 15 5A 6B crc
    > 31 15 crc
    < EA 15 5A 6B E9 16 5A 6A crc
    > 31 16 crc
    < E9 16 5A 6A E8 17 5A 69 crc
    > 31 17 crc
    < E8 17 5A 69 E7 18 5A 68 crc
    > 31 18 crc
    < E7 18 5A 68 E6 19 5A 67 crc
    > 31 19 crc
    < E6 19 5A 67 E5 1A 5A 66 crc
    > 31 1A crc
    < E5 1A 5A 66 E4 1B 5A 65 crc
    > 31 1B crc
    < E4 1B 5A 65 E3 1C 5A 64 crc
    > 31 1C crc
    < E3 1C 5A 64 E2 1D 5A 63 crc
    > 31 1D crc
    < E2 1D 5A 63 E1 1E 5A 62 crc
    > 31 1E crc
    < E1 1E 5A 62 E0 1F 5A 61 crc
    > 31 1F crc
    < E0 1F 5A 61 DF 20 5A 60 crc
    > 31 20 crc
    < DF 20 5A 60 DE 21 5A 5F crc
    > 31 21 crc
    < DE 21 5A 5F DD 22 5A 5E crc
    > 31 22 crc
    < DD 22 5A 5E DC 23 5A 5D crc
    > 31 23 crc
    < DC 23 5A 5D 00 00 00 00 crc
    > 31 24 crc
    < 00 00 00 00 00 00 00 00 crc
    > 31 25 crc
    < 00 00 00 00 $block0 crc
end

# CPTWR stores four of its 16 bytes, in two frames or in one.
> A0 04 crc
< A/4
> 11 22 33 44 EE EE EE EE EE EE EE EE EE EE EE EE crc
< A/4
> 30 04 crc
< 11 22 33 44 FA 05 5A 7B F9 06 5A 7A F8 07 5A 79 crc
only sle66r01l
    > A0 0E 11 22 33 44 EE EE EE EE EE EE EE EE EE EE EE EE crc
    < A/4
    > 31 0E crc
    < 11 22 33 44 F0 0F 5A 71 crc
end
only sle66r01p
    > A0 23 11 22 33 44 EE EE EE EE EE EE EE EE EE EE EE EE crc
    < A/4
    > 31 23 crc
    < 11 22 33 44 00 00 00 00 crc
end

# Addresses out of range.
only sle66r01l: include parts/refused.part with request = 30 10
only sle66r01p: include parts/refused.part with request = 30 26
include parts/refused.part with request = 30 44
include parts/refused.part with request = 30 84
include parts/refused.part with request = 30 FF
only sle66r01l: include parts/refused.part with request = 31 10
only sle66r01p: include parts/refused.part with request = 31 26
for request in 31 44, 31 84, 31 FF, A2 00 FF FF FF FF, A2 01 FF FF FF FF
    include parts/refused.part with request = $request
end
only sle66r01l: include parts/refused.part with request = A2 10 FF FF FF FF
only sle66r01p: include parts/refused.part with request = A2 25 FF FF FF FF
for request in A2 26 FF FF FF FF, A2 44 FF FF FF FF, A2 84 FF FF FF FF, A1 00 FF FF FF FF FF FF FF FF
    include parts/refused.part with request = $request
end
include parts/refused.part with request = A1 02 FF FF FF FF FF FF FF FF
include parts/refused.part with request = A1 03 FF FF FF FF FF FF FF FF
include parts/refused.part with request = A1 05 FF FF FF FF FF FF FF FF
only sle66r01l
    include parts/refused.part with request = A1 0F FF FF FF FF FF FF FF FF
    include parts/refused.part with request = A1 10 FF FF FF FF FF FF FF FF
end
only sle66r01p
    include parts/refused.part with request = A1 23 FF FF FF FF FF FF FF FF
    include parts/refused.part with request = A1 24 FF FF FF FF FF FF FF FF
end
include parts/refused.part with request = A1 44 FF FF FF FF FF FF FF FF
for request in A1 84 FF FF FF FF FF FF FF FF, A0 00, A0 00 11 22 33 44 EE EE EE EE EE EE EE EE EE EE EE EE, A0 01
    include parts/refused.part with request = $request
end
include parts/refused.part with request = A0 01 11 22 33 44 EE EE EE EE EE EE EE EE EE EE EE EE
only sle66r01l
    include parts/refused.part with request = A0 0F
    include parts/refused.part with request = A0 0F 11 22 33 44 EE EE EE EE EE EE EE EE EE EE EE EE
end
only sle66r01p
    include parts/refused.part with request = A0 25
    include parts/refused.part with request = A0 25 11 22 33 44 EE EE EE EE EE EE EE EE EE EE EE EE
end
include parts/refused.part with request = A0 44
include parts/refused.part with request = A0 44 11 22 33 44 EE EE EE EE EE EE EE EE EE EE EE EE

# None of them wrote, and the memory outlasts the field.
include parts/power-cycle.part
> 30 00 crc
< $block0 33 44 55 66 44 00 00 00 00 00 00 00 crc
> 30 04 crc
< 11 22 33 44 FA 05 5A 7B F9 06 5A 7A F8 07 5A 79 crc
> 30 08 crc
< F7 08 5A 78 F6 09 5A 77 F5 0A 5A 76 F4 0B 5A 75 crc
only sle66r01l
    > 30 0C crc
    < F3 0C 5A 74 F2 0D 5A 73 11 22 33 44 F0 0F 5A 71 crc
end
only sle66r01p
    > 30 0C crc
    < F3 0C 5A 74 F2 0D 5A 73 F1 0E 5A 72 F0 0F 5A 71 crc
    > 30 10 crc
    < EF 10 5A 70 EE 11 5A 6F ED 12 5A 6E EC 13 5A 6D crc
    > 30 14 crc
    < EB 14 5A 6C EA 15 5A 6B E9 16 5A 6A E8 17 5A 69 crc
    > 30 18 crc
    < E7 18 5A 68 E6 19 5A 67 E5 1A 5A 66 E4 1B 5A 65 crc
    > 30 1C crc
    < E3 1C 5A 64 E2 1D 5A 63 E1 1E 5A 62 E0 1F 5A 61 crc
    > 30 20 crc
    < DF 20 5A 60 DE 21 5A 5F DD 22 5A 5E 11 22 33 44 crc
    > 30 24 crc
    < 00 00 00 00 00 00 00 00 $block0 33 44 55 66 crc
end
