//! libnfc's own tools, unmodified, on `tagcore serve pn532`.

use std::fs;
use std::io::Write;
use std::process::{Command, Stdio};

use rustix::termios::{InputModes, OptionalActions, tcgetattr, tcsetattr};
use tagcore::model::Chip;

use super::{bytes, expect, pn532_frame};
use crate::{Folder, assert_has};

impl Folder {
    /// Runs one of the tools, which must succeed, and returns its output with single spaces. It is told no to everything.
    #[track_caller]
    pub(super) fn libnfc(&self, command: &str) -> String {
        let mut words = command.split(' ');
        let tool = words.next().unwrap();
        let mut process = Command::new(tool);
        process.args(words).current_dir(&self.0).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
        process.env("LIBNFC_AUTO_SCAN", "false").env("LIBNFC_DEVICE", "pn532_uart:port");
        let mut child = process.spawn().unwrap_or_else(|cause| panic!("{tool}: {cause}; `make test` installs it"));
        let _ = child.stdin.take().unwrap().write_all(b"n\nn\nn\nn\n");
        let output = child.wait_with_output().unwrap();
        let text = String::from_utf8_lossy(&[output.stdout, output.stderr].concat()).into_owned();
        assert!(output.status.success(), "{command}:\n{text}");
        Vec::from_iter(text.split_whitespace()).join(" ")
    }
}

#[test]
fn the_tools_list_read_and_write_the_rtl() {
    let folder = Folder::new();
    let tag = folder.image("tag.img", Chip::Sle66r01pn, &[(60, b"last")]);
    let server = folder.serve("pn532 --image tag.img --save tag.img");
    let found = ["1 ISO14443A passive target", "00 44", "05 31 22 33 44 55 66", "(SEL_RES): 00"];
    assert_has(&folder.libnfc("nfc-list"), &found);
    assert_has(&folder.libnfc("nfc-anticol"), &["UID: 05312233445566", "ATQA: 0044", "SAK: 00"]);

    folder.libnfc("nfc-mfultralight r read.mfd");
    let mut pages = fs::read(folder.path("read.mfd")).unwrap();
    assert_eq!(pages, tag.bytes()[..64]);
    pages[16..].copy_from_slice(&Vec::from_iter(100..148));
    folder.write("written.mfd", &pages);
    assert_has(&folder.libnfc("nfc-mfultralight w written.mfd"), &["12 of 16 pages written"]);
    server.stop();
    assert_eq!(folder.load("tag.img").bytes()[..64], pages);
}

#[test]
fn a_client_that_died_in_mid_frame_with_the_port_claimed_is_forgotten() {
    let folder = Folder::new();
    let server = folder.serve("pn532 --chip sle66r01l --engine model");
    let mut line = server.line();
    let mut settings = tcgetattr(&line).unwrap();
    settings.input_modes |= InputModes::from_bits_retain(0x8000_0000);
    tcsetattr(&line, OptionalActions::Now, &settings).unwrap();
    line.write_all(&bytes("0000FF02FED4022A00  0000FFC838D440")).unwrap();
    expect(&mut line, &bytes("0000FF00FF00"));
    drop(line);
    assert_has(&folder.libnfc("nfc-list -t 1"), &["05 71 22 33 44 55 66"]);
}

#[test]
fn nfc_list_finds_every_card_in_a_crowded_field() {
    let folder = Folder::new();
    let _server = folder.serve("pn532 --chip sle66r01l --chip ntag203 --chip mifare4k --chip iso14443-4");
    let found = ["4 ISO14443A", "05 71 22", "04 31 22", "4c 11 22 33 SAK (SEL_RES): 18", "ATS: 72 80 80 02"];
    assert_has(&folder.libnfc("nfc-list -t 1"), &found);
}

#[test]
fn nfc_mfclassic_reads_through_crypto1() {
    let folder = Folder::new();
    let card = folder.image("card.img", Chip::Mifare1k, &[(0x3E0, b"the last block")]);
    let _server = folder.serve("pn532 --image card.img");
    assert_has(&folder.libnfc("nfc-mfclassic r a u read.mfd"), &["64 of 64 blocks read"]);
    let dump = fs::read(folder.path("read.mfd")).unwrap();
    // The tool leaves key B out.
    for sector in (0..1024).step_by(64) {
        assert_eq!(dump[sector..][..58], card.bytes()[sector..][..58]);
    }
}

/// Plays lines of `command -> answer`, each without its frame and its D4h or D5h.
#[track_caller]
fn converse(tag: &str, transcript: &str) {
    let folder = Folder::new();
    let server = folder.serve(&format!("pn532 --chip {tag}"));
    let mut line = server.line();
    for (command, answer) in transcript.lines().map(|line| line.split_once(" -> ").unwrap()) {
        line.write_all(&pn532_frame(&bytes(&format!("D4 {command}")))).unwrap();
        expect(&mut line, &[bytes("0000FF00FF00"), pn532_frame(&bytes(&format!("D5 {answer}")))].concat());
    }
}

#[test]
fn the_commands_that_those_tools_leave_out_work_on_the_wire() {
    converse(
        "iso14443-4",
        "40 01 00 -> 41 27
         60 01 01 20 10 -> 61 01 20 11 01 0344 20 07 04412233445566 0572808002
         40 01 00A4040007D276000085010100 -> 41 00 9000
         00 06 -> 01 00
         44 01 -> 45 00
         4A 01 00 -> 4B 00",
    );
    converse(
        "mifare1k",
        "4A 01 00 9C599B32 -> 4B 01 01 0004 08 04 9C599B32
         40 01 60 04 000000000000 9C599B32 -> 41 14
         54 01 -> 55 00
         40 01 60 04 FFFFFFFFFFFF 9C599B32 -> 41 00
         40 01 A0 04 01000000 FEFFFFFF 01000000 04FB04FB -> 41 00
         40 01 C1 04 02000000 -> 41 00
         40 01 B0 04 -> 41 00
         40 01 30 04 -> 41 00 03000000 FCFFFFFF 03000000 04FB04FB
         40 01 30 08 -> 41 13
         52 00 -> 53 00
         54 01 -> 55 27",
    );
    // The longest UID is selected again, and the write waits for S(WTX).
    converse(
        "iso14443-4 --uid 04A1B2C3D4E5F6071829 --sak 28 --ats 032230",
        "4A 01 00 -> 4B 01 01 0384 28 0A 04A1B2C3D4E5F6071829 032230
         44 01 -> 45 00
         54 01 -> 55 00
         40 01 00A4040007D276000085010100 -> 41 00 9000
         40 01 00A4000C02E104 -> 41 00 9000
         40 01 00D6000001AB -> 41 00 9000
         40 01 00B0000001 -> 41 00 AB 9000",
    );
    converse(
        "mifare1k --uid 04A1B2C3D4E5F6 --nonce 01200145",
        "4A 01 00 -> 4B 01 01 0044 08 07 04A1B2C3D4E5F6
         08 6302 80 6303 00 -> 09
         42 60 00 -> 43 00 01200145",
    );
    // Without automatic parity, ATQA 44 00 is 18 bits: 44h, a 1, 00h and a 1.
    converse(
        "sle66r01l",
        "08 6302 00 6303 00 630D 10 633D 07 -> 09
         42 26 -> 43 00 44 01 02
         06 633C -> 07 02
         08 630D 00 633D 00 6303 80 -> 09
         42 93 20 -> 43 02",
    );
}
