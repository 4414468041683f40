//! What a reader needs for the Type A cards that have keys or speak ISO/IEC 14443-4.

use crate::Chip;
use std::ops::Range;

pub use crate::families::classic::{self, crypto1};
pub use crate::families::ultralight;
pub use crate::layers::iso14443_4::ats::frame_size;

/// The bytes of [`Memory::bytes`](crate::Memory::bytes) that hold a Type A card's keys or password. Any other chip has
/// none there.
pub fn key_bytes(chip: Chip) -> Vec<Range<usize>> {
    if chip.identity().is_some() { chip.secret_bytes() } else { Vec::new() }
}
