//! The my-d core's pins.

use crate::Options;
use crate::air::type_a::TypeA;
use crate::common::controller::Controller;
use crate::common::eeprom::Eeprom;
use crate::microcode::Assembled;
use rust_hdl::prelude::*;

/// The data books' 3.8 ms, in carrier periods.
const WRITE_TIME: u32 = 51_528;

/// A my-d core whose microprogram has up to `2^P` words.
#[derive(LogicBlock, Default)]
pub struct Myd<const P: usize> {
    pub clock: Signal<In, Clock>,
    pub rst: Signal<In, Bit>,
    pub tick: Signal<In, Bit>,
    pub field: Signal<In, Bit>,
    pub pause: Signal<In, Bit>,
    pub load: Signal<Out, Bit>,
    pub host_select: Signal<In, Bit>,
    pub host_write: Signal<In, Bit>,
    pub host_address: Signal<In, Bits<12>>,
    pub host_data_in: Signal<In, Bits<8>>,
    pub host_ack: Signal<Out, Bit>,
    pub host_data_out: Signal<Out, Bits<8>>,
    pub host_busy: Signal<Out, Bit>,
    pub host_heard: Signal<Out, Bits<2>>,
    pub host_heard_data: Signal<Out, Bits<8>>,
    air: TypeA,
    controller: Controller<P, 8, 16, 4, 14>,
    /// The framer has the only ports.
    unused_ports: Signal<Local, Bits<4>>,
}

impl<const P: usize> Myd<P> {
    pub fn new(program: &Assembled, options: &Options) -> Self {
        Self {
            air: TypeA::new(options.front_end_delay),
            controller: Controller::new(program, Eeprom::new(&options.memory, WRITE_TIME)),
            ..Default::default()
        }
    }
}

impl<const P: usize> Logic for Myd<P> {
    #[hdl_gen]
    fn update(&mut self) {
        clock!(self, clock, air, controller);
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

        self.controller.tick.next = self.tick.val();
        self.controller.powered.next = self.air.in_field.val();
        self.controller.slot.next = self.air.slot.val();
        self.controller.port_data.next = self.air.port_data.val();
        self.controller.page.next = 0.into();
        self.unused_ports.next = self.controller.port.val() | self.controller.puts.val();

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
