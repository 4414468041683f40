//! Measures the PWM for the self-test, in clocks.

use rust_hdl::prelude::*;

#[derive(LogicBlock, Default)]
pub struct PwmMeter {
    pub clock: Signal<In, Clock>,
    /// The PWM's level.
    pub level: Signal<In, Bit>,
    /// The latest high time, above the latest period. Both are zero once 65,535 clocks have had no rising edge.
    pub times: Signal<Out, Bits<32>>,
    previous: DFF<Bit>,
    since_rise: DFF<Bits<16>>,
    period: DFF<Bits<16>>,
    high_time: DFF<Bits<16>>,
}

impl Logic for PwmMeter {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(self, clock, previous, since_rise, period, high_time);
        self.times.next = bit_cast::<32, 16>(self.high_time.q.val()) << 16 | bit_cast::<32, 16>(self.period.q.val());
        self.previous.d.next = self.level.val();
        if self.level.val() && !self.previous.q.val() {
            self.period.d.next = self.since_rise.q.val();
            self.since_rise.d.next = 1.into();
        } else if self.since_rise.q.val().all() {
            self.period.d.next = 0.into();
            self.high_time.d.next = 0.into();
        } else {
            self.since_rise.d.next = self.since_rise.q.val() + 1;
            if self.previous.q.val() && !self.level.val() {
                self.high_time.d.next = self.since_rise.q.val();
            }
        }
    }
}
