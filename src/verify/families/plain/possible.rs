//! What the family's chips can do.

use tagcore_model::Chip;

use crate::verify::families::vicinity::{ERROR_CODES, STANDARD, STATES, VICINITY};
use crate::verify::family::Rows;

const OWN: Rows = &[
    [STATES, "unknown", "error-01"],
    [STATES, "Write-single Write-multiple Lock-block", "written torn silence error-10"],
    [STATES, "Write-single Write-multiple", "error-12"],
    [STATES, "Write-multiple", "error-0F"],
    [STATES, "Lock-block", "error-11"],
    [STATES, "Security-status", "answer silence error-10"],
    [STATES, "eof", "answer error-0F error-10 error-11 error-12"],
    ["option-flag", "Write-single Write-multiple Lock-block Write-AFI Lock-AFI Write-DSFID Lock-DSFID", "written"],
    ["one-block block-FFh", "Read-single Read-multiple", "answer error-10"],
    ["one-block block-FFh", "Write-single", "written"],
    ["longest-write", "Write-multiple", "written"],
];

pub fn rows(_: Chip) -> Vec<Rows> {
    vec![VICINITY, ERROR_CODES, STANDARD, OWN]
}
