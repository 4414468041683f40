//! The commands.

use super::mac::{Mac, Page, computed_secret, copy_mac, page_mac};
use super::protection::{self, AFI_LOCK, DSFID_LOCK, LOCK, PROTECTION_BLOCK, Protection, is_locked};
use super::registers::{self, AFI, BLOCK_SIZE, COMPUTE_ONLY, CRCS, DSFID, Registers, State, crc8, is_damaged};
use crate::eeprom::Exposed;
use crate::layers::iso15693::request::{code::*, error::*};
use crate::layers::iso15693::transaction::{Outcome, Refusal, Transaction, require};
use crate::layers::iso15693::vicc::Application;
use crate::{Memory, Region};
use code::*;

/// The custom commands.
#[allow(missing_docs, reason = "each has the command's name")]
pub mod code {
    pub const GENERATE_SECRET: u8 = 0xA0;
    pub const WRITE_BUFFER: u8 = 0xA1;
    pub const READ_BUFFER: u8 = 0xA2;
    pub const COPY_BUFFER: u8 = 0xA3;
    pub const CUSTOM_READ_BLOCK: u8 = 0xA4;
    pub const COMPUTE_PAGE_MAC: u8 = 0xA5;
}

/// Maxim's code, which follows a custom command.
pub const MAKER: u8 = 0x2B;
/// The error for a buffer that is empty, or was written for another block.
pub const NO_BUFFER: u8 = 0xA3;

/// What Get System Information counts.
const REPORTED_BLOCKS: usize = 0x14;
/// The page of blocks 10h and 11h.
const LAST_PAGE: u8 = 4;
/// The most blocks that one read takes.
const LONGEST_READ: usize = 3;
/// The slot by which SHA-1 has finished.
const COMPUTED: u64 = 2;

/// A page's bytes, and its status byte.
fn page(memory: &Memory, number: u8) -> (Page, u8) {
    let number = usize::from(number);
    let bytes = std::array::from_fn(|at| memory.bytes().get(32 * number + at).copied().unwrap_or(0xFF));
    (bytes, if (4 * number..4 * number + 4).any(|block| is_damaged(memory, block)) { 0xFF } else { 0x00 })
}

fn uid(memory: &Memory) -> [u8; 8] {
    memory.registers::<State>().uid
}

/// The write buffer: a block's number, and the bytes for it.
#[derive(Clone, Debug, Default)]
pub(super) struct Buffer(Option<(u8, [u8; 8])>);

impl Application for Buffer {
    /// 9.03 ms.
    const WRITE_TIME: u64 = 122_400;

    fn maker(_: &Memory) -> u8 {
        MAKER
    }

    fn execute(&mut self, transaction: &mut Transaction) -> Outcome {
        let registers = registers::get(transaction.memory()).clone();
        if matches!(transaction.request.code, GENERATE_SECRET | COPY_BUFFER | COMPUTE_PAGE_MAC) {
            transaction.slot = COMPUTED;
        }
        match (transaction.request.code, transaction.request.parameters) {
            (READ_SINGLE_BLOCK, &[block]) => read(transaction, block, 0),
            (READ_MULTIPLE_BLOCKS, &[first, more]) => read(transaction, first, more),
            (WRITE_AFI, &[afi]) => write_identifier(transaction, AFI, AFI_LOCK, afi),
            (LOCK_AFI, []) => lock(transaction, AFI_LOCK),
            (WRITE_DSFID, &[dsfid]) => write_identifier(transaction, DSFID, DSFID_LOCK, dsfid),
            (LOCK_DSFID, []) => lock(transaction, DSFID_LOCK),
            (GET_SYSTEM_INFORMATION, []) => transaction.system_information(REPORTED_BLOCKS, registers.ic_reference),
            (GENERATE_SECRET, &[control, ref bytes @ ..]) => {
                generate_secret(transaction, &registers, control, exactly(bytes)?)
            }
            (WRITE_BUFFER, &[block, ref bytes @ ..]) => {
                let bytes = exactly(bytes)?;
                transaction.blocks(block, 0)?;
                self.0 = Some((block, bytes));
                Ok(Vec::new())
            }
            (READ_BUFFER, []) => {
                self.0.map(|(block, bytes)| [&[block][..], &bytes].concat()).ok_or(Refusal::Error(NO_BUFFER))
            }
            (COPY_BUFFER, &[block, ref mac @ ..]) => self.copy(transaction, &registers, block, exactly(mac)?),
            (CUSTOM_READ_BLOCK, &[block]) => {
                Ok([read(transaction, block, 0)?, registers.counters[usize::from(block)].to_le_bytes().into()].concat())
            }
            (COMPUTE_PAGE_MAC, &[number, ref challenge @ ..]) => {
                let challenge = exactly(challenge)?;
                require(number <= LAST_PAGE, NO_SUCH_BLOCK)?;
                let (page, status) = page(transaction.memory(), number);
                Ok([&[status][..], &page_mac(&registers.secret, &uid(transaction.memory()), number, &page, &challenge)]
                    .concat())
            }
            _ => Err(Refusal::Silence),
        }
    }
}

