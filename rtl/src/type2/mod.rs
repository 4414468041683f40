//! NFC Forum Type 2 pages and locks as a microcode library, on top of `type_a`.
//!
//! The library decides nothing by itself. A family's guard defines the subroutines `may_write` and `drop_frozen_bits`,
//! which it builds from the parts in `locks`.

mod answers;
pub mod layout;
pub mod locks;
mod pages;
mod requests;

pub use answers::{answers, command, refusal};
pub use pages::{Pages, send_pages, writes};
pub use requests::{SHORTEST, check_frame, skip_selection};
