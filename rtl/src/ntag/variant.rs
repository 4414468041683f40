//! What makes the core one chip or another, and the memory map that follows from it.

use super::layout::*;
use crate::microcode::Cell;
use crate::region::{Layout, Region};
use crate::type2::layout::{FIRST_DYNAMIC_PAGE, PAGE_SIZE, page};

/// One chip of the family.
pub struct Variant {
    /// All its pages, the four of the configuration included.
    pages: u8,
    /// The pages that each dynamic lock bit locks. There are as many bits as its user pages from 10h on need.
    lock_granularity: u8,
    features: u8,
}

impl Variant {
    /// An NTAG21x with so many `pages` in all, and so many to each dynamic lock bit.
    pub fn ntag(pages: u8, lock_granularity: u8) -> Variant {
        Variant { pages, lock_granularity, features: HAS_NFC_COUNTER }
    }

    /// An Ultralight EV1 with so many `pages` in all.
    pub fn ultralight(pages: u8) -> Variant {
        Variant { pages, lock_granularity: FINE_LOCKS, features: HAS_ONE_WAY_COUNTERS | HAS_VCSL }
    }

    /// The bytes that the microprogram reads into `CONSTANTS`.
    fn constants(&self) -> [u8; CONSTANTS_LENGTH as usize] {
        let cfg0_page = self.pages - CONFIGURATION_PAGES;
        assert!(self.length() <= system_address(SIGNATURE), "the pages run into the signature");
        assert!(
            cfg0_page / PAGES_IN_A_PLANE == (self.pages - 1) / PAGES_IN_A_PLANE,
            "the configuration spans two planes"
        );
        // A chip whose pages the static locks cover has no page of dynamic locks.
        let granularity = self.lock_granularity;
        if cfg0_page == FIRST_DYNAMIC_PAGE {
            return [self.pages, cfg0_page, NO_PAGE, granularity, 0, 0, 0, self.features];
        }
        let lock_page = cfg0_page - 1;
        let lock_bits = (lock_page - FIRST_DYNAMIC_PAGE).div_ceil(granularity);
        assert!([FINE_LOCKS, COARSE_LOCKS].contains(&granularity) && lock_bits <= 14, "the guard lacks such locks");
        let [low, high] = ((1u16 << lock_bits) - 1).to_le_bytes();
        let block_locks = (1 << lock_bits.div_ceil(2)) - 1;
        [self.pages, lock_page, lock_page, granularity, low, high, block_locks, self.features]
    }

    fn length(&self) -> usize {
        usize::from(PAGE_SIZE) * usize::from(self.pages)
    }

    /// The chip's memory map. Bytes outside it are zero.
    pub fn regions(&self) -> Vec<Region> {
        let system = |name, cell: Cell, length: u8, description| {
            Region::new(name, system_address(cell), length.into(), description)
        };
        let constants = "What makes the core this chip: the page count, the page after the user pages, the page of the \
            dynamic locks or FFh, the pages to a dynamic lock bit, the three lock bytes' bits, and the features";
        let mut regions = vec![
            Region::new(
                "blocks",
                page(0),
                self.length(),
                "The pages of 4 bytes, with the password and PACK in the last two",
            ),
            system("signature", SIGNATURE, SIGNATURE_LENGTH, "The answer to READ_SIG"),
            system("version", VERSION, VERSION_LENGTH, "The answer to GET_VERSION"),
            system("failed-attempts", FAILED_ATTEMPTS, 1, "The count of wrong passwords"),
            system("constants", STORED_CONSTANTS, CONSTANTS_LENGTH, constants)
                .laid_out(Layout::Constant(self.constants().into())),
        ];
        if self.features & HAS_NFC_COUNTER != 0 {
            regions.push(system("nfc-counter", NFC_COUNTER, COUNTER_LENGTH, "The NFC counter, low byte first"));
        }
        if self.features & HAS_ONE_WAY_COUNTERS != 0 {
            let length = COUNTER_COUNT * COUNTER_LENGTH;
            regions.push(system("tearing-flags", TEARING_FLAGS, COUNTER_COUNT, "Each counter's flag: BDh unless torn"));
            regions.push(system("counters", COUNTERS, length, "Three counters of 3 bytes, each low byte first"));
        }
        regions.sort_by_key(|region| region.address);
        regions
    }
}
