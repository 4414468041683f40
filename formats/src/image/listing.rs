//! The text that the phone app NFC Tools saves of a tag's memory: `[ 04:3F:8C:3F ] Addr. 00 : UID0 - UID2 / BCC0`.

use std::collections::BTreeMap;

use tagcore_model::session::Error;

use super::card::{Card, FEWEST_PAGES, Kind, MOST_PAGES, PAGE, heading_note};
use crate::text::{self, quote};

const EXAMPLE: &str = "`[ 01:02:03:04 ] Addr. 00 : DATA`";

/// A line's bytes, its address and the app's words for it, all as they are written.
fn split(line: &str) -> Option<(&str, &str, &str)> {
    let (bytes, rest) = line.strip_prefix('[')?.split_once(']')?;
    let (place, role) = rest.split_once(':').unwrap_or((rest, ""));
    let (word, address) = place.trim().split_once(|c: char| c == '.' || c.is_whitespace())?;
    word.to_lowercase().starts_with("ad").then_some((bytes, address.trim(), role.trim()))
}

pub(super) fn is_dump(content: &str) -> bool {
    text::lines(content).any(|(_, line)| split(line).is_some())
}

fn address(word: &str) -> Result<usize, String> {
    let digits = word.strip_prefix("0x").or(word.strip_prefix("0X")).unwrap_or(word);
    let number = usize::from_str_radix(digits, 16).ok().filter(|number| *number < MOST_PAGES);
    number.ok_or_else(|| format!("an address is 00 to {:X} in hex, not {}", MOST_PAGES - 1, quote(word)))
}

pub(super) fn read(name: &str, content: &str) -> Result<Card, Error> {
    let mut blocks = BTreeMap::<usize, (usize, Vec<Option<u8>>)>::new();
    let (mut size, mut headings, mut starts_with_uid) = (None, Vec::new(), false);
    for (number, line) in text::lines(content) {
        let refuse = |cause: String| Error::refused(format!("{name}:{number}"), cause);
        let Some((bytes, index, role)) = split(line) else {
            if blocks.is_empty() && !line.starts_with('[') {
                headings.push(number);
                continue;
            }
            return Err(refuse(format!("{} is not a line such as {EXAMPLE}", quote(line))));
        };
        let (bytes, index) = (text::hex_with_gaps(bytes).map_err(refuse)?, address(index).map_err(refuse)?);
        if !(1..=Card::LARGEST_BLOCK).contains(&bytes.len()) {
            return Err(refuse(format!("a block has 1 to {} bytes, not {}", Card::LARGEST_BLOCK, bytes.len())));
        }
        let size = *size.get_or_insert(bytes.len());
        if bytes.len() != size {
            return Err(refuse(format!("this line has {} bytes, and the first has {size}", bytes.len())));
        }
        if let Some((first, _)) = blocks.insert(index, (number, bytes)) {
            return Err(refuse(format!("address {index:02X} is given twice, first in line {first}")));
        }
        starts_with_uid |= index == 0 && role.to_lowercase().starts_with("uid");
    }
    let (size, mut cells) = (size.unwrap_or(PAGE), Vec::new());
    for (index, (_, bytes)) in blocks {
        cells.resize(index * size, None);
        cells.extend(bytes);
    }
    let mut card = recognise(&cells, size, starts_with_uid).map_err(|cause| Error::refused(name, cause))?;
    card.notes.extend(heading_note(&headings));
    Ok(card)
}

/// The app lists a Type 2 tag from its UID on, and an ISO 15693 tag without one.
fn recognise(cells: &[Option<u8>], size: usize, starts_with_uid: bool) -> Result<Card, String> {
    let unknown = Card::with_gaps(Kind::Unknown, size, cells);
    let bare = Card::bare(&unknown.bytes, Some(size));
    if bare.kind != Kind::Unknown && bare.bytes == unknown.bytes {
        Ok(Card { unread: unknown.unread, ..bare })
    } else if (starts_with_uid || bare.kind == Kind::Type2) && size == PAGE {
        let cause = || format!("a Type 2 tag has at least {FEWEST_PAGES} pages, and it lists {}", unknown.blocks());
        (unknown.blocks() >= FEWEST_PAGES).then(|| Card::with_gaps(Kind::Type2, size, cells)).ok_or_else(cause)
    } else {
        let note =
            "its blocks hold no Type 2 tag's UID, so they are taken for an ISO 15693 tag's; --chip names another";
        Ok(Card { label: Some(Kind::Vicinity.in_words().into()), notes: vec![note.into()], ..unknown })
    }
}
