# A recorded reader's requests, and the answers of iso14443-4.
image "iso14443-4.img"
> 52/7                                    # WUPA: wake all tags
< 44 03                                   # ATQA
> 93 20                                   # ANTICOLLISION level 1
< 88 04 41 AA 67                          # UID and BCC
> 93 70 88 04 41 AA 67 crc                # SELECT level 1
< 04 crc                                  # SAK: the UID goes on
> 95 20                                   # ANTICOLLISION level 2
< BB CC DD EE 44                          # UID and BCC
> 95 70 BB CC DD EE 44 crc                # SELECT level 2
< 20 crc                                  # SAK: selected
> E0 50 crc                               # RATS
< 05 72 80 80 02 crc                      # ATS
> 02 00 A4 04 00 07 D2 76 00 00 85 01 01 00 crc  # I-block
< 02 90 00 crc                            # I-block
> 03 00 A4 00 0C 02 E1 04 crc             # I-block
< 03 90 00 crc                            # I-block
> 02 00 B0 00 00 05 crc                   # I-block
< 02 00 03 D0 00 00 90 00 crc             # I-block
