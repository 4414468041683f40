//! The air interface of ISO/IEC 14443 Type A at 106 kbit/s.

mod demodulator;
mod modulator;

use super::framer::Framer;
use super::standard::Air;
use super::synchroniser::Synchroniser;
use crate::common::parameter::Parameter;
use crate::microcode::LATE;
use demodulator::Demodulator;
use modulator::Modulator;
use rust_hdl::prelude::*;

/// Slots are a bit period apart, which is 2^7 ticks.
const SLOT_BITS: usize = 7;
/// LATE is the highest of the framer's events.
const ALL_BUT_LATE: u64 = LATE - 1;

/// The core's pins on one side, and the framer's ports for the controller on the other. `P` is the timer's parameter.
#[derive(LogicBlock, Default)]
pub struct TypeA<const P: usize> {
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
    framer: Framer<SLOT_BITS, P>,
    modulator: Modulator,
    /// The events that the microprogram has a use for.
    used_events: Parameter<7>,
}

impl<const P: usize> TypeA<P> {
    /// Answers `front_end_delay` carrier periods early.
    pub fn new(air: Air, front_end_delay: u32) -> Self {
        let used_events = Parameter::new(if air.late_slots > 0 { ALL_BUT_LATE | LATE } else { ALL_BUT_LATE });
        Self { framer: Framer::new(air, front_end_delay), used_events, ..Default::default() }
    }
}

impl<const P: usize> Logic for TypeA<P> {
    #[hdl_gen]
    fn update(&mut self) {
        clock!(self, clock, inputs, demodulator, framer);
        self.inputs.rst.next = self.rst.val();
        self.inputs.tick.next = self.tick.val();
        self.inputs.field.next = self.field.val();
        self.inputs.pause.next = self.pause.val();
        self.in_field.next = self.inputs.in_field.val();

        self.demodulator.reset.next = !self.enable.val();
        self.demodulator.tick.next = self.tick.val();
        self.demodulator.pause_began.next = self.inputs.pause_began.val();

        self.framer.reset.next = !self.enable.val();
        self.framer.tick.next = self.tick.val();
        self.framer.paused.next = self.inputs.paused.val();
        self.framer.start.next = self.demodulator.start.val();
        self.framer.valid.next = self.demodulator.valid.val();
        self.framer.value.next = self.demodulator.value.val();
        self.framer.violation.next = self.demodulator.violation.val();
        self.framer.stop.next = self.demodulator.stop.val();
        self.framer.after_one.next = self.demodulator.last_pause_late.val();

        self.modulator.phase.next = self.framer.bit_phase.val();
        self.modulator.value.next = self.framer.sent_value.val();
        self.framer.boundary.next = self.framer.slot.val();
        self.framer.answering.next = self.framer.sending.val();
        self.framer.level.next = self.modulator.level.val();
        self.load.next = self.framer.load.val();

        self.framer.strobes.next = self.strobes.val();
        self.framer.data.next = self.data.val();
        self.framer.port.next = self.port.val();
        self.framer.writing.next = self.writing.val();
        self.events.next = self.framer.events.val() & self.used_events.val();
        self.port_data.next = self.framer.port_data.val();
        self.slot.next = self.framer.slot.val();
        self.framer.keystream.next = self.keystream.val();
        self.tap.next = self.framer.tap.val();
    }
}
