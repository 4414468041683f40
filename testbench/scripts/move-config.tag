# CONFIG: its bits can only be set, and bit 0 freezes it.
tag sle66r01p uid 05 31 22 33 44 55 66
activate
for request in A2 02 00 08 00 00, A2 02 00 10 00 00, A2 02 00 00 00 00
    > $request crc
    < A/4
end
> 31 02 crc
< 44 18 00 00 ?? ?? ?? ?? crc

# The write that freezes it still sets its other bits.
> A2 02 00 21 00 00 crc
< A/4
> 31 02 crc
< 44 39 00 00 ?? ?? ?? ?? crc

# The lock bytes beside it are not frozen.
> A2 02 00 FF 00 01 crc
< A/4
> 31 02 crc
< 44 39 00 01 ?? ?? ?? ?? crc
