//! A board on a serial port.

use std::path::Path;
use std::time::Duration;

use serialport::{ClearBuffer, SerialPort};
use tagcore_formats::Error;
use tagcore_sim::board::{BAUD, Link};

/// A real board answers within 50 ms. A simulated bitstream is some fifty times slower.
const TIMEOUT: Duration = Duration::from_millis(1500);

/// The host's end of a board's link.
pub type BoardLink = Link<Box<dyn SerialPort>>;

/// Opens a board's port, with nothing left in it to read.
pub fn open(port: &Path) -> Result<Box<dyn SerialPort>, Error> {
    let opened = serialport::new(port.to_string_lossy(), BAUD).timeout(TIMEOUT).exclusive(false).open();
    // A reply that a killed client left unread may have the serial number of our first request.
    opened.and_then(|port| port.clear(ClearBuffer::Input).map(|()| port)).map_err(|cause| {
        let advice = "plug the board in, and name its serial port; on Linux using that takes the group dialout";
        Error::refused(port.display(), format!("cannot open this port: {cause}; {advice}"))
    })
}

/// Ends a self-test whose host was killed, which still has the tag off the air. Returns whether there was one.
pub fn end_stale_test(link: &mut BoardLink) -> Result<bool, Error> {
    let is_testing = link.status()?.testing;
    if is_testing {
        link.end_test()?;
    }
    Ok(is_testing)
}

#[cfg(all(test, unix))]
mod tests {
    use std::io::{Read, Write};

    use super::*;

    #[test]
    fn what_an_earlier_client_left_unread_is_dropped() {
        let (mut board, mut earlier) = serialport::TTYPort::pair().unwrap();
        board.write_all(b"old").unwrap();
        earlier.set_timeout(Duration::from_secs(20)).unwrap();
        earlier.read_exact(&mut [0]).unwrap();

        let (mut port, mut first) = (open(Path::new(&earlier.name().unwrap())).unwrap(), [0]);
        board.write_all(b"new").unwrap();
        port.read_exact(&mut first).unwrap();
        assert_eq!(&first, b"n");
    }
}
