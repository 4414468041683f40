//! Outside its family's own folders, few files name a chip. All others ask its record.

use tagcore_model::{Chip, Family};

use crate::{CRATES, sources};

const MOST_FILES: usize = 6;

/// What a family's folders are called, in any crate.
fn folders(family: Family) -> &'static [&'static str] {
    match family {
        Family::MoveLean | Family::Move => &["myd"],
        Family::Iso15693 => &["plain"],
        Family::Nlm => &["nlm"],
        Family::Max66140 => &["max", "max66140"],
        Family::Classic => &["classic"],
        Family::Ultralight => &["ultralight"],
        Family::Iso14443_4 => &["type_4", "type4"],
        Family::Ntag => &["ntag"],
        Family::Icode => &["icode"],
        _ => panic!("name the folders of {family:?} here"),
    }
}

/// Whether `text` names the chip, in code or in a comment. A name that is also a standard's or a product line's counts
/// only as that of a chip, a core or a family.
fn names(text: &str, chip: Chip) -> bool {
    let spellings = if matches!(chip, Chip::Iso15693 | Chip::Iso14443_4 | Chip::Ultralight) {
        vec![format!("Chip::{chip:?}"), format!("Core::{chip:?}"), format!("Family::{chip:?}"), format!("\"{chip}\"")]
    } else {
        vec![chip.name().into(), format!("{chip:?}")]
    };
    let text = text.to_lowercase();
    let goes_on =
        |end: usize| text[end..].trim_start_matches('-').starts_with(|next: char| next.is_ascii_alphanumeric());
    let occurs = |word: &String| text.match_indices(&word.to_lowercase()).any(|(at, word)| !goes_on(at + word.len()));
    spellings.iter().any(occurs)
}

#[test]
fn no_chip_is_named_in_more_than_six_source_files_outside_its_own_folders() {
    let sources = Vec::from_iter(CRATES.into_iter().flat_map(sources));
    let mut too_many = Vec::new();
    for &chip in Chip::ALL {
        let is_own = |path: &str| path.split('/').rev().skip(1).any(|folder| folders(chip.family()).contains(&folder));
        let naming = sources.iter().filter(|(path, text)| !is_own(path) && names(text, chip));
        let paths = Vec::from_iter(naming.map(|(path, _)| path.as_str()));
        let line = format!("{chip}: {}: {}", paths.len(), paths.join(" "));
        println!("{line}");
        assert!(!paths.is_empty(), "the table of chips names each");
        too_many.extend((paths.len() > MOST_FILES).then_some(line));
    }
    assert!(too_many.is_empty(), "ask the chip's record instead:\n{}", too_many.join("\n"));
}
