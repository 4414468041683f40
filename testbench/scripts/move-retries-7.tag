# A retry limit of 7.
tag sle66r01p uid 05 31 22 33 44 55 66
include parts/myd-retries.part with limit = 07, configuration = 70, one_short = 01..06
