# A reader wakes a my-d, writes a block and reads it back. The README's picture is drawn from this script.
tag sle66r01pn
> 26/7
< 44 00
> 93 20
< 88 05 31 22 9E
> 31 03 crc
< E1 10 10 00 03 00 FE 00 crc
> A2 05 CA FE 00 01 crc
< A/4
> 31 05 crc
< CA FE 00 01 00 00 00 00 crc
