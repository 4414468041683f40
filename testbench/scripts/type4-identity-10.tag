# A UID of ten bytes. The ATS is longer than the reader's frames, and offers frames of 16 bytes and no CID.
tag iso14443-4 uid 04 A1 B2 C3 D4 E5 F6 07 18 29 ats 12 40 00 01 02 03 04 05 06 07 08 09 0A 0B 0C 0D 0E 0F
> 26/7
< 84 03
> 93 20
< 88 04 A1 B2 9F
> 93 70 88 04 A1 B2 9F crc
< 04 crc
> 95 20
< 88 C3 D4 E5 7A
> 95 70 88 C3 D4 E5 7A crc
< 04 crc
> 97 30 F7                  # another card's UID: it stays ready
< none
> 97 34 F6 07/4
< 07 18 29 C0
> 97 70 F6 07 18 29 C0 crc
< 20 crc
> E0 05 crc
< 12 40 00 01 02 03 04 05 06 07 08 09 0A 0B 0C 0D 0E 0F crc
> D0 01 crc
< D0 crc
for block in 0A 05 00, 0A 00 00, 02 01 02 03 04 05 06 07 08 09 0A 0B 0C 0D 0E
    > $block crc
    < none
end
> 02 01 02 03 04 05 06 07 08 09 0A 0B 0C 0D crc
< 02 6E 00 crc
> C2 crc
< C2 crc
activate
> E0 00 crc
< 12 40 00 01 02 03 04 05 06 07 08 09 0A 0B 0C 0D 0E 0F crc
