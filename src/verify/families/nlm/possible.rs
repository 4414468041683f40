//! What the family's chips can do.

use tagcore_model::Chip;

use crate::verify::families::vicinity::{ERROR_CODES, STATES, VICINITY};
use crate::verify::family::Rows;

const OWN: Rows = &[
    [STATES, "unknown Read-single Read-multiple Write-single Write-AFI Lock-AFI", "error-01"],
    [STATES, "Stay-quiet", "answer"],
    [STATES, "Read-single Read-multiple", "error-0F"],
    [STATES, "Write-single", "answer error-10"],
    [STATES, "Write-single Write-byte", "written torn silence error-0F error-12"],
    [STATES, "Lock-AFI", "error-12"],
    ["LIGHTING POWER-OFF", "request field-loss", "silence"],
    ["POWER-OFF", "vcc-on", "done"],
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

pub fn rows(_: Chip) -> Vec<Rows> {
    vec![VICINITY, ERROR_CODES, OWN]
}
