//! An NFC Forum Type 2 tag: its pages, and the bits that lock them.

use super::type_a::Identity;
use super::type_a::identity::{DOUBLE_SIZE, Introduction, stored_levels};
use crate::behaviour::Geometry;
use crate::{Layout, Memory};
use std::ops::RangeInclusive;

/// The bytes in a page.
pub const PAGE: usize = 4;
/// The pages before this one hold the UID, and are never written.
pub const STATIC_LOCKS: u8 = 0x02;
/// One-time programmable bits, which hold the capability container.
pub const OTP: u8 = 0x03;
pub const FIRST_USER_PAGE: u8 = 0x04;
/// The static locks end here, and any dynamic locks start after it.
pub const LAST_STATIC_PAGE: u8 = 0x0F;

/// The byte after BCC1, and what NXP's chips hold there.
pub const INTERNAL: usize = start_of(STATIC_LOCKS) + 1;
pub const NXP_INTERNAL: u8 = 0x48;

pub const READ: u8 = 0x30;
pub const WRITE: u8 = 0xA2;
/// A write in the two frames of MIFARE Classic's. Four of the second frame's bytes count.
pub const COMPATIBILITY_WRITE: u8 = 0xA0;
pub const COMPATIBILITY_BYTES: usize = 16;
/// The pages in the answer to READ.
pub const READ_PAGES: usize = 4;

pub const NAK_REFUSED: u8 = 0x0;
pub const NAK_DAMAGED: u8 = 0x1;

/// A UID of two cascade levels, and no ISO/IEC 14443-4.
pub const IDENTITY: Identity = Identity { atqa: [0x44, 0x00], sak: 0x00 };

pub fn introduction(memory: &Memory) -> Introduction {
    Introduction::new(IDENTITY, stored_levels(memory, DOUBLE_SIZE))
}

pub fn geometry(pages: usize, last_user_page: u8) -> Geometry {
    let user_blocks = FIRST_USER_PAGE.into()..usize::from(last_user_page) + 1;
    Geometry { layout: Layout::Type2, blocks: pages, block_size: PAGE, user_blocks }
}

/// The first byte of a page, among the memory's bytes.
pub const fn start_of(page: u8) -> usize {
    PAGE * page as usize
}

/// Puts the factory's `content` in the pages from the capability container on.
pub fn ship(pages: &mut [u8], content: &[u8]) {
    pages[start_of(OTP)..][..content.len()].copy_from_slice(content);
}

/// What the first four pages are for.
pub fn role(page: usize) -> Option<&'static str> {
    ["UID 0-2, BCC0", "UID 3-6", "BCC1, Internal, LOCK0, LOCK1", "OTP"].get(page).copied()
}

/// `count` pages from `first` on, which roll over to page 0 at the end of `readable`. `None` if `first` is past it.
pub fn read_rolling(readable: &[u8], first: u8, count: usize) -> Option<Vec<u8>> {
    let start = start_of(first);
    (start < readable.len()).then(|| (start..start + PAGE * count).map(|at| readable[at % readable.len()]).collect())
}

/// What a page of one-time programmable bits holds after `data` is written to it.
pub fn merge_otp(memory: &Memory, data: [u8; PAGE]) -> [u8; PAGE] {
    (memory.word(OTP) | u32::from_le_bytes(data)).to_le_bytes()
}

/// Neighbouring lock bits, each of which locks as many pages.
pub struct LockRun {
    pub first_bit: u8,
    pub pages: RangeInclusive<u8>,
    pub pages_per_bit: u8,
}

/// A block-locking bit, which keeps some other bits as they are.
pub struct Freeze {
    pub bit: u8,
    pub frozen: u32,
}

/// A page of lock bits, taken as one number with its low byte first. Its bits can only be set.
pub struct LockPage {
    pub page: u8,
    /// The bits that a write can set, while they are not frozen.
    pub settable: u32,
    pub runs: Vec<LockRun>,
    pub freezes: Vec<Freeze>,
}

impl LockPage {
    /// LOCK0 and LOCK1, which every Type 2 tag has.
    pub fn of_static_locks() -> Self {
        const LOCK0: u8 = 16;
        LockPage {
            page: STATIC_LOCKS,
            settable: 0xFFFF << LOCK0,
            runs: vec![LockRun { first_bit: LOCK0 + OTP, pages: OTP..=LAST_STATIC_PAGE, pages_per_bit: 1 }],
            freezes: vec![
                Freeze { bit: LOCK0, frozen: 0x0008 << LOCK0 },     // Page 03h.
                Freeze { bit: LOCK0 + 1, frozen: 0x03F0 << LOCK0 }, // Pages 04h to 09h.
                Freeze { bit: LOCK0 + 2, frozen: 0xFC00 << LOCK0 }, // Pages 0Ah to 0Fh.
            ],
        }
    }

    /// Whether one of its bits locks `page`.
    pub fn locks(&self, memory: &Memory, page: u8) -> bool {
        let run = self.runs.iter().find(|run| run.pages.contains(&page));
        run.is_some_and(|run| self.is_set(memory, run.first_bit + (page - run.pages.start()) / run.pages_per_bit))
    }

    /// Whether every block-locking bit is set.
    pub fn is_frozen(&self, memory: &Memory) -> bool {
        self.freezes.iter().all(|freeze| self.is_set(memory, freeze.bit))
    }

    /// What the page holds after `data` is written to it, under the block-locking bits of the memory `in_force`.
    pub fn merge(&self, memory: &Memory, in_force: &Memory, data: [u8; PAGE]) -> [u8; PAGE] {
        let acting = self.freezes.iter().filter(|freeze| self.is_set(in_force, freeze.bit));
        let settable = acting.fold(self.settable, |settable, freeze| settable & !freeze.frozen);
        (memory.word(self.page) | u32::from_le_bytes(data) & settable).to_le_bytes()
    }

    fn is_set(&self, memory: &Memory, bit: u8) -> bool {
        memory.word(self.page) >> bit & 1 == 1
    }
}
