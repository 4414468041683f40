//! The bit-serial CRC of ISO/IEC 13239, x^16 + x^12 + x^5 + 1, which both air interfaces use in both directions.

use super::standard::Standard;
use crate::common::parameter::Parameter;
use rust_hdl::prelude::*;

/// The polynomial, least significant bit first.
const POLYNOMIAL: u64 = 0x8408;

#[derive(LogicBlock, Default)]
pub struct Crc {
    pub clock: Signal<In, Clock>,
    /// Starts a new frame.
    pub clear: Signal<In, Bit>,
    /// High for one clock to take in `data`.
    pub shift: Signal<In, Bit>,
    /// The bit for `shift`.
    pub data: Signal<In, Bit>,
    /// The register's lowest bit. Shifting it back in as `data` brings out the other fifteen.
    pub lowest: Signal<Out, Bit>,
    /// The bits so far end in their own CRC.
    pub good: Signal<Out, Bit>,
    remainder: DFF<Bits<16>>,
    polynomial: Parameter<16>,
    preset: Parameter<16>,
    residue: Parameter<16>,
}

impl Crc {
    pub(super) fn new(standard: Standard) -> Self {
        // ISO/IEC 15693 sends the CRC inverted, so a good frame leaves the CRC of sixteen ones.
        let (preset, residue): (u16, u16) = match standard {
            Standard::TypeA => (0x6363, 0),
            Standard::Vicinity => (0xFFFF, 0xF0B8),
        };
        Self {
            polynomial: Parameter::new(POLYNOMIAL),
            preset: Parameter::new(preset),
            residue: Parameter::new(residue),
            ..Default::default()
        }
    }
}

impl Logic for Crc {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(self, clock, remainder);
        self.lowest.next = self.remainder.q.val().get_bit(0);
        self.good.next = self.remainder.q.val() == self.residue.val();
        if self.clear.val() {
            self.remainder.d.next = self.preset.val();
        } else if self.shift.val() {
            self.remainder.d.next = self.remainder.q.val() >> 1;
            if self.lowest.val() ^ self.data.val() {
                self.remainder.d.next = (self.remainder.q.val() >> 1) ^ self.polynomial.val();
            }
        }
    }
}
