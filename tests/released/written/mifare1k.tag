# A recorded reader's requests, and the answers of mifare1k.
tag mifare1k uid AA BB CC DD
> 52/7                                    # WUPA: wake all tags
< 04 00                                   # ATQA
> 93 20                                   # ANTICOLLISION level 1
< AA BB CC DD 00                          # UID and BCC
> 93 70 AA BB CC DD 00 crc                # SELECT level 1
< 08 crc                                  # SAK: selected
> 60 04 crc                               # AUTH: key A for block 04h
< 82 A4 16 6C                             # the card's nonce
