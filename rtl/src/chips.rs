//! The chips that have RTL: one row for each.

use crate::classic::Size as Classic;
use crate::cores::Core;
use crate::icode::Variant as Icode;
use crate::ntag::Variant as Ntag;
use crate::region::Region;
use crate::ultralight::{self, NTAG203_PAGES, ULTRALIGHT_C_PAGES, ULTRALIGHT_PAGES};
use crate::{max, myd, nlm, plain, type4};

/// What the RTL knows of a chip. Chips that share a core differ only in what its memory holds.
#[derive(Debug)]
pub struct ChipRecord {
    /// Its name, in lower case.
    pub name: &'static str,
    /// The core that plays it.
    pub core: Core,
    /// Its number on a board's host link and in a board's flash. A number that was released never changes.
    pub number: u8,
    regions: fn() -> Vec<Region>,
}

impl ChipRecord {
    /// Every chip, in the order of their numbers.
    pub const ALL: &[ChipRecord] = &[
        ChipRecord { name: "sle66r01l", core: Core::Sle66r01l, number: 0, regions: myd::lean_regions },
        ChipRecord { name: "sle66r01ln", core: Core::Sle66r01l, number: 1, regions: myd::lean_regions },
        ChipRecord { name: "sle66r01p", core: Core::Sle66r01p, number: 2, regions: myd::move_regions },
        ChipRecord { name: "sle66r01pn", core: Core::Sle66r01p, number: 3, regions: myd::move_regions },
        ChipRecord { name: "iso15693", core: Core::Iso15693, number: 4, regions: plain::regions },
        ChipRecord { name: "nlm0011", core: Core::Nlm0011, number: 5, regions: nlm::regions },
        ChipRecord { name: "nlm0010", core: Core::Nlm0010, number: 6, regions: nlm::regions },
        ChipRecord { name: "max66140", core: Core::Max66140, number: 7, regions: max::regions },
        ChipRecord { name: "ntag213", core: Core::Ntag, number: 8, regions: || Ntag::ntag(0x2D, 2).regions() },
        ChipRecord { name: "ntag215", core: Core::Ntag, number: 9, regions: || Ntag::ntag(0x87, 16).regions() },
        ChipRecord { name: "mf0ul11", core: Core::Ntag, number: 10, regions: || Ntag::ultralight(0x14).regions() },
        ChipRecord { name: "mf0ul21", core: Core::Ntag, number: 11, regions: || Ntag::ultralight(0x29).regions() },
        ChipRecord { name: "ntag216", core: Core::Ntag, number: 12, regions: || Ntag::ntag(0xE7, 16).regions() },
        ChipRecord {
            name: "ultralight",
            core: Core::Ultralight,
            number: 13,
            regions: || ultralight::regions(ULTRALIGHT_PAGES),
        },
        ChipRecord {
            name: "ntag203",
            core: Core::Ultralight,
            number: 14,
            regions: || ultralight::regions(NTAG203_PAGES),
        },
        ChipRecord {
            name: "ultralight-c",
            core: Core::UltralightC,
            number: 15,
            regions: || ultralight::regions(ULTRALIGHT_C_PAGES),
        },
        ChipRecord { name: "mifare-mini", core: Core::Mifare1k, number: 16, regions: || Classic::ONE_K.regions(0x13) },
        ChipRecord { name: "mifare1k", core: Core::Mifare1k, number: 17, regions: || Classic::ONE_K.regions(0x3F) },
        ChipRecord { name: "mifare4k", core: Core::Mifare4k, number: 18, regions: || Classic::FOUR_K.regions(0xFF) },
        ChipRecord { name: "iso14443-4", core: Core::Iso14443_4, number: 19, regions: type4::regions },
        ChipRecord { name: "slix", core: Core::Icode, number: 20, regions: || Icode::SLIX.regions() },
        ChipRecord { name: "slix-l", core: Core::Icode, number: 21, regions: || Icode::SLIX_L.regions() },
        ChipRecord { name: "slix2", core: Core::Icode, number: 22, regions: || Icode::SLIX2.regions() },
    ];

    /// The row of the chip of this name, if it has RTL.
    pub fn find(name: &str) -> Option<&'static ChipRecord> {
        ChipRecord::ALL.iter().find(|chip| chip.name == name)
    }

    /// Its memory map, in the order of the addresses. Bytes outside every region are zero.
    pub fn regions(&self) -> Vec<Region> {
        (self.regions)()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn chips_are_numbered_in_their_order_and_every_core_has_one() {
        for (number, chip) in (0..).zip(ChipRecord::ALL) {
            assert_eq!(ChipRecord::find(chip.name).map(|found| found.number), Some(number), "{}", chip.name);
        }
        assert!(Core::ALL.iter().all(|core| ChipRecord::ALL.iter().any(|chip| chip.core == *core)));
    }

    #[test]
    fn regions_lie_apart_and_within_their_core() {
        for chip in ChipRecord::ALL {
            let mut free_from = 0;
            for region in chip.regions() {
                assert!(region.address >= free_from, "{} of {} overlaps the region before", region.name, chip.name);
                free_from = region.address + region.length;
            }
            assert!(free_from <= chip.core.memory_size(), "{}", chip.name);
        }
    }
}
