//! The host's end of a board's link. `docs/board-protocol.md` specifies the messages.

use std::fmt::Display;
use std::io::{ErrorKind, Read, Write};

use tagcore_model::{Chip, Memory};
use tagcore_rtl::{Board, ChipRecord};

use super::log::{Assembly, Heard};
use super::message::{self, Decoder};
use crate::dut::NONCES_FULL;
use crate::error::Error;
use crate::state::{are_interchangeable, core_of, memory_from, plain_bytes, record_of};

/// The link's rate. Its bytes have 8 bits, no parity and one stop bit.
pub const BAUD: u32 = 1_000_000;
const VERSION: u8 = 1;
/// The statuses of a reply.
const DONE: u8 = 0;
const WRONG_VERSION: u8 = 1;
const TRY_AGAIN: u8 = 3;
const NOT_TESTING: u8 = 4;
const NO_ROOM: u8 = 5;
/// A request that is not answered is sent this often, if doing it twice does no harm.
const TRIES: usize = 3;
/// A round trip takes at least 0.2 ms, so this many outlast the longest erase, which takes 2 s.
const MOST_REFUSALS: usize = 20_000;

/// The number by which a board names `chip`.
pub fn chip_number(chip: Chip) -> Result<u8, Error> {
    Ok(record_of(chip).number)
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Command {
    Status = 1,
    Dump = 2,
    Load = 3,
    Log = 4,
    BeginTest = 5,
    EndTest = 6,
    Run = 7,
    Age = 8,
    Nonce = 9,
    RepeatableNumbers = 10,
}

/// The flags of a status.
mod flag {
    pub const FIELD: u8 = 0x01;
    pub const VCC: u8 = 0x02;
    pub const PWM_EN: u8 = 0x04;
    pub const PWM: u8 = 0x08;
    pub const TESTING: u8 = 0x40;
    pub const UNSAVED: u8 = 0x80;
}

/// A serial line whose reads time out.
pub trait Wire: Read + Write + Send {}

impl<T: Read + Write + Send> Wire for T {}

/// What a board says about itself.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Status {
    /// The chip that it was built as.
    pub chip: Chip,
    /// The board that it was built for.
    pub board: Board,
    /// The carrier periods by which its core answers early, for the front end's delay.
    pub early: u8,
    /// The CRC-32 of the state that it was built with.
    pub origin: u32,
    /// A reader's field is present.
    pub field: bool,
    /// The supply of a chip with a lighting mode is present.
    pub vcc: bool,
    /// The PWM's level, unless it floats.
    pub pwm: Option<bool>,
    /// The PWM's latest period and high time in clocks, or zeros while it stands still.
    pub pwm_times: [u16; 2],
    /// A self-test has the tag off the air.
    pub testing: bool,
    /// The flash does not yet hold the tag's present state.
    pub unsaved: bool,
}

/// A conversation with a board.
pub struct Link<W> {
    wire: W,
    name: String,
    serial: u8,
    log: Assembly,
}

impl<W: Wire> Link<W> {
    /// Errors call the wire `name`.
    pub fn new(name: impl Display, wire: W) -> Self {
        Link { wire, name: name.to_string(), serial: fastrand::u8(..), log: Assembly::default() }
    }

    /// The wire.
    pub fn wire(&mut self) -> &mut W {
        &mut self.wire
    }

    /// Asks the board what it is and what it is doing.
    pub fn status(&mut self) -> Result<Status, Error> {
        let reply = self.ask(Command::Status, &[])?;
        // Later releases may add fields.
        let Some(&[chip, board, early, o0, o1, o2, o3, s0, s1, flags, p0, p1, h0, h1]) = reply.first_chunk() else {
            return Err(self.fault("the board's status is too short"));
        };
        let record = ChipRecord::ALL.iter().find(|record| record.number == chip);
        let chip = record.and_then(|record| record.name.parse::<Chip>().ok());
        let chip = chip.filter(|chip| core_of(*chip).memory_size() == usize::from(u16::from_le_bytes([s0, s1])));
        let (Some(chip), Some(&board)) = (chip, Board::ALL.iter().find(|known| **known as u8 == board)) else {
            return Err(self.fault("the board or its chip is newer than this tagcore; update that"));
        };
        let has = |flag: u8| flags & flag != 0;
        Ok(Status {
            chip,
            board,
            early,
            origin: u32::from_le_bytes([o0, o1, o2, o3]),
            field: has(flag::FIELD),
            vcc: has(flag::VCC),
            pwm: has(flag::PWM_EN).then_some(has(flag::PWM)),
            pwm_times: [[p0, p1], [h0, h1]].map(u16::from_le_bytes),
            testing: has(flag::TESTING),
            unsaved: has(flag::UNSAVED),
        })
    }

