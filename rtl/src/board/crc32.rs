//! The CRC-32 of IEEE 802.3, a bit a clock, for the host link's messages and the flash's records.

use crate::common::parameter::Parameter;
use rust_hdl::prelude::*;

/// Least significant bit first.
const POLYNOMIAL: u32 = 0xEDB8_8320;
/// What bytes that end in their own CRC leave in the register.
const RESIDUE: u32 = 0xDEBB_20E3;

#[derive(LogicBlock, Default)]
pub struct Crc32 {
    pub clock: Signal<In, Clock>,
    /// Starts a new message.
    pub clear: Signal<In, Bit>,
    /// High for one clock, while not `busy`: takes in `data`, which lasts 8 clocks.
    pub add: Signal<In, Bit>,
    /// The byte for `add`.
    pub data: Signal<In, Bits<8>>,
    /// A byte is being taken in.
    pub busy: Signal<Out, Bit>,
    /// The inverse of the CRC's first byte. Adding it brings the next one here.
    pub lowest: Signal<Out, Bits<8>>,
    /// The bytes so far end in their own CRC.
    pub good: Signal<Out, Bit>,
    remainder: DFF<Bits<32>>,
    /// Counts from 8 to its wrap.
    step: DFF<Bits<4>>,
    polynomial: Parameter<32>,
    residue: Parameter<32>,
}

impl Crc32 {
    pub fn new() -> Self {
        Self { polynomial: Parameter::new(POLYNOMIAL), residue: Parameter::new(RESIDUE), ..Default::default() }
    }
}

impl Logic for Crc32 {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(self, clock, remainder, step);
        self.busy.next = self.step.q.val().get_bit(3);
        self.lowest.next = self.remainder.q.val().get_bits::<8>(0);
        self.good.next = self.remainder.q.val() == self.residue.val();
        if self.add.val() {
            self.step.d.next = 8.into();
        } else if self.busy.val() {
            self.step.d.next = self.step.q.val() + 1;
        }
        if self.clear.val() {
            self.remainder.d.next = 0xFFFF_FFFF_u64.into();
        } else if self.add.val() {
            self.remainder.d.next = self.remainder.q.val() ^ bit_cast::<32, 8>(self.data.val());
        } else if self.busy.val() {
            self.remainder.d.next = self.remainder.q.val() >> 1;
            if self.remainder.q.val().get_bit(0) {
                self.remainder.d.next = (self.remainder.q.val() >> 1) ^ self.polynomial.val();
            }
        }
    }
}
