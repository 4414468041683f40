//! Constant lumen output: the high time for the operating time in SHOWN_UNITS.
//!
//! Products and quotients are worked out by adding and subtracting over and over. All of it takes under 1 ms.

use super::accelerator::{PWM_HIGH_TIME, PWM_LOW_BYTE};
use super::layout::*;
use crate::iso15693::layout::{COUNT, SCRATCH};
use crate::microcode::*;

/// The curve has this many points, four to a block.
const POINTS: u8 = 8;
/// A point's byte has its time in the low nibble, in steps of 8192 hours, and the low bits of its duty above that.
const TIME_BITS: u8 = 0x0F;
/// A step is 2048 units, so this shift makes a time the high byte of its units.
const TIME_SHIFT: u8 = 3;
/// The factor on T_on, in 128ths, for a duty of zero.
const BASE_FACTOR: u8 = 64;

// The bytes of a point.
const TIME: u8 = 0;
const DUTY: u8 = 1;

variables! {
    /// The points on either side of the operating time.
    BEFORE[2];
    AFTER[2];
    /// The current point's number from zero, and its byte in the EEPROM.
    POINT;
    ENTRY;
    /// The two high duty bits of this point, and above them those of the points after it.
    HIGH_BITS[2];
    /// The high byte of the time between two points.
    SPAN;
    /// `add_product` adds COUNT times TERM to TOTAL.
    TERM[2];
    TOTAL[3];
}

/// The subroutine `set_high_time`, for a chip without constant lumen output.
pub fn fixed_high_time(p: &mut Program) {
    p.subroutine("set_high_time", |p| {
        p.load(T_ON).put(PWM_LOW_BYTE);
        p.load(T_ON.at(1)).put(PWM_HIGH_TIME)
    });
}

/// The subroutine `set_high_time`, which follows the curve.
pub fn high_time_from_curve(p: &mut Program) {
    p.subroutine("set_high_time", |p| {
        // The duty raises the factor, or with FR lowers it.
        let factor = SCRATCH;
        p.call("find_duty").store(factor);
        p.when(any(PERIOD.at(1), FR), |p| p.load(factor).xor(0xFF).plus(1).store(factor));
        p.add_to(factor, &[BASE_FACTOR.into()]);

        // T_on x factor / 128 is the two high bytes of T_on x twice the factor.
        p.set_shifted(COUNT, factor, 1);
        p.set_all(TERM, T_ON.bytes::<2>());
        p.set_all(TOTAL, [0; 3]);
        p.call("add_product");
        p.load(TOTAL.at(1)).put(PWM_LOW_BYTE);
        p.load(TOTAL.at(2)).put(PWM_HIGH_TIME)
    });
    find_duty(p);
    p.subroutine("add_product", |p| {
        let term = [TERM.into(), TERM.at(1).into(), 0.into()];
        p.when(differs(COUNT, 0), |p| p.count_down(COUNT, |p| p.add_to(TOTAL, &term)))
    });
}

/// The subroutine that returns the duty, from 0 to 63.
fn find_duty(p: &mut Program) {
    p.subroutine("find_duty", |p| {
        // Finds the first point that lies ahead.
        p.set(POINT, 0);
        p.set_all(HIGH_BITS, CLO_HIGH_BITS.bytes::<2>());
        let next_point = |p: &mut Program| {
            p.set_all(BEFORE, AFTER.bytes::<2>());
            read_point(p);
            p.goto_if(below(SHOWN_UNITS.at(1), AFTER.at(TIME)), "interpolate");
            p.increment(POINT);
        };
        p.repeat_until(next_point, is(POINT, POINTS));

        // The curve is level after its last point, and before its first.
        p.load(AFTER.at(DUTY)).back();
        p.routine("interpolate");
        p.when(is(POINT, 0), |p| p.load(AFTER.at(DUTY)).back());
        interpolate(p)
    });
}

/// Leaves in the accumulator (AFTER's duty x the time since BEFORE + BEFORE's x the time until AFTER) / the span.
fn interpolate(p: &mut Program) -> &mut Program {
    let now = SHOWN_UNITS.bytes::<2>();
    let time_of = |point: Var| [0.into(), point.at(TIME).into()];
    p.set_all(TOTAL, [0; 3]);
    p.subtract(SPAN, &[AFTER.at(TIME).into()], &[BEFORE.at(TIME).into()]);

    p.subtract(TERM, &now, &time_of(BEFORE));
    p.set(COUNT, AFTER.at(DUTY)).call("add_product");
    p.subtract(TERM, &time_of(AFTER), &now);
    p.set(COUNT, BEFORE.at(DUTY)).call("add_product");

    // The span's low byte is zero, so the total's plays no part. The count starts at -1, as the last turn borrows.
    p.set(COUNT, 0xFF);
    let take_span = |p: &mut Program| {
        p.increment(COUNT);
        p.subtract(TOTAL.at(1), &TOTAL.at(1).bytes::<2>(), &[SPAN.into(), 0.into()]);
    };
    p.repeat_until(take_span, Test::CARRY);
    p.load(COUNT)
}

/// Reads point number POINT into AFTER. The points must be read in order.
fn read_point(p: &mut Program) {
    let cells =
        p.table([CLO_POINTS_1_TO_4, CLO_POINTS_5_TO_8].into_iter().flat_map(|first| first.0..first.0 + BLOCK_SIZE));
    p.look_up(cells, POINT).store(SCRATCH);
    p.set(ENTRY, SCRATCH.cell());
    p.load(ENTRY).and(TIME_BITS).store(SCRATCH);
    p.set_shifted(AFTER.at(TIME), SCRATCH, TIME_SHIFT);

    // The duty is the entry's high nibble, below two of HIGH_BITS.
    p.top_bits(AFTER.at(DUTY), ENTRY, 4);
    p.load(HIGH_BITS).and(0b11).store(SCRATCH);
    p.set_shifted(SCRATCH, SCRATCH, 4).or(AFTER.at(DUTY)).store(AFTER.at(DUTY));

    // There is no shift to the right by two, but rotating 16 bits left by 14 does as well.
    p.set(COUNT, 14);
    p.count_down(COUNT, |p| {
        p.add_to(HIGH_BITS, &HIGH_BITS.bytes::<2>());
        p.load(HIGH_BITS).plus_with_carry(0).store(HIGH_BITS)
    });
}
