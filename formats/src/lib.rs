//! The files of tagcore: images, dumps, NDEF, scripts, recordings and transcripts. It needs no simulator.
//!
//! The `tagcore` crate re-exports the stable part. What is hidden here is for tagcore's own crates.

#![forbid(unsafe_code)]
#![warn(missing_docs)]

#[doc(hidden)]
pub mod choice;
#[doc(hidden)]
pub mod describe;
mod event;
mod fields;
pub mod image;
pub mod ndef;
mod output;
mod pcap;
#[doc(hidden)]
pub mod recording;
#[doc(hidden)]
pub mod script;
#[doc(hidden)]
pub mod text;
#[doc(hidden)]
pub mod transcript;

#[doc(inline)]
pub use choice::set_property;
pub use event::{Event, Observer};
pub use output::Output;
pub use pcap::Pcap;
#[doc(inline)]
pub use tagcore_model::session::Error;
#[doc(inline)]
pub use transcript::Transcript;
