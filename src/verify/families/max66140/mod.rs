//! The MAX66140's commands, from a host that knows the secret.

mod possible;

use tagcore_model::iso15693::Request;
use tagcore_model::iso15693::code::*;
use tagcore_model::max66140::code::*;
use tagcore_model::max66140::{self, Mac, Protection};
use tagcore_model::{Chip, Memory};

use super::vicinity::{Commands, Vicinity, afi, span, with_random_uid};
use crate::verify::dice::Dice;
use crate::verify::family::FamilyTraffic;
use crate::verify::label::Label;

const REGISTER_BLOCK: u8 = 0x10;
const PROTECTION_BLOCK: u8 = 0x11;
const LOCK: u8 = 0xAA;
/// As a page's protection this is EPROM mode, and as the secret's it forbids loading.
const HALF_LOCK: u8 = 0x0A;

pub(super) const TRAFFIC: FamilyTraffic =
    FamilyTraffic { memory, protocol: |_| Box::new(Vicinity::<Max>::default()), possible: possible::rows };

fn memory(dice: &mut Dice, chip: Chip) -> Memory {
    let mut bytes = dice.bytes(8 * usize::from(PROTECTION_BLOCK));
    bytes[8 * usize::from(REGISTER_BLOCK) + 4] = afi(dice);
    bytes.extend((0..8).map(|at| if dice.one_in(if at < 4 { 2 } else { 4 }) { protection(dice, at) } else { 0 }));
    let mut memory = Memory::from_bytes(chip, &bytes).expect("these are the chip's blocks");
    if let Some(max) = memory.max66140_mut() {
        (max.secret, max.ic_reference) = (dice.array(), dice.byte());
        max.secret_protection = dice.pick(&[0, 0, 0, 0, HALF_LOCK, LOCK]);
        for counter in &mut max.counters {
            let any = u16::from_le_bytes(dice.array());
            *counter = dice.pick(&[0, any, any | 0xFF, u16::MAX - 1, u16::MAX]);
        }
        (0..4).for_each(|_| dice.spoil(&mut max.crcs, 3));
    }
    with_random_uid(dice, memory)
}

/// A value for this byte of the protection block.
fn protection(dice: &mut Dice, at: usize) -> u8 {
    let blocks = dice.byte() & 0x0F;
    match at {
        0..3 => dice.mostly(&[HALF_LOCK, HALF_LOCK, 0xA0 | blocks, 0xA0 | blocks, 0xAF, 0x50 | blocks]),
        3 => dice.mostly(&[HALF_LOCK, 0xA0 | blocks, 0xAF, 0x50 | blocks, 0x50 | blocks, 0x5F]),
        _ => dice.mostly(&[LOCK, LOCK, 0]),
    }
}

/// Bytes for a block. Those for the last two differ little from the old ones, or nearly all would be refused.
fn content(dice: &mut Dice, memory: &Memory, block: u8) -> Vec<u8> {
    let Some(old) = memory.block(block.into()).filter(|_| block >= REGISTER_BLOCK) else { return dice.bytes(8) };
    let mut new = old.to_vec();
    for _ in 0..=dice.below(2) {
        let at = dice.below(8);
        new[at] = if block == PROTECTION_BLOCK { protection(dice, at) } else { dice.byte() };
    }
    dice.spoil(&mut new, 4);
    new
}

/// The MAC that lets `buffer` be copied to `block`, if there is such a block.
fn copy_mac(memory: &Memory, block: u8, buffer: &[u8; 8]) -> Option<Mac> {
    let (max, index) = (memory.max66140()?, usize::from(block));
    let page = std::array::from_fn(|at| memory.bytes().get(index / 4 * 32 + at).copied().unwrap_or(0xFF));
    let uid = memory.uid().try_into().ok()?;
    Some(max66140::copy_mac(&max.secret, &uid, block, &page, buffer, *max.counters.get(index)?))
}

#[derive(Default)]
struct Max {
    /// The write buffer's block and bytes.
    buffer: Option<(u8, [u8; 8])>,
    /// It was written by the latest command that had a good answer.
    fresh: bool,
}

impl Max {
    fn copy(&self, dice: &mut Dice, memory: &Memory, any_block: u8) -> (u8, Vec<u8>) {
        let (meant, buffer) = self.buffer.unwrap_or((any_block, [0; 8]));
        let block = if dice.one_in(10) { dice.pick(&[any_block, meant ^ 1, 0x12]) } else { meant };
        let mut mac = copy_mac(memory, block, &buffer).unwrap_or_default();
        dice.spoil(&mut mac, 5);
        (COPY_BUFFER, [&[block][..], &mac].concat())
    }
}

