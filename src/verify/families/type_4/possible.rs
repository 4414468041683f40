//! What the card can do.

use tagcore_model::Chip;

use crate::verify::families::type_a::{ACTIVATION, ASLEEP, DAMAGED, READY};
use crate::verify::family::Rows;

const ACTIVE: &str = "ACTIVE ACTIVE*";
const THIRD_LEVEL: &str = "READY3 READY3*";
const MIDWAY: &str = "receiving awaiting-WTX sending";

const OWN: Rows = &[
    [ASLEEP, "RATS HLTA", "silence"],
    [READY, "RATS HLTA", "silence"],
    [READY, DAMAGED, "silence"],
    [THIRD_LEVEL, "ANTICOLLISION SELECT", "answer silence"],
    [THIRD_LEVEL, "REQA WUPA RATS HLTA unknown field-loss", "silence"],
    [THIRD_LEVEL, DAMAGED, "silence"],
    [ACTIVE, "REQA WUPA ANTICOLLISION SELECT RATS HLTA unknown field-loss", "silence"],
    [ACTIVE, DAMAGED, "silence"],
    [ACTIVE, "RATS", "answer"],
    ["PROTOCOL", DAMAGED, "silence"],
    ["PROTOCOL", "too-long other-CID unknown field-loss PPS repeat R(ACK) S(WTX)", "silence"],
    ["PROTOCOL", "PPS chained-block repeat R(NAK) DESELECT", "answer"],
    ["PROTOCOL", "R(ACK)", "chained last-part"],
    ["PROTOCOL", "S(WTX)", "written torn"],
    ["PROTOCOL", "SELECT-APDU", "9000 6700 6A86 6A82"],
    ["PROTOCOL", "READ-BINARY", "9000 chained 6700 6986 6B00"],
    ["PROTOCOL", "UPDATE-BINARY", "written torn more-time 6700 6986 6B00 6982 6A84"],
    ["PROTOCOL", "other-APDU", "6700 6D00 6E00"],
    ["after-RATS", "repeat R(ACK) PPS", "silence"],
    ["after-RATS", "R(NAK) DESELECT", "answer"],
    [MIDWAY, "repeat R(NAK) DESELECT chained-block", "answer"],
    [MIDWAY, "bad-CRC other-CID unknown", "silence"],
    ["receiving awaiting-WTX", "R(ACK)", "silence"],
    ["receiving sending", "S(WTX)", "silence"],
    ["receiving", "too-long", "silence"],
    [MIDWAY, "READ-BINARY", "9000"],
    ["receiving with-CID takes-no-CID to-the-end long-data", "UPDATE-BINARY", "written torn more-time"],
    ["with-CID", "R(ACK)", "chained last-part"],
    ["with-CID", "S(WTX)", "written"],
    ["with-CID", "repeat R(NAK) DESELECT", "answer"],
    ["takes-no-CID", "other-CID", "silence"],
    ["longest-frame", "chained-block", "answer"],
    ["no-application", "SELECT-APDU", "6A82"],
    ["container to-the-end one-too-many long-data", "READ-BINARY", "9000 chained"],
    ["one-too-many", "UPDATE-BINARY", "6A84"],
    ["overlong-APDU", "any", "6700"],
];

pub fn rows(_: Chip) -> Vec<Rows> {
    vec![ACTIVATION, OWN]
}
