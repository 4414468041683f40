//! Other tools' dumps: reading them, fitting them to a chip, and writing them.

use tagcore::image::{Dump, Format};
use tagcore::model::{Chip, Memory};
use tagcore::text::hex;

use crate::{Folder, assert_has};

const FOREIGN: [Format; 5] =
    [Format::ProxmarkBin, Format::ProxmarkEml, Format::ProxmarkJson, Format::Flipper, Format::Bare];

/// An NTAG213 with the UID 04 01 02 03 04 05 06, whose user memory holds `used` bytes.
fn ntag213(used: usize) -> Vec<u8> {
    let mut bytes = b"\x04\x01\x02\x8F\x03\x04\x05\x06\x04\x48\x00\x00\xE1\x10\x12\x00".to_vec();
    bytes.extend((1..=144).map(|count| if usize::from(count) <= used { count } else { 0 }));
    bytes.extend(b"\0\0\0\xBD\x04\0\0\xFF\0\x05\0\0SESA\0\0\0\0");
    bytes
}

fn flipper(pages: &[u8]) -> String {
    let head = "Filetype: Flipper NFC device\nVersion: 2\n# A comment\nDevice type: NTAG213\nUID: 04 01 02 03 04 05 06\n\
        ATQA: 44 00\nSAK: 00\nCounter 2: 258\nPages total: 45\n";
    head.to_owned()
        + &String::from_iter(pages.chunks(4).enumerate().map(|(at, page)| format!("Page {at}: {}\n", hex(page))))
}

fn read(bytes: impl AsRef<[u8]>) -> Dump {
    Dump::read("a", bytes.as_ref()).unwrap()
}

fn written(dump: &Dump, format: Format) -> Vec<u8> {
    dump.to_bytes(format).unwrap().0
}

#[test]
fn every_chip_round_trips_through_every_format() {
    for (&chip, format) in Chip::ALL.iter().flat_map(|chip| FOREIGN.map(|format| (chip, format))) {
        let mut bytes = Memory::factory(chip).bytes().to_vec();
        let user = chip.block_size() * (chip.user_blocks().start + 1);
        bytes[user..user + 4].copy_from_slice(b"data");
        let memory = Memory::from_bytes(chip, &bytes).unwrap();
        let Ok((file, _)) = Dump::from(memory.clone()).to_bytes(format) else {
            assert_eq!((chip, format), (Chip::Iso14443_4, Format::ProxmarkJson));
            continue;
        };
        assert_eq!(read(file).to_memory(Some(chip)).unwrap().0, memory, "{chip} as {format:?}");
    }
}

#[test]
fn every_chip_is_told_from_its_dump() {
    for &chip in Chip::ALL {
        // A Proxmark3 has no file for an ISO 14443-4 card.
        let formats = [Format::Flipper, Format::ProxmarkBin, Format::ProxmarkJson];
        for format in formats.into_iter().take(if chip == Chip::Iso14443_4 { 1 } else { 3 }) {
            let (file, notes) = Dump::from(Memory::factory(chip)).to_bytes(format).unwrap();
            assert_eq!((read(file).to_memory(None).unwrap().0, notes), (Memory::factory(chip), vec![]), "{format:?}");
        }
    }
}

#[test]
fn a_plain_tags_geometry_and_locks_round_trip() {
    for (blocks, size) in [(1, 1), (160, 4), (161, 7), (256, 8)] {
        let mut memory = Memory::with_geometry(blocks, size).unwrap();
        memory.bytes_mut().iter_mut().zip((0..=250).cycle()).for_each(|(cell, byte)| *cell = byte);
        memory.set_uid(&[0xE0, 7, 6, 5, 4, 3, 2, 1]).unwrap();
        let plain = memory.plain_mut().unwrap();
        (plain.afi, plain.dsfid, plain.ic_reference, plain.afi_locked, plain.locked[blocks - 1]) =
            (1, 2, 3, true, true);
        for format in [Format::ProxmarkBin, Format::ProxmarkJson, Format::Flipper] {
            assert_eq!(read(written(&memory.clone().into(), format)).to_memory(None).unwrap().0, memory, "{format:?}");
        }
        let notes = Dump::from(memory).to_bytes(Format::Bare).unwrap().1;
        assert_has(&notes.join("\n"), &["the UID", "the AFI", "the blocks' locks", "--chip iso15693"]);
    }
}

