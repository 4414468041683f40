//! Manchester coding on one or two subcarriers, from tag to reader: ISO/IEC 15693-2.
//!
//! An answer is a row of half bits. One kind is 8 pulses of fc/32. The other is 9 pulses of fc/28 with two subcarriers,
//! and 256 carrier periods of quiet with one. The low rate has four times as much of each. Fast inventory read
//! halves either rate's.

use bitvec::field::BitField;
use tagcore_model::iso15693::Signalling;
use tagcore_model::session::Response;
use tagcore_model::{Air, Frame};

use super::TOLERANCE;
use crate::codec::{BadLoad, BitSlice, Bits, match_edges};

/// True stands for a half bit of fc/32. The end of frame is the same backwards.
const START: [bool; 8] = [false, false, false, true, true, true, false, true];

/// A period of each subcarrier, and how many of them make a half bit at the high rate.
const SLOW_PULSE: u64 = 32;
const SLOW_PULSES: u64 = 8;
const FAST_PULSE: u64 = 28;
const FAST_PULSES: u64 = 9;
/// A half bit of fc/32 at the high rate.
const HALF: u64 = SLOW_PULSES * SLOW_PULSE;
/// The bit periods of a start of frame, and of an end of frame.
const FRAMING_BITS: usize = START.len() / 2;

/// The quiet with which a start of frame begins, and an end of frame ends.
pub(crate) fn lead(signalling: Signalling) -> u64 {
    if signalling.modulation.two_subcarriers { 0 } else { signalling.scaled(3 * HALF) }
}

/// The end of an answer, if the last of `edges` is its last.
pub(crate) fn end(signalling: Signalling, edges: &[u64]) -> Option<u64> {
    Some(
        edges.last()?
            + if signalling.modulation.two_subcarriers { FAST_PULSE / 2 } else { SLOW_PULSE / 2 + lead(signalling) },
    )
}

/// The edges that send `bytes` from `start` on.
pub(crate) fn encode(signalling: Signalling, bytes: &[u8], start: u64) -> Vec<u64> {
    edges_of(signalling, BitSlice::from_slice(bytes), start)
}

fn edges_of(signalling: Signalling, bits: &BitSlice, start: u64) -> Vec<u64> {
    let data = bits.iter().by_vals().flat_map(|bit| [!bit, bit]);
    let (mut edges, mut time) = (Vec::new(), start);
    for first_kind in START.into_iter().chain(data).chain(START.into_iter().rev()) {
        let (pulses, pulse) = if first_kind || !signalling.modulation.two_subcarriers {
            (SLOW_PULSES, SLOW_PULSE)
        } else {
            (FAST_PULSES, FAST_PULSE)
        };
        let length = signalling.scaled(pulses) * pulse;
        if first_kind || signalling.modulation.two_subcarriers {
            edges.extend((time..time + length).step_by(pulse as usize / 2));
        }
        time += length;
    }
    edges
}

/// The data bits that `edges` are nearest to. Every bit has as many edges, and the start and the end four times that.
fn bits_of(signalling: Signalling, edges: &[u64]) -> Bits {
    let (half, start) = (signalling.scaled(HALF), edges[0] - lead(signalling));
    let is_one = |bit: &[u64]| match signalling.modulation.two_subcarriers {
        // Four pulses tell which subcarrier the bit starts with.
        true => bit[8] - bit[0] < 4 * FAST_PULSE.midpoint(SLOW_PULSE),
        false => (bit[0] - start + SLOW_PULSE / 2) % (2 * half) >= half,
    };
    let pulses = if signalling.modulation.two_subcarriers { SLOW_PULSES + FAST_PULSES } else { SLOW_PULSES };
    let bits = edges.chunks_exact(2 * signalling.scaled(pulses) as usize);
    let count = bits.len().saturating_sub(2 * FRAMING_BITS);
    bits.skip(FRAMING_BITS).take(count).map(is_one).collect()
}

fn frame_of(bits: &BitSlice) -> Frame {
    Frame::new(&Vec::from_iter(bits.chunks(8).map(BitField::load_le::<u8>)))
}

/// One tag's answer. Every edge must lie within `jitter` of its place, and the CRC must be right.
pub(crate) fn decode(signalling: Signalling, edges: &[u64], jitter: u64) -> Result<Frame, BadLoad> {
    let (bits, start) = (bits_of(signalling, edges), edges[0] - lead(signalling));
    match_edges(edges, edges_of(signalling, &bits, start), jitter)?;
    let frame = frame_of(&bits);
    if !bits.len().is_multiple_of(8) || frame.payload(Air::Iso15693).is_none() {
        return Err(BadLoad {
            time: start,
            cause: format!("an answer of {} bits ({frame}) is not whole bytes and their CRC", bits.len()),
        });
    }
    Ok(frame)
}

