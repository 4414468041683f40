//! Why some bytes are no dump that can be told by itself.

use tagcore_model::Chip;

use super::card::{CLASSIC_SIZES, FEWEST_PAGES, HEADER, Kind, MOST_PAGES, OLD_HEADER, PAGE, first_wrong_bcc};
use super::identify::starts_as_classic;

/// The cause, in words, and what to do about it.
pub(super) fn cause(bytes: &[u8]) -> String {
    wrong_size(bytes).unwrap_or_else(|| {
        let has_size = |chip: &&Chip| !chip.is_resizable() && chip.blocks() * chip.block_size() == bytes.len();
        let chips = Vec::from_iter(Chip::ALL.iter().filter(has_size).map(|chip| chip.name()));
        let hint =
            if chips.is_empty() { String::new() } else { format!(" (that is the size of {})", chips.join(", ")) };
        if CLASSIC_SIZES.contains(&bytes.len()) {
            let fault = "hold no UID of a Type 2 tag, and no sound access bits in block 03h";
            return format!("its {} bytes {fault}, so its chip cannot be told; give --chip{hint}", bytes.len());
        }
        format!(
            "its {} bytes hold no UID with the right BCCs, so its chip cannot be told; give --chip{hint}",
            bytes.len()
        )
    })
}

/// The same for bytes that start as a tag's memory does, and have a size that no such tag has.
fn wrong_size(bytes: &[u8]) -> Option<String> {
    /// The UID and both BCCs.
    const START: usize = 9;
    if starts_as_classic(bytes) {
        let [sizes @ .., largest] = CLASSIC_SIZES.map(|size| size.to_string());
        let (kind, sizes, found) = (Kind::Classic.in_words(), sizes.join(", "), bytes.len());
        return Some(format!("it starts as {kind} does, which has {sizes} or {largest} bytes, and it has {found}"));
    }
    let mut starts = [0, HEADER, OLD_HEADER].into_iter().filter_map(|header| bytes.get(header..));
    let pages = starts.find(|pages| pages.len() >= START && first_wrong_bcc(pages).is_none())?;
    let (count, odd) = (pages.len() / PAGE, pages.len() % PAGE);
    let fault = match count {
        FEWEST_PAGES..=MOST_PAGES if odd == 0 => return None,
        FEWEST_PAGES..=MOST_PAGES => format!("ends after {odd} of the {PAGE} bytes of page {count}"),
        _ => format!("has {count} pages, where such a tag has {FEWEST_PAGES} to {MOST_PAGES}"),
    };
    Some(format!("it starts as {} does, but {fault}", Kind::Type2.in_words()))
}
