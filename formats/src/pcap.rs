//! Type A traffic as a capture for Wireshark.

use std::io::{self, Write};
use std::time::Duration;

use byteorder::LittleEndian;
use pcap_file::pcap::{PcapHeader, PcapPacket, PcapTsResolution, PcapWriteError};
use pcap_file::{DataLink, Endianness};
use tagcore_model::CARRIER_HZ;

use crate::event::{Event, Observer};

/// A packet of this link type starts with a version, one of these events, and its frame's length, high byte first.
const VERSION: u8 = 0x00;
pub(crate) const EVENT_READER: u8 = 0xFE;
pub(crate) const EVENT_TAG: u8 = 0xFF;
pub(crate) const EVENT_FIELD_ON: u8 = 0xFC;
pub(crate) const EVENT_FIELD_OFF: u8 = 0xFD;
const HEADER_BYTES: u16 = 4;
const LONGEST_PACKET: u16 = u16::MAX;

/// Streams a pcap file of link type ISO 14443, with times in nanoseconds from the start.
///
/// The format has no place for parity, for a count of bits, or for a collision.
#[derive(Debug)]
pub struct Pcap<W> {
    // A `PcapWriter<W>` here would need `W: Write` wherever a user names this type, so its parts are used instead.
    output: W,
}

impl<W: Write> Pcap<W> {
    /// Writes the header.
    pub fn new(mut output: W) -> io::Result<Self> {
        let header = PcapHeader {
            snaplen: LONGEST_PACKET.into(),
            datalink: DataLink::ISO_14443,
            ts_resolution: PcapTsResolution::NanoSecond,
            endianness: Endianness::Little,
            ..PcapHeader::default()
        };
        header.write_to(&mut output).map_err(cause)?;
        Ok(Pcap { output })
    }

    /// Writes out whatever is buffered.
    pub fn finish(mut self) -> io::Result<()> {
        self.output.flush()
    }

    fn packet(&mut self, time: u64, event: u8, frame: &[u8]) -> io::Result<()> {
        let length = frame.len().min((LONGEST_PACKET - HEADER_BYTES).into());
        let data = [&[VERSION, event][..], &(length as u16).to_be_bytes(), &frame[..length]].concat();
        let time = Duration::new(time / CARRIER_HZ, (time % CARRIER_HZ * 1_000_000_000 / CARRIER_HZ) as u32);
        let packet = PcapPacket::new(time, data.len() as u32, data).map_err(io::Error::other)?;
        let record = packet.as_raw_packet(PcapTsResolution::NanoSecond);
        record.write_to::<_, LittleEndian>(&mut self.output).map(drop).map_err(cause)
    }
}

/// The output's own error, which says what a user can act on.
fn cause(error: PcapWriteError) -> io::Error {
    match error {
        PcapWriteError::Io(cause) | PcapWriteError::FieldWriteFailed(_, cause) => cause,
        PcapWriteError::Validation(cause) => io::Error::other(cause),
    }
}

impl<W: Write> Observer for Pcap<W> {
    fn observe(&mut self, event: Event<'_>) -> io::Result<()> {
        match event {
            Event::Field { time, on } => self.packet(time, if on { EVENT_FIELD_ON } else { EVENT_FIELD_OFF }, &[]),
            Event::Exchange(exchange) | Event::Replayed { exchange, .. } => {
                self.packet(exchange.start, EVENT_READER, exchange.request.bytes())?;
                let answer = exchange.response.frame().zip(exchange.delay);
                answer.map_or(Ok(()), |(frame, delay)| {
                    self.packet(exchange.request_end + delay, EVENT_TAG, frame.bytes())
                })
            }
            _ => Ok(()),
        }
    }
}
