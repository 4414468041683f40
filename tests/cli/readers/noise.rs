//! Noise, and frames that are split, joined or broken, at both ends of the line.

use std::fs::{self, File};
use std::io::Write;
use std::net::UdpSocket;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Duration;

use tagcore::serve::{Device, Line, Pty, Stop};
use tagcore::sl060::{Command, Error, Frame, Parser, Sl060};

use super::{Server, bytes, expect, pn532_frame};
use crate::Folder;

const EXCHANGES: u32 = 10_000;

/// Seeded noise.
struct Noise(u64);

impl Noise {
    fn below(&mut self, limit: usize) -> usize {
        self.0 ^= self.0 << 13;
        self.0 ^= self.0 >> 7;
        self.0 ^= self.0 << 17;
        (self.0 >> 16) as usize % limit
    }

    /// Random bytes, or a damaged copy of `frame`: cut short by more than its `tail`, or with a wrong checksum.
    fn like(&mut self, frame: &[u8], tail: usize) -> Vec<u8> {
        let mut copy = frame.to_vec();
        match self.below(3) {
            0 => {
                copy = (0..self.below(40))
                    .map(|_| [0xAA, 0xBB, 0x00, 0xFF, self.below(256) as u8][self.below(5)])
                    .collect()
            }
            1 => copy.truncate(self.below(frame.len() - tail)),
            _ => copy[frame.len() - tail] ^= 0x10,
        }
        copy
    }

    fn write_in_two(&mut self, line: &mut File, bytes: &[u8]) {
        let (first, second) = bytes.split_at(self.below(bytes.len()));
        line.write_all(first).and_then(|()| line.write_all(second)).unwrap();
    }
}

fn sl060_frame(command: Command, body: &[u8]) -> Vec<u8> {
    Frame { device: [0, 0], command: command as u16, body: body.to_vec() }.encode().unwrap()
}

/// The server's private memory in KiB, where the system tells it.
fn resident(server: &Server) -> Option<u64> {
    let status = fs::read_to_string(format!("/proc/{}/status", server.child.id())).ok()?;
    status.split_once("RssAnon:")?.1.split_whitespace().next()?.parse().ok()
}

#[test]
fn the_manuals_frames_and_other_clients_habits_work_on_the_wire() {
    let folder = Folder::new();
    let server = folder.serve("sl060 --chip mifare1k --phone");
    server.line().write_all(&bytes("AABB16000000090201001122")).unwrap();
    let mut line = server.line();
    for (request, answer) in [
        ("AABB0500 0000 0303 00", "AABB0800 0000 0303 00 0000 00"),
        ("AABB0500 0000 7777 00", "AABB0600 0000 7777 0B 0B"),
        ("AABB0500 0000 0301 03  AABB0600 FFFF 0102 52 51", "AABB0800 0000 0102 00 0400 07"),
        ("AABB0600 FFFF 0202 04 04", "AABB0A00 0000 0202 00 9C599B32 6C"),
        ("AABB0900 0000 0302 9C599B32 6D", "AABB0700 0000 0302 00 08 09"),
        ("AABB0D00 0000 0702 6001FFFFFFFFFFFF 64", "AABB0600 0000 0702 00 05"),
        ("AABB1600000009020100112233445566778899AA00BBCCDDEEFF0A", "AABB0600 0000 0902 00 0B"),
        ("AABB0600 0000 0802 01 0B", "AABB1600000008020000112233445566778899AA00BBCCDDEEFF0A"),
        ("AABB0600 0000 0D01 01 0D  AABB0600 0000 0101 07 07", "AABB0600 0000 0D01 00 0C  AABB0600 0000 0101 00 00"),
        ("aabb1f0000000e015401534e4550207465737420737472696e6720504e2d3531320074", "AABB0600 0000 0E01 00 0F"),
    ] {
        bytes(request).into_iter().for_each(|byte| line.write_all(&[byte]).unwrap());
        expect(&mut line, &bytes(answer));
    }
    crate::assert_has(&folder.read("transcript"), &["phone: text \"SNEP test string PN-512\" (en)"]);
}

#[test]
fn the_sl060_loses_none_of_10_000_noisy_exchanges_and_does_not_grow() {
    let folder = Folder::new();
    let server = folder.serve("sl060 --chip sle66r01l --engine model");
    folder.sl060("read 0 --select", 0);
    let (mut line, mut noise, mut early) = (server.line(), Noise(1), None);
    for round in 0..EXCHANGES / 2 {
        let data = round.wrapping_mul(0x9E37_79B1).to_le_bytes();
        let page = [&data[..], &[0; 12]].concat();
        for (command, request, answer) in
            [(Command::WritePage, [&[4], &data[..]].concat(), vec![]), (Command::ReadBlock, vec![4], page)]
        {
            let frame = sl060_frame(command, &request);
            let before = noise.like(&frame, 1);
            noise.write_in_two(&mut line, &[before, frame].concat());
            expect(&mut line, &sl060_frame(command, &[&[0], &answer[..]].concat()));
        }
        early = early.or_else(|| resident(&server).filter(|_| round >= 100));
    }
    assert!(resident(&server) <= early.map(|early| early + 128));
}

