//! Traffic for the my-d move and the my-d move lean.

mod possible;

use tagcore_model::myd::{self, Command};
use tagcore_model::{Chip, Frame, Memory, Tag};

use super::type_a;
use crate::verify::dice::Dice;
use crate::verify::family::{FamilyTraffic, Protocol};
use crate::verify::label::Label;

pub(super) const TRAFFIC: FamilyTraffic =
    FamilyTraffic { memory, protocol: |_| Box::new(MyD::default()), possible: possible::rows };

/// Places among the memory's bytes.
const CONFIG: usize = 9;
const STATIC_LOCKS: usize = 10;
const COUNTER: usize = 4 * 0x22;
const DYNAMIC_LOCKS: usize = 4 * 0x24;

fn memory(dice: &mut Dice, chip: Chip) -> Memory {
    let mut memory = Memory::with_uid(chip, &dice.bytes(7)).expect("a my-d's UID has 7 bytes");
    let user = 16..4 * chip.user_blocks().end;
    memory.bytes_mut()[user.clone()].copy_from_slice(&dice.bytes(user.len()));
    // The tag sends its BCCs as they are stored, right or not.
    dice.spoil(&mut memory.bytes_mut()[..CONFIG], 10);
    let locked = dice.one_in(3);
    let locks = |dice: &mut Dice, bits: u8| if locked { dice.byte() & dice.byte() & bits } else { 0 };
    memory.bytes_mut()[STATIC_LOCKS..][..2].copy_from_slice(&[locks(dice, 0xFF), locks(dice, 0xFF)]);
    if memory.set_password(dice.array()).is_ok() {
        let config = dice.byte() & 0x7E | dice.flag(0x01, 6) | 0x80 ^ dice.flag(0x80, 4);
        let limit = config >> 4 & 7;
        let count = dice.pick(&[0, 0, 0, limit / 2, limit.saturating_sub(1), limit.saturating_sub(1), limit, 7]);
        memory.set_retry_count(count).expect("the count is at most 7");
        memory.bytes_mut()[CONFIG] = config;
        memory.bytes_mut()[COUNTER..][..8].copy_from_slice(&counter_blocks(dice));
        memory.bytes_mut()[DYNAMIC_LOCKS..][..4]
            .copy_from_slice(&[0xFF, 0xFF, 0x0F, 0x0F].map(|bits| locks(dice, bits)));
    }
    memory
}

/// Blocks 22h and 23h, mostly with a valid counter in one or both.
fn counter_blocks(dice: &mut Dice) -> Vec<u8> {
    let mut blocks = [0, 1].map(|_| {
        let [low, high] = (dice.often_an_end(0..=0xFFFF) as u16).to_le_bytes();
        [low, !low, high, 0]
    });
    // The low byte decides between two counters only when their high bytes are the same.
    if dice.one_in(4) {
        blocks[1][2] = blocks[0][2];
    }
    if let Some(erased) = blocks.get_mut(dice.below(3)) {
        *erased = [0xFF; 4];
    }
    dice.spoil(blocks.as_flattened_mut(), 4);
    blocks.concat()
}

#[derive(Default)]
struct MyD {
    /// The block whose CPTWR waits for its second frame.
    data_due: Option<u8>,
    verified: bool,
}

/// Often a block with rules of its own.
fn block(dice: &mut Dice, memory: &Memory) -> u8 {
    let special = [0x00, 0x02, 0x02, 0x03, 0x0E, 0x0F, 0x10, 0x22, 0x23, 0x24, 0x24, 0x25];
    let known = special.partition_point(|block| usize::from(*block) <= memory.blocks());
    if dice.one_in(3) { dice.pick(&special[..known]) } else { dice.block(memory.blocks()) }
}

/// Data for a write. Lock bits are mostly set one at a time, so that the tag stays of use for a while.
fn data(dice: &mut Dice, block: u8, count: usize) -> Vec<u8> {
    let mut data = dice.bytes(count);
    if matches!(block, 0x02 | 0x03 | 0x24) && !dice.one_in(8) {
        data[..4].copy_from_slice(&(1_u32 << dice.below(32)).to_le_bytes());
    } else if matches!(block, 0x22 | 0x23) && !dice.one_in(3) {
        data.iter_mut().zip(counter_blocks(dice)).for_each(|(byte, counter)| *byte = counter);
    }
    data
}

