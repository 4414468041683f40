//! Brings the front end's asynchronous signals into the clock's domain.

use rust_hdl::prelude::*;

#[derive(LogicBlock, Default)]
pub struct Synchroniser {
    pub clock: Signal<In, Clock>,
    pub rst: Signal<In, Bit>,
    pub tick: Signal<In, Bit>,
    pub field: Signal<In, Bit>,
    pub pause: Signal<In, Bit>,
    /// `field`, two clocks late, and low after `rst`. It ignores `tick`, which may stop with the field.
    pub in_field: Signal<Out, Bit>,
    /// `pause`, two ticks late. Counting that latency in ticks keeps the frame delay the same at any clock rate.
    pub paused: Signal<Out, Bit>,
    /// High from the tick that raises `paused` to the next.
    pub pause_began: Signal<Out, Bit>,
    field_history: DFF<Bits<2>>,
    pause_history: DFF<Bits<3>>,
}

impl Logic for Synchroniser {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(self, clock, field_history, pause_history);
        self.field_history.d.next = (self.field_history.q.val() << 1) | bit_cast::<2, 1>(self.field.val().into());
        if self.rst.val() {
            self.field_history.d.next = 0.into();
            // A reset counts as a pause that has begun already, so that no frame starts with it.
            self.pause_history.d.next = 0b111.into();
        } else if self.tick.val() {
            self.pause_history.d.next = (self.pause_history.q.val() << 1) | bit_cast::<3, 1>(self.pause.val().into());
        }
        self.in_field.next = self.field_history.q.val().get_bit(1);
        self.paused.next = self.pause_history.q.val().get_bit(1);
        self.pause_began.next = self.paused.val() && !self.pause_history.q.val().get_bit(2);
    }
}
