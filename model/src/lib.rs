//! NFC tags at frame level: a request goes in, and an answer with its frame delay comes out.
//!
//! The model does no I/O and has no clock. Times are arguments and results, in carrier periods (fc, 13.56 MHz).
//!
//! ```
//! use tagcore_model::{Chip, Frame, Memory, Tag};
//!
//! let mut tag = Tag::new(Memory::factory(Chip::Sle66r01pn));
//! let atqa = tag.receive(&Frame::reqa()).expect("an idle tag answers REQA");
//! assert_eq!(atqa.frame.bytes(), [0x44, 0x00]);
//! assert_eq!(atqa.delay, 1172);
//!
//! // A read selects a my-d tag without anticollision.
//! tag.receive(&Frame::with_crc_a(&[0x30, 0x00]));
//!
//! // The tag leaves the field 1.5 ms into a write, when the block has just been erased.
//! tag.receive(&"A2 05 01 02 03 04 crc".parse()?);
//! tag.lose_field(20_340);
//! assert_eq!(tag.memory().block(5), Some(&[0xFF; 4][..]));
//! # Ok::<(), tagcore_model::Error>(())
//! ```
//!
//! An ISO/IEC 15693 tag works alike. The NLM0011 also has a supply, and a PWM pin:
//!
//! ```
//! use tagcore_model::{Air, Chip, Frame, Memory, Tag, nlm::Pwm};
//!
//! let mut tag = Tag::new(Memory::factory(Chip::Nlm0011));
//! let locks = tag.receive(&Frame::parse(Air::Iso15693, "02 20 11 crc")?).expect("the lock block needs no code");
//! assert_eq!(locks.frame.to_string(), "00 AA AA AA 02 D4 BC");
//!
//! tag.field_off(u64::MAX);
//! tag.set_supply(true);
//! assert_eq!(tag.pwm(), Some(Pwm { period: 1000, high: 100 }));
//! # Ok::<(), tagcore_model::Error>(())
//! ```

#![forbid(unsafe_code)]
#![warn(missing_docs)]

pub mod card;
mod chip;
mod eeprom;
mod frame;
pub mod iso15693;
pub mod max66140;
mod memory;
pub mod myd;
pub mod nlm;
#[doc(hidden)]
pub mod session;
mod tag;

pub use chip::{Air, Chip, Family};
pub use frame::{Frame, crc_a};
pub use memory::Memory;
pub use tag::{Answer, Tag};

/// Carrier periods in a second.
pub const CARRIER_HZ: u64 = 13_560_000;

/// Why a name, a UID, a frame or a memory's content was refused.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// No chip has this name.
    #[error("{0:?} is not a chip; the chips are {names}", names = Chip::names())]
    UnknownChip(String),
    /// A UID of the wrong length.
    #[error("the UID of {chip} has {} bytes, not {found}", chip.uid_len())]
    UidLength {
        /// The chip that it was meant for.
        chip: Chip,
        /// The length given.
        found: usize,
    },
    /// Memory content of the wrong length.
    #[error("the memory of {chip} has {} bytes, not {found}", chip.blocks() * chip.block_size())]
    MemoryLength {
        /// The chip that it was meant for.
        chip: Chip,
        /// The length given.
        found: usize,
    },
    /// A number or size of blocks that the plain ISO/IEC 15693 tag cannot have.
    #[error("iso15693 has 1 to 256 blocks of 1 to 8 bytes, not {blocks} of {block_size}")]
    Geometry {
        /// The number given.
        blocks: usize,
        /// The size given.
        block_size: usize,
    },
    /// A password or retry count for a chip that has none.
    #[error("{0} has no password")]
    NoPassword(Chip),
    /// A retry count above the highest retry limit.
    #[error("a retry count is at most 7, not {0}")]
    RetryCount(u8),
    /// Text that is not a frame in script notation, and why.
    #[error("{0}")]
    Notation(String),
}
