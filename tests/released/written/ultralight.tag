# A recorded reader's requests, and the answers of ultralight.
image "ultralight.img"
> 52/7                                    # WUPA: wake all tags
< 44 00                                   # ATQA
> 30 00 crc                               # READ from block 00h
< 04 11 AA 37 BB CC DD EE 44 48 80 00 00 00 00 00 crc  # data
> 30 04 crc                               # READ from block 04h
< 00 00 00 00 00 00 00 00 00 00 00 00 C0 DB DC DD crc  # data
> A2 07 00 00 00 00 crc                   # WRITE block 07h
< 0/4                                     # NAK
