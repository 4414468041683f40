//! Every decision on whether an access is allowed: address ranges, locks, CFGLCK, the password and its limit.
//!
//! Each `may_` subroutine returns if the access is allowed, and otherwise ends the command. Each `is_` subroutine leaves
//! zero in the accumulator for no. Those for a page take it from `PAGE`.

use super::layout::*;
use super::memory::seek;
use crate::microcode::*;
use crate::type_a::variables::{REQUEST, SCRATCH};
use crate::type2::layout::*;
use crate::type2::locks::{self, Freeze};

/// FAST_READ's second argument.
pub const LAST_PAGE: Var = REQUEST.at(2);

variables! {
    /// No page from this one on may be written. `READ_END` is the same for reads.
    WRITE_END;
    /// CFGLCK as it stood when the field came.
    CONFIGURATION_LOCKED;
}

pub fn power_up(p: &mut Program) -> &mut Program {
    p.set(CONFIGURATION_LOCKED, CFGLCK)
}

/// Puts the configuration in force, at a REQA or WUPA.
pub fn wake(p: &mut Program) -> &mut Program {
    // CFGLCK acts only after a power cycle, so it counts if it was set at every wake-up since the field came.
    p.load(CONFIGURATION_LOCKED).and(ACCESS).store(CONFIGURATION_LOCKED);

    // Pages from AUTH0 on need the password for a write, and with PROT for a read too.
    p.set(AUTHENTICATED, 0);
    open_all_pages(p);
    p.when(below(AUTH0, PAGE_COUNT), |p| {
        p.set(WRITE_END, AUTH0);
        p.when(any(ACCESS, PROT), |p| p.set(READ_END, AUTH0))
    })
}

/// Lifts the password's protection, until the next wake-up.
pub fn authenticate(p: &mut Program) {
    p.set(AUTHENTICATED, 1);
    open_all_pages(p);
}

fn open_all_pages(p: &mut Program) {
    p.set(WRITE_END, PAGE_COUNT);
    p.set(READ_END, PAGE_COUNT);
}

pub fn subroutines(p: &mut Program) {
    reads(p);
    writes(p);
    frozen_bits(p);
    counters(p);

    // A count that has reached AUTHLIM refuses every password. An AUTHLIM of zero is no limit.
    p.subroutine("may_try_password", |p| {
        p.load(SYSTEM_PLANE).put(PLANE);
        p.load(ACCESS).and(AUTHLIM).store(SCRATCH);
        p.when(!Test::ZERO, |p| p.goto_if(at_least(FAILED_ATTEMPTS, SCRATCH), "nak4"))
    });
    // VCSL is allowed in ACTIVE only. In AUTHENTICATED it is an unknown opcode.
    p.subroutine("may_select_virtual_card", |p| p.goto_if(differs(AUTHENTICATED, 0), "fall_back"));
}

fn reads(p: &mut Program) {
    p.subroutine("may_read", |p| p.goto_if(at_least(PAGE, READ_END), "nak0"));

    // FAST_READ does not roll over: every page that it names must be readable.
    p.subroutine("may_fast_read", |p| {
        p.goto_if(below(LAST_PAGE, PAGE), "nak0");
        p.goto_if(at_least(LAST_PAGE, READ_END), "nak0")
    });

    // PWD and PACK can never be read.
    p.subroutine("is_secret", |p| p.either(at_least(PAGE, PWD_PAGE), |p| p.load(1), |p| p.load(0)));
}

fn writes(p: &mut Program) {
    p.subroutine("may_write", |p| {
        p.goto_if(at_least(PAGE, WRITE_END), "nak0");
        p.when(below(PAGE, FIRST_DYNAMIC_PAGE), |p| {
            p.load(FIRST_PLANE).put(PLANE);
            locks::refuse_if_statically_locked(p);
            p.back()
        });
        p.when(below(PAGE, USER_END), |p| {
            refuse_if_dynamically_locked(p);
            p.back()
        });
        // CFGLCK locks CFG0 and CFG1. The dynamic locks before them, and PWD and PACK after them, stay writable.
        p.when(at_least(PAGE, CFG0_PAGE), |p| {
            p.when(below(PAGE, PWD_PAGE), |p| p.goto_if(differs(CONFIGURATION_LOCKED, 0), "nak0"))
        })
    });
}

/// From page 10h on, each lock bit covers 2 or 16 pages.
fn refuse_if_dynamically_locked(p: &mut Program) {
    // The bit's number is the page's offset divided by the granularity. That is brought into the high nibble first.
    let bit = SCRATCH;
    p.load(PAGE).plus(FIRST_DYNAMIC_PAGE.wrapping_neg()).store(bit);
    p.when(is(LOCK_GRANULARITY, FINE_LOCKS), |p| p.set_shifted(bit, bit, 3));
    p.set_rotated(bit, bit, 4);
    p.and(0x0F).store(bit);
    seek(p, DYNAMIC_LOCK_PAGE);
    locks::refuse_if_locked(p, bit, 2);
}

/// The subroutine that clears those bits of DATA that a write to PAGE may not set.
fn frozen_bits(p: &mut Program) {
    // Bit n of the dynamic locks' byte 2 freezes lock bits 2n and 2n + 1.
    let dynamic_freezes = Vec::from_iter((0..7).map(|place| {
        let [low, high] = (0b11u16 << (2 * place)).to_le_bytes();
        Freeze { bit: 1 << place, frozen: [low, high, 0, 0] }
    }));
    p.subroutine("drop_frozen_bits", |p| {
        p.call("seek");
        p.when(is(PAGE, STATIC_LOCK_PAGE), |p| {
            // The internal byte never changes.
            locks::drop_bits(p, [0, 0xFF, 0, 0]);
            locks::drop_frozen_static_bits(p)
        });
        p.when(is(PAGE, DYNAMIC_LOCK_PAGE), |p| {
            // Nor do the reserved bits, and byte 3.
            for byte in 0..3 {
                p.load(DATA.at(byte)).and(DYNAMIC_LOCK_BITS.at(byte)).store(DATA.at(byte));
            }
            locks::drop_bits(p, [0, 0, 0, 0xFF]);
            p.load(ADDRESS).plus(2).store(ADDRESS);
            p.set(SCRATCH, ADDRESS.cell());
            locks::drop_frozen_bits(p, SCRATCH, &dynamic_freezes)
        })
    });
}

/// These take the counter's number from the request.
fn counters(p: &mut Program) {
    // An Ultralight's three counters need no password.
    p.subroutine("may_use_counter", |p| p.goto_if(at_least(ARGUMENT, COUNTER_COUNT), "nak0"));

    p.subroutine("may_read_counter", |p| {
        p.call("may_use_counter");
        p.when(none(FEATURES, HAS_ONE_WAY_COUNTERS), |p| p.goto_if(differs(ARGUMENT, NFC_COUNTER_NUMBER), "nak0"));
        p.call("is_counter_hidden");
        p.goto_if(!Test::ZERO, "nak0")
    });

    // NFC_CNT_PWD_PROT keeps the NFC counter from a reader that has not sent the password.
    p.subroutine("is_counter_hidden", |p| {
        p.either(is(AUTHENTICATED, 0), |p| p.load(ACCESS).and(NFC_CNT_PWD_PROT), |p| p.load(0))
    });
}
