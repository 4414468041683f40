//! An input as the traffic on a line. No fuzzer guesses checksums, so a piece can ask to be framed by its target.
//!
//! Each piece is a big-endian word and then bytes. The word's low 12 bits count those, and its top bit marks noise.

const NOISE: u16 = 0x8000;
const LENGTH: u16 = 0x0FFF;

#[derive(Clone, Copy)]
pub enum Piece<'a> {
    /// The content of a sound frame.
    Message(&'a [u8]),
    /// Bytes that go on the line as they are. None at all stand for a silence.
    Noise(&'a [u8]),
}

pub fn split(mut input: &[u8]) -> impl Iterator<Item = Piece<'_>> {
    std::iter::from_fn(move || {
        let word = u16::from_be_bytes(input.split_off(..2)?.try_into().ok()?);
        let bytes = input.split_off(..input.len().min((word & LENGTH).into()))?;
        Some(if word & NOISE == 0 { Piece::Message(bytes) } else { Piece::Noise(bytes) })
    })
}

pub fn join<'a>(pieces: impl IntoIterator<Item = Piece<'a>>) -> Vec<u8> {
    let piece = |piece| {
        let (mark, bytes) = match piece {
            Piece::Message(bytes) => (0, bytes),
            Piece::Noise(bytes) => (NOISE, bytes),
        };
        [&(mark | bytes.len() as u16).to_be_bytes(), bytes].concat()
    };
    pieces.into_iter().flat_map(piece).collect()
}

/// A seed: a first byte, and then pieces in hex with semicolons between them. `~` marks noise.
pub fn seed(first: u8, pieces: &str) -> Vec<u8> {
    let piece = |text: &str| {
        let bytes = hex(&text.replace('~', ""));
        join([if text.contains('~') { Piece::Noise(&bytes) } else { Piece::Message(&bytes) }])
    };
    [first].into_iter().chain(pieces.split(';').flat_map(piece)).collect()
}

pub fn hex(text: &str) -> Vec<u8> {
    tagcore::text::parse_hex(text).unwrap()
}
