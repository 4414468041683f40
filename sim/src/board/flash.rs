//! An SPI NOR flash, with the commands that the W25Q32JV, W25Q128JV and N25Q032A have in common, and what a power cut
//! leaves in it.
//!
//! Each cell has a threshold of its own, so a cut leaves some cells done and others not, in no order. Cells that were
//! close to their threshold are left weak: they read differently from one time to the next, until they are programmed or
//! erased in full. An erase first programs its whole range, byte by byte, and then lifts it.

use std::collections::BTreeMap;
use std::ops::Range;

const SIZE: usize = 4 << 20;
const PAGE: usize = 256;
const SECTOR: usize = 4096;
const BLOCK: usize = 65536;
/// From ABh until it takes commands, in nanoseconds. This is the slowest of the three.
const WAKING: u64 = 30_000;
/// The share of an erase that goes to programming.
const PREPROGRAMMING: f64 = 0.3;
/// How close to its threshold a cell is left weak, as a share of the whole operation.
const MARGIN: f64 = 0.04;

/// How long a flash is busy, in microseconds.
#[derive(Clone, Copy, Debug)]
pub struct FlashTimes {
    /// With programming a page.
    pub page: u64,
    /// With erasing 4 KiB.
    pub sector: u64,
    /// With erasing 64 KiB.
    pub block: u64,
}

impl FlashTimes {
    /// The W25Q128JV's typical times.
    pub const TYPICAL: Self = FlashTimes { page: 400, sector: 45_000, block: 150_000 };
}

#[derive(Clone)]
enum Operation {
    /// Each address, and the byte for it.
    Program(Vec<(usize, u8)>),
    Erase(Range<usize>),
}

/// A flash of 4 MiB. Times are in nanoseconds.
#[derive(Clone)]
pub struct Flash {
    cells: Vec<u8>,
    /// The weak bits of a byte.
    weak: BTreeMap<usize, u8>,
    erases: Vec<u32>,
    times: FlashTimes,
    random: fastrand::Rng,
    misuse: Option<String>,
    awake_from: Option<u64>,
    write_enabled: bool,
    running: Option<(Operation, Range<u64>)>,
    /// What has come since it was selected, but for a read's dummy bytes.
    command: Vec<u8>,
    read_offset: usize,
    bits: u8,
    incoming: u8,
    outgoing: u8,
    selected: bool,
    sck: bool,
    miso: bool,
}

impl Flash {
    /// An erased flash in deep power-down, as an iCE40 leaves it. `seed` decides how it tears.
    pub fn new(times: FlashTimes, seed: u64) -> Self {
        Flash {
            cells: vec![0xFF; SIZE],
            weak: BTreeMap::new(),
            erases: vec![0; SIZE / SECTOR],
            times,
            random: fastrand::Rng::with_seed(seed),
            misuse: None,
            awake_from: None,
            write_enabled: false,
            running: None,
            command: Vec::new(),
            read_offset: 0,
            bits: 0,
            incoming: 0,
            outgoing: 0xFF,
            selected: false,
            sck: false,
            miso: true,
        }
    }

    /// The content, as a programmer would reach it.
    pub fn cells(&mut self) -> &mut [u8] {
        &mut self.cells
    }

    /// How often an erase of each 4 KiB sector has begun.
    pub fn erases(&self) -> &[u32] {
        &self.erases
    }

    /// The first command that a real flash would have ignored, and why.
    pub fn misuse(&self) -> Option<&str> {
        self.misuse.as_deref()
    }

    /// Takes the levels at its inputs, and returns that of its output.
    pub(super) fn pins(&mut self, now: u64, selected: bool, sck: bool, mosi: bool) -> bool {
        self.finish(now);
        if self.selected && !selected {
            let command = std::mem::take(&mut self.command);
            if let Err(cause) = self.execute(now, &command) {
                self.misuse.get_or_insert_with(|| format!("{:02X?} {cause}", &command[..command.len().min(4)]));
            }
            (self.bits, self.read_offset, self.outgoing) = (0, 0, 0xFF);
        } else if selected && sck && !self.sck {
            self.incoming = self.incoming << 1 | u8::from(mosi);
            self.bits = (self.bits + 1) % 8;
            if self.bits == 0 {
                self.outgoing = self.take_byte(now);
            }
        } else if selected && !sck && self.sck {
            self.miso = self.outgoing << self.bits & 0x80 != 0;
        }
        (self.selected, self.sck) = (selected, sck);
        self.miso || !selected
    }

