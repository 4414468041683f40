//! Keeps the tag's own load modulation from being taken for the reader's pauses.
//!
//! Loading the antenna lowers the envelope that the front end slices, and it takes a moment to come back. An ISO 15693
//! tag would take that last dip for an end of frame.

use rust_hdl::prelude::*;

#[derive(LogicBlock, Default)]
pub struct Echo {
    pub clock: Signal<In, Clock>,
    /// The core's `load`.
    pub load: Signal<In, Bit>,
    /// High from the clock after `load` rises until 64 clocks, or 2.4 us, after it falls.
    pub ringing: Signal<Out, Bit>,
    /// Counts from 64 to its wrap.
    elapsed: DFF<Bits<7>>,
}

impl Logic for Echo {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(self, clock, elapsed);
        self.ringing.next = self.elapsed.q.val().get_bit(6);
        if self.load.val() {
            self.elapsed.d.next = 64.into();
        } else if self.ringing.val() {
            self.elapsed.d.next = self.elapsed.q.val() + 1;
        }
    }
}
