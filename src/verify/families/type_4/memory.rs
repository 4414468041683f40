//! Random cards, and what a reader learns from their ATS.

use tagcore_model::card::frame_size;
use tagcore_model::{Chip, Memory};

use crate::verify::dice::Dice;
use crate::verify::families::type_a::stored_levels;

const LONGEST_ATS: usize = 64;
/// The bits of T0 that announce TA, TB and TC.
const HAS_TA: u8 = 0x10;
const HAS_TB: u8 = 0x20;
const HAS_TC: u8 = 0x40;
/// The bit of TC that says that the card takes a CID.
const TAKES_CID: u8 = 0x02;
const DEFAULT_FSCI: u8 = 2;
/// The bit of a SAK that says that its level is not the last.
const INCOMPLETE: u8 = 0x04;

pub fn random(dice: &mut Dice, chip: Chip) -> Memory {
    let mut memory = Memory::factory(chip);
    let size = memory.block_size();
    memory.bytes_mut()[size..].fill_with(|| dice.byte());
    let length = dice.pick(&[4, 7, 10, 10]);
    memory.set_uid(&dice.bytes(length)).expect("the chip takes this length");
    // The card sends its BCCs as they are stored, right or not.
    dice.spoil(&mut memory.bytes_mut()[..=length], 10);
    let mut regions = vec![("ats", ats(dice))];
    if dice.one_in(3) {
        let [sak, cascade_sak] = [dice.byte() & !INCOMPLETE, dice.byte() | INCOMPLETE];
        regions.extend([("atqa", dice.bytes(2)), ("sak", vec![sak]), ("cascade-sak", vec![cascade_sak])]);
    }
    for (name, bytes) in regions {
        memory.set_region(name, &bytes).expect("the chip has this region");
    }
    memory
}

/// An ATS with any of its optional bytes, and zeros after it. Half of the waiting times are too short for a write.
fn ats(dice: &mut Dice) -> Vec<u8> {
    let mut ats = vec![0];
    if !dice.one_in(12) {
        let announced = (HAS_TA | HAS_TB | HAS_TC) ^ dice.flag(HAS_TA, 3) ^ dice.flag(HAS_TB, 5) ^ dice.flag(HAS_TC, 3);
        let (fsci, fwi) = (dice.mostly(&[0, 0, 1, 2, 3, 4, 5, 6, 7, 8, 8]), dice.mostly(&[0, 2, 3, 3, 4, 4, 8]));
        ats.push(announced | fsci & 0x0F);
        let fields =
            [(HAS_TA, dice.byte()), (HAS_TB, fwi << 4 | dice.byte() & 0x0F), (HAS_TC, dice.mostly(&[0, 2, 2]))];
        ats.extend(fields.into_iter().filter(|(bit, _)| announced & bit != 0).map(|(_, byte)| byte));
        let historical = dice.pick(&[0, 0, 1, 1, 4, 15, LONGEST_ATS - ats.len()]);
        ats.extend(dice.bytes(historical));
    }
    ats[0] = ats.len() as u8;
    ats.resize(LONGEST_ATS, 0);
    ats
}

/// The five bytes of each cascade level.
pub fn levels(memory: &Memory) -> Vec<Vec<u8>> {
    stored_levels(memory, memory.uid().len() / 3)
}

/// The longest frame that the card with this ATS takes, and whether it takes a CID.
pub fn limits(ats: &[u8]) -> (usize, bool) {
    let t0 = ats.get(1).copied().unwrap_or(DEFAULT_FSCI);
    let tc = ats.get(2 + (t0 & (HAS_TA | HAS_TB)).count_ones() as usize).filter(|_| t0 & HAS_TC != 0);
    (frame_size(t0 & 0x0F), tc.is_none_or(|tc| tc & TAKES_CID != 0))
}
