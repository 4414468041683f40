//! Simulated devices that other programs talk to. This is the inside of `tagcore serve`, and may change at any time.

mod board;
mod device;
mod field;
mod follower;
pub mod nfcpy;
pub mod pn532;
#[cfg_attr(not(unix), path = "serve/no_pty.rs")]
mod pty;
pub(crate) mod reader;
pub mod sl060;
pub(crate) mod stop;
#[cfg(unix)]
mod symlink;

pub use board::ServedBoard;
pub use device::{Device, Line, TICK};
pub use field::{TagOption, choose_tags, remarks, work_and_save};
pub use follower::{Follower, Leader, follow, lead};
pub use pty::Pty;
pub use reader::Reader;
pub use stop::Stop;
