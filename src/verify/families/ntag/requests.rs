//! The commands for a selected tag.

use tagcore_model::ntag::code::*;
use tagcore_model::{Frame, Memory};

use super::layout::{self, HIGHEST_COUNT, NFC_COUNTER, OTP, Pages, STATIC_LOCKS, VCSL_BYTES};
use super::memory::{cfg0, cfg1};
use crate::verify::dice::Dice;
use crate::verify::families::type_a::HLTA;

const OPCODES: [u8; 12] = [
    GET_VERSION,
    READ,
    FAST_READ,
    WRITE,
    COMPATIBILITY_WRITE,
    READ_CNT,
    INCR_CNT,
    PWD_AUTH,
    READ_SIG,
    CHECK_TEARING_EVENT,
    VCSL,
    HLTA,
];
/// A core keeps its memory in planes of so many pages, and a static lock reaches as far as the first of these.
const BOUNDARIES: [u8; 4] = [0x10, 0x40, 0x80, 0xC0];

/// Often a page with rules of its own, or one beside a boundary.
fn page(dice: &mut Dice, memory: &Memory) -> u8 {
    let pages = Pages::of(memory);
    let around = |dice: &mut Dice, page: u8| page.wrapping_sub(dice.below(2) as u8);
    match dice.below(16) {
        0..2 => dice.pick(&[STATIC_LOCKS, OTP]),
        2 => pages.user_end,
        3..6 => pages.cfg0() + dice.pick(&[0, 0, 1, 1, 2, 3]),
        6 => around(dice, layout::access(memory).auth0.min(pages.count)),
        7 => {
            let boundary = dice.pick(&BOUNDARIES).min(pages.user_end);
            around(dice, boundary)
        }
        _ => dice.block(pages.count.into()),
    }
}

/// The same for a read, which often shows some of the mirror.
fn page_to_read(dice: &mut Dice, memory: &Memory) -> u8 {
    match layout::mirror(memory).filter(|_| dice.one_in(3)) {
        Some(mirror) => ((mirror.start + dice.below(mirror.len())) / 4 - dice.below(3)) as u8,
        None => page(dice, memory),
    }
}

/// Data for a write. Lock bits are mostly set one at a time, so that the tag stays of use for a while.
pub fn page_data(dice: &mut Dice, memory: &Memory, page: u8) -> [u8; 4] {
    let pages = Pages::of(memory);
    match page {
        _ if dice.one_in(8) => dice.array(),
        _ if page == STATIC_LOCKS || page == OTP || Some(page) == pages.dynamic_locks() => {
            (1_u32 << dice.below(32)).to_le_bytes()
        }
        _ if page == pages.cfg0() => cfg0(dice, pages),
        _ if page == pages.cfg1() => cfg1(dice),
        _ => dice.array(),
    }
}

/// The first and the last page of a FAST_READ. Few are long, since those take air time.
fn span(dice: &mut Dice, memory: &Memory, readable: u8) -> [u8; 2] {
    let (first, last_readable) = (page_to_read(dice, memory), readable.saturating_sub(1));
    match dice.below(24) {
        0..2 => [0, last_readable],
        2 => [first, dice.block(memory.blocks())],
        3 => [first, first.wrapping_sub(1)],
        4..8 => [last_readable.saturating_sub(dice.below(6) as u8), last_readable + dice.flag(1, 3)],
        _ => [first, first.saturating_add(dice.below(6) as u8)],
    }
}

/// READ or FAST_READ.
pub fn read(dice: &mut Dice, memory: &Memory, readable: u8) -> Frame {
    if dice.one_in(2) {
        return Frame::with_crc_a(&[READ, page_to_read(dice, memory)]);
    }
    let [first, last] = span(dice, memory, readable);
    Frame::with_crc_a(&[FAST_READ, first, last])
}

/// PWD_AUTH, with the right password or one that is a bit off.
pub fn password(dice: &mut Dice, memory: &Memory) -> Frame {
    let mut password = layout::page(memory, Pages::of(memory).pwd());
    dice.spoil(&mut password, 5);
    Frame::with_crc_a(&[&[PWD_AUTH], &password[..]].concat())
}

/// The four bytes of an increment, which often just fills the counter or just overflows it.
fn amount(dice: &mut Dice, memory: &Memory, counter: u8) -> [u8; 4] {
    let room = HIGHEST_COUNT - layout::counters(memory).get(usize::from(counter)).unwrap_or(&0);
    let any = dice.within(0..=HIGHEST_COUNT.into()) as u32 >> dice.below(24);
    let [low, middle, high, _] = dice.pick(&[0, 1, 1, room, room + 1, any, any, room / 2]).to_le_bytes();
    [low, middle, high, dice.byte()]
}

/// Any command, for a tag that lets `readable` pages be read.
pub fn command(dice: &mut Dice, memory: &Memory, readable: u8) -> Frame {
    let has_one_way_counters = Pages::of(memory).has_one_way_counters;
    let counter = dice.mostly(if has_one_way_counters { &[0, 0, 1, 1, 2, 2, 3] } else { &[NFC_COUNTER; 1] });
    // Now and then a chip gets a command of the other product line's.
    let choices = if has_one_way_counters || dice.one_in(8) { 44 } else { 34 };
    let mut bytes = match dice.below(choices) {
        0..10 => return read(dice, memory, readable),
        10..19 => {
            let page = page(dice, memory);
            [&[WRITE, page], &page_data(dice, memory, page)[..]].concat()
        }
        19..22 => vec![COMPATIBILITY_WRITE, page(dice, memory)],
        22..24 => vec![READ_CNT, counter ^ dice.flag(0x02, 8)],
        24..27 => return password(dice, memory),
        27 => vec![GET_VERSION],
        28..30 => vec![READ_SIG, dice.flag(0x01, 3)],
        30..32 => vec![HLTA, dice.mostly(&[0x00])],
        32..34 => {
            let longest = if dice.one_in(8) { 70 } else { 7 };
            let length = dice.below(longest);
            [vec![dice.mostly(&OPCODES)], dice.bytes(length)].concat()
        }
        34..40 => [&[INCR_CNT, counter], &amount(dice, memory, counter)[..]].concat(),
        40..42 => vec![CHECK_TEARING_EVENT, counter],
        _ => [vec![VCSL], dice.bytes(VCSL_BYTES)].concat(),
    };
    dice.spoil(&mut bytes[..1], 40);
    Frame::with_crc_a(&bytes)
}
