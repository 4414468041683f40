//! A simulated PN532 on its UART, as an initiator for Type A at 106 kbit/s. From NXP's user manual, UM0701-02.

mod command;
pub mod frame;
mod initiator;
mod registers;

use tagcore_formats::Error;
use tagcore_formats::text::hex;

use super::device::{Device, Line};
use super::reader::Reader;
use command::*;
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
            (DIAGNOSE, [LINE_TEST, ..]) => data.to_vec(),
            (DIAGNOSE, [ATTENTION_REQUEST]) => chip.check_presence()?,
            (GET_FIRMWARE_VERSION, []) => FIRMWARE.to_vec(),
            (READ_REGISTER, [_, ..]) if data.len().is_multiple_of(2) => {
                data.chunks(2).map(|at| chip.read_register(u16::from_be_bytes([at[0], at[1]]))).collect()
            }
            (WRITE_REGISTER, [_, ..]) if data.len().is_multiple_of(3) => {
                data.chunks(3).for_each(|at| chip.write_register(u16::from_be_bytes([at[0], at[1]]), at[2]));
                vec![]
            }
            (SET_SERIAL_BAUD_RATE, [0..=8]) | (SAM_CONFIGURATION, [1..=4, ..]) => vec![],
            (SET_PARAMETERS, &[flags]) => {
                chip.automatic_rats = flags & AUTOMATIC_RATS != 0;
                vec![]
            }
            (POWER_DOWN, [_] | [_, _]) => chip.set_field(false).map(|()| vec![0x00])?,
            (RF_CONFIGURATION, &[RF_FIELD, field]) => chip.set_field(field & 1 == 1).map(|()| vec![])?,
            (
                RF_CONFIGURATION,
                [TIMINGS | MAX_RETRY_COM | MAX_RETRIES | FIRST_ANALOG_SETTINGS..=LAST_ANALOG_SETTINGS, _, ..],
            ) => vec![],
            (IN_DATA_EXCHANGE, [target, data @ ..]) => chip.data_exchange(*target, data)?,
            (IN_COMMUNICATE_THRU, _) => chip.communicate_thru(data)?,
            (IN_DESELECT | IN_RELEASE, &[target]) => chip.deselect(target, code == IN_RELEASE)?,
            (IN_LIST_PASSIVE_TARGET, [1..=2, TYPE_A_106, uid @ ..])
                if uid.len() <= 12 && uid.len().is_multiple_of(4) =>
            {
                chip.list(uid)?
            }
            (IN_LIST_PASSIVE_TARGET, [1..=2, 1..=JEWEL, ..]) => vec![0],
            (IN_SELECT, &[target]) => chip.select(target)?,
            (IN_AUTO_POLL, [_, _, types @ ..]) if !types.is_empty() => chip.poll(types)?,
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
