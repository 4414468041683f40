//! The NTAG21x's ASCII mirrors, which show the UID and the NFC counter in place of stored bytes.
//!
//! Each mirror is a part of one text: 14 digits of the UID, an `x`, and 6 digits of the counter. There is no time to write
//! that out before an answer starts, so each character is worked out while the byte before it is on the air.

use super::layout::*;
use crate::microcode::*;
use crate::type_a::variables::{POINTER, SCRATCH};
use crate::type2::layout::*;

const UID_DIGITS: u8 = 14;
const COUNTER_DIGITS: u8 = 6;
const TEXT_LENGTH: u8 = UID_DIGITS + 1 + COUNTER_DIGITS;
/// The whole text spans this many pages, from whichever byte it starts.
const MOST_PAGES: u8 = 6;

variables! {
    /// The byte of MIRROR_PAGE at which the mirror starts.
    MIRROR_BYTE;
    /// The part of the text that is shown. Its length is zero if there is no mirror.
    MIRROR_START;
    MIRROR_LENGTH;
    /// A place in the mirror, and then in the text.
    POSITION;
}

pub fn subroutines(p: &mut Program) {
    p.subroutine("place_mirror", place_mirror);
    p.subroutine("mirrored_character", mirrored_character);
}

/// Works out from the configuration which part of the text is shown, and where.
fn place_mirror(p: &mut Program) -> &mut Program {
    p.set(MIRROR_START, 0);
    p.set(MIRROR_LENGTH, 0);
    p.set_rotated(MIRROR_BYTE, MIRROR, 4);
    p.and(PAGE_SIZE - 1).store(MIRROR_BYTE);

    // A MIRROR_PAGE above 03h enables the mirror.
    p.when(below(MIRROR_PAGE, FIRST_USER_PAGE), Program::back);
    p.when(at_least(MIRROR_PAGE, USER_END), Program::back);
    p.when(any(MIRROR, MIRROR_UID), |p| p.set(MIRROR_LENGTH, UID_DIGITS));
    p.when(any(MIRROR, MIRROR_COUNTER), |p| {
        p.set(MIRROR_LENGTH, TEXT_LENGTH);
        p.when(none(MIRROR, MIRROR_UID), |p| {
            p.set(MIRROR_START, TEXT_LENGTH - COUNTER_DIGITS);
            p.set(MIRROR_LENGTH, COUNTER_DIGITS)
        })
    });

    // A mirror that would pass the last user byte is not shown at all.
    let room = SCRATCH;
    p.subtract(room, &[USER_END.into()], &[MIRROR_PAGE.into()]);
    p.when(below(room, MOST_PAGES), |p| {
        p.set_shifted(room, room, 2);
        p.subtract(room, &[room.into()], &[MIRROR_BYTE.into()]);
        p.when(below(room, MIRROR_LENGTH), |p| p.set(MIRROR_LENGTH, 0))
    })
}

/// Loads the character that covers ADDRESS in PAGE, or zero if none does.
fn mirrored_character(p: &mut Program) -> &mut Program {
    // A place before the mirror wraps round to a large number, as one after it is.
    p.subtract(POSITION, &[PAGE.into()], &[MIRROR_PAGE.into()]);
    p.goto_if(at_least(POSITION, MOST_PAGES), "not_mirrored");
    p.set_shifted(POSITION, POSITION, 2);
    p.load(ADDRESS).and(PAGE_SIZE - 1).or(POSITION).store(POSITION);
    p.subtract(POSITION, &[POSITION.into()], &[MIRROR_BYTE.into()]);
    p.goto_if(at_least(POSITION, MIRROR_LENGTH), "not_mirrored");
    p.load(POSITION).plus(MIRROR_START).store(POSITION);

    p.when(at_least(POSITION, UID_DIGITS), |p| {
        // While the counter needs the password, the UID is shown alone.
        p.call("is_counter_hidden");
        p.goto_if(!Test::ZERO, "not_mirrored");
        p.when(is(POSITION, UID_DIGITS), |p| p.load(b'x').back());
        // From here on only the digits are counted.
        p.load(POSITION).plus(1u8.wrapping_neg()).store(POSITION)
    });
    hex_digit(p);
    p.back();

    p.routine("not_mirrored");
    p.load(0)
}

/// Loads the digit numbered POSITION. The plane of PAGE is selected before and after.
fn hex_digit(p: &mut Program) {
    // BCC0 lies within the UID, and the counter is shown from its highest byte down.
    let uid = [0, 1, 2, 4, 5, 6, 7].map(|byte| UID.at(byte));
    let counter = [2, 1, 0].map(|byte| NFC_COUNTER.at(byte));
    let cells = p.table(uid.into_iter().chain(counter).flat_map(|cell| [cell.0; 2]));
    let nibble = SCRATCH;
    p.look_up(cells, POSITION).store(POINTER);
    p.either(below(POSITION, UID_DIGITS), |p| p.load(FIRST_PLANE), |p| p.load(SYSTEM_PLANE));
    p.put(PLANE);
    p.set(nibble, POINTER.cell());
    p.load(PAGE_PLANE).put(PLANE);

    // The high nibble of each byte comes first.
    p.when(none(POSITION, 1), |p| p.set_rotated(nibble, nibble, 4));
    p.load(nibble).and(0x0F).store(nibble);
    p.either(below(nibble, 10), |p| p.load(b'0'), |p| p.load(b'A' - 10));
    p.plus(nibble);
}
