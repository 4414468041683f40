# The alarm, and the password that guards it and the AFI.
chips slix slix-l slix2
include parts/icode-chips.part
include parts/icode-select.part
for request in 12 A5 04, 52 A5 04 00
    > $request crc
    < none
end
include parts/icode-waits.part with request = A2 04, answer = 00
> 12 A5 04 crc
< 00 $sequence crc
> 12 A5 04 00 crc
< none
only slix
    > 42 A5 04 crc
    < 00 $sequence crc
    > 52 A5 04 00 crc
    < none
end
only slix-l slix2
    include parts/icode-waits.part with request = A7 04 12 34, answer = 00
    > 42 A5 04 00 crc
    < 00 12 34 crc
    > 42 A5 04 08 12 crc
    < 00 $sequence crc
    > 42 A5 04 10 12 34 crc
    < 00 $sequence crc
    for request in 52 A5 04, 52 A5 04 08 34, 52 A5 04 10 12 35, 52 A5 04 10 12, 52 A5 04 04 02, 52 A5 04 00 12, 52 A5 04 18 12 34 00
        > $request crc
        < none
    end
end
include parts/icode-written.part with request = A3 04
> 12 A5 04 crc
< none

# EAS is protected, and the AFI is not yet.
include parts/icode-refused.part with request = A6 04
include parts/icode-give.part with password = 10 $zero
include parts/icode-written.part with request = A6 04
include parts/icode-select.part
for request in A2 04, A3 04, A4 04
    include parts/icode-refused.part
end
only slix-l slix2: include parts/icode-refused.part with request = A7 04 00 00
include parts/icode-written.part with request = 27 11

# The option flag protects the AFI, and its answer does not wait.
> 52 A6 04 crc
< 01 0F crc
include parts/icode-give.part with password = 10 $zero
> 52 A6 04 crc
< 00 crc
delay 57568fc..57632fc
include parts/icode-select.part
for request in 27 22, 28
    include parts/icode-refused.part
end
include parts/icode-written.part with request = 29 33
include parts/icode-give.part with password = 10 $zero
for request in 27 22, 28, A2 04, A4 04
    include parts/icode-written.part
end

# A lock outranks the password.
for request in A2 04, A3 04, A4 04, 27 00
    include parts/icode-refused.part
end
only slix-l slix2: include parts/icode-refused.part with request = A7 04 00 00
> 02 A5 04 crc
< 00 $sequence crc
only slix2
    > 02 AB 04 crc
    < 00 00 00 03 7F 35 00 00 crc
end
