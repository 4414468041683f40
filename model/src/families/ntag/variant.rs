//! What sets one chip of the family apart, and the locks that follow from it.

use crate::Memory;
use crate::layers::type_2::{Freeze, LAST_STATIC_PAGE, LockPage, LockRun, STATIC_LOCKS};

/// The two product lines, each with its own data sheet.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Line {
    /// It has the NFC counter and the ASCII mirror.
    Ntag21x,
    /// It has three one-way counters with tearing flags, and VCSL.
    UltralightEv1,
}

/// A chip's row.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Ntag {
    pub line: Line,
    pub last_user_page: u8,
    /// The pages that each dynamic lock bit locks. `None` if the chip has no page of dynamic locks.
    pub pages_per_dynamic_lock: Option<u8>,
    /// The answer to GET_VERSION, as the chip ships.
    pub version: [u8; 8],
    /// What it ships with from page 03h on.
    pub shipped: &'static [u8],
}

impl Ntag {
    /// The page of dynamic locks follows the user's pages.
    pub fn dynamic_lock_page(&self) -> Option<u8> {
        self.pages_per_dynamic_lock.map(|_| self.last_user_page + 1)
    }

    /// The first of the four configuration pages, which end the memory.
    pub fn cfg0(&self) -> u8 {
        self.dynamic_lock_page().unwrap_or(self.last_user_page) + 1
    }

    pub fn cfg1(&self) -> u8 {
        self.cfg0() + 1
    }

    pub fn pwd(&self) -> u8 {
        self.cfg0() + 2
    }

    pub fn pack(&self) -> u8 {
        self.cfg0() + 3
    }

    pub fn pages(&self) -> u8 {
        self.pack() + 1
    }

    /// The static locks, and the dynamic ones if the chip has them.
    pub fn lock_pages(&self) -> impl Iterator<Item = LockPage> {
        [LockPage::of_static_locks()].into_iter().chain(self.dynamic_locks())
    }

    /// Bytes 0 and 1 hold the lock bits. Each bit of byte 2 freezes two of them.
    fn dynamic_locks(&self) -> Option<LockPage> {
        const FIRST_FREEZE_BIT: u8 = 16;
        let pages_per_bit = self.pages_per_dynamic_lock?;
        let lock_bits = (self.last_user_page - LAST_STATIC_PAGE).div_ceil(pages_per_bit);
        let freeze_bits = lock_bits.div_ceil(2);
        let low_bits = |count: u8| (1 << count) - 1;
        let freeze = |pair: u8| Freeze { bit: FIRST_FREEZE_BIT + pair, frozen: 0b11 << (2 * pair) };
        Some(LockPage {
            page: self.dynamic_lock_page()?,
            settable: low_bits(lock_bits) | low_bits(freeze_bits) << FIRST_FREEZE_BIT,
            runs: vec![LockRun { first_bit: 0, pages: LAST_STATIC_PAGE + 1..=self.last_user_page, pages_per_bit }],
            freezes: (0..freeze_bits).map(freeze).collect(),
        })
    }

    /// Whether a page refuses every write, with CFGLCK in force or not. One that the chip lacks does.
    pub fn refuses_writes(&self, memory: &Memory, page: u8, configuration_locked: bool) -> bool {
        !(STATIC_LOCKS..self.pages()).contains(&page)
            || configuration_locked && (page == self.cfg0() || page == self.cfg1())
            || self.lock_pages().any(|locks| locks.locks(memory, page))
    }
}
