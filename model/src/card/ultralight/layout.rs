//! What the service pages mean: locks, OTP, the one-way counter, AUTH0, AUTH1 and the key.

use std::ops::Range;

use crate::{Chip, Memory};

const STATIC_LOCKS: u8 = 0x02;
const OTP: u8 = 0x03;
const DYNAMIC_LOCKS: u8 = 0x28;
const COUNTER: u8 = 0x29;
const AUTH0: u8 = 0x2A;
const AUTH1: u8 = 0x2B;
const KEY: u8 = 0x2C;
pub(crate) const KEY_BYTES: Range<usize> = 4 * KEY as usize..4 * KEY as usize + 16;

/// The 3DES key that an Ultralight C ships with.
pub const DEFAULT_KEY: [u8; 16] = *b"IEMKAERB!NACUOYF";

/// Each block-locking bit of a page, with the lock bits that it freezes.
const STATIC_FREEZE: &[(u32, u32)] = &[(16, 0x0008_0000), (17, 0x03F0_0000), (18, 0xFC00_0000)];
const DYNAMIC_FREEZE: &[(u32, u32)] = &[(0, 0x0E), (4, 0xE0), (8, 0x1000), (9, 0x2000), (10, 0x4000), (11, 0x8000)];

/// Fills in the factory content, all but the UID.
pub(crate) fn ship(chip: Chip, bytes: &mut [u8]) {
    bytes[9] = 0x48;
    if chip == Chip::Ntag203 {
        // The capability container, a lock control TLV, and an empty NDEF message.
        bytes[12..24].copy_from_slice(&[0xE1, 0x10, 0x12, 0x00, 0x01, 0x03, 0xA0, 0x10, 0x44, 0x03, 0x00, 0xFE]);
    } else if chip == Chip::UltralightC {
        bytes[4 * usize::from(AUTH0)] = 0x30;
        bytes[KEY_BYTES].copy_from_slice(&reorder_key(DEFAULT_KEY));
    }
}

/// Turns a 3DES key into the content of pages 2Ch to 2Fh, or back: each half is stored last byte first.
pub fn reorder_key(key: [u8; 16]) -> [u8; 16] {
    std::array::from_fn(|at| key[at ^ 7])
}

pub(super) fn key(memory: &Memory) -> [u8; 16] {
    reorder_key(std::array::from_fn(|at| memory.bytes()[KEY_BYTES.start + at]))
}

/// The first page that needs authentication. It may be past the last.
pub(super) fn first_protected(memory: &Memory) -> u8 {
    memory.block(AUTH0.into()).map_or(u8::MAX, |page| page[0].max(OTP))
}

/// The number of pages after which a read wraps to page 0.
pub(super) fn readable_pages(memory: &Memory, authenticated: bool) -> usize {
    let open = authenticated || word(memory, AUTH1) & 1 == 1;
    memory.blocks().min(KEY.min(if open { KEY } else { first_protected(memory) }).into())
}

/// Whether a page refuses every write. One that the chip lacks does.
pub fn is_locked(memory: &Memory, page: u8) -> bool {
    let (locks, bit) = match page {
        _ if page < STATIC_LOCKS || memory.block(page.into()).is_none() => return true,
        STATIC_LOCKS | DYNAMIC_LOCKS => return false,
        OTP..=0x0F => (STATIC_LOCKS, 16 + page),
        0x10..=0x1B => (DYNAMIC_LOCKS, 1 + (page - 0x10) / 4),
        0x1C..=0x27 => (DYNAMIC_LOCKS, 5 + (page - 0x1C) / 4),
        _ => (DYNAMIC_LOCKS, 12 + page.min(KEY) - COUNTER),
    };
    word(memory, locks) >> bit & 1 == 1
}

/// Whether a write can only set bits of this page, or count it up.
pub(super) fn is_one_way(page: u8) -> bool {
    matches!(page, STATIC_LOCKS | OTP | DYNAMIC_LOCKS | COUNTER)
}

/// What a page holds after `data` is written to it, under the locks in `latched`. `None` if the counter would overflow.
pub(super) fn merge(memory: &Memory, latched: &Memory, page: u8, data: [u8; 4]) -> Option<[u8; 4]> {
    let (old, new) = (word(memory, page), u32::from_le_bytes(data));
    let frozen = |groups: &[(u32, u32)]| -> u32 {
        groups.iter().filter(|(bit, _)| word(latched, page) >> bit & 1 == 1).map(|(_, group)| group).sum()
    };
    let merged = match page {
        STATIC_LOCKS => old | new & 0xFFFF_0000 & !frozen(STATIC_FREEZE),
        OTP => old | new,
        DYNAMIC_LOCKS => old | new & 0xFFFF & !frozen(DYNAMIC_FREEZE),
        COUNTER if old as u16 == 0 => new & 0xFFFF,
        COUNTER => (old as u16).checked_add(new as u16 & 0x0F)?.into(),
        _ => new,
    };
    Some(merged.to_le_bytes())
}

/// A page, low byte first; zero if the chip lacks it.
fn word(memory: &Memory, page: u8) -> u32 {
    memory.block(page.into()).unwrap_or_default().iter().rev().fold(0, |word, &byte| word << 8 | u32::from(byte))
}
