//! The regions of a label's state, and random content for them.

use tagcore_model::{Chip, Memory};

use crate::verify::dice::Dice;
use crate::verify::families::vicinity::{afi, with_random_uid};

/// The passwords' identifiers.
pub const READ_PASSWORD: u8 = 0x01;
pub const WRITE_ACCESS_PASSWORD: u8 = 0x02;
pub const PRIVACY_PASSWORD: u8 = 0x04;
pub const DESTROY_PASSWORD: u8 = 0x08;
pub const EAS_PASSWORD: u8 = 0x10;
const PASSWORD_REGIONS: [(u8, &str); 5] = [
    (READ_PASSWORD, "read-password"),
    (WRITE_ACCESS_PASSWORD, "write-password"),
    (PRIVACY_PASSWORD, "privacy-password"),
    (DESTROY_PASSWORD, "destroy-password"),
    (EAS_PASSWORD, "eas-password"),
];

/// Each flag, and in one of how many random memories it is set.
const FLAGS: [(&str, usize); 10] = [
    ("afi-locked", 5),
    ("dsfid-locked", 5),
    ("eas", 2),
    ("eas-locked", 6),
    ("eas-protected", 3),
    ("afi-protected", 3),
    ("privacy", 4),
    ("destroyed", 40),
    ("protection-locked", 6),
    ("protection-64-bit", 4),
];

pub const POINTER: &str = "protection-pointer";
pub const CONDITIONS: &str = "protection-conditions";
/// The counter's block, on a chip that has page protection.
pub const COUNTER: u8 = 0x4F;
/// What is written to it to add one.
pub const INCREMENT: [u8; 4] = [0x01, 0x00, 0x00, 0x00];

/// The first byte of a region, or zero if the chip lacks it.
pub fn byte(memory: &Memory, region: &str) -> u8 {
    memory.region(region).map_or(0, |bytes| bytes[0])
}

pub fn is_set(memory: &Memory, flag: &str) -> bool {
    byte(memory, flag) != 0
}

pub fn has_privacy(memory: &Memory) -> bool {
    memory.region("privacy").is_some()
}

pub fn has_pages(memory: &Memory) -> bool {
    memory.region(POINTER).is_some()
}

/// The password with this identifier, if the chip has one.
pub fn password(memory: &Memory, identifier: u8) -> Option<Vec<u8>> {
    memory.region(PASSWORD_REGIONS.iter().find(|(theirs, _)| *theirs == identifier)?.1)
}

/// The identifiers of the chip's passwords.
pub fn identifiers(memory: &Memory) -> Vec<u8> {
    PASSWORD_REGIONS.iter().map(|(identifier, _)| *identifier).filter(|id| password(memory, *id).is_some()).collect()
}

/// The identifiers of the passwords that the protection of a block's page asks for.
pub fn guards(memory: &Memory, block: u8) -> u8 {
    let conditions = byte(memory, CONDITIONS) >> if block < byte(memory, POINTER) { 0 } else { 4 };
    if block < COUNTER { conditions & (READ_PASSWORD | WRITE_ACCESS_PASSWORD) } else { 0 }
}

/// A pointer, often at an end of the pages or just past it.
pub fn pointer(dice: &mut Dice) -> u8 {
    let any = dice.below(COUNTER.into()) as u8;
    dice.mostly(&[0, any, any, any, any, COUNTER - 1, COUNTER])
}

/// The counter's block: a count that is often just before a carry or at its end, and the protection flag.
pub fn counter(dice: &mut Dice) -> [u8; 4] {
    let any = u16::from_le_bytes(dice.array());
    let [low, high] = dice.pick(&[0, any, any | 0xFF, u16::MAX - 1, u16::MAX]).to_le_bytes();
    [low, high, dice.mostly(&[0x00]), dice.mostly(&[0x00, 0x01])]
}

pub fn random(dice: &mut Dice, chip: Chip) -> Memory {
    let mut memory = Memory::from_bytes(chip, &dice.bytes(4 * chip.blocks())).expect("these are the chip's blocks");
    if has_pages(&memory) {
        memory.bytes_mut()[4 * usize::from(COUNTER)..].copy_from_slice(&counter(dice));
    }
    let is_locked = dice.one_in(2);
    let locks = (0..chip.blocks())
        .map(|block| u8::from(is_locked && block != usize::from(COUNTER) && dice.one_in(3)))
        .collect();
    let password_locks = identifiers(&memory).into_iter().fold(0, |locks, identifier| locks | dice.flag(identifier, 5));
    let mut regions = vec![
        ("locked-blocks", locks),
        ("afi", vec![afi(dice)]),
        ("password-locks", vec![password_locks]),
        (POINTER, vec![pointer(dice).min(COUNTER - 1)]),
    ];
    regions.extend(FLAGS.map(|(flag, odds)| (flag, vec![dice.flag(1, odds)])));
    let any_bytes = ["dsfid", "ic-reference", "eas-id", "signature", CONDITIONS];
    for name in any_bytes.into_iter().chain(PASSWORD_REGIONS.map(|(_, name)| name)) {
        regions.extend(memory.region(name).map(|old| (name, dice.bytes(old.len()))));
    }
    regions.retain(|(name, _)| memory.region(name).is_some());
    for (name, bytes) in regions {
        memory.set_region(name, &bytes).expect("the region takes these bytes");
    }
    with_random_uid(dice, memory)
}
