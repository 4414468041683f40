//! Modified Miller demodulator: ISO/IEC 14443-2, bit coding from reader to tag.
//!
//! A bit period holds a pause at its start (Z: a 0, or the start of a frame), one in its middle (X: a 1), or none
//! (Y: a 0 after a 1). A Y after a 0 ends the frame, and that 0 is no data. So each bit is passed on one period late.
//!
//! Only the beginning of a pause counts, so its length does not matter. Each one puts the phase in the middle of the
//! half period that it fell in, which allows 31 carrier periods of jitter either way between two pauses.

use rust_hdl::prelude::*;

/// Which bit period is running.
#[derive(Copy, Clone, Debug, PartialEq, LogicState)]
enum Period {
    None,
    Start,
    First,
    Later,
}

#[derive(LogicBlock, Default)]
pub struct Demodulator {
    pub clock: Signal<In, Clock>,
    pub reset: Signal<In, Bit>,
    pub tick: Signal<In, Bit>,
    pub pause_began: Signal<In, Bit>,
    /// High for one clock at a frame's first pause.
    pub start: Signal<Out, Bit>,
    /// High for one clock when `value` is a bit of the frame.
    pub valid: Signal<Out, Bit>,
    /// The bit, with `valid`.
    pub value: Signal<Out, Bit>,
    /// High for one clock at a pause that the coding forbids.
    pub violation: Signal<Out, Bit>,
    /// High for one clock when the frame is over, at most 288 ticks after its last pause began.
    pub stop: Signal<Out, Bit>,
    /// The latest pause was an X.
    pub last_pause_late: Signal<Out, Bit>,
    period: DFF<Period>,
    phase: DFF<Bits<7>>,
    /// This period has had a pause.
    seen: DFF<Bit>,
    late: DFF<Bit>,
    previous: DFF<Bit>,
    pause: Signal<Local, Bit>,
    in_frame: Signal<Local, Bit>,
    second_half: Signal<Local, Bit>,
    period_over: Signal<Local, Bit>,
}

impl Logic for Demodulator {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(self, clock, period, phase, seen, late, previous);
        self.pause.next = self.tick.val() && self.pause_began.val();
        self.in_frame.next = self.period.q.val() != Period::None;
        self.second_half.next = self.in_frame.val() && self.phase.q.val().get_bit(6);
        self.period_over.next =
            self.tick.val() && !self.pause_began.val() && self.in_frame.val() && self.phase.q.val().all();

        self.start.next = self.pause.val() && !self.in_frame.val();
        // Two pauses in one period, or a Z straight after an X.
        self.violation.next = self.pause.val()
            && self.in_frame.val()
            && (self.seen.q.val() || (self.previous.q.val() && !self.second_half.val()));
        self.stop.next = self.period_over.val() && !self.seen.q.val() && !self.previous.q.val();
        self.valid.next = self.period_over.val() && !self.stop.val() && self.period.q.val() == Period::Later;
        self.value.next = self.previous.q.val();
        self.last_pause_late.next = self.late.q.val();

        if self.pause.val() {
            self.phase.d.next = (bit_cast::<7, 1>(self.second_half.val().into()) << 6) | 32;
            self.seen.d.next = true;
            self.late.d.next = self.second_half.val();
        } else if self.tick.val() {
            self.phase.d.next = self.phase.q.val() + 1;
        }
        if self.period_over.val() {
            self.seen.d.next = false;
            self.previous.d.next = self.seen.q.val() && self.late.q.val();
        }

        if self.reset.val() || self.stop.val() {
            self.period.d.next = Period::None;
        } else if self.start.val() {
            self.period.d.next = Period::Start;
        } else if self.period_over.val() {
            if self.period.q.val() == Period::Start {
                self.period.d.next = Period::First;
            } else {
                self.period.d.next = Period::Later;
            }
        }
    }
}
