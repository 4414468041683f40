//! Every decision on whether an access is allowed: the sector, the key and the access conditions.
//!
//! Each `may_` subroutine takes its block from BLOCK. It returns if the access is allowed, with ADDRESS at the block's first
//! byte, and otherwise ends the command.

use super::layout::*;
use crate::microcode::*;
use crate::type_a::variables::{SCRATCH, STATE};

// The parts of a trailer, as the bits of OPEN_PARTS. A data block has the same, and all or none are open.
const PART_KEY_A: u8 = 0x01;
const PART_ACCESS: u8 = 0x02;
const PART_KEY_B: u8 = 0x04;
const ALL_PARTS: u8 = PART_KEY_A | PART_ACCESS | PART_KEY_B;

// A right has a bit in each nibble: the low one for key A, and the high one for key B.
pub const WITH_KEY_A: u8 = 0x0F;
pub const WITH_KEY_B: u8 = 0xF0;
const NEVER: u8 = 0;
const A: u8 = WITH_KEY_A;
const B: u8 = WITH_KEY_B;
const A_B: u8 = A | B;

// The rights on a data block.
const READ: u8 = 0x11;
const WRITE: u8 = 0x22;
const INCREMENT: u8 = 0x44;
const DECREMENT: u8 = 0x88;
/// The sheet's table 8, by C1 C2 C3: who has each of those four.
const DATA_CONDITIONS: [[u8; 4]; 8] = [
    [A_B, A_B, A_B, A_B],
    [A_B, NEVER, NEVER, A_B],
    [A_B, NEVER, NEVER, NEVER],
    [B, B, NEVER, NEVER],
    [A_B, B, NEVER, NEVER],
    [B, NEVER, NEVER, NEVER],
    [A_B, B, B, A_B],
    [NEVER, NEVER, NEVER, NEVER],
];

// The rights on a trailer. A key that may not read the access bits is a readable key B, and opens nothing.
const READ_ACCESS: u8 = 0x11;
const WRITE_ACCESS: u8 = 0x22;
const READ_KEY_B: u8 = 0x44;
const WRITE_KEYS: u8 = 0x88;
/// The sheet's table 7, likewise. Its two columns for writing a key are the same.
const TRAILER_CONDITIONS: [[u8; 4]; 8] = [
    [A, NEVER, A, A],
    [A, A, A, A],
    [A, NEVER, A, NEVER],
    [A_B, B, NEVER, B],
    [A_B, NEVER, NEVER, B],
    [A_B, B, NEVER, NEVER],
    [A_B, NEVER, NEVER, NEVER],
    [A_B, NEVER, NEVER, NEVER],
];

/// The bit of C1, C2 and C3 that is a trailer's.
const TRAILER_GROUP: u8 = 0x08;
const LOW_NIBBLE: u8 = 0x0F;

variables! {
    /// The trailer of the sector that the latest AUTH named, and WITH_KEY_A or WITH_KEY_B.
    pub TRAILER;
    pub KEY;
    /// The parts of the block that `may_read` or `may_write` has opened.
    pub OPEN_PARTS;
    /// The rights that the key has on the trailer, and on BLOCK as a data block.
    TRAILER_RIGHTS;
    RIGHTS;
    /// The access bits, each in the low nibble: bit g is that of the sector's group g.
    C1;
    C2;
    C3;
    /// The bit of one group.
    GROUP;
}

/// Loads the part that the byte at `place` of a block belongs to.
pub fn load_part(p: &mut Program, place: Var) -> &mut Program {
    let part = |place| match place {
        KEY_A..ACCESS_BITS => PART_KEY_A,
        ACCESS_BITS..KEY_B => PART_ACCESS,
        _ => PART_KEY_B,
    };
    let parts = p.table((0..BLOCK_SIZE).map(part));
    p.look_up(parts, place)
}

/// Loads the number of the trailer of BLOCK's sector.
fn load_trailer(p: &mut Program) -> &mut Program {
    p.either(below(BLOCK, FIRST_LARGE_BLOCK), |p| p.load(3), |p| p.load(15)).or(BLOCK)
}

