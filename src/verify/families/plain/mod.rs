//! The plain ISO/IEC 15693 tag's commands, on a memory of any size.

mod possible;

use tagcore_model::iso15693::code::*;
use tagcore_model::iso15693::{LARGEST_BLOCK, MOST_BLOCKS, Request};
use tagcore_model::{Chip, Memory};

use super::vicinity::{Commands, Vicinity, afi, span, with_random_uid};
use crate::verify::dice::Dice;
use crate::verify::family::FamilyTraffic;
use crate::verify::label::Label;

/// The most bytes that Write multiple blocks takes.
const LONGEST_WRITE: usize = 128;

pub(super) const TRAFFIC: FamilyTraffic =
    FamilyTraffic { memory, protocol: |_| Box::new(Vicinity::<Plain>::default()), possible: possible::rows };

fn memory(dice: &mut Dice, _: Chip) -> Memory {
    let most = dice.pick(&[8, 40, MOST_BLOCKS]) as u64;
    let (blocks, size) = (dice.often_an_end(1..=most) as usize, 1 + dice.below(LARGEST_BLOCK));
    let mut memory = Memory::with_geometry(blocks, size).expect("the size is within the limits");
    memory.bytes_mut().fill_with(|| dice.byte());
    if let Some(plain) = memory.plain_mut() {
        (plain.afi, plain.dsfid, plain.ic_reference) = (afi(dice), dice.byte(), dice.byte());
        (plain.afi_locked, plain.dsfid_locked) = (dice.one_in(6), dice.one_in(6));
        if dice.one_in(2) {
            plain.locked[..blocks].fill_with(|| dice.one_in(5));
        }
    }
    with_random_uid(dice, memory)
}

#[derive(Default)]
struct Plain;

impl Commands for Plain {
    const NAMES: &[(u8, &str)] = &[
        (READ_SINGLE_BLOCK, "Read-single"),
        (WRITE_SINGLE_BLOCK, "Write-single"),
        (LOCK_BLOCK, "Lock-block"),
        (READ_MULTIPLE_BLOCKS, "Read-multiple"),
        (WRITE_MULTIPLE_BLOCKS, "Write-multiple"),
        (WRITE_AFI, "Write-AFI"),
        (LOCK_AFI, "Lock-AFI"),
        (WRITE_DSFID, "Write-DSFID"),
        (LOCK_DSFID, "Lock-DSFID"),
        (GET_SYSTEM_INFORMATION, "System-information"),
        (GET_SECURITY_STATUS, "Security-status"),
    ];

    fn maker(memory: &Memory) -> u8 {
        memory.uid()[1]
    }

    fn command(&self, dice: &mut Dice, memory: &Memory) -> (u8, Vec<u8>) {
        let (block, size) = (dice.block(memory.blocks()), memory.block_size());
        match dice.below(24) {
            0..4 => (READ_SINGLE_BLOCK, vec![block]),
            4..7 => (READ_MULTIPLE_BLOCKS, span(dice, memory).into()),
            7..10 => (WRITE_SINGLE_BLOCK, [vec![block], dice.bytes(size)].concat()),
            10..13 => {
                let fitting = (LONGEST_WRITE / size) as u8;
                let [first, more] = match span(dice, memory) {
                    _ if memory.bytes().len() > LONGEST_WRITE && dice.one_in(8) => [0, fitting - dice.flag(1, 2)],
                    [first, more] => [first, more.min(fitting)],
                };
                (WRITE_MULTIPLE_BLOCKS, [vec![first, more], dice.bytes(size * (usize::from(more) + 1))].concat())
            }
            13..15 => (LOCK_BLOCK, vec![block]),
            15..17 => (WRITE_AFI, vec![afi(dice)]),
            17 => (LOCK_AFI, vec![]),
            18..20 => (WRITE_DSFID, vec![dice.byte()]),
            20 => (LOCK_DSFID, vec![]),
            21 => (GET_SYSTEM_INFORMATION, vec![]),
            _ => (GET_SECURITY_STATUS, span(dice, memory).into()),
        }
    }

    fn note(&self, label: &mut Label, memory: &Memory, request: &Request) {
        label.note("one-block", memory.blocks() == 1);
        label.note("block-FFh", request.parameters.first() == Some(&0xFF));
        label.note("longest-write", request.parameters.len() == 2 + LONGEST_WRITE);
    }

    fn defers(request: &Request) -> bool {
        request.option()
            && matches!(request.code, WRITE_SINGLE_BLOCK | LOCK_BLOCK | WRITE_MULTIPLE_BLOCKS | WRITE_AFI..=LOCK_DSFID)
    }
}
