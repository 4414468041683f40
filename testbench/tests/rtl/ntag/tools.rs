//! What the family's tests share.

use tagcore_model::{Chip, Frame, Memory};
use tagcore_sim::Engine;
use tagcore_testbench::{OrFail, expect};

// The bits of ACCESS.
pub const PROT: u8 = 0x80;
pub const NFC_CNT_EN: u8 = 0x10;

/// CFG0, which CFG1, PWD and PACK follow.
pub fn cfg0(chip: Chip) -> usize {
    chip.blocks() - 4
}

pub fn set_page(tag: &mut Memory, page: usize, bytes: [u8; 4]) {
    tag.bytes_mut()[4 * page..][..4].copy_from_slice(&bytes);
}

/// A chip as it ships, but for this ACCESS byte and these regions.
pub fn configured(chip: Chip, access: u8, regions: &[(&str, &[u8])]) -> Memory {
    let mut tag = Memory::factory(chip);
    tag.bytes_mut()[4 * (cfg0(chip) + 1)] = access;
    for (name, bytes) in regions {
        tag.set_region(name, bytes).or_fail();
    }
    tag
}

pub fn with_crc(bytes: &[u8]) -> String {
    Frame::with_crc_a(bytes).to_string()
}

/// Makes an idle tag active without a read, which might count.
#[track_caller]
pub fn select(engine: &mut Engine, tag: &Memory) {
    let bytes = tag.bytes();
    expect(engine, "52/7", "44 00");
    expect(engine, &with_crc(&[&[0x93, 0x70, 0x88], &bytes[..4]].concat()), "04 crc");
    expect(engine, &with_crc(&[&[0x95, 0x70], &bytes[4..9]].concat()), "00 crc");
}
