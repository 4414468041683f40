//! Frames on the serial line: preamble, length, stuffing and checksum. Manual, section 4.2.

const AA: u8 = 0xAA;
const BB: u8 = 0xBB;
/// Follows an AAh that starts no frame.
const STUFFING: u8 = 0x00;
/// The device ID, the command and the checksum.
const OVERHEAD: usize = 5;

/// A request or an answer.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Frame {
    /// The device ID, as it is sent.
    pub device: [u8; 2],
    /// The command's code.
    pub command: u16,
    /// A request's data, or an answer's status and data.
    pub body: Vec<u8>,
}

impl Frame {
    /// The most bytes in a body: the length is one byte.
    pub const LONGEST_BODY: usize = 0xFF - OVERHEAD;

    /// The bytes on the wire, unless the body is too long. Neither the length nor the checksum is stuffed.
    pub fn encode(&self) -> Option<Vec<u8>> {
        let mut wire = vec![AA, BB, u8::try_from(self.body.len() + OVERHEAD).ok()?, 0x00];
        let content = [&self.device[..], &self.command.to_be_bytes(), &self.body].concat();
        for &byte in &content {
            wire.push(byte);
            wire.extend((byte == AA).then_some(STUFFING));
        }
        wire.push(checksum(&content));
        Some(wire)
    }
}

#[derive(Clone, Copy, Debug, Default)]
enum Expecting {
    #[default]
    Preamble,
    Length,
    /// The zero after this length.
    HighLength(u8),
    /// The rest of so many bytes.
    Content(u8),
}

/// Finds the sound frames in a stream of bytes. `AA BB` always starts a new one, so nothing can wedge it.
#[derive(Clone, Debug, Default)]
pub struct Parser {
    expecting: Expecting,
    after_aa: bool,
    content: Vec<u8>,
}

impl Parser {
    /// Takes the next byte, and returns the frame that it completes, if any.
    pub fn push(&mut self, byte: u8) -> Option<Frame> {
        let after_aa = std::mem::replace(&mut self.after_aa, byte == AA);
        self.expecting = match (self.expecting, byte) {
            (_, BB) if after_aa => Expecting::Length,
            (Expecting::Length, length) if usize::from(length) >= OVERHEAD => Expecting::HighLength(length),
            (Expecting::HighLength(length), 0x00) => Expecting::Content(length),
            (Expecting::Content(_), STUFFING) if after_aa => return None,
            (Expecting::Content(length), _) if !after_aa => return self.collect(length, byte),
            _ => Expecting::Preamble,
        };
        self.content.clear();
        None
    }

    fn collect(&mut self, length: u8, byte: u8) -> Option<Frame> {
        self.content.push(byte);
        let surplus = self.content.len().checked_sub(length.into())?;
        let sound = checksum(&self.content) == 0;
        // A sender that stuffs a length of AAh has put one more zero in front.
        if !sound && surplus == 0 && length == AA && self.content[0] == STUFFING {
            return None;
        }
        self.expecting = Expecting::Preamble;
        let &[id0, id1, high, low, ref body @ .., _] = &self.content[surplus..] else { return None };
        sound.then(|| Frame { device: [id0, id1], command: u16::from_be_bytes([high, low]), body: body.to_vec() })
    }
}

fn checksum(bytes: &[u8]) -> u8 {
    bytes.iter().fold(0, |sum, byte| sum ^ byte)
}

#[cfg(test)]
mod tests {
    use super::*;
    use tagcore_formats::text::parse_hex;

    fn frames(wire: &[u8]) -> Vec<Frame> {
        let mut parser = Parser::default();
        wire.iter().filter_map(|byte| parser.push(*byte)).collect()
    }

    fn frame(command: u16, body: &[u8]) -> Frame {
        Frame { device: [0, 0], command, body: body.to_vec() }
    }

    #[test]
    fn the_manuals_examples_are_produced_and_parsed() {
        let data = parse_hex("00112233445566778899AABBCCDDEEFF").unwrap();
        for (command, body, wire) in [
            (0x0902, [&[1], &data[..]].concat(), "AABB1600000009020100112233445566778899AA00BBCCDDEEFF0A"),
            (0x0902, [&[0], &data[..]].concat(), "AABB1600000009020000112233445566778899AA00BBCCDDEEFF0B"),
            (
                0x0E01,
                b"T\x01SNEP test string PN-512\0".to_vec(),
                "aabb1f0000000e015401534e4550207465737420737472696e6720504e2d3531320074",
            ),
        ] {
            let (frame, wire) = (frame(command, &body), parse_hex(wire).unwrap());
            assert_eq!(frames(&wire), std::slice::from_ref(&frame));
            assert_eq!(frame.encode(), Some(wire));
        }
    }

    #[test]
    fn a_checksum_or_length_of_aa_is_sent_bare_and_accepted_either_way() {
        let (short, long) = (frame(0x0802, &[0xA0]), frame(0x1102, &[0x07; 0xAA - 5]));
        let bare = [0xAA, 0xBB, 0x06, 0x00, 0x00, 0x00, 0x08, 0x02, 0xA0, 0xAA];
        assert_eq!(short.encode().unwrap(), bare);
        assert_eq!(frames(&[&bare[..], &bare, &[0x00], &bare].concat()), vec![short; 3]);

        let bare = long.encode().unwrap();
        assert_eq!(bare[..8], [0xAA, 0xBB, 0xAA, 0x00, 0x00, 0x00, 0x11, 0x02]);
        assert_eq!(frames(&[&bare[..], &bare[..3], &[0x00], &bare[3..]].concat()), vec![long; 2]);
    }

    #[test]
    fn every_length_round_trips_and_the_frame_after_any_fragment_is_found() {
        for length in 0..=Frame::LONGEST_BODY {
            let sent = Frame { device: [0xAA, 0xBB], ..frame(0xAAAA, &vec![0xAA; length]) };
            assert_eq!(frames(&sent.encode().unwrap()), [sent]);
        }
        assert_eq!(frame(0, &[0; Frame::LONGEST_BODY + 1]).encode(), None);

        let good = frame(0x0902, &[0xAA, 0xBB, 0x00]);
        let wire = good.encode().unwrap();
        let impossible = ["AABB0000", "AABB040000000000", "AABB0501000004 0105", "AABBFFFF", "AABB0500000004 0104"];
        let fragments = (0..wire.len()).map(|length| wire[..length].to_vec());
        for before in fragments.chain(impossible.map(|text| parse_hex(text).unwrap())) {
            assert_eq!(frames(&[&before[..], &wire].concat()), std::slice::from_ref(&good), "{before:02X?}");
        }
    }
}
