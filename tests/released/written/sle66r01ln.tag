# A recorded reader's requests, and the answers of sle66r01ln.
image "sle66r01ln.img"
> 52/7                                    # WUPA: wake all tags
< 44 00                                   # ATQA
> 30 00 crc                               # RD4B: read 4 blocks from 00h
< 05 71 AA 56 BB CC DD EE 44 00 80 00 E1 10 06 00 crc  # data
> 30 04 crc                               # RD4B: read 4 blocks from 04h
< 03 00 FE 00 00 00 00 00 00 00 00 00 C0 DB DC DD crc  # data
> A2 07 00 00 00 00 crc                   # WR1B: write block 07h
< 0/4                                     # NACK0: refused
