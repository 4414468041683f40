//! Type A traffic as a capture for Wireshark.

use std::io::{self, Write};

use tagcore_model::CARRIER_HZ;

use crate::recording::{EVENT_FIELD_OFF, EVENT_FIELD_ON, EVENT_READER, EVENT_TAG, ISO_14443};
use crate::{Event, Observer};

/// Streams a pcap file of link type ISO 14443, with times in nanoseconds from the start.
///
/// The format has no place for parity, for a count of bits, or for a collision.
#[derive(Debug)]
pub struct Pcap<W> {
    output: W,
}

impl<W: Write> Pcap<W> {
    /// Writes the header.
    pub fn new(mut output: W) -> io::Result<Self> {
        // The mark for nanoseconds, version 2.4, two unused words, and the longest packet.
        output.write_all([0xA1B2_3C4D, 0x0004_0002, 0, 0, 0xFFFF, ISO_14443].map(u32::to_le_bytes).as_flattened())?;
        Ok(Pcap { output })
    }

    /// Writes out whatever is buffered.
    pub fn finish(mut self) -> io::Result<()> {
        self.output.flush()
    }

    fn packet(&mut self, time: u64, event: u8, frame: &[u8]) -> io::Result<()> {
        let frame = &frame[..frame.len().min(0xFFFF - 4)];
        let (seconds, nanoseconds) = (time / CARRIER_HZ, time % CARRIER_HZ * 1_000_000_000 / CARRIER_HZ);
        let (size, [high, low]) = (4 + frame.len() as u32, (frame.len() as u16).to_be_bytes());
        let header = [seconds as u32, nanoseconds as u32, size, size].map(u32::to_le_bytes);
        self.output.write_all(&[header.as_flattened(), &[0x00, event, high, low], frame].concat())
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
