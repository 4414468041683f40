//! How a chip's state maps to the memory of its core. The model and the RTL each name their regions, and a region of the
//! one is that of the other with the same name.

use std::fmt::Display;

use crc::{CRC_8_MAXIM_DOW, Crc};
use tagcore_model::{Chip, Form, Frame, Memory};
use tagcore_rtl::{ChipRecord, Core, Layout, Region};

use crate::error::Error;

/// From one byte of a block to the next, in a region that is laid out in planes.
const PLANE: usize = 0x100;
const BLOCKS: &str = tagcore_model::Region::BLOCKS;

/// The RTL's row for `chip`.
pub(crate) fn record_of(chip: Chip) -> &'static ChipRecord {
    ChipRecord::find(chip.name()).expect("every chip has a row in the RTL")
}

/// The core that plays `chip`.
pub fn core_of(chip: Chip) -> Core {
    record_of(chip).core
}

/// Whether a core that was built as one chip can take the state of the other, and still be that chip.
pub(crate) fn are_interchangeable(one: &ChipRecord, other: &ChipRecord) -> bool {
    one.core == other.core && one.regions() == other.regions()
}

/// Where the core keeps byte `index` of a region.
fn address_of(region: &Region, index: usize, memory: &Memory) -> usize {
    let offset = match region.layout {
        Layout::Bytes | Layout::Crc8Of(_) | Layout::Constant(_) => index,
        Layout::Reversed => region.length - 1 - index,
        Layout::Planes => index % memory.block_size() * PLANE + index / memory.block_size(),
    };
    region.address + offset
}

/// The bytes that the model has for a region of the core.
fn content(region: &Region, memory: &Memory) -> Vec<u8> {
    static CRC_8: Crc<u8> = Crc::<u8>::new(&CRC_8_MAXIM_DOW);
    let of_model = |name: &str| memory.region(name).unwrap_or_else(|| panic!("the model has no region {name}"));
    match &region.layout {
        Layout::Bytes | Layout::Reversed | Layout::Planes => of_model(region.name),
        Layout::Crc8Of(name) => vec![CRC_8.checksum(&of_model(name))],
        Layout::Constant(bytes) => bytes.clone(),
    }
}

/// The bytes behind the core's host port.
pub fn plain_bytes(memory: &Memory) -> Vec<u8> {
    let record = record_of(memory.chip());
    let mut bytes = vec![0; record.core.memory_size()];
    for region in record.regions() {
        for (index, byte) in content(&region, memory).into_iter().enumerate() {
            bytes[address_of(&region, index, memory)] = byte;
        }
    }
    bytes
}

/// The inverse of [`plain_bytes`]. It refuses bytes that no state of `chip` gives.
pub fn memory_from(chip: Chip, bytes: &[u8]) -> Result<Memory, Error> {
    let refuse = |cause: &dyn Display| Error::Refused(format!("this is not the memory of a {chip} core: {cause}"));
    let record = record_of(chip);
    let size = record.core.memory_size();
    if bytes.len() != size {
        return Err(refuse(&format!("it has {} bytes, not {size}", bytes.len())));
    }
    let mut regions = record.regions();
    regions.retain(|region| !matches!(region.layout, Layout::Crc8Of(_) | Layout::Constant(_)));
    // The number and the size of the blocks decide the lengths of other regions, so they come first.
    regions.sort_by_key(|region| form_of(chip, region) != Some(Form::Geometry));
    let mut memory = Memory::factory(chip);
    for region in regions {
        let indices = 0..content(&region, &memory).len();
        let stored = Vec::from_iter(indices.map(|index| bytes[address_of(&region, index, &memory)]));
        memory.set_region(region.name, &stored).map_err(|cause| refuse(&cause))?;
    }
    match plain_bytes(&memory).iter().zip(bytes).position(|(due, byte)| due != byte) {
        Some(at) => Err(refuse(&format!("address {at:02X}h cannot hold {:02X}h", bytes[at]))),
        None => Ok(memory),
    }
}

fn model_region(chip: Chip, region: &Region) -> Option<&'static tagcore_model::Region> {
    chip.regions().iter().find(|theirs| theirs.name == region.name)
}

