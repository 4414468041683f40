//! Transmit framer: the standard and bit-oriented frames of ISO/IEC 14443-3, the 4-bit ACK and NACK, and ISO/IEC 15693.
//!
//! A frame is a 1, then bytes for as long as the next one is there in time. In Type A each has a parity bit. In
//! ISO/IEC 15693 that 1 is the end of the start of frame.

use super::standard::Standard;
use crate::common::parameter::Parameter;
use rust_hdl::prelude::*;

#[derive(LogicBlock, Default)]
pub struct Transmitter {
    pub clock: Signal<In, Clock>,
    pub reset: Signal<In, Bit>,
    /// High for one clock at each moment when a bit may start.
    pub boundary: Signal<In, Bit>,
    /// No frame starts while this is high.
    pub hold: Signal<In, Bit>,
    /// High when `send` may come. Within a frame it must come within a bit period.
    pub can_send: Signal<Out, Bit>,
    /// High for one clock: `data` is the next byte.
    pub send: Signal<In, Bit>,
    pub data: Signal<In, Bits<8>>,
    /// With `send`: the byte is the CRC's next, in place of `data`.
    pub send_crc: Signal<In, Bit>,
    pub crc_bit: Signal<In, Bit>,
    /// With a frame's first `send`: the frame is the byte's high nibble, without parity.
    pub as_nibble: Signal<In, Bit>,
    /// With a frame's first `send`: leave out the `split_bits` that the reader sent, whose parity is `split_parity`.
    pub as_split: Signal<In, Bit>,
    /// With `as_split`: how many bits of the byte the reader sent.
    pub split_bits: Signal<In, Bits<3>>,
    pub split_parity: Signal<In, Bit>,
    pub keystream: Signal<In, Bit>,
    /// High for one clock as a frame starts.
    pub starting: Signal<Out, Bit>,
    /// High for one clock as `next_bit`, which the CRC covers, starts.
    pub data_bit: Signal<Out, Bit>,
    /// The data bit that is sent next.
    pub next_bit: Signal<Out, Bit>,
    /// `value` is the bit on the air.
    pub sending: Signal<Out, Bit>,
    /// The bit on the air, while `sending`.
    pub value: Signal<Out, Bit>,
    pending: DFF<Bits<8>>,
    full: DFF<Bit>,
    from_crc: DFF<Bit>,
    nibble: DFF<Bit>,
    active: DFF<Bit>,
    /// The next bit of the byte; 8 is its parity.
    count: DFF<Bits<4>>,
    odd: DFF<Bit>,
    current: DFF<Bit>,
    has_parity: Parameter<1>,
    inverts_crc: Parameter<1>,
    at_parity: Signal<Local, Bit>,
}

impl Transmitter {
    pub(super) fn new(standard: Standard) -> Self {
        Self {
            has_parity: Parameter::new(standard == Standard::TypeA),
            inverts_crc: Parameter::new(standard == Standard::Vicinity),
            ..Default::default()
        }
    }
}

impl Logic for Transmitter {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(self, clock, pending, full, from_crc, nibble, active, count, odd, current);
        self.can_send.next = !self.full.q.val();
        self.sending.next = self.active.q.val();
        self.value.next = self.current.q.val();
        self.at_parity.next = self.has_parity.val() == 1 && self.count.q.val().get_bit(3);
        self.starting.next = self.boundary.val() && !self.active.q.val() && self.full.q.val() && !self.hold.val();
        self.data_bit.next = self.boundary.val() && self.active.q.val() && self.full.q.val() && !self.at_parity.val();
        self.next_bit.next = self.pending.q.val().get_bit(self.count.q.val().get_bits::<3>(0).index());
        if self.from_crc.q.val() {
            self.next_bit.next = self.crc_bit.val();
        }

        if self.send.val() {
            self.pending.d.next = self.data.val();
            self.from_crc.d.next = self.send_crc.val();
            self.nibble.d.next = self.as_nibble.val();
        }
        if self.boundary.val() {
            if !self.active.q.val() {
                self.current.d.next = true;
            } else if self.at_parity.val() {
                self.current.d.next = !self.odd.q.val() ^ self.keystream.val();
            } else {
                self.current.d.next =
                    self.next_bit.val() ^ (self.from_crc.q.val() && self.inverts_crc.val() == 1) ^ self.keystream.val();
            }
        }

        if self.reset.val() || (self.boundary.val() && self.at_parity.val()) {
            self.count.d.next = 0.into();
            self.odd.d.next = false;
        } else if self.as_nibble.val() {
            self.count.d.next = 4.into();
        } else if self.as_split.val() {
            self.count.d.next = bit_cast::<4, 3>(self.split_bits.val());
            self.odd.d.next = self.split_parity.val();
        } else if self.data_bit.val() {
            self.count.d.next = self.count.q.val() + 1;
            self.odd.d.next = self.odd.q.val() ^ self.next_bit.val();
        }

        if self.reset.val() {
            self.full.d.next = false;
            self.active.d.next = false;
        } else {
            if self.send.val() {
                self.full.d.next = true;
            } else if self.data_bit.val() && self.count.q.val().get_bits::<3>(0).all() {
                self.full.d.next = false;
            }
            if self.boundary.val() {
                self.active.d.next =
                    self.starting.val() || self.data_bit.val() || (self.at_parity.val() && !self.nibble.q.val());
            }
        }
    }
}
