//! libfreefare's own tools, unmodified, on `tagcore serve pn532` with the RTL checking every exchange.

use std::fs;

use tagcore::model::{Chip, Memory};

use super::bytes;
use crate::{Folder, assert_has};

const BLOCK: usize = 16;
/// The public key A of a MIFARE Application Directory's sectors, and that of the NFC Forum's.
const DIRECTORY_KEY: [u8; 6] = [0xA0, 0xA1, 0xA2, 0xA3, 0xA4, 0xA5];
const NDEF_KEY: [u8; 6] = [0xD3, 0xF7, 0xD3, 0xF7, 0xD3, 0xF7];
/// A sector's entry in the directory, if it holds NDEF.
const NDEF_APPLICATION: [u8; 2] = [0x03, 0xE1];
/// Where an Ultralight C keeps its key.
const KEY_PAGES: usize = 4 * 0x2C;

/// One URI record, which with its TLV takes more than one sector's 48 bytes and less than two's.
fn message() -> Vec<u8> {
    let uri = format!("example.org/{}", "door".repeat(12));
    [&[0xD1, 0x01, uri.len() as u8 + 1, b'U', 0x04], uri.as_bytes()].concat()
}

/// Writes a message to a new card, reads it back from the saved card, and formats that.
fn write_read_and_format(chip: Chip, uid: &str, product: &str) {
    let (folder, message) = (Folder::new(), message());
    folder.write("written.ndef", &message);
    let server = folder.serve(&format!("pn532 --chip {chip} --uid {uid} --engine both --save card.img"));
    let found = format!("Found Mifare Classic {product} with UID {uid}.");
    assert_has(&folder.libnfc("mifare-classic-write-ndef -y -i written.ndef"), &[&found]);
    server.stop();

    let card = folder.load("card.img");
    let blocks = |first: usize, count: usize| &card.bytes()[BLOCK * first..][..BLOCK * count];
    assert_eq!(blocks(3, 1)[..6], DIRECTORY_KEY);
    // The directory starts with its CRC and its info byte, and then lists the sectors from 1 on.
    let entries = blocks(1, 2)[2..].chunks(2).zip(1..);
    let sectors = Vec::from_iter(entries.filter(|(entry, _)| *entry == NDEF_APPLICATION).map(|(_, sector)| sector));
    assert_eq!(sectors, [1, 2]);
    assert_eq!([&blocks(7, 1)[..6], &blocks(11, 1)[..6]], [NDEF_KEY; 2]);
    let tlv = [&[0x03, message.len() as u8], &message[..], &[0xFE]].concat();
    assert_eq!([blocks(4, 3), blocks(8, 3)].concat()[..tlv.len()], tlv);

    let server = folder.serve("pn532 --image card.img --engine both --save card.img");
    assert_has(&folder.libnfc("mifare-classic-read-ndef -y -o read.ndef"), &[&found, "NDEF Message TLV"]);
    assert_eq!(fs::read(folder.path("read.ndef")).unwrap(), message);
    assert_has(&folder.libnfc("mifare-classic-format -y"), &[&found, "done."]);
    server.stop();
    assert_eq!(folder.load("card.img"), Memory::with_uid(chip, &bytes(uid)).unwrap());
}

#[test]
fn a_classic_1k_takes_a_message_and_is_formatted() {
    write_read_and_format(Chip::Mifare1k, "9c599b32", "1k");
}

#[test]
fn a_classic_4k_with_a_uid_of_seven_bytes_takes_a_message_and_is_formatted() {
    write_read_and_format(Chip::Mifare4k, "04a1b2c3d4e5f6", "4k");
}

#[test]
fn mifare_ultralight_info_tells_the_chips_apart_and_authenticates_with_the_factorys_key_alone() {
    let folder = Folder::new();
    folder.image("keyed.img", Chip::UltralightC, &[(KEY_PAGES, b"a key of sixteen")]);
    for (tag, ending) in [
        ("--chip ultralight", "04112233445566 is a Mifare UltraLight"),
        ("--chip ntag203", "04312233445566 is a Mifare UltraLight"),
        ("--chip ultralight-c", "04212233445566 is a Mifare UltraLightC Authentication with default key: success"),
        ("--image keyed.img", "04212233445566 is a Mifare UltraLightC Authentication with default key: fail"),
    ] {
        let server = folder.serve(&format!("pn532 {tag} --engine both"));
        assert_eq!(folder.libnfc("mifare-ultralight-info"), format!("Tag with UID {ending}"));
        server.stop();
    }
}
