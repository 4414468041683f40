//! Sectors and their access bits, and random content for them.

use std::ops::RangeInclusive;

use tagcore_model::card::classic::{has_sound_access_bits, parse_value, trailer_of, value_block};
use tagcore_model::{Chip, Memory};

use crate::verify::dice::Dice;
use crate::verify::families::type_a::{CASCADE_TAG, stored_levels};

pub const BLOCK_BYTES: usize = 16;
/// The sectors from this block on have 16 blocks, and each set of access bits covers five.
pub const FIRST_LARGE: u8 = 0x80;
const BLOCKS_IN_A_LARGE_GROUP: u8 = 5;
/// Where a trailer's parts start.
const KEY_A: usize = 0;
const ACCESS_BITS: usize = 6;
const KEY_B: usize = 10;
/// A UID of four bytes, and with its BCC.
const SHORT_UID: usize = 4;
const SHORT_UID_AND_BCC: usize = 5;

pub type Block = [u8; BLOCK_BYTES];

/// A block's bytes, or zeros if the card lacks it.
pub fn block(memory: &Memory, number: u8) -> Block {
    memory.block(number.into()).and_then(|bytes| bytes.try_into().ok()).unwrap_or_default()
}

pub fn value(memory: &Memory, number: u8) -> Option<i32> {
    parse_value(&block(memory, number))
}

/// The blocks of the sector that a block is in.
pub fn sector(number: u8) -> RangeInclusive<u8> {
    number & if number < FIRST_LARGE { !0x03 } else { !0x0F }..=trailer_of(number)
}

pub fn key(memory: &Memory, number: u8, is_key_b: bool) -> [u8; 6] {
    let trailer = block(memory, trailer_of(number));
    std::array::from_fn(|at| trailer[at + if is_key_b { KEY_B } else { KEY_A }])
}

/// C1 C2 C3 of a block, as a number, unless its sector's access bits disagree with their inverses.
pub fn condition(memory: &Memory, number: u8) -> Option<usize> {
    let trailer = block(memory, trailer_of(number));
    let place = number - sector(number).start();
    let group = if number < FIRST_LARGE { place } else { place / BLOCKS_IN_A_LARGE_GROUP };
    let (second, third) = (trailer[ACCESS_BITS + 1], trailer[ACCESS_BITS + 2]);
    let bits = [second >> 4, third, third >> 4].into_iter().fold(0, |bits, nibble| bits << 1 | nibble >> group & 1);
    has_sound_access_bits(&trailer).then_some(bits.into())
}

/// The five bytes of each cascade level.
pub fn levels(memory: &Memory) -> Vec<Vec<u8>> {
    let uid = memory.uid();
    if uid.len() == SHORT_UID {
        return stored_levels(memory, 1);
    }
    let with_bcc = |part: &[u8]| [part, &[part.iter().fold(0, |bcc, byte| bcc ^ byte)]].concat();
    vec![with_bcc(&[&[CASCADE_TAG], &uid[..3]].concat()), with_bcc(&uid[3..])]
}

pub fn random(dice: &mut Dice, chip: Chip) -> Memory {
    let mut memory = Memory::factory(chip);
    for (number, bytes) in memory.bytes_mut().chunks_mut(BLOCK_BYTES).enumerate() {
        bytes.copy_from_slice(&content(dice, number as u8));
    }
    let length = dice.pick(&chip.uid_lengths());
    memory.set_uid(&dice.bytes(length)).expect("the chip takes this length");
    // The card sends a short UID's BCC as it is stored, right or not.
    dice.spoil(&mut memory.bytes_mut()[..SHORT_UID_AND_BCC], 10);
    if dice.one_in(3) {
        memory.set_region("atqa", &dice.bytes(2)).expect("the chip has this region");
        // A SAK that says that more levels follow is refused, and the card keeps its own.
        _ = memory.set_region("sak", &dice.bytes(1));
    }
    memory
}

/// Bytes for a block: a trailer's for a trailer, and otherwise mostly a value, which may be one bit off.
pub fn content(dice: &mut Dice, number: u8) -> Block {
    if number == trailer_of(number) {
        return trailer(dice);
    }
    let any = i32::from_le_bytes(dice.array());
    let value = dice.pick(&[0, -1, any, any, any >> 16, any | 0xFFFF, i32::MAX, i32::MAX - 1, i32::MIN, i32::MIN + 1]);
    let mut block = if dice.one_in(8) { dice.array() } else { value_block(value, dice.byte()) };
    dice.spoil(&mut block, 8);
    block
}

/// Random keys, and access bits that often allow values.
fn trailer(dice: &mut Dice) -> Block {
    let mut data =
        || dice.mostly(&[0b000, 0b000, 0b000, 0b110, 0b110, 0b110, 0b001, 0b010, 0b011, 0b100, 0b101, 0b111]);
    let groups = [data(), data(), data(), dice.byte()];
    let nibble = |bit: u8| groups.iter().rfold(0, |nibble, condition| nibble << 1 | condition >> bit & 1);
    let [c1, c2, c3] = [2, 1, 0].map(nibble);
    let mut bits = [!(c2 << 4 | c1), c1 << 4 | !c3 & 0x0F, c3 << 4 | c2];
    dice.spoil(&mut bits, 16);
    let mut trailer: Block = dice.array();
    trailer[ACCESS_BITS..][..bits.len()].copy_from_slice(&bits);
    trailer
}
