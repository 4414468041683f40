//! Makes `tick` from the front end's divided carrier, and keeps it going while that stands still.
//!
//! Each edge of the carrier divided by two is one carrier period, so `tick` follows the reader exactly, whatever the
//! board's clock. Edges are two clocks apart, give or take one. After four clocks without one, the carrier has stopped
//! for a pause. The tick that was missed is made up, and from then on every second clock ticks. That is 0.44 % slow at
//! worst, or half a period over the longest pause.

use rust_hdl::prelude::*;

#[derive(LogicBlock, Default)]
pub struct Carrier {
    pub clock: Signal<In, Clock>,
    /// Asynchronous.
    pub half_carrier: Signal<In, Bit>,
    pub tick: Signal<Out, Bit>,
    history: DFF<Bits<3>>,
    /// Clocks since the last edge, less one. From 6 on it goes back and forth between 5 and 6.
    silence: DFF<Bits<3>>,
    moved: Signal<Local, Bit>,
}

impl Logic for Carrier {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(self, clock, history, silence);
        self.history.d.next = (self.history.q.val() << 1) | bit_cast::<3, 1>(self.half_carrier.val().into());
        self.moved.next = self.history.q.val().get_bit(1) ^ self.history.q.val().get_bit(2);
        // The ticks for clocks 2, 4 and 6 come at 4, 5 and 6.
        self.tick.next = self.moved.val() || (self.silence.q.val() >= 3 && self.silence.q.val() != 6);
        if self.moved.val() {
            self.silence.d.next = 0.into();
        } else if self.silence.q.val() == 6 {
            self.silence.d.next = 5.into();
        } else {
            self.silence.d.next = self.silence.q.val() + 1;
        }
    }
}
