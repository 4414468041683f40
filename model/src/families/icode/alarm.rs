//! Electronic article surveillance: what a tag answers at a shop's gate.

use super::registers::Registers;
use crate::layers::iso15693::transaction::{Outcome, Refusal};

/// The data sheet's EAS sequence.
const SEQUENCE: [u8; 32] = [
    0x2F, 0xB3, 0x62, 0x70, 0xD5, 0xA7, 0x90, 0x7F, 0xE8, 0xB1, 0x80, 0x38, 0xD2, 0x81, 0x49, 0x76, 0x82, 0xDA, 0x9A,
    0x86, 0x6F, 0xAF, 0x8B, 0xB0, 0xF1, 0x9C, 0xD1, 0x12, 0xA5, 0x72, 0x37, 0xEF,
];

/// EAS alarm. If it `has_mask`, its parameters are a number of bits and so many of the EAS ID.
pub(super) fn sound(stored: &Registers, has_mask: bool, parameters: &[u8]) -> Outcome {
    match parameters {
        _ if !stored.eas => Err(Refusal::Silence),
        [] if !has_mask => Ok(SEQUENCE.to_vec()),
        [0] if has_mask => Ok(stored.eas_id.to_vec()),
        [bits, mask @ ..] if has_mask && usize::from(*bits) == 8 * mask.len() && stored.eas_id.starts_with(mask) => {
            Ok(SEQUENCE.to_vec())
        }
        _ => Err(Refusal::Silence),
    }
}
