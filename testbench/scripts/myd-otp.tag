# The OTP block, with the data books' example, and the bytes of block 02h that no write changes.
chips sle66r01l uid 05 71 22 33 44 55 66
chips sle66r01p uid 05 31 22 33 44 55 66
activate
> A2 03 55 55 00 03 crc
< A/4
> 31 03 crc
< 55 55 00 03 00 00 00 00 crc
> A2 03 AA 55 00 1C crc
< A/4
> 31 03 crc
< FF 55 00 1F 00 00 00 00 crc
> A2 03 00 00 00 00 crc
< A/4
> 31 03 crc
< FF 55 00 1F 00 00 00 00 crc

# CPTWR sets bits in the same way.
> A0 03 crc
< A/4
> 11 22 33 44 EE EE EE EE EE EE EE EE EE EE EE EE crc
< A/4
> 31 03 crc
< FF 77 33 5F 00 00 00 00 crc

only sle66r01l
    # BCC1 and the Internal byte stay.
    > A2 02 BB FF 00 00 crc
    < A/4
end
only sle66r01p
    # BCC1 stays.
    > A2 02 BB 00 00 00 crc
    < A/4
end
> 31 02 crc
< 44 00 00 00 ?? ?? ?? ?? crc

# CPTWR reaches the lock bytes.
> A0 02 00 00 00 80 00 00 00 00 00 00 00 00 00 00 00 00 crc
< A/4
> 31 02 crc
< 44 00 00 80 ?? ?? ?? ?? crc

only sle66r01p
    # The upper nibbles of LOCK4 and LOCK5 stay.
    > A0 24 crc
    < A/4
    > 01 00 F0 F0 00 00 00 00 00 00 00 00 00 00 00 00 crc
    < A/4
    > 31 24 crc
    < 01 00 00 00 00 00 00 00 crc
end
