//! A tag's state in a file: our own images, and the dumps of other tools. `docs/images.md` describes the formats.
//!
//! ```
//! use tagcore_formats::image::{Dump, Format};
//! use tagcore_model::{Chip, Memory};
//!
//! let ticket = Memory::factory(Chip::Mf0ul21);
//! let (file, _notes) = Dump::from(ticket.clone()).to_bytes(Format::Flipper)?;
//! let (memory, _notes) = Dump::read("ticket.nfc", &file[..])?.to_memory(None)?;
//! assert_eq!(memory, ticket);
//! # Ok::<(), tagcore_model::session::Error>(())
//! ```

mod binary;
mod card;
mod chameleon;
mod classic;
mod dump;
mod explain;
mod fit;
mod flipper;
mod format;
mod icode;
mod identify;
mod identity;
mod json;
mod listing;
mod losses;
mod message;
mod nlm;
mod options;
mod own;
mod packed;
mod recognise;
mod regions;
mod survey;
mod uid;
mod ultralight;
mod unknown;

pub use dump::Dump;
pub use explain::explain;
pub use format::Format;
pub use message::set_ndef;
pub use nlm::lamp::set_lighting;
pub use options::{KeyOrder, ReadOptions};
pub use own::{parse, to_text};
