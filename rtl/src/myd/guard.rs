//! Every decision on whether an access is allowed: address ranges, lock bits, block-lock bits and the password.
//!
//! Each `may_` subroutine returns if the access is allowed, and otherwise ends the command with NACK0. Those for a
//! block take it from `BLOCK`.

use super::layout::*;
use crate::microcode::{Cell, Program, Test, any, at_least, is};

/// The lock bits that refuse a write to `block` once all of them are set. With no bits, that is always.
fn lock_bits(block: u8) -> (Cell, u8) {
    match block {
        STATIC_LOCK_BLOCK => (LOCK0, 0x07),
        0x03..=0x0F => (LOCK0.at(block / 8), 1 << (block % 8)),
        0x10..=0x23 => (LOCK2.at(block / 8 - 2), 1 << (block % 8)),
        DYNAMIC_LOCK_BLOCK => (LOCK5, 0x0F),
        _ => (LOCK0, 0),
    }
}

/// A block-lock bit, and the bits that it freezes in the four bytes of its own block.
type Freeze = (Cell, u8, [u8; 4]);

const STATIC_FREEZES: [Freeze; 3] = [
    (LOCK0, 0x01, [0, 0, 0x08, 0x00]), // block 03h
    (LOCK0, 0x02, [0, 0, 0xF0, 0x03]), // 04h-09h
    (LOCK0, 0x04, [0, 0, 0x00, 0xFC]), // 0Ah-0Fh
];
const CONFIG_FREEZE: Freeze = (CONFIG, CONFIG_FROZEN, [0, 0xFF, 0, 0]);
const DYNAMIC_FREEZES: [Freeze; 4] = [
    (LOCK5, 0x01, [0x1F, 0x00, 0x00, 0]), // 10h-14h
    (LOCK5, 0x02, [0xE0, 0x03, 0x00, 0]), // 15h-19h
    (LOCK5, 0x04, [0x00, 0x7C, 0x00, 0]), // 1Ah-1Eh
    (LOCK5, 0x08, [0x00, 0x80, 0x0F, 0]), // 1Fh-23h
];

fn in_reach(p: &mut Program, variant: Variant, protection: u8) -> &mut Program {
    p.goto_if(at_least(BLOCK, variant.blocks()), "nack0");
    if variant == Variant::Move {
        p.when(any(IN_FORCE, protection), |p| p.goto_if(at_least(BLOCK, UPPER_BLOCKS), "nack0"));
    }
    p
}

/// Runs on if BLOCK may be read.
pub fn may_read(p: &mut Program, variant: Variant) -> &mut Program {
    in_reach(p, variant, SP_WR)
}

pub fn guard(p: &mut Program, variant: Variant) {
    let lock_masks = p.table((0..variant.blocks()).map(|block| lock_bits(block).1));
    p.subroutine("may_write", |p| {
        in_reach(p, variant, SP_W | SP_WR);
        if variant == Variant::Move {
            let lock_cells = p.table((0..variant.blocks()).map(|block| lock_bits(block).0.0));
            p.look_up(lock_cells, BLOCK).store(ADDRESS);
        } else {
            p.load(BLOCK).plus(8u8.wrapping_neg()).load(LOCK0.0).plus_with_carry(0).store(ADDRESS);
        }
        p.look_up(lock_masks, BLOCK).store(SCRATCH).and(ADDRESS.cell()).xor(SCRATCH).goto_if(Test::ZERO, "nack0")
    });
    p.subroutine("may_cptwr", |p| {
        if variant == Variant::Lean {
            p.goto_if(is(BLOCK, 0x0F), "nack0");
        }
        p.call("may_write")
    });

    if variant == Variant::Move {
        p.subroutine("may_set_password", |p| p.goto_if(any(IN_FORCE, SP_W | SP_WR), "nack0"));
        p.subroutine("may_decrement", |p| {
            p.goto_if(!any(IN_FORCE, COUNTER_ON), "nack0").goto_if(any(IN_FORCE, SP_WR), "nack0")
        });
    }

    // Clears those bits of DATA that a write to BLOCK may not set.
    p.subroutine("drop_frozen_bits", |p| {
        p.when(is(BLOCK, STATIC_LOCK_BLOCK), |p| match variant {
            // BCC1 never changes, and nor does the Internal byte.
            Variant::Lean => STATIC_FREEZES.iter().fold(drop_bits(p, [0xFF, 0xFF, 0, 0]), freeze),
            Variant::Move => STATIC_FREEZES.iter().chain([&CONFIG_FREEZE]).fold(drop_bits(p, [0xFF, 0, 0, 0]), freeze),
        });
        if variant == Variant::Move {
            p.when(is(BLOCK, DYNAMIC_LOCK_BLOCK), |p| {
                DYNAMIC_FREEZES.iter().fold(drop_bits(p, [0, 0, 0xF0, 0xF0]), freeze)
            });
        }
        p
    });
}

fn freeze<'p>(p: &'p mut Program, &(cell, bit, frozen): &Freeze) -> &'p mut Program {
    p.when(any(cell, bit), |p| drop_bits(p, frozen))
}

fn drop_bits(p: &mut Program, bits: [u8; 4]) -> &mut Program {
    for (byte, bits) in (0..).zip(bits).filter(|&(_, bits)| bits != 0) {
        p.load(DATA.at(byte)).and(!bits).store(DATA.at(byte));
    }
    p
}
