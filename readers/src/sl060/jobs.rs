//! What `tagcore sl060` does with many commands: scan, dump, write and check. This may change at any time.
//!
//! The jobs know no chip. They ask a [`family::CardFamily`], and `families.rs` lists those.

mod case;
mod check;
mod content;
mod dump;
mod families;
mod family;
mod scan;
mod session;
mod single;
mod write;

pub use check::{CheckOptions, Verdict, check};
pub use dump::dump;
pub use scan::{Found, Subject, only_tag, scan};
pub use session::{Key, Session};
pub use single::{Hazard, Intent, prepare};
pub use write::{WriteOptions, write};
