//! The frames for a selected card, before they are enciphered.

use tagcore_model::card::classic::trailer_of;
use tagcore_model::{Frame, Memory};

use super::memory::{self, sector};
use crate::verify::dice::Dice;
use crate::verify::families::type_a::HLTA;

pub const AUTH_A: u8 = 0x60;
pub const AUTH_B: u8 = 0x61;
pub const READ: u8 = 0x30;
pub const WRITE: u8 = 0xA0;
pub const DECREMENT: u8 = 0xC0;
pub const INCREMENT: u8 = 0xC1;
pub const RESTORE: u8 = 0xC2;
pub const TRANSFER: u8 = 0xB0;
/// The EV1's Personalize UID Usage and SET_MOD_TYPE, and the neighbours of the opcodes above.
const UNKNOWN: [u8; 6] = [0x40, 0x43, 0x62, 0xA2, 0xC3, 0xE0];

/// AUTH, often for the first sector or the last.
pub fn authenticate(dice: &mut Dice, memory: &Memory) -> Frame {
    let block = if dice.one_in(12) { dice.below(4) as u8 } else { dice.block(memory.blocks()) };
    Frame::with_crc_a(&[dice.pick(&[AUTH_A, AUTH_B]), block])
}

/// Mostly a block of the sector that this one is in, and now and then one whose number is a bit off.
fn block_near(dice: &mut Dice, block: u8) -> u8 {
    let sector = sector(block);
    let any = dice.within(u64::from(*sector.start())..=u64::from(*sector.end())) as u8;
    let mut near = [if dice.one_in(8) { trailer_of(block) } else { any }];
    dice.spoil(&mut near, 12);
    near[0]
}

/// Any command, for a card that may be authenticated for the sector of `block`.
pub fn command(dice: &mut Dice, memory: &Memory, block: u8, has_buffer: bool) -> Frame {
    let block = block_near(dice, block);
    let mut bytes = match dice.below(if has_buffer { 40 } else { 32 }) {
        0..6 => vec![READ, block],
        6..12 => vec![WRITE, block],
        12..16 => vec![DECREMENT, block],
        16..21 => vec![INCREMENT, block],
        21..24 => vec![RESTORE, block],
        24..26 => return authenticate(dice, memory),
        26..28 => vec![HLTA, dice.mostly(&[0x00])],
        28 => vec![dice.mostly(&UNKNOWN), block],
        29 => {
            let longest = if dice.one_in(6) { 70 } else { 4 };
            let length = dice.below(longest);
            [vec![dice.pick(&[AUTH_A, READ, WRITE, INCREMENT, TRANSFER, HLTA])], dice.bytes(length)].concat()
        }
        _ => vec![TRANSFER, block],
    };
    dice.spoil(&mut bytes[..1], 40);
    Frame::with_crc_a(&bytes)
}

/// The second frame of WRITE.
pub fn data(dice: &mut Dice, block: u8) -> Frame {
    let content = memory::content(dice, block);
    second_frame(dice, &content)
}

/// How much this command can add to a value, or take from it, before it overflows.
pub fn room(opcode: u8, value: i32) -> u32 {
    value.abs_diff(if opcode == DECREMENT { i32::MIN } else { i32::MAX })
}

/// The second frame of DECREMENT, INCREMENT and RESTORE, which often just reaches an end of the range or just passes it.
pub fn operand(dice: &mut Dice, opcode: u8, value: i32) -> Frame {
    let (room, any) = (room(opcode, value), u32::from_le_bytes(dice.array()));
    let small = any >> dice.below(32);
    let mut operand = dice.pick(&[0, 1, 1, small, small, any, room, room, room.wrapping_add(1)]).to_le_bytes();
    operand[3] |= dice.flag(0x80, 8);
    second_frame(dice, &operand)
}

/// These bytes, or now and then one more or fewer.
fn second_frame(dice: &mut Dice, bytes: &[u8]) -> Frame {
    match dice.below(24) {
        0 => Frame::with_crc_a(&bytes[1..]),
        1 => Frame::with_crc_a(&[bytes, &[dice.byte()]].concat()),
        _ => Frame::with_crc_a(bytes),
    }
}