    /// Returns the next byte to send.
    fn take_byte(&mut self, now: u64) -> u8 {
        if !matches!(self.command[..], [0x03, _, _, _] | [0x05]) {
            self.command.push(self.incoming);
        }
        match self.command[..] {
            _ if self.awake_from.is_none_or(|time| now < time) => 0xFF,
            [0x05] => u8::from(self.running.is_some()) | u8::from(self.write_enabled) << 1,
            [0x03, high, middle, low] if self.running.is_none() => {
                let address = (address([high, middle, low]) + self.read_offset) % SIZE;
                self.read_offset += 1;
                self.cells[address] ^ self.weak.get(&address).map_or(0, |weak| weak & self.random.u8(..))
            }
            _ => 0xFF,
        }
    }

    fn execute(&mut self, now: u64, command: &[u8]) -> Result<(), &'static str> {
        let (operation, time) = match *command {
            [] => return Ok(()),
            _ if self.bits != 0 => return Err("ends within a byte"),
            [0xAB] => {
                self.awake_from.get_or_insert(now + WAKING);
                return Ok(());
            }
            _ if self.awake_from.is_none_or(|time| now < time) => return Err("comes in deep power-down"),
            [0x05] => return Ok(()),
            _ if self.running.is_some() => return Err("comes while the flash is busy"),
            [0x03, _, _, _] => return Ok(()),
            [0x06] => {
                self.write_enabled = true;
                return Ok(());
            }
            _ if !self.write_enabled => return Err("comes without a write enable"),
            [0x02, high, middle, low, ref bytes @ ..] if (1..=PAGE - usize::from(low)).contains(&bytes.len()) => {
                let cells = (address([high, middle, low])..).zip(bytes.iter().copied());
                (Operation::Program(cells.collect()), self.times.page)
            }
            [code @ (0x20 | 0xD8), high, middle, low] => {
                let (size, time) = if code == 0x20 { (SECTOR, self.times.sector) } else { (BLOCK, self.times.block) };
                let start = address([high, middle, low]) / size * size;
                self.erases[start / SECTOR..(start + size) / SECTOR].iter_mut().for_each(|count| *count += 1);
                (Operation::Erase(start..start + size), time)
            }
            _ => return Err("is no whole command"),
        };
        self.running = Some((operation, now..now + 1000 * time));
        Ok(())
    }

    fn finish(&mut self, now: u64) {
        if let Some((operation, _)) = self.running.take_if(|(_, span)| span.end <= now) {
            self.apply(operation, f64::INFINITY);
            self.write_enabled = false;
        }
    }

    /// Stops what is running where it is. The flash comes back in deep power-down, with its time at zero.
    pub(super) fn cut_power(&mut self, now: u64) {
        self.finish(now);
        if let Some((operation, span)) = self.running.take() {
            self.apply(operation, (now - span.start) as f64 / (span.end - span.start) as f64);
        }
        self.command.clear();
        (self.awake_from, self.write_enabled, self.selected, self.bits, self.read_offset) = (None, false, false, 0, 0);
    }

    /// Carries out the share `done` of an operation.
    fn apply(&mut self, operation: Operation, done: f64) {
        match operation {
            Operation::Program(bytes) => bytes.into_iter().for_each(|(at, byte)| self.push_cells(at, !byte, 0, done)),
            Operation::Erase(range) => {
                for (index, at) in range.clone().enumerate() {
                    self.push_cells(at, 0xFF, 0, done / PREPROGRAMMING * range.len() as f64 - index as f64);
                    self.push_cells(at, 0xFF, 0xFF, (done - PREPROGRAMMING) / (1.0 - PREPROGRAMMING));
                }
            }
        }
    }

    /// Moves the bits `mask` of a byte the share `done` of the way to `goal`. Thresholds lie between 0.1 and 0.9, so that
    /// an operation looks done some time before it is.
    fn push_cells(&mut self, address: usize, mask: u8, goal: u8, done: f64) {
        let (mut reached, mut marginal) = (if done >= 1.0 { mask } else { 0 }, 0);
        if (0.0..1.0).contains(&done) {
            for bit in (0..8).map(|bit| 1 << bit & mask & (self.cells[address] ^ goal)) {
                let lead = done - (0.1 + 0.8 * self.random.f64());
                reached |= if lead > 0.0 { bit } else { 0 };
                marginal |= if lead.abs() < MARGIN { bit } else { 0 };
            }
        }
        self.cells[address] = self.cells[address] & !reached | goal & reached;
        let weak = self.weak.remove(&address).unwrap_or(0) & !reached | marginal;
        if weak != 0 {
            self.weak.insert(address, weak);
        }
    }
}

fn address([high, middle, low]: [u8; 3]) -> usize {
    u32::from_be_bytes([0, high, middle, low]) as usize % SIZE
}
