//! The MAX66140 core's pins.

use super::layout::COUNTERS;
use super::sha1::Sha1;
use crate::Options;
use crate::air::vicinity::Vicinity;
use crate::common::controller::Controller;
use crate::common::eeprom::Eeprom;
use crate::microcode::{Assembled, Port};
use rust_hdl::prelude::*;

/// 9.03 ms, in carrier periods. The datasheet allows 9 to 10, and this puts every answer within 10 too.
const WRITE_TIME: u32 = 122_400;

// The SHA-1 engine's ports to read, and to put.
pub const SHA_RESULT: Port = Port(2);
pub const SHA_BUSY: Port = Port(3);
pub const SHA_RESTART: Port = Port(1);
pub const SHA_NEXT: Port = Port(2);

#[derive(LogicBlock, Default)]
pub struct Max66140 {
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
    air: Vicinity,
    controller: Controller<11, 8, 16, 4, 15>,
    sha1: Sha1,
    unused_ports: Signal<Local, Bits<4>>,
}

impl Max66140 {
    pub fn new(program: &Assembled, options: &Options) -> Self {
        let eeprom = Eeprom::new(&options.memory, WRITE_TIME).with_steady_cells(COUNTERS.0);
        Self {
            air: Vicinity::new(options.front_end_delay),
            controller: Controller::new(program, eeprom),
            sha1: Sha1::new(),
            ..Default::default()
        }
    }
}

impl Logic for Max66140 {
    #[hdl_gen]
    fn update(&mut self) {
        clock!(self, clock, air, controller, sha1);
        self.air.enable.next = self.air.in_field.val();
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
        self.controller.page.next = 0.into();

        self.sha1.restart.next = self.controller.puts.val().get_bit(0);
        self.sha1.next_byte.next = self.controller.puts.val().get_bit(1);
        self.sha1.data.next = self.controller.data.val();
        match self.controller.port.val().get_bits::<2>(0).index() {
            2 => self.controller.port_data.next = self.sha1.result.val(),
            3 => self.controller.port_data.next = bit_cast::<8, 1>(self.sha1.busy.val().into()),
            _ => self.controller.port_data.next = self.air.port_data.val(),
        }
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
