//! The selected tag: its table of commands, READ, HLTA and the counter.

use super::layout::*;
use crate::microcode::*;
use crate::type_a::variables::*;
use crate::type2::layout::*;
use crate::type2::{self, Pages};

const AUTHENTICATE: u8 = 0x1A;
/// Marks a frame of AUTHENTICATE that has another after it.
pub const MORE: u8 = 0xAF;
/// The second frame of COMPATIBILITY_WRITE: 16 bytes and a CRC.
const DATA_LENGTH: u8 = 18;
/// The second frame of AUTHENTICATE: MORE, two blocks and a CRC.
pub const LONGEST: u8 = 19;

const COUNTER: Cell = page(COUNTER_PAGE);
const COUNTER_LENGTH: u8 = 2;
/// The most that one write adds to the counter.
const LARGEST_STEP: u8 = 0x0F;

pub fn dispatch(p: &mut Program, variant: Variant) {
    type2::check_frame(p);
    p.when(is(STATE, AWAITING_DATA), |p| p.goto_if(is(LENGTH, DATA_LENGTH), "compatibility_data").goto("nak0"));
    if variant == Variant::UltralightC {
        p.when(is(STATE, AWAITING_TOKEN), |p| {
            p.load(REQUEST).xor(MORE).goto_if(!Test::ZERO, "nak0");
            p.goto_if(is(LENGTH, LONGEST), "reader_token").goto("nak0")
        });
    }

    // WRITE has a page of data. Every other command has one argument, which for two of them is zero.
    p.set(PAGE, ARGUMENT);
    p.when(is(LENGTH, READ_LENGTH + PAGE_SIZE), |p| p.goto_if(is(REQUEST, WRITE_PAGE), "write"));
    p.when(is(LENGTH, READ_LENGTH), |p| {
        p.switch(REQUEST, &[(READ, "read"), (COMPATIBILITY_WRITE, "compatibility_write")]);
        p.when(is(ARGUMENT, 0), |p| match variant {
            Variant::WithoutCipher => p.switch(REQUEST, &[(HLTA, "hlta")]),
            Variant::UltralightC => p.switch(REQUEST, &[(HLTA, "hlta"), (AUTHENTICATE, "authenticate")]),
        })
    });
    if variant == Variant::WithoutCipher {
        p.goto_if(is(variant.page_count(), NTAG203_PAGES), "nak0");
    }
    p.goto("fall_back");

    p.routine("hlta");
    p.set(STATE, HALT);
    p.goto("listen");

    // A good READ also selects the tag.
    p.routine("read");
    p.call("may_read");
    p.set(STATE, ACTIVE);
    p.set(COUNT, PAGES_IN_A_READ);
    type2::send_pages(p, &variant);
}

impl Pages for Variant {
    fn dynamic_lock_page(&self) -> Option<Operand> {
        Some(DYNAMIC_LOCK_PAGE.into())
    }

    fn divert_write(&self, p: &mut Program) {
        p.goto_if(is(PAGE, COUNTER_PAGE), "write_counter");
    }
}

/// While the counter is zero a write sets it. After that a write adds to it.
pub fn write_counter(p: &mut Program, variant: Variant) {
    p.routine("write_counter");
    p.load(COUNTER).or(COUNTER.at(1));
    p.when(!Test::ZERO, |p| match variant {
        Variant::WithoutCipher => p.load(DATA).and(!LARGEST_STEP).or(DATA.at(1)).goto_if(!Test::ZERO, "nak0"),
        Variant::UltralightC => p.load(DATA).and(LARGEST_STEP).store(DATA).set(DATA.at(1), 0),
    });
    p.add_to(DATA, &COUNTER.bytes::<2>());
    p.goto_if(Test::CARRY, "nak0");
    for byte in 0..COUNTER_LENGTH {
        p.load(DATA.at(byte)).latch(COUNTER.at(byte));
    }
    p.goto("write_anti_tearing");
}
