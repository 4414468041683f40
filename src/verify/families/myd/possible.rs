//! What the family's chips can do.

use tagcore_model::{Chip, Memory};

use crate::verify::families::type_a::{ACTIVATION, ASLEEP, DAMAGED, READY};
use crate::verify::family::Rows;

const ACTIVE: &str = "ACTIVE ACTIVE*";

const MY_D: Rows = &[
    [ASLEEP, "RD4B RD2B WR1B WR2B CPTWR HLTA", "silence"],
    [READY, "RD4B RD2B", "answer NACK0"],
    [READY, "WR1B WR2B CPTWR HLTA", "silence"],
    [READY, DAMAGED, "silence NACK1"],
    [ACTIVE, "REQA WUPA ANTICOLLISION SELECT HLTA unknown field-loss", "silence"],
    [ACTIVE, "RD4B RD2B CPTWR", "answer NACK0"],
    [ACTIVE, "WR1B WR2B CPTWR", "written torn NACK0"],
    [ACTIVE, "HLTA", "NACK0"],
    [ACTIVE, DAMAGED, "NACK1"],
    ["AWAITING-DATA", "data", "written torn"],
    ["AWAITING-DATA", "unknown field-loss", "silence"],
    ["AWAITING-DATA", DAMAGED, "NACK1"],
    ["locked-block", "WR1B WR2B CPTWR", "NACK0"],
    ["OTP-block lock-block", "WR1B CPTWR", "written torn NACK0"],
];

/// What the password and the value counter add.
const MOVE: Rows = &[
    [ASLEEP, "SPWD ACS DCR16", "silence"],
    [READY, "SPWD ACS DCR16", "silence"],
    [ACTIVE, "SPWD ACS DCR16", "written torn NACK0"],
    [ACTIVE, "ACS DCR16", "answer"],
    ["password-given", "RD4B RD2B", "answer"],
    ["password-given", "WR1B WR2B SPWD DCR16", "written"],
    ["password-missing", "RD4B RD2B WR1B WR2B CPTWR SPWD DCR16", "NACK0"],
    ["last-retry", "ACS", "written torn NACK0"],
    ["no-retry-left", "ACS", "NACK0"],
    ["counter-zero", "DCR16", "answer NACK0"],
    ["counter-full", "DCR16", "written torn"],
    ["counter-invalid", "DCR16", "NACK0"],
];

pub fn rows(chip: Chip) -> Vec<Rows> {
    [ACTIVATION, MY_D].into_iter().chain(Memory::factory(chip).password().map(|_| MOVE)).collect()
}
