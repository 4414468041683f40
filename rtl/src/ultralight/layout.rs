//! The pages beyond those of every Type 2 tag, and what the two cores keep in their work RAM.

use crate::microcode::{Cell, Operand, variables};
use crate::region::{Layout, Region};
use crate::type2::layout::{AWAITING_DATA, page};

pub const DYNAMIC_LOCK_PAGE: u8 = 0x28;
pub const COUNTER_PAGE: u8 = 0x29;
pub const AUTH0_PAGE: u8 = 0x2A;
pub const AUTH1_PAGE: u8 = 0x2B;
pub const KEY_PAGE: u8 = 0x2C;

// The number of each chip's pages.
pub const ULTRALIGHT_PAGES: u8 = 0x10;
pub const NTAG203_PAGES: u8 = 0x2A;
pub const ULTRALIGHT_C_PAGES: u8 = 0x30;

/// The byte that makes the core without a cipher one chip or the other: the number of its pages.
const PAGE_COUNT: Cell = page(NTAG203_PAGES);

/// One of the two cores.
#[derive(Clone, Copy, PartialEq)]
pub enum Variant {
    /// The Ultralight and the NTAG203.
    WithoutCipher,
    UltralightC,
}

impl Variant {
    pub const fn memory_size(self) -> usize {
        match self {
            Variant::WithoutCipher => PAGE_COUNT.0 as usize + 1,
            Variant::UltralightC => page(ULTRALIGHT_C_PAGES).0 as usize,
        }
    }

    pub fn page_count(self) -> Operand {
        match self {
            Variant::WithoutCipher => PAGE_COUNT.into(),
            Variant::UltralightC => ULTRALIGHT_C_PAGES.into(),
        }
    }
}

/// The memory map of the chip with so many `pages`.
pub fn regions(pages: u8) -> Vec<Region> {
    let length = page(pages).into();
    if pages == ULTRALIGHT_C_PAGES {
        return vec![Region::new("blocks", page(0), length, "The pages of 4 bytes, with the key in the last four")];
    }
    vec![
        Region::new("blocks", page(0), length, "The pages of 4 bytes"),
        Region::new("constants", PAGE_COUNT, 1, "The number of the pages").laid_out(Layout::Constant(vec![pages])),
    ]
}

variables! {
    /// The key's pages as they stood at the latest wake-up.
    pub KEY[16];
}

/// A value of STATE: ACTIVE, between the two frames of AUTHENTICATE.
pub const AWAITING_TOKEN: u8 = AWAITING_DATA + 1;
