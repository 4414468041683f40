//! The length of this spell of lighting. The microprogram adds it to what the EEPROM held.

use crate::common::parameter::Parameter;
use rust_hdl::prelude::*;

#[derive(LogicBlock, Default)]
pub struct OperatingTime {
    pub clock: Signal<In, Clock>,
    /// Starts the count again from zero.
    pub clear: Signal<In, Bit>,
    /// No minute is counted while this is high.
    pub hold: Signal<In, Bit>,
    /// Asynchronous. Each rising edge adds a minute.
    pub age: Signal<In, Bit>,
    /// From 0 to 239. The first comes after half a minute, so the count is rounded to the nearest.
    pub minutes: Signal<Out, Bits<8>>,
    /// Whole units of four hours, up to FFFFh.
    pub units: Signal<Out, Bits<16>>,
    /// High for one clock: `minutes` moves on in the next.
    pub counting: Signal<Out, Bit>,
    divider: DFF<Bits<30>>,
    /// `divider` is at its last count. Working that out a clock ahead keeps it off the long carry chain.
    half_over: DFF<Bit>,
    second_half: DFF<Bit>,
    /// The divider's minute waits here while one from `age` is counted.
    minute_due: DFF<Bit>,
    age_history: DFF<Bits<3>>,
    minute_count: DFF<Bits<8>>,
    unit_count: DFF<Bits<16>>,
    last_but_one: Parameter<30>,
    aged: Signal<Local, Bit>,
}

impl OperatingTime {
    /// Takes `half_minute` clocks for thirty seconds.
    pub fn new(half_minute: u32) -> Self {
        assert!(half_minute > 2);
        Self { last_but_one: Parameter::new(half_minute - 2), ..Default::default() }
    }
}

impl Logic for OperatingTime {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(self, clock, divider, half_over, second_half, minute_due, age_history, minute_count, unit_count);
        self.minutes.next = self.minute_count.q.val();
        self.units.next = self.unit_count.q.val();
        self.age_history.d.next = (self.age_history.q.val() << 1) | bit_cast::<3, 1>(self.age.val().into());
        self.aged.next = self.age_history.q.val().get_bits::<2>(1) == 1;

        // Counting up from zero, the first number that has all the ones of another is that number.
        self.half_over.d.next =
            !self.half_over.q.val() && self.divider.q.val() & self.last_but_one.val() == self.last_but_one.val();
        self.divider.d.next = self.divider.q.val() + 1;
        self.minute_due.d.next = self.minute_due.q.val() && self.aged.val();
        if self.half_over.q.val() {
            self.divider.d.next = 0.into();
            self.second_half.d.next = !self.second_half.q.val();
            self.minute_due.d.next = !self.second_half.q.val();
        }

        self.counting.next = (self.aged.val() || self.minute_due.q.val()) && !self.hold.val();
        if self.counting.val() {
            self.minute_count.d.next = self.minute_count.q.val() + 1;
            if self.minute_count.q.val() & 239 == 239 {
                self.minute_count.d.next = 0.into();
                if !self.unit_count.q.val().all() {
                    self.unit_count.d.next = self.unit_count.q.val() + 1;
                }
            }
        }
        if self.clear.val() {
            self.divider.d.next = 0.into();
            self.half_over.d.next = false;
            self.second_half.d.next = false;
            self.minute_due.d.next = false;
            self.minute_count.d.next = 0.into();
            self.unit_count.d.next = 0.into();
        }
    }
}