/// What a reader makes of the load of all `tags` at once, and when it starts.
pub(crate) fn superpose(signalling: Signalling, tags: &[Vec<u64>]) -> (Response, Option<u64>) {
    let tags = || tags.iter().filter(|edges| edges.first().is_some_and(|first| *first >= lead(signalling)));
    let Some(earliest) = tags().min_by_key(|edges| edges[0]) else { return (Response::Silence, None) };
    let mut clear = bits_of(signalling, earliest);
    let mut collided = false;
    for edges in tags() {
        // An answer in a later slot spoils all that is still to come.
        let late = edges[0] - earliest[0];
        let bits = bits_of(signalling, edges);
        collided |= late > 2 * TOLERANCE || bits != clear;
        clear.truncate(match late > 2 * TOLERANCE {
            true => (8 * (late + lead(signalling)) / signalling.frame_time(0)).saturating_sub(4) as usize,
            false => bits.iter().zip(&clear).take_while(|(one, other)| one == other).count(),
        });
    }
    let response =
        if collided { Response::Collision(clear.into_iter().collect()) } else { Response::Frame(frame_of(&clear)) };
    (response, Some(earliest[0] - lead(signalling)))
}

#[cfg(test)]
mod tests {
    use tagcore_model::iso15693::{Modulation, Request};

    use super::*;

    const DONE: [u8; 3] = [0x00, 0x78, 0xF0];

    fn of_flags(flags: u8) -> Signalling {
        Modulation::from_flags(flags).into()
    }

    #[test]
    fn fast_inventory_read_halves_every_count_of_pulses_and_every_quiet_time() {
        let fast = |flags| encode(Request::parse(&[flags, 0xA1, 0x04]).unwrap().signalling(), &DONE, 0);
        // 384 of quiet, 12 pulses, 128 of quiet, 4 pulses, and at once the 4 of a zero.
        assert_eq!([0, 23, 24, 32, 40].map(|edge| fast(0x26)[edge]), [384, 752, 896, 1024, 1280]);
        assert_eq!([0, 95, 96, 128, 160].map(|edge| fast(0x24)[edge]), [1536, 3056, 3584, 4096, 5120]);
    }

    #[test]
    fn the_start_of_frame_is_the_standards() {
        let one = encode(of_flags(0x02), &DONE, 0);
        // 768 of quiet, 24 pulses, 256 of quiet, 8 pulses, and at once the 8 of a zero.
        assert_eq!([one[0], one[47], one[48], one[64], one[80]], [768, 1520, 1792, 2048, 2560]);
        let two = encode(of_flags(0x03), &DONE, 0);
        assert_eq!([two[0], two[1], two[54], two[55], two[102], two[103]], [0, 14, 756, 772, 1524, 1538]);
    }

    #[test]
    fn any_edge_out_of_place_or_missing_is_refused_and_so_is_a_wrong_crc() {
        for signalling in Signalling::all() {
            let good = encode(signalling, &DONE, 5000);
            assert_eq!(decode(signalling, &good, 0).unwrap().bytes(), DONE);
            assert_eq!(end(signalling, &good), Some(5000 + signalling.frame_time(3)));
            for index in (0..good.len()).step_by(7) {
                let mut moved = good.clone();
                moved[index] += 1;
                assert!(decode(signalling, &moved, 0).is_err(), "edge {index} moved");
                moved.remove(index);
                assert!(decode(signalling, &moved, 1).is_err(), "edge {index} missing");
            }
            assert!(decode(signalling, &encode(signalling, &[0x00, 0x78, 0xF1], 5000), 0).is_err());
        }
    }

    #[test]
    fn different_answers_collide_at_their_first_different_bit() {
        for signalling in Signalling::all() {
            let heard = |other: &[u8], at| {
                superpose(signalling, &[encode(signalling, &DONE, 100), encode(signalling, other, at)])
            };
            assert_eq!(heard(&[0x04, 0x78, 0xF0], 100), (Response::Collision(vec![false; 2]), Some(100)));
            assert_eq!(heard(&DONE, 102).0.to_string(), "00 78 F0");
            assert_eq!(heard(&DONE, 100 + 4096).0.to_string(), "collision");
        }
    }
}
