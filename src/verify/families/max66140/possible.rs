//! What the family's chips can do.

use tagcore_model::Chip;

use crate::verify::families::vicinity::{ERROR_CODES, STANDARD, STATES, VICINITY};
use crate::verify::family::Rows;

const OWN: Rows = &[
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

pub fn rows(_: Chip) -> Vec<Rows> {
    vec![VICINITY, ERROR_CODES, STANDARD, OWN]
}
