//! MIFARE Ultralight, Ultralight C and NTAG203, after NXP's MF0ICU1, MF0ICU2 and NT2H0301.

mod commands;
mod layout;
mod token;
mod words;

pub use layout::{DEFAULT_KEY, is_locked, reorder_key};
pub use token::answer;

use crate::behaviour::{Behaviour, Fact, Geometry, Protocol, set_or_shipped};
use crate::layers::type_2;
use crate::layers::type_a::Identity;
use crate::layers::type_a::identity::DOUBLE_SIZE_UID;
use crate::layers::type_a::picc::Picc;
use crate::registers::Registers;
use crate::words::Namer;
use crate::{Family, Memory, Region};
use layout::{AUTH0, AUTH1, COUNTER, DYNAMIC_LOCKS, KEY, KEY_BYTES, LAST_KEY_PAGE};
use std::ops::Range;

/// What sets one of these chips apart from another.
pub(crate) struct Ultralight {
    /// A chip has those of the service pages from 28h on that lie within these. With the key's, it has 3DES.
    pub pages: u8,
    /// What it ships with from page 03h on.
    pub shipped: &'static [u8],
    /// An NTAG203 answers an unknown command with a NAK, by which reader software knows it, and its counter is stricter.
    pub is_ntag: bool,
}

impl Ultralight {
    fn has_key(&self) -> bool {
        self.pages > LAST_KEY_PAGE
    }
}

impl Behaviour for Ultralight {
    fn family(&self) -> Family {
        Family::Ultralight
    }

    fn geometry(&self) -> Geometry {
        type_2::geometry(self.pages.into(), self.pages.min(DYNAMIC_LOCKS) - 1)
    }

    fn identity(&self) -> Option<Identity> {
        Some(type_2::IDENTITY)
    }

    fn ship(&self, pages: &mut [u8]) -> Box<dyn Registers> {
        pages[type_2::INTERNAL] = type_2::NXP_INTERNAL;
        type_2::ship(pages, self.shipped);
        if self.has_key() {
            // No page is protected.
            pages[type_2::start_of(AUTH0)] = self.pages;
            pages[KEY_BYTES].copy_from_slice(&reorder_key(DEFAULT_KEY));
        }
        Box::new(())
    }

    fn regions(&self) -> &'static [Region] {
        &[DOUBLE_SIZE_UID]
    }

    fn role(&self, page: usize) -> Option<&'static str> {
        match u8::try_from(page).ok().filter(|page| *page < self.pages)? {
            DYNAMIC_LOCKS => Some("LOCK2, LOCK3"),
            COUNTER => Some("one-way counter"),
            AUTH0 => Some("AUTH0"),
            AUTH1 => Some("AUTH1"),
            KEY.. => Some("3DES key"),
            _ => type_2::role(page),
        }
    }

    fn secret_bytes(&self) -> Vec<Range<usize>> {
        Vec::from_iter(self.has_key().then_some(KEY_BYTES))
    }

    fn is_locked(&self, memory: &Memory, page: usize) -> bool {
        is_locked(memory, page as u8)
    }

    fn power_up(&self, memory: &Memory) -> Box<dyn Protocol> {
        Picc::power_up(commands::Session::new(memory, self.is_ntag))
    }

    fn namer(&self) -> Box<dyn Namer> {
        Box::new(words::UltralightNamer::default())
    }

    fn facts(&self, memory: &Memory) -> Vec<Fact> {
        Vec::from_iter(self.has_key().then(|| ("Keys", set_or_shipped(memory).into())))
    }

    fn nonce_length(&self) -> Option<usize> {
        self.has_key().then_some(commands::FIRST_RND_B.len())
    }
}
