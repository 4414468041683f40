//! What comes before a single command: selecting a tag, opening it, and refusing a write that may be for good.

use std::ops::Range;

use tagcore_formats::Error;
use tagcore_model::Chip;
use tagcore_model::card::classic;

use super::scan::identify;
use super::session::{Key, Session};
use crate::sl060::codes::KeyType;

/// The pages that are the user's on every Type 2 tag.
const ALWAYS_THE_USERS: Range<u8> = 0x04..0x10;

/// What a command may destroy. A card itself keeps the purse commands that compute to its data blocks.
#[derive(Clone, Copy)]
pub enum Hazard {
    /// It writes four bytes here.
    Page(u8),
    /// It writes sixteen bytes here.
    Block(u8),
    /// It replaces a key.
    Key,
    /// It writes a block of an SHC1102.
    Shc,
}

/// What a command is about to do.
#[derive(Clone, Copy)]
pub struct Intent {
    /// The block that it concerns.
    pub block: Option<u8>,
    /// What it may destroy.
    pub hazard: Option<Hazard>,
    /// It sends an APDU.
    pub is_apdu: bool,
}

/// Makes way for a command. If the user `selects` a tag, the field is restarted, and one is selected and opened.
pub fn prepare(session: &mut Session, intent: Intent, selects: bool, key_type: KeyType) -> Result<(), Error> {
    let tag = selects.then(|| session.restart()).transpose()?;
    if let Some(hazard) = intent.hazard.filter(|_| !session.irreversible) {
        let chip = match (&tag, hazard) {
            (Some(tag), Hazard::Page(_) | Hazard::Block(_)) => identify(session, tag)?,
            _ => None,
        };
        if let Some(cause) = danger(hazard, chip) {
            return Err(Error::Refused(format!("{cause}; give --irreversible to go ahead")));
        }
    }
    if selects { open(session, intent, key_type) } else { Ok(()) }
}

/// Why a write may be for good. On an unknown chip, only what is the user's on every chip is safe.
fn danger(hazard: Hazard, chip: Option<Chip>) -> Option<String> {
    let (block, may_be_trailer) = match hazard {
        Hazard::Key => return Some("a key that is lost cannot be replaced".into()),
        Hazard::Shc => return Some("it is not public which blocks of an SHC1102 are safe to write".into()),
        Hazard::Page(page) => (page, false),
        Hazard::Block(block) => (block, classic::trailer_of(block) == block),
    };
    match chip {
        Some(chip) if chip.is_user_block(block.into()) => None,
        Some(chip) => Some(format!("block {block:02X}h of {chip} is not the user's, so a write may be for good")),
        None if ALWAYS_THE_USERS.contains(&block) && !may_be_trailer => None,
        None => Some(format!("on some chips a write to block {block:02X}h is for good (--select finds the chip)")),
    }
}

/// Takes a selected tag as far as the command needs: through RATS, or past the first key that fits.
fn open(session: &mut Session, intent: Intent, key_type: KeyType) -> Result<(), Error> {
    if intent.is_apdu {
        return Ok(session.module.ats().map(drop)?);
    }
    for key in session.keys.clone() {
        let opened = session.probe(|module| match key {
            Key::Classic(key) => module.authenticate(key_type, intent.block.unwrap_or(0), key),
            Key::TripleDes(key) => module.authenticate_ultralight_c(&key),
        })?;
        if opened.is_some() {
            return Ok(());
        }
    }
    if session.keys.is_empty() { Ok(()) } else { Err(Error::Finding("the tag accepts no --key".into())) }
}
