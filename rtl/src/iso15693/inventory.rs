//! ISO/IEC 15693-3 Inventory: AFI, mask and slot.

use super::Chip;
use super::layout::*;
use crate::microcode::*;

pub fn inventory(p: &mut Program, chip: &Chip) {
    p.routine("inventory").goto_if(is(STATE, QUIET), "listen").set(POINTER, PARAMETERS.address());
    p.when(any(FLAGS, AFI_FLAG), |p| {
        let wanted = PARAMETERS;
        p.increment(POINTER).goto_if(is(wanted, 0), "match_mask").goto_if(is(wanted, chip.afi), "match_mask");
        p.load(chip.afi).and(0xF0).xor(wanted).goto_if(!Test::ZERO, "listen")
    });

    // POINTER walks the mask, ADDRESS the UID, and COUNT is the bits left.
    p.routine("match_mask").set(COUNT, POINTER.var()).increment(POINTER).set(ADDRESS, chip.uid.0);
    p.goto_if(at_least(COUNT, 65), "listen");
    p.when(none(FLAGS, ONE_SLOT_FLAG), |p| p.goto_if(at_least(COUNT, 61), "listen"));
    p.as_long_as(at_least(COUNT, 8), |p| {
        p.goto_if(differs(POINTER.var(), ADDRESS.cell()), "listen");
        p.increment(POINTER).increment(ADDRESS).load(COUNT).plus(8u8.wrapping_neg()).store(COUNT)
    });
    let low_bits = p.table((0..8).map(|count| (1 << count) - 1));
    p.when(differs(COUNT, 0), |p| {
        p.look_up(low_bits, COUNT).store(SCRATCH).load(POINTER.var()).xor(ADDRESS.cell()).and(SCRATCH);
        p.goto_if(!Test::ZERO, "listen").increment(POINTER)
    });
    p.load(POINTER).plus(2).xor(END).goto_if(!Test::ZERO, "listen");
    p.goto_if(any(FLAGS, ONE_SLOT_FLAG), "inventory_answer");

    // Shifting two UID bytes left by 8 - COUNT leaves the bits above the mask at the bottom of the high one.
    p.routine("find_slot").set(SCRATCH, ADDRESS.cell()).increment(ADDRESS).set(SCRATCH.at(1), ADDRESS.cell());
    p.repeat(|p| p.add_to(SCRATCH, &SCRATCH.bytes::<2>()).increment(COUNT), differs(COUNT, 8));
    p.set(RESULT, INVENTORY_MATCHED).load(SCRATCH.at(1)).and(0x0F).store(AWAITED_EOFS).goto_if(!Test::ZERO, "listen");

    p.routine("inventory_answer").send(0).send(chip.dsfid);
    send_uid(p, chip).goto("send_crc");
}

pub fn send_uid<'p>(p: &'p mut Program, chip: &Chip) -> &'p mut Program {
    p.set(ADDRESS, chip.uid.0).repeat(|p| p.send(ADDRESS.cell()).increment(ADDRESS), differs(ADDRESS, chip.uid.at(8).0))
}
