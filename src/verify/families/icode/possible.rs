//! What the family's chips can do.

use tagcore_model::{Chip, Memory};

use super::memory::{has_pages, has_privacy};
use crate::verify::families::vicinity::{STATES, VICINITY};
use crate::verify::family::Rows;

const READS: &str = "Read-single Read-multiple";
const INVENTORY_READS: &str = "Inventory-read Fast-inventory-read";
const OF_A_WRITE: &str = "written torn silence error-0F";

const COMMON: Rows = &[
    ["MUTE", "request field-loss", "silence"],
    ["ANY", "bad-coding field-loss", "silence"],
    ["READY", "Reset-to-ready", "answer"],
    [STATES, "unknown eof Read-single Read-multiple Write-AFI Lock-AFI", "error-0F"],
    ["QUIET", "eof", "answer"],
    [STATES, "Write-single Lock-block Write-DSFID Lock-DSFID", OF_A_WRITE],
    [STATES, "System-information", "answer silence"],
    [STATES, "Security-status", "answer silence error-0F"],
    ["ANY", INVENTORY_READS, "answer silence"],
    ["ANY", "EAS-alarm Random-number", "answer silence"],
    ["ANY", "Set-password", "answer silence error-0F"],
    ["ANY", "Set-EAS Reset-EAS Lock-EAS Protect-EAS-or-AFI Write-password Lock-password", OF_A_WRITE],
    ["custom-when-quiet custom-when-selected", "any", "answer written torn silence error-0F"],
    ["option-flag", READS, "answer"],
    ["option-flag 16-slots high-rate", INVENTORY_READS, "answer"],
    [
        "option-flag",
        "Write-single Lock-block Write-AFI Write-DSFID Set-EAS Protect-EAS-or-AFI Write-password",
        "written",
    ],
    ["two-subcarriers", "Inventory-read", "answer"],
    ["two-subcarriers", "Fast-inventory-read", "silence"],
    ["cut-off", "Read-multiple Security-status", "answer"],
    ["locked-block", "Write-single Lock-block", "error-0F"],
    ["password-given", "Write-AFI Set-EAS Reset-EAS", "written"],
    ["password-missing", "Write-AFI Set-EAS Reset-EAS", "error-0F"],
    ["EAS-locked", "Set-EAS Reset-EAS", "error-0F"],
    ["no-random-number", "Set-password", "error-0F"],
    ["password-locked", "Write-password Lock-password", "error-0F"],
];

const PRIVACY: Rows = &[
    ["DESTROYED PRIVACY", "request field-loss", "silence"],
    ["PRIVACY", "bad-coding", "silence"],
    ["PRIVACY", "Random-number", "answer silence"],
    ["PRIVACY", "Set-password", "answer written torn silence error-0F"],
    ["ANY", "Write-EAS-ID Destroy Enable-privacy", OF_A_WRITE],
    ["with-password", "Destroy Enable-privacy", "written error-0F"],
    ["with-mask", "EAS-alarm", "answer silence"],
];

const PAGES: Rows = &[
    ["ANY", "NXP-information Read-signature", "answer silence"],
    ["ANY", "Stay-quiet-persistently", "silence"],
    ["ANY", "Protect-page Lock-protection 64-bit-protection", OF_A_WRITE],
    ["password-given", READS, "answer"],
    ["password-given", "Write-single Lock-block", "written"],
    ["password-missing", "Read-single Read-multiple Write-single Lock-block", "error-0F"],
    ["half-of-64-bits", "any", "error-0F"],
    ["counter counter-up", "Write-single", "written torn error-0F"],
    ["counter", "Lock-block", "error-0F"],
    ["counter-full", "Write-single", "error-0F"],
    ["long-read", "any", "answer"],
];

pub fn rows(chip: Chip) -> Vec<Rows> {
    let memory = Memory::factory(chip);
    let own = [(PRIVACY, has_privacy(&memory)), (PAGES, has_pages(&memory))];
    [VICINITY, COMMON].into_iter().chain(own.into_iter().filter(|(_, has)| *has).map(|(rows, _)| rows)).collect()
}
