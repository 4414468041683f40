//! Manchester subcarrier modulator: ISO/IEC 14443-2, bit coding from tag to reader.
//!
//! It has no counter of its own. Bits and subcarrier follow the frame delay timer, so an answer cannot leave the grid.

use rust_hdl::prelude::*;

#[derive(LogicBlock, Default)]
pub struct Modulator {
    /// Ticks into the bit period.
    pub phase: Signal<In, Bits<7>>,
    pub value: Signal<In, Bit>,
    /// fc/16, starting loaded, in the first half of a 1 and the second half of a 0.
    pub level: Signal<Out, Bit>,
}

impl Logic for Modulator {
    #[hdl_gen]
    fn update(&mut self) {
        self.level.next = (self.value.val() ^ (self.phase.val() & 64 == 64)) && !self.phase.val().get_bit(3);
    }
}
