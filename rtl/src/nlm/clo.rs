//! Constant lumen output: the high time for the operating time in SHOWN_UNITS.
//!
//! Products and quotients are worked out by adding and subtracting over and over. All of it takes under 1 ms.

use super::accelerator::{PWM_HIGH_TIME, PWM_LOW_BYTE};
use super::layout::*;
use crate::iso15693::layout::{COUNT, SCRATCH};
use crate::microcode::*;

// The bytes of a point.
const TIME: u8 = 0;
const DUTY: u8 = 1;

variables! {
    /// A point is its time and its duty. A step of 8192 hours is 2048 units, so the time is kept as their high byte.
    BEFORE[2];
    AFTER[2];
    /// The current point's number from zero, and its byte of the table.
    POINT;
    ENTRY;
    /// Two bytes: the high duty bits of this point and those after it.
    HIGH_BITS[2];
    /// The high byte of the time between two points.
    SPAN;
    /// Two bytes, and three.
    TERM[2];
    TOTAL[3];
}

pub fn set_high_time(p: &mut Program, has_clo: bool) {
    p.subroutine("set_high_time", |p| {
        if !has_clo {
            return p.load(T_ON).put(PWM_LOW_BYTE).load(T_ON.at(1)).put(PWM_HIGH_TIME);
        }
        // T_on x factor / 128 is the two high bytes of T_on x twice the factor.
        p.call("find_duty")
            .store(SCRATCH)
            .when(any(PERIOD.at(1), FR), |p| p.load(SCRATCH).xor(0xFF).plus(1).store(SCRATCH));
        p.load(SCRATCH).plus(64).store(SCRATCH).plus(SCRATCH).store(COUNT);
        p.set_all(TERM, T_ON.bytes::<2>()).set_all(TOTAL, [0; 3]).call("add_product");
        p.load(TOTAL.at(1)).put(PWM_LOW_BYTE).load(TOTAL.at(2)).put(PWM_HIGH_TIME)
    });
    if has_clo {
        find_duty(p);
        p.subroutine("add_product", |p| {
            let term = [TERM.into(), TERM.at(1).into(), 0.into()];
            p.when(differs(COUNT, 0), |p| p.count_down(COUNT, |p| p.add_to(TOTAL, &term)))
        });
    }
}

/// The subroutine that returns the duty, from 0 to 63.
fn find_duty(p: &mut Program) {
    let entries =
        p.table((0..8).map(|point| if point < 4 { CLO_POINTS_1_TO_4 } else { CLO_POINTS_5_TO_8 }.0 + point % 4));
    p.subroutine("find_duty", |p| {
        p.set(POINT, 0).set_all(HIGH_BITS, CLO_HIGH_BITS.bytes::<2>());
        p.repeat(
            |p| {
                p.set_all(BEFORE, AFTER.bytes::<2>());
                read_point(p, entries).goto_if(below(SHOWN_UNITS.at(1), AFTER.at(TIME)), "interpolate").increment(POINT)
            },
            differs(POINT, 8),
        );
        p.load(AFTER.at(DUTY)).back();

        // The duty is (after's x the time since before + before's x the time until after) / the span.
        p.routine("interpolate").when(is(POINT, 0), |p| p.load(AFTER.at(DUTY)).back());
        let (now, time_of) = (SHOWN_UNITS.bytes::<2>(), |point: Var| [0.into(), point.at(TIME).into()]);
        p.set_all(TOTAL, [0; 3]).subtract(SPAN, &[AFTER.at(TIME).into()], &[BEFORE.at(TIME).into()]);
        p.subtract(TERM, &now, &time_of(BEFORE)).set(COUNT, AFTER.at(DUTY)).call("add_product");
        p.subtract(TERM, &time_of(AFTER), &now).set(COUNT, BEFORE.at(DUTY)).call("add_product");
        // The span's low byte is zero, so the total's plays no part.
        p.set(COUNT, 0xFF).repeat(
            |p| p.increment(COUNT).subtract(TOTAL.at(1), &TOTAL.at(1).bytes::<2>(), &[SPAN.into(), 0.into()]),
            !Test::CARRY,
        );
        p.load(COUNT)
    });
}

/// Reads point number POINT into AFTER. The points must be read in order.
fn read_point(p: &mut Program, entries: Table) -> &mut Program {
    p.look_up(entries, POINT).store(SCRATCH).set(ENTRY, SCRATCH.cell());
    p.and(0x0F).store(SCRATCH).set_shifted(AFTER.at(TIME), SCRATCH, 3).top_bits(AFTER.at(DUTY), ENTRY, 4);
    p.load(HIGH_BITS).and(3).store(SCRATCH).set_shifted(SCRATCH, SCRATCH, 4).or(AFTER.at(DUTY)).store(AFTER.at(DUTY));
    // There is no shift to the right, but rotating 16 bits left by 14 does as well.
    p.set(COUNT, 14).count_down(COUNT, |p| {
        p.add_to(HIGH_BITS, &HIGH_BITS.bytes::<2>()).load(HIGH_BITS).plus_with_carry(0).store(HIGH_BITS)
    })
}
