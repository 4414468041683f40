//! Random memories, and random content for the configuration pages.

use tagcore_model::{Chip, Memory};

use super::layout::*;
use crate::verify::dice::Dice;

/// The UID with its two BCCs.
const UID_BYTES: usize = 9;

pub fn random(dice: &mut Dice, chip: Chip) -> Memory {
    let mut memory = Memory::with_uid(chip, &dice.bytes(chip.uid_len())).expect("the UID has the chip's length");
    let pages = Pages::of(&memory);
    // The tag sends its BCCs as they are stored, right or not.
    dice.spoil(&mut memory.bytes_mut()[..UID_BYTES], 10);
    let is_locked = dice.one_in(3);
    for number in STATIC_LOCKS..pages.count {
        let old = page(&memory, number);
        let mut few_bits = || if is_locked { dice.byte() & dice.byte() } else { 0 };
        let new = match number {
            STATIC_LOCKS => [old[0], old[1], few_bits(), few_bits()],
            OTP => old.map(|byte| byte | few_bits()),
            _ if Some(number) == pages.dynamic_locks() => old.map(|byte| byte ^ few_bits()),
            _ if number == pages.cfg0() => cfg0(dice, pages),
            _ if number == pages.cfg1() => cfg1(dice),
            _ => dice.array(),
        };
        memory.bytes_mut()[4 * usize::from(number)..][..4].copy_from_slice(&new);
    }

    let limit = access(&memory).limit;
    let (last, any) = (limit.saturating_sub(1), dice.byte());
    // A count that was left from an earlier limit matters as soon as a new one is written.
    let failed = if limit == 0 {
        dice.flag(any, 2)
    } else {
        dice.pick(&[0, 0, 0, 0, 0, limit / 2, last, last, last, last, limit, any])
    };
    let mut regions = vec![(FAILED_ATTEMPTS_REGION, vec![failed]), ("signature", dice.bytes(32))];
    if dice.one_in(4) {
        regions.push(("version", dice.bytes(8)));
    }
    if pages.has_one_way_counters {
        regions.push((COUNTERS_REGION, [count(dice), count(dice), count(dice)].concat()));
        regions.push((TEARING_FLAGS_REGION, (0..3).map(|_| dice.mostly(&[NOT_TORN])).collect()));
    } else {
        regions.push((NFC_COUNTER_REGION, count(dice)));
    }
    for (name, bytes) in regions {
        memory.set_region(name, &bytes).expect("the chip has this region");
    }
    memory
}

/// A counter's bytes: often just before a carry, or at its end.
fn count(dice: &mut Dice) -> Vec<u8> {
    let any = dice.within(0..=HIGHEST_COUNT.into()) as u32;
    let count = dice.pick(&[0, any, any | 0xFF, any | 0xFFFF, HIGHEST_COUNT - 1, HIGHEST_COUNT - 1, HIGHEST_COUNT]);
    count.to_le_bytes()[..COUNTER_BYTES].into()
}

/// MIRROR, a reserved byte, MIRROR_PAGE and AUTH0. The mirror often ends on the last user byte, or next to it.
pub fn cfg0(dice: &mut Dice, pages: Pages) -> [u8; 4] {
    let (mirror, user_end) = (dice.byte() & !MIRROR_BYTE, 4 * usize::from(pages.user_end));
    let start = match dice.below(8) {
        0 => dice.below(4 * 256),
        1 => dice.below(4 * usize::from(FIRST_USER_PAGE) + 4),
        2..4 => dice.below(user_end),
        _ => user_end - mirror_length(mirror) + dice.pick(&[0, 1, 1, 1, 2, 2]) - 1,
    };
    let any_page = dice.below(pages.count.into()) as u8;
    let near_the_end = pages.count - dice.below(7) as u8;
    let near_the_start = dice.pick(&[0, 0, 0, 0, 1, 2, 3, 4]);
    let auth0 = dice.pick(&[0xFF, 0xFF, any_page, any_page, any_page, near_the_end, near_the_end, near_the_start]);
    [mirror | (start as u8 % 4) << MIRROR_BYTE.trailing_zeros(), dice.byte(), (start / 4) as u8, auth0]
}

/// ACCESS, and three bytes that are reserved or the VCTID.
pub fn cfg1(dice: &mut Dice) -> [u8; 4] {
    let limit = if dice.one_in(3) { 0 } else { dice.byte() & AUTHLIM };
    let access = dice.byte() & !(CFGLCK | AUTHLIM) | dice.flag(CFGLCK, 4) | limit;
    [access, dice.byte(), dice.byte(), dice.byte()]
}
