//! ISO/IEC 14443-3 Type A as a microcode library: the main loop, and the way from IDLE or HALT to ACTIVE.
//!
//! A family's program starts with `receive`, and includes `wake` and `select`. It defines the routine `active`, which gets
//! every request once the tag is selected, and ends each by going to `listen`, `send_crc` or `fall_back`.

mod activation;
mod frames;
mod identity;
mod probes;
pub mod variables;

pub use activation::{select, wake};
pub use frames::{Frames, receive};
pub use identity::{DoubleUid, StoredIdentity};
pub use probes::probes;
