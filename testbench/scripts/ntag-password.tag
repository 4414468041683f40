# AUTH0 and PROT: what they guard, and from when.
chips ntag213 ntag215 ntag216 mf0ul11 mf0ul21 uid 04 E1 41 12 4C 28 80
include parts/ntag-chips.part
include parts/ntag-set-password.part

# Every byte of the password counts, and so does their order. Without a limit nothing is written.
for password in 10 22 33 44, 11 A2 33 44, 11 22 32 44, 11 22 33 C4, 44 33 22 11, FF FF FF FF, $zero, $zero
    > 1B $password crc
    < 0/4
    delay $at_once
    activate
end

# AUTH0 does not act in the session that writes it.
include parts/write.part with page = $cfg0, data = $mode 00 00 08
include parts/write.part with page = 08, data = 08 08 08 08
include parts/write.part with page = $cfg1, data = 00 05 00 00

# From the next WUPA on it guards writes, and without PROT no reads.
activate
include parts/write.part with page = 07, data = 07 07 07 07
for page in 08, $last_user, $cfg0, $cfg1, $pwd, $pack
    include parts/ntag-unwritable.part
end
only $with_dynamic_locks: include parts/ntag-unwritable.part with page = $dynamic
> 30 06 crc
< $zero 07 07 07 07 08 08 08 08 $zero crc
> 3A $cfg0 $pack crc
< $mode 00 00 08 00 05 00 00 $zero $zero crc

# The password opens both writes, and a second PWD_AUTH keeps them open.
include parts/ntag-unlock.part
include parts/write.part with page = 09, data = 09 09 09 09
include parts/ntag-unlock.part
> A0 0A crc
< A/4
> 0A 0A 0A 0A $zero $zero $zero crc
< A/4
> 3A 09 0A crc
< 09 09 09 09 0A 0A 0A 0A crc

# HLTA, an error, a wrong password and the loss of the field each end that.
for request in 50 00 crc, 60 00 crc, 30 FF crc, 30 00 00 00, 1B $zero crc
    include parts/ntag-unlock.part
    > $request
    activate
    include parts/refused.part with request = A2 08 $zero
end
include parts/ntag-unlock.part
include parts/power-cycle.part
include parts/refused.part with request = A2 08 $zero

# With PROT a READ rolls over before AUTH0, and a FAST_READ must end before it.
include parts/ntag-protect.part with auth0 = 08, access = 80
> 30 05 crc
< ?? ?? ?? ?? $zero 07 07 07 07 $page0 crc
> 30 07 crc
< 07 07 07 07 $page0 $page1 $page2 crc
> 3A 06 07 crc
< $zero 07 07 07 07 crc
for request in 30 08, 30 $pack, 3A 07 08, 3A 08 08, 3A 00 $pack, A2 08 $zero
    include parts/refused.part
end
include parts/ntag-unlock.part
> 30 07 crc
< 07 07 07 07 08 08 08 08 09 09 09 09 0A 0A 0A 0A crc
> 30 $cfg1 crc
< 80 05 00 00 $zero $zero $page0 crc
> 3A 08 08 crc
< 08 08 08 08 crc

# A low AUTH0 makes a READ roll over more than once, and guards the locks and page 03h.
include parts/ntag-protect.part with auth0 = 03, access = 80
> 30 02 crc
< $page2 $page0 $page1 $page2 crc
include parts/write.part with page = 02, data = $zero
include parts/ntag-unwritable.part with page = 03
include parts/ntag-protect.part with auth0 = 01, access = 80
> 30 00 crc
< $page0 $page0 $page0 $page0 crc
include parts/ntag-unwritable.part with page = 02

# With an AUTH0 of zero no page can be read, not even in READY1. The other commands need no password.
include parts/ntag-protect.part with auth0 = 00, access = 80
> 60 crc
< $version crc
> 3C 00 crc
< $zeros16 $zeros16 crc
> 39 02 crc
< 00 00 00 crc
include parts/refused.part with request = 3A 00 00
> 30 00 crc
< 0/4
> 26/7
< 44 00
> 30 00 crc
< 0/4
activate

# AUTH0 on the last page guards that alone, and one past it guards nothing.
include parts/ntag-protect.part with auth0 = $pack, access = 80
include parts/write.part with page = $pwd, data = 11 22 33 44
> 30 $pwd crc
< $zero $page0 $page1 $page2 crc
include parts/refused.part with request = 30 $pack
include parts/ntag-unwritable.part with page = $pack
for auth0 in $beyond, FE
    include parts/ntag-protect.part with access = 80
    include parts/write.part with page = $pack, data = AB CD 00 00
    > 30 $pack crc
    < $zero $page0 $page1 $page2 crc
    include parts/refused.part with request = 30 $beyond
end

# PROT does not act in the session that writes it either, and a REQA starts a new one as a WUPA does.
include parts/ntag-protect.part with auth0 = $pwd, access = 00
include parts/write.part with page = $cfg1, data = 80 05 00 00
> 3A $pwd $pwd crc
< $zero crc
> 60 00 crc
< none
> 26/7
< 44 00
> 30 00 crc
< $head crc
include parts/refused.part with request = 3A $pwd $pwd

# Nor is the guard lifted within the session that lifts it.
include parts/write.part with page = $cfg0, data = $mode 00 00 FF
include parts/refused.part with request = 3A $pwd $pwd
> 3A $pwd $pwd crc
< $zero crc

# The password does not open a locked page.
include parts/ntag-unlock.part
include parts/write.part with page = 02, data = 00 00 10 00
include parts/refused.part with request = A2 04 $zero
