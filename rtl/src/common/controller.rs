//! A chip's controller: the sequencer, joined to the EEPROM.

use super::eeprom::{AnyEeprom, EepromSizes, HostAddress};
use super::parameter::constants;
use super::sequencer::{self, AnySequencer};
use crate::microcode::wiring::*;
use crate::microcode::{Assembled, WRITE};
use rust_hdl::prelude::*;

constants!(Names {
    EEPROM_READY_BIT: 4,
    ACCELERATOR_READY_BIT: 4,
    WRITE: 8,
    WITH_ANTI_TEARING: 8,
    PUT_HEARD_BYTE: 8,
    PUT_HEARD_END: 8,
    PUT_PLANE: 8,
});

/// Runs the microprogram on the EEPROM, and shares the EEPROM with the host.
#[derive(LogicBlock, Default)]
pub struct Controller {
    pub clock: Signal<In, Clock>,
    pub tick: Signal<In, Bit>,
    /// While this is low the microprogram stands at its start, and the EEPROM has no power.
    pub powered: Signal<In, Bit>,
    pub slot: Signal<In, Bit>,
    pub writing: Signal<Out, Bit>,
    /// The air interface's share of the sequencer's events.
    pub air_events: Signal<In, Bits<7>>,
    /// The accelerator's event.
    pub accelerator_ready: Signal<In, Bit>,
    /// The air interface's share of the sequencer's strobes.
    pub air_strobes: Signal<Out, Bits<6>>,
    pub data: Signal<Out, Bits<8>>,
    /// The port that `port_data` is to show.
    pub port: Signal<Out, Bits<8>>,
    pub port_data: Signal<In, Bits<8>>,
    pub puts: Signal<Out, Bits<8>>,
    pub host_select: Signal<In, Bit>,
    pub host_write: Signal<In, Bit>,
    pub host_address: HostAddress,
    pub host_data_in: Signal<In, Bits<8>>,
    pub host_ack: Signal<Out, Bit>,
    pub host_data_out: Signal<Out, Bits<8>>,
    pub host_busy: Signal<Out, Bit>,
    /// For one clock each: bit 0 when `data` is a byte that was heard, and bit 1 when it describes the frame's end.
    pub host_heard: Signal<Out, Bits<2>>,
    sequencer: AnySequencer,
    eeprom: AnyEeprom,
    names: Names,
}

impl Controller {
    /// The EEPROM starts with `content`.
    pub fn new(program: &Assembled, sizes: &EepromSizes, content: &[u8]) -> Self {
        Self {
            host_address: sizes.host_address(),
            sequencer: sequencer::running(program),
            eeprom: (sizes.build)(sizes, content),
            ..Default::default()
        }
    }
}

impl Logic for Controller {
    #[hdl_gen]
    fn update(&mut self) {
        clock!(self, clock, sequencer, eeprom);
        self.sequencer.reset.next = !self.powered.val();
        self.sequencer.events.next = bit_cast::<9, 7>(self.air_events.val())
            | bit_cast::<9, 1>(self.eeprom.ready.val().into()) << EEPROM_READY_BIT
            | bit_cast::<9, 1>(self.accelerator_ready.val().into()) << ACCELERATOR_READY_BIT;
        self.sequencer.eeprom_data.next = self.eeprom.data_out.val();
        self.sequencer.port_data.next = self.port_data.val();
        self.air_strobes.next = self.sequencer.strobes.val().get_bits::<6>(0);
        self.data.next = self.sequencer.data.val();
        self.port.next = self.sequencer.port.val();
        self.puts.next = self.sequencer.puts.val();
        self.host_heard.next = bit_cast::<2, 1>((self.puts.val() & PUT_HEARD_BYTE).any().into())
            | bit_cast::<2, 1>((self.puts.val() & PUT_HEARD_END).any().into()) << 1;

        self.eeprom.tick.next = self.tick.val();
        self.eeprom.powered.next = self.powered.val();
        self.eeprom.slot.next = self.slot.val();
        self.eeprom.read.next = self.sequencer.access.val();
        self.eeprom.address.next = self.sequencer.address.val();
        self.eeprom.set_plane.next = (self.puts.val() & PUT_PLANE).any();
        self.eeprom.latch.next = self.sequencer.latch.val();
        self.eeprom.data_in.next = self.sequencer.data.val();
        self.eeprom.start.next = (self.sequencer.strobes.val() & WRITE).any();
        self.eeprom.anti_tearing.next = (self.sequencer.strobes.val() & WITH_ANTI_TEARING).any();
        self.writing.next = self.eeprom.busy.val();

        self.eeprom.host_select.next = self.host_select.val();
        self.eeprom.host_address.next = self.host_address.val();
        self.eeprom.host_write.next = self.host_write.val();
        self.eeprom.host_data.next = self.host_data_in.val();
        self.host_busy.next = self.eeprom.host_busy.val();
        self.host_ack.next = self.eeprom.host_ack.val();
        self.host_data_out.next = self.eeprom.data_out.val();
    }
}
