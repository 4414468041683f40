//! The reader's side of ISO/IEC 15693. Times are in carrier periods.

pub(crate) mod pulse_position;
pub(crate) mod subcarrier;

use tagcore_model::iso15693::code::INVENTORY;
use tagcore_model::iso15693::{Request, Signalling};
use tagcore_model::{CARRIER_HZ, Frame};

/// The nominal t1, and the step of the grid on which a write is answered.
const T1: u64 = 4352;
const GRID: u64 = 4096;
/// How far an answer may be from its place on that grid, either way.
const TOLERANCE: u64 = 32;
/// A write is answered within 20 ms.
const LATEST: u64 = CARRIER_HZ / 50;
/// The last slot in which any chip answers: after a computation and a write.
const LAST_SLOT: u64 = 32;
/// t2: from the end of an answer to the next request.
pub(crate) const GUARD: u64 = 4192;
/// Within an answer, load edges are at most a low-rate bit and half a pulse apart.
pub(crate) const GAP: u64 = 2048 + 64;
/// The longest answer: its flags, 256 blocks of 8 bytes with their security bytes, and the CRC.
pub(crate) const MOST_BYTES: usize = 1 + 256 * 9 + 2;
/// A tag takes up a request this long after its first pause, as the first symbol begins.
pub(crate) const TAKEN_UP: u64 = 1088;

/// Whether `request` is answered at t1 or never: an inventory of any kind, or a lone end of frame.
fn is_prompt(request: &Frame) -> bool {
    let is_inventory_read = Request::parse(request.bytes()).is_some_and(|request| request.is_inventory_read());
    request.is_eof() || is_inventory_read || matches!(request.bytes(), [_, INVENTORY, ..])
}

/// How long the reader waits for an answer to begin: the last slot, and a start of frame. After an inventory that is t3.
pub(crate) fn patience(request: &Frame, signalling: Signalling) -> u64 {
    let last_slot = if is_prompt(request) { 0 } else { LAST_SLOT };
    T1 + last_slot * GRID + TOLERANCE + signalling.frame_time(0) / 2
}

/// t1 of ISO/IEC 15693-3, and the grid for writes.
pub(crate) fn check_delay(request: &Frame, delay: u64) -> Result<(), String> {
    let slot = if is_prompt(request) { 0 } else { (delay.min(LATEST) + GRID / 2).saturating_sub(T1) / GRID };
    let due = T1 + slot * GRID;
    if delay.abs_diff(due) > TOLERANCE {
        return Err(format!("the answer to {request} comes after {delay} fc, and is due within {TOLERANCE} of {due}"));
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use tagcore_model::Air;

    use super::*;

    fn allowed(request: &str, until: u64) -> Vec<u64> {
        let request = Frame::parse(Air::Iso15693, request).unwrap();
        (0..until).filter(|delay| check_delay(&request, *delay).is_ok()).collect()
    }

    #[test]
    fn an_inventory_is_answered_at_t1_and_a_write_on_the_grid_within_20_ms() {
        for request in ["26 01 00 crc", "26 A0 04 00 00 00 crc", "eof"] {
            assert_eq!(allowed(request, 10_000), Vec::from_iter(4320..=4384));
        }
        assert_eq!(allowed("02 22 00 crc", 10_000), Vec::from_iter((4320..=4384).chain(8416..=8480)));
        assert_eq!(allowed("02 22 00 crc", 300_000).last(), Some(&(4384 + 65 * 4096)));
    }
}
