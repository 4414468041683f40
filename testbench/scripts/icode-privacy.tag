# Privacy, and destroying a tag.
chips slix-l slix2
include parts/icode-chips.part
include parts/icode-select.part
for request in BA 04, BA 04 0F 0F 0F 0F, B9 04, B9 04 0F 0F 0F 0F
    include parts/icode-refused.part
end
> 02 B2 04 crc
< 00 5A C3 crc
include parts/icode-written.part with request = BA 04 55 CC 55 CC

# In privacy only the random number and the passwords are heard, also in a new field.
for request in 26 01 00, 26 A0 04 00 00 00, 12 20 00, 12 24, 22 02 $uid, 22 25 $other_uid, 12 BA 04
    > $request crc
    < none
end
include parts/icode-give.part with password = 10 $zero
field off
field on
for request in 26 01 00, 22 25 $uid
    > $request crc
    < none
end
include parts/icode-zero.part
> 02 B3 04 04 0F 0F 0F 0E crc
< none
include parts/icode-mute.part
field off
field on
include parts/icode-zero.part
> 42 B3 04 04 0F 0F 0F 0F crc
< 00 crc
delay 57568fc..57632fc
include parts/vicinity-ready.part

# A password that was given need not come again. Outside privacy, giving it writes nothing.
> 02 B3 04 04 0F 0F 0F 0F crc
< 00 crc
delay 4320fc..4384fc
> 42 BA 04 crc
< none
> eof
< 00 crc
> 26 01 00 crc
< none
> 02 B3 04 04 0F 0F 0F 0F crc
< 00 crc

# A wrong password in either command silences the tag, and changes nothing.
for request in BA 04 $zero, B9 04 $zero
    include parts/icode-select.part
    include parts/icode-zero.part
    include parts/icode-waits.part with answer = 01 0F
    include parts/icode-mute.part
end

# Destroy must be for this tag alone.
include parts/icode-select.part
include parts/icode-zero.part
for request in 02 B9 04 0F 0F 0F 0F, 02 B9 04 $zero
    > $request crc
    < none
end
include parts/icode-refused.part with request = B9 04
only slix-l
    include parts/icode-give.part with password = 08 0F 0F 0F 0F
    include parts/icode-written.part with request = B9 04
end
only slix2
    include parts/icode-waits.part with request = B9 04 0F 0F 0F 0F, answer = 00
end
include parts/icode-mute.part
field off
field on
include parts/icode-mute.part
