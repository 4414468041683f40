//! `tagcore image new`: NDEF messages, and an NLM001x's settings.

use crate::{Folder, assert_has};

#[test]
fn ndef_is_laid_out_as_each_type_of_tag_has_it() {
    let folder = Folder::new();
    // The record is the NFC Forum's own example.
    let record = b"\xD1\x01\x08U\x01nfc.com";
    for (chip, at, before, after) in [
        ("sle66r01l", 12, &b"\xE1\x10\x06\x00\x03\x0C"[..], 0xFE),
        ("ntag203", 12, b"\xE1\x10\x12\x00\x01\x03\xA0\x10\x44\x03\x0C", 0xFE),
        ("iso15693", 0, b"\xE1\x40\x0D\x00\x03\x0C", 0xFE),
        ("iso14443-4", 16, b"\x00\x0C", 0x00),
    ] {
        folder.run(&format!("image new --chip {chip} --url http://www.nfc.com -o t.mfd"), "", 0);
        assert!(folder.bytes("t.mfd")[at..].starts_with(&[before, record, &[after]].concat()), "{chip}");
    }
    folder.run(&format!("image new --chip iso15693 --blocks 100 --text {} -o t.mfd", "a".repeat(248)), "", 0);
    assert_eq!(folder.bytes("t.mfd")[4..11], [0x03, 0xFF, 0x00, 0xFF, 0xD1, 0x01, 0xFB]);
}

#[test]
fn text_in_any_script_is_written_and_shown() {
    let folder = Folder::new();
    for chip in ["sle66r01pn", "max66140"] {
        folder.run(
            &format!("image new --chip {chip} --url https://例え.jp/ü --text Привет→नमस्ते🙂 --language ru -o t.img"),
            "",
            0,
        );
        let (out, _) = folder.run("image show t.img", "", 0);
        assert_has(&out, &["URI \"https://例え.jp/ü\"", "text \"Привет→नमस्ते🙂\" (ru)"]);
        assert!(!out.contains("fails its CRC-8"));
    }
}

#[test]
fn a_message_that_is_too_long_is_refused_with_both_sizes() {
    let folder = Folder::new();
    // 48 bytes hold a type, a length, four bytes of record header, the language with its length, and 39 letters.
    folder.run(&format!("image new --chip sle66r01ln --text {} -o t.img", "a".repeat(39)), "", 0);
    let (_, err) = folder.run(&format!("image new --chip sle66r01ln --text {} -o t.img", "é".repeat(20)), "", 2);
    assert_has(&err, &["has 47 bytes", "room for 46"]);
    assert_has(&folder.run("image show t.img", "", 0).0, &[&"a".repeat(39)]);
}

#[test]
fn the_datasheets_example_is_configured_in_its_units() {
    let folder = Folder::new();
    let settings = "--chip nlm0011 --frequency 25kHz --duty 75% --clo 0h:80%,50000:100";
    assert_has(&folder.run(&format!("image new {settings} -o t.img"), "", 0).1, &["50000 h becomes 49152 h"]);
    // Chapter 9 gives 043Dh and 032Eh, and 102/128 for 80 %.
    assert_has(&folder.read("t.img"), &["block 0B: 00 00 3D 04", "block 00: FE FF 2E 03", "block 02: 60 F6 F7 F8"]);
    assert_has(&folder.run("image show t.img", "", 0).0, &["24.995 kHz", "0 h  102/128", "49152 h  127/128"]);

    folder.run(&format!("image new {settings} -o t.tag"), "", 0);
    folder.run("run - --save programmed.img", &(folder.read("t.tag") + "field off\nvcc on\npwm 1085 648"), 0);
    assert_eq!(folder.read("programmed.img"), folder.read("t.img"));

    folder.run("image new --chip nlm0010 --frequency 1000 --duty 12.5 -o t.tag", "", 0);
    folder.run("run - --engine model", &(folder.read("t.tag") + "field off\nvcc on\npwm 27120 3390"), 0);
}

#[test]
fn the_script_for_an_image_sets_its_codes_and_locks_last() {
    let folder = Folder::new();
    let script = "> 02 21 0C 00000000 crc\n> 02 21 05 01020304 crc\n> 02 21 03 11220300 crc\n> 02 21 0C 44550600 crc\n\
        > 02 27 35 crc\n> 02 28 crc\n> 02 A0 05 90 10 00 03 77 crc\n> 02 21 11 00000000 crc";
    folder.run("run - --chip nlm0011 --engine model --save t.img", script, 0);
    assert_has(&folder.run("image convert t.img t.tag", "", 0).1, &["cannot be undone"]);
    folder.run("run t.tag --engine model --save copy.img", "", 0);
    assert_eq!((folder.read("copy.img"), folder.mode("t.tag")), (folder.read("t.img"), 0o600));
}

#[test]
fn a_setting_that_the_chip_cannot_have_is_refused() {
    let folder = Folder::new();
    for (arguments, message) in [
        ("nlm0011 --frequency 25", "1 to 30 kHz, not 25 Hz"),
        ("nlm0011 --frequency 1,5kHz", "decimals or thousands"),
        ("nlm0011 --duty 101", "0 to 100 %"),
        ("nlm0011 --duty NaN", "is not a value"),
        ("nlm0011 --clo 0:40", "50 to 100 %"),
        ("nlm0011 --clo 0:80,1000:90", "steps of 8192 h"),
        ("nlm0011 --clo 200000:80", "0 to 122880 h"),
        ("nlm0011 --clo 0:80,5", "HOURS:PERCENT"),
        ("nlm0010 --clo 0:80", "no constant lumen output"),
        ("nlm0011 --url tel:1", "keeps its PWM"),
        ("sle66r01p --duty 5", "only an NLM0011 or NLM0010"),
        ("sle66r01p --format tag", "only an NLM0011 or NLM0010"),
    ] {
        assert_has(&folder.run(&format!("image new --chip {arguments} -o t.img"), "", 2).1, &[message]);
    }
    assert_eq!(folder.files(), 0);
}
