//! The host link's framing: SLIP (RFC 1055) around a message and its CRC-32. See `docs/board-protocol.md`.

const CRC: crc::Crc<u32> = crc::Crc::<u32>::new(&crc::CRC_32_ISO_HDLC);
const END: u8 = 0xC0;
const ESCAPE: u8 = 0xDB;
const ESCAPED_END: u8 = 0xDC;
const ESCAPED_ESCAPE: u8 = 0xDD;
/// More than the longest reply, which reports the edges of 65,535 ticks of a subcarrier.
pub const LONGEST: usize = 1 << 16;

/// The CRC-32 of messages, and of the memory that a bitstream is built with.
pub fn checksum(bytes: &[u8]) -> u32 {
    CRC.checksum(bytes)
}

pub fn encode(message: &[u8]) -> Vec<u8> {
    let mut frame = vec![END];
    for &byte in message.iter().chain(&checksum(message).to_le_bytes()) {
        match byte {
            END => frame.extend([ESCAPE, ESCAPED_END]),
            ESCAPE => frame.extend([ESCAPE, ESCAPED_ESCAPE]),
            _ => frame.push(byte),
        }
    }
    frame.push(END);
    frame
}

#[derive(Default)]
pub struct Decoder {
    bytes: Vec<u8>,
    escaped: bool,
}

impl Decoder {
    /// Returns the message that `byte` ends, if its CRC is right.
    pub fn push(&mut self, byte: u8) -> Option<Vec<u8>> {
        match (std::mem::take(&mut self.escaped), byte) {
            (_, END) => {
                let frame = std::mem::take(&mut self.bytes);
                let (message, crc) = frame.split_last_chunk()?;
                return (checksum(message) == u32::from_le_bytes(*crc)).then(|| message.to_vec());
            }
            _ if self.bytes.len() > LONGEST => {}
            (false, ESCAPE) => self.escaped = true,
            (true, ESCAPED_END) => self.bytes.push(END),
            (true, ESCAPED_ESCAPE) => self.bytes.push(ESCAPE),
            _ => self.bytes.push(byte),
        }
        None
    }
}
