//! Where the cores keep things, in their EEPROM and in their work RAM.
//!
//! The blocks start at address zero, 16 to a plane, so a sector never spans two planes. The identity and the number of the
//! last block lie in the plane after the core's largest memory.

use crate::microcode::PLANE;
use crate::microcode::{Cell, Program, Var, variables};
use crate::region::{Layout, Region};
use crate::type_a::StoredIdentity;
use crate::type_a::variables::{ACTIVE, REQUEST};

pub const BLOCK_SIZE: u8 = 16;
/// The sectors before this block have 4 blocks, and those from it on 16.
pub const FIRST_LARGE_BLOCK: u8 = 0x80;

// The places in a trailer.
pub const KEY_A: u8 = 0;
pub const ACCESS_BITS: u8 = 6;
pub const KEY_B: u8 = 10;
pub const KEY_LENGTH: u8 = 6;

/// The one constant, in the plane of the identity.
pub const STORED_LAST_BLOCK: Cell = Cell(StoredIdentity::LENGTH);

/// One of the two cores.
#[derive(Clone, Copy)]
pub struct Size {
    system_plane: u8,
}

impl Size {
    pub const ONE_K: Size = Size { system_plane: 4 };
    pub const FOUR_K: Size = Size { system_plane: 16 };

    pub const fn identity(self) -> StoredIdentity {
        StoredIdentity { plane: self.system_plane, first: Cell(0), cascade_sak: None, stores_all_bccs: false }
    }

    pub const fn memory_size(self) -> usize {
        STORED_LAST_BLOCK.in_plane(self.system_plane) + 1
    }

    /// The memory map of a chip on this core.
    pub fn regions(self, last_block: u8) -> Vec<Region> {
        let length = usize::from(BLOCK_SIZE) * (usize::from(last_block) + 1);
        let constant = STORED_LAST_BLOCK.in_plane(self.system_plane);
        let blocks = Region::new("blocks", Cell(0), length, "The blocks of 16 bytes, with the keys in their trailers");
        let last_block = Region::new("constants", constant, 1, "The number of the chip's last block")
            .laid_out(Layout::Constant(vec![last_block]));
        [blocks].into_iter().chain(self.identity().regions()).chain([last_block]).collect()
    }
}

/// The byte after the opcode.
pub const ARGUMENT: Var = REQUEST.at(1);

variables! {
    /// A copy of STORED_LAST_BLOCK.
    pub LAST_BLOCK;
    /// The block that the command is at.
    pub BLOCK;
    /// A pointer into the EEPROM.
    pub ADDRESS;
    /// Not zero while the transfer buffer is valid.
    pub BUFFER_VALID;
}

// The family's values of STATE. Frames are enciphered in all of them.
pub const AWAITING_TOKEN: u8 = ACTIVE + 1;
pub const AUTHENTICATED: u8 = ACTIVE + 2;
pub const AWAITING_DATA: u8 = ACTIVE + 3;
pub const AWAITING_OPERAND: u8 = ACTIVE + 4;
pub const OWN_STATE_NAMES: [&str; 4] = ["AUTH_TOKEN", "AUTHENTICATED", "WRITE_DATA", "VALUE_OPERAND"];

/// Selects the plane of `block`, and points ADDRESS at its first byte.
pub fn seek(p: &mut Program, block: Var) -> &mut Program {
    // The block's high nibble is its plane, and the low one the top of its address.
    p.set_rotated(ADDRESS, block, 4);
    p.and(BLOCK_SIZE - 1).put(PLANE);
    p.load(ADDRESS).and(!(BLOCK_SIZE - 1)).store(ADDRESS)
}
