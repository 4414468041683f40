//! A driver for StrongLink's SL060 reader module, from its user manual, version 1.1.
//!
//! ```no_run
//! use tagcore_readers::sl060::{Sl060, Wake};
//!
//! let mut module = Sl060::open("/dev/ttyUSB0", 9600)?;
//! module.request(Wake::All)?;
//! let uid = module.select_ultralight()?;
//! let pages = module.read_block(4)?;
//! # Ok::<(), tagcore_readers::sl060::Error>(())
//! ```

pub(crate) mod codes;
mod commands;
mod driver;
mod error;
pub(crate) mod frame;
#[doc(hidden)]
pub mod jobs;
mod port;

pub use codes::{BAUD_RATES, Command, KeyType, Language, Status, Wake};
pub use driver::Sl060;
pub use error::Error;
pub use frame::{Frame, Parser};
#[doc(hidden)]
pub use port::Port;
