//! Captures of link type ISO 14443, as pcap or pcapng, in either byte order.
//!
//! `pcap-file` writes our captures, but it would refuse some that must be read here. It needs each block whole in its
//! buffer, where we pass over another link's packet of any size. And it refuses a whole pcapng file if the name of an
//! interface or of a computer is not UTF-8, though we need neither.

use std::io::{self, BufRead, Read};

use tagcore_model::{CARRIER_HZ, Frame};

use super::entry::{Entry, Heard, LONGEST_FRAME, type_a_request};
use super::source::{Fault, Source, fault, little_endian, scale, take};
use crate::pcap::{EVENT_FIELD_OFF, EVENT_FIELD_ON, EVENT_READER, EVENT_TAG};

const ISO_14443: u32 = 264;
/// Frames whose CRC the sniffer has taken off.
const EVENT_BARE_READER: u8 = 0xFA;
const EVENT_BARE_TAG: u8 = 0xFB;

const MICROSECONDS: u32 = 0xA1B2_C3D4;
const NANOSECONDS: u32 = 0xA1B2_3C4D;
/// The blocks of pcapng that matter here.
const SECTION: u32 = 0x0A0D_0D0A;
const INTERFACE: u32 = 1;
const SIMPLE_PACKET: u32 = 3;
const PACKET: u32 = 6;
const TIME_RESOLUTION: u64 = 9;
/// The most of a block that is kept.
const KEPT: u64 = LONGEST_FRAME as u64 + 64;
const MOST_INTERFACES: usize = 256;

pub(super) fn is_capture(head: &[u8]) -> bool {
    let is_magic = |word: &[u8; 4]| {
        [MICROSECONDS, NANOSECONDS, SECTION]
            .iter()
            .any(|magic| [magic.to_le_bytes(), magic.to_be_bytes()].contains(word))
    };
    head.first_chunk().is_some_and(is_magic)
}

pub(super) fn entries(
    source: &mut Source,
    mut progress: impl FnMut(u64),
) -> impl Iterator<Item = Result<Entry, Fault>> {
    let mut reader = Reader { source, at: 0, big_endian: false, in_blocks: false, interfaces: Vec::new(), now: 0 };
    std::iter::from_fn(move || {
        let at = reader.at;
        progress(at);
        reader.entry().map_err(|cause| format!("after byte {at}: {cause}")).transpose()
    })
}

struct Reader<'a, 'b> {
    source: &'a mut Source<'b>,
    at: u64,
    big_endian: bool,
    /// It is pcapng.
    in_blocks: bool,
    /// Each interface's link type, and the ticks of its clock in a second.
    interfaces: Vec<(u64, u64)>,
    now: u64,
}

impl Reader<'_, '_> {
    fn number(&self, bytes: &[u8], at: usize, size: usize) -> Result<u64, Fault> {
        let bytes = bytes.get(at..at + size).ok_or("a block is too short")?;
        Ok(if self.big_endian {
            bytes.iter().fold(0, |number, &byte| number << 8 | u64::from(byte))
        } else {
            little_endian(bytes)
        })
    }

    /// Passes `length` bytes, and returns the first of them.
    fn body(&mut self, length: u64) -> Result<Vec<u8>, Fault> {
        let mut kept = vec![0; length.min(KEPT) as usize];
        self.source.read_exact(&mut kept).map_err(fault)?;
        let rest = length - kept.len() as u64;
        if rest > 0 && io::copy(&mut self.source.by_ref().take(rest), &mut io::sink()).map_err(fault)? < rest {
            return Err("it is cut off".into());
        }
        self.at += length;
        Ok(kept)
    }

    fn entry(&mut self) -> Result<Option<Entry>, Fault> {
        while !self.source.fill_buf().map_err(fault)?.is_empty() {
            if self.at == 0 {
                self.in_blocks = self.source.buffer().starts_with(&SECTION.to_le_bytes());
            }
            let packet = if self.in_blocks { self.block()? } else { self.record()? };
            if let Some(what) = packet.as_deref().map(heard).transpose()? {
                return Ok(Some(Entry { start: self.now, end: self.now, what }));
            }
        }
        match self.interfaces.first() {
            Some((link, _)) if !self.interfaces.iter().any(|(link, _)| *link == u64::from(ISO_14443)) => {
                Err(other_link(*link))
            }
            _ => Ok(None),
        }
    }

