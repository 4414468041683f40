//! Dumps of the ICODE SLIX, SLIX-L and SLIX2, and of the tags that only look like them.

use tagcore::text::hex;

use super::FLIPPER;
use crate::{Folder, assert_has};

const SLIX: &str = "E0 04 01 50 01 02 03 04";
const SLIX_L: &str = "E0 04 03 50 01 02 03 04";
const SLIX2: &str = "E0 04 01 08 01 02 03 04";

/// Each block holds its number four times.
fn flipper(device: &str, uid: &str, blocks: u8, more: &str) -> String {
    let data = hex(&Vec::from_iter((0..blocks).flat_map(|block| [block; 4])));
    let status = hex(&Vec::from_iter((0..blocks).map(|block| u8::from(block == 2))));
    format!(
        "{FLIPPER}Device type: {device}\nUID: {uid}\nDSFID: 05\nAFI: 06\nIC Reference: 03\nLock DSFID: false\n\
         Lock AFI: true\nBlock Count: {blocks}\nBlock Size: 04\nData Content: {data}\nSecurity Status: {status}\n{more}"
    )
}

const SLIX_L_LINES: &str = "Capabilities: Default\nPassword Privacy: 7F FD 6E 5B\nPassword Destroy: 0F 0F 0F 0F\n\
    Password EAS: 00 00 00 00\nPrivacy Mode: false\nLock EAS: false\n";

#[test]
fn a_slix_ls_dump_answers_by_nxps_rules() {
    let folder = Folder::new();
    folder.write("a.nfc", flipper("SLIX", SLIX_L, 8, SLIX_L_LINES));
    let script = "> 22 23 04 03 02 01 50 03 04 E0 06 03 crc\n< 00 06 06 06 06 07 07 07 07 crc\n\
        > 22 3F 04 03 02 01 50 03 04 E0 crc\n< 01 0F crc";
    let notes = folder.play("a.nfc", script);
    assert!(notes.contains("loaded as slix-l") && notes.lines().count() == 1, "{notes}");
}

#[test]
fn a_password_is_sent_in_the_reverse_of_a_flippers_order() {
    let folder = Folder::new();
    folder.write("a.nfc", flipper("SLIX", SLIX_L, 8, &SLIX_L_LINES.replace("Mode: false", "Mode: true")));
    let script = "> 26 01 00 crc\n< none\n> 02 B2 04 crc\n< 00 00 00 crc\n> 02 B3 04 04 5B 6E FD 7F crc\n< 00 crc\n\
        > 26 01 00 crc\n< 00 05 04 03 02 01 50 03 04 E0 crc";
    assert_has(&folder.play("a.nfc --nonce 0000 --save a.nfc", script), &["in privacy"]);
    assert_eq!((folder.read("a.nfc"), folder.mode("a.nfc")), (flipper("SLIX", SLIX_L, 8, SLIX_L_LINES), 0o600));
    assert!(!folder.run("image show a.nfc", "", 0).0.contains("6E"));
}

