# One wrong bit in each nibble is corrected, and put right by the next save.
tag nlm0011 uid E0 05 B9 01 02 03 04 05
for request in 02 21 0C 00 00 00 00, 02 21 00 FC FF 80 00, 02 21 02 00 FF FF FF, 02 21 01 FF FF FF FF
    > $request crc
    < 00 crc
end
> 02 21 0B 00 00 E8 03 crc
< 00 crc

# Bit 0 of each byte.
include parts/nlm-ecc.part with time = 62 53 30 01, counts = 62 01 00 00, shown = 1000 64, saved = 63 00 01 00 63 52 31 00

# Bit 1 of each byte.
include parts/nlm-ecc.part with time = 05 34 57 66, counts = 28 66 01 00, shown = 1000 100, saved = 2A 64 02 00 07 36 55 64

# Bit 2 of each byte.
include parts/nlm-ecc.part with time = 1F 2E 4D 7C, counts = 35 4D 02 00, shown = 1000 127, saved = 31 49 03 00 1B 2A 49 78

# Bit 3 of each byte.
include parts/nlm-ecc.part with time = 77 46 25 14, counts = 70 25 03 00, shown = 1000 127, saved = 78 2D 04 00 7F 4E 2D 1C

# Bit 4 of each byte.
include parts/nlm-ecc.part with time = 3A 45 0C 73, counts = 6F 21 04 00, shown = 1000 95, saved = 7F 31 05 00 2A 55 1C 63

# Bit 5 of each byte.
include parts/nlm-ecc.part with time = 11 20 20 27, counts = 16 16 05 00, shown = 1000 122, saved = 36 36 06 00 31 00 00 07

# Bit 6 of each byte.
include parts/nlm-ecc.part with time = 38 0E 3F 71, counts = 6D 6A 06 00, shown = 1000 80, saved = 2D 2A 07 00 78 4E 7F 31

# Bit 7 of each byte.
include parts/nlm-ecc.part with time = E4 C9 9B B6, counts = E4 FF 07 00, shown = 1000 120, saved = 64 7F 08 00 64 49 1B 36
