# The password and the retry count hold their old value through step 1, and their new one from step 2 on.
tag sle66r01p uid 05 31 22 33 44 55 66
activate

# Before the write of SPWD.
include parts/torn.part with time = 50us, request = B1 01 02 03 04
> B2 00 00 00 00 crc
< A/4

# Step 1 of SPWD.
include parts/torn.part with time = 560us, request = B1 02 02 03 04
> B2 00 00 00 00 crc
< A/4

# Step 2 of SPWD.
include parts/torn.part with time = 1510us, request = B1 03 02 03 04
> B2 03 02 03 04 crc
< A/4

# Step 3 of SPWD.
include parts/torn.part with time = 2460us, request = B1 04 02 03 04
> B2 04 02 03 04 crc
< A/4

# Step 4 of SPWD.
include parts/torn.part with time = 3410us, request = B1 05 02 03 04
> B2 05 02 03 04 crc
< A/4

# With a limit of 3 and two wrong guesses, one more that counted would block the tag.
> A2 02 00 30 00 00 crc
< A/4
include parts/refused.part with request = B2 00 00 00 00
include parts/refused.part with request = B2 00 00 00 00
include parts/torn.part with time = 50us, request = B2 00 00 00 00
include parts/torn.part with time = 560us, request = B2 00 00 00 00

# The right password clears the count from step 2 on.
include parts/torn.part with time = 1510us, request = B2 05 02 03 04
include parts/refused.part with request = B2 00 00 00 00
include parts/refused.part with request = B2 00 00 00 00

# The right password clears the count from step 2 on.
include parts/torn.part with time = 2460us, request = B2 05 02 03 04
include parts/refused.part with request = B2 00 00 00 00
include parts/refused.part with request = B2 00 00 00 00

# The right password clears the count from step 2 on.
include parts/torn.part with time = 3410us, request = B2 05 02 03 04
include parts/refused.part with request = B2 00 00 00 00
include parts/refused.part with request = B2 00 00 00 00
> B2 05 02 03 04 crc
< A/4

# A wrong one counts from step 2 on, long before its answer.
include parts/torn.part with time = 1510us, request = B2 00 00 00 00
include parts/torn.part with time = 2460us, request = B2 00 00 00 00
include parts/torn.part with time = 3410us, request = B2 00 00 00 00
include parts/refused.part with request = B2 05 02 03 04
