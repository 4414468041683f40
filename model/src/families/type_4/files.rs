//! The card's application: the two files of an NFC Forum Type 4 tag, behind the commands of ISO/IEC 7816-4.

use super::identity;
use crate::Memory;
use crate::layers::iso14443_4::ats::Ats;
use crate::layers::iso14443_4::blocks::Commands;
use crate::layers::type_a::store::{Store, Tearing};

const NDEF_APPLICATION: [u8; 7] = [0xD2, 0x76, 0x00, 0x00, 0x85, 0x01, 0x01];
/// Version 2.0, 240 bytes a command, and the NDEF file E104h of 512 bytes, open to all.
const CAPABILITIES: [u8; 15] = [0x00, 0x0F, 0x20, 0x00, 0xF0, 0x00, 0xF0, 0x04, 0x06, 0xE1, 0x04, 0x02, 0x00, 0, 0];
/// The NDEF file follows the block with the UID.
const NDEF_START: usize = 16;

const SELECT: u8 = 0xA4;
const READ_BINARY: u8 = 0xB0;
const UPDATE_BINARY: u8 = 0xD6;
/// SELECT's P1.
const BY_IDENTIFIER: u8 = 0x00;
const BY_NAME: u8 = 0x04;
/// What an Le of zero asks for.
const LONGEST_READ: usize = 256;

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
    /// 3.8 ms.
    const WRITE_TIME: u64 = 51_528;

    fn ats(memory: &Memory) -> Ats<'_> {
        identity::ats(memory)
    }

    fn writes(&self, apdu: &[u8], memory: &Memory) -> bool {
        matches!(Command::parse(apdu), Ok(Command::Update { offset, data }) if self.may_update(offset, data, memory).is_ok())
    }

    fn execute(&mut self, apdu: &[u8], store: &mut Store) -> Vec<u8> {
        let outcome = Command::parse(apdu).and_then(|command| self.carry_out(command, store));
        let (data, status) = outcome.map_or_else(|status| (vec![], status), |data| (data, DONE));
        [data, status.to_be_bytes().to_vec()].concat()
    }
}

enum Command<'a> {
    Select { by: u8, name: &'a [u8] },
    Read { offset: usize, count: usize },
    Update { offset: usize, data: &'a [u8] },
}

impl<'a> Command<'a> {
    /// The error is a status word, here and below.
    fn parse(apdu: &'a [u8]) -> Result<Self, u16> {
        let (&[class, instruction, p1, p2], body) = apdu.split_first_chunk().ok_or(WRONG_LENGTH)?;
        let offset = usize::from(u16::from_be_bytes([p1, p2]));
        match (class, instruction, body) {
            (0, SELECT, _) => Ok(Command::Select { by: p1, name: data_of(body)? }),
            (0, READ_BINARY, [0]) => Ok(Command::Read { offset, count: LONGEST_READ }),
            (0, READ_BINARY, &[count]) => Ok(Command::Read { offset, count: count.into() }),
            (0, READ_BINARY, _) => Err(WRONG_LENGTH),
            (0, UPDATE_BINARY, _) => Ok(Command::Update { offset, data: data_of(body)? }),
            (0, ..) => Err(UNKNOWN_INSTRUCTION),
            _ => Err(UNKNOWN_CLASS),
        }
    }
}

/// The name of the command that starts with these bytes, if it is one of the card's.
pub(super) fn command_name(start: &[u8]) -> Option<String> {
    match *start {
        [0, SELECT, BY_NAME, ..] => Some("SELECT an application".into()),
        [0, SELECT, BY_IDENTIFIER, _, 2, high, low, ..] => Some(format!("SELECT file {high:02X}{low:02X}h")),
        [0, SELECT, ..] => Some("SELECT".into()),
        [0, READ_BINARY, high, low, ..] => Some(format!("READ BINARY from {high:02X}{low:02X}h")),
        [0, UPDATE_BINARY, high, low, ..] => Some(format!("UPDATE BINARY from {high:02X}{low:02X}h")),
        _ => None,
    }
}

impl Files {
    fn carry_out(&mut self, command: Command, store: &mut Store) -> Result<Vec<u8>, u16> {
        match command {
            Command::Select { by, name } => self.select(by, name)?,
            Command::Read { offset, count } => {
                return Ok(self.rest(offset, store.memory())?.iter().take(count).copied().collect());
            }
            Command::Update { offset, data } => {
                self.may_update(offset, data, store.memory())?;
                store.write(NDEF_START + offset, data, Tearing::Protected);
            }
        }
        Ok(Vec::new())
    }

    fn select(&mut self, by: u8, name: &[u8]) -> Result<(), u16> {
        *self = match (by, name) {
            (BY_NAME, _) if name == NDEF_APPLICATION => Files::Application,
            (BY_IDENTIFIER, [0xE1, 0x03]) if *self != Files::Nothing => Files::Capabilities,
            (BY_IDENTIFIER, [0xE1, 0x04]) if *self != Files::Nothing => Files::Ndef,
            (BY_IDENTIFIER | BY_NAME, _) => return Err(NOT_FOUND),
            _ => return Err(WRONG_PARAMETERS),
        };
        Ok(())
    }

    /// The selected file from `offset` on.
    fn rest(self, offset: usize, memory: &Memory) -> Result<&[u8], u16> {
        let file = match self {
            Files::Capabilities => &CAPABILITIES,
            Files::Ndef => &memory.bytes()[NDEF_START..],
            _ => return Err(NO_CURRENT_FILE),
        };
        file.get(offset..).filter(|rest| !rest.is_empty()).ok_or(WRONG_OFFSET)
    }

    fn may_update(self, offset: usize, data: &[u8], memory: &Memory) -> Result<(), u16> {
        match self.rest(offset, memory)?.len() {
            _ if self != Files::Ndef => Err(NOT_ALLOWED),
            room if room < data.len() => Err(NO_SPACE),
            _ => Ok(()),
        }
    }
}

/// The data between Lc and an optional Le.
fn data_of(body: &[u8]) -> Result<&[u8], u16> {
    let (&count, rest) = body.split_first().ok_or(WRONG_LENGTH)?;
    let split = rest.split_at_checked(count.into()).filter(|(data, le)| !data.is_empty() && le.len() <= 1);
    split.map(|(data, _)| data).ok_or(WRONG_LENGTH)
}
