//! Seeded random traffic, RTL against model, which `docs/verify.md` describes.
//!
//! A run is cut into cases. Each comes from the seed, the chip and its number alone, and results are only ever summed,
//! so neither threads nor shards can change them.

mod case;
mod coverage;
mod dice;
mod families;
mod family;
mod junit;
mod label;
mod lighting;
mod plan;
mod report;
mod run;
mod shrink;
mod traffic;

use tagcore_model::Chip;
use tagcore_sim::Setup;

use crate::Error;
pub use case::Case;
pub use plan::{Plan, Shard};
pub use report::{Failure, Report};
pub use traffic::CASE_FRAMES;

/// Runs one whole case on `setup`. A disagreement is an [`Error::Finding`].
pub fn check_case(setup: Setup, chip: Chip, seed: u64, number: u64) -> Result<(), Error> {
    Case::try_new(chip, seed, number)?.play(setup, |_, _| {})
}
