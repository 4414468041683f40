//! Subcarrier modulator: ISO/IEC 15693-2, one and two subcarriers, at the high and the low rate.
//!
//! An answer is a row of half bits. An A half is 8 pulses of fc/32. Any other half is 9 pulses of fc/28 with two
//! subcarriers, and as long as an A half but quiet with one. The low rate sends each half four times. At NXP's double
//! rate, which has one subcarrier, a half has 4 pulses.
//!
//! | Part | Halves |
//! |---|---|
//! | start of frame | other x 3, A x 3, then a 1 |
//! | 0, 1 | A, other; other, A |
//! | end of frame | a 0, then A x 3, other x 3 |

use crate::common::parameter::Parameter;
use rust_hdl::prelude::*;

#[derive(Copy, Clone, Debug, PartialEq, LogicState)]
enum Part {
    None,
    Start,
    Data,
    End,
}

#[derive(LogicBlock, Default)]
pub struct Modulator {
    pub clock: Signal<In, Clock>,
    pub reset: Signal<In, Bit>,
    pub tick: Signal<In, Bit>,
    /// High for one clock: `flags` are the two lowest of the request, subcarrier and data rate.
    pub configure: Signal<In, Bit>,
    /// With `configure`: bit 0 asks for two subcarriers, and bit 1 for the high rate.
    pub flags: Signal<In, Bits<2>>,
    /// With `configure`: twice that rate.
    pub doubled: Signal<In, Bit>,
    /// High for one clock, with `tick`. Ignored while `answering`.
    pub begin_frame: Signal<In, Bit>,
    /// High for one clock when the transmitter is to move on to its next bit. Once it is not `sending`, the frame ends.
    pub boundary: Signal<Out, Bit>,
    pub sending: Signal<In, Bit>,
    pub value: Signal<In, Bit>,
    pub answering: Signal<Out, Bit>,
    /// The subcarrier's level.
    pub level: Signal<Out, Bit>,
    two_subcarriers: DFF<Bit>,
    high_rate: DFF<Bit>,
    double_rate: DFF<Bit>,
    part: DFF<Part>,
    /// Ticks into the pulse, pulses into the half, and how often the half has been sent.
    cycle: DFF<Bits<5>>,
    pulses: DFF<Bits<4>>,
    repeats: DFF<Bits<2>>,
    /// In the start and the end, halves come in threes.
    third: DFF<Bits<2>>,
    second: DFF<Bit>,
    /// This is the pulse's last tick, and the pulse is the last of its burst, half and group. A pulse lasts 28 ticks or
    /// more, which is time to work these out ahead and keep the paths short.
    last_cycle: DFF<Bit>,
    last_pulse: DFF<Bit>,
    last_of_half: DFF<Bit>,
    last_of_group: DFF<Bit>,
    has_double_rate: Parameter<1>,
    is_a: Signal<Local, Bit>,
    is_b: Signal<Local, Bit>,
    pulse_over: Signal<Local, Bit>,
    burst_over: Signal<Local, Bit>,
    half_over: Signal<Local, Bit>,
    group_over: Signal<Local, Bit>,
}

impl Modulator {
    pub fn new(has_double_rate: bool) -> Self {
        Self { has_double_rate: Parameter::new(has_double_rate), ..Default::default() }
    }
}

impl Logic for Modulator {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(self, clock, two_subcarriers, high_rate, double_rate, part, cycle, pulses, repeats, third, second);
        dff_setup!(self, clock, last_cycle, last_pulse, last_of_half, last_of_group);
        if self.configure.val() {
            self.two_subcarriers.d.next = self.flags.val().get_bit(0);
            self.high_rate.d.next = self.flags.val().get_bit(1);
            self.double_rate.d.next = self.doubled.val() && self.has_double_rate.val() == 1;
        }
        self.answering.next = self.part.q.val() != Part::None;
        // The start is shaped like a long 1. The end, and the bit before it, are shaped like a 0.
        self.is_a.next =
            self.second.q.val() == (self.part.q.val() == Part::Start || (self.sending.val() && self.value.val()));
        self.is_b.next = !self.is_a.val() && self.two_subcarriers.q.val();
        self.level.next = !self.cycle.q.val().get_bit(4)
            && (self.is_a.val() || (self.is_b.val() && !self.cycle.q.val().get_bits::<3>(1).all()));

        // 26 is 30 without bit 2, and 8 is the first count with bit 3.
        if self.tick.val() {
            self.last_cycle.d.next = !self.last_cycle.q.val()
                && self.cycle.q.val() & 26 == 26
                && (self.is_b.val() || self.cycle.q.val().get_bit(2));
        }
        self.last_pulse.d.next = self.pulses.q.val().get_bit(3)
            || (!self.is_b.val()
                && self.pulses.q.val().get_bits::<2>(0).all()
                && (self.pulses.q.val().get_bit(2) || self.double_rate.q.val()));
        self.last_of_half.d.next = self.last_pulse.q.val() && (self.high_rate.q.val() || self.repeats.q.val().all());
        self.last_of_group.d.next =
            self.last_of_half.q.val() && (self.part.q.val() == Part::Data || self.third.q.val().get_bit(1));
        self.pulse_over.next = self.tick.val() && self.last_cycle.q.val();
        self.burst_over.next = self.pulse_over.val() && self.last_pulse.q.val();
        self.half_over.next = self.pulse_over.val() && self.last_of_half.q.val();
        self.group_over.next = self.pulse_over.val() && self.last_of_group.q.val();
        self.boundary.next =
            self.group_over.val() && self.second.q.val() && (self.part.q.val() == Part::Start || self.sending.val());

        if !self.answering.val() || self.pulse_over.val() {
            self.cycle.d.next = 0.into();
        } else if self.tick.val() {
            self.cycle.d.next = self.cycle.q.val() + 1;
        }
        if !self.answering.val() || self.burst_over.val() {
            self.pulses.d.next = 0.into();
        } else if self.pulse_over.val() {
            self.pulses.d.next = self.pulses.q.val() + 1;
        }
        if !self.answering.val() || self.half_over.val() {
            self.repeats.d.next = 0.into();
        } else if self.burst_over.val() {
            self.repeats.d.next = self.repeats.q.val() + 1;
        }
        if !self.answering.val() || self.group_over.val() {
            self.third.d.next = 0.into();
        } else if self.half_over.val() {
            self.third.d.next = self.third.q.val() + 1;
        }
        self.second.d.next = self.answering.val() && (self.second.q.val() ^ self.group_over.val());

        if self.reset.val() {
            self.part.d.next = Part::None;
        } else if !self.answering.val() {
            if self.begin_frame.val() {
                self.part.d.next = Part::Start;
            }
        } else if self.boundary.val() {
            self.part.d.next = Part::Data;
        } else if self.group_over.val() && self.second.q.val() {
            if self.part.q.val() == Part::Data {
                self.part.d.next = Part::End;
            } else {
                self.part.d.next = Part::None;
            }
        }
    }
}
