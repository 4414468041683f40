//! The plain data of a session between a reader and its tags, which files record and simulations produce.
//!
//! It stands here because `tagcore-formats` and `tagcore-sim` both need it, and neither depends on the other. Its public
//! paths are in `tagcore` and `tagcore_sim`.

mod edge;
mod error;
mod exchange;
mod settings;

pub use edge::Edge;
pub use error::Error;
pub use exchange::{Exchange, Response};
pub use settings::{Coding, MAX_JITTER, MAX_TIME, Ticks, pauses};
