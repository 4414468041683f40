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
use frame_delay::{FEW_PERIODS, MANY_PERIODS, VICINITY_PERIODS};
pub use standard::Air;
use standard::Standard;
use type_a::TypeA;
use vicinity::Vicinity;

/// Either air interface. Both have the same ports.
pub type AirInterface = Part<TypeA<FEW_PERIODS>>;

/// The interface for `air`, which answers `front_end_delay` carrier periods early.
pub fn interface(air: Air, front_end_delay: u32) -> AirInterface {
    match (air.standard, period_bits(air)) {
        (Standard::TypeA, FEW_PERIODS) => Part::new(TypeA::<FEW_PERIODS>::new(air, front_end_delay)),
        (Standard::TypeA, _) => Part::new(TypeA::<MANY_PERIODS>::new(air, front_end_delay)),
        (Standard::Vicinity, _) => Part::new(Vicinity::new(air, front_end_delay)),
    }
}

/// The bits with which the frame delay timer counts its periods.
pub fn period_bits(air: Air) -> usize {
    match air.standard {
        Standard::Vicinity => VICINITY_PERIODS,
        Standard::TypeA if air.late_slots > 0 => MANY_PERIODS,
        Standard::TypeA => FEW_PERIODS,
    }
}
