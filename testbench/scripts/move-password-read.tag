# SP-WR guards reads and writes above block 0Fh.
tag sle66r01p uid 05 31 22 33 44 55 66
activate

# The factory password is zero, and ACS works without protection.
> B2 00 00 00 00 crc
< A/4
> B1 12 34 56 78 crc
< 12 34 56 78 crc
> B2 00 00 00 00 crc
< 0/4
activate

# Protection starts at the next wake-up.
> A2 02 00 04 00 00 crc
< A/4
> A2 10 01 02 03 04 crc
< A/4
> 31 10 crc
< 01 02 03 04 ?? ?? ?? ?? crc
activate

# Blocks up to 0Fh stay open, and a read there never reaches 10h.
> A2 0F 0F 0F 0F 0F crc
< A/4
> 31 0F crc
< 0F 0F 0F 0F 05 31 22 9E crc

# Without the password.
> A2 10 FF FF FF FF crc
< 0/4
activate
> A2 23 FF FF FF FF crc
< 0/4
activate
> A2 24 FF FF FF FF crc
< 0/4
activate
> A1 10 FF FF FF FF FF FF FF FF crc
< 0/4
activate
> A0 10 crc
< 0/4
activate
> A0 10 11 22 33 44 EE EE EE EE EE EE EE EE EE EE EE EE crc
< 0/4
activate
> B1 00 00 00 00 crc
< 0/4
activate
> 30 10 crc
< 0/4
activate
> 31 10 crc
< 0/4
activate
> 31 24 crc
< 0/4
activate
> 30 25 crc
< 0/4
activate
field off
field on
> 26/7
< 44 00
> 30 10 crc
< 0/4
activate

# HLTA needs no password for any block.
> 50 25 crc
< none
activate

# Every byte of the password counts.
> B2 13 34 56 78 crc
< 0/4
activate
> B2 12 B4 56 78 crc
< 0/4
activate
> B2 12 34 57 78 crc
< 0/4
activate
> B2 12 34 56 F8 crc
< 0/4
activate
> B2 78 56 34 12 crc
< 0/4
activate

# With the password.
> B2 12 34 56 78 crc
< A/4
> 31 10 crc
< 01 02 03 04 00 00 00 00 crc
> A2 10 FF FF FF FF crc
< A/4
> A1 12 12 34 56 78 12 34 56 78 crc
< A/4
> A0 11 crc
< A/4
> 11 22 33 44 EE EE EE EE EE EE EE EE EE EE EE EE crc
< A/4
> 30 10 crc
< FF FF FF FF 11 22 33 44 12 34 56 78 12 34 56 78 crc
> A2 24 01 00 00 00 crc
< A/4

# The password opens no lock, and an error forgets it.
> A2 10 00 00 00 00 crc
< 0/4
activate
> A2 11 00 00 00 00 crc
< 0/4
activate

# So do HLTA and the loss of the field.
> B2 12 34 56 78 crc
< A/4
> 50 00 crc
< none
activate
> A2 11 00 00 00 00 crc
< 0/4
activate
> B2 12 34 56 78 crc
< A/4
field off
field on
activate
> A2 11 00 00 00 00 crc
< 0/4
activate

# A new password leaves the tag open until it leaves ACTIVE.
> B2 12 34 56 78 crc
< A/4
> B1 CA FE 00 01 crc
< CA FE 00 01 crc
> A2 11 00 00 00 00 crc
< A/4
> B2 12 34 56 78 crc
< 0/4
activate
> B2 CA FE 00 01 crc
< A/4
