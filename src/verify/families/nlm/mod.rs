//! The NLM001x's commands, and memories whose PWM and counters are at their limits.

mod possible;

use tagcore_model::iso15693::Request;
use tagcore_model::iso15693::code::*;
use tagcore_model::nlm::{self, CODE_BLOCKS, WRITE_BYTE};
use tagcore_model::{Chip, Memory};

use super::vicinity::{Commands, Vicinity, afi, span, with_random_uid};
use crate::verify::dice::Dice;
use crate::verify::family::FamilyTraffic;
use crate::verify::label::Label;

const T_ON: u8 = 0x00;
const SWITCH_OFF: u8 = 0x09;
const OPERATING_TIME: u8 = 0x0A;
const PERIOD: u8 = 0x0B;
const AFI_BLOCK: u8 = 0x0F;
const SERVICE: u8 = 0x10;
const LOCKS: u8 = 0x11;

/// The Hamming words of the nibbles that bring a count to its end, or to the time of a CLO point.
const NIBBLE_F: u8 = 0x7F;
const NIBBLE_E: u8 = 0x4E;
const NIBBLE_7: u8 = 0x07;

pub(super) const TRAFFIC: FamilyTraffic =
    FamilyTraffic { memory, protocol: |_| Box::new(Vicinity::<Nlm>::default()), possible: possible::rows };

fn memory(dice: &mut Dice, chip: Chip) -> Memory {
    let mut memory = Memory::factory(chip);
    for (block, bytes) in (0..).zip(memory.bytes_mut().chunks_mut(4)) {
        match block {
            SERVICE | LOCKS if dice.one_in(2) => {}
            // The factory's CLO points are in order, as a real curve's are.
            0x01 | 0x02 if dice.one_in(2) => bytes.iter_mut().for_each(|point| *point ^= dice.byte() & 0xF0),
            _ => bytes.copy_from_slice(&word(dice, block)),
        }
    }
    with_random_uid(dice, memory)
}

/// What a block might hold.
fn word(dice: &mut Dice, block: u8) -> [u8; 4] {
    let mut bytes = dice.array();
    let clocks = |dice: &mut Dice| {
        let most = dice.pick(&[3, 300, 2000, 2000, 0x7FFF, 0xFFFF]);
        (dice.often_an_end(0..=most) as u16).to_le_bytes()
    };
    match block {
        T_ON => bytes[2..].copy_from_slice(&clocks(dice)),
        PERIOD => {
            let [low, high] = clocks(dice);
            bytes = [bytes[0], bytes[1], low, high ^ dice.flag(0x80, 2)];
        }
        SWITCH_OFF if dice.one_in(2) => bytes[2..].copy_from_slice(&[0xFF ^ dice.flag(1, 2), 0xFF]),
        OPERATING_TIME => {
            let top = dice.pick(&[0x00, 0x31, 0x52, bytes[3]]);
            bytes = match dice.below(4) {
                0 => [dice.pick(&[NIBBLE_E, NIBBLE_F]), NIBBLE_F, NIBBLE_F, NIBBLE_F],
                1 => [NIBBLE_F, NIBBLE_F, dice.pick(&[NIBBLE_7, NIBBLE_F]), top],
                _ => [bytes[0], bytes[1], bytes[2], top],
            };
            dice.spoil(&mut bytes, 3);
        }
        AFI_BLOCK => bytes[3] = afi(dice),
        // Most lock pairs stay writable.
        SERVICE | LOCKS => {
            bytes = [0xAA; 4];
            (0..3).for_each(|_| dice.spoil(&mut bytes, 2));
        }
        _ => {}
    }
    bytes
}

#[derive(Default)]
struct Nlm {
    /// The block of the strongest access code that has been presented.
    presented: Option<usize>,
}

impl Commands for Nlm {
    const NAMES: &[(u8, &str)] = &[
        (READ_SINGLE_BLOCK, "Read-single"),
        (WRITE_SINGLE_BLOCK, "Write-single"),
        (READ_MULTIPLE_BLOCKS, "Read-multiple"),
        (WRITE_AFI, "Write-AFI"),
        (LOCK_AFI, "Lock-AFI"),
        (WRITE_BYTE, "Write-byte"),
    ];

    fn maker(_: &Memory) -> u8 {
        nlm::MAKER
    }

    fn command(&self, dice: &mut Dice, memory: &Memory) -> (u8, Vec<u8>) {
        if dice.one_in(if self.presented.is_none() { 4 } else { 20 }) {
            let block = dice.pick(&CODE_BLOCKS);
            let mut code = memory.bytes()[4 * block..][..4].to_vec();
            dice.spoil(&mut code, 3);
            return (WRITE_SINGLE_BLOCK, [vec![block as u8], code].concat());
        }
        let block = dice.block(memory.blocks());
        match dice.below(20) {
            0..4 => (READ_SINGLE_BLOCK, vec![block]),
            4..7 => (READ_MULTIPLE_BLOCKS, span(dice, memory).into()),
            7..12 => (WRITE_SINGLE_BLOCK, [&[block][..], &word(dice, block)].concat()),
            12..14 => (WRITE_AFI, vec![afi(dice)]),
            14 => (LOCK_AFI, vec![]),
            _ => {
                let (block, byte) = (if dice.one_in(5) { SERVICE } else { block }, dice.mostly(&[0, 1, 2, 3]));
                let value = word(dice, block)[usize::from(byte & 3)];
                (WRITE_BYTE, vec![dice.mostly(&[0x90]), block, dice.mostly(&[0]), byte, dice.mostly(&[value])])
            }
        }
    }

    fn note(&self, label: &mut Label, memory: &Memory, request: &Request) {
        let Some(&block) = request.parameters.get(usize::from(request.code == WRITE_BYTE)) else { return };
        let (index, [code_1, _]) = (usize::from(block), CODE_BLOCKS);
        let access = match self.presented {
            None => "no-code",
            Some(presented) if presented == code_1 => "code-1",
            Some(_) if nlm::area_2(memory).contains(&index) => "code-2-in-area-2",
            Some(_) => "code-2-in-area-1",
        };
        label.note(access, index < code_1);
        label.note("code-block", CODE_BLOCKS.contains(&index));
        label.note("locked-block", index <= code_1 && nlm::is_locked(memory, index));
        label.note("service-block", block == SERVICE);
        label.note("lock-block", block == LOCKS);
    }

    fn follow(&mut self, request: &Request, wrote: bool) {
        if let (WRITE_SINGLE_BLOCK, [block, ..], false) = (request.code, request.parameters, wrote) {
            self.presented = Some((*block).into());
        }
    }
}
