# A recorded reader's requests, and the answers of iso15693.
image "iso15693.img"
> 02 2B crc                               # Get system information
< 00 0F EE DD CC BB AA 01 04 E0 C7 35 0B 07 7E crc  # UID E0 04 01 AA BB CC DD EE, 12 blocks of 8
> 42 20 05 crc                            # Read block 05h, option flag
< 00 01 01 02 03 04 05 06 07 08 crc       # data
> 02 29 00 crc                            # Write DSFID 00h
< 01 12 crc                               # error 12h: locked
> 02 27 00 crc                            # Write AFI 00h
< 00 crc                                  # done
