//! A simulated device, and its serial line.

use tagcore_formats::Error;

/// A device at the far end of a serial line.
pub trait Device {
    /// Takes bytes from the client, split anywhere. An error ends the server.
    fn receive(&mut self, bytes: &[u8], line: &mut dyn Line) -> Result<(), Error>;

    /// Called whenever the client has sent nothing for another [`TICK`].
    fn idle(&mut self, _line: &mut dyn Line) -> Result<(), Error> {
        Ok(())
    }
}

/// How long a server waits for its client before it looks up.
pub const TICK: std::time::Duration = std::time::Duration::from_millis(20);

/// A device's end of its serial line.
pub trait Line {
    /// Sends bytes at once. Those that no client reads are lost in the end, as on a wire.
    fn send(&mut self, bytes: &[u8]) -> Result<(), Error>;

    /// The baud rate that a client has chosen, if any has.
    fn baud(&self) -> Option<u32> {
        None
    }
}

/// Collects what a device sends.
impl Line for Vec<u8> {
    fn send(&mut self, bytes: &[u8]) -> Result<(), Error> {
        self.extend(bytes);
        Ok(())
    }
}
