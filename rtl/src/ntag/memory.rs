//! The way to a page, and the copies of the configuration that every command works with.

use super::layout::*;
use crate::microcode::*;
use crate::type2::Pages;
use crate::type2::layout::*;

/// The family's pages, which span several planes.
pub struct Memory;

impl Pages for Memory {
    fn dynamic_lock_page(&self) -> Option<Operand> {
        Some(DYNAMIC_LOCK_PAGE.into())
    }

    fn seek(&self, p: &mut Program) {
        p.call("seek");
    }

    fn load_shown_byte(&self, p: &mut Program) {
        p.call("shown_byte");
    }

    fn after_write(&self, p: &mut Program) {
        p.call("read_configuration");
    }
}

pub fn subroutines(p: &mut Program) {
    p.subroutine("seek", |p| seek(p, PAGE));

    // Loads the byte that a read shows at ADDRESS, in PAGE.
    p.subroutine("shown_byte", |p| {
        p.call("is_secret");
        p.when(!Test::ZERO, |p| p.load(0).back());
        // Byte 3 of the dynamic locks always reads as BDh.
        p.when(is(PAGE, DYNAMIC_LOCK_PAGE), |p| p.when(all(ADDRESS, PAGE_SIZE - 1), |p| p.load(INTACT).back()));
        p.call("mirrored_character");
        p.when(Test::ZERO, |p| p.load(ADDRESS.cell()))
    });

    p.subroutine("read_configuration", |p| {
        p.load(SYSTEM_PLANE).put(PLANE);
        p.set_all(CONSTANTS, STORED_CONSTANTS.bytes::<{ CONSTANTS_LENGTH as usize }>());
        p.load(PAGE_COUNT).plus(CONFIGURATION_PAGES.wrapping_neg()).store(CFG0_PAGE);
        p.plus(2).store(PWD_PAGE);

        p.set(PAGE, CFG0_PAGE);
        p.call("seek");
        for byte in 0..6 {
            p.set(CONFIGURATION.at(byte), ADDRESS.cell());
            p.increment(ADDRESS);
        }
        // An Ultralight's MOD byte is no MIRROR byte, and the NFC counter's bits of its ACCESS byte are reserved.
        p.when(none(FEATURES, HAS_NFC_COUNTER), |p| {
            p.set(MIRROR, 0);
            p.load(ACCESS).and(!(NFC_CNT_EN | NFC_CNT_PWD_PROT)).store(ACCESS)
        });
        p.call("place_mirror")
    });
}

/// Selects the plane of `page`, and points ADDRESS at its first byte.
pub fn seek(p: &mut Program, page: Var) -> &mut Program {
    // The page's top two bits are its plane, and the other six the top of its address.
    p.set_rotated(ADDRESS, page, 2);
    p.and(PAGE_SIZE - 1).store(PAGE_PLANE).put(PLANE);
    p.load(ADDRESS).and(!(PAGE_SIZE - 1)).store(ADDRESS)
}
