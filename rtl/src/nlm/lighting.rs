//! Lighting mode: start the PWM, follow the operating time, and save the counters when the supply goes.

use super::accelerator::*;
use super::layout::*;
use crate::iso15693::layout::{ADDRESS, SCRATCH};
use crate::microcode::*;

const MINUTES_A_UNIT: u8 = 240;

pub fn lighting(p: &mut Program) {
    switch_on(p);

    // The supply is looked at before the time is, so that the last look finds the time standing still.
    p.routine("look_at_time").put(MINUTE_SEEN).load(STATUS).and(SUPPLY_LOST).store(SWITCHING_OFF);
    read_time(p);
    p.goto_if(differs(SWITCHING_OFF, 0), "switch_off");
    p.when(is(NOW_UNITS, SHOWN_UNITS), |p| p.goto_if(is(NOW_UNITS.at(1), SHOWN_UNITS.at(1)), "keep_lighting"));
    p.routine("four_hours_full").set_all(SHOWN_UNITS, NOW_UNITS.bytes::<2>()).call("set_high_time");
    p.call("latch_operating_time").write(WRITE_ANTI_TEARING);
    p.routine("keep_lighting").wait(ACCELERATOR_READY).goto("look_at_time");

    switch_off(p);
    p.subroutine("latch_operating_time", |p| {
        p.set(ADDRESS, OPERATING_TIME.0).set(PLAIN_BYTE, NOW_UNITS).call("latch_with_ecc");
        p.set(PLAIN_BYTE, NOW_UNITS.at(1)).call("latch_with_ecc")
    });
}

fn switch_on(p: &mut Program) {
    p.routine("lighting").set(ADDRESS, OPERATING_TIME.0);
    for byte in 0..2 {
        p.call("read_with_ecc").store(BASE_UNITS.at(byte)).store(SHOWN_UNITS.at(byte));
    }
    p.set(ADDRESS, SWITCH_OFF_TIME.0).call("read_with_ecc").store(PLAIN_BYTE).and(0x3F).store(BASE_MINUTES);
    p.when(at_least(BASE_MINUTES, 60), |p| p.set(BASE_MINUTES, 59));
    for (hour_bit, minutes) in [(0x40, 60), (0x80, 120)] {
        p.when(any(PLAIN_BYTE, hour_bit), |p| p.add_to(BASE_MINUTES, &[minutes.into()]));
    }

    // The generator takes the period less one. A period of zero is left at that, and so lasts one clock.
    p.set(SCRATCH, PERIOD).load(PERIOD.at(1)).and(!FR).store(SCRATCH.at(1)).or(SCRATCH);
    p.when(!Test::ZERO, |p| p.add_to(SCRATCH, &[0xFF.into(), 0xFF.into()]));
    p.load(SCRATCH).put(PWM_LOW_BYTE).load(SCRATCH.at(1)).put(PWM_PERIOD).call("set_high_time");
}

/// Sets NOW_UNITS and NOW_MINUTES.
fn read_time(p: &mut Program) {
    // If a unit filled up while the three bytes were read, its low byte has changed.
    p.repeat(|p| p.set_all(NOW_UNITS, UNITS).set(NOW_MINUTES, MINUTES), differs(NOW_UNITS, UNITS[0]));
    // With 16 added, the minutes carry at 240, and are then right. If they do not, the 16 comes off again.
    let to_256 = MINUTES_A_UNIT.wrapping_neg();
    p.load(BASE_MINUTES).plus(to_256).plus(NOW_MINUTES).store(NOW_MINUTES);
    p.when(!Test::CARRY, |p| p.plus(MINUTES_A_UNIT).store(NOW_MINUTES).plus(0));
    for byte in 0..2 {
        p.load(NOW_UNITS.at(byte)).plus_with_carry(BASE_UNITS.at(byte)).store(NOW_UNITS.at(byte));
    }
    p.when(Test::CARRY, |p| p.set(NOW_UNITS, 0xFF).store(NOW_UNITS.at(1)));
}

fn switch_off(p: &mut Program) {
    p.routine("switch_off").load(NOW_UNITS).and(NOW_UNITS.at(1)).xor(0xFF).when(Test::ZERO, |p| p.store(NOW_MINUTES));
    // Hours stand in bits 7:6, so each is worth 64 in place of 60.
    p.set(PLAIN_BYTE, NOW_MINUTES);
    for hours in 1..4 {
        p.when(at_least(NOW_MINUTES, 60 * hours), |p| p.add_to(PLAIN_BYTE, &[4.into()]));
    }
    p.set(ADDRESS, SWITCH_OFF_TIME.0).call("latch_with_ecc").call("latch_operating_time");

    p.set_all(SCRATCH, ON_OFF_COUNT.bytes::<2>()).add_to(SCRATCH, &[1.into(), 0.into()]);
    p.when(!Test::CARRY, |p| p.latch(ON_OFF_COUNT.at(1)).load(SCRATCH).latch(ON_OFF_COUNT));
    p.write(WRITE_ANTI_TEARING).wait(FINISHED).put(LEAVE_LIGHTING);
    p.routine("switched_off").wait(0);
}
