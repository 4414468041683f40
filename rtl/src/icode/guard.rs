//! Every decision on whether a chip allows an access. A subroutine returns if it does, and else goes to `fail`.

use super::blocks::seek_lock;
use super::layout::*;
use crate::iso15693::layout::*;
use crate::microcode::*;

const BOTH: u8 = READ_PASSWORD | WRITE_PASSWORD;
/// The conditions of the lower page are the identifiers of the passwords, and those of the upper one lie this much higher.
const UPPER_PAGE_SHIFT: u8 = 4;

fn fail_if_set(p: &mut Program, flag: Cell) -> &mut Program {
    p.goto_if(differs(flag, 0), "fail")
}

pub fn subroutines(p: &mut Program) {
    // Every password of NEEDED must have been given.
    p.subroutine("need", |p| p.goto_if(!all(GIVEN, NEEDED), "fail"));
    blocks(p);

    p.subroutine("may_protect", |p| fail_if_set(p, PROTECTION_LOCKED).set(NEEDED, BOTH).call("need"));
    for (name, locked, protected) in
        [("may_change_eas", EAS_LOCKED, EAS_PROTECTED), ("may_change_afi", AFI_LOCKED, AFI_PROTECTED)]
    {
        p.subroutine(name, |p| {
            fail_if_set(p, locked).when(differs(protected, 0), |p| p.goto_if(none(GIVEN, EAS_PASSWORD), "fail"))
        });
    }
    p.subroutine("may_change_dsfid", |p| fail_if_set(p, DSFID_LOCKED));
    p.subroutine("may_change_password", |p| {
        p.goto_if(none(GIVEN, IDENTIFIER), "fail");
        p.goto_if(any(PASSWORD_LOCKS, IDENTIFIER), "fail")
    });
}

/// These keep ADDRESS and COUNT, but for `may_write`.
fn blocks(p: &mut Program) {
    // BLOCK must exist. It sets FINAL_BLOCK to MORE_BLOCKS after that, or to the memory's last.
    p.subroutine("find_blocks", |p| {
        p.goto_if(above(BLOCK, LAST_BLOCK), "fail");
        p.load(BLOCK).plus(MORE_BLOCKS).store(FINAL_BLOCK);
        p.when(!Test::CARRY, |p| p.when(at_least(LAST_BLOCK, FINAL_BLOCK), |p| p.back()));
        p.set(FINAL_BLOCK, LAST_BLOCK)
    });

    // Sets NEEDED to the conditions of the pages that those blocks lie in. The counter lies in neither.
    p.subroutine("find_conditions", |p| {
        p.set(NEEDED, 0);
        p.when(is(BLOCK, COUNTER_BLOCK), |p| p.back());
        p.when(at_least(FINAL_BLOCK, PROTECTION_POINTER), |p| {
            p.when(below(PROTECTION_POINTER, COUNTER_BLOCK), |p| {
                p.set_rotated(NEEDED, PROTECTION_CONDITIONS, UPPER_PAGE_SHIFT)
            })
        });
        p.when(below(BLOCK, PROTECTION_POINTER), |p| p.load(PROTECTION_CONDITIONS).or(NEEDED).store(NEEDED))
    });

    // As `need`, for a block: under 64-bit protection neither password counts alone.
    p.subroutine("need_for_block", |p| {
        p.when(differs(NEEDED, 0), |p| p.when(differs(PROTECTION_64_BIT, 0), |p| p.set(NEEDED, BOTH)));
        p.call("need")
    });

    p.subroutine("may_read", |p| {
        p.call("find_conditions");
        p.load(NEEDED).and(READ_PASSWORD).store(NEEDED).call("need_for_block")
    });
    p.subroutine("may_write", |p| {
        seek_lock(p).goto_if(differs(ADDRESS.cell(), 0), "fail");
        p.call("find_conditions");
        p.load(NEEDED).and(BOTH).store(NEEDED).call("need_for_block")
    });

    // The counter needs one of these two as well.
    p.subroutine("may_count", |p| {
        p.when(differs(COUNTER_PROTECTED, 0), |p| p.set(NEEDED, READ_PASSWORD).call("need_for_block"))
    });
    p.subroutine("may_preset", |p| p.set(NEEDED, WRITE_PASSWORD).call("need_for_block"));
}
