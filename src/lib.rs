//! Scripts, images and transcripts for tagcore's simulated NFC tags.
//!
//! ```
//! use tagcore::sim::{Engine, EngineKind};
//! use tagcore::{Script, Transcript};
//!
//! let script = Script::parse("door.tag", "tag sle66r01ln\nactivate\n> 30 10 crc\n< 0/4", ".".as_ref())?;
//! let mut engine = Engine::new(EngineKind::Model, script.tags())?;
//! script.run(&mut engine, &mut Transcript::text(std::io::stdout()))?;
//! # Ok::<(), tagcore::Error>(())
//! ```

#![forbid(unsafe_code)]
#![warn(missing_docs)]

pub mod fpga;
mod recording;
pub mod report;
mod script;
#[doc(hidden)]
pub mod verify;
#[doc(hidden)]
pub mod work;

/// Hex in any common spelling.
pub mod text {
    #[doc(hidden)]
    pub use tagcore_formats::text::block_list;
    #[doc(inline)]
    pub use tagcore_formats::text::{hex, parse_hex};
}

pub use recording::Recording;
pub use script::Script;
#[doc(inline)]
pub use tagcore_formats::{Error, Event, Observer, Output, Transcript, image, ndef, set_property};
pub use tagcore_model as model;
#[doc(hidden)]
pub use tagcore_readers::serve;
#[doc(inline)]
pub use tagcore_readers::sl060;
pub use tagcore_sim as sim;
