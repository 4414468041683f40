//! The registers of the PN532's contactless interface unit, and how they shape a raw frame.

use bitvec::field::BitField;
use bitvec::view::BitView;
use tagcore_model::{Frame, crc_a};

use crate::serve::reader::fault::{Fault, payload};

const FIRST: u16 = 0x6300;
const TX_MODE: u16 = 0x6302;
const RX_MODE: u16 = 0x6303;
const MANUAL_RCV: u16 = 0x630D;
pub(super) const STATUS_2: u16 = 0x6338;
const CONTROL: u16 = 0x633C;
const BIT_FRAMING: u16 = 0x633D;

const CRC_ENABLE: u8 = 0x80;
/// Speed and framing. Zero is Type A at 106 kbit/s.
const MODULATION: u8 = 0x73;
const PARITY_DISABLE: u8 = 0x10;
pub(super) const CRYPTO1_ON: u8 = 0x08;
const LAST_BITS: u8 = 0x07;

/// Registers 6300h to 633Fh. Any other reads as zero.
pub(super) struct Registers([u8; 0x40]);

impl Registers {
    pub fn new() -> Self {
        let mut registers = Registers([0; 0x40]);
        registers.write(TX_MODE, CRC_ENABLE);
        registers.write(RX_MODE, CRC_ENABLE);
        registers
    }

    pub fn read(&self, address: u16) -> u8 {
        self.0.get(usize::from(address.wrapping_sub(FIRST))).copied().unwrap_or(0)
    }

    pub fn write(&mut self, address: u16, value: u8) {
        if let Some(register) = self.0.get_mut(usize::from(address.wrapping_sub(FIRST))) {
            *register = value;
        }
    }

    pub fn choose_type_a(&mut self) {
        [TX_MODE, RX_MODE].into_iter().for_each(|mode| self.write(mode, self.read(mode) & !MODULATION));
    }

    /// The frame that `data` makes, unless it is of another modulation, which no tag here can hear.
    pub fn frame(&self, data: &[u8]) -> Option<Frame> {
        if self.read(TX_MODE) & MODULATION != 0 || data.is_empty() {
            return None;
        }
        let last_bits = self.read(BIT_FRAMING) & LAST_BITS;
        let crc = Some(crc_a(data)).filter(|_| self.read(TX_MODE) & CRC_ENABLE != 0 && last_bits == 0);
        let bytes = Vec::from_iter(data.iter().copied().chain(crc.into_iter().flatten()));
        if self.read(MANUAL_RCV) & PARITY_DISABLE == 0 {
            return Some(if last_bits == 0 { Frame::new(&bytes) } else { Frame::partial(&bytes, last_bits) });
        }
        let count = 8 * bytes.len() - usize::from((8 - last_bits) % 8);
        Some(Frame::from_bits(&bytes.view_bits()[..count]))
    }

    /// What the host gets of an answer. This notes how many bits its last byte has.
    pub fn data(&mut self, answer: &Frame) -> Result<Vec<u8>, Fault> {
        let (data, last_bits) = if self.read(MANUAL_RCV) & PARITY_DISABLE != 0 {
            let bits = answer.bits();
            (Ok(bits.chunks(8).map(BitField::load_le::<u8>).collect()), (bits.len() % 8) as u8)
        } else if answer.is_damaged() {
            (Err(Fault::Parity), 0)
        } else if self.read(RX_MODE) & CRC_ENABLE != 0 {
            (payload(answer).map_err(|_| Fault::Crc), 0)
        } else {
            (Ok(answer.bytes().to_vec()), answer.last_bits().unwrap_or(0))
        };
        self.write(CONTROL, self.read(CONTROL) & !LAST_BITS | last_bits & LAST_BITS);
        data
    }
}
