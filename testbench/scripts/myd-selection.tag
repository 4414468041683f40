# REQA, WUPA, anticollision at every bit of both cascade levels, SELECT and HLTA.
chips sle66r01l uid 05 71 22 33 44 55 66
chips sle66r01p uid 05 31 22 33 44 55 66
include parts/myd-chips.part
> 26/7
< 44 00

# Cascade level 1.
for request in 93 20, 93 21 00/1, 93 22 00/2, 93 23 00/3, 93 24 08/4, 93 25 08/5, 93 26 08/6, 93 27 08/7
    > $request
    < 88 $block0
end
for request in 93 30 88, 93 31 88 01/1, 93 32 88 01/2, 93 33 88 05/3, 93 34 88 05/4, 93 35 88 05/5, 93 36 88 05/6
    > $request
    < $block0
end
> 93 37 88 05/7
< $block0
for request in 93 40 88 05, 93 41 88 05 01/1, 93 42 88 05 01/2, 93 43 88 05 01/3, 93 44 88 05 01/4, 93 45 88 05 11/5
    > $request
    < $type 22 $bcc0
end
> 93 46 88 05 31/6
< $type 22 $bcc0
only sle66r01l
    > 93 47 88 05 71/7
    < $type 22 $bcc0
end
only sle66r01p
    > 93 47 88 05 31/7
    < $type 22 $bcc0
end
for request in 93 50 88 05 $type, 93 51 88 05 $type 00/1, 93 52 88 05 $type 02/2, 93 53 88 05 $type 02/3
    > $request
    < 22 $bcc0
end
for request in 93 54 88 05 $type 02/4, 93 55 88 05 $type 02/5, 93 56 88 05 $type 22/6, 93 57 88 05 $type 22/7
    > $request
    < 22 $bcc0
end
for request in 93 60 88 05 $type 22, 93 61 88 05 $type 22 00/1, 93 62 88 05 $type 22 02/2, 93 63 88 05 $type 22 06/3
    > $request
    < $bcc0
end
for request in 93 64 88 05 $type 22 0E/4, 93 65 88 05 $type 22 1E/5, 93 66 88 05 $type 22 1E/6
    > $request
    < $bcc0
end
only sle66r01l
    > 93 67 88 05 $type 22 5E/7
    < $bcc0
end
only sle66r01p
    > 93 67 88 05 $type 22 1E/7
    < $bcc0
end
> 93 70 88 $block0 crc
< 04 DA 17

# Cascade level 2.
for request in 95 20, 95 21 01/1, 95 22 03/2, 95 23 03/3, 95 24 03/4, 95 25 13/5, 95 26 33/6, 95 27 33/7
    > $request
    < 33 44 55 66 44
end
for request in 95 30 33, 95 31 33 00/1, 95 32 33 00/2, 95 33 33 04/3, 95 34 33 04/4, 95 35 33 04/5, 95 36 33 04/6
    > $request
    < 44 55 66 44
end
> 95 37 33 44/7
< 44 55 66 44
for request in 95 40 33 44, 95 41 33 44 01/1, 95 42 33 44 01/2, 95 43 33 44 05/3, 95 44 33 44 05/4, 95 45 33 44 15/5
    > $request
    < 55 66 44
end
> 95 46 33 44 15/6
< 55 66 44
> 95 47 33 44 55/7
< 55 66 44
for request in 95 50 33 44 55, 95 51 33 44 55 00/1, 95 52 33 44 55 02/2, 95 53 33 44 55 06/3, 95 54 33 44 55 06/4
    > $request
    < 66 44
end
for request in 95 55 33 44 55 06/5, 95 56 33 44 55 26/6, 95 57 33 44 55 66/7
    > $request
    < 66 44
end
for request in 95 60 33 44 55 66, 95 61 33 44 55 66 00/1, 95 62 33 44 55 66 00/2, 95 63 33 44 55 66 04/3
    > $request
    < 44
end
for request in 95 64 33 44 55 66 04/4, 95 65 33 44 55 66 04/5, 95 66 33 44 55 66 04/6, 95 67 33 44 55 66 44/7
    > $request
    < 44
end
> 95 70 33 44 55 66 44 crc
< 00 FE 51

# HLTA takes any block of the chip.
> 50 00 crc
< none
> 26/7
< none
> 26/7
< none
include parts/power-cycle.part
only sle66r01l
    > 50 0F crc
    < none
end
only sle66r01p
    > 50 25 crc
    < none
end
> 26/7
< none
> 26/7
< none
include parts/power-cycle.part
only sle66r01l
    > 50 10 crc
    < 0/4
end
only sle66r01p
    > 50 26 crc
    < 0/4
end
> 26/7
< 44 00

# A read selects the tag from READY1, and from READY2.
> 31 00 crc
< $block0 33 44 55 66 crc
> A2 04 01 02 03 04 crc
< A/4
field off
field on
> 52/7
< 44 00
> 93 70 88 $block0 crc
< 04 crc
> 30 04 crc
< 01 02 03 04 00 00 00 00 00 00 00 00 00 00 00 00 crc
> A2 04 00 00 00 00 crc
< A/4

# Without a field the tag is silent.
field off
> 52/7
< none
field on

# The shortest and the longest pause.
set pause 10
activate
> 31 00 crc
< $block0 33 44 55 66 crc
set pause 50
activate
> 31 00 crc
< $block0 33 44 55 66 crc
