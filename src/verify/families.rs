//! The families that have random traffic, with one module each. `type_a` and `vicinity` are what they share.

mod max66140;
mod myd;
mod nlm;
mod ntag;
mod plain;
mod type_a;
mod vicinity;

use tagcore_formats::Error;
use tagcore_model::{Chip, Family};

use super::family::FamilyTraffic;

const FAMILIES: &[(Family, FamilyTraffic)] = &[
    (Family::MoveLean, myd::TRAFFIC),
    (Family::Move, myd::TRAFFIC),
    (Family::Iso15693, plain::TRAFFIC),
    (Family::Nlm, nlm::TRAFFIC),
    (Family::Max66140, max66140::TRAFFIC),
    (Family::Ntag, ntag::TRAFFIC),
];

pub(super) fn traffic_of(chip: Chip) -> Result<&'static FamilyTraffic, Error> {
    let found = FAMILIES.iter().find(|(family, _)| *family == chip.family());
    found.map(|(_, traffic)| traffic).ok_or_else(|| Error::refused(chip, "its family has no random traffic"))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_chip_with_a_core_has_traffic_and_a_family_without_it_is_an_error() {
        for &chip in Chip::ALL {
            assert!(traffic_of(chip).is_ok(), "{chip}");
        }
        let card = Chip::ALL.iter().find(|chip| chip.family() == Family::Classic).unwrap();
        assert!(traffic_of(*card).is_err_and(|error| error.to_string().ends_with("has no random traffic")));
    }
}
