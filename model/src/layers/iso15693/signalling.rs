//! How an answer goes on the air: as the request's flags ask, or twice as fast for NXP's Fast inventory read.

use super::request::{Modulation, Request};

/// NXP's code as a maker.
pub const NXP: u8 = 0x04;
/// NXP's inventory that answers with blocks.
pub const INVENTORY_READ: u8 = 0xA0;
/// The same, answered at twice the rate.
pub const FAST_INVENTORY_READ: u8 = 0xA1;

/// A modulation, and its speed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Signalling {
    /// What the flags ask for.
    pub modulation: Modulation,
    /// Whether every pulse count and quiet time is halved. That exists with one subcarrier only.
    pub is_doubled: bool,
}

impl From<Modulation> for Signalling {
    fn from(modulation: Modulation) -> Self {
        Signalling { modulation, is_doubled: false }
    }
}

impl Signalling {
    /// The standard's four, and the two of Fast inventory read.
    pub fn all() -> impl Iterator<Item = Self> {
        let modulation = |high_rate| [false, true].map(|two_subcarriers| Modulation { two_subcarriers, high_rate });
        let standard = [false, true].into_iter().flat_map(modulation).map(Signalling::from);
        let single = standard.clone().filter(|signalling| !signalling.modulation.two_subcarriers);
        standard.chain(single.map(|signalling| Signalling { is_doubled: true, ..signalling }))
    }

    /// How long something lasts that takes `time` at the standard's high rate. It scales a count of pulses alike.
    pub fn scaled(self, time: u64) -> u64 {
        time * if self.modulation.high_rate { 1 } else { 4 } / self.speed()
    }

    /// The carrier periods in an answer of this many bytes.
    pub fn frame_time(self, bytes: usize) -> u64 {
        self.modulation.frame_time(bytes) / self.speed()
    }

    fn speed(self) -> u64 {
        if self.is_doubled { 2 } else { 1 }
    }
}

impl Request<'_> {
    /// Whether it is NXP's Inventory read, or the fast form of that.
    pub fn is_inventory_read(&self) -> bool {
        self.has_inventory_flag()
            && self.maker == Some(NXP)
            && matches!(self.code, INVENTORY_READ | FAST_INVENTORY_READ)
    }

    /// How the answer is to be sent.
    pub fn signalling(&self) -> Signalling {
        let modulation = self.modulation();
        let is_doubled = self.is_inventory_read() && self.code == FAST_INVENTORY_READ && !modulation.two_subcarriers;
        Signalling { modulation, is_doubled }
    }
}
