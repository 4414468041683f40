//! The host's end of a board's link. The board's messages are built here as `docs/board-protocol.md` has them.

use std::collections::VecDeque;
use std::io::{self, ErrorKind, Read, Write};
use std::time::Duration;

use tagcore::Transcript;
use tagcore::model::{Air, Chip, Frame, Memory};
use tagcore::sim::board::{Heard, Link, Monitor, Wire, chip_number};
use tagcore::sim::{EngineKind, Error, Setup, plain_bytes};

use crate::checks::{NAME, assert_printable, assert_refusal, assert_round_trip};
use crate::pieces::{self, Piece, hex, join};
use crate::tags;

const CRC: crc::Crc<u32> = crc::Crc::<u32>::new(&crc::CRC_32_ISO_HDLC);
const RUN: u8 = 7;
/// A reply that stands for one that fits the steps of a `run`. Each byte after it, while they last, is the ticks that
/// are left at an edge of `load`, or ends a step if it is zero.
const FITTING: u8 = 0xFF;

/// A board that replies to each request with the pieces up to its next message: a status, and a payload.
struct Scripted {
    pieces: VecDeque<(bool, Vec<u8>)>,
    input: VecDeque<u8>,
    /// What is left of a `FITTING` reply, which goes on through the following `run`s.
    edges: Option<VecDeque<u8>>,
    load: u8,
    /// That of the latest request.
    serial: u8,
}

impl Scripted {
    fn new(traffic: &[u8]) -> Self {
        let owned = |piece| match piece {
            Piece::Message(bytes) => (true, bytes.to_vec()),
            Piece::Noise(bytes) => (false, bytes.to_vec()),
        };
        Scripted {
            pieces: pieces::split(traffic).map(owned).collect(),
            input: VecDeque::new(),
            edges: None,
            load: 0,
            serial: 0,
        }
    }

    fn reply(&mut self, command: u8, payload: &[u8]) -> Option<Vec<u8>> {
        if let Some(edges) = self.edges.as_mut().filter(|_| command == RUN) {
            let mut reply = vec![0];
            for _step in payload.chunks(3) {
                while let Some(left @ 1..) = edges.pop_front() {
                    self.load ^= 0x10;
                    reply.extend([self.load, left, 0]);
                }
                reply.extend([self.load, 0, 0]);
            }
            return Some(reply);
        }
        loop {
            match self.pieces.pop_front()? {
                (true, reply) if reply.first() == Some(&FITTING) => {
                    self.edges = Some(reply[1..].iter().copied().collect());
                    return self.reply(command, payload);
                }
                (true, reply) => return Some(reply),
                (false, noise) if noise.is_empty() => return None,
                (false, noise) => self.input.extend(noise),
            }
        }
    }
}

impl Read for Scripted {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if self.input.is_empty() { Err(ErrorKind::TimedOut.into()) } else { self.input.read(buffer) }
    }
}

