//! `tagcore sl060`: single commands, and scan, dump, write and check.

use tagcore::model::{Air, Chip, Memory};

use crate::{Folder, assert_has};

#[test]
fn single_commands_share_the_modules_state() {
    let folder = Folder::new();
    let _server = folder.serve("sl060 --chip mifare1k");
    assert_has(&folder.sl060("read 4", 1), &["17h", "--select"]);
    for (command, printed) in [
        ("led on", ""),
        ("request --all", "04 00\n"),
        ("anticollision", "9C 59 9B 32\n"),
        ("select 9C599B32", "08\n"),
        ("authenticate 4 FFFFFFFFFFFF", ""),
        ("purse-init 4 -7", ""),
        ("purse-increase 4 20", ""),
        ("purse-decrease 4 3", ""),
        ("purse-restore 4", ""),
        ("purse-transfer 0x05", ""),
        ("halt", ""),
        ("purse-read 5h --key 000000000000 --key FFFFFFFFFFFF", "10\n"),
    ] {
        assert_eq!(folder.sl060(command, 0), printed, "{command}");
    }
    assert_has(&folder.sl060("read 4 --key 000000000000", 1), &["accepts no --key"]);
    assert_has(&folder.sl060("read 256", 2), &["0 to 255"]);
    assert_has(&folder.sl060("set-baud 1234", 2), &["115200, not 1234"]);
    assert_has(&folder.run("sl060 --port nowhere version", "", 2).1, &["nowhere: "]);
}

#[test]
fn nothing_irreversible_is_written_without_the_flag() {
    let folder = Folder::new();
    let server = folder.serve("sl060 --chip sle66r01p --engine model --save saved.img");
    let block = "FF".repeat(16);
    for command in [
        "write-page 2 FFFFFFFF",
        "write-page 3 FFFFFFFF --select",
        "write-page 24h FFFFFFFF --select",
        "write-page 10h FFFFFFFF",
        &format!("write-block 2 {block}"),
        &format!("write-block 7 {block}"),
        "purse-init 2 -1 --select",
        &format!("ultralight-c-set-key {block}"),
        "shc-write 0 FFFFFFFF",
    ] {
        assert_has(&folder.sl060(command, 2), &["--irreversible"]);
    }
    folder.sl060("write-page 10h 01020304 --select", 0);
    folder.sl060("write-page 3 00000001 --irreversible", 0);
    server.stop();
    let expected = folder.image("expected.img", Chip::Sle66r01p, &[(15, &[1]), (0x40, &[1, 2, 3, 4])]);
    assert_eq!(folder.load("saved.img"), expected);
}

fn type_a_chips() -> impl Iterator<Item = Chip> {
    Chip::ALL.iter().copied().filter(|chip| chip.air() == Air::TypeA)
}

#[test]
fn scan_names_every_tag_in_a_crowded_field() {
    let folder = Folder::new();
    let uid = |(index, chip): (usize, Chip)| format!("{:02X}{}", index + 4, "5A".repeat(chip.uid_len() - 1));
    let tags = Vec::from_iter(type_a_chips().enumerate().map(|tag| (tag.1, uid(tag))));
    let tags = Vec::from_iter(tags.into_iter().filter(|(chip, _)| *chip != Chip::Sle66r01l));
    let options = String::from_iter(tags.iter().map(|(chip, uid)| format!(" --chip {chip} --uid {uid}")));
    let server = folder.serve(&format!("sl060 --engine model{options}"));
    let found = folder.sl060("scan", 0).replace(' ', "");
    assert_eq!(found.lines().count(), tags.len());
    tags.iter().for_each(|(chip, uid)| assert_has(&found, &[&format!("{uid}{chip}")]));
    assert_has(&folder.sl060("dump -o x.img", 2), &[&format!("{} tags are in the field", tags.len())]);
    server.stop();

    let _server = folder.serve("sl060");
    assert_has(&folder.sl060("scan", 1), &["no tag answers"]);
}

#[test]
fn every_chip_is_written_checked_and_dumped() {
    for chip in type_a_chips() {
        let (folder, size) = (Folder::new(), chip.block_size());
        let (first, last) = (chip.user_blocks().start, chip.user_blocks().rfind(|at| chip.is_user_block(*at)).unwrap());
        let wanted = folder.image("wanted.img", chip, &[(size * first + 1, b"\xAA\xBB"), (size * last, b"last")]);
        // The RTL takes seconds for each chip, so it checks the jobs on those whose readers run a protocol of their own.
        let engine =
            if matches!(chip, Chip::MifareMini | Chip::UltralightC | Chip::Iso14443_4) { "both" } else { "model" };
        let server = folder.serve(&format!("sl060 --chip {chip} --engine {engine} --save saved.img"));
        assert_has(&folder.sl060("write wanted.img", 0), &[&format!("Wrote blocks {first:02X}h, {last:02X}h.")]);
        folder.sl060("dump -o dumped.img", 0);
        // Writes to all blocks of the largest chips would add nothing but time.
        let check = if chip.blocks() > 0x40 { "check --image wanted.img" } else { "check --write" };
        assert_has(&folder.sl060(check, 0), &[&format!("agrees with the model of {chip}")]);
        server.stop();
        assert_eq!([folder.load("dumped.img"), folder.load("saved.img")], [wanted.clone(), wanted], "{chip}");
    }
}

