//! What the family's chips can do.

use tagcore_model::Chip;

use super::memory::FIRST_LARGE;
use crate::verify::families::type_a::{ACTIVATION, ASLEEP, DAMAGED, READY};
use crate::verify::family::Rows;

/// A block's access condition, by C1 C2 C3.
pub const DATA_CONDITIONS: [&str; 8] =
    ["data-000", "data-001", "data-010", "data-011", "data-100", "data-101", "data-110", "data-111"];
pub const TRAILER_CONDITIONS: [&str; 8] = [
    "trailer-000",
    "trailer-001",
    "trailer-010",
    "trailer-011",
    "trailer-100",
    "trailer-101",
    "trailer-110",
    "trailer-111",
];

const ACTIVE: &str = "ACTIVE ACTIVE*";
const SECOND_FRAME: &str = "AWAITING-DATA AWAITING-OPERAND";
const SELECTED: &str = "ACTIVE ACTIVE* AUTHENTICATED AWAITING-TOKEN AWAITING-DATA AWAITING-OPERAND";
const ON_A_BLOCK: &str = "READ WRITE DECREMENT INCREMENT RESTORE TRANSFER";
const ON_A_VALUE: &str = "DECREMENT INCREMENT RESTORE";

const COMMON: Rows = &[
    [ASLEEP, ON_A_BLOCK, "silence"],
    [ASLEEP, "AUTH HLTA", "silence"],
    [READY, ON_A_BLOCK, "silence"],
    [READY, "AUTH HLTA", "silence"],
    [READY, DAMAGED, "silence"],
    [SELECTED, "bad-coding partial-byte field-loss", "silence"],
    [ACTIVE, "HLTA unknown", "silence"],
    [ACTIVE, "bad-parity bad-CRC", "NACK5"],
    [ACTIVE, "AUTH", "answer"],
    [ACTIVE, ON_A_BLOCK, "NACK4"],
    ["AWAITING-TOKEN", "token", "answer"],
    ["AWAITING-TOKEN", "wrong-token bad-parity unknown", "silence"],
    ["AUTHENTICATED", "HLTA unknown", "silence"],
    ["AUTHENTICATED", "bad-parity bad-CRC", "NACK1 NACK5"],
    ["AUTHENTICATED", "AUTH READ WRITE DECREMENT INCREMENT RESTORE", "answer"],
    ["AUTHENTICATED", ON_A_BLOCK, "NACK0 NACK4"],
    ["AUTHENTICATED", "TRANSFER", "written torn"],
    [SECOND_FRAME, "bad-parity bad-CRC", "NACK1 NACK5"],
    [SECOND_FRAME, "unknown", "NACK0 NACK4"],
    ["AWAITING-DATA", "data", "written torn"],
    ["AWAITING-OPERAND", "operand", "silence NACK0 NACK4"],
    ["nested key-B long-UID", "token", "answer"],
    ["nested", "wrong-token bad-parity", "silence"],
    ["was-halted", "READ", "answer NACK4"],
    ["buffer-valid", "AUTH READ", "answer"],
    ["another-sector unsound-access-bits readable-key-B", "READ WRITE", "NACK4"],
    ["key-B", "READ WRITE DECREMENT INCREMENT RESTORE", "answer"],
    ["trailer", "data", "written torn"],
    ["trailer no-value", ON_A_VALUE, "NACK4"],
    ["trailer", "TRANSFER", "NACK0"],
    ["no-value", "TRANSFER", "written"],
    ["block-0", "READ", "answer"],
    ["block-0", "WRITE", "NACK4"],
    ["highest-bit to-the-end", "operand", "silence"],
    ["one-too-many", "operand", "NACK4"],
    // The sheets' tables of access conditions.
    ["data-000 data-001 data-010 data-011 data-100 data-101 data-110", "READ", "answer"],
    ["data-011 data-101 data-111", "READ", "NACK4"],
    ["data-000 data-011 data-100 data-110", "WRITE", "answer"],
    ["data-001 data-010 data-011 data-100 data-101 data-110 data-111", "WRITE", "NACK4"],
    ["data-000 data-110", "INCREMENT", "answer"],
    ["data-001 data-110", "INCREMENT", "NACK4"],
    ["data-000 data-001 data-110", "DECREMENT RESTORE", "answer"],
    ["data-000 data-001 data-110", "TRANSFER", "written"],
    [
        "trailer-000 trailer-001 trailer-010 trailer-011 trailer-100 trailer-101 trailer-110 trailer-111",
        "READ",
        "answer",
    ],
    ["trailer-000 trailer-001 trailer-011 trailer-100 trailer-101", "data", "written"],
    ["trailer-010 trailer-110 trailer-111", "WRITE", "NACK4"],
];

/// What a card has that lacks some of the blocks that a byte can name.
const MISSING_BLOCKS: Rows = &[[ACTIVE, "AUTH", "NACK4"], ["AUTHENTICATED", "AUTH", "NACK0 NACK4"]];

const LARGE_SECTORS: Rows = &[
    ["large-sector", "READ WRITE DECREMENT INCREMENT RESTORE", "answer NACK4"],
    ["large-sector", "data TRANSFER", "written torn"],
];

pub fn rows(chip: Chip) -> Vec<Rows> {
    vec![ACTIVATION, COMMON, if chip.blocks() > FIRST_LARGE.into() { LARGE_SECTORS } else { MISSING_BLOCKS }]
}
