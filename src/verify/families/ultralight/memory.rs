//! Where the family keeps what, and random content for it.

use tagcore_model::card::ultralight::reorder_key;
use tagcore_model::{Chip, Memory};

use crate::verify::dice::Dice;

pub const STATIC_LOCKS: u8 = 0x02;
pub const OTP: u8 = 0x03;
pub const DYNAMIC_LOCKS: u8 = 0x28;
pub const COUNTER: u8 = 0x29;
pub const AUTH0: u8 = 0x2A;
pub const AUTH1: u8 = 0x2B;
pub const KEY: u8 = 0x2C;
/// The AUTH0 that protects nothing.
const NO_PAGE: u8 = 0x30;
/// The bit of AUTH1 that leaves reads open.
const WRITES_ONLY: u8 = 0x01;
/// The most that a write adds to the counter.
pub const LARGEST_STEP: u16 = 0x0F;
/// The UID with its two BCCs.
const UID_BYTES: usize = 9;

/// A page's bytes, if the chip has it.
pub fn page(memory: &Memory, page: u8) -> Option<[u8; 4]> {
    memory.block(page.into())?.try_into().ok()
}

pub fn count(memory: &Memory) -> Option<u16> {
    page(memory, COUNTER).map(|[low, high, ..]| u16::from_le_bytes([low, high]))
}

/// The 3DES key, if the chip has one.
pub fn key(memory: &Memory) -> Option<[u8; 16]> {
    Some(reorder_key(memory.bytes().get(4 * usize::from(KEY)..)?.try_into().ok()?))
}

/// Whether a write of this page needs an authentication, and whether a read does.
pub fn protection(memory: &Memory, number: u8) -> (bool, bool) {
    let Some(([auth0, ..], [auth1, ..])) = page(memory, AUTH0).zip(page(memory, AUTH1)) else { return (false, false) };
    let is_protected = (auth0.max(OTP)..NO_PAGE).contains(&number);
    (is_protected, is_protected && auth1 & WRITES_ONLY == 0)
}

pub fn random(dice: &mut Dice, chip: Chip) -> Memory {
    let mut memory = Memory::with_uid(chip, &dice.bytes(chip.uid_len())).expect("the UID has the chip's length");
    // The tag sends its BCCs as they are stored, right or not.
    dice.spoil(&mut memory.bytes_mut()[..UID_BYTES], 10);
    let is_locked = dice.one_in(2);
    for (number, bytes) in memory.bytes_mut().chunks_mut(4).enumerate().skip(STATIC_LOCKS.into()) {
        let mut few_bits = || if is_locked { dice.byte() & dice.byte() } else { 0 };
        let new = match number as u8 {
            STATIC_LOCKS => [bytes[0], bytes[1], few_bits(), few_bits()],
            OTP | DYNAMIC_LOCKS => std::array::from_fn(|_| few_bits()),
            COUNTER => {
                let (any, near_the_end) = (u16::from_le_bytes(dice.array()), u16::MAX - dice.below(20) as u16);
                let [low, high] = dice.pick(&[0, 0, any, any | 0xFF, near_the_end, near_the_end]).to_le_bytes();
                [low, high, dice.byte(), dice.byte()]
            }
            AUTH0 => auth0(dice),
            _ => dice.array(),
        };
        bytes.copy_from_slice(&new);
    }
    memory
}

fn auth0(dice: &mut Dice) -> [u8; 4] {
    let (any_page, near_the_start) = (dice.below(NO_PAGE.into()) as u8, dice.below(6) as u8);
    let near_the_end = NO_PAGE + 1 - dice.below(10) as u8;
    [dice.mostly(&[NO_PAGE, any_page, any_page, near_the_start, near_the_end]), dice.byte(), dice.byte(), dice.byte()]
}

/// Data for a write. Lock bits are mostly set one at a time, and a count often just fills the counter or just overflows it.
pub fn page_data(dice: &mut Dice, memory: &Memory, page: u8) -> [u8; 4] {
    match page {
        _ if dice.one_in(8) => dice.array(),
        STATIC_LOCKS | OTP | DYNAMIC_LOCKS => (1_u32 << dice.below(32)).to_le_bytes(),
        COUNTER => {
            let (room, small) = (u16::MAX - count(memory).unwrap_or(0), dice.below(16) as u16);
            let steps = [0, 1, small, LARGEST_STEP, LARGEST_STEP + 1, small << 8, room, room, room.wrapping_add(1)];
            let [low, high] = dice.pick(&steps).to_le_bytes();
            [low, high, dice.byte(), dice.byte()]
        }
        AUTH0 => auth0(dice),
        _ => dice.array(),
    }
}
