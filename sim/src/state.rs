//! How a chip's logical state maps to a core of the RTL and its memory. [`Core`] describes each layout.

use std::fmt::Display;

use tagcore_model::max66140::crc8;
use tagcore_model::{Chip, Family, Memory};
use tagcore_rtl::Core;

use crate::Error;

// The plain tag's places.
const PLANE: usize = 0x100;
const LOCKS: usize = 0x800;
const PLAIN_UID: usize = 0x900;
const PLAIN_REGISTERS: usize = 0x908;
const GEOMETRY: usize = 0x90C;

// The MAX66140's.
const SECRET: usize = 0x90;
const CRCS: usize = 0x98;
const SECRET_CRC: usize = 0xAA;
const MAX_UID: usize = 0xB0;
const MAX_REGISTERS: usize = 0xB8;
const COUNTERS: usize = 0xC0;

/// The core that plays `chip`, which must not be [model-only](Chip::is_model_only).
pub fn core_of(chip: Chip) -> Core {
    match chip.family() {
        Family::MoveLean => Core::Sle66r01l,
        Family::Move => Core::Sle66r01p,
        Family::Iso15693 => Core::Iso15693,
        Family::Nlm if chip == Chip::Nlm0010 => Core::Nlm0010,
        Family::Nlm => Core::Nlm0011,
        Family::Max66140 => Core::Max66140,
        family => unreachable!("{family:?} has no core"),
    }
}

/// The bytes behind the core's host port.
pub fn plain_bytes(memory: &Memory) -> Vec<u8> {
    let mut bytes = vec![0; core_of(memory.chip()).memory_size()];
    let mut put = |at: usize, part: &[u8]| bytes[at..at + part.len()].copy_from_slice(part);
    let uid = Vec::from_iter(memory.uid().into_iter().rev());
    if let Some(plain) = memory.plain() {
        let size = memory.block_size();
        memory.bytes().iter().enumerate().for_each(|(at, byte)| put(at % size * PLANE + at / size, &[*byte]));
        put(LOCKS, &plain.locked.map(u8::from));
        put(PLAIN_UID, &uid);
        put(PLAIN_REGISTERS, &[plain.dsfid, plain.afi, plain.dsfid_locked.into(), plain.afi_locked.into()]);
        put(GEOMETRY, &[(memory.blocks() - 1) as u8, size as u8 - 1, plain.ic_reference]);
        return bytes;
    }
    put(0, memory.bytes());
    if let Some(max) = memory.max66140() {
        put(SECRET, &max.secret);
        put(CRCS, &max.crcs);
        put(SECRET_CRC, &[crc8(&max.secret)]);
        put(MAX_UID, &uid);
        put(MAX_REGISTERS, &[max.ic_reference, max.secret_protection]);
        put(COUNTERS, max.counters.map(u16::to_le_bytes).as_flattened());
    }
    put(memory.bytes().len(), &Vec::from_iter(memory.password().into_iter().flatten().chain(memory.retry_count())));
    bytes
}

/// The inverse of [`plain_bytes`]. It refuses bytes that no state of `chip` gives.
pub fn memory_from(chip: Chip, bytes: &[u8]) -> Result<Memory, Error> {
    let refuse = |cause: &dyn Display| Error::Refused(format!("this is not the memory of a {chip} core: {cause}"));
    let size = core_of(chip).memory_size();
    if bytes.len() != size {
        return Err(refuse(&format!("it has {} bytes, not {size}", bytes.len())));
    }
    let memory = read(chip, bytes).map_err(|error| refuse(&error))?;
    match plain_bytes(&memory).iter().zip(bytes).position(|(due, byte)| due != byte) {
        Some(at) => Err(refuse(&format!("address {at:02X}h cannot hold {:02X}h", bytes[at]))),
        None => Ok(memory),
    }
}

fn read(chip: Chip, bytes: &[u8]) -> Result<Memory, tagcore_model::Error> {
    let uid = |at: usize| Vec::from_iter(bytes[at..at + 8].iter().rev().copied());
    if chip.family() == Family::Iso15693 {
        let [blocks, size] = [GEOMETRY, GEOMETRY + 1].map(|at| usize::from(bytes[at]) + 1);
        let mut memory = Memory::with_geometry(blocks, size)?;
        memory.bytes_mut().iter_mut().enumerate().for_each(|(at, byte)| *byte = bytes[at % size * PLANE + at / size]);
        memory.set_uid(&uid(PLAIN_UID))?;
        if let Some(plain) = memory.plain_mut() {
            let registers = &bytes[PLAIN_REGISTERS..];
            plain.locked = std::array::from_fn(|block| block < blocks && bytes[LOCKS + block] != 0);
            (plain.dsfid, plain.afi, plain.ic_reference) = (registers[0], registers[1], bytes[GEOMETRY + 2]);
            (plain.dsfid_locked, plain.afi_locked) = (registers[2] != 0, registers[3] != 0);
        }
        return Ok(memory);
    }
    let (blocks, hidden) = bytes.split_at(chip.blocks() * chip.block_size());
    let mut memory = Memory::from_bytes(chip, blocks)?;
    if let Some(max) = memory.max66140_mut() {
        max.secret = std::array::from_fn(|at| bytes[SECRET + at]);
        max.crcs = std::array::from_fn(|block| bytes[CRCS + block]);
        max.counters =
            std::array::from_fn(|block| u16::from_le_bytes([0, 1].map(|at| bytes[COUNTERS + 2 * block + at])));
        (max.ic_reference, max.secret_protection) = (bytes[MAX_REGISTERS], bytes[MAX_REGISTERS + 1]);
        memory.set_uid(&uid(MAX_UID))?;
    } else if let Some((password, &[retry_count])) = hidden.split_first_chunk() {
        memory.set_password(*password)?;
        memory.set_retry_count(retry_count)?;
    }
    Ok(memory)
}

