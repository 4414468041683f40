//! NXP's NTAG21x and MIFARE Ultralight EV1, from their data sheets. `docs/ntag.md` says what those leave open.

mod command;
mod commands;
mod config;
mod registers;
pub(crate) mod variant;
mod view;
mod words;

pub use command::code;

use crate::behaviour::{Behaviour, Fact, Geometry, Origin, Protocol};
use crate::layers::type_2::{self, PAGE, start_of};
use crate::layers::type_a::Identity;
use crate::layers::type_a::picc::Picc;
use crate::registers::Registers;
use crate::words::Namer;
use crate::{Family, Memory, Region};
use config::{Config, DEFAULT_VCTID, NO_PAGE, STRG_MOD_EN};
use std::ops::Range;
use variant::{Line, Ntag};

const DEFAULT_PASSWORD: [u8; PAGE] = [0xFF; PAGE];

impl Behaviour for Ntag {
    fn family(&self) -> Family {
        Family::Ntag
    }

    fn geometry(&self) -> Geometry {
        type_2::geometry(self.pages().into(), self.last_user_page)
    }

    fn identity(&self) -> Option<Identity> {
        Some(type_2::IDENTITY)
    }

    fn ship(&self, pages: &mut [u8]) -> Box<dyn Registers> {
        pages[type_2::INTERNAL] = type_2::NXP_INTERNAL;
        type_2::ship(pages, self.shipped);
        let mut put = |page: u8, bytes: [u8; PAGE]| pages[start_of(page)..][..PAGE].copy_from_slice(&bytes);
        if let Some(page) = self.dynamic_lock_page() {
            put(page, [0x00, 0x00, 0x00, view::DYNAMIC_LOCKS_END]);
        }
        let modulation = if self.line == Line::Ntag21x { STRG_MOD_EN } else { 0x00 };
        put(self.cfg0(), [modulation, 0x00, 0x00, NO_PAGE]);
        // A real NTAG21x holds the EV1's VCTID too, though its sheet calls that byte reserved.
        put(self.cfg1(), [0x00, DEFAULT_VCTID, 0x00, 0x00]);
        put(self.pwd(), DEFAULT_PASSWORD);
        Box::new(registers::Registers::shipped(self.version))
    }

    fn regions(&self) -> &'static [Region] {
        match self.line {
            Line::Ntag21x => registers::NTAG21X_REGIONS,
            Line::UltralightEv1 => registers::EV1_REGIONS,
        }
    }

    fn role(&self, block: usize) -> Option<&'static str> {
        let page = u8::try_from(block).ok()?;
        if Some(page) == self.dynamic_lock_page() {
            return Some("dynamic locks");
        }
        let configuration = match self.line {
            Line::Ntag21x => ["MIRROR, reserved, MIRROR_PAGE, AUTH0", "ACCESS", "PWD", "PACK"],
            Line::UltralightEv1 => ["MOD, reserved, reserved, AUTH0", "ACCESS, VCTID", "PWD", "PACK"],
        };
        match page.checked_sub(self.cfg0()) {
            Some(index) => configuration.get(usize::from(index)).copied(),
            None => type_2::role(block),
        }
    }

    fn secret_bytes(&self) -> Vec<Range<usize>> {
        [self.pwd(), self.pack()].map(|page| start_of(page)..start_of(page + 1)).into()
    }

    fn is_locked(&self, memory: &Memory, page: usize) -> bool {
        self.refuses_writes(memory, page as u8, Config::of(self, memory).is_locked)
    }

    fn power_up(&self, memory: &Memory) -> Box<dyn Protocol> {
        Picc::power_up(commands::Session::new(*self, memory))
    }

    fn namer(&self) -> Box<dyn Namer> {
        Box::new(words::NtagNamer::default())
    }

    fn facts(&self, memory: &Memory) -> Vec<Fact> {
        words::facts(self, memory)
    }

    fn adopt(&self, memory: &mut Memory, origin: Origin) -> Vec<String> {
        let is_guarded = Config::of(self, memory).auth0 < self.pages();
        if origin == Origin::OtherChip || !is_guarded || memory.word(self.pwd()) != 0 {
            return Vec::new();
        }
        let page = self.pwd();
        vec![format!(
            "the tag is guarded by a password, and the dump gives 00 00 00 00, as any read does; \
             if the real one is another, put it in block {page:02X}h"
        )]
    }
}
