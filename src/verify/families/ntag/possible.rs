//! What the family's chips can do.

use tagcore_model::{Chip, Memory};

use super::layout::Pages;
use crate::verify::families::type_a::{ACTIVATION, ASLEEP, DAMAGED, READY};
use crate::verify::family::Rows;

const SELECTED: &str = "ACTIVE ACTIVE* AUTHENTICATED AUTHENTICATED*";
/// The commands of every chip, but for READ.
const COMMANDS: &str = "GET_VERSION FAST_READ WRITE COMPATIBILITY_WRITE READ_CNT PWD_AUTH READ_SIG HLTA";
const READS: &str = "READ FAST_READ";
const WRITES: &str = "WRITE COMPATIBILITY_WRITE";

const COMMON: Rows = &[
    [ASLEEP, COMMANDS, "silence"],
    [ASLEEP, "READ", "silence"],
    [READY, COMMANDS, "silence"],
    [READY, DAMAGED, "silence"],
    [READY, "READ", "answer silence NACK0"],
    [SELECTED, "REQA WUPA ANTICOLLISION SELECT HLTA unknown field-loss", "silence"],
    [SELECTED, DAMAGED, "NACK1"],
    [SELECTED, "ANTICOLLISION", "NACK1"],
    [SELECTED, "GET_VERSION", "answer"],
    [SELECTED, "READ FAST_READ COMPATIBILITY_WRITE READ_CNT READ_SIG", "answer NACK0"],
    [SELECTED, "WRITE", "written torn NACK0"],
    [SELECTED, "PWD_AUTH", "answer written torn NACK0 NACK4"],
    ["AWAITING-DATA", "data", "written torn"],
    ["AWAITING-DATA", "unknown field-loss", "silence"],
    ["AWAITING-DATA", DAMAGED, "NACK1"],
    ["password-given", "READ FAST_READ COMPATIBILITY_WRITE", "answer"],
    ["password-given", "WRITE", "written torn"],
    ["password-missing", READS, "NACK0"],
    ["password-missing locked-page CFGLCK", WRITES, "NACK0"],
    ["OTP-page static-locks config-page secret-page", "WRITE", "written torn"],
    ["CFGLCK-not-yet", "WRITE", "written"],
    ["secret-page", READS, "answer"],
    ["rolls-over", "READ", "answer"],
    ["rolls-over", "FAST_READ", "NACK0"],
    ["long-read whole-memory", "FAST_READ", "answer"],
    ["no-limit", "PWD_AUTH", "answer NACK0"],
    ["last-retry", "PWD_AUTH", "written torn NACK0"],
    ["no-retry-left", "PWD_AUTH", "NACK4"],
];

const DYNAMIC_LOCKS: Rows = &[["dynamic-locks", "WRITE", "written torn"]];

const NFC_COUNTER_AND_MIRROR: Rows = &[
    [READY, "READ", "written torn"],
    [SELECTED, READS, "written torn"],
    ["password-given", "READ_CNT", "answer"],
    ["password-missing", "READ_CNT", "NACK0"],
    ["first-read", READS, "written torn NACK0"],
    ["counter-nearly-full", "READ", "written torn"],
    ["counter-full", READS, "answer"],
    ["mirror mirror-at-the-end mirror-past-the-end mirror-of-guarded-counter", READS, "answer"],
    ["mirror", "READ", "written"],
];

const ONE_WAY_COUNTERS: Rows = &[
    [ASLEEP, "INCR_CNT CHECK_TEARING_EVENT VCSL", "silence"],
    [READY, "INCR_CNT CHECK_TEARING_EVENT VCSL", "silence"],
    [SELECTED, "INCR_CNT", "written torn NACK0 NACK4"],
    [SELECTED, "CHECK_TEARING_EVENT", "answer NACK0"],
    ["ACTIVE ACTIVE*", "VCSL", "answer"],
    ["AUTHENTICATED AUTHENTICATED*", "VCSL", "silence"],
    ["by-zero to-the-end after-a-tear", "INCR_CNT", "written torn"],
    ["one-too-many", "INCR_CNT", "NACK4"],
    ["after-a-tear", "CHECK_TEARING_EVENT", "answer"],
];

pub fn rows(chip: Chip) -> Vec<Rows> {
    let pages = Pages::of(&Memory::factory(chip));
    let counters = if pages.has_one_way_counters { ONE_WAY_COUNTERS } else { NFC_COUNTER_AND_MIRROR };
    [ACTIVATION, COMMON, counters].into_iter().chain(pages.dynamic_locks().map(|_| DYNAMIC_LOCKS)).collect()
}
