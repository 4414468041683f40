# A recorded reader's requests, and the answers of nlm0010.
image "nlm0010.img"
> 02 21 0C 00 00 00 00 crc                # Write block 0Ch
< 01 0F crc                               # error 0Fh: not allowed
> 02 21 0C DE BC 3A 12 crc                # Write block 0Ch
< 00 crc                                  # done
> 02 23 09 02 crc                         # Read blocks 09h-0Bh
< 00 00 64 01 00 52 00 00 00 00 00 3D 04 crc  # data
