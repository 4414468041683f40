//! What each chip can do, by its datasheet and its page of the manual.
//!
//! A row is states, commands and outcomes, and stands for every combination of them. The rows for the protocol's
//! states, in capitals, are complete. The others pick out the deep conditions that the traffic must reach.

use std::collections::BTreeSet;

use tagcore_model::{Chip, Family};

use super::coverage::Cell;

type Rows = &'static [[&'static str; 3]];

const ASLEEP: &str = "IDLE HALT";
const READY: &str = "READY1 READY2 READY1* READY2*";
const ACTIVE: &str = "ACTIVE ACTIVE*";
const DAMAGED: &str = "bad-parity bad-coding bad-CRC";

const MY_D: Rows = &[
    ["NO-FIELD", "request", "silence"],
    [ASLEEP, "WUPA", "answer"],
    ["IDLE", "REQA", "answer"],
    ["HALT", "REQA", "silence"],
    [ASLEEP, "ANTICOLLISION SELECT RD4B RD2B WR1B WR2B CPTWR HLTA unknown field-loss", "silence"],
    [ASLEEP, DAMAGED, "silence"],
    [READY, "ANTICOLLISION SELECT", "answer silence"],
    [READY, "RD4B RD2B", "answer NACK0"],
    [READY, "REQA WUPA WR1B WR2B CPTWR HLTA unknown field-loss", "silence"],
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

/// A quiet tag still takes every command that is addressed to it.
const STATES: &str = "READY QUIET SELECTED";

const VICINITY: Rows = &[
    ["NO-FIELD", "request", "silence"],
    [STATES, "Inventory eof Stay-quiet unknown too-short bad-CRC bad-coding field-loss", "silence"],
    ["READY SELECTED", "Inventory eof", "answer"],
    [STATES, "Select Reset-to-ready", "silence"],
    [STATES, "Select", "answer"],
    ["QUIET SELECTED", "Reset-to-ready", "answer"],
    [STATES, "Read-single Read-multiple", "answer silence error-10"],
    [STATES, "Write-AFI Lock-AFI", "written torn silence"],
    [STATES, "Write-AFI", "error-12"],
    ["low-rate low-rate-two-subcarriers high-rate high-rate-two-subcarriers 1-of-256", "any", "answer written"],
    ["own-UID select-flag", "any", "answer written silence"],
    ["other-UID", "any Select", "silence"],
    ["with-AFI longest-mask", "Inventory", "answer silence"],
    ["last-slot", "eof", "answer silence"],
];

/// What the NLM001x lacks, or does in another way.
const STANDARD: Rows = &[
    ["READY", "Reset-to-ready", "answer"],
    [STATES, "Write-DSFID Lock-DSFID", "written torn silence"],
    [STATES, "Write-DSFID", "error-12"],
    [STATES, "Lock-AFI Lock-DSFID", "error-11"],
    [STATES, "System-information", "answer silence"],
    ["option-flag", "Read-single Read-multiple", "answer"],
];

const PLAIN: Rows = &[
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

const NLM: Rows = &[
    [STATES, "unknown Read-single Read-multiple Write-single Write-AFI Lock-AFI", "error-01"],
    [STATES, "Stay-quiet", "answer"],
    [STATES, "Read-single Read-multiple", "error-0F"],
    [STATES, "Write-single", "answer error-10"],
    [STATES, "Write-single Write-byte", "written torn silence error-0F error-12"],
    [STATES, "Lock-AFI", "error-12"],
    ["LIGHTING", "request field-loss", "silence"],
    ["LIGHTING", "pwm", "pulses low high"],
    ["LIGHTING", "wait vcc-off", "done"],
    ["DARK", "pwm", "off"],
    ["DARK", "vcc-on vcc-off", "done"],
    ["no-code code-1 code-2-in-area-1 code-2-in-area-2", "Read-single Read-multiple", "answer"],
    ["no-code code-2-in-area-1", "Write-single Write-byte", "error-0F"],
    ["code-1 code-2-in-area-2 lock-block", "Write-single Write-byte", "written torn"],
    ["code-block", "Write-single", "answer written torn error-0F"],
    ["locked-block", "Write-single Write-byte", "error-12"],
    ["service-block", "Write-byte", "written torn error-12"],
    ["last-hours hours-full", "wait vcc-off", "done"],
    ["last-on-off on-off-full", "vcc-off", "done"],
];

const MAX66140: Rows = &[
    [STATES, "Read-single Read-multiple Custom-read", "error-0F"],
    [STATES, "Lock-AFI Lock-DSFID", "error-12"],
    [STATES, "Write-buffer Custom-read Page-MAC", "answer silence error-10"],
    [STATES, "Read-buffer", "answer silence error-A3"],
    [STATES, "Generate-secret Copy-buffer", "written torn silence error-10 error-12"],
    [STATES, "Copy-buffer", "error-0F error-A3"],
    ["EPROM-page damaged-page last-count counter-full", "Copy-buffer", "written torn"],
    ["register-block protection-block", "Copy-buffer", "written torn error-12"],
    ["locked-block", "Copy-buffer", "error-12"],
    ["hidden-page", "Read-single Read-multiple Custom-read", "error-0F"],
    ["hidden-page damaged-page", "Page-MAC", "answer"],
    ["damaged-page secret-computed-only", "Generate-secret", "written"],
    ["secret-computed-only secret-locked", "Generate-secret", "error-12"],
];

pub(super) fn cells(chip: Chip) -> BTreeSet<Cell> {
    let tables: &[Rows] = match chip.family() {
        Family::MoveLean => &[MY_D],
        Family::Move => &[MY_D, MOVE],
        Family::Nlm => &[VICINITY, NLM],
        Family::Max66140 => &[VICINITY, STANDARD, MAX66140],
        _ => &[VICINITY, STANDARD, PLAIN],
    };
    let mut cells = BTreeSet::new();
    for [states, commands, outcomes] in tables.concat() {
        for state in states.split(' ') {
            for command in commands.split(' ') {
                cells.extend(outcomes.split(' ').map(|outcome| [state, command, outcome]));
            }
        }
    }
    cells
}
