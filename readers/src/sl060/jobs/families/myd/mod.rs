//! Infineon's Type 2 tags. The module has no command for their password.

use std::ops::Range;

use tagcore_model::{Chip, Family, Memory, myd};

use super::type_2::{IS_LOCKED, NEEDS_PASSWORD, OTP, OTP_BYTES, PAGE_SIZE, PageRules, STATIC_LOCK_BYTES, STATIC_LOCKS};
use crate::sl060::jobs::content::Content;
use crate::sl060::jobs::family::{Evidence, Sighting, chips_of};

/// A UID starts with the maker's code, and then a nibble for the product.
const INFINEON: u8 = 0x05;
const MOVE_NIBBLE: u8 = 0x3;
/// The configuration byte among the first pages, and its bit that makes reads need the password.
const CONFIG: usize = 9;
const PROTECTS_READS: u8 = 0x04;
const FIRST_PROTECTED: u8 = 0x10;
const DYNAMIC_LOCKS: u8 = 0x24;
/// The first byte of an NFC Forum tag's capability container.
const NDEF_MAGIC: u8 = 0xE1;

/// The chip of `family` that ships with a capability container, or the one that does not, as the tag's `first` pages have it.
fn variant(family: Family, first: &[u8]) -> Option<Chip> {
    let is_formatted = |bytes: &[u8]| bytes[OTP_BYTES.start] == NDEF_MAGIC;
    chips_of(family).find(|chip| is_formatted(Memory::factory(*chip).bytes()) == is_formatted(first))
}

fn has_password(chip: Chip) -> bool {
    Memory::factory(chip).password().is_some()
}

fn is_protected(memory: &Memory) -> bool {
    myd::config(memory).is_some_and(myd::Config::protects_writes)
}

pub(super) struct MyD;

impl PageRules for MyD {
    fn recognise(&self, sighting: &Sighting) -> Option<(Evidence, Chip)> {
        let Sighting::Pages { uid, first, count } = sighting else { return None };
        let (lean, full) = (variant(Family::MoveLean, first)?, variant(Family::Move, first)?);
        match (uid[0], uid[1] >> 4) {
            // A move whose password guards its reads shows no more pages than a lean one.
            (INFINEON, MOVE_NIBBLE) if first[CONFIG] & PROTECTS_READS != 0 => Some((Evidence::Mark, full)),
            (INFINEON, _) if *count == lean.blocks() => Some((Evidence::Mark, lean)),
            _ => (*count == full.blocks()).then_some((Evidence::Size, full)),
        }
    }

    fn dump_warnings(&self, tag: &Content) -> Vec<String> {
        let warning = "no command reads the password or the retry count; the image has the factory's";
        Vec::from_iter(is_protected(&tag.memory).then(|| warning.into()))
    }

    fn write_warnings(&self, wanted: &Memory) -> Vec<String> {
        let warning = "an SL060 cannot set a my-d's password, so the tag keeps its own";
        Vec::from_iter((has_password(wanted.chip()) && wanted.holds_secret()).then(|| warning.into()))
    }

    fn service_pages(&self, chip: Chip) -> Vec<u8> {
        [OTP, DYNAMIC_LOCKS, STATIC_LOCKS].into_iter().filter(|page| usize::from(*page) < chip.blocks()).collect()
    }

    fn writable_bytes(&self, chip: Chip, page: u8) -> Range<usize> {
        match page {
            STATIC_LOCKS if has_password(chip) => CONFIG % PAGE_SIZE..PAGE_SIZE,
            STATIC_LOCKS => STATIC_LOCK_BYTES,
            _ => 0..PAGE_SIZE,
        }
    }

    fn is_one_way(&self, _: Chip, page: u8) -> bool {
        matches!(page, STATIC_LOCKS | OTP | DYNAMIC_LOCKS)
    }

    fn refusal(&self, tag: &Content, page: u8) -> Option<&'static str> {
        if page >= FIRST_PROTECTED && is_protected(&tag.memory) {
            Some(NEEDS_PASSWORD)
        } else if tag.unread.contains(&page) {
            Some("needs a --key")
        } else {
            tag.memory.is_locked(page.into()).then_some(IS_LOCKED)
        }
    }
}
