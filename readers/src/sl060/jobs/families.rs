//! The families that an SL060 can handle.

mod classic;
mod myd;
mod ntag;
mod type_2;
mod type_4;
mod ultralight;

use tagcore_formats::Error;
use tagcore_model::{Chip, Family, Memory};

use super::content::Content;
use super::family::{CardFamily, Sighting};
use super::session::Session;
use type_2::Type2;

const FAMILIES: &[(Family, &dyn CardFamily)] = &[
    (Family::MoveLean, &Type2(myd::MyD)),
    (Family::Move, &Type2(myd::MyD)),
    (Family::Classic, &classic::Classic),
    (Family::Ultralight, &Type2(ultralight::Ultralight)),
    (Family::Ntag, &Type2(ntag::Ntag)),
    (Family::Iso14443_4, &type_4::Type4),
];

pub(super) fn family_of(chip: Chip) -> Result<&'static dyn CardFamily, Error> {
    let found = FAMILIES.iter().find(|(family, _)| *family == chip.family());
    found.map(|(_, family)| *family).ok_or_else(|| Error::refused(chip, "no job of the SL060 knows this chip"))
}

/// The chip for which there is the best evidence.
pub(super) fn recognise(sighting: &Sighting) -> Option<Chip> {
    let guesses = FAMILIES.iter().filter_map(|(_, family)| family.recognise(sighting));
    guesses.max_by_key(|(evidence, _)| *evidence).map(|(_, chip)| chip)
}

/// Reads all that the selected tag will give.
pub(super) fn read(session: &mut Session, chip: Chip, uid: &[u8], hint: Option<&Memory>) -> Result<Content, Error> {
    let shipped = Memory::with_uid(chip, uid).map_err(|cause| Error::Refused(cause.to_string()))?;
    let mut content = Content::new(shipped);
    family_of(chip)?.read(session, &mut content, hint)?;
    Ok(content)
}

#[cfg(test)]
mod tests {
    use tagcore_model::Air;

    use super::*;

    #[test]
    fn every_type_a_chip_has_a_family_and_no_other_has() {
        for &chip in Chip::ALL {
            assert_eq!(family_of(chip).is_ok(), chip.air() == Air::TypeA, "{chip}");
        }
    }
}
