//! The NTAG21x and the Ultralight EV1 through each served reader.

use std::fs;
use std::io::Write;
use std::net::UdpSocket;
use std::time::Duration;

use tagcore::model::{Chip, Memory};
use tagcore::text::hex;

use super::nfcpy::nfcpy;
use super::{bytes, expect, pn532_frame};
use crate::{Folder, assert_has};

/// An NTAG216's user bytes, and the start of its PWD and PACK.
const USER: std::ops::Range<usize> = 4 * 0x04..4 * 0xE2;
const SECRETS: usize = 4 * 0xE5;

/// Bytes in which no page is like another, nor like the same page with another `seed`.
fn pattern(length: usize, seed: usize) -> Vec<u8> {
    (0..length).map(|at| ((at + seed) % 251) as u8).collect()
}

/// Hex as Python writes it.
fn packed(bytes: &[u8]) -> String {
    hex(bytes).replace(' ', "").to_lowercase()
}

fn full_ntag216(folder: &Folder) -> Memory {
    folder.image("tag.img", Chip::Ntag216, &[(USER.start, &pattern(USER.len(), 0))])
}

/// All pages as a read shows them.
fn as_read(tag: &Memory) -> Vec<u8> {
    [&tag.bytes()[..SECRETS], &[0; 8]].concat()
}

#[test]
fn nfc_mfultralight_reads_and_writes_all_of_an_ntag216_on_the_rtl() {
    let folder = Folder::new();
    let mut tag = full_ntag216(&folder);
    let server = folder.serve("pn532 --image tag.img --engine both --save saved.img");
    assert_has(&folder.libnfc("nfc-mfultralight r read.mfd"), &["NTAG216", "231 of 231 pages read"]);
    assert_eq!(fs::read(folder.path("read.mfd")).unwrap(), as_read(&tag));

    tag.bytes_mut()[USER].copy_from_slice(&pattern(USER.len(), 100));
    tag.bytes_mut()[SECRETS..].copy_from_slice(&[0x01, 0x02, 0x03, 0x04, 0xAB, 0xDA, 0x00, 0x00]);
    folder.write("written.mfd", tag.bytes());
    // The tool is told to leave out the UID, the OTP page and both pages of locks.
    assert_has(&folder.libnfc("nfc-mfultralight w written.mfd"), &["226 of 231 pages written", "0 pages failed"]);
    server.stop();
    assert_eq!(folder.load("saved.img"), tag);
}

#[test]
fn nfcpy_reads_and_writes_all_of_an_ntag216_with_the_rtl_behind_it() {
    let folder = Folder::new();
    let mut tag = full_ntag216(&folder);
    let server = folder.serve("nfcpy --image tag.img --engine both --save saved.img");
    assert_has(&server.greeting, &["the RTL checks"]);
    let new = pattern(USER.len(), 100);
    let printed = nfcpy(&server, &format!("name pages=231 fill={}", packed(&new)));
    assert_eq!(printed, format!("NTAG216 {}\n{}\n", packed(&tag.uid()), packed(&as_read(&tag))));
    server.stop();
    tag.bytes_mut()[USER].copy_from_slice(&new);
    assert_eq!(folder.load("saved.img"), tag);
}

#[test]
fn nfcpy_fills_an_ntag216_with_ndef_and_guards_it_with_a_password() {
    let folder = Folder::new();
    let server = folder.serve("nfcpy --chip ntag216 --engine both --save saved.img");
    // The capability container offers 872 bytes. The TLV takes 4 of them, and the record 8.
    let path = "x".repeat(872 - 4 - 8 - "example.org/".len());
    let printed = nfcpy(&server, &format!("write=https://example.org/{path} read protect authenticate"));
    assert_eq!(printed, format!("['https://example.org/{path}']\nTrue\nFalse True\n"));
    server.stop();
    let saved = folder.load("saved.img");
    let message = [b"\x03\xFF\x03\x64\xC1\x01\x00\x00\x03\x5DU\x04example.org/", path.as_bytes()].concat();
    assert_eq!(saved.bytes()[USER][..872], message);
    assert_eq!(saved.bytes()[SECRETS..][..6], *b"a key ");
}

#[test]
fn nfcpys_socket_carries_a_whole_fast_read() {
    let folder = Folder::new();
    let tag = full_ntag216(&folder);
    let server = folder.serve("nfcpy --image tag.img");
    let socket = UdpSocket::bind("127.0.0.1:0").unwrap();
    socket.connect(server.udp_address()).unwrap();
    socket.set_read_timeout(Some(Duration::from_secs(20))).unwrap();
    let [_, _, answer] = ["106A 26", "106A 3000", "106A 3a00e6"].map(|request| {
        let mut buffer = [0; 4096];
        socket.send(request.as_bytes()).unwrap();
        let length = socket.recv(&mut buffer).unwrap();
        String::from_utf8_lossy(&buffer[..length]).into_owned()
    });
    assert_eq!(answer.strip_prefix("106A ").map(bytes), Some(as_read(&tag)));
    server.stop();
}