#[test]
fn the_pn532_loses_none_of_10_000_noisy_exchanges() {
    let folder = Folder::new();
    let server = folder.serve("pn532 --engine model");
    let (mut line, mut noise) = (server.line(), Noise(2));
    let ack = bytes("0000FF00FF00");
    // A frame that promises 200 bytes hides the next one until the line goes quiet.
    line.write_all(&[bytes("0000FFC838D440"), pn532_frame(&[0xD4, 0x7E])].concat()).unwrap();
    expect(&mut line, &[ack.clone(), bytes("0000FF01FF7F8100")].concat());
    for round in 0..EXCHANGES {
        let data = round.wrapping_mul(0x9E37_79B1).to_le_bytes();
        let frame = pn532_frame(&[&[0xD4, 0x00, 0x00], &data[..]].concat());
        // `00 FF FF 00` is a NACK, and no noise.
        let mut before = noise.like(&pn532_frame(&[0xD4, 0x00, 0x00, 0x11, 0x22]), 2);
        before.dedup_by(|one, other| one == other && *one == 0xFF);
        noise.write_in_two(&mut line, &[before, frame].concat());
        expect(&mut line, &[ack.clone(), pn532_frame(&[&[0xD5, 0x01, 0x00], &data[..]].concat())].concat());
    }
}

#[test]
fn the_udp_server_loses_none_of_10_000_noisy_exchanges() {
    let folder = Folder::new();
    let server = folder.serve("nfcpy --chip sle66r01l --engine model");
    assert!(server.udp_address().starts_with("127.0.0.1:"));
    let socket = UdpSocket::bind("127.0.0.1:0").unwrap();
    socket.connect(server.udp_address()).unwrap();
    socket.set_read_timeout(Some(Duration::from_secs(20))).unwrap();
    let (mut noise, mut buffer) = (Noise(3), [0; 64]);
    let junk = ["", "106A", "106A 3", "106A 3g04", "106B 050010", "212F 0600ffff0100", "\u{FF}", &"106A ".repeat(999)];
    let mut ask = |request: &str| {
        socket.send(junk[noise.below(junk.len())].as_bytes()).and_then(|_| socket.send(request.as_bytes())).unwrap();
        let length = socket.recv(&mut buffer).unwrap();
        String::from_utf8(buffer[..length].to_vec()).unwrap()
    };
    assert_eq!([ask("106A 26"), ask("106A 9320")], ["106A 4400", "106A 88057122de"]);
    assert_eq!([ask("106A 937088057122de"), ask("106A 95703344556644")], ["106A 04", "106A 00"]);
    for round in 0..EXCHANGES / 2 {
        assert_eq!(ask(&format!("106A a204{round:08x}")), "106A 0a");
        assert_eq!(ask("106A 3004"), format!("106A {round:08x}{:024}", 0));
    }
    socket.send(b"RFOFF").unwrap();
    assert_eq!(ask("106A 26"), "106A 4400");
}

/// A module that answers every command with the command's own data, behind noise and an answer to something else.
struct Parrot<'a> {
    parser: Parser,
    noise: Noise,
    is_over: &'a AtomicBool,
}

impl Device for Parrot<'_> {
    fn receive(&mut self, bytes: &[u8], line: &mut dyn Line) -> Result<(), tagcore::Error> {
        for request in Vec::from_iter(bytes.iter().filter_map(|byte| self.parser.push(*byte))) {
            let data = if request.command == Command::ShcRead as u16 { vec![1, 2, 3, 4] } else { request.body };
            let answer = Frame { body: [vec![0], data].concat(), ..request }.encode().unwrap();
            let all = [sl060_frame(Command::Halt, &[0x0A]), self.noise.like(&answer, 1), answer].concat();
            let (first, second) = all.split_at(self.noise.below(all.len()));
            line.send(first).and_then(|()| line.send(second))?;
        }
        Ok(())
    }

    fn idle(&mut self, _: &mut dyn Line) -> Result<(), tagcore::Error> {
        if self.is_over.load(Ordering::SeqCst) { Err(tagcore::Error::Refused("over".into())) } else { Ok(()) }
    }
}

#[test]
fn the_driver_loses_none_of_10_000_noisy_answers() {
    static IS_OVER: AtomicBool = AtomicBool::new(false);
    let (folder, stop) = (Folder::new(), Stop::heed());
    let mut terminal = Pty::open(&folder.path("port"), &stop).unwrap();
    let mut parrot = Parrot { parser: Parser::default(), noise: Noise(4), is_over: &IS_OVER };
    let server = std::thread::spawn(move || terminal.serve(&mut parrot, &stop));
    let mut module = Sl060::open(folder.path("port").to_str().unwrap(), 9600).unwrap();
    module.set_timeout(Duration::from_secs(20));
    for round in 0..EXCHANGES {
        let data = round.wrapping_mul(0x9E37_79B1).to_le_bytes();
        assert_eq!(module.exchange(&data).unwrap(), data);
    }
    assert!(matches!(module.read_block(1), Err(Error::Answer { .. })));

    // The simulated module has no SHC1102, so the success of its commands is met here.
    module.shc_password([1, 2, 3, 4]).and_then(|()| module.shc_write(1, [1, 2, 3, 4])).unwrap();
    assert_eq!(module.shc_read(1).unwrap(), [1, 2, 3, 4]);
    IS_OVER.store(true, Ordering::SeqCst);
    assert!(server.join().unwrap().is_err());
    assert!(matches!(module.version(), Err(Error::Port { .. })));
}
