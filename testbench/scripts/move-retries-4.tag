# A retry limit of 4.
tag sle66r01p uid 05 31 22 33 44 55 66
include parts/myd-retries.part with limit = 04, configuration = 40, one_short = 01..03
