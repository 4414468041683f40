//! The chips that the targets use. They come from the table of chips, so a new one is fuzzed without a change here.

use tagcore::model::{Air, Chip};
use tagcore::sim::core_of;

/// The chips of an air interface.
pub fn of_air(air: Air) -> Vec<Chip> {
    Chip::ALL.iter().copied().filter(|chip| chip.air() == air).collect()
}

/// The first chip of each family.
pub fn one_of_each_family() -> Vec<Chip> {
    let mut chips = Chip::ALL.to_vec();
    chips.dedup_by_key(|chip| chip.family());
    chips
}

/// The first chip of each core.
pub fn one_of_each_core() -> Vec<Chip> {
    let mut chips = Chip::ALL.to_vec();
    chips.dedup_by_key(|chip| core_of(*chip));
    chips
}
