//! A chip's controller: the sequencer, joined to the EEPROM.

use super::eeprom::Eeprom;
use super::sequencer::Sequencer;
use crate::microcode::Assembled;
use rust_hdl::prelude::*;

/// `P` is the sequencer's parameter and the others are the EEPROM's. Each port is described at the block that it leads to.
#[derive(LogicBlock, Default)]
pub struct Controller<const P: usize, const A: usize, const E: usize, const L: usize, const T: usize> {
    pub clock: Signal<In, Clock>,
    pub tick: Signal<In, Bit>,
    /// While this is low the microprogram stands at its start.
    pub powered: Signal<In, Bit>,
    pub slot: Signal<In, Bit>,
    pub writing: Signal<Out, Bit>,
    /// The air interface's share of the sequencer's events and strobes.
    pub air_events: Signal<In, Bits<7>>,
    pub air_strobes: Signal<Out, Bits<6>>,
    pub data: Signal<Out, Bits<8>>,
    /// The port that `port_data` is to show.
    pub port: Signal<Out, Bits<4>>,
    pub port_data: Signal<In, Bits<8>>,
    /// The bits of a `put` instruction's port, for one clock.
    pub puts: Signal<Out, Bits<4>>,
    /// The EEPROM's address bits above the sequencer's eight, in their places.
    pub page: Signal<In, Bits<A>>,
    pub host_select: Signal<In, Bit>,
    pub host_write: Signal<In, Bit>,
    /// A write past the EEPROM's end is acknowledged and ignored.
    pub host_address: Signal<In, Bits<12>>,
    pub host_data_in: Signal<In, Bits<8>>,
    pub host_ack: Signal<Out, Bit>,
    pub host_data_out: Signal<Out, Bits<8>>,
    pub host_busy: Signal<Out, Bit>,
    /// For one clock each: bit 0 when `data` is a byte that was heard, and bit 1 when it describes the frame's end.
    pub host_heard: Signal<Out, Bits<2>>,
    sequencer: Sequencer<P>,
    eeprom: Eeprom<A, E, L, T>,
}

impl<const P: usize, const A: usize, const E: usize, const L: usize, const T: usize> Controller<P, A, E, L, T> {
    pub fn new(program: &Assembled, eeprom: Eeprom<A, E, L, T>) -> Self {
        Self { sequencer: Sequencer::new(program), eeprom, ..Default::default() }
    }
}

impl<const P: usize, const A: usize, const E: usize, const L: usize, const T: usize> Logic
    for Controller<P, A, E, L, T>
{
    #[hdl_gen]
    fn update(&mut self) {
        clock!(self, clock, sequencer, eeprom);
        self.sequencer.reset.next = !self.powered.val();
        self.sequencer.events.next =
            bit_cast::<8, 7>(self.air_events.val()) | bit_cast::<8, 1>(self.eeprom.ready.val().into()) << 7;
        self.sequencer.eeprom_data.next = self.eeprom.data_out.val();
        self.sequencer.port_data.next = self.port_data.val();
        self.air_strobes.next = self.sequencer.strobes.val().get_bits::<6>(0);
        self.data.next = self.sequencer.data.val();
        self.port.next = self.sequencer.port.val().get_bits::<4>(0);
        self.host_heard.next = 0.into();
        self.puts.next = 0.into();
        if self.sequencer.put.val() {
            self.puts.next = self.port.val();
            self.host_heard.next = self.sequencer.port.val().get_bits::<2>(4);
        }

        self.eeprom.tick.next = self.tick.val();
        self.eeprom.powered.next = self.powered.val();
        self.eeprom.slot.next = self.slot.val();
        self.eeprom.read.next = self.sequencer.access.val();
        self.eeprom.address.next = self.page.val() | bit_cast::<A, 8>(self.sequencer.address.val());
        self.eeprom.latch.next = self.sequencer.latch.val();
        self.eeprom.data_in.next = self.sequencer.data.val();
        self.eeprom.start.next = self.sequencer.strobes.val().get_bit(6);
        self.eeprom.anti_tearing.next = self.sequencer.strobes.val().get_bit(7);
        self.writing.next = self.eeprom.busy.val();

        self.eeprom.host_select.next = self.host_select.val();
        self.eeprom.host_address.next = bit_cast::<A, 12>(self.host_address.val());
        self.eeprom.host_write.next =
            self.host_write.val() && bit_cast::<12, A>(self.eeprom.host_address.val()) == self.host_address.val();
        self.eeprom.host_data.next = self.host_data_in.val();
        self.host_busy.next = self.eeprom.host_busy.val();
        self.host_ack.next = self.eeprom.host_ack.val();
        self.host_data_out.next = self.eeprom.data_out.val();
    }
}