impl Commands for Max {
    const NAMES: &[(u8, &str)] = &[
        (READ_SINGLE_BLOCK, "Read-single"),
        (READ_MULTIPLE_BLOCKS, "Read-multiple"),
        (WRITE_AFI, "Write-AFI"),
        (LOCK_AFI, "Lock-AFI"),
        (WRITE_DSFID, "Write-DSFID"),
        (LOCK_DSFID, "Lock-DSFID"),
        (GET_SYSTEM_INFORMATION, "System-information"),
        (GENERATE_SECRET, "Generate-secret"),
        (WRITE_BUFFER, "Write-buffer"),
        (READ_BUFFER, "Read-buffer"),
        (COPY_BUFFER, "Copy-buffer"),
        (CUSTOM_READ_BLOCK, "Custom-read"),
        (COMPUTE_PAGE_MAC, "Page-MAC"),
    ];

    fn maker(_: &Memory) -> u8 {
        max66140::MAKER
    }

    fn command(&self, dice: &mut Dice, memory: &Memory) -> (u8, Vec<u8>) {
        let (block, page) = (dice.block(memory.blocks()), dice.mostly(&[0, 1, 2, 3, 4, 4, 5]));
        if self.fresh && dice.one_in(2) {
            return self.copy(dice, memory, block);
        }
        match dice.below(26) {
            0..3 => (READ_SINGLE_BLOCK, vec![block]),
            3..5 => (READ_MULTIPLE_BLOCKS, span(dice, memory).into()),
            5..7 => (CUSTOM_READ_BLOCK, vec![block]),
            7 => (WRITE_AFI, vec![afi(dice)]),
            8 => (LOCK_AFI, vec![]),
            9 => (WRITE_DSFID, vec![dice.byte()]),
            10 => (LOCK_DSFID, vec![]),
            11 => (GET_SYSTEM_INFORMATION, vec![]),
            12..14 => {
                let computed = page << 4 | 0x05;
                let control = dice.mostly(&[0xF0, 0xF0, 0x0F, LOCK, computed, computed, computed, page << 4 | 0x0A]);
                (GENERATE_SECRET, [vec![control], dice.bytes(8)].concat())
            }
            14..16 => (COMPUTE_PAGE_MAC, [vec![page], dice.bytes(5)].concat()),
            16..18 => (READ_BUFFER, vec![]),
            18 => self.copy(dice, memory, block),
            _ => {
                let block = if dice.one_in(4) { dice.pick(&[REGISTER_BLOCK, PROTECTION_BLOCK]) } else { block };
                (WRITE_BUFFER, [vec![block], content(dice, memory, block)].concat())
            }
        }
    }

    fn note(&self, label: &mut Label, memory: &Memory, request: &Request) {
        let Some((max, &first)) = memory.max66140().zip(request.parameters.first()) else { return };
        let block = usize::from(first);
        let page = match request.code {
            COMPUTE_PAGE_MAC => block,
            GENERATE_SECRET => block >> 4,
            _ => block / 4,
        };
        let protection = Protection::of(memory, page);
        label.note("EPROM-page", protection == Protection::Eprom);
        label.note("hidden-page", matches!(protection, Protection::ReadAndWrite(_)));
        label.note("damaged-page", (4 * page..4 * page + 4).any(|block| max66140::is_damaged(memory, block)));
        label.note("locked-block", max66140::is_locked(memory, block));
        label.note("register-block", first == REGISTER_BLOCK);
        label.note("protection-block", first == PROTECTION_BLOCK);
        label.note("last-count", max.counters.get(block) == Some(&(u16::MAX - 1)));
        label.note("counter-full", max.counters.get(block) == Some(&u16::MAX));
        label.note("secret-computed-only", max.secret_protection == HALF_LOCK);
        label.note("secret-locked", max.secret_protection == LOCK);
    }

    fn follow(&mut self, request: &Request, _: bool) {
        self.fresh = request.code == WRITE_BUFFER;
        match (request.code, request.parameters) {
            (WRITE_BUFFER, [block, bytes @ ..]) => self.buffer = bytes.try_into().ok().map(|bytes| (*block, bytes)),
            (COPY_BUFFER, _) => self.buffer = None,
            _ => {}
        }
    }
}