#[test]
fn a_pn532_passes_on_65_pages_and_reports_an_overflow_for_66() {
    let folder = Folder::new();
    let tag = full_ntag216(&folder);
    let server = folder.serve("pn532 --image tag.img --engine model");
    let mut line = server.line();
    let mut ask = |command: &str, answer: Vec<u8>| {
        line.write_all(&pn532_frame(&bytes(&format!("D4 {command}")))).unwrap();
        expect(&mut line, &[bytes("0000FF00FF00"), answer].concat());
    };
    ask("4A 01 00", pn532_frame(&[bytes("D5 4B 01 01 0044 00 07"), tag.uid()].concat()));
    for (command, answer) in [("40 01", 0x41), ("42", 0x43)] {
        // An extended frame of 263 bytes.
        let content = [&[0xD5, answer, 0x00], &tag.bytes()[..4 * 65]].concat();
        let sum = content.iter().fold(0_u8, |sum, byte| sum.wrapping_sub(*byte));
        ask(&format!("{command} 3A 00 40"), [bytes("0000FF FFFF 0107 F8"), content, vec![sum, 0x00]].concat());
        for last in ["41", "E6"] {
            ask(&format!("{command} 3A 00 {last}"), pn532_frame(&[0xD5, answer, 0x0E]));
        }
    }
}

#[test]
fn the_sl060_sets_a_password_last_and_then_cannot_pass_it() {
    let folder = Folder::new();
    let server = folder.serve("sl060 --chip ntag215 --engine model --save saved.img");
    // A dynamic lock, AUTH0 of 20h, PROT, PWD and PACK.
    let service = bytes("010000BD 04000020 80050000 01020304 ABDA0000");
    let wanted =
        folder.image("wanted.img", Chip::Ntag215, &[(4 * 0x10, b"open"), (4 * 0x20, b"shut"), (4 * 0x82, &service)]);
    assert_has(&folder.sl060("write wanted.img", 2), &["nothing was written", "blocks 82h-86h", "--irreversible"]);
    assert_has(&folder.sl060("write-page 83h 04000000 --select", 2), &["block 83h of ntag215 is not the user's"]);
    assert_has(&folder.sl060("write wanted.img --irreversible", 0), &["protection keeps blocks 20h, 82h-86h from"]);
    let transcript = folder.read("transcript");
    let pages = Vec::from_iter(transcript.lines().filter_map(|line| Some(&line.split_once("> A2 ")?.1[..2])));
    assert_eq!(pages, ["10", "20", "82", "85", "86", "84", "83"]);

    // Its capability container still names the chip.
    assert_has(&folder.sl060("scan", 0), &["ntag215"]);
    assert_has(&folder.sl060("dump -o part.img", 1), &["does not give blocks 20h-86h"]);
    assert_has(&folder.sl060("check --image wanted.img", 0), &["agrees with the model of ntag215"]);
    folder.image("other.img", Chip::Ntag215, &[(4 * 0x10, b"open")]);
    assert_has(&folder.sl060("write other.img --data-only", 1), &["nothing was written: block 20h needs the password"]);
    server.stop();
    assert_eq!(folder.load("saved.img"), wanted);
}

#[test]
fn the_sl060_leaves_the_bytes_beneath_a_mirror_alone() {
    let folder = Folder::new();
    // The NFC counter counts, and is mirrored from byte 2 of page 08h on.
    let configuration = bytes("A40008FF 10050000");
    let tag = folder.image("tag.img", Chip::Ntag213, &[(4 * 0x08, b"beneath!"), (4 * 0x29, &configuration)]);
    let server = folder.serve("sl060 --image tag.img --engine model --save saved.img");
    assert_has(&folder.sl060("dump -o dumped.img", 0), &["the mirror's text in blocks 08h-09h", "nor a counter"]);
    assert!(folder.load("dumped.img").bytes()[4 * 0x08..].starts_with(b"be00000"));
    assert_has(&folder.sl060("check --write", 0), &["blocks 08h-09h", "agrees with the model of ntag213"]);
    assert_has(&folder.sl060("write tag.img", 0), &["Wrote blocks 08h-09h.", "no read shows what is stored"]);
    server.stop();
    assert_eq!(folder.load("saved.img").bytes(), tag.bytes());
}