#[test]
fn a_card_with_a_uid_of_another_length_is_dumped_once_its_chip_is_named() {
    for (chip, uid) in [("mifare-mini", "04A1B2C3D4E5F6"), ("iso14443-4", "08A1B2C3")] {
        let folder = Folder::new();
        let server = folder.serve(&format!("sl060 --chip {chip} --uid {uid} --engine both --save saved.img"));
        folder.sl060(&format!("dump --chip {chip} -o dumped.img"), 0);
        assert_has(&folder.sl060(&format!("check --chip {chip} --write"), 0), &["agrees with the model"]);
        server.stop();
        assert_eq!(folder.load("dumped.img"), folder.load("saved.img"));
    }
}

#[test]
fn check_holds_the_rtl_against_the_model_and_only_reads_unless_asked() {
    let folder = Folder::new();
    let _server = folder.serve("sl060 --chip sle66r01ln --engine rtl");
    assert_has(&folder.sl060("check", 0), &["agrees with the model of sle66r01ln", "Nothing was written"]);
    folder.image("other.img", Chip::Sle66r01ln, &[(0x3F, &[0x5A])]);
    let report = folder.sl060("check --image other.img --write", 1);
    assert_has(&report, &["block 0Fh: read block 0F\n  model: success 00 00 00 5A", "Nothing was written"]);
    assert_has(&folder.sl060("check --chip sle66r01p --write", 1), &["block 10h", "tag:   failure"]);
    assert!(!folder.read("transcript").contains("host: write"));
    assert_has(&folder.sl060("check --write", 0), &["has been put back"]);
    assert_has(&folder.read("transcript"), &["> A2 04 FC FF 01 FF"]);
}

#[test]
fn write_refuses_before_it_starts_and_locks_last() {
    let folder = Folder::new();
    let server = folder.serve("sl060 --chip sle66r01p --engine model --save saved.img");
    let wanted = folder.image("locked.img", Chip::Sle66r01p, &[(9, &[0x04, 0x18]), (12, &[0xE1]), (16, b"data")]);
    assert_has(&folder.sl060("write locked.img", 2), &["nothing was written", "blocks 02h-03h", "--irreversible"]);
    assert!(!folder.read("transcript").contains("host: write"));
    assert_has(&folder.sl060("write locked.img --data-only", 0), &["Wrote block 04h."]);
    assert_has(&folder.sl060("write locked.img --irreversible", 0), &["Wrote blocks 02h-03h."]);

    folder.image("blank.img", Chip::Sle66r01p, &[]);
    assert_has(&folder.sl060("write blank.img --irreversible", 1), &["nothing was written: block 04h is locked"]);
    folder.image("lean.img", Chip::Sle66r01l, &[]);
    assert_has(&folder.sl060("write lean.img", 2), &["the image is of sle66r01l, and the tag is sle66r01pn"]);
    assert_has(&folder.sl060("dump -o part.img", 1), &["blocks 10h-25h", "--partial"]);
    assert!(!folder.path("part.img").exists());
    assert_has(&folder.sl060("dump -o part.img --partial", 0), &["warning"]);
    server.stop();
    assert_eq!(folder.load("saved.img"), wanted);
}

#[test]
fn keys_are_written_and_then_needed() {
    let trailer = b"\xA0\xA1\xA2\xA3\xA4\xA5\x78\x77\x88\x00\xB0\xB1\xB2\xB3\xB4\xB5";
    let sector: &[(usize, &[u8])] = &[(0x40, b"secret"), (0x70, trailer)];
    let pages: &[(usize, &[u8])] = &[(0x40, b"secret"), (0xA8, &[0x10]), (0xB0, &[0x22; 16])];
    for (chip, changes, keys) in [
        (Chip::Mifare1k, sector, "--key A0A1A2A3A4A5 --key B0B1B2B3B4B5".into()),
        (Chip::UltralightC, pages, format!("--key {}", "22".repeat(16))),
    ] {
        let folder = Folder::new();
        let _server = folder.serve(&format!("sl060 --chip {chip}"));
        let wanted = folder.image("wanted.img", chip, changes);
        folder.sl060("write wanted.img", 2);
        folder.sl060("write wanted.img --irreversible", 0);
        assert_has(&folder.sl060("dump -o dumped.img", 1), &["--key"]);
        folder.sl060(&format!("dump -o dumped.img {keys}"), 0);
        assert_eq!(folder.load("dumped.img"), wanted);
        folder.sl060("check --image wanted.img", 0);
        folder.image("blank.img", chip, &[]);
        folder.sl060(&format!("write blank.img --irreversible {keys}"), 0);
        folder.sl060("dump -o dumped.img", 0);
        assert_eq!(folder.load("dumped.img"), Memory::factory(chip));
    }
}

#[test]
fn unsound_access_bits_are_never_written_from_an_image() {
    let folder = Folder::new();
    let _server = folder.serve("sl060 --chip mifare1k");
    folder.image("bad.img", Chip::Mifare1k, &[(0x77, &[0x00])]);
    assert_has(&folder.sl060("write bad.img --irreversible", 1), &["nothing was written: block 07h has unsound"]);
}