#[test]
fn a_slix2_keeps_every_line_and_names_what_a_format_cannot() {
    let (folder, signature) = (Folder::new(), hex(&Vec::from_iter(1..=32)));
    let lines = format!(
        "Capabilities: Default\nPassword Read: 01 02 03 04\nPassword Write: 05 06 07 08\nPassword Privacy: 00 00 00 00\n\
         Password Destroy: 09 0A 0B 0C\nPassword EAS: 0D 0E 0F 10\nSignature: {signature}\nPrivacy Mode: false\n\
         Protection Pointer: 1A\nProtection Condition: 12\nLock EAS: true\nLock PPL: true\n"
    );
    folder.write("a.nfc", flipper("SLIX", SLIX2, 80, &lines));
    // The locks are 1 for the AFI, 2 for EAS and 8 for the pages' protection.
    let script = format!("> 02 AB 04 crc\n< 00 1A 12 0B 7F 35 00 00 crc\n> 02 BD 04 crc\n< 00 {signature} crc");
    assert_eq!(folder.play("a.nfc --save a.img", &script).lines().count(), 1);
    let image = folder.read("a.img");
    assert_has(&image, &["chip slix2", "read-password 04 03 02 01", "write-password 08 07 06 05", "locked-blocks 02"]);
    assert_has(&image, &["privacy-password 00 00 00 00", "destroy-password 0C 0B 0A 09", "eas-password 10 0F 0E 0D"]);
    assert_eq!((folder.convert("a.img b.nfc"), folder.read("b.nfc")), (String::new(), folder.read("a.nfc")));

    for name in ["b.json", "b.bin"] {
        assert_has(&folder.convert(&format!("a.nfc {name}")), &["Password Read", "Signature", "Lock PPL"]);
        assert_has(&folder.convert(&format!("a.nfc {name}")), &["Password Privacy"]);
        assert_has(&folder.play(name, ""), &["loaded as slix2", "so they are the factory's"]);
    }
    folder.write("a.img", image + "eas yes\n");
    assert_has(&folder.convert("a.img b.nfc"), &["no place for it: the EAS mode"]);
    folder.write("a.nfc", flipper("SLIX", SLIX2, 80, &lines.replace("Default", "AcceptAllPasswords")));
    assert_has(&folder.play("a.nfc", ""), &["slix2 has no place for it: Capabilities"]);
    folder.write("a.nfc", flipper("SLIX", SLIX2, 80, &lines.replace("Read: 01", "Read:")));
    assert_has(&folder.refusal("a.nfc"), &["a.nfc:15: Password Read has 4 bytes, not 3"]);
}

#[test]
fn what_a_file_says_of_itself_outranks_its_uid() {
    let folder = Folder::new();
    for (device, uid, blocks, chip) in [
        ("SLIX", SLIX, 28, "slix"),
        ("SLIX", "E0 07 00 00 01 02 03 04", 28, "slix"),
        ("SLIX", SLIX2, 32, "slix2"),
        ("ISO15693", SLIX_L, 8, "slix-l"),
        ("ISO15693", SLIX2, 79, "slix2"),
        ("ISO15693-3", SLIX, 28, "iso15693"),
        // The plain tag's own UID, an ICODE SLI's and a SLIX-S's.
        ("ISO15693", "E0 04 01 10 20 30 40 50", 28, "iso15693"),
        ("ISO15693", "E0 04 01 00 01 02 03 04", 28, "iso15693"),
        ("SLIX", "E0 04 02 50 01 02 03 04", 40, "iso15693"),
    ] {
        folder.write("a.nfc", flipper(device, uid, blocks, ""));
        for name in ["a.nfc", "b.nfc", "b.json"] {
            folder.convert(&format!("a.nfc {name}"));
            assert_has(&folder.as_image(name).0, &[&format!("chip {chip}\n")]);
        }
    }
    for (creator, chip) in [("proxmark3", "slix-l"), ("tagcore", "iso15693")] {
        let blocks = Vec::from_iter((0..8).map(|block| format!(r#""{block}": "00000000""#))).join(",");
        let card = r#""FileType": "15693 v4", "Card": {"uid": "04030201500304E0"}"#;
        folder.write("a.json", format!(r#"{{"Created": "{creator}", {card}, "blocks": {{{blocks}}}}}"#));
        assert_has(&folder.as_image("a.json").0, &[&format!("chip {chip}\n")]);
    }
    assert_has(&folder.convert("a.json a.bin"), &["give --chip iso15693"]);
}

#[test]
fn a_first_block_that_only_starts_like_a_capability_container_is_none() {
    let folder = Folder::new();
    let show = |block: &str| {
        folder.write(
            "a.nfc",
            flipper("ISO15693-3", SLIX, 28, "").replace("Content: 00 00 00 00", &format!("Content: {block}")),
        );
        folder.run("image show a.nfc", "", 0).0
    };
    for block in ["E1 48 A1 F8", "E1 80 0E 01", "E1 44 0E 01", "E1 40 0E F8"] {
        assert_has(&show(block), &[&format!("NDEF      not formatted: {block} is no capability container")]);
    }
    for block in ["E1 40 0E 01", "E1 43 0E 19", "E2 50 0E 00"] {
        assert_has(&show(block), &["NDEF      formatted"]);
    }
}
