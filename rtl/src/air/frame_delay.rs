//! Frame delay timer: the frame delay time of ISO/IEC 14443-3, and t1 of ISO/IEC 15693-3.
//!
//! Both put answers on a grid that starts where the request's last pause ends.

use super::standard::{Air, FIRST_TYPE_A_SLOT, Standard};
use crate::common::parameter::Parameter;
use rust_hdl::prelude::*;

/// Nine bit periods and 84 carrier periods: the earliest Type A answer after a final 1.
pub const AFTER_ONE: u32 = FIRST_TYPE_A_SLOT * 128 + 84;
/// Nine bit periods and 20 carrier periods: the earliest Type A answer after a final 0.
const AFTER_ZERO: u32 = FIRST_TYPE_A_SLOT * 128 + 20;
/// The time from an ISO/IEC 15693 request to its answer.
pub const T1: u32 = 4352;
/// Counting starts two ticks after the one that finds `pause` low, and `load` is set one tick after a slot.
const LATENCY: u32 = 2;
/// The bits that count the periods: in ISO/IEC 15693, up to Type A's first slot, and up to a slow Type A command's.
pub const VICINITY_PERIODS: usize = 2;
pub const FEW_PERIODS: usize = 4;
pub const MANY_PERIODS: usize = 7;

/// A timer whose slots are `2^B` ticks apart, and which counts fewer than `2^P` of them.
#[derive(LogicBlock, Default)]
pub struct FrameDelay<const B: usize, const P: usize> {
    pub clock: Signal<In, Clock>,
    pub tick: Signal<In, Bit>,
    /// High throughout each pause of the request.
    pub restart: Signal<In, Bit>,
    /// That pause stands for a Type A 1.
    pub after_one: Signal<In, Bit>,
    /// High for one clock at each moment when an answer or a write may start.
    pub slot: Signal<Out, Bit>,
    /// The slots that a slow command lets pass have passed.
    pub late: Signal<Out, Bit>,
    /// The low bits of the ticks since the last slot.
    pub bit_phase: Signal<Out, Bits<7>>,
    phase: DFF<Bits<B>>,
    /// How often `phase` has wrapped, up to `last_period`. From `first_period` on, each wrap is a slot.
    periods: DFF<Bits<P>>,
    /// `periods` has come to `first_period`.
    begun: Signal<Local, Bit>,
    first_period: Parameter<FEW_PERIODS>,
    last_period: Parameter<P>,
    /// What the two counts hold during a pause.
    phase_after_one: Parameter<B>,
    phase_after_zero: Parameter<B>,
    periods_after_one: Parameter<P>,
    periods_after_zero: Parameter<P>,
}

impl<const B: usize, const P: usize> FrameDelay<B, P> {
    /// Puts every slot `front_end_delay` ticks early.
    pub(super) fn new(air: Air, front_end_delay: u32) -> Self {
        let (after_one, after_zero) = match air.standard {
            Standard::TypeA => (AFTER_ONE, AFTER_ZERO),
            Standard::Vicinity => (T1, T1),
        };
        let first_period = after_one >> B;
        let start = |delay| ((first_period + 1) << B) + LATENCY + front_end_delay - delay;
        Self {
            first_period: Parameter::new(first_period),
            last_period: Parameter::new(first_period + air.late_slots),
            phase_after_one: Parameter::new(start(after_one) % (1 << B)),
            phase_after_zero: Parameter::new(start(after_zero) % (1 << B)),
            periods_after_one: Parameter::new(start(after_one) >> B),
            periods_after_zero: Parameter::new(start(after_zero) >> B),
            ..Default::default()
        }
    }
}

impl<const B: usize, const P: usize> Logic for FrameDelay<B, P> {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(self, clock, phase, periods);
        self.late.next = self.periods.q.val() >= self.last_period.val();
        // A comparison of four bits is one look-up table, where a wider one would be a slow carry chain.
        self.begun.next = (bit_cast::<7, P>(self.periods.q.val()) >> 4).any()
            || bit_cast::<4, P>(self.periods.q.val()) >= self.first_period.val();
        self.slot.next = self.tick.val() && self.phase.q.val().all() && self.begun.val();
        self.bit_phase.next = self.phase.q.val().get_bits::<7>(0);
        if self.tick.val() {
            if self.restart.val() && self.after_one.val() {
                self.phase.d.next = self.phase_after_one.val();
                self.periods.d.next = self.periods_after_one.val();
            } else if self.restart.val() {
                self.phase.d.next = self.phase_after_zero.val();
                self.periods.d.next = self.periods_after_zero.val();
            } else {
                self.phase.d.next = self.phase.q.val() + 1;
                if self.phase.q.val().all() && !self.late.val() {
                    self.periods.d.next = self.periods.q.val() + 1;
                }
            }
        }
    }
}
