//! Stretches an event until an eye can see it.

use rust_hdl::prelude::*;

#[derive(LogicBlock, Default)]
pub struct Lamp {
    pub clock: Signal<In, Clock>,
    /// High for one clock at each event.
    pub flash: Signal<In, Bit>,
    /// High for 2^20 clocks, or 39 ms, after a `flash` that finds it low.
    pub lit: Signal<Out, Bit>,
    elapsed: DFF<Bits<21>>,
}

impl Logic for Lamp {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(self, clock, elapsed);
        self.lit.next = self.elapsed.q.val().get_bit(20);
        if self.lit.val() {
            self.elapsed.d.next = self.elapsed.q.val() + 1;
        } else if self.flash.val() {
            self.elapsed.d.next = self.elapsed.q.val() | 0x10_0000;
        }
    }
}