    /// Reads the tag's whole state, as it was at one moment between writes.
    pub fn dump(&mut self) -> Result<Memory, Error> {
        let chip = self.status()?.chip;
        memory_from(chip, &self.ask(Command::Dump, &[])?).map_err(|cause| self.fault(cause))
    }

    /// Replaces the tag's whole state. A reader sees the tag leave the field with the old one and come back with this.
    pub fn load(&mut self, memory: &Memory) -> Result<(), Error> {
        self.status_for(memory.chip())?;
        self.ask(Command::Load, &plain_bytes(memory)).map(drop)
    }

    /// Returns once the flash holds the tag's present state.
    pub fn await_save(&mut self) -> Result<(), Error> {
        for _ in 0..MOST_REFUSALS {
            if !self.status()?.unsaved {
                return Ok(());
            }
        }
        Err(self.fault("the board does not manage to save to its flash"))
    }

    /// Ends a self-test that its host left running. The tag returns to its saved state, and to the air.
    pub fn end_test(&mut self) -> Result<(), Error> {
        self.ask(Command::EndTest, &[]).map(drop)
    }

    /// Takes the requests that the tag, which is a `chip`, has heard since the last call.
    pub fn log(&mut self, chip: Chip) -> Result<Vec<Heard>, Error> {
        let mut heard = Vec::new();
        match self.attempt(Command::Log, &[])? {
            Some((DONE, entries)) => {
                entries.as_chunks().0.iter().for_each(|entry| self.log.push(chip.air(), *entry, &mut heard));
            }
            // The entries may have been sent, and are then gone.
            _ => {
                self.status()?;
                self.log = Assembly::default();
                heard.push(Heard::Gap);
            }
        }
        Ok(heard)
    }

    pub(super) fn dump_bytes(&mut self, length: usize) -> Result<Vec<u8>, Error> {
        let dump = self.ask(Command::Dump, &[])?;
        if dump.len() == length { Ok(dump) } else { Err(self.fault("the board's memory has the wrong size")) }
    }

    /// Adds to a lighting tag's operating time, in parts that take the board 4 ms each.
    pub(super) fn age(&mut self, minutes: u64) -> Result<(), Error> {
        let part = |done: u64| ((minutes - done).min(4096) as u16).to_le_bytes();
        (0..minutes).step_by(4096).try_for_each(|done| self.ask(Command::Age, &part(done)).map(drop))
    }

    /// Queues a random number for the tag to draw.
    pub(super) fn set_nonce(&mut self, nonce: &[u8]) -> Result<(), String> {
        self.ask(Command::Nonce, nonce).map(drop).map_err(|error| error.to_string())
    }

    /// The board's status, if its core can be a `chip`.
    pub(crate) fn status_for(&mut self, chip: Chip) -> Result<Status, Error> {
        let status = self.status()?;
        if !are_interchangeable(record_of(status.chip), record_of(chip)) {
            let advice = format!("`tagcore flash --board {} --chip {chip}` changes that", status.board.name());
            return Err(self.fault(format!("the board was built as {}, not {chip}; {advice}", status.chip)));
        }
        Ok(status)
    }

