# Under the option flag, a write is answered after the next lone end of frame.
tag iso15693 uid E0 04 01 A7 C6 35 9B 52

# Each write and lock, good and refused.
> 42 21 01 01 02 03 04 crc
< none
> eof
< 00 crc
> 42 24 02 01 11 12 13 14 21 22 23 24 crc
< none
> eof
< 00 crc
> 42 22 01 crc
< none
> eof
< 00 crc
> 42 27 35 crc
< none
> eof
< 00 crc
> 42 28 crc
< none
> eof
< 00 crc
> 42 29 C7 crc
< none
> eof
< 00 crc
> 42 2A crc
< none
> eof
< 00 crc
> 42 21 1C 00 00 00 00 crc
< none
> eof
< 01 10 crc
> 42 21 01 00 00 00 00 crc
< none
> eof
< 01 12 crc
> 42 24 00 01 00 00 00 00 00 00 00 00 crc
< none
> eof
< 01 12 crc
> 42 22 01 crc
< none
> eof
< 01 11 crc
> 42 27 00 crc
< none
> eof
< 01 12 crc
> 42 28 crc
< none
> eof
< 01 11 crc
> 42 29 00 crc
< none
> eof
< 01 12 crc
> 42 2A crc
< none
> eof
< 01 11 crc
> eof
< none
> 02 23 01 02 crc
< 00 01 02 03 04 11 12 13 14 21 22 23 24 crc
> 42 2B crc
< 00 0F 52 9B 35 C6 A7 01 04 E0 C7 35 1B 03 01 crc

# The answer keeps the request's modulation, and waits as long as it must.
> 41 21 04 05 06 07 08 crc
< none
wait 50ms
> eof
< 00 crc

# Another frame, or losing the field, drops the answer but not the write.
> 42 21 05 0A 0B 0C 0D crc
< none
> 02 20 05 crc
< 00 0A 0B 0C 0D crc
> eof
< none
> 42 21 06 0A 0B 0C 0D crc
< none
> 02 20 00 00 00
< none
> eof
< none
> 42 21 07 0A 0B 0C 0D crc
< none
field off
field on
> eof
< none
> 02 23 06 01 crc
< 00 0A 0B 0C 0D 0A 0B 0C 0D crc

# A wrong length has no answer to wait for.
> 42 21 05 00 crc
< none
> eof
< none
