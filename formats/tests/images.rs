//! Our own images.

use tagcore_formats::image::{parse, to_text};
use tagcore_model::{Chip, Form, Memory};

/// A memory in which no block and no region is as it ships.
fn busy(chip: Chip) -> Memory {
    let bytes = Vec::from_iter((0..chip.blocks() * chip.block_size()).map(|at| (at * 7) as u8));
    let mut memory = Memory::from_bytes(chip, &bytes).unwrap();
    for region in chip.regions().iter().filter(|region| region.form != Form::Geometry) {
        let length = memory.region(region.name).unwrap().len();
        let mut bytes = Vec::from_iter((0..length).map(|at| (at * 85 + 6) as u8));
        if region.form == Form::Sized {
            bytes[0] = length as u8;
        } else if region.name == "uid-length" {
            bytes[0] = *chip.uid_lengths().last().unwrap() as u8;
        }
        let outcome = memory.set_region(region.name, &bytes);
        assert!(outcome.is_ok() || region.form == Form::Implied, "{chip}: {}", region.name);
    }
    memory
}

#[test]
fn the_whole_state_round_trips() {
    for &chip in Chip::ALL {
        let memory = busy(chip);
        assert_eq!(parse("a", &to_text(&memory)).unwrap(), memory);
        assert_eq!(parse("a", &to_text(&memory).to_uppercase()).unwrap(), memory);
    }
}

#[test]
fn a_fault_in_the_image_of_an_ntag_or_an_ev1_is_named_with_its_line() {
    for (chip, old, new, message) in [
        (Chip::Ntag213, "version 00", "version", "a:3: a version has 8 bytes, not 7"),
        (Chip::Ntag213, "nfc-counter 0", "nfc-counter 16777216", "a:5: the NFC counter is 0 to 16777215"),
        (Chip::Ntag213, "nfc-counter 0", "nfc-counter 0 0", "a:5: the NFC counter is one number, not 2"),
        (Chip::Ntag213, "nfc-counter 0", "counters 0 0 0", "a:5: ntag213 has no \"counters\""),
        (Chip::Mf0ul11, "counters 0", "counters", "a:5: there are 3 counters, not 2"),
        (Chip::Mf0ul11, "attempts 0", "attempts 256", "a:7: a count of wrong passwords is 0 to 255"),
    ] {
        let error = parse("a", &to_text(&Memory::factory(chip)).replace(old, new)).unwrap_err().to_string();
        assert!(error.starts_with(message), "{error}");
    }
}

#[test]
fn every_geometry_round_trips() {
    for (blocks, size) in [(1, 1), (256, 8), (3, 7)] {
        let memory = Memory::with_geometry(blocks, size).unwrap();
        assert_eq!(parse("a", &to_text(&memory)).unwrap(), memory);
    }
}

#[test]
fn a_fault_in_an_iso_15693_image_is_named_with_its_line() {
    for (chip, old, new, message) in [
        (Chip::Iso15693, "28 of 4", "257 of 4", "a:3: the number of blocks is 1 to 256"),
        (Chip::Iso15693, "28 of 4", "28 of 0", "a:3: a block's size is 1 to 8"),
        (Chip::Iso15693, "blocks 28 of 4", "", "a:4: a line such as `blocks 28 of 4`"),
        (Chip::Iso15693, "28 of 4", "29 of 4", "a:36: the image ends without block 1C"),
        (Chip::Iso15693, "afi 00 unlocked", "afi 00", "a:6: an AFI is locked or unlocked"),
        (Chip::Iso15693, "none", "1C", "a:8: the chip has no block 1C"),
        (Chip::Max66140, "secret 00", "secret", "a:5: a secret has 8 bytes, not 7"),
        (Chip::Max66140, "counters 0", "counters", "a:7: there are 18 counters, not 17"),
        (Chip::Max66140, "counters 0", "counters 65536", "a:7: a write counter is 0 to 65535"),
        (Chip::Max66140, "none", "04", "a:8: each block's number needs its CRC-8"),
        (Chip::Max66140, "none", "12: 00", "a:8: the chip has no block 12"),
    ] {
        let error = parse("a", &to_text(&Memory::factory(chip)).replace(old, new)).unwrap_err().to_string();
        assert!(error.starts_with(message), "{error}");
    }
}

#[test]
fn a_fault_is_named_with_its_line() {
    let sound = to_text(&Memory::factory(Chip::Sle66r01p));
    for (old, new, message) in [
        ("image 1", "image 2", "a:1: this image has version 2"),
        ("tagcore-image", "Filetype:", "a:1: this is not a tagcore image"),
        ("r01p", "r02p", "a:2: \"sle66r02p\" is not a chip"),
        ("r01p", "r01l", "a:3: sle66r01l has no \"password\""),
        ("password 00", "password", "a:3: a password has 4 bytes, not 3"),
        ("count 0", "count 8", "a:4: a retry count is 0 to 7"),
        ("block 05", "block 04", "a:10: block 04 is given twice"),
        ("block 05", "block 26", "a:10: the chip has no block 26"),
        ("block 05: 00", "block 05:", "a:10: a block has 4 bytes after its number, not 3"),
        ("block 05", "# block 05", "a:42: the image ends without block 05"),
    ] {
        let error = parse("a", &sound.replace(old, new)).unwrap_err().to_string();
        assert!(error.starts_with(message), "{error}");
    }
}
