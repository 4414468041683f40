# The SLIX2's page protection.
tag slix2
include parts/icode-chips.part
include parts/icode-select.part
> 12 AB 04 crc
< 00 00 00 00 7F 35 00 00 crc
> 12 BD 04 crc
< 00 $zero $zero $zero $zero $zero $zero $zero $zero crc
for password in 01 $zero, 02 $zero
    include parts/icode-select.part
    include parts/icode-give.part
    for request in B6 04 20 00, B7 04 00, BB 04
        include parts/icode-refused.part
    end
end
let block = 1F
let open = 20
include parts/icode-conditions.part with conditions = 01, unread = 01 0F, by_reader = 00, by_writer = 01 0F
include parts/icode-conditions.part with conditions = 02, unread = 00 $zero, by_reader = 01 0F, by_writer = 00
include parts/icode-conditions.part with conditions = 03, unread = 01 0F, by_reader = 01 0F, by_writer = 01 0F
let block = 20
let open = 1F
include parts/icode-conditions.part with conditions = 10, unread = 01 0F, by_reader = 00, by_writer = 01 0F
include parts/icode-conditions.part with conditions = 20, unread = 00 $zero, by_reader = 01 0F, by_writer = 00
include parts/icode-conditions.part with conditions = 30, unread = 01 0F, by_reader = 01 0F, by_writer = 01 0F

# One protected block refuses a whole range, and a lock. Its security status and the counter stay open.
include parts/icode-select.part
> 12 23 1E 01 crc
< 00 $zero $zero crc
for request in 23 1F 01, 23 4E 01, 22 20
    include parts/icode-refused.part
end
> 26 A0 04 00 1F 01 crc
< none
> 12 2C 1F 01 crc
< 00 00 00 crc
> 12 23 4F 05 crc
< 00 $zero crc

# The pointer's limit, and the lock.
include parts/icode-both.part
> 26 A0 04 00 1F 01 crc
< 00 $zero $zero crc
include parts/icode-refused.part with request = B6 04 4F 00
include parts/icode-waits.part with request = B6 04 4E ED, answer = 00
include parts/icode-refused.part with request = B7 04 20
include parts/icode-waits.part with request = B7 04 4E, answer = 00
for request in B6 04 00 00, B7 04 4E
    include parts/icode-refused.part
end
include parts/icode-written.part with request = 2A
> 12 AB 04 crc
< 00 4E ED 0C 7F 35 00 00 crc

# With 64-bit protection, neither password counts alone.
include parts/icode-waits.part with request = BB 04, answer = 00
for password in 01 $zero, 02 $zero
    include parts/icode-select.part
    include parts/icode-give.part
    for request in 20 00, 21 4E $zero, 21 4F 05 00 00 00
        include parts/icode-refused.part
    end
    > 12 20 4E crc
    < 00 $zero crc
end
include parts/icode-give.part with password = 01 $zero
> 12 20 00 crc
< 00 $zero crc
for request in 21 4E $zero, 21 4F 05 00 00 00
    include parts/icode-written.part
end
