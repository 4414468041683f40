//! What the commands do beyond parsing and printing. This is the inside of `tagcore`, and may change at any time.

pub mod board;
pub mod outputs;
pub mod reports;
pub mod waveform;
