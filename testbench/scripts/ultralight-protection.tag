# AUTH0, AUTH1, and what ends an Ultralight C's authentication.
tag ultralight-c uid 04 E1 41 12 4C 28 80
include parts/ultralight-chips.part
activate
include parts/write.part with page = 0F, data = 0F 0F 0F 0F
include parts/write.part with page = 2A, data = 10 A1 A2 A3
include parts/write.part with page = 10, data = 10 10 10 10     # AUTH0 does not act yet
include parts/ultralight-wake.part
> 30 0F crc                                                     # a read rolls over before AUTH0
< 0F 0F 0F 0F $header crc
include parts/refused.part with request = 30 10
for page in 10, 28, 29, 2A, 2C
    include parts/ultralight-unwritable.part
end
include parts/write.part with page = 0F, data = $zero

include parts/ultralight-authenticate.part
> 30 0F crc
< $zero 10 10 10 10 $zero $zero crc
> 30 2A crc
< 10 A1 A2 A3 $zero 04 E1 41 2C 12 4C 28 80 crc
include parts/write.part with page = 10, data = 11 11 11 11
include parts/refused.part with request = 30 2C                 # nothing reads the key
include parts/refused.part with request = 30 10                 # and that error has ended the authentication

# So does HLTA.
include parts/ultralight-authenticate.part
include parts/ultralight-wake.part
include parts/refused.part with request = 30 10

# One wrong bit in the first, the fourth and the last byte of RndB'. These tokens were worked out with OpenSSL.
nonce 51 E7 64 60 26 78 DF 2B
> 1A 00 crc
< AF 57 72 93 FD 2F 34 CA 51 crc
> AF 0A 63 85 59 FC 77 37 F9 F8 E2 FD 4D 7C 05 3E 3A crc
< 0/4
delay 11540fc..11609fc
activate
nonce 51 E7 64 60 26 78 DF 2B
> 1A 00 crc
< AF 57 72 93 FD 2F 34 CA 51 crc
> AF 0A 63 85 59 FC 77 37 F9 88 7E B8 7C 69 5F CA 14 crc
< 0/4
delay 11540fc..11609fc
activate
nonce 51 E7 64 60 26 78 DF 2B
> 1A 00 crc
< AF 57 72 93 FD 2F 34 CA 51 crc
> AF 0A 63 85 59 FC 77 37 F9 EA 95 3E F0 19 79 6E 04 crc
< 0/4
delay 11540fc..11609fc
activate

# In place of the second frame nothing else will do, and the right token is no command by itself.
let token = 0A 63 85 59 FC 77 37 F9 F1 5D 78 62 EB BE 96 7A
for request in 30 00, 50 00, 1A 00, AF, AE $token, AF $token 00
    nonce 51 E7 64 60 26 78 DF 2B
    > 1A 00 crc
    < AF 57 72 93 FD 2F 34 CA 51 crc
    > $request crc
    < 0/4
    delay 1172fc..1241fc
    activate
end
> AF $token crc
< none
activate

# With AUTH1 only writes need it.
include parts/ultralight-authenticate.part
include parts/write.part with page = 2B, data = 01 00 00 00
include parts/ultralight-wake.part
include parts/ultralight-page.part with page = 10, data = 11 11 11 11
include parts/ultralight-unwritable.part with page = 10
include parts/refused.part with request = 30 2C

# An AUTH0 below 03h counts as 03h.
include parts/ultralight-authenticate.part
include parts/write.part with page = 2A, data = $zero
include parts/write.part with page = 2B, data = FE 00 00 00
include parts/ultralight-wake.part
> 30 02 crc
< F6 48 00 00 $header crc
include parts/write.part with page = 02, data = $zero
include parts/refused.part with request = 30 03
include parts/ultralight-unwritable.part with page = 03
