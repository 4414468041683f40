# The SLIX2's counter.
tag slix2
include parts/icode-chips.part
include parts/icode-select.part
for request in 21 4F 01 00 00 00, 21 4F 01 00 00 00
    include parts/icode-written.part
end
> 12 20 4F crc
< 00 02 00 00 00 crc

# Any other write is a preset.
for request in 21 4F 02 00 00 00, 21 4F $zero, 21 4F 01 00 00 01, 22 4F
    include parts/icode-refused.part
end
include parts/icode-give.part with password = 02 $zero
include parts/icode-refused.part with request = 22 4F
include parts/icode-written.part with request = 21 4F FF FE 00 01
include parts/icode-refused.part with request = 21 4F 01 00 00 00
include parts/icode-give.part with password = 01 $zero
include parts/icode-written.part with request = 21 4F 01 00 00 00
> 12 20 4F crc
< 00 00 FF 00 01 crc
include parts/icode-written.part with request = 21 4F FE FF 00 00
include parts/icode-select.part
include parts/icode-written.part with request = 21 4F 01 00 00 00
include parts/icode-refused.part with request = 21 4F 01 00 00 00
> 12 20 4F crc
< 00 FF FF 00 00 crc