fn form_of(chip: Chip, region: &Region) -> Option<Form> {
    model_region(chip, region).map(|region| region.form)
}

/// The name of the part of `memory` that a core with these `regions` keeps at `address`.
fn part(memory: &Memory, regions: &[Region], address: usize) -> String {
    let Some(region) =
        regions.iter().find(|region| (region.address..region.address + region.length).contains(&address))
    else {
        return format!("the unused address {address:02X}h");
    };
    let (offset, size) = (address - region.address, memory.block_size());
    let block = |number: usize| format!("block {number:02X}h");
    match (&region.layout, model_region(memory.chip(), region)) {
        (Layout::Planes, _) if offset / PLANE < size => block(offset % PLANE),
        (Layout::Planes, _) => format!("the cells beyond {}", block(offset % PLANE)),
        (_, None) if region.name == BLOCKS => block(offset / size),
        (_, None) => format!("the core's {}", region.name),
        (_, Some(named)) => match named.form {
            Form::BlockFlags => format!("the lock of {}", block(offset)),
            Form::BlockChecks { .. } => format!("the {} of {}", named.value, block(offset)),
            _ => named.title.into(),
        },
    }
}

/// Names the first part in which a core's bytes differ from `memory`, and shows it in `memory` and in the core.
pub(crate) fn difference(memory: &Memory, core: &[u8]) -> Option<(String, [String; 2])> {
    let model = plain_bytes(memory);
    let first = model.iter().zip(core).position(|(one, other)| one != other)?;
    let regions = record_of(memory.chip()).regions();
    let name = part(memory, &regions, first);
    let addresses = Vec::from_iter((0..model.len()).filter(|address| part(memory, &regions, *address) == name));
    let show = |side: &[u8]| Frame::new(&Vec::from_iter(addresses.iter().map(|address| side[*address]))).to_string();
    Some((name, [&model, core].map(show)))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn chips_with_rtl() -> impl Iterator<Item = Chip> {
        Chip::ALL.iter().copied()
    }

    #[test]
    fn the_model_and_the_rtl_agree_on_the_chips_and_on_their_regions() {
        assert_eq!(chips_with_rtl().count(), ChipRecord::ALL.len());
        for chip in chips_with_rtl() {
            let memory =
                if chip.is_resizable() { Memory::with_geometry(256, 8).unwrap() } else { Memory::factory(chip) };
            for region in record_of(chip).regions() {
                assert_eq!(content(&region, &memory).len(), region.length, "{chip}: {}", region.name);
            }
        }
    }

    #[test]
    fn every_chip_fills_its_core_and_comes_back() {
        let odd_sizes = [(1, 1), (7, 3), (256, 8)].map(|(blocks, size)| Memory::with_geometry(blocks, size).unwrap());
        for mut memory in chips_with_rtl().map(Memory::factory).chain(odd_sizes) {
            let regions = memory.chip().regions().iter().filter(|region| region.form != Form::Geometry);
            for name in regions.map(|region| region.name).chain([BLOCKS]) {
                let length = memory.region(name).unwrap().len();
                // Some regions only show what the blocks hold.
                let _ = memory.set_region(name, &Vec::from_iter((0..length).map(|at| (5 + at % 251) as u8)));
            }
            assert_eq!(memory_from(memory.chip(), &plain_bytes(&memory)).unwrap(), memory);
        }
    }

    #[test]
    fn bytes_that_no_state_gives_are_refused_and_a_difference_is_named() {
        let memory = Memory::with_geometry(28, 4).unwrap();
        assert!(memory_from(memory.chip(), &[0; 5]).is_err());
        let mut stray_lock = plain_bytes(&memory);
        stray_lock[0x81C] = 1;
        assert!(memory_from(memory.chip(), &stray_lock).unwrap_err().to_string().ends_with("81Ch cannot hold 01h"));
        for (address, name) in [(0x405, "the cells beyond block 05h"), (0x803, "the lock of block 03h")] {
            let mut bytes = plain_bytes(&memory);
            bytes[address] = 2;
            assert!(memory_from(memory.chip(), &bytes).is_err());
            assert_eq!(difference(&memory, &bytes).unwrap().0, name);
        }
    }
}
