# Three tags in one field, of which two differ only at cascade level 2.
tag sle66r01p uid 05 31 22 33 44 55 66
tag sle66r01p uid 05 31 22 33 44 55 67
tag sle66r01l uid 05 71 22 33 44 55 66

# Equal answers do not collide.
> 26/7
< 44 00
> 93 20
< collision

# The tags whose bits do not match fall back to IDLE.
> 93 47 88 05 31/7
< 31 22 9E
> 93 70 88 05 31 22 9E crc
< 04 crc
> 95 20
< collision
> 95 51 33 44 55 01/1
< 67 45
> 95 70 33 44 55 67 45 crc
< 00 crc
> 31 00 crc
< 05 31 22 9E 33 44 55 67 crc

# activate takes the 1 at a collision.
field off
field on
activate
> 31 00 crc
< 05 71 22 DE 33 44 55 66 crc

# A read selects every ready tag, and a write then reaches them all.
field off
field on
> 26/7
< 44 00
> 31 04 crc
< 00 00 00 00 00 00 00 00 crc
> A2 04 01 02 03 04 crc
< A/4
> 31 04 crc
< 01 02 03 04 00 00 00 00 crc
> 31 00 crc
< collision
