# A retry limit of 3.
tag sle66r01p uid 05 31 22 33 44 55 66
include parts/myd-retries.part with limit = 03, configuration = 30, one_short = 01..02
