//! What the family's chips can do.

use tagcore_model::{Chip, Memory};

use super::memory::{count, key};
use crate::verify::families::type_a::{ACTIVATION, ASLEEP, DAMAGED, READY};
use crate::verify::family::Rows;

const ACTIVE: &str = "ACTIVE ACTIVE*";
const WRITES: &str = "WRITE COMPATIBILITY_WRITE";

const COMMON: Rows = &[
    [ASLEEP, "READ WRITE COMPATIBILITY_WRITE HLTA", "silence"],
    [READY, "READ WRITE COMPATIBILITY_WRITE HLTA", "silence"],
    [READY, DAMAGED, "silence"],
    [READY, "READ", "answer"],
    ["ACTIVE ACTIVE* AWAITING-DATA", "too-short field-loss", "silence"],
    ["ACTIVE ACTIVE* AWAITING-DATA", DAMAGED, "NACK1"],
    [ACTIVE, "HLTA", "silence"],
    [ACTIVE, "READ COMPATIBILITY_WRITE", "answer NACK0"],
    [ACTIVE, "WRITE", "written torn NACK0"],
    ["AWAITING-DATA", "data", "written torn"],
    ["AWAITING-DATA", "unknown", "NACK0"],
    ["locked-page", WRITES, "NACK0"],
    ["lock-not-yet", "WRITE", "written"],
    ["static-locks OTP-page", "WRITE data", "written torn"],
    ["rolls-over", "READ", "answer"],
];

const IGNORES_THE_UNKNOWN: Rows = &[[ACTIVE, "unknown", "silence"]];
/// What the chip has that has a counter and no key.
const REFUSES_THE_UNKNOWN: Rows = &[[ACTIVE, "unknown", "NACK0"], ["large-step", "WRITE", "NACK0"]];

const COUNTER: Rows = &[
    ["AWAITING-DATA", "data", "NACK0"],
    ["dynamic-locks first-count", "WRITE", "written torn"],
    ["by-zero to-the-end", "WRITE", "written"],
    ["one-too-many", "WRITE", "NACK0"],
];

const KEY: Rows = &[
    [ASLEEP, "AUTHENTICATE", "silence"],
    [READY, "AUTHENTICATE", "silence"],
    ["ACTIVE ACTIVE* AUTHENTICATED", "AUTHENTICATE", "answer"],
    ["AWAITING-TOKEN", "token", "answer NACK0"],
    ["AWAITING-TOKEN", "unknown", "NACK0"],
    ["AWAITING-TOKEN AUTHENTICATED", "too-short field-loss", "silence"],
    ["AWAITING-TOKEN AUTHENTICATED", DAMAGED, "NACK1"],
    ["AUTHENTICATED", "HLTA unknown", "silence"],
    ["AUTHENTICATED", "READ COMPATIBILITY_WRITE", "answer NACK0"],
    ["AUTHENTICATED", "WRITE", "written torn NACK0"],
    ["key-given", "READ COMPATIBILITY_WRITE", "answer"],
    ["key-given config-page key-page", "WRITE", "written torn"],
    ["key-missing", "READ WRITE COMPATIBILITY_WRITE", "NACK0"],
    ["key-page", "READ", "NACK0"],
    ["key-not-yet", "token", "answer"],
    ["rolls-over-at-AUTH0", "READ", "answer"],
    ["large-step", "WRITE", "written"],
];

pub fn rows(chip: Chip) -> Vec<Rows> {
    let memory = Memory::factory(chip);
    let own: &[Rows] = match (count(&memory), key(&memory)) {
        (None, _) => &[IGNORES_THE_UNKNOWN],
        (Some(_), None) => &[REFUSES_THE_UNKNOWN, COUNTER],
        (Some(_), Some(_)) => &[IGNORES_THE_UNKNOWN, COUNTER, KEY],
    };
    [&[ACTIVATION, COMMON], own].concat()
}
