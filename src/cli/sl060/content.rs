//! Reading all that a tag will give.

use tagcore::Error;
use tagcore::model::card::{classic, ultralight};
use tagcore::model::{Chip, Family, Memory};
use tagcore::sl060::KeyType;

use super::ndef_file;
use super::session::Session;

/// The first page of an Ultralight C's key, which no command reads.
const KEY_PAGE: usize = 0x2C;

/// Where a key of the sector of `block` lies in a MIFARE Classic's memory.
fn key_start(block: u8, key_type: KeyType) -> usize {
    16 * usize::from(classic::trailer_of(block)) + if key_type == KeyType::A { 0 } else { 10 }
}

/// A key of the sector of `block`.
pub fn key_in(memory: &Memory, block: u8, key_type: KeyType) -> [u8; 6] {
    std::array::from_fn(|at| memory.bytes()[key_start(block, key_type) + at])
}

/// A tag's memory, as far as it could be read. The rest is as it ships.
pub struct Content {
    pub memory: Memory,
    pub unread: Vec<u8>,
    pub unknown_keys: usize,
    /// The MIFARE Classic keys that were accepted, each with its sector's trailer.
    pub sector_keys: Vec<(u8, KeyType, [u8; 6])>,
    /// The Ultralight C key that was.
    pub triple_des_key: Option<[u8; 16]>,
}

impl Content {
    /// Reads the selected tag. The keys tried are the user's, those of a `hint` of the same chip, and the factory's.
    pub fn read(session: &mut Session, chip: Chip, uid: &[u8], hint: Option<&Memory>) -> Result<Self, Error> {
        let memory = Memory::with_uid(chip, uid).map_err(|cause| Error::Refused(cause.to_string()))?;
        let all = 0..if chip == Chip::UltralightC { KEY_PAGE } else { chip.blocks() };
        let unread = Vec::from_iter(all.map(|block| block as u8));
        let mut content = Content { memory, unread, unknown_keys: 0, sector_keys: Vec::new(), triple_des_key: None };
        match chip.family() {
            Family::Classic => {
                let blocks = content.unread.clone();
                for sector in blocks.chunk_by(|one, next| classic::trailer_of(*one) == classic::trailer_of(*next)) {
                    content.read_sector(session, sector, hint)?;
                }
            }
            Family::Iso14443_4 => content.read_file(session)?,
            _ => content.read_pages(session, hint)?,
        }
        Ok(content)
    }

    /// The accepted keys of the sector that `block` is in.
    pub fn keys_for(&self, block: u8) -> impl Iterator<Item = (KeyType, [u8; 6])> {
        let ours = self.sector_keys.iter().filter(move |(trailer, ..)| *trailer == classic::trailer_of(block));
        ours.map(|&(_, key_type, key)| (key_type, key))
    }

    fn store(&mut self, block: u8, data: &[u8]) {
        let size = self.memory.block_size();
        self.memory.bytes_mut()[size * usize::from(block)..][..size].copy_from_slice(&data[..size]);
        self.unread.retain(|unread| *unread != block);
    }

    fn read_pages(&mut self, session: &mut Session, hint: Option<&Memory>) -> Result<(), Error> {
        if self.memory.chip() == Chip::UltralightC {
            self.find_triple_des_key(session, hint)?;
        }
        // Where a read wraps depends on the chip and its protection, so only the first page of each is sure.
        for page in self.unread.clone() {
            let Some(data) = session.probe(|module| module.read_block(page))? else { break };
            self.store(page, &data);
        }
        Ok(())
    }

    fn find_triple_des_key(&mut self, session: &mut Session, hint: Option<&Memory>) -> Result<(), Error> {
        let hinted = hint.and_then(|hint| hint.bytes().last_chunk().copied()).map(ultralight::reorder_key);
        for key in Vec::from_iter(session.triple_des_keys().chain(hinted).chain([ultralight::DEFAULT_KEY])) {
            if session.probe(|module| module.authenticate_ultralight_c(&key))?.is_some() {
                self.memory.bytes_mut()[4 * KEY_PAGE..].copy_from_slice(&ultralight::reorder_key(key));
                self.triple_des_key = Some(key);
                return Ok(());
            }
        }
        self.unknown_keys += 1;
        Ok(())
    }

    fn read_sector(&mut self, session: &mut Session, sector: &[u8], hint: Option<&Memory>) -> Result<(), Error> {
        let trailer = classic::trailer_of(sector[0]);
        let mut keys = [(KeyType::A, [0xFF; 6]), (KeyType::B, [0xFF; 6])];
        for &mut (key_type, ref mut key) in &mut keys {
            // By now, key A may have read key B.
            let known = hint.into_iter().chain([&self.memory]).map(|memory| key_in(memory, trailer, key_type));
            let candidates = Vec::from_iter(session.classic_keys().chain(known).chain([*key]));
            let Some(accepted) = first_accepted(session, key_type, trailer, &candidates)? else {
                self.unknown_keys += 1;
                continue;
            };
            *key = accepted;
            self.sector_keys.push((trailer, key_type, accepted));
            for block in Vec::from_iter(sector.iter().copied().filter(|block| self.unread.contains(block))) {
                match session.probe(|module| module.read_block(block))? {
                    Some(data) => self.store(block, &data),
                    None => session.module.authenticate(key_type, trailer, accepted)?,
                }
            }
        }
        for (key_type, key) in keys {
            self.memory.bytes_mut()[key_start(trailer, key_type)..][..6].copy_from_slice(&key);
        }
        Ok(())
    }

    fn read_file(&mut self, session: &mut Session) -> Result<(), Error> {
        ndef_file::open(&mut session.module)?;
        // Block 0 is the UID.
        self.unread.remove(0);
        for block in self.unread.clone() {
            let response = session.module.exchange(&ndef_file::read_binary(block))?;
            if let Some(data) = response.strip_suffix(&ndef_file::DONE).filter(|data| data.len() == 16) {
                self.store(block, data);
            }
        }
        Ok(())
    }
}

fn first_accepted(session: &mut Session, kind: KeyType, block: u8, keys: &[[u8; 6]]) -> Result<Option<[u8; 6]>, Error> {
    for (index, &key) in keys.iter().enumerate() {
        if !keys[..index].contains(&key) && session.probe(|module| module.authenticate(kind, block, key))?.is_some() {
            return Ok(Some(key));
        }
    }
    Ok(None)
}
