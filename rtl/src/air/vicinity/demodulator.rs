//! Pulse position demodulator: ISO/IEC 15693-2, 1 of 4 and 1 of 256.
//!
//! Every pause begins on a grid of 128 carrier periods, whose cells are called windows here. A start of frame has
//! pauses in windows 0 and 5 (1 of 4) or 0 and 7 (1 of 256) of its eight. A symbol has 8 or 512 windows, and value v
//! has its pause in window 2v + 1. An end of frame has its pause in window 2.
//!
//! Each pause puts the phase in the middle of the window that it fell in. That allows 63 carrier periods of jitter
//! between two pauses, and twice 27 is 54.
//!
//! A pause that has no place in the frame ends it as damaged. If it comes 5 or 7 windows after the one before, the
//! two are a new start of frame. So a clean frame is heard even while noise has a 5 ms symbol open.

use rust_hdl::prelude::*;

#[derive(Copy, Clone, Debug, PartialEq, LogicState)]
enum Part {
    None,
    Start,
    First,
    Later,
    End,
}

#[derive(LogicBlock, Default)]
pub struct Demodulator {
    pub clock: Signal<In, Clock>,
    pub reset: Signal<In, Bit>,
    pub tick: Signal<In, Bit>,
    pub pause_began: Signal<In, Bit>,
    /// A lone end of frame counts only if the receiver, and so the frame delay timer, was listening at its pause.
    pub deaf: Signal<In, Bit>,
    /// High for one clock, a window after the start of frame. That leaves time to finish with a frame that it cut off.
    pub start: Signal<Out, Bit>,
    /// High for one clock when `value` is a bit of the frame.
    pub valid: Signal<Out, Bit>,
    /// The bit, with `valid`.
    pub value: Signal<Out, Bit>,
    /// With `stop`: the coding was broken.
    pub violation: Signal<Out, Bit>,
    /// High for one clock when the frame is over. A lone end of frame is a frame without bits.
    pub stop: Signal<Out, Bit>,
    part: DFF<Part>,
    phase: DFF<Bits<7>>,
    window: DFF<Bits<9>>,
    /// Windows since the last pause, up to 8.
    gap: DFF<Bits<4>>,
    one_of_256: DFF<Bit>,
    /// This symbol has had its pause.
    seen: DFF<Bit>,
    /// Its bits are being passed on, one a tick, straight from `window`.
    emitting: DFF<Bit>,
    /// The last pause came out of silence, so it is a lone end of frame unless another follows within 7 windows.
    alone: DFF<Bit>,
    pause: Signal<Local, Bit>,
    window_over: Signal<Local, Bit>,
    symbol_over: Signal<Local, Bit>,
    in_symbol: Signal<Local, Bit>,
    is_data: Signal<Local, Bit>,
    is_end: Signal<Local, Bit>,
    symbol: Signal<Local, Bits<8>>,
    bit_number: Signal<Local, Bits<3>>,
}

impl Logic for Demodulator {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(self, clock, part, phase, window, gap, one_of_256, seen, emitting, alone);
        self.pause.next = self.tick.val() && self.pause_began.val();
        self.window_over.next = self.tick.val() && !self.pause_began.val() && self.phase.q.val().all();
        self.in_symbol.next = self.part.q.val() == Part::First || self.part.q.val() == Part::Later;
        self.symbol_over.next = self.window_over.val()
            && self.window.q.val().get_bits::<3>(0).all()
            && (!self.one_of_256.q.val() || !self.in_symbol.val() || self.window.q.val().all());
        self.is_data.next = self.in_symbol.val() && !self.seen.q.val() && self.window.q.val().get_bit(0);
        self.is_end.next = self.part.q.val() == Part::Later && !self.seen.q.val() && self.window.q.val() == 2;

        self.symbol.next = self.window.q.val().get_bits::<8>(1);
        self.bit_number.next = self.phase.q.val().get_bits::<3>(0);
        self.valid.next = self.tick.val() && self.emitting.q.val();
        self.value.next = self.symbol.val().get_bit(self.bit_number.val().index());
        self.violation.next =
            (self.pause.val() && self.part.q.val() != Part::None && !self.is_data.val() && !self.is_end.val())
                || (self.symbol_over.val() && self.in_symbol.val() && !self.seen.q.val());
        self.start.next = self.window_over.val()
            && ((self.part.q.val() == Part::First && self.window.q.val() == 0)
                || (self.alone.q.val() && self.gap.q.val() == 7));
        // The end of frame's pause may outlast its window, so the frame stops with the next.
        self.stop.next = self.violation.val()
            || (self.window_over.val() && self.part.q.val() == Part::End && self.window.q.val().get_bit(0))
            || (self.window_over.val() && self.alone.q.val() && self.gap.q.val().get_bit(3));

        if self.tick.val() {
            self.phase.d.next = self.phase.q.val() + 1;
            if self.bit_number.val().all() || (self.bit_number.val().get_bit(0) && !self.one_of_256.q.val()) {
                self.emitting.d.next = false;
            }
        }
        if self.window_over.val() {
            self.window.d.next = self.window.q.val() + 1;
            if self.gap.q.val().get_bit(3) {
                self.alone.d.next = false;
            } else {
                self.gap.d.next = self.gap.q.val() + 1;
            }
        }
        if self.symbol_over.val() {
            self.window.d.next = 0.into();
            self.seen.d.next = false;
            if self.part.q.val() == Part::Start {
                self.part.d.next = Part::First;
            } else if self.part.q.val() == Part::First {
                self.part.d.next = Part::Later;
            }
        }
        if self.stop.val() {
            self.part.d.next = Part::None;
        }
        if self.pause.val() {
            self.phase.d.next = 64.into();
            self.gap.d.next = 0.into();
            self.seen.d.next = true;
            self.emitting.d.next = self.is_data.val();
            self.alone.d.next = self.part.q.val() == Part::None && self.gap.q.val().get_bit(3) && !self.deaf.val();
            if self.is_end.val() {
                self.part.d.next = Part::End;
            } else if !self.is_data.val() && self.gap.q.val() & 5 == 5 {
                self.part.d.next = Part::Start;
                self.window.d.next = bit_cast::<9, 4>(self.gap.q.val());
                self.one_of_256.d.next = self.gap.q.val().get_bit(1);
            }
        }
        if self.reset.val() {
            self.part.d.next = Part::None;
            self.gap.d.next = 8.into();
            self.alone.d.next = false;
        }
    }
}
