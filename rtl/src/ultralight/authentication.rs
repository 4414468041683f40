//! The Ultralight C's AUTHENTICATE: two-key 3DES, in one CBC chain through its three messages.

use super::accelerator::*;
use super::commands::MORE;
use super::layout::*;
use super::{des, guard};
use crate::microcode::*;
use crate::type_a::variables::*;

const BLOCK_LENGTH: u8 = 8;
/// Marks the last frame of AUTHENTICATE.
const DONE: u8 = 0x00;
/// The RndB of the data sheet's example, which is the first after each power-up.
const FIRST_RND_B: [u8; 8] = [0x51, 0xE7, 0x64, 0x60, 0x26, 0x78, 0xDF, 0x2B];
/// The key's pages as they ship.
const SHIPPED_KEY: &[u8; 16] = b"BREAKMEIFYOUCAN!";

/// The two blocks of the reader's token.
const FIRST_HALF: Var = REQUEST.at(1);
const SECOND_HALF: Var = REQUEST.at(1 + BLOCK_LENGTH);

variables! {
    /// What `triple_des` works on.
    BLOCK[BLOCK_LENGTH];
    RND_B[BLOCK_LENGTH];
    /// ek(RndB), from which the chain goes on.
    CHALLENGE[BLOCK_LENGTH];
    NEXT_RND_B[BLOCK_LENGTH];
    FACTORY_KEY[16];
    /// For `triple_des`: the address of a key's pages, and ENCIPHER or DECIPHER.
    KEY_ADDRESS;
    DIRECTION;
}

pub fn power_up(p: &mut Program) {
    p.set_all(NEXT_RND_B, FIRST_RND_B);
    p.set_all(FACTORY_KEY, *SHIPPED_KEY);
}

fn copy(p: &mut Program, to: Var, from: Var) {
    p.set_all(to, from.bytes::<8>());
}

fn triple_des(p: &mut Program, key: Var, direction: u8) {
    p.set(KEY_ADDRESS, key.address());
    p.set(DIRECTION, direction);
    p.call("triple_des");
}

/// The place of the byte that comes to `place` when a number is turned left by one byte.
fn turned(place: u8) -> u8 {
    (place + 1) % BLOCK_LENGTH
}

/// The routines `authenticate` and `reader_token`. Both answer in the slow slot, whatever they find.
pub fn authenticate(p: &mut Program) {
    p.routine("authenticate");
    guard::forget_authentication(p);
    p.set(STATE, AWAITING_TOKEN);
    for byte in 0..BLOCK_LENGTH {
        p.draw(NEXT_RND_B.at(byte)).store(RND_B.at(byte)).store(BLOCK.at(byte));
    }
    triple_des(p, KEY, ENCIPHER);
    copy(p, CHALLENGE, BLOCK);
    triple_des(p, FACTORY_KEY, ENCIPHER);
    copy(p, NEXT_RND_B, BLOCK);
    p.set(POINTER, CHALLENGE.address());
    p.load(MORE).goto("send_token");

    // The token's second block must hold RndB'.
    p.routine("reader_token");
    copy(p, BLOCK, SECOND_HALF);
    triple_des(p, KEY, DECIPHER);
    for byte in 0..BLOCK_LENGTH {
        p.load(BLOCK.at(byte)).xor(FIRST_HALF.at(byte)).xor(RND_B.at(turned(byte)));
        p.goto_if(!Test::ZERO, "wrong_token");
    }
    guard::authenticate(p);
    p.set(STATE, ACTIVE);

    // Its first holds RndA, and RndA' is chained to its second.
    copy(p, BLOCK, FIRST_HALF);
    triple_des(p, KEY, DECIPHER);
    p.set(SCRATCH, BLOCK);
    for byte in 0..BLOCK_LENGTH {
        let from = turned(byte);
        p.load(if from == 0 { SCRATCH } else { BLOCK.at(from) }).xor(CHALLENGE.at(from));
        p.xor(SECOND_HALF.at(byte)).store(BLOCK.at(byte));
    }
    triple_des(p, KEY, ENCIPHER);
    p.set(POINTER, BLOCK.address());
    p.load(DONE);

    // Sends the accumulator, and then the block at POINTER.
    p.routine("send_token");
    p.wait(LATE).signal(SEND);
    p.set(COUNT, BLOCK_LENGTH);
    p.count_down(COUNT, |p| p.send(POINTER.var()).increment(POINTER));
    p.goto("send_crc");

    p.routine("wrong_token");
    p.wait(LATE);
    p.goto("nak0");

    subroutines(p);
}

fn subroutines(p: &mut Program) {
    // The key's first half, its second the other way, and its first again.
    p.subroutine("triple_des", |p| {
        for half in [0, 1, 0] {
            p.load(KEY_ADDRESS).plus((half + 1) * BLOCK_LENGTH).store(POINTER);
            p.call("des");
            p.load(DIRECTION).xor(ENCIPHER ^ DECIPHER).store(DIRECTION);
        }
        p
    });

    // One pass of BLOCK, with the half key that ends before POINTER. Its pages hold it last byte first.
    p.subroutine("des", |p| {
        p.set(COUNT, BLOCK_LENGTH);
        p.count_down(COUNT, |p| p.decrement(POINTER).load(POINTER.var()).put(DES_KEY));
        for byte in 0..BLOCK_LENGTH {
            p.load(BLOCK.at(byte)).put(DES_BLOCK);
        }
        p.load(DIRECTION).put(DES_START);
        p.wait_at_most(ACCELERATOR_READY, des::CLOCKS);
        (0..BLOCK_LENGTH).fold(p, |p, byte| p.set(BLOCK.at(byte), DES_RESULT).put(DES_BLOCK))
    });
}
