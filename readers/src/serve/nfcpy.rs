//! The far end of nfcpy's `udp` device.

mod radio;

use std::io::{self, ErrorKind};
use std::net::{Ipv4Addr, SocketAddr, UdpSocket};

use tagcore_formats::Error;

use super::device::TICK;
use super::reader::Reader;
use super::reader::mifare::opcode::READ;
pub use radio::{Datagram, Radio};

/// More than the longest datagram that a client sends. An answer may be longer.
const BUFFER_SIZE: usize = 1024;

/// A socket on the loopback interface, and the reader behind it.
pub struct Nfcpy<'a> {
    radio: Radio<'a>,
    socket: UdpSocket,
    address: SocketAddr,
    client: Option<SocketAddr>,
}

impl<'a> Nfcpy<'a> {
    /// Listens on 127.0.0.1. Port 0 is any that is free.
    pub fn bind(reader: Reader<'a>, port: u16) -> Result<Self, Error> {
        let listen = || {
            let socket = UdpSocket::bind((Ipv4Addr::LOCALHOST, port))?;
            socket.set_read_timeout(Some(TICK))?;
            io::Result::Ok((socket.local_addr()?, socket))
        };
        let (address, socket) =
            listen().map_err(|cause| Error::refused(format!("cannot listen on UDP port {port}"), cause))?;
        Ok(Nfcpy { radio: Radio::new(reader), socket, address, client: None })
    }

    /// Where it listens.
    pub fn address(&self) -> SocketAddr {
        self.address
    }

    /// Answers datagrams until `is_over`.
    pub fn serve(mut self, is_over: impl Fn() -> bool) -> Result<(), Error> {
        use ErrorKind::{ConnectionRefused, ConnectionReset, Interrupted, TimedOut, WouldBlock};
        let mut buffer = [0; BUFFER_SIZE];
        while !is_over() {
            match self.socket.recv_from(&mut buffer) {
                Ok((length, client)) => self.handle(&buffer[..length], client)?,
                Err(cause) => match cause.kind() {
                    WouldBlock | TimedOut | Interrupted | ConnectionRefused | ConnectionReset => {}
                    _ => return Err(Error::refused(self.address, cause)),
                },
            }
            // The transcript waits until the answer has gone: nfcpy allows 5 ms for a READ.
            self.radio.reader.flush()?;
        }
        Ok(())
    }

    fn handle(&mut self, datagram: &[u8], client: SocketAddr) -> Result<(), Error> {
        let Some(request) = Datagram::parse(datagram) else { return Ok(()) };
        let is_new = request != Datagram::FieldOff && self.client.replace(client) != Some(client);
        let Some(answer) = self.radio.answer(&request, is_new)? else { return Ok(()) };
        // A late answer to a READ that has been repeated would pass for the answer to the next command.
        let is_read = matches!(&request, Datagram::Frame(frame) if matches!(frame[..], [READ, _]));
        if !is_read || !self.is_next(datagram, client) {
            // A client that has gone is no fault of ours.
            let _ = self.socket.send_to(answer.as_bytes(), client);
        }
        Ok(())
    }

    /// Whether the same datagram is already waiting again.
    fn is_next(&self, datagram: &[u8], client: SocketAddr) -> bool {
        let mut buffer = [0; BUFFER_SIZE];
        let next = self.socket.set_nonblocking(true).and_then(|()| self.socket.peek_from(&mut buffer));
        let blocks_again = self.socket.set_nonblocking(false).is_ok();
        blocks_again && next.is_ok_and(|(length, sender)| sender == client && buffer[..length] == *datagram)
    }
}
