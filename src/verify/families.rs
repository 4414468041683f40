//! The families that have random traffic, with one module each. `type_a` and `vicinity` are what they share.

mod classic;
mod icode;
mod max66140;
mod myd;
mod nlm;
mod ntag;
mod plain;
mod type_4;
mod type_a;
mod ultralight;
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
    (Family::Classic, classic::TRAFFIC),
    (Family::Ultralight, ultralight::TRAFFIC),
    (Family::Iso14443_4, type_4::TRAFFIC),
    (Family::Icode, icode::TRAFFIC),
];

pub(super) fn traffic_of(chip: Chip) -> Result<&'static FamilyTraffic, Error> {
    let found = FAMILIES.iter().find(|(family, _)| *family == chip.family());
    found.map(|(_, traffic)| traffic).ok_or_else(|| Error::refused(chip, "its family has no random traffic"))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_chip_has_traffic() {
        for &chip in Chip::ALL {
            assert!(traffic_of(chip).is_ok(), "{chip}");
        }
    }
}
