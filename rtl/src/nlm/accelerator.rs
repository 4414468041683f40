//! The NLM001x's own hardware: the choice of mode, the operating time and the PWM, behind ports of the microprogram.

use super::mode::Mode;
use super::operating_time::OperatingTime;
use super::pwm::Pwm;
use crate::common::accelerator::Accelerator;
use crate::common::parameter::constants;
use crate::microcode::Port;
use rust_hdl::prelude::*;

// A port to read has the bit READ_OWN, and below it one of these numbers.
const READ_OWN: u64 = 1 << 2;
const READ_STATUS: u64 = 0;
const READ_MINUTES: u64 = 1;
const READ_UNITS_LOW: u64 = 2;
const READ_UNITS_HIGH: u64 = 3;
const LIGHTING_BIT: u64 = 0;
const SUPPLY_LOST_BIT: u64 = 1;

const PUT_LOW_BYTE: u64 = 1 << 0;
const PUT_PERIOD: u64 = 1 << 1;
const PUT_HIGH_TIME: u64 = 1 << 2;
const PUT_LEAVE: u64 = 1 << 3;
const PUT_MINUTE_SEEN: u64 = 1 << 7;

// The ports to read.
pub const STATUS: Port = Port::new("STATUS", READ_OWN | READ_STATUS);
pub const LIGHTING: u8 = 1 << LIGHTING_BIT;
pub const SUPPLY_LOST: u8 = 1 << SUPPLY_LOST_BIT;
pub const MINUTES: Port = Port::new("MINUTES", READ_OWN | READ_MINUTES);
pub const UNITS: [Port; 2] =
    [Port::new("UNITS_LOW", READ_OWN | READ_UNITS_LOW), Port::new("UNITS_HIGH", READ_OWN | READ_UNITS_HIGH)];

// The ports to put. A 16-bit value goes in as its low byte, and then its high byte.
pub const PWM_LOW_BYTE: Port = Port::new("PWM_LOW_BYTE", PUT_LOW_BYTE);
pub const PWM_PERIOD: Port = Port::new("PWM_PERIOD", PUT_PERIOD);
pub const PWM_HIGH_TIME: Port = Port::new("PWM_HIGH_TIME", PUT_HIGH_TIME);
pub const LEAVE_LIGHTING: Port = Port::new("LEAVE_LIGHTING", PUT_LEAVE);
/// Ends ACCELERATOR_READY until the next minute is counted, unless the supply has gone.
pub const MINUTE_SEEN: Port = Port::new("MINUTE_SEEN", PUT_MINUTE_SEEN);

constants!(Reads {
    READ_OWN: 8,
    READ_STATUS: 2,
    READ_MINUTES: 2,
    READ_UNITS_LOW: 2,
    LIGHTING_BIT: 3,
    SUPPLY_LOST_BIT: 3,
});
constants!(Puts { PUT_LOW_BYTE: 8, PUT_PERIOD: 8, PUT_HIGH_TIME: 8, PUT_LEAVE: 8, PUT_MINUTE_SEEN: 8 });

