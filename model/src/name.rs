//! A chip's name as text.

use crate::{Chip, Error};
use std::{fmt, str::FromStr};

impl fmt::Display for Chip {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

impl FromStr for Chip {
    type Err = Error;

    /// Reads a chip's name, in either case.
    fn from_str(name: &str) -> Result<Self, Error> {
        let found = Chip::ALL.iter().find(|chip| chip.name().eq_ignore_ascii_case(name));
        found.copied().ok_or_else(|| Error::UnknownChip(name.to_owned()))
    }
}
