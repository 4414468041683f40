//! The 64 bytes that the MAX66140 hashes, and their way through the SHA-1 engine.

use super::accelerator::{SHA_NEXT, SHA_RESTART, SHA_RESULT};
use super::layout::*;
use super::sha1::CLOCKS_AFTER_MESSAGE;
use crate::iso15693::layout::*;
use crate::microcode::*;

const MESSAGE_LENGTH: u8 = 64;

// The places in MESSAGE that all three kinds of message share.
const SECRET_START: Var = MESSAGE;
const PAGE_DATA: Var = MESSAGE.at(4);
/// The page's number, or the partial secret, which goes on over the UID.
pub const PAGE_FIELD: Var = MESSAGE.at(40);
const UID_FIELD: Var = MESSAGE.at(41);
const SECRET_END: Var = MESSAGE.at(48);
const PADDING: Var = MESSAGE.at(55);
/// SHA-1's padding of 55 bytes: a one, zeros, and the length of 440 bits.
const PADDING_BYTES: [u8; 9] = [0x80, 0, 0, 0, 0, 0, 0, 0x01, 0xB8];

// Those of a page's MAC, and those of Copy Buffer.
pub const CHALLENGE_START: Var = MESSAGE.at(36);
pub const CHALLENGE_END: Var = MESSAGE.at(52);
pub const BUFFER_FIELD: Var = MESSAGE.at(32);
pub const COUNTER_FIELD: Var = MESSAGE.at(52);

/// The last page has only this many blocks.
const BLOCKS_IN_LAST_PAGE: u8 = 2;

pub fn subroutines(p: &mut Program) {
    start_message(p);
    hash(p);
}

/// Fills in what the three messages share, with FFh where they differ, and sets STATUS. It takes PAGE.
fn start_message(p: &mut Program) {
    p.subroutine("start_message", |p| {
        let after_last_page = PAGE_DATA.at(BLOCKS_IN_LAST_PAGE * BLOCK_SIZE);
        for (first, end) in [(after_last_page, PAGE_FIELD), (CHALLENGE_END, PADDING)] {
            p.set_all(first, (first.index()..end.index()).map(|_| 0xFF));
        }
        p.set_all(SECRET_START, SECRET.bytes::<4>());
        p.set_all(SECRET_END, SECRET.at(4).bytes::<4>());
        p.set_all(UID_FIELD, OWN_UID.bytes::<7>());
        p.set_all(PADDING, PADDING_BYTES);

        p.either(is(PAGE, LAST_PAGE), |p| p.load(BLOCKS_IN_LAST_PAGE), |p| p.load(BLOCKS_IN_PAGE));
        p.store(BLOCKS_LEFT);
        p.set_shifted(COUNT, BLOCKS_LEFT, BLOCK_SHIFT);
        p.set_shifted(ADDRESS, PAGE, PAGE_SHIFT + BLOCK_SHIFT);
        p.set(POINTER, PAGE_DATA.address());
        p.call("fetch");

        // The status says whether each block of the page matches its CRC-8.
        let crc_address = SOURCE;
        p.set(STATUS, INTACT);
        p.set_shifted(crc_address, PAGE, PAGE_SHIFT).plus(CRCS.0).store(crc_address);
        p.set(POINTER, PAGE_DATA.address());
        p.count_down(BLOCKS_LEFT, |p| {
            p.call("crc_8").xor(crc_address.cell());
            p.when(!Test::ZERO, |p| p.set(STATUS, NOT_INTACT));
            p.increment(crc_address)
        })
    });
}

/// Replaces MESSAGE by its MAC. A turn of either loop is longer than the 8 clocks that the engine needs for a byte.
fn hash(p: &mut Program) {
    p.subroutine("hash", |p| {
        p.put(SHA_RESTART);
        p.set(POINTER, MESSAGE.address());
        let feed_byte = |p: &mut Program| {
            // SHA-1's words are big-endian, and the engine takes each low byte first. MESSAGE starts on a whole word.
            p.load(POINTER).xor(3).store(SOURCE);
            p.load(SOURCE.var()).put(SHA_NEXT);
            p.increment(POINTER);
        };
        p.repeat_until(feed_byte, is(POINTER, MESSAGE.address_after(MESSAGE_LENGTH)));
        p.wait_at_most(ACCELERATOR_READY, CLOCKS_AFTER_MESSAGE);

        p.set(POINTER, MESSAGE.address());
        p.set(COUNT, MAC_LENGTH);
        p.count_down(COUNT, |p| {
            p.set(POINTER.var(), SHA_RESULT);
            p.put(SHA_NEXT);
            p.increment(POINTER)
        })
    });
}
