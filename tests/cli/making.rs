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
fn the_datasheets_falling_curve_is_stored_as_its_table_10() {
    let folder = Folder::new();
    for levels in ["50% 44% 33% 24% 21% 15% 10% 2%", "64/128 56/128 42/128 31/128 27/128 19/128 13/128 3/128"] {
        let points =
            Vec::from_iter((0..).zip(levels.split(' ')).map(|(step, level)| format!("{}h:{level}", 8192 * step)));
        let (_, notes) = folder.run(&format!("image new --chip nlm0011 --clo {} -o t.img", points.join(",")), "", 0);
        // The duties are 0, 8, 22, 33, 37, 45, 51 and 61. FR is set, and T_on stays.
        let blocks = ["00: 90 FA 65 00", "01: 54 D5 36 D7", "02: 00 81 62 13", "0B: 00 00 E8 83"];
        assert_has(&folder.read("t.img"), &blocks);
        let (shown, _) = folder.run("image show t.img", "", 0);
        assert!(notes.is_empty() && shown.contains("falling") && !shown.contains("support"), "{notes}{shown}");
    }
    folder.run("image new --image t.img --clo 0h:80% -o u.img", "", 0);
    assert_has(&folder.read("u.img"), &["0B: 00 00 E8 03"]);
}

#[test]
fn a_curve_that_falls_from_above_a_half_raises_the_duty_to_suit() {
    let folder = Folder::new();
    // 40 % of 1000 clocks at first. At the end 60 % of that is 240, and the nearest 128th of 800 is the 38th.
    for (duty, stored, first, last) in [(40, "80.0", 400, 237), (50, "100.0", 500, 296)] {
        let arguments = format!("image new --chip nlm0011 --duty {duty} --clo 0h:100%,49152h:60% -o t.img");
        assert_has(&folder.run(&arguments, "", 0).1, &[&format!("is stored as {stored} %")]);
        let script = format!("field off\nvcc on\npwm 1000 {first}\nwait 49152h\npwm 1000 {last}");
        folder.run("run - --image t.img --engine model", &script, 0);
    }
}

#[test]
fn the_spare_points_of_a_late_curve_lie_on_it_or_before_it() {
    let folder = Folder::new();
    for (curve, blocks) in [
        // From duty 0 to 60 in 15 steps, which is 4 a step.
        ("0h:64/128,122880h:124/128", ["02: 00 41 82 C3", "01: 04 45 86 CF", "00: 00 D5"]),
        ("114688h:65/128,122880h:66/128", ["02: 18 19 1A 1B", "01: 1C 1D 1E 2F", "00: 00 00"]),
    ] {
        folder.run(&format!("image new --chip nlm0011 --clo {curve} -o t.img"), "", 0);
        assert_has(&folder.read("t.img"), &blocks);
    }
}

#[test]
fn a_stored_curve_that_a_real_chip_does_not_support_is_pointed_out() {
    let folder = Folder::new();
    folder.run("image new --chip nlm0011 -o factory.img", "", 0);
    assert!(!folder.run("image show factory.img", "", 0).0.contains("support"));
    let (points, fr) = ("02: F0 F1 F2 F3", ["0B: 00 00 E8 03", "0B: 00 00 E8 83"]);
    for (changes, cause) in [
        (&[[points, "02: F0 01 F2 F3"]][..], "it falls to point 2, and with FR clear it must rise"),
        (&[[points, "02: F0 F1 02 F3"], fr], "it rises to point 3, and with FR set it must fall"),
        (&[[points, "02: 00 81 82 F3"]], "it stays level up to point 3"),
        (&[[points, "02: F0 F1 F1 F3"]], "point 3 is no later than the one before"),
        (&[["B9 05 E0", "B8 05 E0"], fr], "a UID of E0 05 B8 is a design step before A14"),
    ] {
        folder
            .write("t.img", changes.iter().fold(folder.read("factory.img"), |text, [old, new]| text.replace(old, new)));
        assert_has(&folder.run("image show t.img", "", 0).0, &[&format!("does not support this curve: {cause}")]);
        assert_has(&folder.run("image convert t.img t.tag", "", 0).1, &[cause]);
    }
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
        ("nlm0011 --clo 0:30,8192:60", "50 to 100 %, not 30"),
        ("nlm0011 --clo 0h:100%,8192h:60%,16384h:90%", "strictly monotonic curves, and this one turns back from 60 %"),
        ("nlm0011 --clo 0:60,8192:90,16384:80", "turns back from 90 % to 80 %"),
        ("nlm0011 --clo 0:80,8192:80,16384:90", "strictly monotonic curves, and this one stays at 80 %"),
        ("nlm0011 --clo 0:99.5,8192:100", "kept as the same 128th"),
        ("nlm0011 --clo 0:98,122880:100", "too shallow"),
        ("nlm0011 --duty 75 --clo 0h:100%,49152h:60%", "would start at 75.0 %; lower the duty"),
        ("nlm0011 --uid E005B80102030405 --clo 0:50,8192:44", "before A14"),
        ("nlm0010 --clo 0:80", "no constant lumen output"),
        ("nlm0011 --url tel:1", "keeps its PWM"),
        ("sle66r01p --duty 5", "only an NLM0011 or NLM0010"),
        ("sle66r01p --format tag", "only an NLM0011 or NLM0010"),
    ] {
        assert_has(&folder.run(&format!("image new --chip {arguments} -o t.img"), "", 2).1, &[message]);
    }
    assert_eq!(folder.files(), 0);
}
