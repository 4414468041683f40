//! What the driver needs of a serial port.

use std::fmt::Debug;
use std::io::{self, Read, Write};
use std::time::Duration;

use serialport::{ClearBuffer, SerialPort};

/// A line to a module.
pub trait Port: Read + Write + Send + Debug {
    /// Forgets what has come and has not been read.
    fn drop_input(&mut self) -> io::Result<()>;

    /// Makes a read or a write time out after `timeout`.
    fn wait_at_most(&mut self, timeout: Duration) -> io::Result<()>;

    /// Changes the baud rate.
    fn set_baud(&mut self, baud: u32) -> io::Result<()>;
}

impl Port for Box<dyn SerialPort> {
    fn drop_input(&mut self) -> io::Result<()> {
        Ok(self.clear(ClearBuffer::Input)?)
    }

    fn wait_at_most(&mut self, timeout: Duration) -> io::Result<()> {
        Ok(self.set_timeout(timeout)?)
    }

    fn set_baud(&mut self, baud: u32) -> io::Result<()> {
        Ok(self.set_baud_rate(baud)?)
    }
}
