//! ISO/IEC 14443-3 from IDLE or HALT to ACTIVE: wake-up, anticollision and selection.

use super::identity::Identity;
use super::variables::*;
use crate::microcode::*;

const REQA: u8 = 0x26;
const WUPA: u8 = 0x52;
const SHORT_FRAME_BITS: u8 = 7;
const NVB_SELECT: u8 = 0x70;
/// SEL and NVB come before the five bytes of a cascade level, and the CRC after them.
const LEVEL_START: u8 = 2;
const LEVEL_END: u8 = 7;
const SELECT_LENGTH: u8 = 9;
/// The count of bits after a byte whose parity bit has not come.
const WHOLE_BYTE: u8 = 8;

const NVB: Var = REQUEST.at(1);

/// IDLE and HALT. `woken` runs before each ATQA.
pub fn wake(p: &mut Program, identity: &impl Identity, woken: impl FnOnce(&mut Program) -> &mut Program) {
    // Only a sound short frame counts: WUPA in either state, and REQA in IDLE.
    p.routine("asleep");
    p.goto_if(event(DAMAGED), "listen");
    p.load(BITS).xor(SHORT_FRAME_BITS).or(LENGTH).goto_if(!Test::ZERO, "listen");
    p.when(differs(REQUEST, WUPA), |p| {
        p.goto_if(differs(REQUEST, REQA), "listen");
        p.goto_if(differs(STATE, IDLE), "listen")
    });

    p.routine("wake");
    p.set(HOME, STATE);
    p.set(STATE, READY1);
    woken(p);
    identity.send_atqa(p);
    p.goto("listen");
}

/// READY1 and READY2, in which every error is silent.
///
/// `shortcut` sees each request of a byte or more first, and may take it to the routine `active`.
pub fn select(p: &mut Program, identity: &impl Identity, shortcut: impl FnOnce(&mut Program) -> &mut Program) {
    identity.levels(p);
    p.routine("ready");
    p.goto_if(is(LENGTH, 0), "fall_back");
    shortcut(p);
    p.goto_if(differs(REQUEST, SEL), "fall_back");
    p.goto_if(event(DAMAGED), "fall_back");
    p.goto_if(below(LENGTH, LEVEL_START), "fall_back");
    p.goto_if(any(BITS, WHOLE_BYTE), "fall_back");
    p.goto_if(is(NVB, NVB_SELECT), "select");
    anticollision(p, if identity.stays_ready() { "listen" } else { "fall_back" });

    // SELECT carries the whole level and a CRC.
    p.routine("select");
    p.load(LENGTH).xor(SELECT_LENGTH).or(BITS).goto_if(!Test::ZERO, "fall_back");
    p.goto_if(!event(CRC_GOOD), "fall_back");
    p.set(LENGTH, LEVEL_END);
    p.call("match_uid");
    identity.acknowledge(p);
    p.signal(SEND);
    p.goto("send_crc");

    let other_uid = if identity.stays_ready() { "other_uid" } else { "fall_back" };
    if identity.stays_ready() {
        p.routine(other_uid);
        p.goto_if(is(NVB, NVB_SELECT), "fall_back");
        p.goto("listen");
    }

    // Compares the request's whole bytes with this level's, and leaves POINTER at our first byte beyond them.
    p.subroutine("match_uid", |p| {
        p.set(COUNT, LEVEL_START);
        p.set(POINTER, LEVEL.address());
        p.as_long_as(differs(COUNT, LENGTH), |p| {
            p.goto_if(differs(COUNT.var(), POINTER.var()), other_uid);
            p.increment(COUNT);
            p.increment(POINTER)
        })
    });
}

/// The reader sends the start of the level, and a tag whose level starts so sends the rest. Any other goes to
/// `other_uid`.
fn anticollision(p: &mut Program, other_uid: &str) {
    // NVB counts the frame's whole bytes in its high nibble, and the further bits in its low one.
    p.routine("anticollision");
    p.goto_if(at_least(LENGTH, LEVEL_END), "fall_back");
    p.set_shifted(SCRATCH, LENGTH, 4);
    p.or(BITS).xor(NVB).goto_if(!Test::ZERO, "fall_back");

    // The whole bytes must match, and then the bits of the split byte.
    p.call("match_uid");
    let low_bits = p.table((0..8).map(|count| (1 << count) - 1));
    p.look_up(low_bits, BITS);
    p.and(POINTER.var()).xor(LENGTH.var()).goto_if(!Test::ZERO, other_uid);

    // The answer starts with the other bits of that byte.
    p.load(POINTER.var()).signal(SEND_SPLIT);
    p.increment(POINTER);
    p.as_long_as(differs(POINTER, LEVEL.address_after(LEVEL_END - LEVEL_START)), |p| {
        p.send(POINTER.var());
        p.increment(POINTER)
    });
    p.goto("listen");
}