    /// The next packet of a pcap file, unless its header is next.
    fn record(&mut self) -> Result<Option<Vec<u8>>, Fault> {
        let Some(&(_, ticks)) = self.interfaces.first() else {
            let header = self.body(24)?;
            self.big_endian = header[0] == 0xA1;
            let link = self.number(&header, 20, 4)? & 0xFFFF;
            self.interfaces.push((
                link,
                if self.number(&header, 0, 4)? == u64::from(NANOSECONDS) { 1_000_000_000 } else { 1_000_000 },
            ));
            return if link == u64::from(ISO_14443) { Ok(None) } else { Err(other_link(link)) };
        };
        let header = self.body(16)?;
        self.now = self.number(&header, 0, 4)? * CARRIER_HZ + scale(self.number(&header, 4, 4)?, CARRIER_HZ, ticks);
        match self.number(&header, 8, 4)? {
            length @ ..=KEPT => self.body(length).map(Some),
            length => Err(format!("a packet of {length} bytes is past the limit of {LONGEST_FRAME}")),
        }
    }

    /// Reads the next block of a pcapng file, and returns its packet if it has one of ours.
    fn block(&mut self) -> Result<Option<Vec<u8>>, Fault> {
        let header = take::<8>(self.source)?;
        let kind = self.number(&header, 0, 4)? as u32;
        if kind == SECTION {
            self.big_endian = self.source.fill_buf().map_err(fault)?.first() == Some(&0x1A);
            self.interfaces.clear();
        }
        self.at += 8;
        let body = self.body(self.number(&header, 4, 4)?.checked_sub(8).ok_or("a block is too short")?)?;
        let (interface, start) = match kind {
            INTERFACE if self.interfaces.len() == MOST_INTERFACES => {
                return Err(format!("it is past the limit of {MOST_INTERFACES} interfaces"));
            }
            INTERFACE => {
                self.interfaces.push((self.number(&body, 0, 2)?, self.resolution(&body)?));
                return Ok(None);
            }
            PACKET => (self.number(&body, 0, 4)? as usize, 20),
            SIMPLE_PACKET => (0, 4),
            _ => return Ok(None),
        };
        let &(link, ticks) =
            self.interfaces.get(interface).ok_or("a packet is of an interface that is not described")?;
        if link != u64::from(ISO_14443) {
            return Ok(None);
        }
        if kind == PACKET {
            self.now = scale(self.number(&body, 4, 4)? << 32 | self.number(&body, 8, 4)?, CARRIER_HZ, ticks);
        }
        let length = self.number(&body, if kind == PACKET { 12 } else { 0 }, 4)? as usize;
        Ok(Some(
            body.get(start..).and_then(|rest| rest.get(..length)).ok_or("a packet is longer than its block")?.to_vec(),
        ))
    }

    /// The ticks in a second, by the options of an interface's block.
    fn resolution(&self, block: &[u8]) -> Result<u64, Fault> {
        let mut at = 8;
        while at + 8 < block.len() {
            if self.number(block, at, 2)? == TIME_RESOLUTION {
                let (base, power) = (if block[at + 4] < 0x80 { 10_u64 } else { 2 }, block[at + 4] & 0x7F);
                return base.checked_pow(power.into()).ok_or("its clock's resolution is too fine".into());
            }
            at += 4 + self.number(block, at + 2, 2)?.next_multiple_of(4) as usize;
        }
        Ok(1_000_000)
    }
}

fn other_link(link: u64) -> Fault {
    format!("its link type is {link}, and ISO 14443 is {ISO_14443}")
}

fn heard(packet: &[u8]) -> Result<Heard, Fault> {
    let &[0x00, event, high, low, ref bytes @ ..] = packet else {
        return Err("a packet lacks the header of ISO 14443".into());
    };
    let length = usize::from(u16::from_be_bytes([high, low]));
    let bytes = bytes.get(..length).ok_or_else(|| format!("a frame of {length} bytes has only {}", bytes.len()))?;
    // Short frames and anticollision never had a CRC, nor had ATQA, a UID or an ACK.
    let is_unguarded = matches!(bytes, [] | [0x26 | 0x52] | [0x93 | 0x95 | 0x97, ..0x70, ..]);
    let is_uid = bytes.len() == 5 && bytes.iter().fold(0, |sum, byte| sum ^ byte) == 0;
    Ok(match event {
        EVENT_FIELD_ON => Heard::Field(true),
        EVENT_FIELD_OFF => Heard::Field(false),
        EVENT_BARE_READER if !is_unguarded => Heard::Reader(Frame::with_crc_a(bytes)),
        EVENT_BARE_TAG if bytes.len() > 2 && !is_uid => Heard::Tag(Frame::with_crc_a(bytes)),
        EVENT_READER | EVENT_BARE_READER if !bytes.is_empty() => Heard::Reader(type_a_request(bytes)),
        EVENT_READER | EVENT_BARE_READER | EVENT_TAG | EVENT_BARE_TAG => Heard::Tag(Frame::new(bytes)),
        _ => return Err(format!("a packet has the unknown event {event:02X}h")),
    })
}
