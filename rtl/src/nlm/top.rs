//! The NLM001x core's pins.

use super::mode::Mode;
use super::operating_time::OperatingTime;
use super::pwm::Pwm;
use crate::Options;
use crate::air::vicinity::Vicinity;
use crate::common::controller::Controller;
use crate::common::eeprom::Eeprom;
use crate::microcode::{Assembled, Port};
use rust_hdl::prelude::*;

/// 3.8 ms, in carrier periods. The datasheet says under 4.
const WRITE_TIME: u32 = 51_528;

// The ports to read.
pub const STATUS: Port = Port(4);
pub const LIGHTING: u8 = 1 << 0;
pub const SUPPLY_LOST: u8 = 1 << 1;
pub const MINUTES: Port = Port(5);
pub const UNITS: [Port; 2] = [Port(6), Port(7)];

// The ports to put. A 16-bit value goes in as its low byte, and then its high byte.
pub const PWM_LOW_BYTE: Port = Port(1);
pub const PWM_PERIOD: Port = Port(2);
pub const PWM_HIGH_TIME: Port = Port(4);
pub const LEAVE_LIGHTING: Port = Port(8);

/// An NLM001x core whose microprogram has up to `2^P` words.
#[derive(LogicBlock, Default)]
pub struct Nlm<const P: usize> {
    pub clock: Signal<In, Clock>,
    pub rst: Signal<In, Bit>,
    pub tick: Signal<In, Bit>,
    pub field: Signal<In, Bit>,
    pub pause: Signal<In, Bit>,
    pub load: Signal<Out, Bit>,
    pub vcc: Signal<In, Bit>,
    pub age: Signal<In, Bit>,
    pub pwm: Signal<Out, Bit>,
    pub pwm_en: Signal<Out, Bit>,
    pub host_select: Signal<In, Bit>,
    pub host_write: Signal<In, Bit>,
    pub host_address: Signal<In, Bits<12>>,
    pub host_data_in: Signal<In, Bits<8>>,
    pub host_ack: Signal<Out, Bit>,
    pub host_data_out: Signal<Out, Bits<8>>,
    pub host_busy: Signal<Out, Bit>,
    pub host_heard: Signal<Out, Bits<2>>,
    pub host_heard_data: Signal<Out, Bits<8>>,
    air: Vicinity,
    controller: Controller<P, 8, 16, 4, 14>,
    mode: Mode,
    operating_time: OperatingTime,
    generator: Pwm,
    /// Half of 27.12 MHz stands in for the carrier while lighting.
    own_tick: DFF<Bit>,
    unused_port: Signal<Local, Bit>,
}

impl<const P: usize> Nlm<P> {
    /// Counts `clock_hz` clocks as a second of operating time.
    pub fn new(program: &Assembled, options: &Options, clock_hz: u32) -> Self {
        Self {
            air: Vicinity::new(options.front_end_delay),
            controller: Controller::new(program, Eeprom::new(&options.memory, WRITE_TIME)),
            operating_time: OperatingTime::new(30 * clock_hz),
            ..Default::default()
        }
    }
}

impl<const P: usize> Logic for Nlm<P> {
    #[hdl_gen]
    fn update(&mut self) {
        clock!(self, clock, air, controller, mode, operating_time, generator);
        dff_setup!(self, clock, own_tick);
        self.air.enable.next = self.mode.nfc.val();
        self.air.rst.next = self.rst.val();
        self.air.tick.next = self.tick.val();
        self.air.field.next = self.field.val();
        self.air.pause.next = self.pause.val();
        self.load.next = self.air.load.val();
        self.air.strobes.next = self.controller.air_strobes.val();
        self.air.data.next = self.controller.data.val();
        self.air.port.next = self.controller.port.val().get_bit(0);
        self.air.writing.next = self.controller.writing.val();
        self.controller.air_events.next = self.air.events.val();

        self.mode.rst.next = self.rst.val();
        self.mode.vcc.next = self.vcc.val();
        self.mode.in_field.next = self.air.in_field.val();
        self.mode.leave.next = self.controller.puts.val().get_bit(3);
        self.own_tick.d.next = self.mode.lighting.val() && !self.own_tick.q.val();
        self.controller.powered.next = self.mode.nfc.val() || self.mode.lighting.val();
        self.controller.tick.next = self.own_tick.q.val() || (self.tick.val() && !self.mode.lighting.val());
        self.controller.slot.next = self.own_tick.q.val() || (self.air.slot.val() && !self.mode.lighting.val());
        self.controller.page.next = 0.into();

        self.operating_time.clear.next = !self.mode.lighting.val();
        self.operating_time.hold.next = self.mode.supply_lost.val();
        self.operating_time.age.next = self.age.val();

        self.generator.stop.next = !self.mode.lighting.val() || self.mode.supply_lost.val();
        self.generator.data.next = self.controller.data.val();
        self.generator.set_low_byte.next = self.controller.puts.val().get_bit(0);
        self.generator.set_period.next = self.controller.puts.val().get_bit(1);
        self.generator.set_high_time.next = self.controller.puts.val().get_bit(2);
        self.pwm.next = self.generator.level.val();
        self.pwm_en.next = self.generator.enable.val();

        self.controller.port_data.next = self.air.port_data.val();
        if self.controller.port.val().get_bit(2) {
            match self.controller.port.val().get_bits::<2>(0).index() {
                0 => {
                    self.controller.port_data.next = bit_cast::<8, 1>(self.mode.lighting.val().into())
                        | bit_cast::<8, 1>(self.mode.supply_lost.val().into()) << 1;
                }
                1 => self.controller.port_data.next = self.operating_time.minutes.val(),
                2 => self.controller.port_data.next = self.operating_time.units.val().get_bits::<8>(0),
                _ => self.controller.port_data.next = self.operating_time.units.val().get_bits::<8>(8),
            }
        }
        self.unused_port.next = self.controller.port.val().get_bit(3);

        self.controller.host_select.next = self.host_select.val();
        self.controller.host_write.next = self.host_write.val();
        self.controller.host_address.next = self.host_address.val();
        self.controller.host_data_in.next = self.host_data_in.val();
        self.host_ack.next = self.controller.host_ack.val();
        self.host_data_out.next = self.controller.host_data_out.val();
        self.host_busy.next = self.controller.host_busy.val();
        self.host_heard.next = self.controller.host_heard.val();
        self.host_heard_data.next = self.controller.data.val();
    }
}
