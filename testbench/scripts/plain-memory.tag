# The plain tag's reads, writes and locks.
tag iso15693 uid E0 04 01 A7 C6 35 9B 52

# It ships all zero and unlocked.
> 02 2B crc
< 00 0F 52 9B 35 C6 A7 01 04 E0 00 00 1B 03 01 crc
> 02 23 00 1B crc
< 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 crc
> 02 2C 00 1B crc
< 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 crc

# Writes.
> 02 21 00 01 02 03 04 crc
< 00 crc
> 22 21 52 9B 35 C6 A7 01 04 E0 1B F1 F2 F3 F4 crc
< 00 crc
> 02 24 01 01 11 12 13 14 21 22 23 24 crc
< 00 crc
> 02 23 00 03 crc
< 00 01 02 03 04 11 12 13 14 21 22 23 24 00 00 00 00 crc
> 02 20 1B crc
< 00 F1 F2 F3 F4 crc
> 02 21 00 FE FD 00 FF crc
< 00 crc
> 02 20 00 crc
< 00 FE FD 00 FF crc

# Blocks that do not exist.
for request in 02 20 1C, 02 20 FF, 02 21 1C 00 00 00 00, 02 22 1C, 02 23 1B 01, 02 23 1C 00, 02 23 01 FF
    > $request crc
    < 01 10 crc
end
for request in 02 24 1B 01 00 00 00 00 00 00 00 00, 02 2C 1B 01, 02 2C FF 01
    > $request crc
    < 01 10 crc
end
> 02 20 1B crc
< 00 F1 F2 F3 F4 crc

# A locked block keeps its bytes, and fails a whole multiple write.
> 02 22 02 crc
< 00 crc
> 02 22 02 crc
< 01 11 crc
for request in 02 21 02 00 00 00 00, 02 24 01 01 00 00 00 00 00 00 00 00, 02 24 02 01 00 00 00 00 00 00 00 00
    > $request crc
    < 01 12 crc
end
> 02 22 1B crc
< 00 crc
> 02 24 1B 01 00 00 00 00 00 00 00 00 crc
< 01 10 crc
field off
field on
> 02 2C 00 1B crc
< 00 00 00 01 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 01 crc

# The option flag puts a security byte before each block.
> 42 20 02 crc
< 00 01 21 22 23 24 crc
> 42 23 01 02 crc
< 00 00 11 12 13 14 01 21 22 23 24 00 00 00 00 00 crc
> 42 2C 02 00 crc
< 00 01 crc
> 42 20 1C crc
< 01 10 crc

# AFI and DSFID lock apart.
for request in 02 27 35, 02 29 C7, 02 28
    > $request crc
    < 00 crc
end
> 02 28 crc
< 01 11 crc
> 02 27 00 crc
< 01 12 crc
> 02 29 C8 crc
< 00 crc
> 02 2A crc
< 00 crc
> 02 2A crc
< 01 11 crc
> 02 29 00 crc
< 01 12 crc
field off
field on
> 22 2B 52 9B 35 C6 A7 01 04 E0 crc
< 00 0F 52 9B 35 C6 A7 01 04 E0 C8 35 1B 03 01 crc
> 26 01 00 crc
< 00 C8 52 9B 35 C6 A7 01 04 E0 crc
