//! The memory during one request. Writes, like answers, start on the grid of the frame delay.

use crate::Memory;
use crate::air::BIT;
use crate::eeprom::{Eeprom, Exposed};
use crate::nonces::Nonces;

/// The earliest bit period that ISO/IEC 14443-3 allows an answer in.
const FIRST_SLOT: u64 = 9;
/// What the frame delay has beyond whole bit periods, by the request's final bit.
const AFTER_ONE: u64 = 84;
const AFTER_ZERO: u64 = 20;

/// Whether a tear can damage a write.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tearing {
    Exposed,
    Protected,
}

impl Tearing {
    pub fn protected_if(is_protected: bool) -> Self {
        if is_protected { Tearing::Protected } else { Tearing::Exposed }
    }
}

pub struct Store<'a> {
    pub nonces: &'a mut Nonces,
    eeprom: &'a mut Eeprom,
    first_slot: u64,
    write_time: u64,
}

impl<'a> Store<'a> {
    /// Starts a request that ends in `final_bit`.
    pub fn begin(eeprom: &'a mut Eeprom, nonces: &'a mut Nonces, final_bit: bool, write_time: u64) -> Self {
        eeprom.begin();
        Store {
            nonces,
            eeprom,
            first_slot: FIRST_SLOT * BIT + if final_bit { AFTER_ONE } else { AFTER_ZERO },
            write_time,
        }
    }

    /// The memory, once the request's writes so far have finished.
    pub fn memory(&self) -> &Memory {
        self.eeprom.memory()
    }

    /// Holds the answer back until slot `n`, because the tag computes.
    pub fn compute_until(&mut self, n: u64) {
        self.first_slot += (n - FIRST_SLOT) * BIT;
    }

    /// The first slot after the writes so far, in which the answer or another write starts.
    pub fn next_slot(&self) -> u64 {
        self.eeprom.next_slot(self.first_slot, BIT)
    }

    /// Makes `change` in one programming cycle.
    pub fn program(&mut self, exposed: Exposed, change: impl FnOnce(&mut Memory)) {
        let start = self.next_slot();
        self.eeprom.program(start..start + self.write_time, exposed, change);
    }

    /// Programs `data` from byte `at` on.
    pub fn write(&mut self, at: usize, data: &[u8], tearing: Tearing) {
        let cells = at..at + data.len();
        let exposed = match tearing {
            Tearing::Exposed => Exposed::bytes(cells.clone()),
            Tearing::Protected => Exposed::Nothing,
        };
        self.program(exposed, |memory| memory.bytes_mut()[cells].copy_from_slice(data));
    }

    /// Programs `data` from the start of `block` on.
    pub fn write_block(&mut self, block: u8, data: &[u8], tearing: Tearing) {
        self.write(usize::from(block) * self.memory().block_size(), data, tearing);
    }
}