    /// Returns the reply's payload.
    pub(super) fn ask(&mut self, command: Command, payload: &[u8]) -> Result<Vec<u8>, Error> {
        let mut tries = if matches!(command, Command::Run | Command::Age | Command::Nonce) { 1 } else { TRIES };
        for _ in 0..MOST_REFUSALS {
            match self.attempt(command, payload)? {
                Some((DONE, reply)) => return Ok(reply),
                Some((TRY_AGAIN, _)) => {}
                Some((NOT_TESTING, _)) => return Err(self.fault("the board has left its self-test")),
                Some((NO_ROOM, _)) => return Err(self.fault(NONCES_FULL)),
                Some((status, _)) => return Err(self.fault(format!("the board refuses the request (status {status})"))),
                None if tries > 1 => tries -= 1,
                None => {
                    let advice = "check the port, and that the board was flashed with `tagcore flash`";
                    return Err(self.fault(format!("no tagcore board answers at {BAUD} baud; {advice}")));
                }
            }
        }
        Err(self.fault("the board stays busy; take it out of the reader's field"))
    }

    /// Returns the reply's status and payload, or nothing if no whole reply came.
    fn attempt(&mut self, command: Command, payload: &[u8]) -> Result<Option<(u8, Vec<u8>)>, Error> {
        self.serial = self.serial.wrapping_add(1);
        let request = message::encode(&[&[VERSION, self.serial, command as u8], payload].concat());
        self.wire.write_all(&request).map_err(|cause| self.fault(cause))?;
        let (mut decoder, mut buffer, mut count) = (Decoder::default(), [0; 1024], 0);
        // Some other device may never stop talking.
        while count < 2 * message::LONGEST {
            let length = match self.wire.read(&mut buffer) {
                Ok(0) => return Err(self.fault("the port was closed")),
                Ok(length) => length,
                Err(cause) if cause.kind() == ErrorKind::Interrupted => continue,
                Err(cause) if cause.kind() == ErrorKind::TimedOut => break,
                Err(cause) => return Err(self.fault(cause)),
            };
            count += length;
            for reply in buffer[..length].iter().filter_map(|byte| decoder.push(*byte)) {
                match reply[..] {
                    // A line that echoes gives the request back.
                    _ if message::encode(&reply) == request => {}
                    [VERSION, serial, status, ref rest @ ..] if serial == self.serial => {
                        return Ok(Some((status, rest.to_vec())));
                    }
                    // A right CRC alone does not make a reply: noise of eight FFh has one.
                    [version, serial, WRONG_VERSION, ..] if serial == self.serial => {
                        return Err(self.fault(format!(
                            "the board speaks version {version} of the link, and this tagcore {VERSION}; update that"
                        )));
                    }
                    _ => {}
                }
            }
        }
        Ok(None)
    }

    pub(super) fn fault(&self, cause: impl Display) -> Error {
        Error::Refused(format!("{}: {cause}", self.name))
    }
}

/// Names the requests on a line to a board.
#[derive(Default)]
pub struct Monitor(Decoder);

impl Monitor {
    /// Takes the line's next byte, and names the request that it ends.
    pub fn push(&mut self, byte: u8) -> Option<&'static str> {
        let names =
            ["status", "dump", "load", "log", "begin test", "end test", "run", "age", "nonce", "repeatable numbers"];
        let command = *self.0.push(byte)?.get(2)?;
        Some(names.get(usize::from(command.wrapping_sub(Command::Status as u8))).unwrap_or(&"unknown"))
    }
}

#[cfg(test)]
mod tests {
    use std::collections::VecDeque;
    use std::io;

    use super::*;

    /// Answers each request with noise, and then with this version and status.
    struct Noisy([u8; 2], VecDeque<u8>);

    impl Read for Noisy {
        fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
            self.1.read(buffer)
        }
    }

    impl Write for Noisy {
        fn write(&mut self, wire: &[u8]) -> io::Result<usize> {
            let (mut decoder, [version, status]) = (Decoder::default(), self.0);
            let request = wire.iter().find_map(|byte| decoder.push(*byte)).unwrap();
            self.1.extend([0xFF; 8].into_iter().chain(message::encode(&[version, request[1], status])));
            Ok(wire.len())
        }

        fn flush(&mut self) -> io::Result<()> {
            Ok(())
        }
    }

    #[test]
    fn a_newer_board_is_named_and_noise_with_a_right_crc_is_none() {
        let outcome = |reply| Link::new("port", Noisy(reply, VecDeque::new())).end_test().map_err(|e| e.to_string());
        assert_eq!(outcome([1, 0]), Ok(()));
        assert!(outcome([2, 1]).unwrap_err().starts_with("port: the board speaks version 2 of the link"));
    }
}
