# The password and the retry count hold their old value through step 1, and their new one from step 2 on.
tag sle66r01p uid 05 31 22 33 44 55 66
activate

# Before the write of SPWD.
tear 50us
> B1 01 02 03 04 crc
< none
activate
> B2 00 00 00 00 crc
< A/4

# Step 1 of SPWD.
tear 560us
> B1 02 02 03 04 crc
< none
activate
> B2 00 00 00 00 crc
< A/4

# Step 2 of SPWD.
tear 1510us
> B1 03 02 03 04 crc
< none
activate
> B2 03 02 03 04 crc
< A/4

# Step 3 of SPWD.
tear 2460us
> B1 04 02 03 04 crc
< none
activate
> B2 04 02 03 04 crc
< A/4

# Step 4 of SPWD.
tear 3410us
> B1 05 02 03 04 crc
< none
activate
> B2 05 02 03 04 crc
< A/4

# With a limit of 3 and two wrong guesses, one more that counted would block the tag.
> A2 02 00 30 00 00 crc
< A/4
> B2 00 00 00 00 crc
< 0/4
activate
> B2 00 00 00 00 crc
< 0/4
activate
tear 50us
> B2 00 00 00 00 crc
< none
activate
tear 560us
> B2 00 00 00 00 crc
< none
activate

# The right password clears the count from step 2 on.
tear 1510us
> B2 05 02 03 04 crc
< none
activate
> B2 00 00 00 00 crc
< 0/4
activate
> B2 00 00 00 00 crc
< 0/4
activate

# The right password clears the count from step 2 on.
tear 2460us
> B2 05 02 03 04 crc
< none
activate
> B2 00 00 00 00 crc
< 0/4
activate
> B2 00 00 00 00 crc
< 0/4
activate

# The right password clears the count from step 2 on.
tear 3410us
> B2 05 02 03 04 crc
< none
activate
> B2 00 00 00 00 crc
< 0/4
activate
> B2 00 00 00 00 crc
< 0/4
activate
> B2 05 02 03 04 crc
< A/4

# A wrong one counts from step 2 on, long before its answer.
tear 1510us
> B2 00 00 00 00 crc
< none
activate
tear 2460us
> B2 00 00 00 00 crc
< none
activate
tear 3410us
> B2 00 00 00 00 crc
< none
activate
> B2 05 02 03 04 crc
< 0/4
activate
