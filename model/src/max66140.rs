//! Maxim's MAX66140: its memory commands. `docs/max66140.md` says what each rests on, since the datasheet is abridged.

mod mac;
mod protection;

pub use mac::{Mac, Page, Secret, computed_secret, copy_mac, page_mac};
pub use protection::{Protection, is_afi_locked, is_dsfid_locked, is_locked};

use crate::Memory;
use crate::eeprom::Exposed;
use crate::iso15693::code::*;
use crate::iso15693::error::*;
use crate::iso15693::{Job, Outcome, Refusal, require};
use code::*;
use crc::{CRC_8_MAXIM_DOW, Crc};
use protection::{AFI_LOCK, DSFID_LOCK, LOCK, PROTECTION_BLOCK};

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

/// Blocks 00h to 11h.
const BLOCKS: usize = 0x12;
/// What Get System Information counts.
const REPORTED_BLOCKS: usize = 0x14;
/// The page of blocks 10h and 11h.
const LAST_PAGE: u8 = 4;
/// Places among the memory's bytes.
pub(crate) const AFI: usize = 8 * 0x10 + 4;
pub(crate) const DSFID: usize = AFI + 1;

/// 9.03 ms.
const WRITE_TIME: u64 = 122_400;
/// The slot by which SHA-1 has finished.
const COMPUTED: u64 = 2;
/// The secret's protection when it can be computed, but not loaded.
const COMPUTE_ONLY: u8 = 0x0A;

/// What a MAX66140 stores beside its blocks and its UID.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Registers {
    /// What Get System Information reports.
    pub ic_reference: u8,
    /// The secret.
    pub secret: Secret,
    /// 0Ah if the secret can be computed but not loaded, and AAh if it is locked.
    pub secret_protection: u8,
    /// Each block's write counter.
    pub counters: [u16; BLOCKS],
    /// The CRC-8 that each block was stored with. After a torn write it is not the block's [`crc8`].
    pub crcs: [u8; BLOCKS],
}

impl Default for Registers {
    fn default() -> Self {
        Registers { ic_reference: 0xA1, secret: [0; 8], secret_protection: 0, counters: [0; BLOCKS], crcs: [0; BLOCKS] }
    }
}

/// The CRC-8 that a block is stored with.
pub fn crc8(block: &[u8]) -> u8 {
    static CRC_8: Crc<u8> = Crc::<u8>::new(&CRC_8_MAXIM_DOW);
    CRC_8.checksum(block)
}

/// Whether a MAX66140's block fails its CRC-8.
pub fn is_damaged(memory: &Memory, block: usize) -> bool {
    memory.block(block).zip(memory.max66140()).is_some_and(|(bytes, stored)| crc8(bytes) != stored.crcs[block])
}

/// A page's bytes, and its status byte.
fn page(memory: &Memory, number: u8) -> (Page, u8) {
    let number = usize::from(number);
    let bytes = std::array::from_fn(|at| memory.bytes().get(32 * number + at).copied().unwrap_or(0xFF));
    (bytes, if (4 * number..4 * number + 4).any(|block| is_damaged(memory, block)) { 0xFF } else { 0x00 })
}

fn uid(memory: &Memory) -> [u8; 8] {
    memory.uid().try_into().unwrap_or_default()
}

/// The write buffer: a block's number, and the bytes for it.
#[derive(Clone, Debug, Default)]
pub(crate) struct Buffer(Option<(u8, [u8; 8])>);

impl Buffer {
    pub(crate) fn execute(&mut self, job: &mut Job) -> Outcome {
        let registers = job.memory().max66140().cloned().unwrap_or_default();
        job.write_time = WRITE_TIME;
        if matches!(job.request.code, GENERATE_SECRET | COPY_BUFFER | COMPUTE_PAGE_MAC) {
            job.slot = COMPUTED;
        }
        match (job.request.code, job.request.parameters) {
            (READ_SINGLE_BLOCK, &[block]) => read(job, block, 0),
            (READ_MULTIPLE_BLOCKS, &[first, more]) => read(job, first, more),
            (WRITE_AFI, &[afi]) => write_identifier(job, AFI, AFI_LOCK, afi),
            (LOCK_AFI, []) => lock(job, AFI_LOCK),
            (WRITE_DSFID, &[dsfid]) => write_identifier(job, DSFID, DSFID_LOCK, dsfid),
            (LOCK_DSFID, []) => lock(job, DSFID_LOCK),
            (GET_SYSTEM_INFORMATION, []) => job.system_information(REPORTED_BLOCKS, registers.ic_reference),
            (GENERATE_SECRET, &[control, ref bytes @ ..]) => generate_secret(job, &registers, control, exactly(bytes)?),
            (WRITE_BUFFER, &[block, ref bytes @ ..]) => {
                let bytes = exactly(bytes)?;
                job.blocks(block, 0)?;
                self.0 = Some((block, bytes));
                Ok(Vec::new())
            }
            (READ_BUFFER, []) => {
                self.0.map(|(block, bytes)| [&[block][..], &bytes].concat()).ok_or(Refusal::Error(NO_BUFFER))
            }
            (COPY_BUFFER, &[block, ref mac @ ..]) => self.copy(job, &registers, block, exactly(mac)?),
            (CUSTOM_READ_BLOCK, &[block]) => {
                Ok([read(job, block, 0)?, registers.counters[usize::from(block)].to_le_bytes().into()].concat())
            }
            (COMPUTE_PAGE_MAC, &[number, ref challenge @ ..]) => {
                let challenge = exactly(challenge)?;
                require(number <= LAST_PAGE, NO_SUCH_BLOCK)?;
                let (page, status) = page(job.memory(), number);
                Ok([&[status][..], &page_mac(&registers.secret, &uid(job.memory()), number, &page, &challenge)]
                    .concat())
            }
            _ => Err(Refusal::Silence),
        }
    }

