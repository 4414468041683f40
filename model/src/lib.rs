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

mod air;
mod answer;
mod behaviour;
pub mod card;
mod chip;
mod conversation;
mod eeprom;
mod error;
mod facts;
mod families;
mod frame;
pub mod iso15693;
mod layers;
mod memory;
mod name;
mod nonces;
mod record;
mod region;
mod registers;
#[doc(hidden)]
pub mod session;
mod tag;
mod words;

pub use air::Air;
pub use answer::Answer;
pub use behaviour::Layout;
pub use chip::Chip;
pub use error::Error;
pub use families::{Family, max66140, myd, nlm, ntag};
pub use frame::{Frame, crc_a};
pub use memory::Memory;
pub use tag::Tag;
#[doc(hidden)]
pub use {
    behaviour::{Fact, Origin},
    conversation::Conversation,
    layers::type_a::Identity,
    region::{Form, Region},
    words::Words,
};

/// Carrier periods in a second.
pub const CARRIER_HZ: u64 = 13_560_000;
