//! Every decision on whether an access is allowed: address ranges, lock bits, block-lock bits and the password.
//!
//! Each `may_` check returns if the access is allowed, and otherwise ends the command with NACK0. Those for a
//! block take it from `PAGE`.

use super::layout::*;
use crate::microcode::*;
use crate::type_a::variables::SCRATCH;
use crate::type2::layout::*;
use crate::type2::locks::{self, Freeze, STATIC_BLOCK_LOCKS};

const CONFIG_FREEZE: Freeze = Freeze { bit: CONFIG_FROZEN, frozen: [0, 0xFF, 0, 0] };
/// The four block-lock bits in LOCK5.
const DYNAMIC_BLOCK_LOCKS: u8 = 0x0F;
const DYNAMIC_FREEZES: [Freeze; 4] = [
    Freeze { bit: 0x01, frozen: [0x1F, 0x00, 0x00, 0] }, // blocks 10h-14h
    Freeze { bit: 0x02, frozen: [0xE0, 0x03, 0x00, 0] }, // 15h-19h
    Freeze { bit: 0x04, frozen: [0x00, 0x7C, 0x00, 0] }, // 1Ah-1Eh
    Freeze { bit: 0x08, frozen: [0x00, 0x80, 0x0F, 0] }, // 1Fh-23h
];

/// SP-W, SP-WR and the counter's bit take effect at a REQA or WUPA.
pub fn wake(p: &mut Program, variant: Variant) -> &mut Program {
    if variant == Variant::Move {
        p.set(IN_FORCE, CONFIG);
    }
    p
}

/// Only one command asks this, so it is no subroutine.
pub fn may_read(p: &mut Program, variant: Variant) {
    refuse_if_out_of_reach(p, variant, SP_WR);
}

pub fn subroutines(p: &mut Program, variant: Variant) {
    p.subroutine("may_write", |p| may_write(p, variant));
    p.subroutine("may_cptwr", |p| {
        // The lean chip's CPTWR stops one block short.
        if variant == Variant::Lean {
            p.goto_if(is(PAGE, variant.blocks() - 1), "nak0");
        }
        p.call("may_write")
    });
    p.subroutine("drop_frozen_bits", |p| drop_frozen_bits(p, variant));

    if variant == Variant::Move {
        // SPWD needs the old password under SP-W or SP-WR.
        p.subroutine("may_set_password", |p| p.goto_if(any(IN_FORCE, SP_W | SP_WR), "nak0"));
        // DCR16 needs the counter to be on, and the password only under SP-WR.
        p.subroutine("may_decrement", |p| {
            p.goto_if(none(IN_FORCE, COUNTER_ON), "nak0");
            p.goto_if(any(IN_FORCE, SP_WR), "nak0")
        });
    }
}

/// Refuses a block that the chip lacks, and one above 0Fh while any of `protection` is in force.
fn refuse_if_out_of_reach(p: &mut Program, variant: Variant, protection: u8) -> &mut Program {
    p.goto_if(at_least(PAGE, variant.blocks()), "nak0");
    if variant == Variant::Move {
        p.when(any(IN_FORCE, protection), |p| p.goto_if(at_least(PAGE, FIRST_DYNAMIC_PAGE), "nak0"));
    }
    p
}

fn may_write(p: &mut Program, variant: Variant) -> &mut Program {
    refuse_if_out_of_reach(p, variant, SP_W | SP_WR);
    if variant == Variant::Move {
        p.when(at_least(PAGE, FIRST_DYNAMIC_PAGE), |p| {
            // Block 25h is read-only, and block 24h becomes so once all its block-lock bits are set.
            p.goto_if(at_least(PAGE, DYNAMIC_LOCK_BLOCK + 1), "nak0");
            p.when(is(PAGE, DYNAMIC_LOCK_BLOCK), |p| p.goto_if(all(LOCK5, DYNAMIC_BLOCK_LOCKS), "nak0").back());
            // LOCK2 to LOCK4 have one bit for each block from 10h on.
            let bit = SCRATCH;
            p.load(PAGE).plus(FIRST_DYNAMIC_PAGE.wrapping_neg()).store(bit);
            p.set(ADDRESS, LOCK2.0);
            locks::refuse_if_locked(p, bit, 3);
            p.back()
        });
    }
    // Block 02h refuses writes once all its block-lock bits are set.
    p.when(is(PAGE, STATIC_LOCK_PAGE), |p| p.goto_if(all(LOCK0, STATIC_BLOCK_LOCKS), "nak0"));
    locks::refuse_if_statically_locked(p)
}

/// Clears those bits of DATA that a write to PAGE may not set.
fn drop_frozen_bits(p: &mut Program, variant: Variant) -> &mut Program {
    p.when(is(PAGE, STATIC_LOCK_PAGE), |p| {
        // The lean chip's Internal byte never changes. The move has CONFIG there.
        match variant {
            Variant::Lean => locks::drop_bits(p, [0, 0xFF, 0, 0]),
            Variant::Move => locks::drop_frozen_bits(p, CONFIG, &[CONFIG_FREEZE]),
        };
        locks::drop_frozen_static_bits(p)
    });
    if variant == Variant::Move {
        p.when(is(PAGE, DYNAMIC_LOCK_BLOCK), |p| {
            // The upper nibbles of LOCK4 and LOCK5 never change.
            locks::drop_bits(p, [0, 0, 0xF0, 0xF0]);
            locks::drop_frozen_bits(p, LOCK5, &DYNAMIC_FREEZES)
        });
    }
    p
}