impl Write for Scripted {
    fn write(&mut self, wire: &[u8]) -> io::Result<usize> {
        let (mut request, mut bytes) = (Vec::new(), wire[1..wire.len() - 1].iter().copied());
        while let Some(byte) = bytes.next() {
            request.push(if byte == 0xDB && bytes.next() == Some(0xDC) { 0xC0 } else { byte });
        }
        let (request, crc) = request.split_last_chunk().unwrap();
        assert_eq!(CRC.checksum(request).to_le_bytes(), *crc);
        self.serial = request[1];
        if let Some(reply) = self.reply(request[2], &request[3..]) {
            let message = [&request[..2], &reply].concat();
            let escaped = |byte| match byte {
                0xC0 => vec![0xDB, 0xDC],
                0xDB => vec![0xDB, 0xDD],
                _ => vec![byte],
            };
            let body = [&message[..], &CRC.checksum(&message).to_le_bytes()].concat().into_iter().flat_map(escaped);
            self.input.extend([0xC0].into_iter().chain(body).chain([0xC0]));
        }
        Ok(wire.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

/// The reply to `status` of an iCEBreaker whose origin is 04030201h.
fn status(chip: Chip) -> Vec<u8> {
    let size = plain_bytes(&Memory::factory(chip)).len() as u16;
    [&[0, chip_number(chip).unwrap(), 0, 8, 1, 2, 3, 4][..], &size.to_le_bytes(), &[0; 5]].concat()
}

pub fn seeds() -> Vec<Vec<u8>> {
    let mut seeds = Vec::new();
    for (index, chip) in (0..).zip(tags::one_of_each_core()) {
        let (status, dump) = (status(chip), [vec![0], plain_bytes(&Memory::factory(chip))].concat());
        let (log, done, busy) = (hex("00 0026 4007 0002 0020 0000 0000 4000 8001 4010"), vec![0], vec![3]);
        let jobs: [&[&[u8]]; 4] = [
            &[&status, &busy, &dump],
            &[&log, &log],
            &[&status, &done, &status],
            &[&status, &done, &done, &[FITTING, 0, 0, 0], &dump, &done],
        ];
        for (job, replies) in (0..).zip(jobs) {
            let pieces = [Piece::Noise(b"\xC0\x01\xDB")].into_iter().chain(replies.iter().map(|r| Piece::Message(r)));
            seeds.push([vec![4 * index + job], join(pieces)].concat());
        }
    }
    seeds
}

pub fn check(input: &[u8]) {
    let Some((choice, traffic)) = input.split_first() else { return };
    // The link starts from a random serial number.
    fastrand::seed(0);
    let mut monitor = Monitor::default();
    traffic.iter().for_each(|byte| _ = monitor.push(*byte));

    let chips = tags::one_of_each_core();
    let memory = Memory::factory(chips[usize::from(choice / 4) % chips.len()]);
    let mut link = Link::new(NAME, Scripted::new(&join([Piece::Message(&status(Chip::Nlm0010))])));
    link.status().unwrap();
    link.wire().pieces = Scripted::new(traffic).pieces;
    let outcome = match choice % 4 {
        0 => link.dump().map(|memory| assert_round_trip(&memory)),
        1 => log(&mut link, &memory),
        2 => link.load(&memory).and_then(|()| link.await_save()),
        _ => self_test(Box::new(Scripted::new(traffic)), &memory),
    };
    // What `load` did on a board is judged as the RTL's is.
    if let Some(error) = outcome.err().filter(|error| choice % 4 != 3 || !error.is_finding()) {
        assert_refusal(&error.into());
    }
    // The next reply gets through, behind any noise that lacks its serial number.
    let mut noise = traffic.to_vec();
    noise.retain(|byte| ![link.wire().serial.wrapping_add(1), 0xDB].contains(byte));
    link.wire().input = noise.into();
    (link.wire().pieces, link.wire().edges) = ([(true, status(Chip::Nlm0010))].into(), None);
    assert_eq!(link.status().map(|status| (status.chip, status.origin)).unwrap(), (Chip::Nlm0010, 0x0403_0201));
}

fn log(link: &mut Link<Scripted>, memory: &Memory) -> Result<(), Error> {
    let mut text = Vec::new();
    let mut transcript = Transcript::text(&mut text);
    transcript.introduce(std::slice::from_ref(memory))?;
    while !link.wire().pieces.is_empty() {
        for heard in link.log(memory.chip())? {
            if let Heard::Request(request) = heard {
                assert!(request.is_eof() || !request.bytes().is_empty());
                transcript.heard(Duration::ZERO, &request)?;
            }
        }
    }
    assert_printable(str::from_utf8(&text).unwrap());
    Ok(())
}

fn self_test(wire: Box<dyn Wire>, memory: &Memory) -> Result<(), Error> {
    let mut engine =
        Setup::new(EngineKind::Rtl).self_test(Link::new(NAME, wire)).start(std::slice::from_ref(memory))?;
    engine.exchange(&if memory.chip().air() == Air::TypeA { Frame::reqa() } else { Frame::eof() })?;
    engine.memories()?.iter().for_each(assert_round_trip);
    engine.finish()
}
