//! The PN532's frames on its UART: UM0701-02, section 6.2.1.

/// Says that a command has arrived whole.
pub const ACK: [u8; 6] = [0x00, 0x00, 0xFF, 0x00, 0xFF, 0x00];
/// Stands for the answer to a command that makes no sense.
pub const SYNTAX_ERROR: [u8; 8] = [0x00, 0x00, 0xFF, 0x01, 0xFF, 0x7F, 0x81, 0x00];

const START: [u8; 2] = [0x00, 0xFF];
const FROM_HOST: u8 = 0xD4;
const TO_HOST: u8 = 0xD5;
/// The most bytes that a frame's length may count.
const LONGEST: usize = 265;
/// The most data in an answer, after the byte for its direction and the command's code.
pub(super) const MOST_DATA: usize = LONGEST - 2;

/// What a host sends.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Message {
    /// Gives up the command under way.
    Ack,
    /// Asks for the latest answer again.
    Nack,
    /// A command.
    Command {
        /// Its code.
        code: u8,
        /// Its parameters.
        data: Vec<u8>,
    },
}

/// The frame that answers the command `code`. It is an extended one if it must be.
pub fn answer(code: u8, data: &[u8]) -> Vec<u8> {
    let content = [&[TO_HOST, code.wrapping_add(1)], data].concat();
    let checked = |bytes: &[u8]| [bytes, &[sum(bytes).wrapping_neg()]].concat();
    let length = match u8::try_from(content.len()) {
        Ok(length) => checked(&[length]),
        Err(_) => [vec![0xFF, 0xFF], checked(&(content.len() as u16).to_be_bytes())].concat(),
    };
    [&[0x00], &START[..], &length, &checked(&content), &[0x00]].concat()
}

/// What some bytes start with.
enum Start {
    /// A frame of so many bytes.
    Frame(Message, usize),
    Unfinished,
    Noise,
}

/// Finds a host's frames in a stream of bytes. Once [`pop`](Self::pop) has run dry, it holds less than one frame.
#[derive(Clone, Debug, Default)]
pub struct Parser {
    bytes: Vec<u8>,
}

impl Parser {
    /// Takes more bytes.
    pub fn push(&mut self, bytes: &[u8]) {
        self.bytes.extend(bytes);
    }

    /// The next sound frame. A broken one is searched for others that start inside it.
    pub fn pop(&mut self) -> Option<Message> {
        let mut starts = (0..self.bytes.len()).map(|at| (at, start(&self.bytes[at..])));
        let (used, message) = match starts.find(|(_, start)| !matches!(start, Start::Noise)) {
            // The postamble stays, since after a frame that lacks its own it is the next one's preamble.
            Some((at, Start::Frame(message, length))) => (at + length, Some(message)),
            Some((at, _)) => (at, None),
            None => (self.bytes.len(), None),
        };
        self.bytes.drain(..used);
        message
    }

    /// Gives up an unfinished frame if a whole one has come behind it, and says whether it did.
    ///
    /// This is for when the line has gone quiet. Until then, the whole one may be the other's data.
    pub fn skip_unfinished(&mut self) -> bool {
        let whole = (1..self.bytes.len()).find(|at| matches!(start(&self.bytes[*at..]), Start::Frame(..)));
        whole.map(|at| drop(self.bytes.drain(..at))).is_some()
    }
}