fn command(dice: &mut Dice, memory: &Memory) -> Frame {
    let (block, password) = (block(dice, memory), memory.password());
    // Now and then the lean chip gets a command of the move's.
    let choices = if password.is_some() || dice.one_in(8) { 30 } else { 20 };
    let (head, tail) = match dice.below(choices) {
        0..3 => (vec![0x30, block], vec![]),
        3..6 => (vec![0x31, block], vec![]),
        6..10 => (vec![0xA2, block], data(dice, block, 4)),
        10..13 => {
            let block = block & !1 | dice.flag(1, 8);
            (vec![0xA1, block], data(dice, block, 8))
        }
        13 => (vec![0xA0, block], data(dice, block, 16)),
        14..16 => (vec![0xA0, block], vec![]),
        16..18 => (vec![0x50, block], vec![]),
        18..20 => {
            let opcode = dice.mostly(&[0x26, 0x30, 0x31, 0x50, 0x52, 0x93, 0x95, 0xA0, 0xA1, 0xA2, 0xB1, 0xB2, 0xD0]);
            let longest = if dice.one_in(8) { 70 } else { 7 };
            let length = dice.below(longest);
            (vec![opcode], dice.bytes(length))
        }
        20..22 => (vec![0xB1], dice.bytes(4)),
        22..26 => {
            let mut password = password.unwrap_or_default();
            dice.spoil(&mut password, 4);
            (vec![0xB2], password.into())
        }
        _ => {
            let value = myd::counter(memory).unwrap_or(0);
            let any = (dice.within(0..=0xFFFF) >> dice.below(16)) as u16;
            let amount = dice.pick(&[0, 1, value, value.wrapping_add(1), any, any, any, any]);
            (vec![0xD0], amount.to_le_bytes().into())
        }
    };
    let mut bytes = [head, tail].concat();
    dice.spoil(&mut bytes[..1], 40);
    Frame::with_crc_a(&bytes)
}

impl Protocol for MyD {
    fn request(&mut self, dice: &mut Dice, tag: &Tag) -> Frame {
        let memory = tag.memory();
        if let Some(block) = self.data_due.filter(|_| !dice.one_in(8)) {
            return Frame::with_crc_a(&data(dice, block, 16));
        }
        let state = type_a::state_to_suit(dice, tag);
        match state {
            "IDLE" | "HALT" => type_a::wake_up(dice),
            "READY1" | "READY2" if dice.one_in(2) => Frame::with_crc_a(&[0x31 ^ dice.flag(1, 3), block(dice, memory)]),
            "READY1" | "READY2" => type_a::anticollision(dice, memory, state == "READY2"),
            _ => command(dice, memory),
        }
    }

    fn damage(&self, dice: &mut Dice, request: Frame) -> Frame {
        type_a::damage(dice, request)
    }

    fn label(&self, tag: &Tag, request: &Frame) -> Label {
        use Command::*;
        let memory = tag.memory();
        let (config, sound) = (myd::config(memory), request.crc_a_payload().is_some());
        let command = Command::recognise(request);
        let name = match command {
            _ if request.has_coding_error() => "bad-coding",
            _ if request.is_damaged() => "bad-parity",
            _ if self.data_due.is_some() => match (request.bytes().len(), request.last_bits()) {
                (18, None) if sound => "data",
                (18, None) => "bad-CRC",
                _ => "unknown",
            },
            Some(Spwd { .. } | Acs { .. } | Dcr16 { .. }) if config.is_none() => "unknown",
            Some(Reqa) => "REQA",
            Some(Wupa) => "WUPA",
            Some(Anticollision { .. }) => "ANTICOLLISION",
            Some(Select { .. }) => "SELECT",
            Some(_) if !sound => "bad-CRC",
            Some(Rd4b { .. }) => "RD4B",
            Some(Rd2b { .. }) => "RD2B",
            Some(Wr1b { .. }) => "WR1B",
            Some(Wr2b { .. }) => "WR2B",
            Some(Cptwr { .. }) => "CPTWR",
            Some(Hlta { .. }) => "HLTA",
            Some(Spwd { .. }) => "SPWD",
            Some(Acs { .. }) => "ACS",
            Some(Dcr16 { .. }) => "DCR16",
            _ => "unknown",
        };
        let mut label = Label::new(if self.data_due.is_some() { "AWAITING-DATA" } else { tag.state_name() }, name);
        let block = request.bytes().get(1).copied().unwrap_or(0);
        let exists = usize::from(block) < memory.blocks();
        label.note("locked-block", exists && block > 1 && block != 0x25 && myd::is_locked(memory, block));
        label.note("OTP-block", block == 0x03);
        label.note("lock-block", exists && matches!(block, 0x02 | 0x24));
        if let Some((config, count)) = config.zip(memory.retry_count()) {
            let (limit, counter) = (config.retry_limit(), myd::counter(memory));
            let guarded = matches!(name, "SPWD" | "DCR16") || (0x10..0x24).contains(&block);
            label.note("password-given", guarded && config.protects_reads() && self.verified);
            label.note("password-missing", guarded && config.protects_reads() && !self.verified);
            label.note("last-retry", count + 1 == limit);
            label.note("no-retry-left", limit > 0 && count >= limit);
            label.note("counter-zero", config.counter_on() && counter == Some(0));
            label.note("counter-full", config.counter_on() && counter == Some(u16::MAX));
            label.note("counter-invalid", config.counter_on() && counter.is_none());
        }
        label
    }

    fn follow(&mut self, tag: &Tag, request: &Frame, _: Option<&Frame>) {
        // Any refusal would have ended ACTIVE.
        let active = tag.state_name().starts_with("ACTIVE");
        let command = Command::recognise(request).filter(|_| active && self.data_due.is_none());
        self.data_due = if let Some(Command::Cptwr { block, data: None }) = command { Some(block) } else { None };
        self.verified = active && (self.verified || matches!(command, Some(Command::Acs { .. })));
    }
}
