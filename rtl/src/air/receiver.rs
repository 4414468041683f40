//! Receive framer: the short, standard and bit-oriented frames of ISO/IEC 14443-3, and ISO/IEC 15693's plain bytes.

use super::standard::Standard;
use crate::common::parameter::Parameter;
use rust_hdl::prelude::*;

#[derive(LogicBlock, Default)]
pub struct Receiver {
    pub clock: Signal<In, Clock>,
    pub reset: Signal<In, Bit>,
    /// The demodulator's outputs of these names.
    pub start: Signal<In, Bit>,
    pub valid: Signal<In, Bit>,
    /// The demodulator's bit in plain, with `valid`.
    pub value: Signal<In, Bit>,
    pub violation: Signal<In, Bit>,
    pub stop: Signal<In, Bit>,
    /// High for one clock: forget the last frame, and receive the next one that starts.
    pub listen: Signal<In, Bit>,
    /// High from the end of that frame to the next `listen`. The outputs hold for that long.
    pub deaf: Signal<Out, Bit>,
    /// A whole byte is in `data`. `take` must follow within a bit period.
    pub byte_ready: Signal<Out, Bit>,
    /// High for one clock: the byte in `data` has been read.
    pub take: Signal<In, Bit>,
    /// The bits of this byte so far, with zeros above them.
    pub data: Signal<Out, Bits<8>>,
    /// How many those are. It returns from 8 to 0 with the parity bit, or at once if there is none.
    pub bit_count: Signal<Out, Bits<4>>,
    /// Their number of ones is odd.
    pub parity: Signal<Out, Bit>,
    /// High for one clock when `value` is a bit that the CRC covers.
    pub data_bit: Signal<Out, Bit>,
    /// The frame had a parity or a coding error.
    pub damaged: Signal<Out, Bit>,
    /// High for one clock at a coding error within the frame.
    pub miscoded: Signal<Out, Bit>,
    listening: DFF<Bit>,
    hearing: DFF<Bit>,
    collected: DFF<Bits<8>>,
    count: DFF<Bits<4>>,
    odd: DFF<Bit>,
    full: DFF<Bit>,
    error: DFF<Bit>,
    has_parity: Parameter<1>,
    byte_over: Signal<Local, Bit>,
}

impl Receiver {
    pub(super) fn new(standard: Standard) -> Self {
        Self { has_parity: Parameter::new(standard == Standard::TypeA), ..Default::default() }
    }
}

impl Logic for Receiver {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(self, clock, listening, hearing, collected, count, odd, full, error);
        self.deaf.next = !self.listening.q.val();
        self.byte_ready.next = self.full.q.val();
        self.data.next = self.collected.q.val();
        self.bit_count.next = self.count.q.val();
        self.parity.next = self.odd.q.val();
        self.damaged.next = self.error.q.val();
        self.miscoded.next = self.hearing.q.val() && self.violation.val();
        self.data_bit.next = self.hearing.q.val() && self.valid.val() && !self.count.q.val().get_bit(3);
        self.byte_over.next =
            self.hearing.q.val() && self.count.q.val().get_bit(3) && (self.valid.val() || self.has_parity.val() == 0);

        if self.reset.val() || (self.hearing.q.val() && self.stop.val()) {
            self.listening.d.next = false;
            self.hearing.d.next = false;
        } else if self.listen.val() {
            self.listening.d.next = true;
        } else if self.start.val() && self.listening.q.val() {
            self.hearing.d.next = true;
        }

        if self.listen.val() || self.byte_over.val() {
            self.count.d.next = 0.into();
            self.odd.d.next = false;
        } else if self.data_bit.val() {
            self.count.d.next = self.count.q.val() + 1;
            self.odd.d.next = self.odd.q.val() ^ self.value.val();
        }

        if self.listen.val() || self.take.val() {
            self.collected.d.next = 0.into();
            self.full.d.next = false;
        } else if self.data_bit.val() {
            self.collected.d.next = self.collected.q.val()
                | (bit_cast::<8, 1>(self.value.val().into()) << self.count.q.val().get_bits::<3>(0));
        } else if self.byte_over.val() {
            self.full.d.next = true;
        }

        if self.listen.val() {
            self.error.d.next = false;
        } else if self.miscoded.val()
            || (self.has_parity.val() == 1 && self.byte_over.val() && self.odd.q.val() == self.value.val())
        {
            self.error.d.next = true;
        }
    }
}
