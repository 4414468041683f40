//! ISO/IEC 14443-4, clause 5: RATS and the ATS, and which frames the card then takes.

use super::accelerator::*;
use super::blocks::{self, WITH_CID};
use super::files;
use super::layout::*;
use crate::microcode::*;
use crate::type_a::{Frames, variables::*};

const HLTA: u8 = 0x50;
const RATS: u8 = 0xE0;
/// The length of both, with their CRC.
const RATS_LENGTH: u8 = 4;
const LOW_NIBBLE: u8 = 0x0F;
/// This CID is reserved.
const NO_CID: u8 = 0x0F;

// The bits of T0 that announce TA, TB and TC.
const HAS_TA: u8 = 0x10;
const HAS_TB: u8 = 0x20;
const HAS_TC: u8 = 0x40;
/// The T0 that stands for an absent one: frames of 32 bytes, and no further bytes.
const DEFAULT_T0: u8 = 0x02;
/// A TB from this on has an FWI of 4 or more, which is 4.8 ms and outlasts a write.
const LONG_WAITING_TIME: u8 = 0x40;
/// The bit of TC for a card that takes a CID.
const TAKES_CID: u8 = 0x02;

/// The frame sizes that FSCI and FSDI stand for. Codes beyond these mean the last.
const FRAME_SIZES: [u16; 9] = [16, 24, 32, 40, 48, 64, 96, 128, 256];
/// A frame's first byte and its CRC. The bytes between them are its body.
const AROUND_THE_BODY: u8 = 3;

const PPS: u8 = 0xD0;
const PPS0_ALONE: u8 = 0x01;
const PPS0_WITH_PPS1: u8 = 0x11;

variables! {
    /// The request's bytes beyond those that LENGTH counts, up to 255.
    EXCESS;
    /// The longest body that the card takes.
    CARD_BODY;
    /// Not zero until the first sound frame after RATS.
    MAY_PPS;
}

/// Frames go into the buffer as they come. REQUEST needs only the longest of activation, which is SELECT.
pub struct Requests;

impl Frames for Requests {
    fn longest(&self) -> u8 {
        9
    }

    fn power_up(&self, p: &mut Program) {
        p.set(BANK, 0);
        p.set_all(COLLECTED, wide(0));
    }

    fn before_listening(&self, p: &mut Program) {
        p.set(EXCESS, 0);
        p.load(COLLECTED).put(BUFFER_LOW);
        p.load(COLLECTED.at(1)).or(BANK).put(BUFFER_HIGH);
    }

    /// Whatever follows a PCB and its CID is appended to the command. It stays there only if COLLECTED moves past it.
    fn after_byte(&self, p: &mut Program) {
        p.either(any(REQUEST, WITH_CID), |p| p.load(2), |p| p.load(1)).store(SCRATCH);
        p.when(at_least(LENGTH, SCRATCH), |p| p.load(LENGTH.var()).put(BUFFER_APPEND));
        p.when(above(LENGTH, self.longest()), |p| p.load(EXCESS).plus(1).when(!Test::CARRY, |p| p.store(EXCESS)));
    }
}

pub fn active(p: &mut Program) {
    p.routine("active");
    p.goto_if(event(DAMAGED), "unsound");
    p.goto_if(!event(CRC_GOOD), "unsound");
    p.goto_if(differs(BITS, 0), "unsound");
    p.goto_if(is(STATE, PROTOCOL), "protocol");

    p.goto_if(differs(LENGTH, RATS_LENGTH), "fall_back");
    p.goto_if(is(REQUEST, RATS), "rats");
    p.load(REQUEST).xor(HLTA).or(REQUEST.at(1)).goto_if(!Test::ZERO, "fall_back");
    p.set(STATE, HALT);
    p.goto("listen");

    // After RATS no error ends the session.
    p.routine("unsound");
    p.goto_if(is(STATE, PROTOCOL), "listen");
    p.goto("fall_back");

    rats(p);
    protocol(p);
}

fn rats(p: &mut Program) {
    let longest_body = |code: usize| (FRAME_SIZES[code.min(FRAME_SIZES.len() - 1)] - u16::from(AROUND_THE_BODY)) as u8;
    let longest_bodies = p.table((0..16).map(longest_body));
    let (parameter, t0) = (REQUEST.at(1), SCRATCH);

    p.routine("rats");
    p.load(parameter).and(LOW_NIBBLE).store(CID);
    p.goto_if(is(CID, NO_CID), "fall_back");
    p.set_rotated(SCRATCH, parameter, 4);
    p.and(LOW_NIBBLE).translate(longest_bodies).store(READER_BODY);

    // The card obeys its own ATS.
    p.load(SYSTEM_PLANE).put(PLANE);
    p.either(above(ATS, 1), |p| p.load(ATS.at(1)), |p| p.load(DEFAULT_T0)).store(t0);
    p.and(LOW_NIBBLE).translate(longest_bodies).store(CARD_BODY);
    p.set(ADDRESS, ATS.at(2).0);
    p.when(any(t0, HAS_TA), |p| p.increment(ADDRESS));
    p.set(NEEDS_MORE_TIME, 0);
    p.when(any(t0, HAS_TB), |p| {
        p.when(below(ADDRESS.cell(), LONG_WAITING_TIME), |p| p.set(NEEDS_MORE_TIME, 1));
        p.increment(ADDRESS)
    });
    p.set(CID_SUPPORTED, TAKES_CID);
    p.when(any(t0, HAS_TC), |p| {
        p.load(ADDRESS.cell()).and(TAKES_CID).store(CID_SUPPORTED);
        p.when(Test::ZERO, |p| p.store(CID))
    });

    p.set(STATE, PROTOCOL);
    p.set(MAY_PPS, 1);
    blocks::begin_session(p);
    files::begin_session(p);

    p.set(ADDRESS, ATS.0);
    p.set(COUNT, ATS);
    p.count_down(COUNT, |p| p.send(ADDRESS.cell()).increment(ADDRESS));
    p.goto("send_crc");
}

/// Ignores a frame that is too short or too long, answers a PPS, and leaves any other to the routine `block`.
fn protocol(p: &mut Program) {
    p.routine("protocol");
    p.load(LENGTH).minus(AROUND_THE_BODY).goto_if(!Test::CARRY, "listen");
    p.plus(EXCESS).goto_if(Test::CARRY, "listen");
    p.store(BODY);
    p.goto_if(above(BODY, CARD_BODY), "listen");

    p.goto_if(is(MAY_PPS, 0), "block");
    p.set(MAY_PPS, 0);
    p.load(CID).or(PPS).xor(REQUEST).goto_if(!Test::ZERO, "block");

    // Only 106 kbit/s both ways is granted.
    p.routine("pps");
    let (pps0, pps1) = (REQUEST.at(1), REQUEST.at(2));
    p.either(
        is(pps0, PPS0_ALONE),
        |p| p.load(BODY).xor(1),
        |p| p.load(pps0).xor(PPS0_WITH_PPS1).or(pps1).store(SCRATCH).load(BODY).xor(2).or(SCRATCH),
    );
    p.goto_if(!Test::ZERO, "listen");
    p.send(REQUEST);
    p.goto("send_crc");
}
