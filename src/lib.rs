//! Scripts, images and transcripts for tagcore's simulated NFC tags.
//!
//! ```
//! use tagcore::sim::{Engine, EngineKind};
//! use tagcore::{Script, Transcript};
//!
//! let script = Script::parse("door.tag", "tag sle66r01l\nactivate\n> 30 10 crc\n< 0/4", ".".as_ref())?;
//! let mut engine = Engine::new(EngineKind::Model, script.tags())?;
//! script.run(&mut engine, &mut Transcript::text(std::io::stdout()))?;
//! # Ok::<(), tagcore::Error>(())
//! ```

#![forbid(unsafe_code)]
#![warn(missing_docs)]

mod choice;
mod describe;
mod error;
pub mod fpga;
pub mod image;
pub mod ndef;
mod output;
mod recording;
pub mod report;
mod script;
#[doc(hidden)]
pub mod serve;
pub mod sl060;
pub mod text;
mod transcript;
#[doc(hidden)]
pub mod verify;

pub use choice::set_property;
pub use error::Error;
pub use output::Output;
pub use recording::Recording;
pub use script::{Event, Observer, Script};
pub use tagcore_model as model;
pub use tagcore_sim as sim;
pub use transcript::Transcript;
