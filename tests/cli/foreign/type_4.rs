//! ISO 14443-4 cards in a Flipper's files.

use super::FLIPPER;
use crate::{Folder, assert_has};

const IDENTITY: &str = "UID: 04 11 22 33 44 55 80\nATQA: 03 44\nSAK: 20\n";
/// A DESFire's ATS, as a Flipper's firmware writes it.
const FIELDS: &str = "T0: 75\nTA(1): 77\nTB(1): 81\nTC(1): 02\nT1...Tk: 80\n";

fn activation(cascade_sak: &str, ats: &str) -> String {
    format!(
        "> 26/7\n< 44 03\n> 93 70 88 04 11 22 BF crc\n< {cascade_sak} crc\n> 95 70 33 44 55 80 A2 crc\n< 20 crc\n\
         > E0 80 crc\n< {ats} crc"
    )
}

#[test]
fn a_desfire_plays_its_identity_and_says_what_is_left_out() {
    let folder = Folder::new();
    let keys = String::from_iter((0..14).map(|key| format!("Application 563412 Key {key} Version: 01\n")));
    let file = format!(
        "{FLIPPER}Device type: Mifare DESFire\n{IDENTITY}{FIELDS}PICC Free Memory: 7520\nApplication IDs: 56 34 12\n{keys}"
    );
    folder.write("a.nfc", &file);
    let notes = folder.play("a.nfc", &activation("24", "06 75 77 81 02 80"));
    assert_has(&notes, &["of Mifare DESFire, loaded as iso14443-4", "own commands and files are left out"]);
    assert_has(&notes, &["PICC Free Memory, Application IDs", "and 5 more lines", "--ats 067500810280"]);
    assert_eq!((folder.convert("a.nfc b.nfc"), folder.read("b.nfc")), (String::new(), file));
    assert_has(&folder.refusal("a.nfc --save a.nfc"), &["saving over it would lose"]);
}

#[test]
fn an_ats_is_read_in_each_form_and_a_missing_one_gets_a_note() {
    let folder = Folder::new();
    for (device, lines, cascade_sak, ats) in [
        ("ISO14443-4A", FIELDS, "04", "06 75 77 81 02 80"),
        ("ISO14443-4A", "ATS: 06 75 77 81 02 80\n", "04", "06 75 77 81 02 80"),
        ("ISO14443-4A", "ATS: 06 75 77 81 02 80 02 F0\n", "04", "06 75 77 81 02 80"),
        ("Mifare Plus", "T0: 28\nTB(1): 70\n", "04", "03 28 70"),
        ("UID", "", "04", "05 72 80 80 02"),
        ("Mifare DESFire", "", "24", "06 75 77 81 02 80"),
    ] {
        folder.write("a.nfc", format!("{FLIPPER}Device type: {device}\n{IDENTITY}{lines}"));
        let notes = folder.play("a.nfc", &activation(cascade_sak, ats));
        assert_eq!(notes.contains("the file has no ATS"), lines.is_empty(), "{notes}");
    }
}

#[test]
fn our_card_comes_back_whole_from_a_flippers_file() {
    let folder = Folder::new();
    for uid in ["01020304", "04112233445580", "0102030405060708090A"] {
        let tag = format!("--chip iso14443-4 --uid {uid} --atqa 0800 --sak 28 --ats 0538800055 --text hello");
        folder.run(&format!("image new {tag} -o a.img"), "", 0);
        assert_has(&folder.convert("a.img a.nfc"), &["a line that tagcore reads, and a Flipper does not"]);
        let lines = "ATQA: 00 08\nSAK: 28\nT0: 38\nTA(1): 80\nTB(1): 00\nT1...Tk: 55\ntagcore NDEF file: 00 0C D1 01";
        assert_has(&folder.read("a.nfc"), &["Device type: ISO14443-4A\n", lines]);
        assert_eq!(folder.as_image("a.nfc").0, folder.read("a.img"));

        assert_has(&folder.convert("a.img a.mfd"), &["ATS", "give --chip iso14443-4"]);
        folder.convert("a.mfd b.nfc --chip iso14443-4");
        assert_eq!(folder.read("b.nfc").lines().nth(3), folder.read("a.nfc").lines().nth(3));
    }
}

#[test]
fn a_faulty_identity_is_refused_with_its_place() {
    let folder = Folder::new();
    let sound = format!("{FLIPPER}Device type: ISO14443-4A\n{IDENTITY}{FIELDS}");
    for (file, cause) in [
        (sound.replace("TB(1): 81\n", ""), "a.nfc: it has no line `TB(1):`, which its T0 announces"),
        (sound.replace(" 55 80", ""), "a.nfc: the UID of iso14443-4 has 4 bytes, 7 or 10, not 5"),
        (sound.replace(FIELDS, "ATS: 03 75 77\n"), "a.nfc:7: this ATS ends before the interface bytes"),
        (sound.replace("Tk: 80", &format!("Tk: {}", "80".repeat(300))), "a.nfc:7: "),
        (format!("{sound}tagcore NDEF file: {}", "01".repeat(513)), "a.nfc:12: the NDEF file has 512 bytes"),
        (sound.replace("4A", "3A").replace("SAK: 20", "SAK: 00"), "give --chip and --uid 04112233445580"),
    ] {
        folder.write("a.nfc", file);
        assert_has(&folder.refusal("a.nfc"), &[cause]);
    }
}
