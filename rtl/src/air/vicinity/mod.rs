//! The air interface of ISO/IEC 15693.

mod demodulator;
mod modulator;

use super::frame_delay::VICINITY_PERIODS;
use super::framer::Framer;
use super::standard::Air;
use super::synchroniser::Synchroniser;
use crate::common::parameter::constants;
use crate::microcode::wiring::AT_DOUBLE_RATE;
use crate::microcode::{CAN_SEND, FRAME_ENDED, LISTEN, SEND_CRC, SET_MODULATION, TAKE};
use demodulator::Demodulator;
use modulator::Modulator;
use rust_hdl::prelude::*;

/// Slots are 2^12 ticks apart.
const SLOT_BITS: usize = 12;
/// There are no nibbles and no split bytes here.
const FRAMER_STROBES: u64 = LISTEN | TAKE | SEND_CRC;

constants!(Names { FRAME_ENDED: 7, CAN_SEND: 7, SET_MODULATION: 6, AT_DOUBLE_RATE: 6, FRAMER_STROBES: 6 });

/// The core's pins on one side, and the framer's ports for the controller on the other.
#[derive(LogicBlock, Default)]
pub struct Vicinity {
    pub clock: Signal<In, Clock>,
    pub rst: Signal<In, Bit>,
    pub tick: Signal<In, Bit>,
    pub field: Signal<In, Bit>,
    pub pause: Signal<In, Bit>,
    pub load: Signal<Out, Bit>,
    pub in_field: Signal<Out, Bit>,
    /// The interface is held in reset while this is low. It is `in_field`, unless the chip has another mode.
    pub enable: Signal<In, Bit>,
    pub strobes: Signal<In, Bits<6>>,
    pub data: Signal<In, Bits<8>>,
    pub events: Signal<Out, Bits<7>>,
    pub port: Signal<In, Bit>,
    pub port_data: Signal<Out, Bits<8>>,
    pub slot: Signal<Out, Bit>,
    pub writing: Signal<In, Bit>,
    pub keystream: Signal<In, Bit>,
    pub tap: Signal<Out, Bits<3>>,
    inputs: Synchroniser,
    demodulator: Demodulator,
    framer: Framer<SLOT_BITS, VICINITY_PERIODS>,
    modulator: Modulator,
    /// Two subcarriers do not keep to the timer's grid, so the modulator counts for itself.
    unused_bit_phase: Signal<Local, Bits<7>>,
    names: Names,
}

impl Vicinity {
    /// Answers `front_end_delay` carrier periods early.
    pub fn new(air: Air, front_end_delay: u32) -> Self {
        Self {
            framer: Framer::new(air, front_end_delay),
            modulator: Modulator::new(air.has_double_rate),
            ..Default::default()
        }
    }
}

impl Logic for Vicinity {
    #[hdl_gen]
    fn update(&mut self) {
        clock!(self, clock, inputs, demodulator, framer, modulator);
        self.inputs.rst.next = self.rst.val();
        self.inputs.tick.next = self.tick.val();
        self.inputs.field.next = self.field.val();
        self.inputs.pause.next = self.pause.val();
        self.in_field.next = self.inputs.in_field.val();

        self.demodulator.reset.next = !self.enable.val();
        self.demodulator.tick.next = self.tick.val();
        self.demodulator.pause_began.next = self.inputs.pause_began.val();
        self.demodulator.deaf.next = (self.framer.events.val() & FRAME_ENDED).any();

        self.framer.reset.next = !self.enable.val();
        self.framer.tick.next = self.tick.val();
        self.framer.paused.next = self.inputs.paused.val();
        self.framer.start.next = self.demodulator.start.val();
        self.framer.valid.next = self.demodulator.valid.val();
        self.framer.value.next = self.demodulator.value.val();
        self.framer.violation.next = self.demodulator.violation.val();
        self.framer.stop.next = self.demodulator.stop.val();
        self.framer.after_one.next = false;

        self.modulator.reset.next = !self.enable.val();
        self.modulator.tick.next = self.tick.val();
        self.modulator.configure.next = (self.strobes.val() & SET_MODULATION).any();
        self.modulator.doubled.next = (self.strobes.val() & AT_DOUBLE_RATE).any();
        self.modulator.flags.next = self.data.val().get_bits::<2>(0);
        // At a slot, if a byte is waiting and no write is running.
        self.modulator.begin_frame.next =
            self.framer.slot.val() && (self.framer.events.val() & CAN_SEND) == 0 && !self.writing.val();
        self.modulator.sending.next = self.framer.sending.val();
        self.modulator.value.next = self.framer.sent_value.val();
        self.framer.boundary.next = self.modulator.boundary.val();
        self.framer.answering.next = self.modulator.answering.val();
        self.framer.level.next = self.modulator.level.val();
        self.unused_bit_phase.next = self.framer.bit_phase.val();
        self.load.next = self.framer.load.val();

        self.framer.strobes.next = self.strobes.val() & FRAMER_STROBES;
        self.framer.data.next = self.data.val();
        self.framer.port.next = self.port.val();
        self.framer.writing.next = self.writing.val();
        self.events.next = self.framer.events.val();
        self.port_data.next = self.framer.port_data.val();
        self.slot.next = self.framer.slot.val();
        self.framer.keystream.next = self.keystream.val();
        self.tap.next = self.framer.tap.val();
    }
}
