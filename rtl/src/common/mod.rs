//! The blocks behind the air interface that every core uses.

pub mod accelerator;
pub mod controller;
pub mod eeprom;
mod memory;
pub mod parameter;
pub mod part;
pub mod sequencer;

pub use memory::Ram;
