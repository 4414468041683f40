//! A UART for 1,000,000 baud, 8N1. A bit is 27 clocks: exact at 27.000 MHz, and 0.44 % fast at 27.12.

use rust_hdl::prelude::*;

#[derive(LogicBlock, Default)]
pub struct UartReceiver {
    pub clock: Signal<In, Clock>,
    /// Asynchronous.
    pub line: Signal<In, Bit>,
    /// High for one clock, in the middle of a good stop bit.
    pub valid: Signal<Out, Bit>,
    /// The byte that was received, with `valid`.
    pub data: Signal<Out, Bits<8>>,
    /// Inverted, so that the line starts out idle.
    spaces: DFF<Bits<2>>,
    active: DFF<Bit>,
    phase: DFF<Bits<5>>,
    /// Bits come in at the top, inverted. The start bit's arrival at the bottom ends the byte.
    shifted: DFF<Bits<9>>,
    space: Signal<Local, Bit>,
    sample: Signal<Local, Bit>,
}

impl Logic for UartReceiver {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(self, clock, spaces, active, phase, shifted);
        self.spaces.d.next = (self.spaces.q.val() << 1) | bit_cast::<2, 1>((!self.line.val()).into());
        self.space.next = self.spaces.q.val().get_bit(1);
        self.sample.next = self.phase.q.val() & 26 == 26;
        self.valid.next = self.sample.val() && self.shifted.q.val().get_bit(0) && !self.space.val();
        self.data.next = !self.shifted.q.val().get_bits::<8>(1);
        if !self.active.q.val() {
            self.active.d.next = self.space.val();
            self.phase.d.next = 14.into();
            self.shifted.d.next = 0.into();
        } else if self.sample.val() {
            self.phase.d.next = 0.into();
            self.shifted.d.next = self.shifted.q.val() >> 1 | bit_cast::<9, 1>(self.space.val().into()) << 8;
            // It ends at the stop bit, or at a start bit that was only a glitch.
            self.active.d.next = !self.shifted.q.val().get_bit(0) && (self.space.val() || self.shifted.q.val().any());
        } else {
            self.phase.d.next = self.phase.q.val() + 1;
        }
    }
}

#[derive(LogicBlock, Default)]
pub struct UartTransmitter {
    pub clock: Signal<In, Clock>,
    /// High for one clock, while `ready`.
    pub send: Signal<In, Bit>,
    /// The byte for `send`.
    pub data: Signal<In, Bits<8>>,
    /// The last byte has been sent.
    pub ready: Signal<Out, Bit>,
    /// The serial line to the host, which is high while idle.
    pub line: Signal<Out, Bit>,
    phase: DFF<Bits<5>>,
    /// The bits still to go: the byte, its stop bit, and a one that holds `ready` low until that is over.
    waiting: DFF<Bits<10>>,
    space: DFF<Bit>,
}

impl Logic for UartTransmitter {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(self, clock, phase, waiting, space);
        self.ready.next = !self.waiting.q.val().any();
        self.line.next = !self.space.q.val();
        if self.send.val() {
            self.phase.d.next = 0.into();
            self.waiting.d.next = bit_cast::<10, 8>(self.data.val()) | 0x300;
            self.space.d.next = true;
        } else if self.phase.q.val() & 26 == 26 {
            self.phase.d.next = 0.into();
            self.waiting.d.next = self.waiting.q.val() >> 1;
            self.space.d.next = !self.ready.val() && !self.waiting.q.val().get_bit(0);
        } else if !self.ready.val() {
            self.phase.d.next = self.phase.q.val() + 1;
        }
    }
}
