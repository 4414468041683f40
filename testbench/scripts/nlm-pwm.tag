# The ends of the range of period and duty.
# The NLM0011's factory table gives 127/128 of T_on, and the NLM0010 puts T_on out as it is.
chips nlm0011 uid E0 05 B9 01 02 03 04 05
chips nlm0010 uid E0 05 B1 01 02 03 04 05
> 02 21 0C 00 00 00 00 crc
< 00 crc

# As shipped.
only nlm0011: include parts/nlm-pwm.part with period = E8 03, on_time = 65 00, shown = 1000 100
only nlm0010: include parts/nlm-pwm.part with period = E8 03, on_time = 65 00, shown = 1000 101

# 1 kHz.
only nlm0011: include parts/nlm-pwm.part with period = F0 69, on_time = F8 34, shown = 27120 13454
only nlm0010: include parts/nlm-pwm.part with period = F0 69, on_time = F8 34, shown = 27120 13560

# 30 kHz.
only nlm0011: include parts/nlm-pwm.part with period = 88 03, on_time = C4 01, shown = 904 448
only nlm0010: include parts/nlm-pwm.part with period = 88 03, on_time = C4 01, shown = 904 452

# 0 %.
include parts/nlm-pwm.part with period = 88 03, on_time = 00 00, shown = 904 0

# The shortest pulse.
only nlm0011: include parts/nlm-pwm.part with period = F0 69, on_time = 02 00, shown = 27120 1
only nlm0010: include parts/nlm-pwm.part with period = F0 69, on_time = 01 00, shown = 27120 1

# The shortest gap.
only nlm0011: include parts/nlm-pwm.part with period = 88 03, on_time = 8F 03, shown = 904 903
only nlm0010: include parts/nlm-pwm.part with period = 88 03, on_time = 87 03, shown = 904 903

# 100 %.
only nlm0011: include parts/nlm-pwm.part with period = 88 03, on_time = 90 03, shown = 904 904
only nlm0010: include parts/nlm-pwm.part with period = 88 03, on_time = 88 03, shown = 904 904

# The longest period, and more than 100 %.
include parts/nlm-pwm.part with period = FF 7F, on_time = FF FF, shown = 32767 32767

# FR is no part of the period.
only nlm0011: include parts/nlm-pwm.part with period = E8 83, on_time = 00 02, shown = 1000 4
only nlm0010: include parts/nlm-pwm.part with period = E8 83, on_time = 00 02, shown = 1000 512
