//! The regions of state that the standard gives a tag.

use crate::Memory;
use crate::behaviour::Fact;

pub const AFI: &str = "afi";
pub const AFI_LOCKED: &str = "afi-locked";
pub const DSFID: &str = "dsfid";
pub const DSFID_LOCKED: &str = "dsfid-locked";
pub const IC_REFERENCE: &str = "ic-reference";

/// A region of one byte, which is zero if the chip lacks it.
fn byte(memory: &Memory, name: &str) -> u8 {
    memory.region(name).map_or(0, |bytes| bytes[0])
}

/// The AFI and the DSFID of an ISO/IEC 15693 chip.
pub fn identifiers(memory: &Memory) -> (u8, u8) {
    (byte(memory, AFI), byte(memory, DSFID))
}

/// The UID as a number, with E0h in its highest byte.
pub fn uid(memory: &Memory) -> u64 {
    memory.uid().iter().fold(0, |uid, &byte| uid << 8 | u64::from(byte))
}

/// The IC reference, the AFI and the DSFID in words, as far as the chip has them.
pub fn facts(memory: &Memory) -> Vec<Fact> {
    let fact = |(heading, name, lock): (&'static str, &str, Option<&str>)| {
        let is_locked = lock.is_some_and(|lock| byte(memory, lock) != 0);
        let value = memory.region(name)?[0];
        Some((heading, format!("{value:02X}h{}", if is_locked { ", locked" } else { "" })))
    };
    let regions =
        [("IC ref.", IC_REFERENCE, None), ("AFI", AFI, Some(AFI_LOCKED)), ("DSFID", DSFID, Some(DSFID_LOCKED))];
    regions.into_iter().filter_map(fact).collect()
}
