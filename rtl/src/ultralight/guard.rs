//! Every decision on whether an access is allowed: address ranges, locks, AUTH0 and AUTH1.
//!
//! All of them go by the pages as they stood at the latest wake-up. Each `may_` subroutine takes its page from PAGE. It
//! returns if the access is allowed, and otherwise ends the command.

use super::layout::*;
use crate::microcode::*;
use crate::type_a::variables::{POINTER, SCRATCH};
use crate::type2::layout::*;
use crate::type2::locks::{self, Freeze, STATIC_FREEZES};

/// The bit of AUTH1 with which reads need no authentication.
const ONLY_WRITES: u8 = 0x01;

/// The block-locking bits of the first dynamic lock byte, and those of the second.
const PAGE_FREEZES: [Freeze; 2] = [
    Freeze { bit: 0x01, frozen: [0x0E, 0, 0, 0] }, // 10h-1Bh
    Freeze { bit: 0x10, frozen: [0xE0, 0, 0, 0] }, // 1Ch-27h
];

variables! {
    /// The two static and the two dynamic lock bytes.
    LOCKS[4];
    /// No page from this one on may be written. `READ_END` is the same for reads.
    WRITE_END;
    /// What those two are without authentication.
    GUARDED_WRITE_END;
    GUARDED_READ_END;
}

/// Puts the locks and the configuration in force, at a REQA or WUPA.
pub fn wake(p: &mut Program, variant: Variant) -> &mut Program {
    p.set_all(LOCKS, LOCK0.bytes::<2>());
    p.set_all(LOCKS.at(2), page(DYNAMIC_LOCK_PAGE).bytes::<2>());
    if variant == Variant::WithoutCipher {
        return p.set(WRITE_END, variant.page_count()).store(READ_END);
    }
    p.set_all(KEY, page(KEY_PAGE).bytes::<16>());

    // AUTH0 never guards the UID and the static locks. No command reads the key.
    p.set(GUARDED_WRITE_END, page(AUTH0_PAGE));
    p.when(below(GUARDED_WRITE_END, OTP_PAGE), |p| p.set(GUARDED_WRITE_END, OTP_PAGE));
    p.when(above(GUARDED_WRITE_END, ULTRALIGHT_C_PAGES), |p| p.set(GUARDED_WRITE_END, ULTRALIGHT_C_PAGES));
    p.set(GUARDED_READ_END, KEY_PAGE);
    p.when(none(page(AUTH1_PAGE), ONLY_WRITES), |p| {
        p.when(below(GUARDED_WRITE_END, KEY_PAGE), |p| p.set(GUARDED_READ_END, GUARDED_WRITE_END))
    });
    forget_authentication(p)
}

pub fn forget_authentication(p: &mut Program) -> &mut Program {
    p.set(WRITE_END, GUARDED_WRITE_END);
    p.set(READ_END, GUARDED_READ_END)
}

/// Lifts the protection of AUTH0, until the next wake-up or AUTHENTICATE.
pub fn authenticate(p: &mut Program) {
    p.set(WRITE_END, ULTRALIGHT_C_PAGES);
    p.set(READ_END, KEY_PAGE);
}

/// The number of the bit in LOCKS that locks `page`, which is neither below 03h nor that of the dynamic locks.
fn lock_bit(page: u8) -> u8 {
    match page {
        ..FIRST_DYNAMIC_PAGE => page,
        // Four pages to a bit, and three bits after each block-locking bit.
        FIRST_DYNAMIC_PAGE..=DYNAMIC_LOCK_PAGE => {
            let group = (page - FIRST_DYNAMIC_PAGE) / 4;
            16 + 1 + group + group / 3
        }
        _ => 28 + page.min(KEY_PAGE) - COUNTER_PAGE,
    }
}

pub fn subroutines(p: &mut Program) {
    p.subroutine("may_read", |p| p.goto_if(at_least(PAGE, READ_END), "nak0"));

    let (lock_bits, masks) = (p.table((0..ULTRALIGHT_C_PAGES).map(lock_bit)), p.table((0..8).map(|place| 1 << place)));
    p.subroutine("may_write", |p| {
        p.goto_if(at_least(PAGE, WRITE_END), "nak0");
        p.goto_if(at_least(PAGE, ULTRALIGHT_C_PAGES), "nak0");
        p.goto_if(below(PAGE, STATIC_LOCK_PAGE), "nak0");
        // No lock covers the two pages of locks.
        p.when(is(PAGE, STATIC_LOCK_PAGE), Program::back);
        p.when(is(PAGE, DYNAMIC_LOCK_PAGE), Program::back);
        let bit = SCRATCH;
        p.look_up(lock_bits, PAGE).store(bit);
        p.set(POINTER, LOCKS.address());
        for byte in 1..4 {
            p.when(at_least(bit, 8 * byte), |p| p.increment(POINTER));
        }
        p.load(bit).and(7).translate(masks);
        p.and(POINTER.var()).goto_if(!Test::ZERO, "nak0")
    });

    // Clears those bits of DATA that a write to PAGE may not set.
    p.subroutine("drop_frozen_bits", |p| {
        p.when(is(PAGE, STATIC_LOCK_PAGE), |p| {
            locks::drop_bits(p, [0xFF, 0xFF, 0, 0]);
            locks::drop_frozen_bits(p, LOCKS, &STATIC_FREEZES)
        });
        p.when(is(PAGE, DYNAMIC_LOCK_PAGE), |p| {
            locks::drop_bits(p, [0, 0, 0xFF, 0xFF]);
            locks::drop_frozen_bits(p, LOCKS.at(2), &PAGE_FREEZES);
            // Each bit of the second byte's low nibble freezes that of its high one.
            p.set_shifted(SCRATCH, LOCKS.at(3), 4);
            p.xor(0xFF).and(DATA.at(1)).store(DATA.at(1))
        })
    });
}
