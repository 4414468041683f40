//! The PWM generator, counted in `clk` periods.
//!
//! A period takes its high time as it starts, and both bytes of a new high time arrive in one clock. So every period is
//! whole, and has either the old high time or the new.

use rust_hdl::prelude::*;

#[derive(LogicBlock, Default)]
pub struct Pwm {
    pub clock: Signal<In, Clock>,
    /// Lowers both outputs, until the next `set_high_time` after it.
    pub stop: Signal<In, Bit>,
    /// Each `set_` is high for one clock. The last two take `data` as the high byte, above the low byte set before.
    pub data: Signal<In, Bits<8>>,
    /// Takes `data` as the low byte of the next period or high time.
    pub set_low_byte: Signal<In, Bit>,
    /// The period less one, in 15 bits.
    pub set_period: Signal<In, Bit>,
    /// The high time. The first one starts the PWM.
    pub set_high_time: Signal<In, Bit>,
    /// Both are registered.
    pub level: Signal<Out, Bit>,
    pub enable: Signal<Out, Bit>,
    low_byte: DFF<Bits<8>>,
    last_clock: DFF<Bits<15>>,
    high_time: DFF<Bits<16>>,
    running: DFF<Bit>,
    /// Clocks into the period, and the high time that it started with.
    elapsed: DFF<Bits<15>>,
    threshold: DFF<Bits<16>>,
    counting: DFF<Bit>,
    high: DFF<Bit>,
    enabled: DFF<Bit>,
    word: Signal<Local, Bits<16>>,
}

impl Logic for Pwm {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(self, clock, low_byte, last_clock, high_time, running, elapsed, threshold, counting, high, enabled);
        self.level.next = self.high.q.val();
        self.enable.next = self.enabled.q.val();
        self.word.next = bit_cast::<16, 8>(self.data.val()) << 8 | bit_cast::<16, 8>(self.low_byte.q.val());
        if self.set_low_byte.val() {
            self.low_byte.d.next = self.data.val();
        }
        if self.set_period.val() {
            self.last_clock.d.next = self.word.val().get_bits::<15>(0);
        }
        if self.set_high_time.val() {
            self.high_time.d.next = self.word.val();
        }

        self.running.d.next = !self.stop.val() && (self.running.q.val() || self.set_high_time.val());
        self.counting.d.next = !self.stop.val() && self.running.q.val();
        self.enabled.d.next = !self.stop.val() && self.counting.q.val();
        if !self.counting.q.val() || self.elapsed.q.val() == self.last_clock.q.val() {
            self.elapsed.d.next = 0.into();
            if self.running.q.val() {
                self.threshold.d.next = self.high_time.q.val();
            }
        } else {
            self.elapsed.d.next = self.elapsed.q.val() + 1;
        }
        self.high.d.next = !self.stop.val()
            && self.counting.q.val()
            && bit_cast::<16, 15>(self.elapsed.q.val()) < self.threshold.q.val();
    }
}
