# The SLIX's data sheet: its EAS sequence, its password, and its example of Inventory read with a mask of 30 bits.
tag slix
include parts/icode-chips.part
> 26 01 00 crc
< 00 00 $uid crc
delay 4320fc..4384fc
> 02 2B crc
< 00 0F $uid 00 00 1B 03 01 crc
> 02 21 1B 01 23 45 67 crc
< 00 crc
delay 57568fc..57632fc
> 02 A2 04 crc
< 00 crc
> 02 A5 04 crc
< 00 $sequence crc

# The EAS/AFI password ships as zero, and is XORed with the random number twice.
> 02 B2 04 crc
< 00 5A C3 crc
> 22 B3 04 $uid 10 5A C3 5A C3 crc
< 00 crc
> 22 B4 04 $uid 10 12 34 56 78 crc
< 00 crc
> 02 B2 04 crc
< 00 91 61 crc
> 22 B3 04 $uid 10 83 55 C7 19 crc
< 00 crc

# Sixteen slots: the four bits above the mask make this tag's slot 0, and four bytes of its UID come back.
> 46 A0 04 1E 44 33 22 11 1B 00 crc
< 00 50 01 04 E0 01 23 45 67 crc
delay 4320fc..4384fc

# The same at 53 and at 13 kbit/s.
> 46 A1 04 1E 44 33 22 11 1B 00 crc
< 00 50 01 04 E0 01 23 45 67 crc
delay 4320fc..4384fc
> 24 A1 04 00 1B 00 crc
< 00 01 23 45 67 crc
delay 4320fc..4384fc
> 02 20 1B crc
< 00 01 23 45 67 crc
