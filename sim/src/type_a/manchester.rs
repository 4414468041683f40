//! Manchester coding on the fc/16 subcarrier, from tag to reader.

use tagcore_model::Frame;
use tagcore_model::session::Response;

use super::{BIT, BITS_A_BYTE, HALF, answer_from_bits, split_bits};
use crate::codec::{BadLoad, BitSlice, Bits, match_edges};

/// Half a period of the subcarrier.
const PULSE: u64 = 8;
/// The edges in a modulated half bit: four pulses.
const EDGES: usize = 8;
/// The length of ACK and NAK.
const ACK_BITS: usize = 4;

/// The edges that send a start bit and then `bits`, from `start` on.
pub(crate) fn encode(bits: &BitSlice, start: u64) -> impl Iterator<Item = u64> {
    let sent = std::iter::once(true).chain(bits.iter().by_vals());
    let halves = sent.zip(0..).map(move |(bit, n)| start + n * BIT + if bit { 0 } else { HALF });
    halves.flat_map(|half| (0..EDGES as u64).map(move |edge| half + edge * PULSE))
}

/// The end of the bit period that holds the last of `edges`.
pub(crate) fn end(edges: &[u64]) -> Option<u64> {
    let (first, last) = (edges.first()?, edges.last()?);
    Some(first + ((last - first) / BIT + 1) * BIT)
}

/// One tag's answer to `request`. Every edge must lie within `jitter` of its place. Parity is not checked.
pub(crate) fn decode(request: &Frame, edges: &[u64], jitter: u64) -> Result<Frame, BadLoad> {
    let start = edges[0];
    let bits: Bits = edges.chunks(EDGES).skip(1).map(|half| (half[0] - start + PULSE) % BIT < HALF).collect();
    match_edges(edges, encode(&bits, start), jitter)?;
    let frame = answer_from_bits(request, &bits);
    if bits.is_empty() || frame.last_bits().is_some() && bits.len() != ACK_BITS {
        return Err(BadLoad {
            time: start,
            cause: format!("an answer of {} bits ({frame}) is neither whole bytes nor 4 bits", bits.len()),
        });
    }
    Ok(frame)
}

/// What a reader makes of the load of all `tags` at once, and when it starts.
pub(crate) fn superpose(request: &Frame, tags: &[impl AsRef<[u64]>]) -> (Response, Option<u64>) {
    let Some(&start) = tags.iter().filter_map(|edges| edges.as_ref().first()).min() else {
        return (Response::Silence, None);
    };
    // For each bit period, whether anything modulates its first and its second half.
    let mut periods: Vec<[bool; 2]> = Vec::new();
    for rise in tags.iter().flat_map(|edges| edges.as_ref().iter().step_by(2)) {
        let half = ((rise - start + PULSE / 2) / HALF) as usize;
        periods.resize(periods.len().max(half / 2 + 1), [false; 2]);
        periods[half / 2][half % 2] = true;
    }
    let unspoilt = periods[1..].iter().take_while(|[first, second]| first != second);
    let clear: Bits = unspoilt.map(|[first, _]| *first).collect();
    let response = if clear.len() + 1 == periods.len() {
        Response::Frame(answer_from_bits(request, &clear))
    } else {
        let places = split_bits(request).len()..;
        let data = clear.into_iter().zip(places).filter(|(_, place)| place % BITS_A_BYTE != BITS_A_BYTE - 1);
        Response::Collision(data.map(|(bit, _)| bit).collect())
    };
    (response, Some(start))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn edges(frame: &str) -> Vec<u64> {
        encode(&frame.parse::<Frame>().unwrap().bits(), 1000).collect()
    }

    #[test]
    fn a_one_loads_the_first_half_and_a_zero_the_second() {
        let edges: Vec<u64> = encode(&Bits::repeat(false, 1), 0).collect();
        assert_eq!(edges, [0, 8, 16, 24, 32, 40, 48, 56, 192, 200, 208, 216, 224, 232, 240, 248]);
        assert_eq!(end(&edges), Some(256));
    }

    #[test]
    fn any_edge_out_of_place_or_missing_is_refused() {
        let good = edges("44 00");
        assert_eq!(decode(&Frame::reqa(), &good, 0).unwrap().bytes(), [0x44, 0x00]);
        for index in 0..good.len() {
            let mut moved = good.clone();
            moved[index] += 1;
            assert!(decode(&Frame::reqa(), &moved, 0).is_err(), "edge {index} moved");
            moved.remove(index);
            assert!(decode(&Frame::reqa(), &moved, 1).is_err(), "edge {index} missing");
        }
    }

    #[test]
    fn odd_lengths_are_refused() {
        for frame in ["44 00/8", "0A/5"] {
            assert!(decode(&Frame::reqa(), &edges(frame), 0).is_err(), "{frame}");
        }
    }

    #[test]
    fn different_answers_collide_at_their_first_different_bit() {
        let (response, start) = superpose(&Frame::reqa(), &[edges("FF 01"), edges("FF 05"), vec![]]);
        let known = [[true; 8].as_slice(), &[true, false]].concat();
        assert_eq!((response, start), (Response::Collision(known), Some(1000)));
        assert_eq!(superpose(&Frame::reqa(), &[edges("44 00"), edges("44 00")]).0.to_string(), "44 00");
    }
}
