# What losing the field leaves in each step of a write.
tag iso15693 uid E0 04 01 A7 C6 35 9B 52

# Step 1.
> 02 24 04 01 A1 A2 A3 A4 B1 B2 B3 B4 crc
< 00 crc
tear 10793fc
> 02 21 04 01 12 23 34 crc
< none
> 02 23 04 01 crc
< 00 A1 A2 A3 A4 B1 B2 B3 B4 crc
> 02 24 04 01 A1 A2 A3 A4 B1 B2 B3 B4 crc
< 00 crc
tear 18985fc
> 02 24 04 01 01 12 23 34 45 56 67 78 crc
< none
> 02 23 03 03 crc
< 00 00 00 00 00 A1 A2 A3 A4 B1 B2 B3 B4 00 00 00 00 crc
tear 10793fc
> 02 22 10 crc
< none
> 02 2C 10 00 crc
< 00 00 crc
tear 10793fc
> 02 27 10 crc
< none
tear 10793fc
> 02 29 20 crc
< none
> 02 2B crc
< 00 0F 52 9B 35 C6 A7 01 04 E0 00 00 1B 03 01 crc

# Step 2.
> 02 24 04 01 A1 A2 A3 A4 B1 B2 B3 B4 crc
< 00 crc
tear 23675fc
> 02 21 04 01 12 23 34 crc
< none
> 02 23 04 01 crc
< 00 FF FF FF FF B1 B2 B3 B4 crc
> 02 24 04 01 A1 A2 A3 A4 B1 B2 B3 B4 crc
< 00 crc
tear 31867fc
> 02 24 04 01 01 12 23 34 45 56 67 78 crc
< none
> 02 23 03 03 crc
< 00 00 00 00 00 FF FF FF FF FF FF FF FF 00 00 00 00 crc
tear 23675fc
> 02 22 11 crc
< none
> 02 2C 11 00 crc
< 00 01 crc
tear 23675fc
> 02 27 11 crc
< none
tear 23675fc
> 02 29 21 crc
< none
> 02 2B crc
< 00 0F 52 9B 35 C6 A7 01 04 E0 21 11 1B 03 01 crc

# Step 3.
> 02 24 04 01 A1 A2 A3 A4 B1 B2 B3 B4 crc
< 00 crc
tear 36557fc
> 02 21 04 01 12 23 34 crc
< none
> 02 23 04 01 crc
< 00 F1 F2 F3 F4 B1 B2 B3 B4 crc
> 02 24 04 01 A1 A2 A3 A4 B1 B2 B3 B4 crc
< 00 crc
tear 44749fc
> 02 24 04 01 01 12 23 34 45 56 67 78 crc
< none
> 02 23 03 03 crc
< 00 00 00 00 00 F1 F2 F3 F4 F5 F6 F7 F8 00 00 00 00 crc
tear 36557fc
> 02 22 12 crc
< none
> 02 2C 12 00 crc
< 00 01 crc
tear 36557fc
> 02 27 12 crc
< none
tear 36557fc
> 02 29 22 crc
< none
> 02 2B crc
< 00 0F 52 9B 35 C6 A7 01 04 E0 22 12 1B 03 01 crc

# Step 4.
> 02 24 04 01 A1 A2 A3 A4 B1 B2 B3 B4 crc
< 00 crc
tear 49439fc
> 02 21 04 01 12 23 34 crc
< none
> 02 23 04 01 crc
< 00 01 12 23 34 B1 B2 B3 B4 crc
> 02 24 04 01 A1 A2 A3 A4 B1 B2 B3 B4 crc
< 00 crc
tear 57631fc
> 02 24 04 01 01 12 23 34 45 56 67 78 crc
< none
> 02 23 03 03 crc
< 00 00 00 00 00 01 12 23 34 45 56 67 78 00 00 00 00 crc
tear 49439fc
> 02 22 13 crc
< none
> 02 2C 13 00 crc
< 00 01 crc
tear 49439fc
> 02 27 13 crc
< none
tear 49439fc
> 02 29 23 crc
< none
> 02 2B crc
< 00 0F 52 9B 35 C6 A7 01 04 E0 23 13 1B 03 01 crc

# Before the write, and under the option flag.
tear 2000fc
> 02 21 08 01 02 03 04 crc
< none
> 02 20 08 crc
< 00 00 00 00 00 crc
tear 36557fc
> 42 21 08 01 02 03 04 crc
< none
> eof
< none
> 02 20 08 crc
< 00 F1 F2 F3 F4 crc

# The locks of AFI and DSFID.
tear 10793fc
> 02 28 crc
< none
> 02 27 01 crc
< 00 crc
tear 23675fc
> 02 28 crc
< none
> 02 27 02 crc
< 01 12 crc
tear 10793fc
> 02 2A crc
< none
> 02 29 01 crc
< 00 crc
tear 23675fc
> 02 2A crc
< none
> 02 29 02 crc
< 01 12 crc
