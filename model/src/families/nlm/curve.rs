//! Which curves of constant lumen output a real chip supports: chapter 9 of the datasheet.

use super::lighting::Settings;
use crate::Memory;

/// The place of the family code in the UID, and that of the design steps A11 to A13: table 4.
const FAMILY_CODE: usize = 2;
const BEFORE_A14: u8 = 0xB8;

/// Why a real NLM0011 does not support the curve in this memory, if it does not.
///
/// The datasheet asks for a strictly monotonic curve, and ships a level one. So the points at either end may share a level.
pub fn why_unsupported(memory: &Memory) -> Option<String> {
    let settings = Settings::of(memory);
    let points = settings.points?;
    let (first, last) = (points[0], points[points.len() - 1]);
    let (way, other_way, bit) = if settings.falling { ("fall", "rise", "set") } else { ("rise", "fall", "clear") };
    for (pair, number) in points.windows(2).zip(2..) {
        let (before, point) = (pair[0], pair[1]);
        if point.hours <= before.hours {
            return Some(format!("point {number} is no later than the one before"));
        }
        // With FR set a higher duty is a lower level. So in either kind of curve the duties go up.
        if point.duty < before.duty {
            return Some(format!("it {other_way}s to point {number}, and with FR {bit} it must {way}"));
        }
        if point.duty == before.duty && point.duty != first.duty && point.duty != last.duty {
            return Some(format!("it stays level up to point {number}, and must {way} strictly"));
        }
    }
    let is_early = memory.uid()[FAMILY_CODE] == BEFORE_A14;
    (settings.falling && is_early)
        .then(|| "a UID of E0 05 B8 is a design step before A14, whose curve cannot fall".into())
}
