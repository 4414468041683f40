//! The cores, and what a user can ask of each. All of it is answered from the core's record.

use crate::error::{Error, LONGEST_FRONT_END_DELAY};
use crate::microcode::Assembled;
use crate::options::Options;
use crate::probe::Probe;
use crate::record::CoreRecord;
use crate::top::Top;
use crate::{classic, icode, max, myd, nlm, ntag, plain, type4, ultralight, verilog};

/// Twice the carrier: the clock that a core's lighting mode counts.
pub const NOMINAL_CLOCK_HZ: u32 = 27_120_000;

/// A design. Chips that differ only in their factory content share one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Core {
    /// my-d move lean. Its memory is its 16 blocks of 4 bytes.
    Sle66r01l,
    /// my-d move. Its memory is its 38 blocks of 4 bytes, the password at 98h, and the retry count at 9Ch.
    Sle66r01p,
    /// The plain ISO/IEC 15693 tag. Byte i of block b is at 100h x i + b, and the block's security byte at 800h + b.
    /// From 900h on come the UID low byte first, DSFID, AFI, their two locks in that order (01h or 00h), the block
    /// count and the block size, each less one, and the IC reference.
    Iso15693,
    /// NLM0011. Its memory is its 18 blocks of 4 bytes, each low byte first.
    Nlm0011,
    /// NLM0010, with the same memory.
    Nlm0010,
    /// MAX66140. Its memory is its 19 blocks of 8 bytes, each block's CRC-8 from 98h on, the UID low byte first at B0h,
    /// the IC reference at B8h, the secret's protection at B9h, and 18 write counters from C0h on, low byte first.
    Max66140,
    /// NTAG21x and Ultralight EV1. Its memory is the chip's pages of 4 bytes, and from 3A0h on its signature, its
    /// version, its counters and the constants that say which chip it is. The header of its Verilog has the map.
    Ntag,
    /// Ultralight and NTAG203. For this core and the next five, the header of the Verilog has the memory map.
    Ultralight,
    /// Ultralight C.
    UltralightC,
    /// MIFARE Classic Mini and 1K.
    Mifare1k,
    /// MIFARE Classic 4K.
    Mifare4k,
    /// The ISO/IEC 14443-4 card.
    Iso14443_4,
    /// The three ICODE chips.
    Icode,
}

impl Core {
    /// Every core.
    pub const ALL: &[Core] = &[
        Core::Sle66r01l,
        Core::Sle66r01p,
        Core::Iso15693,
        Core::Nlm0011,
        Core::Nlm0010,
        Core::Max66140,
        Core::Ntag,
        Core::Ultralight,
        Core::UltralightC,
        Core::Mifare1k,
        Core::Mifare4k,
        Core::Iso14443_4,
        Core::Icode,
    ];

    /// What it is built from.
    #[doc(hidden)]
    pub fn record(self) -> &'static CoreRecord {
        match self {
            Core::Sle66r01l => &myd::LEAN,
            Core::Sle66r01p => &myd::MOVE,
            Core::Iso15693 => &plain::CORE,
            Core::Nlm0011 => &nlm::WITH_CLO,
            Core::Nlm0010 => &nlm::WITHOUT_CLO,
            Core::Max66140 => &max::CORE,
            Core::Ntag => &ntag::CORE,
            Core::Ultralight => &ultralight::WITHOUT_CIPHER,
            Core::UltralightC => &ultralight::WITH_CIPHER,
            Core::Mifare1k => &classic::ONE_K,
            Core::Mifare4k => &classic::FOUR_K,
            Core::Iso14443_4 => &type4::CORE,
            Core::Icode => &icode::CORE,
        }
    }

    /// Its name, in lower case.
    pub fn name(self) -> &'static str {
        self.record().name
    }

    /// Whether it has the pins `vcc`, `age`, `pwm` and `pwm_en`.
    pub fn has_lighting(self) -> bool {
        self.record().has_lighting
    }

    /// The bytes that the host port reaches, from address zero on.
    pub fn memory_size(self) -> usize {
        self.record().memory_size
    }

    /// Its microprogram.
    #[doc(hidden)]
    pub fn microprogram(self) -> Assembled {
        (self.record().program)()
    }

    /// Its main internal signals.
    pub fn probes(self) -> Vec<Probe> {
        let (record, program) = (self.record(), self.microprogram());
        (record.probes)(&program).into_iter().chain(Probe::common(&program, record.air)).collect()
    }

    pub(crate) fn check(self, options: &Options) -> Result<(), Error> {
        verilog::check_module_name(&options.name)?;
        let (given, expected) = (options.memory.len(), self.memory_size());
        if given != 0 && given != expected {
            return Err(Error::MemorySize { given, expected });
        }
        if options.front_end_delay > LONGEST_FRONT_END_DELAY {
            return Err(Error::FrontEndDelay(options.front_end_delay));
        }
        Ok(())
    }

    pub(crate) fn modules(self, options: &Options, clock_hz: u32) -> Result<String, Error> {
        verilog::generate(Top::new(self.record(), options, clock_hz), &options.name)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_path_of_every_microprogram_is_in_time() {
        for core in Core::ALL {
            let timing = core.record().timing();
            println!("{}:\n{timing}", core.name());
            assert!(timing.is_met(), "{} is late:\n{timing}", core.name());
        }
    }
}
