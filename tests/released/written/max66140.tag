# A recorded reader's requests, and the answers of max66140.
image "max66140.img"
> 02 A4 2B 04 crc                         # Custom Read Block 04h
< 00 11 22 33 44 55 66 77 88 01 00 crc    # data; the counter is 1
> 02 A5 2B 01 C0 C1 C2 C3 C4 crc          # Compute Page MAC of page 01h
< 00 00 BE 6B 32 33 51 13 27 DB 14 48 6B B7 AD EF 7F C4 9F 97 EB 5E crc  # the MAC
> 02 A5 2B 02 C0 C1 C2 C3 C4 crc          # Compute Page MAC of page 02h
< 00 FF 91 4A 6F B6 D2 8D 47 67 A9 0D 79 16 37 21 7D 1C 83 50 EA C5 crc  # the MAC; the page fails its CRC-8
