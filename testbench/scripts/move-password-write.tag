# SP-W guards writes above block 0Fh.
tag sle66r01p uid 05 31 22 33 44 55 66
activate

# The factory password is zero, and ACS works without protection.
> B2 00 00 00 00 crc
< A/4
> B1 12 34 56 78 crc
< 12 34 56 78 crc
include parts/refused.part with request = B2 00 00 00 00

# Protection starts at the next wake-up.
> A2 02 00 02 00 00 crc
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
for request in A2 10 FF FF FF FF, A2 23 FF FF FF FF, A2 24 FF FF FF FF, A1 10 FF FF FF FF FF FF FF FF, A0 10
    include parts/refused.part with request = $request
end
include parts/refused.part with request = A0 10 11 22 33 44 EE EE EE EE EE EE EE EE EE EE EE EE
include parts/refused.part with request = B1 00 00 00 00
> 31 10 crc
< 01 02 03 04 00 00 00 00 crc

include parts/myd-password.part