/// Puts lighting mode in the accelerator's place.
#[derive(LogicBlock, Default)]
struct Lighting {
    pub clock: Signal<In, Clock>,
    pub rst: Signal<In, Bit>,
    /// A reader's field is present.
    pub in_field: Signal<In, Bit>,
    /// The air interface and the controller run: the chip is in NFC mode.
    pub on_air: Signal<Out, Bit>,
    /// The controller runs without the air interface: the chip is in lighting mode.
    pub stand_alone: Signal<Out, Bit>,
    /// The controller's tick while it stands alone. Half of 27.12 MHz stands in for the carrier.
    pub own_tick: Signal<Out, Bit>,
    /// What enciphers the frames. It is always low.
    pub keystream: Signal<Out, Bit>,
    /// The port that the microprogram reads.
    pub port: Signal<In, Bits<8>>,
    /// The byte of that port, if it is the air interface's.
    pub air_data: Signal<In, Bits<8>>,
    /// The byte of that port.
    pub port_data: Signal<Out, Bits<8>>,
    /// The bits of the port that the microprogram puts `data` to, for one clock.
    pub puts: Signal<In, Bits<8>>,
    /// The microprogram's accumulator.
    pub data: Signal<In, Bits<8>>,
    /// The microprogram's event ACCELERATOR_READY: a minute has been counted, or the supply has gone.
    pub ready: Signal<Out, Bit>,
    pub vcc: Signal<In, Bit>,
    pub age: Signal<In, Bit>,
    pub pwm: Signal<Out, Bit>,
    pub pwm_en: Signal<Out, Bit>,
    mode: Mode,
    operating_time: OperatingTime,
    generator: Pwm,
    odd_clock: DFF<Bit>,
    /// A minute has been counted since the microprogram last looked.
    new_minute: DFF<Bit>,
    read_names: Reads,
    put_names: Puts,
}

/// Counts `clock_hz` clocks as a second of operating time.
pub fn build(clock_hz: u32) -> Accelerator {
    let half_minute = 30 * clock_hz;
    Accelerator::new(Lighting { operating_time: OperatingTime::new(half_minute), ..Default::default() })
}

impl Logic for Lighting {
    #[hdl_gen]
    fn update(&mut self) {
        clock!(self, clock, mode, operating_time, generator);
        dff_setup!(self, clock, odd_clock, new_minute);
        self.mode.rst.next = self.rst.val();
        self.mode.vcc.next = self.vcc.val();
        self.mode.in_field.next = self.in_field.val();
        self.mode.leave.next = (self.puts.val() & PUT_LEAVE).any();
        self.on_air.next = self.mode.nfc.val();
        self.stand_alone.next = self.mode.lighting.val();
        self.odd_clock.d.next = self.mode.lighting.val() && !self.odd_clock.q.val();
        self.own_tick.next = self.odd_clock.q.val();
        self.keystream.next = false;

        self.operating_time.clear.next = !self.mode.lighting.val();
        self.operating_time.hold.next = self.mode.supply_lost.val();
        self.operating_time.age.next = self.age.val();
        self.new_minute.d.next = self.mode.lighting.val()
            && (self.operating_time.counting.val()
                || (self.new_minute.q.val() && (self.puts.val() & PUT_MINUTE_SEEN) == 0));
        self.ready.next = self.new_minute.q.val() || self.mode.supply_lost.val();

        self.generator.stop.next = !self.mode.lighting.val() || self.mode.supply_lost.val();
        self.generator.data.next = self.data.val();
        self.generator.set_low_byte.next = (self.puts.val() & PUT_LOW_BYTE).any();
        self.generator.set_period.next = (self.puts.val() & PUT_PERIOD).any();
        self.generator.set_high_time.next = (self.puts.val() & PUT_HIGH_TIME).any();
        self.pwm.next = self.generator.level.val();
        self.pwm_en.next = self.generator.enable.val();

        self.port_data.next = self.air_data.val();
        if (self.port.val() & READ_OWN).any() {
            if self.port.val().get_bits::<2>(0) == READ_STATUS {
                self.port_data.next = bit_cast::<8, 1>(self.mode.lighting.val().into()) << LIGHTING_BIT
                    | bit_cast::<8, 1>(self.mode.supply_lost.val().into()) << SUPPLY_LOST_BIT;
            } else if self.port.val().get_bits::<2>(0) == READ_MINUTES {
                self.port_data.next = self.operating_time.minutes.val();
            } else if self.port.val().get_bits::<2>(0) == READ_UNITS_LOW {
                self.port_data.next = self.operating_time.units.val().get_bits::<8>(0);
            } else {
                self.port_data.next = self.operating_time.units.val().get_bits::<8>(8);
            }
        }
    }
}