/// The name of the part of `memory` that a core keeps at `address`.
fn part(memory: &Memory, address: usize) -> String {
    let block = |number: usize| format!("block {number:02X}h");
    match (memory.chip().family(), address) {
        (Family::Iso15693, ..LOCKS) if address / PLANE < memory.block_size() => block(address % PLANE),
        (Family::Iso15693, ..LOCKS) => format!("the cells beyond {}", block(address % PLANE)),
        (Family::Iso15693, ..PLAIN_UID) => format!("the lock of {}", block(address - LOCKS)),
        (Family::Iso15693, ..PLAIN_REGISTERS) | (Family::Max66140, MAX_UID..MAX_REGISTERS) => "the UID".into(),
        (Family::Iso15693, ..GEOMETRY) => "DSFID, AFI and their locks".into(),
        (Family::Iso15693, _) => "the memory's size and the IC reference".into(),
        _ if address < memory.bytes().len() => block(address / memory.block_size()),
        (Family::Max66140, ..CRCS) => "the secret".into(),
        (Family::Max66140, ..MAX_UID) => format!("the CRC-8 of {}", block(address - CRCS)),
        (Family::Max66140, ..COUNTERS) => "the IC reference and the secret's protection".into(),
        (Family::Max66140, _) => format!("the write counter of {}", block((address - COUNTERS) / 2)),
        _ if address < memory.bytes().len() + 4 => "the password".into(),
        _ => "the retry count".into(),
    }
}

/// Names the first part in which a core's bytes differ from `memory`, and shows it in `memory` and in the core.
pub(crate) fn difference(memory: &Memory, core: &[u8]) -> Option<(String, [String; 2])> {
    let model = plain_bytes(memory);
    let name = part(memory, model.iter().zip(core).position(|(one, other)| one != other)?);
    let show = |side: &[u8]| {
        let addresses = (0..side.len()).filter(|address| part(memory, *address) == name);
        Vec::from_iter(addresses.map(|address| format!("{:02X}", side[address]))).join(" ")
    };
    let sides = [&model, core].map(show);
    Some((name, sides))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_chip_fills_its_core_and_comes_back() {
        let odd_sizes = [(1, 1), (7, 3), (256, 8)].map(|(blocks, size)| Memory::with_geometry(blocks, size).unwrap());
        let chips = Chip::ALL.iter().filter(|chip| !chip.is_model_only());
        for mut memory in chips.map(|chip| Memory::factory(*chip)).chain(odd_sizes) {
            memory.bytes_mut().iter_mut().enumerate().for_each(|(at, byte)| *byte = (at % 251) as u8);
            if memory.password().is_some() {
                memory.set_password([1, 2, 3, 4]).unwrap();
                memory.set_retry_count(5).unwrap();
            }
            if let Some(plain) = memory.plain_mut() {
                (plain.afi, plain.dsfid, plain.afi_locked, plain.locked[0]) = (1, 2, true, true);
            }
            if let Some(max) = memory.max66140_mut() {
                (max.secret[7], max.secret_protection, max.counters[17], max.crcs[17]) = (1, 0x0A, 0x1234, 5);
            }
            assert_eq!(memory_from(memory.chip(), &plain_bytes(&memory)).unwrap(), memory);
        }
    }

    #[test]
    fn bytes_that_no_state_gives_are_refused_and_a_difference_is_named() {
        let memory = Memory::factory(Chip::Iso15693);
        assert!(memory_from(Chip::Iso15693, &[0; 5]).is_err());
        let mut stray_lock = plain_bytes(&memory);
        stray_lock[0x81C] = 1;
        assert!(memory_from(Chip::Iso15693, &stray_lock).unwrap_err().to_string().ends_with("81Ch cannot hold 01h"));
        for (address, name) in [(0x405, "the cells beyond block 05h"), (0x803, "the lock of block 03h")] {
            let mut bytes = plain_bytes(&memory);
            bytes[address] = 2;
            assert!(memory_from(Chip::Iso15693, &bytes).is_err());
            assert_eq!(difference(&memory, &bytes).unwrap().0, name);
        }
    }
}
