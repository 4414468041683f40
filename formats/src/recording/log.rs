//! Frames as a sniffer logged them.

use std::io::Seek;

use tagcore_model::Air;

use super::entry::{Entry, Heard};
use super::source::{Fault, LONGEST, Progress, Source, fault};
use super::{listing, pcap, trace};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Format {
    Trace,
    Pcap,
    Listing,
}

type Entries<'a> = Box<dyn Iterator<Item = Result<Entry, Fault>> + 'a>;

/// A log that has been checked to its end.
pub struct Log<'a> {
    source: Source<'a>,
    size: u64,
    format: Format,
    air: Air,
    count: usize,
    has_field: bool,
}

impl<'a> Log<'a> {
    pub(super) fn check(
        source: Source<'a>,
        size: u64,
        format: Format,
        air: Air,
        progress: Progress,
    ) -> Result<Self, Fault> {
        let mut log = Log { source, size, format, air, count: 0, has_field: false };
        let (mut count, mut has_field, mut length, mut latest) = (0, false, 0_u64, None);
        // How many requests are plainly of Type A, and how many of ISO 15693.
        let mut votes = [0_u64; 2];
        for entry in log.entries(progress)? {
            let entry = entry?;
            length = length.saturating_add(entry.start.saturating_sub(latest.replace(entry.start).unwrap_or(u64::MAX)));
            if length > LONGEST {
                return Err("it is past the limit of a week".into());
            }
            count += 1;
            has_field |= matches!(entry.what, Heard::Field(_));
            if let Heard::Reader(frame) = &entry.what {
                votes[0] += u64::from(frame.crc_a_payload().is_some() || matches!(frame.bytes(), [0x26 | 0x52]));
                votes[1] += u64::from(frame.payload(Air::Iso15693).is_some());
            }
        }
        let is_other = if air == Air::TypeA {
            votes[0] == 0 && votes[1] > 0
        } else {
            format == Format::Pcap || votes[1] == 0 && votes[0] > 0
        };
        (log.count, log.has_field) = (if is_other { 0 } else { count }, has_field);
        Ok(log)
    }

    /// Reads it again from its start.
    pub fn entries<'b>(&'b mut self, progress: Progress<'b>) -> Result<Entries<'b>, Fault> {
        self.source.rewind().map_err(fault)?;
        let (source, size, air) = (&mut self.source, self.size, self.air);
        Ok(match self.format {
            Format::Trace => Box::new(trace::entries(source, air, move |done| progress(done, size))),
            Format::Pcap => Box::new(pcap::entries(source, move |done| progress(done, size))),
            Format::Listing => Box::new(listing::entries(source, size, air)?.into_iter().map(Ok)),
        })
    }

    /// The number of its entries, or zero if it is of the other air interface.
    pub fn count(&self) -> usize {
        self.count
    }

    /// Whether it says when the field came and went.
    pub fn has_field(&self) -> bool {
        self.has_field
    }

    /// The air interface that it is read for.
    pub fn air(&self) -> Air {
        self.air
    }
}
