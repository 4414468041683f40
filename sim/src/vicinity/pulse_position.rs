//! Pulse position coding, from reader to tag: ISO/IEC 15693-2, 1 of 4 and 1 of 256.
//!
//! Every pause starts on a grid of windows. A symbol of value v has its pause in its window 2v + 1.

use std::ops::Range;

use bitvec::field::BitField;
use tagcore_model::Frame;
use tagcore_model::session::Coding;

use crate::codec::{BitSlice, Bits, Request};

const WINDOW: u64 = 128;
/// The windows of a start of frame.
const START: u64 = 8;
/// The window in which an end of frame has its pause.
const END: u64 = 2;

/// Where a coding puts its pauses.
trait Windows: Copy {
    /// The bits of a symbol.
    fn bits(self) -> usize;
    /// The windows of a symbol.
    fn symbol(self) -> u64;
    /// The window of the start of frame's second pause.
    fn mark(self) -> u64;
}

impl Windows for Coding {
    fn bits(self) -> usize {
        if self == Coding::OneOf4 { 2 } else { 8 }
    }

    fn symbol(self) -> u64 {
        2 << self.bits()
    }

    fn mark(self) -> u64 {
        if self == Coding::OneOf4 { 5 } else { 7 }
    }
}

/// When each pause of `frame` starts, counted from the first.
///
/// A frame marked as miscoded ends in two pauses that share a symbol, in place of its end of frame.
pub(crate) fn encode(frame: &Frame, coding: Coding) -> Vec<u64> {
    let (mut windows, mut symbol) = (vec![0], START);
    if !frame.is_eof() {
        windows.push(coding.mark());
        for value in BitSlice::from_slice(frame.bytes()).chunks(coding.bits()) {
            windows.push(symbol + 2 * u64::from(value.load_le::<u8>()) + 1);
            symbol += coding.symbol();
        }
    }
    let last = windows[windows.len() - 1];
    if frame.has_coding_error() {
        windows.extend([last + 2, last + 4]);
    } else if !frame.is_eof() {
        windows.push(symbol + END);
    }
    windows.into_iter().map(|window| window * WINDOW).collect()
}

/// The requests that `pauses` make. A pause with a start of frame's length of quiet on both sides is a lone end of
/// frame. Any other that belongs to no frame is left out.
pub(crate) fn decode(pauses: &[Range<u64>]) -> Vec<Request> {
    // The windows from each pause to the next. Rounding each by itself lets neither jitter nor drift add up.
    let gaps = pauses.windows(2).map(|pair| (pair[1].start - pair[0].start + WINDOW / 2) / WINDOW);
    let gaps: Vec<u64> = gaps.chain([u64::from(u32::MAX)]).collect();
    let (mut requests, mut first, mut fresh) = (Vec::new(), 0, 0);
    while first < pauses.len() {
        let start = pauses[first].start;
        if let Some(coding) = [Coding::OneOf4, Coding::OneOf256].into_iter().find(|coding| coding.mark() == gaps[first])
        {
            let (frame, count, open) = read(&gaps[first + 1..], coding);
            let last = first + 1 + count;
            // The last pause of a broken frame may have been the first of a new one.
            first = last + usize::from(!frame.has_coding_error());
            fresh = last + 1 + usize::from(open);
            requests.push(Request { frame, start, end: pauses[last].end });
            continue;
        }
        if first >= fresh && gaps[first] > START && (first == 0 || gaps[first - 1] >= START) {
            requests.push(Request { frame: Frame::eof(), start, end: pauses[first].end });
        }
        first += 1;
    }
    requests
}

/// Reads what follows a start of frame. Returns the frame, the pauses that it took, and whether the next broke it.
fn read(gaps: &[u64], coding: Coding) -> (Frame, usize, bool) {
    let (mut window, mut symbol, mut bits) = (coding.mark(), START, Bits::new());
    let mut place = None;
    for gap in gaps {
        window += gap;
        place = window.checked_sub(symbol);
        match place {
            Some(place) if place % 2 == 1 && place < coding.symbol() => {
                let value = (place / 2) as u8;
                bits.extend_from_bitslice(&BitSlice::from_element(&value)[..coding.bits()]);
            }
            _ => break,
        }
        symbol += coding.symbol();
    }
    let ended = place == Some(END) && !bits.is_empty();
    let frame = Frame::new(&bits.as_raw_slice()[..bits.len() / 8]);
    let frame = if ended && bits.len().is_multiple_of(8) { frame } else { frame.with_coding_error() };
    let pauses = bits.len() / coding.bits() + usize::from(ended);
    let broken = !ended && place.is_none_or(|place| place < coding.symbol());
    (frame, pauses, broken)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn pauses(frames: &[Frame], coding: Coding) -> Vec<Range<u64>> {
        let starts = frames
            .iter()
            .zip(0..)
            .flat_map(|(frame, n)| encode(frame, coding).into_iter().map(move |at| at + n * 300_000));
        starts.zip([0, 54].into_iter().cycle()).map(|(start, late)| start + late..start + late + 100).collect()
    }

    #[test]
    fn e1h_is_the_standards_example() {
        let frame = Frame::new(&[0xE1]);
        // The pairs 01, 00, 10 and 11.
        assert_eq!(
            encode(&frame, Coding::OneOf4),
            [0, 640, 1024 + 384, 2048 + 128, 3072 + 640, 4096 + 896, 5120 + 256]
        );
        assert_eq!(encode(&frame, Coding::OneOf256), [0, 896, 1024 + 128 + 225 * 256, 1024 + 65_536 + 256]);
    }

    #[test]
    fn every_byte_decodes_as_it_was_sent_despite_jitter() {
        for (coding, byte) in
            [Coding::OneOf4, Coding::OneOf256].into_iter().flat_map(|c| (0..=255).map(move |b| (c, b)))
        {
            let frames = [Frame::eof(), Frame::new(&[!byte, byte]), Frame::eof()];
            assert_eq!(
                Vec::from_iter(decode(&pauses(&frames, coding)).into_iter().map(|request| request.frame)),
                frames
            );
            let damaged = decode(&pauses(&[Frame::new(&[byte]).with_coding_error()], coding));
            assert!(matches!(&damaged[..], [request] if request.frame.has_coding_error()), "{byte:02X}");
        }
    }
}
