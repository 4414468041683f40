//! Infineon's my-d move and my-d move lean, from the SLE 66R01P and SLE 66R01L data books.

mod command;
mod commands;
mod layout;
mod password;
mod words;

pub use command::Command;
pub use layout::{Config, config, counter, is_locked};

use crate::behaviour::{Behaviour, Fact, Geometry, Origin, Protocol};
use crate::layers::type_2;
use crate::layers::type_a::Identity;
use crate::layers::type_a::identity::DOUBLE_SIZE_UID;
use crate::layers::type_a::picc::Picc;
use crate::registers::Registers;
use crate::words::Namer;
use crate::{Family, Memory, Region};
use layout::{CONFIG, DYNAMIC_LOCKS, MANUFACTURER_BLOCK};
use std::ops::Range;

/// What sets one my-d apart from another.
pub(crate) struct MyD {
    /// The lean chip ends at block 0Fh, and has no CONFIG, password or value counter.
    pub is_lean: bool,
    /// Whether it ships with a capability container and an empty NDEF message.
    pub is_formatted: bool,
}

impl Behaviour for MyD {
    fn family(&self) -> Family {
        if self.is_lean { Family::MoveLean } else { Family::Move }
    }

    fn geometry(&self) -> Geometry {
        let (last_block, last_user_block) = if self.is_lean {
            (type_2::LAST_STATIC_PAGE, type_2::LAST_STATIC_PAGE)
        } else {
            (MANUFACTURER_BLOCK, DYNAMIC_LOCKS - 1)
        };
        type_2::geometry(usize::from(last_block) + 1, last_user_block)
    }

    fn identity(&self) -> Option<Identity> {
        Some(type_2::IDENTITY)
    }

    fn ship(&self, blocks: &mut [u8]) -> Box<dyn Registers> {
        if self.is_formatted {
            // The capability container gives the user memory in units of 8 bytes. An empty NDEF message follows.
            let size = (self.geometry().user_blocks.len() * type_2::PAGE / 8) as u8;
            type_2::ship(blocks, &[0xE1, 0x10, size, 0x00, 0x03, 0x00, 0xFE, 0x00]);
        }
        if self.is_lean { Box::new(()) } else { Box::new(password::Password::default()) }
    }

    fn regions(&self) -> &'static [Region] {
        if self.is_lean { &[DOUBLE_SIZE_UID] } else { &[DOUBLE_SIZE_UID, password::PASSWORD, password::RETRY_COUNT] }
    }

    fn role(&self, block: usize) -> Option<&'static str> {
        match u8::try_from(block).ok()? {
            type_2::STATIC_LOCKS if !self.is_lean => Some("BCC1, CONFIG, LOCK0, LOCK1"),
            DYNAMIC_LOCKS if !self.is_lean => Some("LOCK2-LOCK5"),
            MANUFACTURER_BLOCK if !self.is_lean => Some("manufacturer data"),
            _ => type_2::role(block),
        }
    }

    fn secret_bytes(&self) -> Vec<Range<usize>> {
        Vec::new()
    }

    fn is_locked(&self, memory: &Memory, block: usize) -> bool {
        is_locked(memory, block as u8)
    }

    fn power_up(&self, _: &Memory) -> Box<dyn Protocol> {
        Picc::power_up(commands::Session::new(self.is_lean))
    }

    fn namer(&self) -> Box<dyn Namer> {
        Box::new(words::MyDNamer::default())
    }

    fn facts(&self, memory: &Memory) -> Vec<Fact> {
        words::facts(memory)
    }

    fn adopt(&self, memory: &mut Memory, origin: Origin) -> Vec<String> {
        let Some(config) = config(memory) else { return Vec::new() };
        match origin {
            Origin::SameChip if config.protects_writes() => {
                vec!["the tag is guarded by a password, which no dump holds; it has the factory's".into()]
            }
            Origin::OtherChip if config.is_frozen() || config.protects_writes() || config.counter_on() => {
                let internal = std::mem::take(&mut memory.bytes_mut()[CONFIG]);
                vec![format!("byte 1 of block 02h is CONFIG on this chip, so its {internal:02X}h becomes 00h")]
            }
            Origin::SameChip | Origin::OtherChip => Vec::new(),
        }
    }
}
