//! ISO/IEC 14443-3 from IDLE or HALT to ACTIVE: wake-up, anticollision and selection at two cascade levels.

use super::commands::{RD2B, RD4B};
use super::layout::*;
use crate::microcode::*;

const REQA: u8 = 0x26;
const WUPA: u8 = 0x52;
const ATQA: [u8; 2] = [0x44, 0x00];
const SEL_1: u8 = 0x93;
const SEL_2: u8 = 0x95;
const CASCADE_TAG: u8 = 0x88;
const NVB_SELECT: u8 = 0x70;
const SAK_INCOMPLETE: u8 = 0x04;
const SAK_COMPLETE: u8 = 0x00;
/// SEL and NVB come before the five bytes of a cascade level.
const LEVEL_START: u8 = 2;
const LEVEL_END: u8 = 7;

pub fn wake(p: &mut Program, variant: Variant) {
    p.routine("asleep").goto_if(event(DAMAGED), "listen");
    p.load(BITS).xor(7).or(LENGTH).goto_if(!Test::ZERO, "listen");
    p.when(differs(REQUEST, WUPA), |p| {
        p.goto_if(differs(REQUEST, REQA), "listen").goto_if(differs(STATE, IDLE), "listen")
    });
    p.routine("wake").set(HOME, STATE).set(STATE, READY1);
    if variant == Variant::Move {
        p.set(IN_FORCE, CONFIG);
    }
    p.send_all(ATQA).goto("listen");
}

pub fn anticollision(p: &mut Program) {
    let level = |p: &mut Program, sel: u8, bytes: [Operand; 5]| {
        p.set_all(REQUEST.at(UID_OFFSET + LEVEL_START), bytes).set(SCRATCH, sel);
    };
    let stored = |address| Operand::from(Cell(address));
    level(p.routine("ready1"), SEL_1, [CASCADE_TAG.into(), stored(0), stored(1), stored(2), stored(3)]);
    p.goto("ready");
    level(p.routine("ready2"), SEL_2, block(1).bytes());

    p.routine("ready").goto_if(is(LENGTH, 0), "fall_back");
    p.switch(REQUEST, &[(RD4B, "active"), (RD2B, "active")]);
    p.goto_if(differs(REQUEST, SCRATCH), "fall_back").goto_if(event(DAMAGED), "fall_back");
    p.goto_if(below(LENGTH, LEVEL_START), "fall_back").goto_if(any(BITS, 8), "fall_back");
    p.goto_if(is(REQUEST.at(1), NVB_SELECT), "select");

    p.routine("anticollision").goto_if(at_least(LENGTH, LEVEL_END), "fall_back");
    p.set_shifted(SCRATCH, LENGTH, 4).or(BITS).xor(REQUEST.at(1)).goto_if(!Test::ZERO, "fall_back");
    p.call("match_uid");
    let low_bits = p.table((0..8).map(|count| (1 << count) - 1));
    p.look_up(low_bits, BITS).and(POINTER.var()).xor(LENGTH.var()).goto_if(!Test::ZERO, "fall_back");
    p.load(POINTER.var()).signal(SEND_SPLIT).increment(POINTER);
    p.as_long_as(differs(POINTER, UID_OFFSET + LEVEL_END), |p| p.send(POINTER.var()).increment(POINTER));
    p.goto("listen");

    p.routine("select").load(LENGTH).xor(LEVEL_END + 2).or(BITS).goto_if(!Test::ZERO, "fall_back");
    p.goto_if(!event(CRC_GOOD), "fall_back").set(LENGTH, LEVEL_END).call("match_uid");
    p.either(
        is(STATE, READY1),
        |p| p.set(STATE, READY2).load(SAK_INCOMPLETE),
        |p| p.set(STATE, ACTIVE).load(SAK_COMPLETE),
    );
    p.signal(SEND).goto("send_crc");

    // Compares the request's whole bytes with this level's, and leaves POINTER at our first byte beyond them.
    p.subroutine("match_uid", |p| {
        p.set(COUNT, LEVEL_START).set(POINTER, UID_OFFSET + LEVEL_START);
        p.as_long_as(differs(COUNT, LENGTH), |p| {
            p.goto_if(differs(COUNT.var(), POINTER.var()), "fall_back").increment(COUNT).increment(POINTER)
        })
    });
}
