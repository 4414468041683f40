//! What the readers of all recordings share: their input, its faults, and its clock.

use std::io::{self, BufReader, Read, Seek};

use tagcore_model::{Air, CARRIER_HZ};

/// The longest recording: a week, in carrier periods.
pub const LONGEST: u64 = 7 * 24 * 3600 * CARRIER_HZ;

const HIGHEST_RATE: u64 = 2_000_000_000;

pub trait Input: Read + Seek {}

impl<T: Read + Seek> Input for T {}

pub type Source<'a> = BufReader<Box<dyn Input + 'a>>;

/// Why a recording cannot be read, in words. The file's name is still to be put before it.
pub type Fault = String;

/// Takes the work done and its total.
pub type Progress<'a> = &'a mut dyn FnMut(u64, u64);

pub fn fault(cause: io::Error) -> Fault {
    if cause.kind() == io::ErrorKind::UnexpectedEof { "it is cut off".into() } else { cause.to_string() }
}

pub fn take<const N: usize>(source: &mut impl Read) -> Result<[u8; N], Fault> {
    let mut bytes = [0; N];
    source.read_exact(&mut bytes).map(|()| bytes).map_err(fault)
}

/// The number in up to eight bytes, low byte first.
pub fn little_endian(bytes: &[u8]) -> u64 {
    bytes.iter().rfold(0, |number, &byte| number << 8 | u64::from(byte))
}

/// Converts between samples and carrier periods.
#[derive(Clone, Copy)]
pub struct Clock {
    pub rate: u32,
}

impl Clock {
    pub fn samples(self, periods: u64) -> u64 {
        scale(periods, self.rate.into(), CARRIER_HZ)
    }

    pub fn periods(self, samples: u64) -> u64 {
        scale(samples, CARRIER_HZ, self.rate.into())
    }
}

/// The clock of so many samples a second, if those will do for this air interface.
pub fn checked_rate(rate: u64, air: Air) -> Result<Clock, Fault> {
    // Below this a pause is too few samples to be timed.
    let lowest = if air == Air::TypeA { 1_000_000 } else { 500_000 };
    if !(lowest..=HIGHEST_RATE).contains(&rate) {
        return Err(format!("it has {rate} samples a second, and must have {lowest} to {HIGHEST_RATE}"));
    }
    Ok(Clock { rate: rate as u32 })
}

/// Rounds to the nearest, and saturates.
pub fn scale(count: u64, times: u64, over: u64) -> u64 {
    ((u128::from(count) * u128::from(times) + u128::from(over / 2)) / u128::from(over)).try_into().unwrap_or(u64::MAX)
}
