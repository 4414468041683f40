//! The self-test's time: a given number of ticks, which stops early when `load` moves.
//!
//! The air interface counts nothing but ticks. So its time stands still while an edge is reported to the host, and the
//! board needs no buffer for either a request or an answer.

use rust_hdl::prelude::*;

#[derive(LogicBlock, Default)]
pub struct SelfTest {
    pub clock: Signal<In, Clock>,
    /// High for one clock, twice, while `run` is low: the number of ticks, high byte first.
    pub set_count: Signal<In, Bit>,
    /// The byte for `set_count`.
    pub data: Signal<In, Bits<8>>,
    /// The ticks that are left.
    pub remaining: Signal<Out, Bits<16>>,
    /// Lets the ticks pass.
    pub run: Signal<In, Bit>,
    /// `load` is not at the level last reported.
    pub moved: Signal<In, Bit>,
    /// Falls once the last tick has had its effect.
    pub running: Signal<Out, Bit>,
    /// Every third clock: a tick takes one to reach the core, and `load` one to follow.
    pub tick: Signal<Out, Bit>,
    count: DFF<Bits<16>>,
    in_flight: DFF<Bits<2>>,
    wanted: Signal<Local, Bit>,
}

impl Logic for SelfTest {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(self, clock, count, in_flight);
        self.remaining.next = self.count.q.val();
        self.wanted.next = self.run.val() && !self.moved.val() && self.count.q.val().any();
        self.running.next = self.wanted.val() || self.in_flight.q.val().any();
        self.tick.next = self.in_flight.q.val().get_bit(0);
        self.in_flight.d.next =
            self.in_flight.q.val() << 1 | bit_cast::<2, 1>((self.wanted.val() && !self.in_flight.q.val().any()).into());
        if self.set_count.val() {
            self.count.d.next = self.count.q.val() << 8 | bit_cast::<16, 8>(self.data.val());
        } else if self.tick.val() {
            self.count.d.next = self.count.q.val() - 1;
        }
    }
}
