//! ISO/IEC 15693-3 Inventory: AFI, mask and slot.

use super::codes::*;
use super::identity::send_uid;
use super::layout::*;
use super::profile::Profile;
use crate::microcode::*;

/// The high nibble of an AFI.
const AFI_FAMILY: u8 = 0xF0;
const UID_BITS: u8 = 8 * UID_LENGTH;
/// With 16 slots, this many bits above the mask number the tag's slot.
pub const SLOT_BITS: u8 = 4;

pub fn inventory(p: &mut Program, profile: &Profile) {
    // A quiet tag takes part in no inventory.
    p.routine("inventory");
    p.goto_if(is(STATE, QUIET), "listen");
    p.set(POINTER, PARAMETERS.address());

    // The AFI asks for every tag, for one AFI, or with a low nibble of zero for a whole family.
    p.when(any(FLAGS, AFI_FLAG), |p| {
        let wanted = PARAMETERS;
        p.increment(POINTER);
        p.goto_if(is(wanted, 0), "match_mask");
        p.goto_if(is(wanted, profile.afi), "match_mask");
        p.load(profile.afi).and(AFI_FAMILY).xor(wanted);
        p.goto_if(!Test::ZERO, "listen")
    });
    match_mask(p, profile);
    find_slot(p);

    p.routine("inventory_answer");
    profile.dialect.before_inventory_answer(p);
    p.send(NO_ERROR);
    p.send(profile.dsfid);
    send_uid(p, profile);
    p.goto("send_crc");
}

/// Compares the mask with the UID's low bits. POINTER walks the mask, ADDRESS the UID, and COUNT is the bits left.
fn match_mask(p: &mut Program, profile: &Profile) {
    p.routine("match_mask");
    p.set(COUNT, POINTER.var());
    p.increment(POINTER);
    p.set(ADDRESS, profile.uid.0);

    // The mask is no longer than the UID, and with 16 slots it leaves the bits of the slot.
    p.goto_if(above(COUNT, UID_BITS), "listen");
    p.when(none(FLAGS, ONE_SLOT_FLAG), |p| p.goto_if(above(COUNT, UID_BITS - SLOT_BITS), "listen"));

    p.as_long_as(at_least(COUNT, 8), |p| {
        p.goto_if(differs(POINTER.var(), ADDRESS.cell()), "listen");
        p.increment(POINTER);
        p.increment(ADDRESS);
        p.load(COUNT).minus(8).store(COUNT)
    });
    // The padding of the mask's last byte is ignored.
    let low_bits = p.table((0..8).map(|count| (1 << count) - 1));
    p.when(differs(COUNT, 0), |p| {
        p.look_up(low_bits, COUNT).store(SCRATCH);
        p.load(POINTER.var()).xor(ADDRESS.cell()).and(SCRATCH);
        p.goto_if(!Test::ZERO, "listen");
        p.increment(POINTER)
    });

    profile.dialect.after_mask(p);

    // Only the CRC may follow.
    p.load(POINTER).plus(CRC_LENGTH).xor(END);
    p.goto_if(!Test::ZERO, "listen");
    p.goto_if(any(FLAGS, ONE_SLOT_FLAG), "inventory_answer");
}

/// Runs on if the tag's slot is the first, and otherwise waits for as many ends of frame.
fn find_slot(p: &mut Program) {
    p.routine("find_slot");
    p.set(SCRATCH, ADDRESS.cell());
    p.increment(ADDRESS);
    p.set(SCRATCH.at(1), ADDRESS.cell());

    // Shifting two UID bytes left by 8 - COUNT leaves the bits above the mask at the bottom of the high one.
    p.repeat(|p| p.add_to(SCRATCH, &SCRATCH.bytes::<2>()).increment(COUNT), differs(COUNT, 8));
    p.set(RESULT, INVENTORY_MATCHED);
    p.load(SCRATCH.at(1)).and((1 << SLOT_BITS) - 1).store(AWAITED_EOFS);
    p.goto_if(!Test::ZERO, "listen");
}