fn start(bytes: &[u8]) -> Start {
    let (length, check, header) = match *bytes {
        [0x00, 0xFF, 0x00, 0xFF, 0x00, ..] => return Start::Frame(Message::Ack, 4),
        [0x00, 0xFF, 0xFF, 0x00, 0x00, ..] => return Start::Frame(Message::Nack, 4),
        [0x00, 0xFF, 0xFF, 0xFF, high, low, check, ..] => {
            (u16::from_be_bytes([high, low]), sum(&[high, low, check]), 7)
        }
        [0x00, 0xFF, 0xFF, 0xFF, ..] => return Start::Unfinished,
        [0x00, 0xFF, length, check, _, ..] => (length.into(), sum(&[length, check]), 4),
        [0x00] | [0x00, 0xFF, ..] => return Start::Unfinished,
        _ => return Start::Noise,
    };
    let length = usize::from(length);
    if check != 0 || !(2..=LONGEST).contains(&length) || bytes.get(header).is_some_and(|first| *first != FROM_HOST) {
        return Start::Noise;
    }
    match bytes.get(header..header + length + 2) {
        Some(rest @ [_, code, data @ .., _, 0x00]) if sum(rest) == 0 => {
            Start::Frame(Message::Command { code: *code, data: data.to_vec() }, header + length + 1)
        }
        Some(_) => Start::Noise,
        None => Start::Unfinished,
    }
}

fn sum(bytes: &[u8]) -> u8 {
    bytes.iter().fold(0, |sum, byte| sum.wrapping_add(*byte))
}

#[cfg(test)]
mod tests {
    use super::*;

    const GET_FIRMWARE_VERSION: [u8; 9] = [0x00, 0x00, 0xFF, 0x02, 0xFE, 0xD4, 0x02, 0x2A, 0x00];

    /// The messages in bytes that come one at a time, and are followed by silence.
    fn messages(bytes: &[u8]) -> Vec<Message> {
        let (mut parser, mut found) = (Parser::default(), Vec::new());
        for byte in bytes {
            parser.push(&[*byte]);
            found.extend(std::iter::from_fn(|| parser.pop()));
            assert!(parser.bytes.len() < LONGEST + 9);
        }
        while parser.skip_unfinished() {
            found.extend(std::iter::from_fn(|| parser.pop()));
        }
        found
    }

    #[test]
    fn answers_are_framed_as_in_the_manual() {
        let version = [0x00, 0x00, 0xFF, 0x06, 0xFA, 0xD5, 0x03, 0x32, 0x01, 0x06, 0x07, 0xE8, 0x00];
        assert_eq!(answer(0x02, &[0x32, 0x01, 0x06, 0x07]), version);
        assert_eq!(answer(0x00, &[0; 256])[..10], [0x00, 0x00, 0xFF, 0xFF, 0xFF, 0x01, 0x02, 0xFD, 0xD5, 0x01]);
    }

    #[test]
    fn the_frame_after_noise_or_any_fragment_is_found() {
        let long =
            [&[0x00, 0x00, 0xFF, 0xFF, 0xFF, 0x01, 0x02, 0xFD, 0xD4, 0x00][..], &[0x01; 256], &[0x2C, 0x00]].concat();
        assert_eq!(messages(&long), [Message::Command { code: 0x00, data: vec![0x01; 256] }]);

        let wrong_sum = [0x00, 0x00, 0xFF, 0x02, 0xFE, 0xD4, 0x02, 0x2B, 0x00];
        let too_long = [0x00, 0x00, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0x02, 0xD4];
        let others = [&wrong_sum[..], &too_long, &[0x55, 0x55, 0x00, 0x00, 0x00], &[0xFF; 999]];
        for before in (0..long.len() - 1).map(|length| &long[..length]).chain(others) {
            let mut found = messages(&[before, &GET_FIRMWARE_VERSION].concat());
            found.retain(|message| *message != Message::Nack);
            assert_eq!(found, [Message::Command { code: 0x02, data: vec![] }], "after {before:02X?}");
        }
    }

    #[test]
    fn a_frame_inside_a_frame_is_data() {
        let outer = [&[0x00, 0x00, 0xFF, 0x0B, 0xF5, 0xD4, 0x42][..], &GET_FIRMWARE_VERSION, &[0xEB, 0x00]].concat();
        let inner = Message::Command { code: 0x42, data: GET_FIRMWARE_VERSION.to_vec() };
        let nack = [0x00, 0x00, 0xFF, 0xFF, 0x00, 0x00];
        assert_eq!(messages(&[&outer[..], &ACK, &nack].concat()), [inner, Message::Ack, Message::Nack]);
    }
}
