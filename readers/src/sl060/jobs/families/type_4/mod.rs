//! A Type 4 tag, whose NDEF file is the chip's memory from block 1 on.

use tagcore_formats::Error;
use tagcore_formats::text::hex;
use tagcore_model::{Chip, Family, Memory};

use crate::sl060::codes::Command;
use crate::sl060::driver::Sl060;
use crate::sl060::jobs::case::{Case, Query, WriteTrial};
use crate::sl060::jobs::content::Content;
use crate::sl060::jobs::family::{CardFamily, Evidence, Sighting, chips_of};
use crate::sl060::jobs::session::Session;

/// Selects the application, and then the file.
const SELECT: [&[u8]; 2] = [b"\x00\xA4\x04\x00\x07\xD2\x76\x00\x00\x85\x01\x01\x00", b"\x00\xA4\x00\x0C\x02\xE1\x04"];
const READ_BINARY: u8 = 0xB0;
const UPDATE_BINARY: u8 = 0xD6;
const DONE: [u8; 2] = [0x90, 0x00];
const BLOCK_SIZE: u8 = 16;
/// The block that holds the UID, and is no part of the file.
const UID_BLOCK: u8 = 0;

/// The APDU with this instruction for one block of the file.
fn apdu(instruction: u8, block: u8, data: &[u8]) -> Vec<u8> {
    let [high, low] = (u16::from(BLOCK_SIZE) * u16::from(block - 1)).to_be_bytes();
    [&[0x00, instruction, high, low, BLOCK_SIZE], data].concat()
}

/// Sends an APDU that must succeed.
fn order(module: &mut Sl060, apdu: &[u8]) -> Result<(), Error> {
    match module.exchange(apdu)? {
        response if response.ends_with(&DONE) => Ok(()),
        response => Err(Error::Finding(format!("the card answers {} with {}", hex(apdu), hex(&response)))),
    }
}

fn opening() -> Vec<Query> {
    let selects = SELECT.map(|apdu| Query::new(Command::Exchange, apdu));
    [Query::new(Command::GetAts, &[])].into_iter().chain(selects).collect()
}

fn read_query(block: u8) -> Query {
    Query::Command(Command::Exchange, apdu(READ_BINARY, block, &[]))
}

pub(super) struct Type4;

impl CardFamily for Type4 {
    fn recognise(&self, sighting: &Sighting) -> Option<(Evidence, Chip)> {
        let Sighting::Ats = sighting else { return None };
        Some((Evidence::Mark, chips_of(Family::Iso14443_4).next()?))
    }

    fn read(&self, session: &mut Session, content: &mut Content, _: Option<&Memory>) -> Result<(), Error> {
        self.open(session, content)?;
        content.unread.retain(|block| *block != UID_BLOCK);
        for block in content.unread.clone() {
            let response = session.module.exchange(&apdu(READ_BINARY, block, &[]))?;
            if let Some(data) = response.strip_suffix(&DONE).filter(|data| data.len() == usize::from(BLOCK_SIZE)) {
                content.store(block, data);
            }
        }
        Ok(())
    }

    fn dump_warnings(&self, _: &Content) -> Vec<String> {
        Vec::new()
    }

    fn service_blocks(&self, _: Chip) -> Vec<u8> {
        Vec::new()
    }

    fn differs(&self, tag: &Content, wanted: &Memory, block: u8) -> bool {
        !tag.is_known(block) || wanted.block(block.into()) != Some(tag.block(block))
    }

    fn obstacle(&self, _: &Content, _: &Memory, _: u8) -> Option<&'static str> {
        None
    }

    fn write_warnings(&self, _: &Memory) -> Vec<String> {
        Vec::new()
    }

    fn open(&self, session: &mut Session, _: &Content) -> Result<(), Error> {
        session.module.ats()?;
        SELECT.iter().try_for_each(|apdu| order(&mut session.module, apdu))
    }

    fn write(&self, session: &mut Session, _: &Content, block: u8, data: &[u8]) -> Result<(), Error> {
        order(&mut session.module, &apdu(UPDATE_BINARY, block, data))
    }

    fn read_cases(&self, tag: &Content, _: Option<&Memory>) -> Vec<Case> {
        let mut queries = opening();
        queries.extend(tag.user_blocks().map(read_query));
        vec![Case::selected("the NDEF file", &tag.memory.uid(), &queries)]
    }

    fn write_trial(&self, tag: &Content, block: u8, other: &[u8]) -> WriteTrial {
        let update = |data| Query::Command(Command::Exchange, apdu(UPDATE_BINARY, block, data));
        WriteTrial {
            openings: vec![opening()],
            change: vec![update(other)],
            repair: update(tag.block(block)),
            read: read_query(block),
        }
    }
}