#[test]
fn a_type_2_dump_is_the_same_in_every_form() {
    let pages = ntag213(20);
    let mut header = [0; 56];
    (header[11], header[52], header[53]) = (44, 0x02, 0x01);
    let binary = [&header[..], &pages].concat();
    let eml = |bytes: &[u8]| String::from_iter(bytes.chunks(4).map(|page| hex(page).replace(' ', "") + "\n"));
    let blocks =
        Vec::from_iter(pages.chunks(4).enumerate().rev().map(|(at, page)| format!("\"{at}\": \"{}\"", hex(page))));
    let json =
        format!(r#"{{"FileType": "mfu", "Card": {{"Counter2": "020100"}}, "blocks": {{{}}}}}"#, blocks.join(","));
    for text in [flipper(&pages), eml(&binary), json] {
        let utf16 = |text: &str| Vec::from_iter(text.encode_utf16().flat_map(u16::to_le_bytes));
        let windows = format!("\u{FEFF}{}", text.replace('\n', "\r\n\r\n").replace(' ', "\t"));
        let latin =
            if text.starts_with('{') { text.clone().into() } else { [b"# caf\xE9\n", text.as_bytes()].concat() };
        for file in [text.to_lowercase().into(), text.to_uppercase().into(), utf16(&windows), windows.into(), latin] {
            assert_eq!(written(&read(file), Format::ProxmarkBin), binary, "{text}");
        }
    }
    for file in [pages.clone(), [&[0; 48][..], &pages].concat(), eml(&pages).into(), [&binary[..], &[0; 40]].concat()] {
        assert_eq!(written(&read(file), Format::Bare), pages);
    }
    for format in &FOREIGN[..4] {
        assert_eq!(written(&read(written(&read(&binary), *format)), Format::ProxmarkBin), binary, "{format:?}");
    }
}

#[test]
fn iso_15693_dumps_have_their_tools_byte_orders() {
    let flipper = "Filetype: Flipper NFC device\nVersion: 3\nDevice type: ISO15693\nUID: E0 07 00 00 00 00 00 01\nDSFID: 05\n\
        AFI: 06\nIC Reference: 07\nBlock Count: 2\nBlock Size: 02\nData Content: 0A 0B 0C 0D\nSecurity Status: 02 00 01\n";
    let json = r#"{"FileType": "15693 v4", "blocks": {"1": "0C0D", "0": "0A0B"}, "Card": {"uid": "01000000000007E0", "dsfid": "05",
        "dsfidlock": "00", "afi": "06", "afilock": "01", "bytesperpage": "02", "pagescount": "02", "ic": "07", "locks": "0001"}}"#;
    for file in [flipper, json] {
        let image = String::from_utf8(written(&read(file), Format::Tagcore)).unwrap();
        assert_has(&image, &["blocks 2 of 2", "uid E0 07 00 00 00 00 00 01", "afi 06 locked", "dsfid 05 unlocked"]);
        assert_has(&image, &["ic-reference 07", "locked-blocks 01\n", "block 01: 0C 0D"]);
    }
}

