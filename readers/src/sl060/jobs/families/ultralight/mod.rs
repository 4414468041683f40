//! The first Ultralight, and the chips that add a counter or a 3DES key to it.

use std::ops::Range;

use tagcore_formats::Error;
use tagcore_model::card::ultralight;
use tagcore_model::{Chip, Family, Memory};

use super::type_2::{IS_LOCKED, OTP, PAGE_SIZE, PageRules, STATIC_LOCK_BYTES, STATIC_LOCKS};
use crate::sl060::jobs::content::Content;
use crate::sl060::jobs::family::{Evidence, Sighting, chips_of};
use crate::sl060::jobs::session::Session;

/// The pages that every Type 2 tag has.
const FEWEST_PAGES: usize = 0x10;
const DYNAMIC_LOCKS: u8 = 0x28;
const COUNTER: u8 = 0x29;
const AUTH0: u8 = 0x2A;
const AUTH1: u8 = 0x2B;
/// The first of four pages, which no command reads.
const KEY: u8 = 0x2C;

fn has_key(chip: Chip) -> bool {
    !chip.secret_bytes().is_empty()
}

pub(super) struct Ultralight;

impl PageRules for Ultralight {
    fn recognise(&self, sighting: &Sighting) -> Option<(Evidence, Chip)> {
        let mut chips = chips_of(Family::Ultralight);
        match *sighting {
            Sighting::TripleDes => Some((Evidence::Mark, chips.find(|chip| has_key(*chip))?)),
            Sighting::Pages { count, .. } => {
                let evidence = if count == FEWEST_PAGES { Evidence::NothingMore } else { Evidence::Size };
                Some((evidence, chips.find(|chip| !has_key(*chip) && chip.blocks() == count)?))
            }
            Sighting::Sak(_) | Sighting::Ats => None,
        }
    }

    fn before_reading(&self, session: &mut Session, content: &mut Content, hint: Option<&Memory>) -> Result<(), Error> {
        if !has_key(content.memory.chip()) {
            return Ok(());
        }
        content.unread.retain(|page| *page < KEY);
        let hinted = hint.and_then(|hint| self.triple_des_key(hint));
        for key in Vec::from_iter(session.triple_des_keys().chain(hinted).chain([ultralight::DEFAULT_KEY])) {
            if session.probe(|module| module.authenticate_ultralight_c(&key))?.is_some() {
                content.memory.bytes_mut()[PAGE_SIZE * usize::from(KEY)..]
                    .copy_from_slice(&ultralight::reorder_key(key));
                content.triple_des_key = Some(key);
                return Ok(());
            }
        }
        content.unknown_keys += 1;
        Ok(())
    }

    fn triple_des_key(&self, memory: &Memory) -> Option<[u8; 16]> {
        let stored = memory.bytes().last_chunk().filter(|_| has_key(memory.chip()))?;
        Some(ultralight::reorder_key(*stored))
    }

    fn dump_warnings(&self, _: &Content) -> Vec<String> {
        Vec::new()
    }

    fn write_warnings(&self, _: &Memory) -> Vec<String> {
        Vec::new()
    }

    fn service_pages(&self, chip: Chip) -> Vec<u8> {
        let all = [OTP, COUNTER, KEY, KEY + 1, KEY + 2, KEY + 3, AUTH1, AUTH0, DYNAMIC_LOCKS, STATIC_LOCKS];
        all.into_iter().filter(|page| usize::from(*page) < chip.blocks()).collect()
    }

    fn writable_bytes(&self, _: Chip, page: u8) -> Range<usize> {
        match page {
            STATIC_LOCKS => STATIC_LOCK_BYTES,
            DYNAMIC_LOCKS | COUNTER => 0..2,
            AUTH0 | AUTH1 => 0..1,
            _ => 0..PAGE_SIZE,
        }
    }

    fn is_one_way(&self, _: Chip, page: u8) -> bool {
        matches!(page, STATIC_LOCKS | OTP | DYNAMIC_LOCKS)
    }

    fn refusal(&self, tag: &Content, page: u8) -> Option<&'static str> {
        if tag.unread.contains(&page) {
            Some("needs a --key")
        } else if tag.memory.is_locked(page.into()) {
            Some(IS_LOCKED)
        } else {
            let has_started = page == COUNTER && !tag.block(page).starts_with(&[0, 0]);
            has_started.then_some("is a one-way counter that has been started")
        }
    }
}
