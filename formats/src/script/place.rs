//! Where a line stands, and how it was reached, for messages.

use std::sync::Arc;

use tagcore_model::Chip;

use crate::text::quote;

/// A file as it is read once: by one `include` line, in one turn of a loop, on one chip.
#[derive(Clone, Debug)]
pub(super) struct Pass {
    /// What messages call the file.
    pub file: Arc<str>,
    /// The line that included it.
    pub from: Option<Place>,
    /// The chip whose turn it is, if the script has a `chips` line.
    pub chip: Option<Chip>,
    /// The name and present value of each loop of this file that is running.
    pub loops: Vec<(Arc<str>, Arc<str>)>,
}

/// A line of a script or of a part.
#[derive(Clone, Debug)]
pub struct Place {
    pub(super) pass: Arc<Pass>,
    pub(super) line: usize,
}

impl Place {
    /// The lines that led here, from the script's own on.
    fn trail(&self) -> Vec<&Place> {
        let mut trail = Vec::from_iter(std::iter::successors(Some(self), |place| place.pass.from.as_ref()));
        trail.reverse();
        trail
    }
}

/// As `door.tag:7: parts/lock.part:2: on CHIP, page = "04"`.
impl std::fmt::Display for Place {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let trail = self.trail();
        let mut words = Vec::from_iter(trail.iter().map(|place| format!("{}:{}", place.pass.file, place.line)));
        let chip = self.pass.chip.map(|chip| format!("on {chip}"));
        let loops = trail.iter().flat_map(|place| &place.pass.loops);
        let loops = loops.map(|(name, value)| format!("{name} = {}", quote(value)));
        let circumstances = Vec::from_iter(chip.into_iter().chain(loops));
        if !circumstances.is_empty() {
            words.push(circumstances.join(", "));
        }
        f.write_str(&words.join(": "))
    }
}
