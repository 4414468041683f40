//! The reader's side of ISO/IEC 14443 Type A at 106 kbit/s. Times are in carrier periods.

pub(crate) mod manchester;
pub(crate) mod miller;

use bitvec::view::BitView;
use tagcore_model::Frame;

use crate::codec::{BitSlice, Bits};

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
/// The last slot in which any chip answers: after two writes in a row.
pub(crate) const LAST_SLOT: u64 = 815;
/// A byte and its parity bit.
pub(crate) const BITS_A_BYTE: usize = 9;
/// The longest answer: all 256 pages that a byte can address, and the CRC.
const MOST_BYTES: usize = 256 * 4 + 2;
/// No answer lasts longer than this, with its start bit.
pub(crate) const LONGEST_ANSWER: u64 = (1 + MOST_BYTES * BITS_A_BYTE) as u64 * BIT;
/// What the frame delay has beyond whole bit periods, after a final 0 and after a final 1.
const AFTER_ZERO: u64 = 20;
const AFTER_ONE: u64 = 84;

const REQA: u8 = 0x26;
const WUPA: u8 = 0x52;
/// The first byte of ANTICOLLISION and SELECT, at each cascade level.
const SEL_1: u8 = 0x93;
const SEL_2: u8 = 0x95;
const SEL_3: u8 = 0x97;
/// The second byte of SELECT. That of ANTICOLLISION counts its whole bytes, and the bits after them.
const NVB_SELECT: u8 = 0x70;
/// The bytes of SELECT, which is the longest frame of activation.
const SELECT_LENGTH: usize = 9;

/// The frame delay of an answer in slot `n` after `request`.
pub(crate) fn slot(request: &Frame, n: u64) -> u64 {
    n * BIT + if request.final_bit() == Some(true) { AFTER_ONE } else { AFTER_ZERO }
}

/// The bits that the reader has sent of a split anticollision frame's last byte. The answer goes on from them.
pub(crate) fn split_bits(request: &Frame) -> &BitSlice {
    match (request.bytes(), request.last_bits()) {
        ([SEL_1 | SEL_2 | SEL_3, _, .., last], Some(count @ 1..=7)) if !request.is_damaged() => {
            &last.view_bits()[..count.into()]
        }
        _ => BitSlice::empty(),
    }
}

/// The frame that a Type A tag's `bits`, parity included, make in answer to `request`, which may end in a split byte.
pub fn answer_frame(request: &Frame, bits: &[bool]) -> Frame {
    answer_from_bits(request, &Bits::from_iter(bits))
}

/// The same for packed bits.
pub(crate) fn answer_from_bits(request: &Frame, bits: &BitSlice) -> Frame {
    let known = split_bits(request);
    let mut whole = Bits::from_iter(known);
    whole.extend_from_bitslice(bits);
    Frame::from_bits(&whole).starting_at_bit(known.len() as u8)
}

/// Whether `request` has the form of REQA, WUPA, ANTICOLLISION or SELECT. An enciphered frame may merely start like one.
fn is_activation(request: &Frame) -> bool {
    let whole_bytes = request.bytes().len() - usize::from(request.last_bits().is_some());
    let has_form = match *request.bytes() {
        [REQA | WUPA] => true,
        [SEL_1 | SEL_2 | SEL_3, NVB_SELECT, ..] => whole_bytes == SELECT_LENGTH,
        [SEL_1 | SEL_2 | SEL_3, nvb, ..] => {
            nvb < NVB_SELECT && (usize::from(nvb >> 4), nvb & 0x0F) == (whole_bytes, request.last_bits().unwrap_or(0))
        }
        _ => false,
    };
    has_form && !request.is_damaged()
}

/// The frame delay of ISO/IEC 14443-3: on the grid that the request's final bit sets, and in slot 9 during activation.
pub(crate) fn check_delay(request: &Frame, delay: u64) -> Result<(), String> {
    let (first, grid) = match request.has_coding_error() {
        true => (FIRST_SLOT * BIT + AFTER_ZERO, HALF),
        false => (slot(request, FIRST_SLOT), BIT),
    };
    let Some(past) = delay.checked_sub(first) else {
        return Err(format!("the answer to {request} comes after {delay} fc, and may not come before {first} fc"));
    };
    let due = if is_activation(request) { 0 } else { past / grid * grid };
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