    fn copy(&mut self, job: &mut Job, registers: &Registers, block: u8, mac: Mac) -> Outcome {
        let index = job.blocks(block, 0)?.start;
        let (_, buffer) = self.0.filter(|(meant, _)| *meant == block).ok_or(Refusal::Error(NO_BUFFER))?;
        let memory = job.memory();
        require(protection::allows(memory, index, &buffer), LOCKED)?;
        let (page, status) = page(memory, block / 4);
        let right = copy_mac(&registers.secret, &uid(memory), block, &page, &buffer, registers.counters[index]);
        require(mac == right, UNSPECIFIED)?;
        self.0 = None;

        let eprom = Protection::of(memory, index / 4) == Protection::Eprom;
        let exposed = if eprom || block / 4 == LAST_PAGE { Exposed::Nothing } else { Exposed::BlockAndCrc(index) };
        let new: [u8; 8] = std::array::from_fn(|at| buffer[at] & if eprom { page[index % 4 * 8 + at] } else { 0xFF });
        store(job, exposed, 8 * index, &new).map(|_| vec![status])
    }
}

/// Parameters of a fixed length.
fn exactly<const N: usize>(bytes: &[u8]) -> Result<[u8; N], Refusal> {
    bytes.try_into().map_err(|_| Refusal::Silence)
}

fn read(job: &Job, first: u8, more: u8) -> Outcome {
    let (memory, blocks) = (job.memory(), job.blocks(first, more)?);
    require(blocks.len() <= 3, NO_SUCH_BLOCK)?;
    let hidden = |block: usize| matches!(Protection::of(memory, block / 4), Protection::ReadAndWrite(_));
    require(!blocks.clone().any(hidden), UNSPECIFIED)?;
    Ok(job.read(blocks, |block| is_locked(memory, block)))
}

fn write_identifier(job: &mut Job, at: usize, lock: usize, value: u8) -> Outcome {
    require(job.memory().bytes()[lock] != LOCK, LOCKED)?;
    store(job, Exposed::Nothing, at, &[value])
}

fn lock(job: &mut Job, at: usize) -> Outcome {
    require(job.memory().bytes()[at] != LOCK, ALREADY_LOCKED)?;
    require(!is_locked(job.memory(), PROTECTION_BLOCK), LOCKED)?;
    store(job, Exposed::Nothing, at, &[LOCK])
}

/// Stores `data` from byte `at` on, advances that block's counter, and renews its CRC-8.
fn store(job: &mut Job, exposed: Exposed, at: usize, data: &[u8]) -> Outcome {
    job.program(exposed, |memory| {
        memory.bytes_mut()[at..][..data.len()].copy_from_slice(data);
        let block = at / 8;
        if let Some((crc, registers)) = memory.block(block).map(crc8).zip(memory.max66140_mut()) {
            registers.crcs[block] = crc;
            registers.counters[block] = registers.counters[block].saturating_add(1);
        }
    })
}

fn generate_secret(job: &mut Job, old: &Registers, control: u8, bytes: [u8; 8]) -> Outcome {
    let (from_page, protection) = match (control >> 4, control & 0x0F) {
        (0xF, 0x0) => (None, old.secret_protection),
        (0x0, 0xF) => (None, COMPUTE_ONLY),
        (0xA, 0xA) => (None, LOCK),
        (number @ ..=LAST_PAGE, 0x5) => (Some(number), old.secret_protection),
        (number @ ..=LAST_PAGE, 0xA) => (Some(number), LOCK),
        _ => return Err(Refusal::Error(NO_SUCH_BLOCK)),
    };
    require(old.secret_protection != LOCK && (from_page.is_some() || old.secret_protection != COMPUTE_ONLY), LOCKED)?;
    let (secret, status) = match from_page.map(|number| page(job.memory(), number)) {
        Some((page, status)) => (computed_secret(&old.secret, &page, &bytes), status),
        None => (bytes, 0x00),
    };
    job.program(Exposed::Nothing, |memory| {
        if let Some(new) = memory.max66140_mut() {
            (new.secret, new.secret_protection) = (secret, protection);
        }
    })?;
    Ok(vec![status])
}
