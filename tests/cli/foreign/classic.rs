//! A MIFARE Classic's UID, ATQA and SAK in its dumps.

use super::{FLIPPER, classic, numbered};
use crate::{Folder, assert_has};

/// How block 0 starts: a UID, its BCC if it has four bytes, and then what is usually the SAK and the ATQA.
const SINGLE: &[u8] = b"\x01\x02\x03\x04\x04\x88\x04\x00";
const DOUBLE: &[u8] = b"\x04\x11\x22\x33\x44\x55\x80\x88\x44\x00\xC8\x20";
const RANDOM: &[u8] = b"\xD3\x5A\x19\xE7\x62\xB0\x4C\x91\x2F\x86\x7B\x3D\xA8\x05\xCE\x74";

const DOUBLE_ACTIVATION: &str = "> 26/7\n< 44 00\n> 93 20\n< 88 04 11 22 BF\n> 93 70 88 04 11 22 BF crc\n< 04 crc\n\
    > 95 20\n< 33 44 55 80 A2\n> 95 70 33 44 55 80 A2 crc\n< 08 crc";

fn single_activation(atqa: &str, sak: &str) -> String {
    format!("> 26/7\n< {atqa}\n> 93 20\n< 01 02 03 04 04\n> 93 70 01 02 03 04 04 crc\n< {sak} crc")
}

fn flipper(uid: &str, atqa: &str, sak: &str, size: &str, bytes: &[u8]) -> String {
    let head = format!("{FLIPPER}Device type: Mifare Classic\nUID: {uid}\nATQA: {atqa}\nSAK: {sak}\n");
    format!("{head}Mifare Classic type: {size}\n{}", numbered("Block", 16, bytes))
}

#[test]
fn a_uid_of_seven_bytes_has_two_cascade_levels_in_every_format() {
    let folder = Folder::new();
    folder.write("a.nfc", flipper("04 11 22 33 44 55 80", "00 44", "08", "1K", &classic(64, DOUBLE)));
    assert_eq!(folder.play("a.nfc", DOUBLE_ACTIVATION).lines().count(), 1);
    folder.convert("a.nfc a.img");
    for name in ["b.nfc", "b.json", "b.bin", "b.eml", "b.mct"] {
        assert_eq!(folder.convert(&format!("a.img {name}")), "");
        let notes = folder.play(name, DOUBLE_ACTIVATION);
        assert_eq!(notes.contains("its UID is taken to be 04 11 22 33 44 55 80"), !["b.nfc", "b.json"].contains(&name));
    }
    assert_eq!(folder.bytes("b.bin"), classic(64, DOUBLE));
}