impl Buffer {
    fn copy(&mut self, transaction: &mut Transaction, registers: &Registers, block: u8, mac: Mac) -> Outcome {
        let index = transaction.blocks(block, 0)?.start;
        let (_, buffer) = self.0.filter(|(meant, _)| *meant == block).ok_or(Refusal::Error(NO_BUFFER))?;
        let memory = transaction.memory();
        require(protection::allows(memory, index, &buffer), LOCKED)?;
        let (page, status) = page(memory, block / 4);
        let right = copy_mac(&registers.secret, &uid(memory), block, &page, &buffer, registers.counters[index]);
        require(mac == right, UNSPECIFIED)?;
        self.0 = None;

        let eprom = Protection::of(memory, index / 4) == Protection::Eprom;
        let exposed = if eprom || block / 4 == LAST_PAGE {
            Exposed::Nothing
        } else {
            Exposed::Cells(vec![(Region::BLOCKS, memory.cells(index..index + 1)), (CRCS, index..index + 1)])
        };
        let new: [u8; 8] = std::array::from_fn(|at| buffer[at] & if eprom { page[index % 4 * 8 + at] } else { 0xFF });
        store(transaction, exposed, BLOCK_SIZE * index, &new).map(|_| vec![status])
    }
}

/// Parameters of a fixed length.
fn exactly<const N: usize>(bytes: &[u8]) -> Result<[u8; N], Refusal> {
    bytes.try_into().map_err(|_| Refusal::Silence)
}

fn read(transaction: &Transaction, first: u8, more: u8) -> Outcome {
    let (memory, blocks) = (transaction.memory(), transaction.blocks(first, more)?);
    require(blocks.len() <= LONGEST_READ, NO_SUCH_BLOCK)?;
    let hidden = |block: usize| matches!(Protection::of(memory, block / 4), Protection::ReadAndWrite(_));
    require(!blocks.clone().any(hidden), UNSPECIFIED)?;
    Ok(transaction.read(blocks))
}

fn write_identifier(transaction: &mut Transaction, at: usize, lock: usize, value: u8) -> Outcome {
    require(transaction.memory().bytes()[lock] != LOCK, LOCKED)?;
    store(transaction, Exposed::Nothing, at, &[value])
}

fn lock(transaction: &mut Transaction, at: usize) -> Outcome {
    require(transaction.memory().bytes()[at] != LOCK, ALREADY_LOCKED)?;
    require(!is_locked(transaction.memory(), PROTECTION_BLOCK), LOCKED)?;
    store(transaction, Exposed::Nothing, at, &[LOCK])
}

/// Stores `data` from byte `at` on, advances that block's counter, and renews its CRC-8.
fn store(transaction: &mut Transaction, exposed: Exposed, at: usize, data: &[u8]) -> Outcome {
    transaction.program(exposed, |memory| {
        memory.bytes_mut()[at..][..data.len()].copy_from_slice(data);
        let block = at / BLOCK_SIZE;
        let crc = crc8(&memory.bytes()[memory.cells(block..block + 1)]);
        let registers = registers::get_mut(memory);
        registers.crcs[block] = crc;
        registers.counters[block] = registers.counters[block].saturating_add(1);
    })
}

fn generate_secret(transaction: &mut Transaction, old: &Registers, control: u8, bytes: [u8; 8]) -> Outcome {
    let (from_page, protection) = match (control >> 4, control & 0x0F) {
        (0xF, 0x0) => (None, old.secret_protection),
        (0x0, 0xF) => (None, COMPUTE_ONLY),
        (0xA, 0xA) => (None, LOCK),
        (number @ ..=LAST_PAGE, 0x5) => (Some(number), old.secret_protection),
        (number @ ..=LAST_PAGE, 0xA) => (Some(number), LOCK),
        _ => return Err(Refusal::Error(NO_SUCH_BLOCK)),
    };
    require(old.secret_protection != LOCK && (from_page.is_some() || old.secret_protection != COMPUTE_ONLY), LOCKED)?;
    let (secret, status) = match from_page.map(|number| page(transaction.memory(), number)) {
        Some((page, status)) => (computed_secret(&old.secret, &page, &bytes), status),
        None => (bytes, 0x00),
    };
    transaction.program(Exposed::Nothing, |memory| {
        let new = registers::get_mut(memory);
        (new.secret, new.secret_protection) = (secret, protection);
    })?;
    Ok(vec![status])
}
