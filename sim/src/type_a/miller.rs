//! Modified Miller coding, from reader to tag: ISO/IEC 14443-2, sequences X, Y and Z.

use std::ops::Range;

use tagcore_model::Frame;

use super::{BIT, HALF};
use crate::codec::{Bits, Request};

/// The pauses that send `frame` from `start` on, each `length` long.
///
/// A frame marked as miscoded gets a pause in both halves of the bit period after its last bit.
pub(crate) fn encode(frame: &Frame, start: u64, length: u64) -> Vec<Range<u64>> {
    let mut starts = vec![start];
    let (mut period, mut previous) = (start, false);
    for bit in frame.bits() {
        period += BIT;
        match (previous, bit) {
            (_, true) => starts.push(period + HALF),
            (false, false) => starts.push(period),
            (true, false) => {}
        }
        previous = bit;
    }
    // The end of frame is a 0, then an empty bit period.
    period += BIT;
    match (frame.has_coding_error(), previous) {
        (false, true) => {}
        (false, false) => starts.push(period),
        // One pause half a bit period after the last breaks the coding, and the frame then ends as it would have.
        (true, true) => starts.extend([period, period + HALF]),
        (true, false) => starts.extend([period, period + HALF, period + BIT]),
    }
    starts.into_iter().map(|start| start..start + length).collect()
}

/// The requests that `pauses` make. A pause with no data bit after it is no request.
pub(crate) fn decode(mut pauses: &[Range<u64>]) -> Vec<Request> {
    let mut requests = Vec::new();
    while let Some(first) = pauses.first() {
        // Half bit periods from the start of frame to the latest pause: odd for a 1, even for a 0.
        let mut place = 0;
        // One for each bit period, the start of frame's included.
        let mut bits = Bits::repeat(false, 1);
        let mut miscoded = false;
        let mut count = 1;
        for pair in pauses.windows(2) {
            let gap = (pair[1].start - pair[0].start + HALF / 2) / HALF;
            // A bit period without a pause ends the frame, unless it follows a 1.
            if gap >= 4 + place % 2 {
                break;
            }
            miscoded |= gap < 2;
            place += gap;
            bits.resize(place as usize / 2 + 1, false);
            bits.set(place as usize / 2, place % 2 == 1);
            count += 1;
        }
        // A last pause at the start of its period is the 0 of the end of frame.
        let data = bits.get(1..bits.len() - usize::from(place % 2 == 0)).unwrap_or_default();
        if !data.is_empty() {
            let frame = Frame::from_bits(data);
            let frame = if miscoded { frame.with_coding_error() } else { frame };
            requests.push(Request { frame, start: first.start, end: pauses[count - 1].end });
        }
        pauses = &pauses[count..];
    }
    requests
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn reqa_is_the_standards_sequence() {
        // Start, 0110010, end: Z Z X X Y Z X Y Z Y.
        let starts: Vec<u64> = encode(&Frame::reqa(), 0, 32).iter().map(|pause| pause.start).collect();
        assert_eq!(starts, [0, 128, 320, 448, 640, 832, 1024]);
    }

    #[test]
    fn every_short_run_of_bits_decodes_as_it_was_sent() {
        for (length, value) in (1..=10).flat_map(|length| (0..1u32 << length).map(move |value| (length, value))) {
            let frame = Frame::from_bits(&Bits::from_slice(&value.to_le_bytes())[..length]);
            let pauses = encode(&frame, 500, 40);
            assert_eq!(decode(&pauses), [Request { frame, start: 500, end: pauses.last().unwrap().end }]);
        }
    }

    #[test]
    fn a_miscoded_frame_is_one_damaged_request() {
        for frame in [Frame::reqa(), Frame::new(&[0x00])] {
            let requests = decode(&encode(&frame.with_coding_error(), 0, 32));
            assert!(matches!(&requests[..], [request] if request.frame.has_coding_error()));
        }
    }

    #[test]
    fn pauses_without_a_data_bit_are_no_request() {
        assert_eq!(decode(&[0..32, 1000..1032, 1128..1160]), []);
    }
}
