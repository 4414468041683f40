//! The kinds of file.

use std::path::Path;

use tagcore_model::Chip;
use tagcore_model::session::Error;

use super::card::Kind;

pub(super) const NO_FORM: &str = "this format has no form for its memory";

/// A kind of file that holds a tag's state.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Format {
    /// Our own image, which alone holds every chip's whole state.
    Tagcore,
    /// A Proxmark3's `.bin`.
    ProxmarkBin,
    /// A Proxmark3's `.eml`.
    ProxmarkEml,
    /// A Proxmark3's `.json`.
    ProxmarkJson,
    /// A Flipper Zero's `.nfc`.
    Flipper,
    /// The bare blocks, as libnfc and a ChameleonMini keep them.
    Bare,
    /// The script that programs a chip with lighting. It is written, and not read.
    Script,
    /// MIFARE Classic Tool's `.mct`.
    ClassicTool,
    /// The text that the app NFC Tools saves of a tag's memory. It is read, and not written.
    NfcTools,
    /// A ChameleonMini's memory as an EM4233, with the UID after the blocks. It is read, and not written.
    Chameleon,
}

impl Format {
    /// The format that a file's suffix names, and otherwise our own.
    pub fn of_path(path: &Path) -> Self {
        match path.extension().unwrap_or_default().to_string_lossy().to_lowercase().as_str() {
            "bin" => Format::ProxmarkBin,
            "eml" => Format::ProxmarkEml,
            "json" => Format::ProxmarkJson,
            "nfc" => Format::Flipper,
            "mfd" | "dump" | "dmp" => Format::Bare,
            "mct" => Format::ClassicTool,
            "tag" => Format::Script,
            _ => Format::Tagcore,
        }
    }

    /// Refuses a chip for which the format has no form.
    pub fn check(self, chip: Chip) -> Result<(), Error> {
        let kind = Kind::of(chip);
        let cause = match self {
            Format::Script if !chip.has_lighting() => {
                let lamps = Chip::ALL.iter().filter(|chip| chip.has_lighting()).map(|chip| chip.name().to_uppercase());
                format!("only an {} is written as a script", Vec::from_iter(lamps).join(" or "))
            }
            Format::Flipper | Format::ProxmarkJson if kind == Kind::Unknown => NO_FORM.into(),
            Format::ProxmarkJson if kind == Kind::Type4 => NO_FORM.into(),
            Format::ClassicTool if kind != Kind::Classic => NO_FORM.into(),
            _ => return Ok(()),
        };
        Err(Error::refused(chip, format!("{cause}; use a name that ends in .img")))
    }

    /// Whether tagcore writes it.
    pub fn is_written(self) -> bool {
        !matches!(self, Format::NfcTools | Format::Chameleon)
    }

    pub(super) fn in_words(self) -> &'static str {
        match self {
            Format::Tagcore => "a tagcore image",
            Format::ProxmarkBin => "a Proxmark3 binary dump",
            Format::ProxmarkEml => "a Proxmark3 .eml dump",
            Format::ProxmarkJson => "a Proxmark3 JSON dump",
            Format::Flipper => "a Flipper Zero dump",
            Format::Bare => "a bare dump",
            Format::Script => "a script",
            Format::ClassicTool => "a MIFARE Classic Tool dump",
            Format::NfcTools => "an NFC Tools listing",
            Format::Chameleon => "a ChameleonMini dump",
        }
    }
}
