//! What the service blocks mean: CONFIG, lock and freeze bits, OTP, and the value counter's format.

use crate::layers::type_2::{self, Freeze, LAST_STATIC_PAGE, LockPage, LockRun, OTP, PAGE, STATIC_LOCKS};
use crate::{Family, Memory};

/// The highest block that no password protects.
pub(super) const LAST_OPEN_BLOCK: u8 = 0x0F;
pub(super) const COUNTER_BLOCKS: [u8; 2] = [0x22, 0x23];
/// LOCK2 to LOCK5.
pub(super) const DYNAMIC_LOCKS: u8 = 0x24;
pub(super) const MANUFACTURER_BLOCK: u8 = 0x25;
/// CONFIG's place among the memory's bytes.
pub(super) const CONFIG: usize = type_2::start_of(STATIC_LOCKS) + 1;

// The bits of CONFIG.
const FROZEN: u8 = 0x01;
const SP_W: u8 = 0x02;
const SP_WR: u8 = 0x04;
const RETRY_LIMIT: u8 = 0x70;
const COUNTER_ON: u8 = 0x80;

/// The move's configuration byte.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Config(u8);

impl Config {
    /// Whether the byte can no longer change.
    pub fn is_frozen(self) -> bool {
        self.0 & FROZEN != 0
    }

    /// Whether a write above block 0Fh needs the password: SP-W or SP-WR.
    pub fn protects_writes(self) -> bool {
        self.0 & (SP_W | SP_WR) != 0
    }

    /// Whether a read above block 0Fh needs the password: SP-WR.
    pub fn protects_reads(self) -> bool {
        self.0 & SP_WR != 0
    }

    /// The wrong passwords in a row after which none is accepted; zero for no limit.
    pub fn retry_limit(self) -> u8 {
        (self.0 & RETRY_LIMIT) >> RETRY_LIMIT.trailing_zeros()
    }

    /// Whether DCR16 works.
    pub fn counter_on(self) -> bool {
        self.0 & COUNTER_ON != 0
    }
}

/// The configuration byte as it is stored, if the chip has one.
pub fn config(memory: &Memory) -> Option<Config> {
    (memory.chip().family() == Family::Move).then(|| Config(memory.bytes()[CONFIG]))
}

/// The value counter, if the chip has the blocks for one and either of them is valid.
pub fn counter(memory: &Memory) -> Option<u16> {
    counter_block(memory).map(|(_, value)| value)
}

/// The block that holds the value counter, and its value.
pub(super) fn counter_block(memory: &Memory) -> Option<(u8, u16)> {
    let valid = |index: u8| match *memory.block(index.into())? {
        [low, inverse, high, 0x00] if inverse == !low => Some((index, u16::from_le_bytes([low, high]))),
        _ => None,
    };
    COUNTER_BLOCKS.into_iter().filter_map(valid).reduce(|first, second| if second.1 > first.1 { second } else { first })
}

/// LOCK2 to LOCK4 have a bit for each of the blocks 10h to 23h. Each of LOCK5's low bits freezes five of them.
fn dynamic_locks() -> LockPage {
    const LOCK5: u8 = 24;
    LockPage {
        page: DYNAMIC_LOCKS,
        settable: 0x0F0F_FFFF,
        runs: vec![LockRun { first_bit: 0, pages: LAST_STATIC_PAGE + 1..=DYNAMIC_LOCKS - 1, pages_per_bit: 1 }],
        freezes: (0..4).map(|group| Freeze { bit: LOCK5 + group, frozen: 0x1F << (5 * group) }).collect(),
    }
}

/// Whether a block refuses every write command, with or without the password. A block that the chip lacks does.
pub fn is_locked(memory: &Memory, index: u8) -> bool {
    match index {
        _ if memory.block(index.into()).is_none() => true,
        STATIC_LOCKS => LockPage::of_static_locks().is_frozen(memory),
        OTP..=LAST_STATIC_PAGE => LockPage::of_static_locks().locks(memory, index),
        DYNAMIC_LOCKS => dynamic_locks().is_frozen(memory),
        ..STATIC_LOCKS | MANUFACTURER_BLOCK.. => true,
        _ => dynamic_locks().locks(memory, index),
    }
}

/// What a block whose bits can only be set holds after `data` is written to it. `None` for any other block.
pub(super) fn merge_set_only(memory: &Memory, index: u8, data: &[u8]) -> Option<[u8; PAGE]> {
    let data = data.try_into().ok()?;
    match index {
        STATIC_LOCKS => {
            let mut locks = LockPage::of_static_locks();
            if config(memory).is_some_and(|config| !config.is_frozen()) {
                locks.settable |= 0xFF << (8 * (CONFIG % PAGE));
            }
            Some(locks.merge(memory, memory, data))
        }
        OTP => Some(type_2::merge_otp(memory, data)),
        DYNAMIC_LOCKS => Some(dynamic_locks().merge(memory, memory, data)),
        _ => None,
    }
}
