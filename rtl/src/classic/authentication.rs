//! The three passes of AUTH.

use super::accelerator::*;
use super::guard::{KEY, WITH_KEY_A, WITH_KEY_B};
use super::layout::*;
use crate::microcode::*;
use crate::type_a::variables::*;

const NONCE_LENGTH: u8 = 4;
/// The card's first nonce after a power-up.
const FIRST_NONCE: [u8; 4] = [0x82, 0xA4, 0x16, 0x6C];

variables! {
    /// The card's nonce, and the bytes that its shift register makes after it.
    NONCES[24];
}

/// The nonce so many steps on.
const fn successor(steps: u8) -> Var {
    NONCES.at(steps / 8)
}

const READER_ANSWER: Var = successor(64);
const CARD_ANSWER: Var = successor(96);
const NEXT_NONCE: Var = successor(160);

pub fn power_up(p: &mut Program) {
    p.set_all(NEXT_NONCE, FIRST_NONCE);
}

/// The routines `authenticate_a`, `authenticate_b` and `reader_token`.
pub fn authenticate(p: &mut Program) {
    p.routine("authenticate_a");
    p.set(KEY, WITH_KEY_A);
    p.load(KEY_A).goto("load_key");

    p.routine("authenticate_b");
    p.set(KEY, WITH_KEY_B);
    p.load(KEY_B);

    // Takes the key's place in the trailer from the accumulator.
    p.routine("load_key");
    p.store(POINTER);
    p.call("may_authenticate");
    p.load(ADDRESS).or(POINTER).store(ADDRESS);
    p.set(COUNT, KEY_LENGTH);
    p.count_down(COUNT, |p| p.load(ADDRESS.cell()).put(CIPHER_KEY).increment(ADDRESS));
    p.set(BUFFER_VALID, 0);
    p.set(STATE, AWAITING_TOKEN);

    // All of the nonce is drawn first, so that a field that goes during the answer leaves no part of a set one waiting.
    for byte in 0..NONCE_LENGTH {
        p.draw(NEXT_NONCE.at(byte)).store(NONCES.at(byte)).put(NONCE_IN);
    }
    // The cipher takes the nonce in as it goes out. It also enciphers it, if the request came enciphered.
    for byte in 0..NONCE_LENGTH {
        p.wait(CAN_SEND);
        p.load(LEVEL.at(byte)).put(CIPHER_UID);
        p.load(NONCES.at(byte)).signal(SEND);
    }
    p.set(POINTER, NONCES.address_after(NONCE_LENGTH));
    p.repeat(
        |p| p.set(POINTER.var(), SUCCESSOR).put(NONCE_IN).increment(POINTER),
        differs(POINTER, NEXT_NONCE.address_after(NONCE_LENGTH)),
    );
    p.goto("listen");

    // Whatever is wrong with the token gets silence. The cipher has taken in its first half, the reader's nonce.
    p.routine("reader_token");
    p.goto_if(event(DAMAGED), "fall_back");
    p.goto_if(differs(LENGTH, 2 * NONCE_LENGTH), "fall_back");
    for byte in 0..NONCE_LENGTH {
        p.goto_if(differs(REQUEST.at(NONCE_LENGTH + byte), READER_ANSWER.at(byte)), "fall_back");
    }
    p.set(STATE, AUTHENTICATED);
    p.send_all(CARD_ANSWER.bytes::<4>());
    p.goto("listen");
}
