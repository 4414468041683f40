//! Lighting mode: start the PWM, follow the operating time, and save the counters when the supply goes.

use super::accelerator::*;
use super::layout::*;
use crate::iso15693::layout::{ADDRESS, SCRATCH};
use crate::microcode::*;

const MINUTES_AN_HOUR: u8 = 60;
const HOURS_A_UNIT: u8 = 4;
const MINUTES_A_UNIT: u8 = HOURS_A_UNIT * MINUTES_AN_HOUR;
/// The switch-off time has its minutes in the low bits, and from this bit on its hours.
const ONE_HOUR: u8 = 0x40;

pub fn lighting(p: &mut Program) {
    switch_on(p);

    // The supply is looked at before the time is, so that the last look finds the time standing still.
    p.routine("look_at_time");
    p.put(MINUTE_SEEN);
    p.load(STATUS).and(SUPPLY_LOST).store(SWITCHING_OFF);
    read_time(p);
    p.goto_if(differs(SWITCHING_OFF, 0), "switch_off");
    p.when(is(NOW_UNITS, SHOWN_UNITS), |p| p.goto_if(is(NOW_UNITS.at(1), SHOWN_UNITS.at(1)), "keep_lighting"));

    // Every four hours the PWM follows its curve, and the operating time is saved.
    p.routine("four_hours_full");
    p.set_all(SHOWN_UNITS, NOW_UNITS.bytes::<2>());
    p.call("set_high_time");
    p.call("latch_operating_time");
    p.write(WRITE_ANTI_TEARING);

    p.routine("keep_lighting");
    p.wait(ACCELERATOR_READY);
    p.goto("look_at_time");

    switch_off(p);
    p.subroutine("latch_operating_time", |p| {
        p.set(ADDRESS, OPERATING_TIME.0);
        p.set(PLAIN_BYTE, NOW_UNITS).call("latch_with_ecc");
        p.set(PLAIN_BYTE, NOW_UNITS.at(1)).call("latch_with_ecc")
    });
}

fn switch_on(p: &mut Program) {
    p.routine("lighting");
    p.set(ADDRESS, OPERATING_TIME.0);
    for byte in 0..2 {
        p.call("read_with_ecc").store(BASE_UNITS.at(byte)).store(SHOWN_UNITS.at(byte));
    }

    // The switch-off time becomes minutes. Its own minutes count as 59 at most.
    p.set(ADDRESS, SWITCH_OFF_TIME.0);
    p.call("read_with_ecc").store(PLAIN_BYTE);
    p.load(PLAIN_BYTE).and(ONE_HOUR - 1).store(BASE_MINUTES);
    p.when(at_least(BASE_MINUTES, MINUTES_AN_HOUR), |p| p.set(BASE_MINUTES, MINUTES_AN_HOUR - 1));
    for hours in [1, 2] {
        p.when(any(PLAIN_BYTE, hours * ONE_HOUR), |p| p.add_to(BASE_MINUTES, &[(hours * MINUTES_AN_HOUR).into()]));
    }

    // The generator takes the period less one. A period of zero is left at that, and so lasts one clock.
    let period = SCRATCH;
    p.set(period, PERIOD);
    p.load(PERIOD.at(1)).and(!FR).store(period.at(1));
    p.load(period.at(1)).or(period);
    p.when(!Test::ZERO, |p| p.add_to(period, &wide(-1)));
    p.load(period).put(PWM_LOW_BYTE);
    p.load(period.at(1)).put(PWM_PERIOD);
    p.call("set_high_time");
}

/// Sets NOW_UNITS and NOW_MINUTES.
fn read_time(p: &mut Program) {
    // If a unit filled up while the three bytes were read, its low byte has changed.
    p.repeat(|p| p.set_all(NOW_UNITS, UNITS).set(NOW_MINUTES, MINUTES), differs(NOW_UNITS, UNITS[0]));

    // With 16 added, the minutes carry at 240, and are then right. If they do not, the 16 comes off again.
    p.load(BASE_MINUTES).minus(MINUTES_A_UNIT).plus(NOW_MINUTES).store(NOW_MINUTES);
    p.when(!Test::CARRY, |p| {
        p.plus(MINUTES_A_UNIT).store(NOW_MINUTES);
        // This clears the carry.
        p.plus(0)
    });
    for byte in 0..2 {
        p.load(NOW_UNITS.at(byte)).plus_with_carry(BASE_UNITS.at(byte)).store(NOW_UNITS.at(byte));
    }
    // The operating time stops at its largest value.
    p.when(Test::CARRY, |p| p.set_all(NOW_UNITS, [0xFF, 0xFF]));
}

fn switch_off(p: &mut Program) {
    // An operating time that has stopped has no minutes beyond it.
    p.routine("switch_off");
    p.load(NOW_UNITS).and(NOW_UNITS.at(1)).xor(0xFF);
    p.when(Test::ZERO, |p| p.set(NOW_MINUTES, 0));

    // In the switch-off time each hour is worth 64 in place of 60.
    p.set(PLAIN_BYTE, NOW_MINUTES);
    for hours in 1..HOURS_A_UNIT {
        let more = ONE_HOUR - MINUTES_AN_HOUR;
        p.when(at_least(NOW_MINUTES, hours * MINUTES_AN_HOUR), |p| p.add_to(PLAIN_BYTE, &[more.into()]));
    }
    p.set(ADDRESS, SWITCH_OFF_TIME.0);
    p.call("latch_with_ecc");
    p.call("latch_operating_time");

    // The on/off count stops at its largest value too.
    let count = SCRATCH;
    p.set_all(count, ON_OFF_COUNT.bytes::<2>());
    p.add_to(count, &wide(1));
    p.when(!Test::CARRY, |p| {
        p.latch(ON_OFF_COUNT.at(1));
        p.load(count).latch(ON_OFF_COUNT)
    });
    p.write(WRITE_ANTI_TEARING);
    p.wait(FINISHED);
    p.put(LEAVE_LIGHTING);

    // Leaving the mode resets the sequencer.
    p.routine("switched_off");
    p.wait(0);
}
