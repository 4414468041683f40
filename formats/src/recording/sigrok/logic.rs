//! A session's logic channels. Each sample has a bit for each of them, low byte first.

use std::io::{Read, Seek};

use super::parts::Parts;
use crate::recording::capture::{Capture, Changes};
use crate::recording::source::{Clock, Fault, fault, little_endian};

/// The samples that are read at a time.
const BLOCK: u64 = 1 << 14;

pub(super) struct LogicChannels<'a> {
    parts: Parts<'a>,
    /// The bytes of a sample.
    width: usize,
    channels: Vec<(String, usize)>,
    clock: Clock,
}

impl<'a> LogicChannels<'a> {
    pub fn new(parts: Parts<'a>, width: usize, channels: Vec<(String, usize)>, clock: Clock) -> Self {
        LogicChannels { parts, width, channels, clock }
    }
}

impl Capture for LogicChannels<'_> {
    fn changes(&mut self) -> Result<Box<dyn Changes + '_>, Fault> {
        self.parts.rewind().map_err(fault)?;
        let named = self.channels.iter().fold(0, |bits, (_, bit)| bits | 1 << bit);
        Ok(Box::new(Reader { of: self, named, block: Vec::new(), used: 0, count: 0, levels: 0, changed: 0 }))
    }
}

struct Reader<'a, 'b> {
    of: &'a mut LogicChannels<'b>,
    /// The bits that belong to a channel.
    named: u64,
    /// The bytes that were read last, and how many of them are over.
    block: Vec<u8>,
    used: usize,
    /// The samples so far, the latest of them, and its changes that are still to be given.
    count: u64,
    levels: u64,
    changed: u64,
}

impl Changes for Reader<'_, '_> {
    fn signals(&self) -> &[(String, usize)] {
        &self.of.channels
    }

    fn change(&mut self) -> Result<Option<(usize, bool)>, Fault> {
        let width = self.of.width;
        while self.changed == 0 {
            if self.used == self.block.len() {
                self.block.clear();
                self.used = 0;
                if self.of.parts.by_ref().take(BLOCK * width as u64).read_to_end(&mut self.block).map_err(fault)? == 0 {
                    return Ok(None);
                }
            }
            let levels = little_endian(&self.block[self.used..][..width]);
            self.changed = if self.count == 0 { self.named } else { self.named & (levels ^ self.levels) };
            self.levels = levels;
            self.used += width;
            self.count += 1;
        }
        let bit = self.changed.trailing_zeros() as usize;
        self.changed &= !(1 << bit);
        Ok(Some((bit, self.levels >> bit & 1 == 1)))
    }

    fn now(&self) -> u64 {
        self.of.clock.periods(self.count.saturating_sub(1))
    }

    fn progress(&self) -> (u64, u64) {
        (self.count * self.of.width as u64, self.of.parts.size())
    }
}
