# Setting, writing and locking passwords.
chips slix slix-l slix2
include parts/icode-chips.part
include parts/icode-select.part

# None of these does any harm: no random number yet, no such password, and no address.
include parts/icode-refused.part with request = B3 04 10 $zero
include parts/icode-zero.part
for request in B3 04 00 $zero, B3 04 11 $zero, B3 04 20 $zero, B4 04 10 $zero, B5 04 10, B4 04 00 $zero, B5 04 00
    include parts/icode-refused.part
end
only slix: include parts/icode-refused.part with request = B3 04 04 0F 0F 0F 0F
only slix slix-l: include parts/icode-refused.part with request = B3 04 01 $zero
for request in 02 B3 04 10 $zero, 02 B3 04 10 01 02 03 04
    > $request crc
    < none
end
include parts/icode-refused.part with request = B5 04 10

# A new password must be given anew.
include parts/icode-give.part with password = 10 $zero
> 02 B4 04 10 FF FF FF FF crc
< none
include parts/icode-waits.part with request = B4 04 10 12 34 56 78, answer = 00
for request in B4 04 10 $zero, B5 04 10, A6 04
    include parts/icode-refused.part
end
include parts/icode-give.part with password = 10 12 34 56 78
include parts/icode-waits.part with request = B5 04 10, answer = 00
for request in B4 04 10 $zero, B5 04 10
    include parts/icode-refused.part
end
include parts/icode-written.part with request = A6 04

# After a wrong one, the tag is silent until the field goes.
for wrong in 13 34 56 78, 12 34 56 F8, 78 56 34 12
    include parts/icode-zero.part
    include parts/icode-refused.part with request = B3 04 10 $wrong
    include parts/icode-mute.part
    include parts/icode-select.part
end
include parts/icode-refused.part with request = A2 04

# Each of the others has its own value and its own lock.
only slix-l slix2
    include parts/icode-give.part with password = 04 0F 0F 0F 0F
    include parts/icode-refused.part with request = B4 04 08 $zero
    include parts/icode-give.part with password = 08 0F 0F 0F 0F
    for request in B4 04 0C $zero, B5 04 0C
        include parts/icode-refused.part
    end
    for request in B4 04 04 41 42 43 44, B5 04 08
        include parts/icode-written.part
    end
    include parts/icode-refused.part with request = B4 04 08 $zero
    include parts/icode-give.part with password = 04 41 42 43 44
    include parts/icode-written.part with request = B4 04 04 $zero
end
only slix2
    include parts/icode-give.part with password = 01 $zero
    include parts/icode-give.part with password = 02 $zero
    for request in B4 04 01 11 12 13 14, B4 04 02 21 22 23 24
        include parts/icode-written.part
    end
    include parts/icode-give.part with password = 01 11 12 13 14
    include parts/icode-give.part with password = 02 21 22 23 24
    for request in B5 04 01, B4 04 02 $zero
        include parts/icode-written.part
    end
    include parts/icode-refused.part with request = B4 04 01 $zero
end
