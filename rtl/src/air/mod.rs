//! The air interfaces, from the pins to bytes and back.
//!
//! Each standard has its own demodulator and modulator. The framer between them is shared.

mod crc;
mod frame_delay;
mod framer;
mod load_switch;
mod receiver;
mod synchroniser;
mod transmitter;
pub mod type_a;
pub mod vicinity;

#[derive(Clone, Copy, PartialEq)]
enum Standard {
    /// ISO/IEC 14443 Type A.
    TypeA,
    /// ISO/IEC 15693.
    Vicinity,
}
