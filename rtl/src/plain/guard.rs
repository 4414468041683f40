//! Every decision on whether the plain tag allows an access. A subroutine returns if it does, and else sends the error.

use super::blocks::each_block;
use super::layout::*;
use crate::iso15693::layout::*;
use crate::microcode::*;

pub fn guard(p: &mut Program) {
    // None of the blocks from BLOCK on may be locked. It leaves the plane of the locks in reach.
    p.subroutine("may_write", |p| {
        p.load(LOCK_PLANE).put(PLANE);
        each_block(p, |p| {
            // A block has at least one byte of the request's data.
            p.at_most(LONGEST_DATA.into());
            p.goto_if(differs(ADDRESS.cell(), UNLOCKED), "locked")
        })
    });

    // The last of those blocks must exist. It needs the system's plane in reach.
    p.subroutine("may_reach", |p| {
        let last = SCRATCH;
        p.load(BLOCK).plus(MORE_BLOCKS).store(last);
        p.goto_if(Test::CARRY, "no_such_block");
        p.goto_if(above(last, LAST_BLOCK), "no_such_block")
    });

    // These take the ADDRESS of a lock byte.
    p.subroutine("may_change", |p| p.goto_if(differs(ADDRESS.cell(), UNLOCKED), "locked"));
    p.subroutine("may_lock", |p| p.goto_if(differs(ADDRESS.cell(), UNLOCKED), "already_locked"));
}
