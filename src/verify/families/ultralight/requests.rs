//! The frames for a selected tag.

use tagcore_model::card::ultralight::answer;
use tagcore_model::ntag::code::{COMPATIBILITY_WRITE, FAST_READ, GET_VERSION, PWD_AUTH, READ, WRITE};
use tagcore_model::{Frame, Memory};

use super::memory::{self, AUTH0, AUTH1, COUNTER, DYNAMIC_LOCKS, KEY, OTP, STATIC_LOCKS, page_data};
use crate::verify::dice::Dice;
use crate::verify::families::type_a::HLTA;

pub const AUTHENTICATE: u8 = 0x1A;
/// Starts a message of the authentication that is not its last.
pub const MORE: u8 = 0xAF;
/// The second frame of COMPATIBILITY WRITE, without its CRC.
pub const DATA_BYTES: usize = 16;
/// The family's own, and those with which a reader looks for a later chip.
const OPCODES: [u8; 9] = [READ, WRITE, COMPATIBILITY_WRITE, HLTA, AUTHENTICATE, MORE, GET_VERSION, FAST_READ, PWD_AUTH];

/// Often a page with rules of its own, or one beside the first that is protected.
fn page(dice: &mut Dice, memory: &Memory) -> u8 {
    match (dice.below(16), memory::page(memory, AUTH0)) {
        (0..3, _) => dice.pick(&[STATIC_LOCKS, OTP]),
        (3..7, _) if memory::count(memory).is_some() => dice.pick(&[DYNAMIC_LOCKS, COUNTER, COUNTER, COUNTER]),
        (7..9, Some(_)) => dice.pick(&[AUTH0, AUTH1, KEY, KEY + 3]),
        (9, Some([first_protected, ..])) => first_protected.wrapping_sub(dice.below(4) as u8),
        _ => dice.block(memory.blocks()),
    }
}

pub fn command(dice: &mut Dice, memory: &Memory) -> Frame {
    let page = page(dice, memory);
    let mut bytes = match dice.below(24) {
        0..6 => vec![READ, page],
        6..15 => [&[WRITE, page], &page_data(dice, memory, page)[..]].concat(),
        15..19 => vec![COMPATIBILITY_WRITE, page],
        19 => vec![AUTHENTICATE, dice.mostly(&[0x00])],
        20..22 => vec![HLTA, dice.mostly(&[0x00])],
        _ => {
            let longest = if dice.one_in(8) { 70 } else { 7 };
            let length = dice.below(longest);
            [vec![dice.mostly(&OPCODES)], dice.bytes(length)].concat()
        }
    };
    dice.spoil(&mut bytes[..1], 40);
    Frame::with_crc_a(&bytes)
}

/// The second frame of COMPATIBILITY WRITE.
pub fn data(dice: &mut Dice, memory: &Memory, page: u8) -> Frame {
    let bytes = [&page_data(dice, memory, page)[..], &dice.bytes(DATA_BYTES - 4)].concat();
    second_frame(dice, bytes)
}

/// The reader's answer to ek(RndB). Some are for a key that is one bit off, or are one bit off themselves.
pub fn token(dice: &mut Dice, mut key: [u8; 16], challenge: [u8; 8]) -> Frame {
    dice.spoil(&mut key, 10);
    let mut bytes = [&[MORE], &answer(&key, challenge, dice.array()).0[..]].concat();
    dice.spoil(&mut bytes, 10);
    second_frame(dice, bytes)
}

/// These bytes, or now and then one more or fewer.
fn second_frame(dice: &mut Dice, mut bytes: Vec<u8>) -> Frame {
    match dice.below(24) {
        0 => drop(bytes.pop()),
        1 => bytes.push(dice.byte()),
        _ => {}
    }
    Frame::with_crc_a(&bytes)
}
