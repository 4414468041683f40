//! Everything between a demodulator's bits and a modulator's, with the microprogram's view of it.

use super::crc::Crc;
use super::frame_delay::FrameDelay;
use super::load_switch::LoadSwitch;
use super::receiver::Receiver;
use super::standard::Air;
use super::transmitter::Transmitter;
use crate::common::parameter::constants;
use crate::microcode::wiring::*;
use crate::microcode::{LISTEN, SEND, TAKE};
use rust_hdl::prelude::*;

constants!(Strobes { LISTEN: 6, TAKE: 6, SEND: 6, AS_CRC: 6, AS_NIBBLE: 6, AS_SPLIT: 6 });
constants!(Events {
    BYTE_READY_BIT: 3,
    FRAME_ENDED_BIT: 3,
    DAMAGED_BIT: 3,
    CRC_GOOD_BIT: 3,
    CAN_SEND_BIT: 3,
    FINISHED_BIT: 3,
    LATE_BIT: 3,
});
constants!(Tap { TAP_STEP_BIT: 2, TAP_PLAIN_BIT: 2, TAP_MISCODED_BIT: 2 });

/// Joins the blocks. `B` and `P` are the timer's parameters, and each port is described at the block that it leads to.
#[derive(LogicBlock, Default)]
pub struct Framer<const B: usize, const P: usize> {
    pub clock: Signal<In, Clock>,
    pub reset: Signal<In, Bit>,
    pub tick: Signal<In, Bit>,
    pub paused: Signal<In, Bit>,
    pub load: Signal<Out, Bit>,

    // The demodulator's side.
    pub start: Signal<In, Bit>,
    pub valid: Signal<In, Bit>,
    pub value: Signal<In, Bit>,
    pub violation: Signal<In, Bit>,
    pub stop: Signal<In, Bit>,
    pub after_one: Signal<In, Bit>,

    // The modulator's side.
    pub bit_phase: Signal<Out, Bits<7>>,
    pub boundary: Signal<In, Bit>,
    pub sending: Signal<Out, Bit>,
    pub sent_value: Signal<Out, Bit>,
    pub answering: Signal<In, Bit>,
    pub level: Signal<In, Bit>,

    // The controller's side, with the bits that `microcode::peripherals` names.
    /// The microprogram's strobes for the receiver and the transmitter, each high for one clock.
    pub strobes: Signal<In, Bits<6>>,
    pub data: Signal<In, Bits<8>>,
    /// The conditions that the microprogram can test and wait for.
    pub events: Signal<Out, Bits<7>>,
    /// Has `port_data` show the count of bits received, in place of the byte.
    pub port: Signal<In, Bit>,
    pub port_data: Signal<Out, Bits<8>>,
    pub slot: Signal<Out, Bit>,
    /// No answer starts while this is high.
    pub writing: Signal<In, Bit>,

    // A stream cipher's side.
    /// Is added to the next bit in either direction, be that data or parity. It is low if there is no cipher.
    pub keystream: Signal<In, Bit>,
    /// Bit 0 is high for one clock with each data bit in either direction, and bit 1 is then that bit in plain. Bit 2 is
    /// high for one clock at a request's coding error.
    pub tap: Signal<Out, Bits<3>>,

    receiver: Receiver,
    crc: Crc,
    frame_delay: FrameDelay<B, P>,
    transmitter: Transmitter,
    load_switch: LoadSwitch,
    finished: Signal<Local, Bit>,
    strobe_names: Strobes,
    event_names: Events,
    tap_names: Tap,
}

impl<const B: usize, const P: usize> Framer<B, P> {
    pub(super) fn new(air: Air, front_end_delay: u32) -> Self {
        let standard = air.standard;
        Self {
            receiver: Receiver::new(standard),
            crc: Crc::new(standard),
            frame_delay: FrameDelay::new(air, front_end_delay),
            transmitter: Transmitter::new(standard),
            ..Default::default()
        }
    }
}

