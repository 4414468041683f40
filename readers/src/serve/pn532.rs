//! A simulated PN532 on its UART, as an initiator for Type A at 106 kbit/s. From NXP's user manual, UM0701-02.

pub mod frame;
mod initiator;
mod registers;

use tagcore_formats::Error;
use tagcore_formats::text::hex;

use super::reader::Reader;
use super::{Device, Line};
use frame::{Message, Parser};
use initiator::Initiator;

/// A PN532 with firmware 1.6, which supports Type A, Type B and ISO/IEC 18092.
const FIRMWARE: [u8; 4] = [0x32, 0x01, 0x06, 0x07];
/// After so many ticks of silence, the start of a frame is taken to be all that will come of it.
const PATIENCE: u32 = 50;

/// The chip.
pub struct Pn532<'a> {
    initiator: Initiator<'a>,
    parser: Parser,
    silent_ticks: u32,
    /// The latest answer, which a NACK asks for again.
    latest: Vec<u8>,
}

impl<'a> Pn532<'a> {
    /// A chip that is awake.
    pub fn new(reader: Reader<'a>) -> Self {
        Pn532 { initiator: Initiator::new(reader), parser: Parser::default(), silent_ticks: 0, latest: Vec::new() }
    }

    fn answer_all(&mut self, line: &mut dyn Line) -> Result<(), Error> {
        while let Some(message) = self.parser.pop() {
            match message {
                Message::Ack => continue,
                Message::Nack => {}
                Message::Command { code, data } => {
                    line.send(&frame::ACK)?;
                    self.latest = self.answer(code, &data)?;
                }
            }
            line.send(&self.latest)?;
        }
        Ok(())
    }

    fn answer(&mut self, code: u8, data: &[u8]) -> Result<Vec<u8>, Error> {
        self.initiator.reader.note(format!("host: {} ({code:02X}h) {}", name(code), hex(data)))?;
        let answer = self.execute(code, data)?;
        let words = answer.as_ref().map_or("syntax error".into(), |data| format!("done {}", hex(data)));
        self.initiator.reader.note(format!("pn532: {words}"))?;
        self.initiator.reader.flush()?;
        Ok(answer.map_or(frame::SYNTAX_ERROR.to_vec(), |data| frame::answer(code, &data)))
    }

    /// The answer's data, or `None` for a command that is unknown or ill-formed.
    fn execute(&mut self, code: u8, data: &[u8]) -> Result<Option<Vec<u8>>, Error> {
        let chip = &mut self.initiator;
        Ok(Some(match (code, data) {
            (0x00, [0x00, ..]) => data.to_vec(),
            (0x00, [0x06]) => chip.check_presence()?,
            (0x02, []) => FIRMWARE.to_vec(),
            (0x06, [_, ..]) if data.len().is_multiple_of(2) => {
                data.chunks(2).map(|at| chip.read_register(u16::from_be_bytes([at[0], at[1]]))).collect()
            }
            (0x08, [_, ..]) if data.len().is_multiple_of(3) => {
                data.chunks(3).for_each(|at| chip.write_register(u16::from_be_bytes([at[0], at[1]]), at[2]));
                vec![]
            }
            (0x10, [0..=8]) | (0x14, [1..=4, ..]) => vec![],
            (0x12, &[flags]) => {
                chip.automatic_rats = flags & 0x10 != 0;
                vec![]
            }
            (0x16, [_] | [_, _]) => chip.set_field(false).map(|()| vec![0x00])?,
            (0x32, &[0x01, field]) => chip.set_field(field & 1 == 1).map(|()| vec![])?,
            (0x32, [0x02 | 0x04 | 0x05 | 0x0A..=0x0D, _, ..]) => vec![],
            (0x40, [target, data @ ..]) => chip.data_exchange(*target, data)?,
            (0x42, _) => chip.communicate_thru(data)?,
            (0x44 | 0x52, &[target]) => chip.deselect(target, code == 0x52)?,
            (0x4A, [1..=2, 0x00, uid @ ..]) if uid.len() <= 12 && uid.len().is_multiple_of(4) => chip.list(uid)?,
            (0x4A, [1..=2, 0x01..=0x04, ..]) => vec![0],
            (0x54, &[target]) => chip.select(target)?,
            (0x60, [_, _, types @ ..]) if !types.is_empty() => chip.poll(types)?,
            _ => return Ok(None),
        }))
    }
}

impl Device for Pn532<'_> {
    fn receive(&mut self, bytes: &[u8], line: &mut dyn Line) -> Result<(), Error> {
        self.silent_ticks = 0;
        self.parser.push(bytes);
        self.answer_all(line)
    }

    fn idle(&mut self, line: &mut dyn Line) -> Result<(), Error> {
        self.silent_ticks = self.silent_ticks.saturating_add(1);
        if self.silent_ticks == PATIENCE {
            self.parser = Parser::default();
        }
        while self.parser.skip_unfinished() {
            self.answer_all(line)?;
        }
        Ok(())
    }
}

fn name(code: u8) -> &'static str {
    match code {
        0x00 => "Diagnose",
        0x02 => "GetFirmwareVersion",
        0x06 => "ReadRegister",
        0x08 => "WriteRegister",
        0x10 => "SetSerialBaudRate",
        0x12 => "SetParameters",
        0x14 => "SAMConfiguration",
        0x16 => "PowerDown",
        0x32 => "RFConfiguration",
        0x40 => "InDataExchange",
        0x42 => "InCommunicateThru",
        0x44 => "InDeselect",
        0x4A => "InListPassiveTarget",
        0x52 => "InRelease",
        0x54 => "InSelect",
        0x60 => "InAutoPoll",
        _ => "unsupported command",
    }
}
