//! The reader's side of ISO/IEC 14443 Type A at 106 kbit/s. Times are in carrier periods.

pub(crate) mod manchester;
pub(crate) mod miller;

use tagcore_model::Frame;

/// One bit period.
pub(crate) const BIT: u64 = 128;
/// Half a bit period.
pub(crate) const HALF: u64 = BIT / 2;
/// From the end of an answer to the next request.
pub(crate) const GUARD: u64 = 1172;
/// Within an answer, load edges are at most 136 apart.
pub(crate) const GAP: u64 = 192;
/// How late an answer may be. It may never be early.
pub(crate) const LATE: u64 = 5;
/// The first slot in which a tag may answer.
const FIRST_SLOT: u64 = 9;
/// The last slot in which any chip answers: a my-d's, after the two writes of DCR16.
pub(crate) const LAST_SLOT: u64 = 815;
/// No answer lasts longer than this: 64 bytes.
pub(crate) const LONGEST_ANSWER: u64 = 64 * 9 * BIT;

/// The frame delay of an answer in slot `n` after `request`.
pub(crate) fn slot(request: &Frame, n: u64) -> u64 {
    n * BIT + if request.final_bit() == Some(true) { 84 } else { 20 }
}

/// The bits that the reader has sent of a split anticollision frame's last byte. The answer goes on from them.
pub(crate) fn split_bits(request: &Frame) -> Vec<bool> {
    match (request.bytes(), request.last_bits()) {
        ([0x93 | 0x95 | 0x97, _, .., last], Some(count @ 1..=7)) if !request.is_damaged() => {
            (0..count).map(|bit| last >> bit & 1 == 1).collect()
        }
        _ => Vec::new(),
    }
}

/// The frame that a Type A tag's `bits`, parity included, make in answer to `request`, which may end in a split byte.
pub fn answer_frame(request: &Frame, bits: &[bool]) -> Frame {
    let known = split_bits(request);
    Frame::from_air_bits(&[&known, bits].concat()).starting_at_bit(known.len() as u8)
}

/// The frame delay of ISO/IEC 14443-3: on the grid that the request's final bit sets, and in slot 9 during activation.
pub(crate) fn check_delay(request: &Frame, delay: u64) -> Result<(), String> {
    let (first, grid) = match request.has_coding_error() {
        true => (FIRST_SLOT * BIT + 20, HALF),
        false => (slot(request, FIRST_SLOT), BIT),
    };
    let Some(past) = delay.checked_sub(first) else {
        return Err(format!("the answer to {request} comes after {delay} fc, and may not come before {first} fc"));
    };
    let activation = matches!(request.bytes(), [0x26 | 0x52] | [0x93 | 0x95 | 0x97, ..]);
    let due = if activation && request.bytes().len() <= 9 && !request.is_damaged() { 0 } else { past / grid * grid };
    if past - due > LATE {
        return Err(format!("the answer to {request} comes after {delay} fc, {} fc past its slot", past - due));
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;

    fn allowed(request: &str) -> Vec<u64> {
        (0..1400).filter(|delay| check_delay(&request.parse().unwrap(), *delay).is_ok()).collect()
    }

    #[test]
    fn activation_is_answered_in_slot_9_never_early_and_at_most_5_late() {
        assert_eq!(allowed("26/7"), Vec::from_iter(1172..=1177));
        assert_eq!(allowed("52/7"), Vec::from_iter(1236..=1241));
    }

    #[test]
    fn other_commands_may_be_answered_in_a_later_slot() {
        // A8h has three ones, so the final bit, its parity, is 0.
        assert_eq!(allowed("30 00 02 A8"), Vec::from_iter((1172..=1177).chain(1300..=1305)));
    }
}