impl<const B: usize, const P: usize> Logic for Framer<B, P> {
    #[hdl_gen]
    fn update(&mut self) {
        clock!(self, clock, receiver, crc, frame_delay, transmitter, load_switch);
        self.receiver.reset.next = self.reset.val();
        self.receiver.start.next = self.start.val();
        self.receiver.valid.next = self.valid.val();
        self.receiver.value.next = self.value.val() ^ self.keystream.val();
        self.receiver.violation.next = self.violation.val();
        self.receiver.stop.next = self.stop.val();
        self.receiver.listen.next = (self.strobes.val() & LISTEN).any();
        self.receiver.take.next = (self.strobes.val() & TAKE).any();
        self.port_data.next = self.receiver.data.val();
        if self.port.val() {
            self.port_data.next = bit_cast::<8, 4>(self.receiver.bit_count.val());
        }

        self.crc.clear.next = self.receiver.listen.val() || self.transmitter.starting.val();
        self.crc.shift.next = self.receiver.data_bit.val() || self.transmitter.data_bit.val();
        self.crc.data.next = self.receiver.value.val();
        if self.receiver.deaf.val() {
            self.crc.data.next = self.transmitter.next_bit.val();
        }
        self.tap.next = bit_cast::<3, 1>(self.crc.shift.val().into()) << TAP_STEP_BIT
            | bit_cast::<3, 1>(self.crc.data.val().into()) << TAP_PLAIN_BIT
            | bit_cast::<3, 1>(self.receiver.miscoded.val().into()) << TAP_MISCODED_BIT;

        self.frame_delay.tick.next = self.tick.val();
        self.frame_delay.restart.next = self.paused.val() && !self.receiver.deaf.val();
        self.frame_delay.after_one.next = self.after_one.val();
        self.slot.next = self.frame_delay.slot.val();
        self.bit_phase.next = self.frame_delay.bit_phase.val();

        self.transmitter.reset.next = self.reset.val();
        self.transmitter.boundary.next = self.boundary.val();
        self.transmitter.hold.next = self.writing.val();
        self.transmitter.data.next = self.data.val();
        self.transmitter.send.next = (self.strobes.val() & SEND).any();
        self.transmitter.send_crc.next = (self.strobes.val() & AS_CRC).any();
        self.transmitter.as_nibble.next = (self.strobes.val() & AS_NIBBLE).any();
        self.transmitter.as_split.next = (self.strobes.val() & AS_SPLIT).any();
        self.transmitter.split_bits.next = self.receiver.bit_count.val().get_bits::<3>(0);
        self.transmitter.split_parity.next = self.receiver.parity.val();
        self.transmitter.crc_bit.next = self.crc.lowest.val();
        self.transmitter.keystream.next = self.keystream.val();
        self.sending.next = self.transmitter.sending.val();
        self.sent_value.next = self.transmitter.value.val();

        self.load_switch.reset.next = self.reset.val();
        self.load_switch.tick.next = self.tick.val();
        self.load_switch.paused.next = self.paused.val();
        self.load_switch.deaf.next = self.receiver.deaf.val();
        self.load_switch.answering.next = self.answering.val();
        self.load_switch.level.next = self.level.val();
        self.load.next = self.load_switch.load.val();

        self.finished.next = self.transmitter.can_send.val() && !self.answering.val() && !self.writing.val();
        self.events.next = bit_cast::<7, 1>(self.receiver.byte_ready.val().into()) << BYTE_READY_BIT
            | bit_cast::<7, 1>(self.receiver.deaf.val().into()) << FRAME_ENDED_BIT
            | bit_cast::<7, 1>(self.receiver.damaged.val().into()) << DAMAGED_BIT
            | bit_cast::<7, 1>(self.crc.good.val().into()) << CRC_GOOD_BIT
            | bit_cast::<7, 1>(self.transmitter.can_send.val().into()) << CAN_SEND_BIT
            | bit_cast::<7, 1>(self.finished.val().into()) << FINISHED_BIT
            | bit_cast::<7, 1>(self.frame_delay.late.val().into()) << LATE_BIT;
    }
}
