//! Every decision on whether the MAX66140 allows an access: ranges, protection, locks and the MAC.
//!
//! A `may_` subroutine returns if the access is allowed, and otherwise sends the error.

use super::layout::*;
use crate::iso15693::layout::*;
use crate::microcode::*;

// The high nibbles of a protection byte whose low nibble names write-protected blocks.
const WRITE_PROTECTED: u8 = 0xA0;
const READ_PROTECTED: u8 = 0x50;
/// The page that can be read-protected, and its first block.
const PRIVATE_PAGE: u8 = 3;
const PRIVATE_BLOCK: u8 = 4 * PRIVATE_PAGE;

/// Leaves zero in the accumulator if the high nibble of `byte` is `mode`.
fn check_mode(p: &mut Program, byte: impl Into<Operand>, mode: u8) -> &mut Program {
    p.load(byte).and(0xF0).xor(mode)
}

pub fn guard(p: &mut Program) {
    // Takes BLOCK and MORE_BLOCKS.
    p.subroutine("may_read", |p| {
        p.goto_if(below(2, MORE_BLOCKS), "no_such_block").goto_if(below(CONTROL_BLOCK, BLOCK), "no_such_block");
        p.load(BLOCK).plus(MORE_BLOCKS).store(SCRATCH).goto_if(below(CONTROL_BLOCK, SCRATCH), "no_such_block");
        check_mode(p, PROTECTION.at(PRIVATE_PAGE), READ_PROTECTED).when(!Test::ZERO, Program::back);
        p.when(at_least(SCRATCH, PRIVATE_BLOCK), |p| p.goto_if(below(BLOCK, USER_BLOCK), "refused"))
    });

    // Returns 01h if BLOCK as a whole is write-protected, and else 00h.
    let block_bits = p.table([1, 2, 4, 8]);
    p.subroutine("security_byte", |p| {
        p.when(is(BLOCK, USER_BLOCK), Program::back);
        p.when(is(BLOCK, CONTROL_BLOCK), |p| p.goto_if(is(CONTROL_LOCK, LOCKED), "block_protected").load(0).back());
        p.call("find_page").plus(PROTECTION.0).store(ADDRESS);
        check_mode(p, ADDRESS.cell(), WRITE_PROTECTED).when(!Test::ZERO, |p| {
            p.when(differs(PAGE, PRIVATE_PAGE), |p| p.load(0).back());
            check_mode(p, ADDRESS.cell(), READ_PROTECTED).when(!Test::ZERO, |p| p.load(0).back())
        });
        p.load(BLOCK).and(3).translate(block_bits).and(ADDRESS.cell()).when(Test::ZERO, Program::back);
        p.routine("block_protected").load(1)
    });

    // Whether BUFFER may go to BLOCK, given the right MAC.
    p.subroutine("may_copy", |p| {
        p.call("security_byte").goto_if(!Test::ZERO, "locked");
        p.when(is(BLOCK, USER_BLOCK), |p| {
            for (lock, bytes) in [(USER_LOCK, &[0, 1, 2, 3, 6, 7][..]), (AFI_LOCK, &[4]), (DSFID_LOCK, &[5])] {
                p.when(is(lock, LOCKED), |p| bytes.iter().fold(p, |p, &byte| keep(p, block(USER_BLOCK).at(byte))));
            }
            p
        });
        p.when(is(BLOCK, CONTROL_BLOCK), |p| {
            for lock in [USER_LOCK, AFI_LOCK, DSFID_LOCK] {
                p.when(is(lock, LOCKED), |p| keep(p, lock));
            }
            (0..4).fold(p, only_tighten)
        })
    });

    // Compares the request's MAC with the one in MESSAGE. The answer waits for its slot, so stopping early tells nothing.
    p.subroutine("may_with_mac", |p| {
        p.set(POINTER, MESSAGE.address())
            .set(SOURCE, PARAMETERS.at(1).address())
            .set(COUNT, 20)
            .count_down(COUNT, |p| {
                p.goto_if(differs(POINTER.var(), SOURCE.var()), "refused").increment(POINTER).increment(SOURCE)
            })
    });

    p.subroutine("may_compute_secret", |p| p.goto_if(is(SECRET_PROTECTION, LOCKED), "locked"));
    p.subroutine("may_load_secret", |p| p.switch(SECRET_PROTECTION, &[(LOCKED, "locked"), (EPROM, "locked")]));

    // These take the ADDRESS of a lock byte.
    p.subroutine("may_change", |p| p.goto_if(is(ADDRESS.cell(), LOCKED), "locked"));
    p.subroutine("may_lock", |p| {
        p.goto_if(is(ADDRESS.cell(), LOCKED), "already_locked").goto_if(is(CONTROL_LOCK, LOCKED), "locked")
    });
}

/// Refuses a buffer that would change `cell`.
fn keep(p: &mut Program, cell: Cell) -> &mut Program {
    p.goto_if(differs(cell, BUFFER.at(cell.0 % 8)), "locked")
}

/// Refuses a buffer that would loosen the protection of `page`.
fn only_tighten(p: &mut Program, page: u8) -> &mut Program {
    let (old, new) = (SCRATCH, BUFFER.at(page));
    p.set(old, PROTECTION.at(page)).when(differs(old, new), |p| {
        // What may follow EPROM mode is what may follow a page that is write-protected throughout.
        p.when(is(old, EPROM), |p| p.set(old, WRITE_PROTECTED | 0x0F));
        let modes: &[u8] = if page == PRIVATE_PAGE { &[WRITE_PROTECTED, READ_PROTECTED] } else { &[WRITE_PROTECTED] };
        for (rank, &mode) in modes.iter().enumerate() {
            check_mode(p, old, mode).when(Test::ZERO, |p| {
                p.load(new).xor(0xFF).and(old).and(0x0F).goto_if(!Test::ZERO, "locked");
                refuse_unless_one_of(p, new, &modes[rank..])
            });
        }
        p
    })
}

fn refuse_unless_one_of<'p>(p: &'p mut Program, byte: Var, modes: &[u8]) -> &'p mut Program {
    match modes {
        [] => p.goto("locked"),
        [mode, others @ ..] => check_mode(p, byte, *mode).when(!Test::ZERO, |p| refuse_unless_one_of(p, byte, others)),
    }
}
