//! Every decision on whether the MAX66140 allows an access: ranges, protection, locks and the MAC.
//!
//! A `may_` subroutine returns if the access is allowed, and otherwise sends the error.

use super::layout::*;
use crate::iso15693::layout::*;
use crate::microcode::*;

/// A page's protection byte has a mode above a bit for each block. Those bits write-protect in the two modes below.
const MODE_BITS: u8 = 0xF0;
const BLOCK_BITS: u8 = 0x0F;
const WRITE_PROTECTED: u8 = 0xA0;
const READ_PROTECTED: u8 = 0x50;
/// The page that can be read-protected, and its first block.
const PRIVATE_PAGE: u8 = 3;
const PRIVATE_BLOCK: u8 = BLOCKS_IN_PAGE * PRIVATE_PAGE;
const MOST_BLOCKS_A_READ: u8 = 3;

// The values of a block's security byte.
const OPEN: u8 = 0x00;
const PROTECTED: u8 = 0x01;

/// Each lock, and the bytes of the user block that it fixes.
const USER_BLOCK_LOCKS: [(Cell, &[u8]); 3] = [(USER_LOCK, &[0, 1, 2, 3, 6, 7]), (AFI_LOCK, &[4]), (DSFID_LOCK, &[5])];

pub fn guard(p: &mut Program) {
    may_read(p);
    security_byte(p);
    may_copy(p);
    may_with_mac(p);

    // A locked secret stays. A protected one can be computed, but not loaded.
    p.subroutine("may_compute_secret", |p| p.goto_if(is(SECRET_PROTECTION, LOCKED), "locked"));
    p.subroutine("may_load_secret", |p| p.switch(SECRET_PROTECTION, &[(LOCKED, "locked"), (EPROM, "locked")]));

    // These take the ADDRESS of a lock byte.
    p.subroutine("may_change", |p| p.goto_if(is(ADDRESS.cell(), LOCKED), "locked"));
    p.subroutine("may_lock", |p| {
        p.goto_if(is(ADDRESS.cell(), LOCKED), "already_locked");
        p.goto_if(is(CONTROL_LOCK, LOCKED), "locked")
    });
}

/// Leaves zero in the accumulator if the protection `byte` has this `mode`.
fn check_mode(p: &mut Program, byte: impl Into<Operand>, mode: u8) -> &mut Program {
    p.load(byte).and(MODE_BITS).xor(mode)
}

/// Takes BLOCK and MORE_BLOCKS.
fn may_read(p: &mut Program) {
    p.subroutine("may_read", |p| {
        // A read ends at the control block at the latest, so the secret never shows.
        let last = SCRATCH;
        p.goto_if(at_least(MORE_BLOCKS, MOST_BLOCKS_A_READ), "no_such_block");
        p.goto_if(above(BLOCK, CONTROL_BLOCK), "no_such_block");
        p.load(BLOCK).plus(MORE_BLOCKS).store(last);
        p.goto_if(above(last, CONTROL_BLOCK), "no_such_block");

        // It may not touch a read-protected page.
        check_mode(p, PROTECTION.at(PRIVATE_PAGE), READ_PROTECTED);
        p.when(!Test::ZERO, Program::back);
        p.when(at_least(last, PRIVATE_BLOCK), |p| p.goto_if(below(BLOCK, USER_BLOCK), "refused"))
    });
}

/// Returns PROTECTED if BLOCK as a whole is write-protected, and else OPEN.
fn security_byte(p: &mut Program) {
    fn open(p: &mut Program) -> &mut Program {
        p.load(OPEN).back()
    }
    let block_bits = p.table((0..BLOCKS_IN_PAGE).map(|block| 1 << block));
    p.subroutine("security_byte", |p| {
        // The user block is locked only byte by byte, and the control block has a lock of its own.
        p.when(is(BLOCK, USER_BLOCK), open);
        p.when(is(BLOCK, CONTROL_BLOCK), |p| open(p.goto_if(is(CONTROL_LOCK, LOCKED), "block_protected")));

        // Any other is protected if its page's mode protects blocks, and its own bit is set.
        p.call("find_page").plus(PROTECTION.0).store(ADDRESS);
        check_mode(p, ADDRESS.cell(), WRITE_PROTECTED);
        p.when(!Test::ZERO, |p| {
            p.when(differs(PAGE, PRIVATE_PAGE), open);
            check_mode(p, ADDRESS.cell(), READ_PROTECTED);
            p.when(!Test::ZERO, open)
        });
        p.load(BLOCK).and(BLOCKS_IN_PAGE - 1).translate(block_bits).and(ADDRESS.cell());
        p.when(Test::ZERO, open);

        p.routine("block_protected");
        p.load(PROTECTED)
    });
}

/// Whether BUFFER may go to BLOCK, given the right MAC.
fn may_copy(p: &mut Program) {
    p.subroutine("may_copy", |p| {
        p.call("security_byte");
        p.goto_if(!Test::ZERO, "locked");

        // The user block's locked bytes must stay as they are.
        p.when(is(BLOCK, USER_BLOCK), |p| {
            for (lock, bytes) in USER_BLOCK_LOCKS {
                p.when(is(lock, LOCKED), |p| bytes.iter().fold(p, |p, &byte| keep(p, block(USER_BLOCK).at(byte))));
            }
            p
        });

        // In the control block no lock is undone, and no protection loosened.
        p.when(is(BLOCK, CONTROL_BLOCK), |p| {
            for (lock, _) in USER_BLOCK_LOCKS {
                p.when(is(lock, LOCKED), |p| keep(p, lock));
            }
            (0..LAST_PAGE).fold(p, only_tighten)
        })
    });
}

/// Compares the request's MAC with the one in MESSAGE. The answer waits for its slot, so stopping early tells nothing.
fn may_with_mac(p: &mut Program) {
    p.subroutine("may_with_mac", |p| {
        p.set(POINTER, MESSAGE.address());
        p.set(SOURCE, PARAMETERS.at(1).address());
        p.set(COUNT, MAC_LENGTH);
        p.count_down(COUNT, |p| {
            p.goto_if(differs(POINTER.var(), SOURCE.var()), "refused");
            p.increment(POINTER);
            p.increment(SOURCE)
        })
    });
}

/// Refuses a buffer that would change `cell`.
fn keep(p: &mut Program, cell: Cell) -> &mut Program {
    p.goto_if(differs(cell, BUFFER.at(cell.0 % BLOCK_SIZE)), "locked")
}

/// Refuses a buffer that would loosen the protection of `page`.
fn only_tighten(p: &mut Program, page: u8) -> &mut Program {
    let (old, new) = (SCRATCH, BUFFER.at(page));
    // The modes that protect this page, from the weaker to the stronger.
    let modes: &[u8] = if page == PRIVATE_PAGE { &[WRITE_PROTECTED, READ_PROTECTED] } else { &[WRITE_PROTECTED] };
    p.set(old, PROTECTION.at(page));
    p.when(differs(old, new), |p| {
        // What may follow EPROM mode is what may follow a page that is write-protected throughout.
        p.when(is(old, EPROM), |p| p.set(old, WRITE_PROTECTED | BLOCK_BITS));
        for (rank, &mode) in modes.iter().enumerate() {
            check_mode(p, old, mode);
            p.when(Test::ZERO, |p| {
                // No block's bit may be cleared, and the mode may not get weaker.
                p.load(new).xor(0xFF).and(old).and(BLOCK_BITS);
                p.goto_if(!Test::ZERO, "locked");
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
