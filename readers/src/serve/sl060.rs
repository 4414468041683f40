//! A simulated SL060: its serial protocol, its system commands, and the NFC push.

mod cards;

use tagcore_formats::Error;
use tagcore_formats::ndef::{self, Record, URI_PREFIXES};
use tagcore_formats::text::hex;

use super::device::{Device, Line};
use super::reader::Reader;
use super::reader::fault::tolerate;
use crate::sl060::codes::{BAUD_RATES, Command, Status};
use crate::sl060::frame::{Frame, Parser};

const VERSION: &str = concat!("SL060 tagcore ", env!("CARGO_PKG_VERSION"));
const LANGUAGES: [&str; 4] = ["", "en", "de", "fr"];

/// An answer's data, or its failure status.
type Answer = Result<Vec<u8>, Status>;
/// Takes each NDEF message that is pushed.
type Phone<'a> = Box<dyn FnMut(&[u8]) -> Result<(), Error> + 'a>;

/// The module, as it is at power-up: 9600 baud, ID 00 00, and its RF field on.
pub struct Module<'a> {
    reader: Reader<'a>,
    parser: Parser,
    id: [u8; 2],
    baud: u32,
    nfc_field: bool,
    phone: Option<Phone<'a>>,
    faults: Vec<(Command, Status)>,
}

impl<'a> Module<'a> {
    /// A module with no phone near it.
    pub fn new(reader: Reader<'a>) -> Self {
        let (parser, faults) = (Parser::default(), Vec::new());
        Module { reader, parser, id: [0; 2], baud: 9600, nfc_field: false, phone: None, faults }
    }

    /// Holds a phone to the module.
    pub fn add_phone(&mut self, phone: impl FnMut(&[u8]) -> Result<(), Error> + 'a) {
        self.phone = Some(Box::new(phone));
    }

    /// Makes a command do nothing but answer with `status`.
    pub fn fail(&mut self, command: Command, status: Status) {
        self.faults.push((command, status));
    }

    /// Carries out a command. The outer error ends the simulation.
    pub fn execute(&mut self, command: Command, data: &[u8]) -> Result<Answer, Error> {
        use Command::*;
        if let Some(&(_, status)) = self.faults.iter().rfind(|(failing, _)| *failing == command) {
            return Ok(Err(status));
        }
        match (command, data) {
            (SetBaud, &[code @ 0..8]) => self.baud = BAUD_RATES[usize::from(code)],
            (SetDeviceId, &[first, second]) => self.id = [first, second],
            (GetDeviceId, []) => return Ok(Ok(self.id.to_vec())),
            (GetVersion, []) => return Ok(Ok(VERSION.into())),
            (SetLed, &[level @ 0..=3]) => self.reader.note(if level == 0 { "LED off" } else { "LED on" })?,
            (SetField, &[on @ 0..=1]) => self.reader.set_field(on == 1)?,
            (SetField, [_]) => return Ok(Err(Status::FAILED)),
            (SetNfcField, &[on @ 0..=1]) => self.nfc_field = on == 1,
            (Push, _) => return pushed_record(data).map_or(Ok(Err(Status::BAD_PARAMETER)), |record| self.push(record)),
            (ShcPassword, [_, _, _, _]) | (ShcRead, [_]) | (ShcWrite, [_, _, _, _, _]) => {
                return Ok(Err(Status::NO_CARD));
            }
            _ => {
                let Some(outcome) = cards::execute(&mut self.reader, command, data) else {
                    return Ok(Err(Status::BAD_PARAMETER));
                };
                let fitting = tolerate(outcome)?.filter(|data| data.len() < Frame::LONGEST_BODY);
                return Ok(fitting.ok_or(cards::failure(command)));
            }
        }
        Ok(Ok(Vec::new()))
    }

    fn push(&mut self, record: Record) -> Result<Answer, Error> {
        let Some(phone) = self.phone.as_mut().filter(|_| self.nfc_field) else { return Ok(Err(Status::NO_CONNECTION)) };
        let message = ndef::encode(std::slice::from_ref(&record));
        phone(&message)?;
        self.reader.note(format!("phone: {record}, in the NDEF message {}", hex(&message)))?;
        Ok(Ok(Vec::new()))
    }

    /// Why the module does not hear a frame that was sent at `baud`, if it does not.
    fn deafness(&self, frame: &Frame, baud: Option<u32>) -> Option<String> {
        // A client may have changed its own rate as soon as it had sent the command for that.
        let announced = |baud| {
            frame.command == Command::SetBaud as u16
                && frame.body.first().and_then(|code| BAUD_RATES.get(usize::from(*code))) == Some(&baud)
        };
        if let Some(baud) = baud.filter(|baud| *baud != self.baud && !announced(*baud)) {
            return Some(format!("the port is at {baud} baud, and the module at {}", self.baud));
        }
        let for_us = [self.id, [0x00; 2], [0xFF; 2]].contains(&frame.device);
        (!for_us).then(|| format!("it is for device {}, and this is {}", hex(&frame.device), hex(&self.id)))
    }

    fn handle(&mut self, frame: &Frame, line: &mut dyn Line) -> Result<(), Error> {
        let command = Command::from_code(frame.command);
        let name = command.map_or("unknown command".into(), |command| command.to_string());
        self.reader.note(format!("host: {name} ({:04X}h) {}", frame.command, hex(&frame.body)))?;
        if let Some(cause) = self.deafness(frame, line.baud()) {
            return self.reader.note(format!("module: no answer: {cause}")).and_then(|()| self.reader.flush());
        }
        let outcome = command.map_or(Ok(Err(Status::UNSUPPORTED)), |command| self.execute(command, &frame.body));
        let (status, data) = match &outcome {
            Ok(Ok(data)) => (Status::SUCCESS, &data[..]),
            Ok(Err(status)) => (*status, &[][..]),
            Err(_) => (Status::RF_DAMAGED, &[][..]),
        };
        let noted = self.reader.note(format!("module: {status} {}", hex(data))).and_then(|()| self.reader.flush());
        let answer = Frame { device: self.id, command: frame.command, body: [&[status.0], data].concat() };
        let sent = line.send(&answer.encode().unwrap_or_default());
        outcome.and(noted).and(sent)
    }
}

impl Device for Module<'_> {
    fn receive(&mut self, bytes: &[u8], line: &mut dyn Line) -> Result<(), Error> {
        bytes.iter().try_for_each(|byte| self.parser.push(*byte).map_or(Ok(()), |frame| self.handle(&frame, line)))
    }
}

/// The record that the data of a push stands for. Its string ends at the first zero, if it has one.
fn pushed_record(data: &[u8]) -> Option<Record> {
    let (&[kind, code], rest) = data.split_first_chunk()?;
    let string = rest.split(|byte| *byte == 0).next()?;
    match kind {
        b'T' => {
            let language = LANGUAGES.get(usize::from(code))?.as_bytes();
            Some(Record::well_known(kind, [&[language.len() as u8], language, string].concat()))
        }
        b'U' if usize::from(code) < URI_PREFIXES.len() && !string.iter().any(u8::is_ascii_uppercase) => {
            Some(Record::well_known(kind, [&[code], string].concat()))
        }
        _ => None,
    }
}
