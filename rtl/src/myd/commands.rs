//! The ACTIVE state: the error table, the table of commands, and the commands that read and write blocks.

use super::guard;
use super::layout::*;
use crate::microcode::*;
use crate::type_a::variables::*;
use crate::type2::layout::*;
use crate::type2::{self, Pages, command};

const RD4B: u8 = READ;
const RD2B: u8 = 0x31;
const WR1B: u8 = WRITE_PAGE;
const WR2B: u8 = 0xA1;
const CPTWR: u8 = COMPATIBILITY_WRITE;
const SPWD: u8 = 0xB1;
const ACS: u8 = 0xB2;
const DCR16: u8 = 0xD0;

/// CPTWR as the data book has it, in a single frame.
pub const LONGEST: u8 = 20;

impl Pages for Variant {
    fn dynamic_lock_page(&self) -> Option<Operand> {
        (*self == Variant::Move).then(|| DYNAMIC_LOCK_BLOCK.into())
    }

    fn guard_compatibility_write(&self, p: &mut Program) {
        p.call("may_cptwr");
    }

    /// The value counter's blocks have anti-tearing while it is on.
    fn choose_anti_tearing(&self, p: &mut Program) {
        if *self == Variant::Move {
            p.when(any(IN_FORCE, COUNTER_ON), |p| {
                p.switch(PAGE, &[(COUNTER_BLOCK, "write_anti_tearing"), (COUNTER_BLOCK + 1, "write_anti_tearing")])
            });
        }
    }
}

/// In READY1 and READY2, a frame that starts as a read is treated as in ACTIVE.
pub fn skip_selection(p: &mut Program) -> &mut Program {
    p.switch(REQUEST, &[(RD4B, "active"), (RD2B, "active")])
}

pub fn dispatch(p: &mut Program, variant: Variant) {
    // The rows of the error table, in their order. Each command then checks its length, and last its CRC.
    p.routine("active");
    p.goto_if(event(DAMAGED), "nak1");
    p.goto_if(differs(BITS, 0), "fall_back");
    p.goto_if(is(STATE, AWAITING_DATA), "compatibility_data");

    p.set(PAGE, ARGUMENT);
    let mut commands =
        vec![(WR2B, "wr2b"), (WR1B, "write"), (CPTWR, "cptwr"), (RD4B, "read"), (RD2B, "read"), (HLTA, "hlta")];
    if variant == Variant::Move {
        commands.extend([(SPWD, "spwd"), (ACS, "acs"), (DCR16, "dcr16")]);
    }
    p.switch(REQUEST, &commands);
    p.goto("fall_back");

    // HLTA takes the address of any block.
    command(p, "hlta", 4);
    p.goto_if(at_least(PAGE, variant.blocks()), "nak0");
    p.set(STATE, HALT);
    p.goto("listen");
}

pub fn read(p: &mut Program, variant: Variant) {
    // A good read also selects the tag.
    command(p, "read", 4);
    guard::may_read(p, variant);
    p.set(STATE, ACTIVE);
    p.either(is(REQUEST, RD4B), |p| p.load(PAGES_IN_A_READ), |p| p.load(2));
    p.store(COUNT);

    // A read that starts at or below 0Fh wraps there, and one that starts above at the last block.
    p.set(READ_END, FIRST_DYNAMIC_PAGE);
    if variant == Variant::Move {
        p.when(at_least(PAGE, FIRST_DYNAMIC_PAGE), |p| p.set(READ_END, variant.blocks()));
    }
    type2::send_pages(p, &variant);
}

pub fn write(p: &mut Program, variant: Variant) {
    // WR2B takes an even user block, and writes nothing unless both blocks may be written. A pair that starts at 24h
    // fails on block 25h, which is never writable.
    command(p, "wr2b", 12);
    p.goto_if(any(PAGE, 1), "nak0");
    p.goto_if(below(PAGE, FIRST_USER_PAGE), "nak0");
    p.increment(PAGE);
    p.call("may_write");
    p.set(PAGE, ARGUMENT);
    p.call("may_write");
    p.set(COUNT, 2 * PAGE_SIZE);
    p.goto("write_bytes");

    // CPTWR comes in two frames, or in one.
    p.routine("cptwr");
    p.goto_if(differs(LENGTH, LONGEST), "compatibility_write");
    p.goto_if(!event(CRC_GOOD), "nak1");
    p.call("may_cptwr");
    p.goto("write_page");

    type2::writes(p, &variant);
}
