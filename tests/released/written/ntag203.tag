# A recorded reader's requests, and the answers of ntag203.
image "ntag203.img"
> 52/7                                    # WUPA: wake all tags
< 44 00                                   # ATQA
> 30 00 crc                               # READ from block 00h
< 04 11 AA 37 BB CC DD EE 44 48 80 00 E1 10 12 00 crc  # data
> 30 04 crc                               # READ from block 04h
< 01 03 A0 10 44 03 00 FE 00 00 00 00 C0 DB DC DD crc  # data
> A2 07 00 00 00 00 crc                   # WRITE block 07h
< 0/4                                     # NAK
