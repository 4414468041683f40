# A recorded reader's requests, and the answers of ultralight-c.
image "ultralight-c.img"
> 52/7                                    # WUPA: wake all tags
< 44 00                                   # ATQA
> 30 00 crc                               # READ from block 00h
< 04 21 AA 07 BB CC DD EE 44 48 80 00 00 00 00 00 crc  # data
> 30 04 crc                               # READ from block 04h
< 00 00 00 00 00 00 00 00 00 00 00 00 C0 DB DC DD crc  # data
> A2 07 00 00 00 00 crc                   # WRITE block 07h
< 0/4                                     # NAK
> 52/7                                    # WUPA: wake all tags
< 44 00                                   # ATQA
> 30 00 crc                               # READ from block 00h
< 04 21 AA 07 BB CC DD EE 44 48 80 00 00 00 00 00 crc  # data
> 30 28 crc                               # READ from block 28h
< 00 00 00 00 05 00 00 00 30 00 00 00 00 00 00 00 crc  # data
> 1A 00 crc                               # AUTHENTICATE with 3DES
< AF E8 D8 FD 18 35 E2 AB 0E crc          # ek(RndB)
