//! A reader and a field of tags, simulated by the golden model, by the Verilated RTL, or by both in lockstep.
//!
//! The RTL is reached only through its pins: the reader draws pauses and decodes load edges, and memory goes through
//! the host port. Times are in carrier periods (fc, 13.56 MHz).
//!
//! ```
//! use tagcore_model::{Chip, Frame, Memory};
//! use tagcore_sim::{Engine, EngineKind};
//!
//! let mut engine = Engine::new(EngineKind::Both, &[Memory::factory(Chip::Ntag215)])?;
//! let exchange = engine.exchange(&Frame::reqa())?;
//! assert_eq!(exchange.response.to_string(), "44 00");
//! assert_eq!(exchange.delay, Some(1172));
//! engine.finish()?;
//! # Ok::<(), tagcore_sim::Error>(())
//! ```

#![deny(unsafe_code)]
#![warn(missing_docs)]

mod air;
#[doc(hidden)]
pub mod bench;
pub mod board;
mod codec;
mod design;
mod dut;
mod engine;
mod error;
mod field;
mod fixture;
mod golden;
mod harness;
mod idle;
mod lighting;
mod lockstep;
mod native;
mod outline;
mod pins;
mod reader;
mod replay;
mod setup;
mod state;
mod type_a;
mod verilate;
mod verilated;
mod vicinity;
mod waveform;

pub use design::Design;
pub use engine::Engine;
pub use error::Error;
pub use outline::Outline;
pub use pins::Pins;
pub use replay::{Envelope, Played};
pub use setup::{EngineKind, Setup};
pub use state::{core_of, memory_from, plain_bytes};
#[doc(inline)]
pub use tagcore_model::session::{Coding, Edge, Exchange, Response, Ticks};
pub use type_a::answer_frame;
