//! The SL060's frames, at the simulated module and at the driver.

use std::collections::VecDeque;
use std::io::{self, ErrorKind, Read, Write};
use std::time::Duration;

use tagcore::serve::Device;
use tagcore::serve::sl060::Module;
use tagcore::sl060::{Error, Frame, Parser, Port, Sl060, Wake};

use crate::checks::{NAME, assert_printable, with_reader};
use crate::pieces::{self, Piece, hex, seed};

/// A message is a command and its body, and is broadcast.
fn on_wire(piece: Piece) -> Vec<u8> {
    match piece {
        Piece::Message(&[high, low, ref body @ ..]) if body.len() <= Frame::LONGEST_BODY => {
            let frame = Frame { device: [0; 2], command: u16::from_be_bytes([high, low]), body: body.to_vec() };
            let wire = frame.encode().unwrap();
            assert_eq!(frames(&wire), [frame]);
            wire
        }
        Piece::Message(bytes) | Piece::Noise(bytes) => bytes.to_vec(),
    }
}

fn frames(wire: &[u8]) -> Vec<Frame> {
    let mut parser = Parser::default();
    wire.iter().filter_map(|byte| parser.push(*byte)).collect()
}

pub fn requests() -> Vec<Vec<u8>> {
    let open = "0102 52; 0202; 0302 9C599B32; 0702 6004 FFFFFFFFFFFF";
    let block = "00112233445566778899AABBCCDDEEFF";
    vec![
        seed(0, "0102 52; 1202; 0802 04; 1302 04 01020304; 0402; ~AABB0500 0000 0401 05"),
        seed(1, &format!("{open}; 0A02 04 01000000; 0C02 04 01000000; 0B02 04; 0E02 04; 0F02 05; 0902 06 {block}")),
        seed(2, &format!("0102 26; 1202; 4002; 4102 {block}; 0102 52; 1202; 4202 {block}")),
        seed(3, "3002 52; 1102 00A4040007D276000085010100; 1102 00A4000C02E104; 1102 00B0000080; 1102 00D6000001FF"),
        seed(6, "0101 07; 0201 1234; 0301; 0701 01; 0C01 00; 0D01 01; 0E01 5401 686900; 0E01 5504 6100; 2102 01"),
    ]
}

pub fn check_module(input: &[u8]) {
    with_reader(input, |reader, traffic, has_tags| {
        let mut module = Module::new(reader);
        module.add_phone(|message| {
            assert_eq!(tagcore::ndef::parse(message).unwrap().len(), 1);
            Ok(())
        });
        let mut send = |wire: &[u8]| {
            let mut line = Vec::new();
            module.receive(wire, &mut line).unwrap();
            let answers = frames(&line);
            assert_eq!(Vec::from_iter(answers.iter().flat_map(|answer| answer.encode().unwrap())), line);
            answers
        };
        for piece in pieces::split(traffic) {
            let answers = send(&on_wire(piece));
            if let Piece::Message(&[high, low, ref body @ ..]) = piece
                && body.len() <= Frame::LONGEST_BODY
            {
                assert_eq!(answers.last().expect("a sound request is lost").command.to_be_bytes(), [high, low]);
            }
        }
        // Field off, field on, and a request that the tags must answer.
        let statuses = ["AABB0600 0000 0C01 00 0D", "AABB0600 0000 0C01 01 0C", "AABB0600 0000 0102 52 51"]
            .map(|request| send(&hex(request)).last().map(|answer| answer.body[0]));
        assert_eq!(statuses, [0x00, 0x00, if has_tags { 0x00 } else { 0x0A }].map(Some));
    });
}

/// A module that answers each request with the next of some bytes, a few at a time.
#[derive(Debug)]
struct Scripted {
    answers: VecDeque<Vec<u8>>,
    input: VecDeque<u8>,
}

impl Read for Scripted {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if self.input.is_empty() { Err(ErrorKind::TimedOut.into()) } else { self.input.read(&mut buffer[..7]) }
    }
}

impl Write for Scripted {
    fn write(&mut self, request: &[u8]) -> io::Result<usize> {
        assert_eq!(frames(request).len(), 1);
        self.input.extend(self.answers.pop_front().unwrap_or_default());
        Ok(request.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

impl Port for Scripted {
    fn drop_input(&mut self) -> io::Result<()> {
        self.input.clear();
        Ok(())
    }

    fn wait_at_most(&mut self, _: Duration) -> io::Result<()> {
        Ok(())
    }

    fn set_baud(&mut self, _: u32) -> io::Result<()> {
        Ok(())
    }
}

type Call = fn(&mut Sl060) -> Result<(), Error>;

/// One call for each form that an answer's data can have.
const CALLS: [Call; 8] = [
    |module| module.read_block(4).map(drop),
    |module| module.version().map(drop),
    |module| module.request_desfire(Wake::All).map(drop),
    |module| module.read_purse(4).map(drop),
    |module| module.authenticate_ultralight_c(&[0; 16]),
    |module| module.exchange(&[0xAA]).map(drop),
    |module| module.set_device_id([0xAA, 0xBB]),
    |module| module.set_baud(115_200),
];

pub fn answers() -> Vec<Vec<u8>> {
    let answers = [
        "~AABB06; 0802 00 00112233445566778899AABBCCDDEEFF",
        "0401 00 534C30363000",
        "3002 00 04010203040506 0572808002",
        "0402 0A; 0B02 17",
        "4002 00 0102030405060708",
    ];
    (0..).zip(answers).map(|(call, pieces)| seed(call, pieces)).collect()
}

pub fn check_driver(input: &[u8]) {
    let Some((choice, traffic)) = input.split_first() else { return };
    let garbage = Vec::from_iter(pieces::split(traffic).flat_map(on_wire));
    // No other answer in the garbage may be taken for that to "get device ID".
    let mut last = hex("AABB0800 0000 0301 00 1234 24");
    let is_rival = |frame: &Frame| [0x0301, 0x0303].contains(&frame.command);
    if !frames(&[&garbage[..], &[0xAA]].concat()).iter().any(is_rival) {
        last.splice(..0, garbage.clone());
    }
    let connect = |answers: [Vec<u8>; 2]| {
        let port = Scripted { answers: answers.into(), input: VecDeque::new() };
        let mut module = Sl060::on(NAME, Box::new(port), 9600);
        module.set_timeout(Duration::MAX);
        module
    };
    if let Err(error) = CALLS[usize::from(*choice) % CALLS.len()](&mut connect([garbage.clone(), garbage.clone()])) {
        let is_named = error.to_string().starts_with(NAME);
        assert!(is_named || matches!(error, Error::Status { .. } | Error::Answer { .. }), "{error}");
        assert_printable(&error.to_string());
    }
    let mut module = connect([garbage, last]);
    let _ = module.halt();
    assert_eq!(module.device_id().unwrap(), [0x12, 0x34]);
}
