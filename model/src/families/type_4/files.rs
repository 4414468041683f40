//! The card's application: the two files of an NFC Forum Type 4 tag, behind the commands of ISO/IEC 7816-4.

use crate::layers::iso14443_4::Commands;
use crate::layers::type_a::store::{Store, Tearing};

const NDEF_APPLICATION: [u8; 7] = [0xD2, 0x76, 0x00, 0x00, 0x85, 0x01, 0x01];
/// Version 2.0, 240 bytes a command, and the NDEF file E104h of 512 bytes, open to all.
const CAPABILITIES: [u8; 15] = [0x00, 0x0F, 0x20, 0x00, 0xF0, 0x00, 0xF0, 0x04, 0x06, 0xE1, 0x04, 0x02, 0x00, 0, 0];
/// The NDEF file follows the block with the UID.
const NDEF_START: usize = 16;

const SELECT: u8 = 0xA4;
const READ_BINARY: u8 = 0xB0;
const UPDATE_BINARY: u8 = 0xD6;

const DONE: u16 = 0x9000;
const WRONG_LENGTH: u16 = 0x6700;
const NOT_ALLOWED: u16 = 0x6982;
const NO_CURRENT_FILE: u16 = 0x6986;
const NOT_FOUND: u16 = 0x6A82;
const NO_SPACE: u16 = 0x6A84;
const WRONG_PARAMETERS: u16 = 0x6A86;
const WRONG_OFFSET: u16 = 0x6B00;
const UNKNOWN_INSTRUCTION: u16 = 0x6D00;
const UNKNOWN_CLASS: u16 = 0x6E00;

/// What is selected.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) enum Files {
    #[default]
    Nothing,
    Application,
    Capabilities,
    Ndef,
}

impl Commands for Files {
    /// Frames of up to 32 bytes, 106 kbit/s only, a frame waiting time of 77 ms, a CID and no NAD.
    const ATS: &[u8] = &[0x05, 0x72, 0x80, 0x80, 0x02];

    fn execute(&mut self, apdu: &[u8], store: &mut Store) -> Vec<u8> {
        let (data, status) = self.command(apdu, store).map_or_else(|status| (vec![], status), |data| (data, DONE));
        [data, status.to_be_bytes().to_vec()].concat()
    }
}

impl Files {
    fn command(&mut self, apdu: &[u8], store: &mut Store) -> Result<Vec<u8>, u16> {
        let (&[class, instruction, p1, p2], body) = apdu.split_first_chunk().ok_or(WRONG_LENGTH)?;
        let offset = usize::from(u16::from_be_bytes([p1, p2]));
        match (class, instruction, body) {
            (0, SELECT, _) => self.select(p1, data_of(body)?).map(|()| Vec::new()),
            (0, READ_BINARY, &[count]) => self.read(offset, if count == 0 { 256 } else { count.into() }, store),
            (0, READ_BINARY, _) => Err(WRONG_LENGTH),
            (0, UPDATE_BINARY, _) => self.update(offset, data_of(body)?, store).map(|()| Vec::new()),
            (0, ..) => Err(UNKNOWN_INSTRUCTION),
            _ => Err(UNKNOWN_CLASS),
        }
    }

    fn select(&mut self, by: u8, name: &[u8]) -> Result<(), u16> {
        *self = match (by, name) {
            (0x04, _) if name == NDEF_APPLICATION => Files::Application,
            (0x00, [0xE1, 0x03]) if *self != Files::Nothing => Files::Capabilities,
            (0x00, [0xE1, 0x04]) if *self != Files::Nothing => Files::Ndef,
            (0x00 | 0x04, _) => return Err(NOT_FOUND),
            _ => return Err(WRONG_PARAMETERS),
        };
        Ok(())
    }

    /// The selected file from `offset` on.
    fn rest<'a>(self, offset: usize, store: &'a Store) -> Result<&'a [u8], u16> {
        let file = match self {
            Files::Capabilities => &CAPABILITIES,
            Files::Ndef => &store.memory().bytes()[NDEF_START..],
            _ => return Err(NO_CURRENT_FILE),
        };
        file.get(offset..).filter(|rest| !rest.is_empty()).ok_or(WRONG_OFFSET)
    }

    fn read(self, offset: usize, count: usize, store: &Store) -> Result<Vec<u8>, u16> {
        Ok(self.rest(offset, store)?.iter().take(count).copied().collect())
    }

    fn update(self, offset: usize, data: &[u8], store: &mut Store) -> Result<(), u16> {
        match self.rest(offset, store)?.len() {
            _ if self != Files::Ndef => return Err(NOT_ALLOWED),
            room if room < data.len() => return Err(NO_SPACE),
            _ => store.write(NDEF_START + offset, data, Tearing::Protected),
        }
        Ok(())
    }
}

/// The data between Lc and an optional Le.
fn data_of(body: &[u8]) -> Result<&[u8], u16> {
    let (&count, rest) = body.split_first().ok_or(WRONG_LENGTH)?;
    let split = rest.split_at_checked(count.into()).filter(|(data, le)| !data.is_empty() && le.len() <= 1);
    split.map(|(data, _)| data).ok_or(WRONG_LENGTH)
}
