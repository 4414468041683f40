//! A pseudo-terminal that clients open as they would a serial port, one after another.

use std::ffi::OsString;
use std::os::fd::OwnedFd;
use std::os::unix::ffi::OsStringExt;
use std::path::{Path, PathBuf};
use std::time::Duration;

use rustix::event::{PollFd, PollFlags, Timespec, poll};
use rustix::fs::{Mode, OFlags};
use rustix::io::{Errno, Result as Outcome};
use rustix::pty::{self, OpenptFlags};
use rustix::termios::{self, InputModes, OptionalActions, QueueSelector};
use tagcore_formats::Error;

use super::device::{Device, Line, TICK};
use super::stop::Stop;
use super::symlink::Symlink;

/// The terminal's first baud rate. No client chooses it, so it tells that none has chosen.
const NO_BAUD: u32 = 50;
/// The bit of `c_iflag` with which libnfc claims a port. A client that is killed leaves it set.
const CLAIMED: InputModes = InputModes::from_bits_retain(0x8000_0000);
/// How long a client may leave its full input queue unread before that is emptied.
const PATIENCE: Duration = Duration::from_secs(1);

/// A pseudo-terminal and its link. Dropping it removes the link.
#[derive(Debug)]
pub struct Pty {
    link: Symlink,
    near: OwnedFd,
    /// The clients' end. Holding it open keeps its settings, and spares us a hang-up after every client.
    far: OwnedFd,
}

impl Pty {
    /// Makes a raw terminal and then `link`, which tells clients that the device is ready.
    ///
    /// It takes a [`Stop`] so that no signal can end the process before the link is removed.
    pub fn open(link: &Path, _: &Stop) -> Result<Self, Error> {
        let (near, far, name) = pair().map_err(|cause| Error::refused("cannot open a pseudo-terminal", cause))?;
        Ok(Pty { link: Symlink::create(link, name)?, near, far })
    }

    /// Passes bytes between clients and `device`, until it is time to stop or the device fails.
    pub fn serve(&mut self, device: &mut dyn Device, stop: &Stop) -> Result<(), Error> {
        let mut buffer = [0; 1024];
        while !stop.is_requested() {
            let count = self.read(&mut buffer).map_err(|cause| self.failed(cause))?;
            self.release_claims().map_err(|cause| self.failed(cause))?;
            match count {
                0 => device.idle(self)?,
                _ => device.receive(&buffer[..count], self)?,
            }
        }
        Ok(())
    }

    fn read(&self, buffer: &mut [u8]) -> Outcome<usize> {
        self.is_ready(PollFlags::IN, TICK)?;
        or_nothing(rustix::io::read(&self.near, buffer))
    }

    fn write(&self, mut bytes: &[u8]) -> Outcome<()> {
        while !bytes.is_empty() {
            bytes = &bytes[or_nothing(rustix::io::write(&self.near, bytes))?..];
            if !bytes.is_empty() && !self.is_ready(PollFlags::OUT, PATIENCE)? {
                termios::tcflush(&self.far, QueueSelector::IFlush)?;
            }
        }
        Ok(())
    }

    fn is_ready(&self, event: PollFlags, timeout: Duration) -> Outcome<bool> {
        let timeout = Timespec::try_from(timeout).map_err(|_| Errno::INVAL)?;
        Ok(or_nothing(poll(&mut [PollFd::new(&self.near, event)], Some(&timeout)))? > 0)
    }

    /// A real port forgets a client's claim when it is closed. This one is never closed.
    fn release_claims(&self) -> Outcome<()> {
        termios::ioctl_tiocnxcl(&self.far)?;
        let mut settings = termios::tcgetattr(&self.far)?;
        if settings.input_modes.contains(CLAIMED) {
            settings.input_modes.remove(CLAIMED);
            termios::tcsetattr(&self.far, OptionalActions::Now, &settings)?;
        }
        Ok(())
    }

    fn failed(&self, cause: Errno) -> Error {
        Error::refused(self.link.path().display(), cause)
    }
}

impl Line for Pty {
    fn send(&mut self, bytes: &[u8]) -> Result<(), Error> {
        self.write(bytes).map_err(|cause| self.failed(cause))
    }

    fn baud(&self) -> Option<u32> {
        termios::tcgetattr(&self.far).ok().map(|settings| settings.output_speed()).filter(|baud| *baud != NO_BAUD)
    }
}

/// Our end, the clients' end, and the name of that.
fn pair() -> Outcome<(OwnedFd, OwnedFd, PathBuf)> {
    let near = pty::openpt(OpenptFlags::RDWR | OpenptFlags::NOCTTY)?;
    pty::grantpt(&near)?;
    pty::unlockpt(&near)?;
    rustix::io::ioctl_fionbio(&near, true)?;
    let name = PathBuf::from(OsString::from_vec(pty::ptsname(&near, Vec::new())?.into_bytes()));
    let far = rustix::fs::open(&name, OFlags::RDWR | OFlags::NOCTTY | OFlags::CLOEXEC, Mode::empty())?;
    let mut settings = termios::tcgetattr(&far)?;
    settings.make_raw();
    settings.set_speed(NO_BAUD)?;
    termios::tcsetattr(&far, OptionalActions::Now, &settings)?;
    Ok((near, far, name))
}

/// Takes a call that would block, or that a signal cut short, as having moved nothing.
fn or_nothing(count: Outcome<usize>) -> Outcome<usize> {
    count.or_else(|cause| if matches!(cause, Errno::AGAIN | Errno::INTR) { Ok(0) } else { Err(cause) })
}
