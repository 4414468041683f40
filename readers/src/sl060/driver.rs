//! One request with its answer.

use std::io::{self, ErrorKind};
use std::time::{Duration, Instant};

use super::codes::{BAUD_RATES, Command, Status};
use super::error::Error;
use super::frame::{Frame, Parser};
use super::port::Port;

const BROADCASTS: [[u8; 2]; 2] = [[0x00; 2], [0xFF; 2]];
const LONGEST_TIMEOUT: Duration = Duration::from_secs(3600);

/// An SL060 on a serial port.
///
/// A method sends what it is given: none of them guards a lock bit, an OTP bit or a key. A command is never repeated,
/// since a purse would count it twice.
#[derive(Debug)]
pub struct Sl060 {
    port: Box<dyn Port>,
    name: String,
    baud: u32,
    device: [u8; 2],
    timeout: Duration,
}

impl Sl060 {
    /// Opens a port at one of the [`BAUD_RATES`]. Commands are broadcast, and time out after two seconds.
    pub fn open(port: &str, baud: u32) -> Result<Self, Error> {
        baud_code(baud)?;
        let opened = serialport::new(port, baud).open();
        let opened = opened.map_err(|cause| Error::Port { port: port.into(), cause: cause.into() })?;
        Ok(Sl060::on(port, Box::new(opened), baud))
    }

    /// The same on a line that is no serial port. Errors call it `name`.
    #[doc(hidden)]
    pub fn on(name: &str, port: Box<dyn Port>, baud: u32) -> Self {
        Sl060 { port, name: name.into(), baud, device: BROADCASTS[0], timeout: Duration::from_secs(2) }
    }

    /// Sends commands to the module with this ID only. `00 00` is the broadcast.
    pub fn address(&mut self, device: [u8; 2]) {
        self.device = device;
    }

    /// Sets how long a command may take, up to an hour.
    pub fn set_timeout(&mut self, timeout: Duration) {
        self.timeout = timeout.min(LONGEST_TIMEOUT);
    }

    /// Changes the module's baud rate, and then the port's.
    pub fn set_baud(&mut self, baud: u32) -> Result<(), Error> {
        self.command(Command::SetBaud, &[baud_code(baud)?])?;
        self.port.set_baud(baud).map_err(|cause| self.failed(cause))?;
        self.baud = baud;
        Ok(())
    }

    /// Gives the module an ID. If it was [addressed](Self::address), it is from now on by the new ID.
    pub fn set_device_id(&mut self, device: [u8; 2]) -> Result<(), Error> {
        self.command(Command::SetDeviceId, &device)?;
        if !BROADCASTS.contains(&self.device) {
            self.device = device;
        }
        Ok(())
    }

    /// Sends any command, and returns its answer's data. Noise, and frames that answer something else, are skipped.
    pub fn command(&mut self, command: Command, data: &[u8]) -> Result<Vec<u8>, Error> {
        let too_long =
            || Error::Argument(format!("{command}: a command holds {} bytes, not {}", Frame::LONGEST_BODY, data.len()));
        let request = Frame { device: self.device, command: command as u16, body: data.to_vec() };
        let wire = request.encode().ok_or_else(too_long)?;
        match self.transact(command, &wire) {
            Ok((Status::SUCCESS, data)) => Ok(data),
            Ok((status, _)) => Err(Error::Status { command, status }),
            Err(cause) if cause.kind() == ErrorKind::TimedOut => {
                Err(Error::Timeout { port: self.name.clone(), baud: self.baud, command, timeout: self.timeout })
            }
            Err(cause) => Err(self.failed(cause)),
        }
    }

    fn transact(&mut self, command: Command, wire: &[u8]) -> io::Result<(Status, Vec<u8>)> {
        let deadline = Instant::now() + self.timeout;
        // An answer that came too late for an earlier command must not pass for this one's.
        self.port.drop_input()?;
        self.port.wait_at_most(self.timeout)?;
        self.port.write_all(wire)?;
        let (mut parser, mut buffer) = (Parser::default(), [0; 256]);
        loop {
            self.port.wait_at_most(deadline.checked_duration_since(Instant::now()).ok_or(ErrorKind::TimedOut)?)?;
            let count = match self.port.read(&mut buffer) {
                Ok(0) => return Err(ErrorKind::UnexpectedEof.into()),
                Err(cause) if cause.kind() == ErrorKind::Interrupted => continue,
                other => other?,
            };
            for frame in buffer[..count].iter().filter_map(|byte| parser.push(*byte)) {
                if let Some((status, data)) = frame.body.split_first().filter(|_| self.answers(&frame, command)) {
                    return Ok((Status(*status), data.to_vec()));
                }
            }
        }
    }

    fn answers(&self, frame: &Frame, command: Command) -> bool {
        // The manual does not say whether a new ID is already in the answer that confirms it.
        let any_id = BROADCASTS.contains(&self.device) || command == Command::SetDeviceId;
        Command::from_code(frame.command) == Some(command) && (any_id || frame.device == self.device)
    }

    fn failed(&self, cause: io::Error) -> Error {
        Error::Port { port: self.name.clone(), cause }
    }
}

fn baud_code(baud: u32) -> Result<u8, Error> {
    let rates = || BAUD_RATES.map(|rate| rate.to_string()).join(", ");
    let code = BAUD_RATES.iter().position(|rate| *rate == baud).map(|code| code as u8);
    code.ok_or_else(|| Error::Argument(format!("an SL060's baud rates are {}, not {baud}", rates())))
}
