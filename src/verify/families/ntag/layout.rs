//! Where the family keeps what, as far as the traffic must know to aim at it.

use std::ops::Range;

use tagcore_model::Memory;

pub const STATIC_LOCKS: u8 = 0x02;
pub const OTP: u8 = 0x03;
pub const FIRST_USER_PAGE: u8 = 0x04;
pub const HIGHEST_COUNT: u32 = 0xFF_FFFF;
pub const COUNTER_BYTES: usize = 3;
/// The address of the NFC counter, on a chip that has no other.
pub const NFC_COUNTER: u8 = 0x02;
pub const NOT_TORN: u8 = 0xBD;
pub const VCSL_BYTES: usize = 20;

// The bits of ACCESS.
pub const PROT: u8 = 0x80;
pub const CFGLCK: u8 = 0x40;
pub const NFC_CNT_EN: u8 = 0x10;
pub const NFC_CNT_PWD_PROT: u8 = 0x08;
pub const AUTHLIM: u8 = 0x07;

// The bits of MIRROR.
const MIRROR_COUNTER: u8 = 0x80;
const MIRROR_UID: u8 = 0x40;
pub const MIRROR_BYTE: u8 = 0x30;

// The regions of the state.
pub const NFC_COUNTER_REGION: &str = "nfc-counter";
pub const COUNTERS_REGION: &str = "counters";
pub const TEARING_FLAGS_REGION: &str = "tearing-flags";
pub const FAILED_ATTEMPTS_REGION: &str = "failed-attempts";

/// A chip's pages, of which the last four are CFG0, CFG1, PWD and PACK.
#[derive(Clone, Copy)]
pub struct Pages {
    pub count: u8,
    /// The page after the user's.
    pub user_end: u8,
    /// It has three of them, and neither an NFC counter nor a mirror.
    pub has_one_way_counters: bool,
}

impl Pages {
    pub fn of(memory: &Memory) -> Self {
        Pages {
            count: memory.blocks() as u8,
            user_end: memory.chip().user_blocks().end as u8,
            has_one_way_counters: memory.region(COUNTERS_REGION).is_some(),
        }
    }

    pub fn dynamic_locks(self) -> Option<u8> {
        (self.user_end < self.cfg0()).then_some(self.user_end)
    }

    pub fn cfg0(self) -> u8 {
        self.count - 4
    }

    pub fn cfg1(self) -> u8 {
        self.count - 3
    }

    pub fn pwd(self) -> u8 {
        self.count - 2
    }
}

pub fn page(memory: &Memory, page: u8) -> [u8; 4] {
    std::array::from_fn(|at| memory.bytes()[4 * usize::from(page) + at])
}

/// AUTH0 and ACCESS.
#[derive(Clone, Copy)]
pub struct Access {
    pub auth0: u8,
    pub protects_reads: bool,
    pub is_locked: bool,
    pub counts_reads: bool,
    pub protects_counter: bool,
    pub limit: u8,
}

pub fn access(memory: &Memory) -> Access {
    let pages = Pages::of(memory);
    let ([.., auth0], [access, ..]) = (page(memory, pages.cfg0()), page(memory, pages.cfg1()));
    Access {
        auth0,
        protects_reads: access & PROT != 0,
        is_locked: access & CFGLCK != 0,
        counts_reads: access & NFC_CNT_EN != 0 && !pages.has_one_way_counters,
        protects_counter: access & NFC_CNT_PWD_PROT != 0 && !pages.has_one_way_counters,
        limit: access & AUTHLIM,
    }
}

/// The characters that this value of MIRROR asks for.
pub fn mirror_length(mirror: u8) -> usize {
    match (mirror & MIRROR_UID != 0, mirror & MIRROR_COUNTER != 0) {
        (false, false) => 0,
        (false, true) => 6,
        (true, false) => 14,
        (true, true) => 21,
    }
}

/// The bytes of the memory that the mirror is set to cover, whether or not they are all the user's.
pub fn mirror(memory: &Memory) -> Option<Range<usize>> {
    let pages = Pages::of(memory);
    let [mirror, _, mirror_page, _] = page(memory, pages.cfg0());
    let start = 4 * usize::from(mirror_page) + usize::from((mirror & MIRROR_BYTE) >> MIRROR_BYTE.trailing_zeros());
    let is_on = !pages.has_one_way_counters && mirror_page >= FIRST_USER_PAGE && mirror_length(mirror) > 0;
    is_on.then(|| start..start + mirror_length(mirror))
}

pub fn mirrors_counter(memory: &Memory) -> bool {
    page(memory, Pages::of(memory).cfg0())[0] & MIRROR_COUNTER != 0
}

/// The NFC counter, or the three one-way counters.
pub fn counters(memory: &Memory) -> Vec<u32> {
    let bytes = memory.region(COUNTERS_REGION).or_else(|| memory.region(NFC_COUNTER_REGION)).unwrap_or_default();
    bytes.as_chunks().0.iter().map(|&[low, middle, high]| u32::from_le_bytes([low, middle, high, 0])).collect()
}

pub fn is_torn(memory: &Memory, counter: u8) -> bool {
    let flags = memory.region(TEARING_FLAGS_REGION).unwrap_or_default();
    flags.get(usize::from(counter)).is_some_and(|flag| *flag != NOT_TORN)
}

pub fn failed_attempts(memory: &Memory) -> u8 {
    memory.region(FAILED_ATTEMPTS_REGION).map_or(0, |bytes| bytes[0])
}
