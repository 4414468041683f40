//! Readers: simulated ones that other programs talk to, and the driver of a real SL060.
//!
//! The `tagcore` crate re-exports the stable part. What is hidden here is for tagcore's own crates.

#![forbid(unsafe_code)]
#![warn(missing_docs)]

#[doc(hidden)]
pub mod activate;
#[doc(hidden)]
pub mod replay;
#[doc(hidden)]
pub mod script;
#[doc(hidden)]
pub mod serve;
pub mod sl060;