#[test]
fn blocks_without_a_uid_need_a_chip_unless_the_file_names_their_kind() {
    let image = written(&read(r#"{"FileType": "15693 v3", "blocks": {"0": "0001020304050607"}}"#), Format::Tagcore);
    assert_has(&String::from_utf8(image).unwrap(), &["chip iso15693", "blocks 1 of 8"]);
    let bare = read("0A0B\n0C0D\n0E0F");
    assert_has(&bare.explain().unwrap_err().to_string(), &["give --chip"]);
    let memory = bare.to_memory(Some(Chip::Iso15693)).unwrap().0;
    assert_eq!((memory.blocks(), memory.block(2)), (3, Some(&[0x0E, 0x0F][..])));
}

#[test]
fn a_binary_dump_may_start_like_text() {
    for uid in [b"{\"a\"", b"AB\n0", b"# a ", b"\xFF\xFEa\0", b"a\0b\0"] {
        let memory = Memory::with_uid(Chip::Mifare1k, uid).unwrap();
        assert_eq!(read(memory.bytes()).to_memory(None).unwrap().0, memory);
    }
}

#[test]
fn a_file_that_would_be_read_back_as_something_else_gets_a_note() {
    let notes = |dump: Dump| dump.to_bytes(Format::Bare).unwrap().1.join("\n");
    let classic = String::from_utf8(written(&Memory::factory(Chip::Mifare1k).into(), Format::ProxmarkEml)).unwrap();
    assert_eq!(notes(read(&classic)), "");
    assert_has(&notes(read(classic.replacen("FF078069", "FF000069", 1))), &["give --chip mifare1k"]);
    let vicinity = read(r#"{"FileType": "15693 v3", "blocks": {"0": "0001020304050607"}}"#);
    assert_has(&notes(vicinity), &["no place for it: the block size", "give --chip iso15693"]);

    assert_has(&notes(read(flipper(&ntag213(0)).replace("NTAG213", "NTAG I2C"))), &["not tell that it is of NTAG I2C"]);

    let mut copy = Memory::with_geometry(45, 4).unwrap();
    copy.bytes_mut().copy_from_slice(&ntag213(0));
    assert_has(&notes(copy.into()), &["looks like a dump of NXP NTAG213"]);
}

#[test]
fn a_classic_whose_first_block_has_a_type_2_tags_bccs_is_a_classic() {
    let mut memory = Memory::factory(Chip::Mifare1k);
    memory.bytes_mut()[..9].copy_from_slice(&[0x01, 0x02, 0x03, 0x88, 0x88, 0x08, 0x04, 0x00, 0x84]);
    assert_eq!(read(memory.bytes()).to_memory(None).unwrap().0, memory);
}

#[test]
fn an_unknown_products_name_is_kept_and_cannot_steer_a_terminal() {
    let dump = read(flipper(&ntag213(0)).replace("NTAG213", "NTAG 'X'\x1B[2J"));
    assert_has(&dump.explain().unwrap(), &["dump of NTAG 'X'?[2J\n"]);
    assert_has(&String::from_utf8(written(&dump, Format::Flipper)).unwrap(), &["type: NTAG 'X'?[2J\n"]);
}

#[test]
fn a_foreign_dump_runs_on_the_rtl_if_its_data_fits_and_is_never_cut_silently() {
    let folder = Folder::new();
    // We have no chip for this product.
    let tag_tamper = |used| flipper(&ntag213(used)).replace("NTAG213", "NTAG213 TT");
    folder.write("small.nfc", tag_tamper(128));
    let (_, err) = folder.run("run - --image small.nfc", "activate\n> 31 22 crc\n< 79 7A 7B 7C 7D 7E 7F 80 crc", 0);
    assert_has(
        &err,
        &["NTAG213 TT, loaded as sle66r01pn", "blocks 24h-27h", "blocks 28h-2Ch", "promises 144 bytes", "Counter 2"],
    );
    folder.write("a.tag", "image small.nfc\nactivate");
    assert_has(&folder.run("run a.tag --engine model", "", 0).1, &["loaded as sle66r01pn"]);
    for arguments in ["run - --image small.nfc --save", "run a.tag --save", "image new --image small.nfc -o"] {
        assert_has(&folder.run(&format!("{arguments} small.nfc"), "", 2).1, &["saving over it would lose"]);
    }

    folder.write("full.mfd", ntag213(129));
    let (_, err) = folder.run("run - --image full.mfd --chip sle66r01p", "", 2);
    assert_has(&err, &["uses 132 bytes of user memory, and sle66r01p has 128"]);
    folder.write("full.nfc", tag_tamper(129));
    let (_, err) = folder.run(
        "run - --image full.nfc --engine model",
        "activate\n> 30 24 crc\n< 81 ?????????????????????????????? crc",
        0,
    );
    assert_has(&err, &["loaded as ntag203"]);

    for name in ["full.nfc", "full.mfd"] {
        let (out, _) = folder.run(&format!("image show {name}"), "", 0);
        assert_has(&out, &["NTAG213", "04 01 02 03 04 05 06", "guards nothing", "2B: -- -- -- --"]);
        assert!(!out.contains("SESA"));
    }
    assert_has(&folder.run("image convert small.nfc small.mfd", "", 0).1, &["no place for it: Counter 2"]);
    assert_eq!((folder.bytes("small.mfd"), folder.mode("small.mfd")), (ntag213(128), 0o600));
}

#[test]
fn an_ntags_dump_plays_as_itself_and_can_be_saved_over() {
    let folder = Folder::new();
    folder.write("t.nfc", flipper(&ntag213(144)));
    let script =
        "activate\n> 39 02 crc\n< 02 01 00 crc\n> 1B 53 45 53 41 crc\n< 00 00 crc\n> A2 27 01 02 03 04 crc\n< A/4";
    assert_has(&folder.run("run - --image t.nfc --save t.nfc", script, 0).1, &["loaded as ntag213"]);
    assert_has(
        &folder.read("t.nfc"),
        &["type: NTAG213", "Counter 2: 258", "Page 39: 01 02 03 04", "Page 43: 53 45 53 41"],
    );
}

#[test]
#[ignore = "needs TAGCORE_SAMPLES"]
fn real_dumps_of_an_ntag216_and_an_ultralight_ev1_play_as_their_own_chips() {
    let folder = Folder::new();
    folder.samples("dumps");
    // Each tag's version, signature and last configuration page, as its file has them.
    let header = folder.bytes("ntag216-empty.bin");
    let ntag = format!(
        "activate\n> 60 crc\n< {} crc\n> 3C 00 crc\n< {} crc\n> 3A E4 E5 crc\n< 00 05 00 00 00 00 00 00 crc",
        hex(&header[..8]),
        hex(&header[12..44])
    );
    for name in ["ntag216-empty.bin", "ntag216-empty.eml", "ntag216-empty.json"] {
        let notes = folder.run(&format!("run - --image {name} --engine both"), &ntag, 0).1;
        assert!(notes.trim_end().ends_with("loaded as ntag216") && notes.lines().count() == 1, "{notes}");
    }
    let file = folder.read("Ultralight_11.nfc");
    let line = |key: &str| file.lines().find_map(|line| line.strip_prefix(key)).unwrap().to_owned();
    let (version, signature) = (line("Mifare version:"), line("Signature:"));
    let ev1 = format!(
        "activate\n> 60 crc\n<{version} crc\n> 3C 00 crc\n<{signature} crc\n> 3E 01 crc\n< BD crc\n> A2 04 00 00 00 00 crc\n< 0/4"
    );
    let notes = folder.run("run - --image Ultralight_11.nfc --engine both", &ev1, 0).1;
    assert!(notes.trim_end().ends_with("loaded as mf0ul11") && notes.lines().count() == 1, "{notes}");
}

#[test]
fn saving_names_what_the_format_cannot_hold() {
    let folder = Folder::new();
    let (_, err) =
        folder.run("run - --chip sle66r01p --engine model --save t.NFC", "activate\n> B1 12 34 56 78 crc", 0);
    assert_has(&err, &["t.NFC: left out", "the password"]);
    assert_has(&folder.read("t.NFC"), &["ATQA: 00 44", "Pages total: 38", "Page 0: 05 31 22 9E"]);
    let (out, err) = folder.run("run - --chip iso14443-4 --engine model --save t.json", "activate", 2);
    assert!(out.is_empty() && err.contains("no form for its memory"), "{err}");
}

#[test]
fn what_a_flipper_did_not_read_is_not_taken_for_data() {
    let dump = read(flipper(&ntag213(144)) + "Pages read: 5\n");
    let (memory, notes) = dump.to_memory(None).unwrap();
    assert_eq!(memory.bytes()[16..24], [1, 2, 3, 4, 0, 0, 0, 0]);
    assert_has(&notes.join("\n"), &["not read of blocks 05h-2Ch"]);
    assert_has(&String::from_utf8(written(&dump, Format::Flipper)).unwrap(), &["Pages read: 5\n"]);

    let classic = String::from_utf8(written(&Memory::factory(Chip::Mifare1k).into(), Format::Flipper)).unwrap();
    let classic = classic.replace("Block 7: FF FF", "Block 7: ?? ??");
    assert_eq!(written(&read(&classic), Format::Flipper), classic.as_bytes());
    assert_has(&read(&classic).to_bytes(Format::Bare).unwrap().1[0], &["not read of block 07h"]);
}

#[test]
fn a_faulty_dump_is_refused_with_its_cause() {
    let sound = flipper(&ntag213(0));
    let mut cut = written(&read(&sound), Format::ProxmarkBin);
    cut.truncate(120);
    let json = String::from_utf8(written(&read(&sound), Format::ProxmarkJson)).unwrap();
    for (file, message) in [
        (sound.replace("Version: 2", "Version: 5").into_bytes(), "a:2: the version that can be read is 2 to 4"),
        (sound.replace("total: 45", "total: 4000000000").into(), "a:9: Pages total is 4 to 1024"),
        (sound.replace("total: 45", "total: 44").into(), "a:54: \"Page 44\" is past the tag's 44"),
        (sound.replace("Page 7:", "Page 6:").into(), "a:17: \"Page 6\" is given twice, first in line 16"),
        (sound.replace("Page 7:", "#").into(), "a: it has no line `Page 7:`"),
        (sound.replace("Page 7: 00", "Page 7:").into(), "a:17: this line needs 4 bytes, not 3"),
        (sound.replace("NTAG213", "FeliCa").into(), "a: its device type \"FeliCa\""),
        (json.replace("\"7\"", "\"77\"").into(), "a: block 7 is missing"),
        (json.replace("\"7\"", "\"6\"").into(), "a:25: this is not sound JSON: \"6\" is given twice"),
        (json.replace("TBO_1", "uid").into(), "a:8: this is not sound JSON: \"uid\" is given twice"),
        (
            format!("{sound}Capabilities: All").into(),
            "a:55: Capabilities is Default or AcceptAllPasswords, not \"All\"",
        ),
        (format!("{sound}Lock EAS: no").into(), "a:55: Lock EAS is true or false, not \"no\""),
        (json.replace("mfu", "iclass").into(), "a: its FileType is \"iclass\""),
        (json[..50].into(), "a:4: this is not sound JSON"),
        (b"0401028F\n0304050\n".into(), "a:2: \"0304050\" has an odd number"),
        (b"0401028F\n030405\n".into(), "a:2: this line has 3 bytes, and the first has 4"),
        (sound.replace("A comment", "\0").into(), "a:3: this is not UTF-8 or UTF-16 text"),
        (vec![], "a: the file is empty"),
        (cut, "a: it is cut off: its header gives 45 pages, and it holds 16"),
        (vec![0; 64], "a: its 64 bytes hold no UID"),
        (vec![0; 1 << 21], "a: the file is past the limit of 1 MiB"),
    ] {
        let error = Dump::read("a", &file[..]).and_then(|dump| dump.to_memory(None)).unwrap_err().to_string();
        assert!(error.starts_with(message), "{error}");
    }
}

#[test]
#[ignore = "needs TAGCORE_SAMPLES"]
fn every_real_dump_is_shown_emulated_and_converted_without_loss() {
    let folder = Folder::new();
    for name in folder.samples("dumps") {
        assert_has(&folder.run(&format!("image show {name}"), "", 0).0, &["UID", "Loads as"]);
        let script = if name.starts_with("Slix") { "> 02 20 4F crc\n< 00 E5 FF 00 01 crc" } else { "activate" };
        let chips = [
            ("Empty_NTAG203", Chip::Ntag203),
            ("Slix", Chip::Slix2),
            ("Ultralight_11", Chip::Mf0ul11),
            ("Ultralight_C", Chip::UltralightC),
            ("ntag216", Chip::Ntag216),
        ];
        let (_, chip) = chips.into_iter().find(|(start, _)| name.starts_with(start)).expect(&name);
        let notes = folder.run(&format!("run - --image {name} --engine both"), script, 0).1;
        assert!(notes.contains(&format!("loaded as {chip}")) && !notes.contains("left out"), "{notes}");
        let dump = read(folder.bytes(&name));
        let memory = dump.to_memory(None).unwrap().0;
        assert_eq!(read(written(&memory.clone().into(), Format::Flipper)).to_memory(None).unwrap().0, memory);
        let lossless = if name.starts_with("Slix") { &FOREIGN[3..4] } else { &FOREIGN[..4] };
        for &format in lossless {
            let (file, notes) = dump.to_bytes(format).unwrap();
            assert_eq!(written(&read(file), Format::Flipper), written(&dump, Format::Flipper), "{name}");
            assert_eq!(notes, [""; 0], "{name}");
        }
    }
    // A Proxmark3 wrote these three of one tag.
    let dump = read(folder.bytes("ntag216-empty.json"));
    assert_eq!(written(&dump, Format::ProxmarkBin), folder.bytes("ntag216-empty.bin"));
    assert_eq!(written(&dump, Format::ProxmarkEml).trim_ascii(), folder.bytes("ntag216-empty.eml").trim_ascii());
    // Version 4 files come back line for line.
    for name in ["Slix_cap_default.nfc", "Ultralight_C.nfc"] {
        let original = String::from_iter(
            folder.read(name).lines().filter(|line| !line.starts_with('#')).map(|line| line.to_owned() + "\n"),
        );
        assert_eq!(String::from_utf8(written(&read(&original), Format::Flipper)).unwrap(), original);
    }
}
