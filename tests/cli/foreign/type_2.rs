//! Dumps of the NTAGs and the Ultralights.

use tagcore_formats::text::{hex, packed_hex};

use super::{FLIPPER, ntag215, numbered};
use crate::{Folder, assert_has};

fn flipper(product: &str, uid: &str, pages: &[u8]) -> String {
    format!(
        "{FLIPPER}Device type: NTAG/Ultralight\nUID: {uid}\nATQA: 00 44\nSAK: 00\nNTAG/Ultralight type: {product}\n\
         Pages total: {}\n{}",
        pages.len() / 4,
        numbered("Page", 4, pages)
    )
}

/// An Ultralight C's pages, of which the last four hold `key` as it is given.
fn ultralight_c(key: &[u8; 16]) -> Vec<u8> {
    let mut pages = ntag215()[..12].to_vec();
    pages.resize(4 * 0x2C, 0);
    pages[4 * 0x2A] = 0x30;
    [&pages[..], key].concat()
}

fn ultralight_c_file(key: &[u8; 16]) -> String {
    flipper("Mifare Ultralight C", "04 1A 96 72 55 49 80", &ultralight_c(key))
}

/// The factory's key in each order, and the MF0ICU2's example of a challenge under it.
const FACTORY: &[u8; 16] = b"IEMKAERB!NACUOYF";
const FACTORY_PAGES: &[u8; 16] = b"BREAKMEIFYOUCAN!";
const FACTORY_CHALLENGE: &str = "activate\n> 1A 00 crc\n< AF 57 72 93 FD 2F 34 CA 51 crc";
/// The sheet's example of another key, and the same RndB under that, by OpenSSL.
const OTHER: &[u8; 16] = &[0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15];
const OTHER_PAGES: &[u8; 16] = &[7, 6, 5, 4, 3, 2, 1, 0, 15, 14, 13, 12, 11, 10, 9, 8];
const OTHER_CHALLENGE: &str = "activate\n> 1A 00 crc\n< AF DC 03 A8 26 B1 2B 8E A0 crc";

#[test]
fn an_ultralight_cs_key_is_turned_between_a_flipper_and_the_pages() {
    let folder = Folder::new();
    for (key, pages, challenge) in [(FACTORY, FACTORY_PAGES, FACTORY_CHALLENGE), (OTHER, OTHER_PAGES, OTHER_CHALLENGE)]
    {
        folder.write("a.nfc", ultralight_c_file(key));
        let notes = folder.play("a.nfc", challenge);
        assert_has(&notes, &["loaded as ultralight-c"]);
        assert_eq!(notes.contains("--key-order pages"), key == OTHER, "{notes}");
        for name in ["b.mfd", "b.bin", "b.eml", "b.json", "b.img"] {
            folder.convert(&format!("a.nfc {name}"));
            assert!(!folder.play(name, challenge).contains("key"));
            assert_eq!(folder.convert(&format!("{name} c.nfc")), "");
            assert_has(&folder.read("c.nfc"), &[&format!("Page 44: {}\nPage 45: {}", hex(&key[..4]), hex(&key[4..8]))]);
        }
        assert_eq!(folder.bytes("b.mfd"), ultralight_c(pages));
    }
}

#[test]
fn a_key_in_the_order_of_the_first_release_is_recognised_or_named_by_an_option() {
    let folder = Folder::new();
    folder.write("a.nfc", ultralight_c_file(FACTORY_PAGES));
    assert_has(&folder.play("a.nfc", FACTORY_CHALLENGE), &["as an earlier tagcore wrote it", "--key-order cipher"]);
    folder.convert("a.nfc b.mfd --key-order cipher");
    assert_eq!(folder.bytes("b.mfd"), ultralight_c(FACTORY));
    assert_has(&folder.convert("b.mfd c.nfc"), &["the file's 3DES key looks reversed; give --key-order cipher"]);

    folder.write("a.nfc", ultralight_c_file(OTHER_PAGES));
    assert!(!folder.play("a.nfc --key-order pages", OTHER_CHALLENGE).contains("key"));
    // That release carried a Flipper's order into the other formats.
    folder.write("a.mfd", ultralight_c(OTHER));
    folder.convert("a.mfd a.img");
    for name in ["a.mfd", "a.img"] {
        folder.play(&format!("{name} --key-order cipher"), OTHER_CHALLENGE);
    }
    assert_has(&folder.refusal("a.nfc --key-order other"), &["cipher or pages"]);
    assert_has(&folder.run("run - --chip ultralight-c --key-order pages", "", 2).1, &["give --image"]);
}

#[test]
fn a_key_that_the_tool_did_not_know_gets_a_note() {
    let folder = Folder::new();
    folder.write("a.nfc", ultralight_c_file(&[0; 16]));
    assert_has(&folder.play("a.nfc", ""), &["3DES key is zero", "blocks 2Ch-2Fh"]);
    folder.write("a.nfc", ultralight_c_file(&[0; 16]) + "Pages read: 44\n");
    assert_has(&folder.play("a.nfc", FACTORY_CHALLENGE), &["blocks 2Ch-2Fh was not read, and is the factory's"]);
}

