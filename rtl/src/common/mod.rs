//! The blocks behind the air interface that every core uses.

pub mod accelerator;
pub mod controller;
pub mod eeprom;
pub mod fifo;
mod memory;
pub mod parameter;
pub mod part;
pub mod random;
pub mod sequencer;
pub mod truth_table;
pub mod wiring;

pub use memory::{Ram, Rom};
