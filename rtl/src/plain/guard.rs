//! Every decision on whether the plain tag allows an access. A subroutine returns if it does, and else sends the error.

use super::commands::each_block;
use super::layout::*;
use crate::iso15693::layout::*;
use crate::microcode::*;

pub fn guard(p: &mut Program) {
    // These take BLOCK and MORE_BLOCKS. Only the first may be called with another plane than the system's in reach.
    p.subroutine("may_write", |p| {
        p.load(LOCK_PLANE).put(PLANE);
        each_block(p, |p| p.goto_if(differs(ADDRESS.cell(), 0), "locked"))
    });
    p.subroutine("may_reach", |p| {
        p.load(BLOCK).plus(MORE_BLOCKS).store(SCRATCH).goto_if(Test::CARRY, "no_such_block");
        p.goto_if(below(LAST_BLOCK, SCRATCH), "no_such_block")
    });

    // These take the ADDRESS of a lock byte.
    p.subroutine("may_change", |p| p.goto_if(differs(ADDRESS.cell(), 0), "locked"));
    p.subroutine("may_lock", |p| p.goto_if(differs(ADDRESS.cell(), 0), "already_locked"));
}