#[test]
fn the_pages_uid_outranks_the_one_that_the_file_states() {
    let folder = Folder::new();
    let blocks =
        ntag215().chunks(4).enumerate().map(|(at, page)| format!(r#""{at}": "{}""#, hex(page))).collect::<Vec<_>>();
    for stated in ["04 1A 96 00 72 55 49", "05 01 02 03 04 05 06", "04 1A 96 00"] {
        folder.write("a.nfc", flipper("NTAG215", stated, &ntag215()));
        let json =
            format!(r#"{{"FileType": "mfu", "Card": {{"UID": "{stated}"}}, "blocks": {{{}}}}}"#, blocks.join(","));
        folder.write("a.json", json);
        for name in ["a.nfc", "a.json"] {
            let notes = folder.play(name, "> 26/7\n> 93 20\n< 88 04 1A 96 00\nfield off\nfield on\nactivate");
            assert_has(&notes, &["loaded as ntag215", stated, "hold 04 1A 96 72 55 49 80, which is taken; --uid"]);
            let script = "activate\n> 30 00 crc\n< 04 01 02 8F 03 04 05 06 04 48 00 00 E1 10 3E 00 crc";
            assert_eq!(folder.play(&format!("{name} --uid 04010203040506"), script).lines().count(), 1);
        }
    }
    assert_has(&folder.convert("a.nfc b.nfc"), &["which is taken"]);
    assert_has(&folder.read("b.nfc"), &["UID: 04 1A 96 72 55 49 80\n"]);
}

#[test]
fn a_uid_mends_a_binary_dump_whose_bcc_is_wrong() {
    let (folder, mut pages) = (Folder::new(), ntag215());
    let mut header = [0; 56];
    header[..12].copy_from_slice(&[0x00, 0x04, 0x04, 0x02, 0x01, 0x00, 0x11, 0x03, 0, 0, 0, 134]);
    pages[8] = 0;
    folder.write("a.bin", [&header[..], &pages].concat());
    assert_has(&folder.refusal("a.bin"), &["the BCC in page 2", "give --uid to mend it"]);
    folder.convert("a.bin b.mfd --uid 041A9672554980");
    assert_eq!(folder.bytes("b.mfd"), ntag215());
    folder.write("a.bin", pages);
    assert_has(&folder.refusal("a.bin"), &["no UID with the right BCCs", "the size of ntag215"]);
}

#[test]
fn an_ntag213s_dump_keeps_its_read_protection() {
    let folder = Folder::new();
    let pages = [&ntag215()[..160], b"\0\0\0\xBD\x04\0\0\x04\x80\x05\0\0SESAme\0\0"].concat();
    folder.write("a.nfc", flipper("NTAG213", "04 1A 96 72 55 49 80", &pages));
    folder.write("a.bin", pages);
    let script =
        "activate\n> 30 04 crc\n< 0/4\nactivate\n> 1B 53 45 53 41 crc\n< 6D 65 crc\n> 3A 04 04 crc\n< 03 00 FE 00 crc";
    for name in ["a.nfc", "a.bin"] {
        assert_has(&folder.play(name, script), &["loaded as ntag213"]);
    }
}

#[test]
fn bare_pages_may_lack_the_password_or_have_a_signature_after_them() {
    let (folder, signature) = (Folder::new(), Vec::from_iter(1..=32));
    folder.write("a.bin", &ntag215()[..532]);
    let notes = folder.play("a.bin", "activate\n> 1B FF FF FF FF crc\n< 00 00 crc");
    assert_has(&notes, &["loaded as ntag215", "lacks blocks 85h-86h"]);
    for (chip, pages) in [("ntag215", 135), ("ntag213", 45), ("mf0ul11", 20)] {
        let pages = [&ntag215()[..4 * pages - 20], &ntag215()[520..]].concat();
        folder.write("a.bin", [&pages[..], &signature].concat());
        let notes = folder.play("a.bin", &format!("activate\n> 3C 00 crc\n< {} crc", hex(&signature)));
        assert_has(&notes, &[&format!("loaded as {chip}"), "last 32 bytes are taken for the signature"]);
        folder.convert("a.bin b.json");
        assert_has(&folder.read("b.json"), &[&packed_hex(&signature)]);
    }
}

#[test]
fn an_atqa_in_the_order_of_another_version_is_put_right() {
    let folder = Folder::new();
    folder.write("a.nfc", flipper("NTAG215", "04 1A 96 72 55 49 80", &ntag215()).replace("ATQA: 00 44", "ATQA: 44 00"));
    assert_has(&folder.convert("a.nfc b.nfc"), &["look swapped"]);
    assert_has(&folder.read("b.nfc"), &["ATQA: 00 44\n"]);
}

#[test]
fn a_products_name_is_not_lost_silently_where_its_version_is_one_of_ours() {
    let folder = Folder::new();
    let file = flipper("NTAG215 clone", "04 1A 96 72 55 49 80", &ntag215());
    folder.write("a.nfc", file + "Mifare version: 00 04 04 02 01 00 11 03\n");
    assert_has(&folder.convert("a.nfc b.bin"), &["does not tell that it is of NTAG215 clone"]);
}

#[test]
fn a_container_of_no_known_version_is_none() {
    let (folder, mut pages) = (Folder::new(), ntag215());
    pages[13] = 0x48;
    folder.write("a.bin", pages);
    assert_has(&folder.run("image show a.bin", "", 0).0, &["not formatted: E1 48 3E 00 is no capability container"]);
}

#[test]
#[ignore = "needs TAGCORE_SAMPLES"]
fn a_real_ultralight_cs_file_takes_the_factorys_key_in_a_flippers_order() {
    let folder = Folder::new();
    folder.samples("dumps");
    let mut file = folder.read("Ultralight_C.nfc");
    for (page, bytes) in (44..).zip(FACTORY.chunks(4)) {
        file = file.replace(&format!("Page {page}: 00 00 00 00"), &format!("Page {page}: {}", hex(bytes)));
    }
    folder.write("a.nfc", file);
    folder.play("a.nfc", FACTORY_CHALLENGE);
}
