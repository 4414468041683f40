//! The air interfaces, from the pins to bytes and back.
//!
//! Each standard has its own demodulator and modulator. The framer between them is shared.

mod crc;
mod deadlines;
mod frame_delay;
mod framer;
mod load_switch;
mod receiver;
mod standard;
mod synchroniser;
mod transmitter;
mod type_a;
mod vicinity;

use crate::common::part::Part;
pub use deadlines::deadlines;
pub use standard::Standard;
use type_a::TypeA;
use vicinity::Vicinity;

/// Either air interface. Both have the same ports.
pub type AirInterface = Part<TypeA>;

/// The interface for `standard`, which answers `front_end_delay` carrier periods early.
pub fn interface(standard: Standard, front_end_delay: u32) -> AirInterface {
    match standard {
        Standard::TypeA => Part::new(TypeA::new(front_end_delay)),
        Standard::Vicinity => Part::new(Vicinity::new(front_end_delay)),
    }
}
