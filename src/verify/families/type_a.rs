//! What the traffic of every Type A family has: activation, and damage.

use bitvec::order::Lsb0;
use bitvec::slice::BitSlice;
use tagcore_model::{Frame, Memory, Tag};

use crate::verify::dice::Dice;
use crate::verify::family::Rows;

pub(super) const HLTA: u8 = 0x50;
/// The first byte of ANTICOLLISION and SELECT at each cascade level, and their second with no UID bit and with all.
const SEL_1: u8 = 0x93;
const SEL_2: u8 = 0x95;
const SEL_3: u8 = 0x97;
const NVB_NONE: u8 = 0x20;
const NVB_ALL: u8 = 0x70;
pub(super) const CASCADE_TAG: u8 = 0x88;

pub(super) const ASLEEP: &str = "IDLE HALT";
pub(super) const READY: &str = "READY1 READY2 READY1* READY2*";
pub(super) const DAMAGED: &str = "bad-parity bad-coding bad-CRC";

pub(super) const ACTIVATION: Rows = &[
    ["NO-FIELD", "request", "silence"],
    [ASLEEP, "WUPA", "answer"],
    ["IDLE", "REQA", "answer"],
    ["HALT", "REQA", "silence"],
    [ASLEEP, DAMAGED, "silence"],
    [READY, "ANTICOLLISION SELECT", "answer silence"],
    [ASLEEP, "ANTICOLLISION SELECT unknown field-loss", "silence"],
    [READY, "REQA WUPA unknown field-loss", "silence"],
];

/// The state that the next request is to suit, without its star. Now and then it is not the tag's.
pub(super) fn state_to_suit(dice: &mut Dice, tag: &Tag) -> &'static str {
    if dice.one_in(16) {
        dice.pick(&["IDLE", "READY1", "READY2"])
    } else if dice.one_in(8) {
        "ACTIVE"
    } else {
        tag.state_name().trim_end_matches('*')
    }
}

pub(super) fn wake_up(dice: &mut Dice) -> Frame {
    if dice.one_in(4) { Frame::reqa() } else { Frame::wupa() }
}

/// SELECT, or ANTICOLLISION from any bit on, for a tag whose first pages hold a UID of seven bytes.
pub(super) fn anticollision(dice: &mut Dice, memory: &Memory, second_level: bool) -> Frame {
    single_out(dice, &stored_levels(memory, 2), if second_level { "READY2" } else { "READY1" })
}

/// The five bytes of each of so many cascade levels, for a tag whose memory starts with them, less their cascade tags.
pub(super) fn stored_levels(memory: &Memory, count: usize) -> Vec<Vec<u8>> {
    let level = |level: usize| {
        let stored = &memory.bytes()[4 * level..];
        if level + 1 < count { [&[CASCADE_TAG], &stored[..4]].concat() } else { stored[..5].to_vec() }
    };
    (0..count).map(level).collect()
}

/// SELECT, or ANTICOLLISION from any bit on, for this ready state. A level that the tag lacks gets its last one's bytes.
pub(super) fn single_out(dice: &mut Dice, levels: &[Vec<u8>], state: &str) -> Frame {
    let (select, level) = match state {
        "READY1" => (SEL_1, 0),
        "READY2" => (SEL_2, 1),
        _ => (SEL_3, 2),
    };
    let mut uid = levels[level.min(levels.len() - 1)].clone();
    dice.spoil(&mut uid, 10);
    if !dice.one_in(3) {
        return Frame::with_crc_a(&[&[select, NVB_ALL], &uid[..]].concat());
    }
    let known = dice.below(40) as u8;
    let mut head = [select, NVB_NONE + known / 8 * 0x10 + known % 8];
    dice.spoil(&mut head, 12);
    Frame::partial(&[&head, &uid[..=usize::from(known / 8)]].concat(), known % 8)
}

/// A request of activation, for a tag that is past that. ANTICOLLISION in whole bytes looks like a frame with a bad CRC.
pub(super) fn stray_activation(dice: &mut Dice) -> Frame {
    match dice.below(4) {
        0 => Frame::reqa(),
        1 => Frame::new(&[SEL_1, NVB_NONE]),
        2 => Frame::new(&[SEL_1, NVB_NONE + 0x10, CASCADE_TAG]),
        _ => Frame::with_crc_a(&[&[SEL_2, NVB_ALL], &dice.array::<5>()[..]].concat()),
    }
}

pub(super) fn is_selected(tag: &Tag) -> bool {
    tag.state_name().starts_with("ACTIVE")
}

/// A request from `make`, mostly one that leaves the tag selected. After any other it takes many frames to get as far.
pub(super) fn mostly_accepted(dice: &mut Dice, tag: &Tag, make: impl Fn(&mut Dice) -> Frame) -> Frame {
    let is_accepted = |request: &Frame| {
        let mut tag = tag.clone();
        tag.receive(request);
        is_selected(&tag)
    };
    let retries = dice.pick(&[0, 6, 6]);
    (0..retries).map(|_| make(dice)).find(is_accepted).unwrap_or_else(|| make(dice))
}

/// Whether a frame is long enough for an opcode and a CRC, and ends in a parity bit.
pub(super) fn is_standard(request: &Frame) -> bool {
    request.bytes().len() >= 3 && request.last_bits().is_none()
}

/// The name of a request of activation.
pub(super) fn activation_name(request: &Frame) -> Option<&'static str> {
    match (request.bytes(), request.crc_a_payload()) {
        _ if *request == Frame::reqa() => Some("REQA"),
        _ if *request == Frame::wupa() => Some("WUPA"),
        (_, Some([SEL_1 | SEL_2 | SEL_3, NVB_ALL, _, _, _, _, _])) => Some("SELECT"),
        ([SEL_1 | SEL_2 | SEL_3, 0..NVB_ALL, ..], None) => Some("ANTICOLLISION"),
        _ => None,
    }
}

/// The name of the damage that shows before the CRC, if there is any.
pub(super) fn damage_of(request: &Frame) -> Option<&'static str> {
    request.is_damaged().then(|| if request.has_coding_error() { "bad-coding" } else { "bad-parity" })
}

/// The same request as it might come through noise.
pub(super) fn damage(dice: &mut Dice, request: Frame) -> Frame {
    let mut bits = request.bits();
    let place = dice.below(bits.len());
    match dice.below(7) {
        0 => flip(&mut bits, place),
        1 => bits.truncate(place + 1),
        2 => bits.extend((0..=dice.below(18)).map(|_| dice.one_in(2))),
        3 => return request.with_coding_error(),
        // A data bit and its parity bit, which only the CRC shows.
        _ => {
            for at in [place / 9 * 9 + dice.below(8), place / 9 * 9 + 8] {
                flip(&mut bits, at);
            }
        }
    }
    Frame::from_bits(&bits)
}

/// Inverts a bit, if there is one at that place.
fn flip(bits: &mut BitSlice<u8, Lsb0>, place: usize) {
    if let Some(mut bit) = bits.get_mut(place) {
        *bit = !*bit;
    }
}
