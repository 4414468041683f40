//! What only an NLM001x has: its settings in engineers' units, and the script that programs one.

mod curve;
pub mod lamp;
pub mod program;
mod units;
