//! MIFARE Classic: sectors, each behind two keys.

use tagcore_formats::Error;
use tagcore_model::card::classic::{has_sound_access_bits, trailer_of};
use tagcore_model::{Chip, Family, Memory};

use crate::sl060::codes::{Command, KeyType};
use crate::sl060::jobs::case::{Case, Query, WriteTrial};
use crate::sl060::jobs::content::Content;
use crate::sl060::jobs::content::SectorKey;
use crate::sl060::jobs::family::{CardFamily, Evidence, Sighting, chips_of};
use crate::sl060::jobs::session::Session;

const BLOCK_SIZE: usize = 16;
/// Where key B lies in a sector trailer. Key A is at its start.
const KEY_B: usize = 10;
const FACTORY_KEY: [u8; 6] = [0xFF; 6];
/// Each SAK, with the number of blocks that it stands for.
const SIZES: [(u8, usize); 4] = [(0x09, 0x14), (0x08, 0x40), (0x88, 0x40), (0x18, 0x100)];

/// Where a key of the sector with this trailer lies in the memory.
fn key_start(trailer: u8, key_type: KeyType) -> usize {
    BLOCK_SIZE * usize::from(trailer) + if key_type == KeyType::A { 0 } else { KEY_B }
}

fn key_in(memory: &Memory, trailer: u8, key_type: KeyType) -> [u8; 6] {
    std::array::from_fn(|at| memory.bytes()[key_start(trailer, key_type) + at])
}

/// The accepted keys of the sector that `block` is in.
fn keys_for(tag: &Content, block: u8) -> impl Iterator<Item = SectorKey> {
    tag.sector_keys.iter().copied().filter(move |key| key.trailer == trailer_of(block))
}

/// The blocks of each sector.
fn sectors(chip: Chip) -> Vec<Vec<u8>> {
    let blocks = Vec::from_iter((0..chip.blocks()).map(|block| block as u8));
    blocks.chunk_by(|one, next| trailer_of(*one) == trailer_of(*next)).map(Vec::from).collect()
}

fn authentication(block: u8, key: SectorKey) -> Query {
    Query::Command(Command::Authenticate, [&[key.key_type as u8, block], &key.key[..]].concat())
}

fn first_accepted(session: &mut Session, kind: KeyType, block: u8, keys: &[[u8; 6]]) -> Result<Option<[u8; 6]>, Error> {
    for (index, &key) in keys.iter().enumerate() {
        if !keys[..index].contains(&key) && session.probe(|module| module.authenticate(kind, block, key))?.is_some() {
            return Ok(Some(key));
        }
    }
    Ok(None)
}

fn read_sector(
    session: &mut Session,
    content: &mut Content,
    sector: &[u8],
    hint: Option<&Memory>,
) -> Result<(), Error> {
    let trailer = trailer_of(sector[0]);
    let mut keys = [(KeyType::A, FACTORY_KEY), (KeyType::B, FACTORY_KEY)];
    for &mut (key_type, ref mut key) in &mut keys {
        // By now, key A may have read key B.
        let known = hint.into_iter().chain([&content.memory]).map(|memory| key_in(memory, trailer, key_type));
        let candidates = Vec::from_iter(session.classic_keys().chain(known).chain([FACTORY_KEY]));
        let Some(accepted) = first_accepted(session, key_type, trailer, &candidates)? else {
            content.unknown_keys += 1;
            continue;
        };
        *key = accepted;
        content.sector_keys.push(SectorKey { trailer, key_type, key: accepted });
        for block in Vec::from_iter(sector.iter().copied().filter(|block| content.unread.contains(block))) {
            match session.probe(|module| module.read_block(block))? {
                Some(data) => content.store(block, &data),
                None => session.module.authenticate(key_type, trailer, accepted)?,
            }
        }
    }
    for (key_type, key) in keys {
        content.memory.bytes_mut()[key_start(trailer, key_type)..][..key.len()].copy_from_slice(&key);
    }
    Ok(())
}

pub(super) struct Classic;

impl CardFamily for Classic {
    fn recognise(&self, sighting: &Sighting) -> Option<(Evidence, Chip)> {
        let &Sighting::Sak(sak) = sighting else { return None };
        let chip = chips_of(Family::Classic).find(|chip| SIZES.contains(&(sak, chip.blocks())))?;
        Some((Evidence::Mark, chip))
    }

    fn read(&self, session: &mut Session, content: &mut Content, hint: Option<&Memory>) -> Result<(), Error> {
        sectors(content.memory.chip()).iter().try_for_each(|sector| read_sector(session, content, sector, hint))
    }

    fn dump_warnings(&self, _: &Content) -> Vec<String> {
        Vec::new()
    }

    fn service_blocks(&self, chip: Chip) -> Vec<u8> {
        sectors(chip).iter().map(|sector| trailer_of(sector[0])).collect()
    }

    fn differs(&self, tag: &Content, wanted: &Memory, block: u8) -> bool {
        !tag.is_known(block) || wanted.block(block.into()) != Some(tag.block(block))
    }

    fn obstacle(&self, tag: &Content, wanted: &Memory, block: u8) -> Option<&'static str> {
        let new = wanted.block(block.into()).unwrap_or_default();
        if keys_for(tag, block).next().is_none() {
            Some("needs a --key")
        } else if block == trailer_of(block) && !new.try_into().is_ok_and(has_sound_access_bits) {
            Some("has unsound access bits in the image, which would destroy its sector")
        } else {
            None
        }
    }

    fn write_warnings(&self, _: &Memory) -> Vec<String> {
        Vec::new()
    }

    /// Each write opens its own sector.
    fn open(&self, _: &mut Session, _: &Content) -> Result<(), Error> {
        Ok(())
    }

    fn write(&self, session: &mut Session, tag: &Content, block: u8, data: &[u8]) -> Result<(), Error> {
        let data = std::array::from_fn(|at| data[at]);
        for SectorKey { key_type, key, .. } in keys_for(tag, block) {
            session.module.authenticate(key_type, block, key)?;
            if session.probe(|module| module.write_block(block, data))?.is_some() {
                return Ok(());
            }
        }
        Err(Error::Finding("no known key may write it".into()))
    }

    fn read_cases(&self, tag: &Content, expected: Option<&Memory>) -> Vec<Case> {
        let mut cases = Vec::new();
        for sector in sectors(tag.memory.chip()) {
            let (first, trailer) = (sector[0], trailer_of(sector[0]));
            let stored = |memory, key_type| SectorKey { trailer, key_type, key: key_in(memory, trailer, key_type) };
            let keys = match expected {
                Some(memory) => vec![stored(memory, KeyType::A), stored(memory, KeyType::B)],
                None => keys_for(tag, first).collect(),
            };
            for key in keys {
                let mut queries = vec![authentication(first, key)];
                // The block after the sector must be refused.
                queries.extend(sector.iter().copied().chain([trailer.wrapping_add(1)]).map(Query::read));
                cases.push(Case::selected(format!("the sector of block {first:02X}h"), &tag.memory.uid(), &queries));
            }
        }
        cases
    }

    fn write_trial(&self, tag: &Content, block: u8, other: &[u8]) -> WriteTrial {
        WriteTrial {
            openings: keys_for(tag, block).map(|key| vec![authentication(block, key)]).collect(),
            change: vec![Query::at(Command::WriteBlock, block, other)],
            repair: Query::at(Command::WriteBlock, block, tag.block(block)),
            read: Query::read(block),
        }
    }
}
