//! Sectors, the factory content, and the format of a value block.

use crate::Memory;
use std::ops::Range;

pub(super) const BLOCK_SIZE: usize = 16;
/// Where a trailer holds key A and key B.
pub(super) const KEYS: [Range<usize>; 2] = [0..6, 10..16];

/// The sectors from this block on have 16 blocks, and those before it 4.
pub(super) const FIRST_LARGE: u8 = 0x80;
/// Keys of all ones, and access bits that let key A do everything.
const TRANSPORT: [u8; 16] = *b"\xFF\xFF\xFF\xFF\xFF\xFF\xFF\x07\x80\x69\xFF\xFF\xFF\xFF\xFF\xFF";

/// The last block of the sector that `block` is in. It holds key A, the access bits and key B.
pub fn trailer_of(block: u8) -> u8 {
    block | if block < FIRST_LARGE { 0x03 } else { 0x0F }
}

/// The byte at which each trailer starts, in a chip of so many blocks.
pub(super) fn trailers(blocks: usize) -> impl Iterator<Item = usize> {
    (0..blocks).filter(|&block| trailer_of(block as u8) == block as u8).map(|block| BLOCK_SIZE * block)
}

/// Fills in the factory's trailers.
pub(super) fn ship(bytes: &mut [u8]) {
    for at in trailers(bytes.len() / BLOCK_SIZE) {
        bytes[at..at + BLOCK_SIZE].copy_from_slice(&TRANSPORT);
    }
}

/// A block that holds `value`, and an `address` byte that is the user's.
pub fn value_block(value: i32, address: u8) -> [u8; 16] {
    let addresses = [address, !address, address, !address];
    let words = [value.to_le_bytes(), (!value).to_le_bytes(), value.to_le_bytes(), addresses];
    std::array::from_fn(|at| words[at / 4][at % 4])
}

/// The value in a block, if it is a value block.
pub fn parse_value(block: &[u8; 16]) -> Option<i32> {
    let value = i32::from_le_bytes([block[0], block[1], block[2], block[3]]);
    (value_block(value, block[12]) == *block).then_some(value)
}

pub(super) fn block(memory: &Memory, index: u8) -> [u8; 16] {
    std::array::from_fn(|at| memory.bytes()[BLOCK_SIZE * usize::from(index) + at])
}