pub fn subroutines(p: &mut Program) {
    // This one leaves ADDRESS at the sector's trailer.
    p.subroutine("may_authenticate", |p| {
        p.goto_if(above(BLOCK, LAST_BLOCK), "refuse");
        load_trailer(p).store(TRAILER);
        seek(p, TRAILER)
    });

    p.subroutine("may_read", |p| {
        p.call("find_rights");
        p.when(differs(BLOCK, TRAILER), |p| open_data_block(p, READ).back());
        p.either(any(TRAILER_RIGHTS, READ_KEY_B), |p| p.load(PART_ACCESS | PART_KEY_B), |p| p.load(PART_ACCESS));
        p.store(OPEN_PARTS)
    });

    p.subroutine("may_write", |p| {
        p.goto_if(is(BLOCK, 0), "refuse");
        p.call("find_rights");
        p.when(differs(BLOCK, TRAILER), |p| open_data_block(p, WRITE).back());
        p.set(OPEN_PARTS, 0);
        p.when(any(TRAILER_RIGHTS, WRITE_KEYS), |p| p.set(OPEN_PARTS, PART_KEY_A | PART_KEY_B));
        p.when(any(TRAILER_RIGHTS, WRITE_ACCESS), |p| p.load(OPEN_PARTS).or(PART_ACCESS).store(OPEN_PARTS));
        p.goto_if(is(OPEN_PARTS, 0), "refuse")
    });

    // The right to decrement is also that to restore and to transfer.
    for (name, right) in [("may_increment", INCREMENT), ("may_decrement", DECREMENT)] {
        p.subroutine(name, |p| {
            p.goto_if(is(BLOCK, 0), "refuse");
            p.goto_if(is(BLOCK, TRAILER), "refuse");
            p.call("find_rights");
            p.goto_if(none(RIGHTS, right), "refuse")
        });
    }
    find_rights(p);
}

fn open_data_block(p: &mut Program, right: u8) -> &mut Program {
    p.goto_if(none(RIGHTS, right), "refuse");
    p.set(OPEN_PARTS, ALL_PARTS)
}

/// The subroutine that refuses a block on which the key can have no right at all, and otherwise looks its rights up.
fn find_rights(p: &mut Program) {
    let rights = |row: [u8; 4]| row.iter().zip([0x11, 0x22, 0x44, 0x88]).map(|(keys, right)| keys & right).sum();
    let (trailer_rights, data_rights) = (p.table(TRAILER_CONDITIONS.map(rights)), p.table(DATA_CONDITIONS.map(rights)));
    // A small sector has a group for each block, and a large one for each five.
    let (small_groups, large_groups) = (p.table((0..4).map(|at| 1 << at)), p.table((0..16).map(|at| 1 << (at / 5))));

    p.subroutine("find_rights", |p| {
        p.goto_if(differs(STATE, AUTHENTICATED), "refuse");
        load_trailer(p).xor(TRAILER).goto_if(!Test::ZERO, "refuse");
        read_access_bits(p);

        p.set(GROUP, TRAILER_GROUP);
        p.call("condition").translate(trailer_rights).and(KEY).store(TRAILER_RIGHTS);
        p.goto_if(none(TRAILER_RIGHTS, READ_ACCESS), "refuse");

        p.either(
            below(BLOCK, FIRST_LARGE_BLOCK),
            |p| p.load(BLOCK).and(3).translate(small_groups),
            |p| p.load(BLOCK).and(15).translate(large_groups),
        );
        p.store(GROUP);
        p.call("condition").translate(data_rights).and(KEY).store(RIGHTS);
        seek(p, BLOCK)
    });

    // Loads the bits C1 C2 C3 of GROUP, as a number.
    p.subroutine("condition", |p| {
        p.set(SCRATCH, 0);
        for bits in [C1, C2, C3] {
            // Adding FFh carries if any bit is set.
            p.load(bits).and(GROUP).plus(0xFF);
            p.load(SCRATCH).plus_with_carry(SCRATCH).store(SCRATCH);
        }
        p
    });
}

/// Sets C1, C2 and C3, and refuses the command unless each is also stored inverted. From the high nibble of the first, the
/// three bytes hold not C2, not C1; C1, not C3; and C3, C2.
fn read_access_bits(p: &mut Program) {
    seek(p, TRAILER).or(ACCESS_BITS).store(ADDRESS);
    p.set(SCRATCH, ADDRESS.cell());
    p.increment(ADDRESS);
    p.set(GROUP, ADDRESS.cell());
    p.increment(ADDRESS);
    p.set(C2, ADDRESS.cell());

    let (first_byte, second_byte) = (SCRATCH, GROUP);
    p.set_rotated(C1, second_byte, 4);
    p.xor(first_byte).and(LOW_NIBBLE).xor(LOW_NIBBLE).goto_if(!Test::ZERO, "refuse");
    // With its nibbles swapped, the third byte has C2 where the first has its inverse.
    p.set_rotated(C3, C2, 4);
    p.xor(first_byte).and(!LOW_NIBBLE).xor(!LOW_NIBBLE).goto_if(!Test::ZERO, "refuse");
    p.load(C3).xor(second_byte).and(LOW_NIBBLE).xor(LOW_NIBBLE).goto_if(!Test::ZERO, "refuse");
}