#[test]
fn a_card_answers_with_its_files_atqa_and_sak() {
    let folder = Folder::new();
    for (chip, size, blocks, stated, sent, sak) in [
        ("mifare1k", "1K", 64, "00 04", "04 00", "88"),
        // Byte 5 of its block 0 is 88h.
        ("mifare1k", "1K", 64, "00 04", "04 00", "08"),
        ("mifare1k", "1K", 64, "03 08", "08 03", "00"),
        ("mifare-mini", "MINI", 20, "00 04", "04 00", "09"),
        ("mifare4k", "2K", 128, "00 04", "04 00", "19"),
        ("mifare4k", "4K", 256, "00 02", "02 00", "38"),
    ] {
        folder.write("a.nfc", flipper("01 02 03 04", stated, sak, size, &classic(blocks, SINGLE)));
        let notes = folder.play("a.nfc --save a.img", &single_activation(sent, sak));
        assert!(notes.contains(&format!("loaded as {chip}")) && !notes.contains("left out"), "{notes}");
        for name in ["b.json", "b.nfc"] {
            assert_eq!(folder.convert(&format!("a.img {name}")), "");
            folder.play(name, &single_activation(sent, sak));
        }
        assert_has(&folder.read("b.nfc"), &[&format!("ATQA: {stated}\nSAK: {sak}\n")]);
        assert_has(&folder.read("b.json"), &[&format!(r#""ATQA": "{}""#, sent.replace(' ', ""))]);
    }
    assert_has(&folder.convert("a.img b.mfd"), &["no place for it: SAK"]);
    folder.write("a.nfc", flipper("01 02 03 04", "00 04", "0C", "1K", &classic(64, SINGLE)));
    assert_has(&folder.play("a.nfc", &single_activation("04 00", "08")), &["SAK 0Ch says that the UID goes on"]);
}

#[test]
fn a_bare_block_0_that_tells_no_uid_asks_for_one() {
    let folder = Folder::new();
    folder.write("a.mfd", classic(64, RANDOM));
    for options in ["", " --chip mifare1k"] {
        assert_has(&folder.refusal(&format!("a.mfd{options}")), &["give --uid, such as D35A19E7 or D35A19E762B04C"]);
    }
    assert_has(&folder.run("image convert a.mfd b.nfc", "", 2).1, &["give --uid"]);
    assert_has(&folder.run("image show a.mfd", "", 0).0, &["no chip: its block 00h does not tell"]);
    assert_has(&folder.run("image show a.mfd --uid D35A19E7", "", 0).0, &["UID       D3 5A 19 E7\n"]);
    folder.play("a.mfd --uid 01020304", &single_activation("04 00", "08"));
    folder.play("a.mfd --uid 04112233445580", DOUBLE_ACTIVATION);

    // The rest of block 0 stays, also when the file is saved over.
    let notes = folder.play("a.mfd --uid D35A19E762B04C --save a.mfd", "> 26/7\n< 44 00");
    assert_has(&notes, &["give --uid D35A19E762B04C with it"]);
    assert_eq!(folder.bytes("a.mfd"), classic(64, RANDOM));
}

#[test]
fn a_uid_of_seven_bytes_that_starts_with_a_bcc_is_still_one() {
    let folder = Folder::new();
    folder.write("a.mfd", classic(64, b"\x04\x11\x22\x33\x04\x55\x80\x08\x44\x00"));
    assert_has(&folder.play("a.mfd", "> 26/7\n< 44 00"), &["taken to be 04 11 22 33 04 55 80"]);
    folder.play("a.mfd --uid 04112233", "> 26/7\n< 04 00\n> 93 20\n< 04 11 22 33 04");
}

#[test]
fn of_two_uids_block_0s_is_taken_if_it_is_sound() {
    let folder = Folder::new();
    folder.write("a.nfc", flipper("0A 0B 0C 0D", "00 04", "08", "1K", &classic(64, SINGLE)));
    assert_has(&folder.play("a.nfc", &single_activation("04 00", "08")), &["hold 01 02 03 04, which is taken"]);
    for start in [SINGLE, RANDOM] {
        folder.write("a.nfc", flipper("04 11 22 33 44 55 80", "00 44", "08", "1K", &classic(64, start)));
        assert_has(&folder.play("a.nfc", DOUBLE_ACTIVATION), &["which block 00h lacked and now holds"]);
    }
}

#[test]
fn a_served_reader_takes_the_uid_that_follows_an_image() {
    use tagcore::serve::{TagOption, choose_tags};

    let folder = Folder::new();
    folder.write("a.mfd", classic(64, RANDOM));
    let (image, uid) = (|| TagOption::Image(folder.0.path().join("a.mfd")), |uid: &str| TagOption::Uid(uid.into()));
    let tags = choose_tags(&[uid("01020304"), image(), image(), uid("D35A19E762B04C")], drop).unwrap();
    assert_eq!((tags[0].uid(), tags[1].block(0)), (vec![1, 2, 3, 4], Some(RANDOM)));
    let refusal = choose_tags(&[image(), image(), uid("01020304")], drop).unwrap_err();
    assert_has(&refusal.to_string(), &["give --uid"]);
}
