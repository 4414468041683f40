//! MIFARE Classic Tool's text: a line `+Sector: N`, and then a line of hex for each block, with dashes for what it
//! could not read. It leaves out a sector without a known key, or gives it one line that starts with `*`.

use std::collections::BTreeMap;
use std::ops::Range;

use tagcore_model::card::classic::trailer_of;
use tagcore_model::session::Error;

use super::card::{CLASSIC_BLOCK, CLASSIC_SIZES, Card, Kind, heading_note};
use crate::text::{self, decimal, packed_hex, quote};

const HEADING: &str = "+sector";
/// In block 0 these bits of the SAK, which follows the UID and any BCC, mark a Mini and a 4K.
const MINI_BIT: u8 = 0x01;
const LARGE_BIT: u8 = 0x10;
const CLASSIC_BIT: u8 = 0x08;

type Block = Vec<Option<u8>>;

/// The blocks of each sector of the largest card.
fn sectors() -> Vec<Range<usize>> {
    let firsts = (0..=u8::MAX).filter(|&block| block == 0 || trailer_of(block - 1) == block - 1);
    firsts.map(|first| first.into()..usize::from(trailer_of(first)) + 1).collect()
}

/// What follows the word of a sector's first line.
fn sector_number(line: &str) -> Option<&str> {
    let (word, rest) = line.split_at_checked(HEADING.len())?;
    word.eq_ignore_ascii_case(HEADING).then(|| rest.trim_start().trim_start_matches(':').trim_start())
}

pub(super) fn is_dump(content: &str) -> bool {
    text::lines(content).any(|(_, line)| sector_number(line).is_some())
}

fn block(line: &str) -> Result<Block, String> {
    let bytes = text::hex_with_gaps(line)?;
    match bytes.len() {
        CLASSIC_BLOCK => Ok(bytes),
        found => Err(format!("a block has {CLASSIC_BLOCK} bytes, and this line has {found}")),
    }
}

/// A sector as the file has it.
struct Sector {
    line: usize,
    blocks: Vec<Block>,
    is_dead: bool,
}

pub(super) fn read(name: &str, content: &str) -> Result<Card, Error> {
    let refuse = |line: usize, cause: String| Error::refused(format!("{name}:{line}"), cause);
    let (layout, mut found) = (sectors(), BTreeMap::<usize, Sector>::new());
    let (mut current, mut headings) = (None, Vec::new());
    for (number, line) in text::lines(content) {
        if let Some(index) = sector_number(line) {
            let index =
                decimal("a sector's number", index, 0..=layout.len() - 1).map_err(|cause| refuse(number, cause))?;
            if let Some(first) = found.insert(index, Sector { line: number, blocks: Vec::new(), is_dead: false }) {
                return Err(refuse(number, format!("sector {index} is given twice, first in line {}", first.line)));
            }
            current = Some(index);
        } else if let Some((index, sector)) = current.and_then(|index| Some((index, found.get_mut(&index)?))) {
            if line.starts_with('*') {
                sector.is_dead = true;
            } else if sector.blocks.len() < layout[index].len() {
                sector.blocks.push(block(line).map_err(|cause| refuse(number, cause))?);
            } else {
                let blocks = layout[index].len();
                return Err(refuse(number, format!("{} is past the {blocks} blocks of sector {index}", quote(line))));
            }
        } else if block(line).is_ok() {
            return Err(refuse(number, "this block has no line `+Sector: N` before it".into()));
        } else {
            headings.push(number);
        }
    }
    let mut cells = Vec::new();
    for (index, Sector { line, blocks, is_dead }) in found {
        let (given, due) = (blocks.len(), layout[index].len());
        if given != due && !(is_dead && given == 0) {
            return Err(refuse(line, format!("sector {index} has {due} blocks, and the file has {given}")));
        }
        cells.resize(CLASSIC_BLOCK * layout[index].start, None);
        cells.extend(blocks.concat());
        cells.resize(CLASSIC_BLOCK * layout[index].end, None);
    }
    let (given, size) = (cells.len(), size(&cells));
    cells.resize(size, None);
    let mut card = Card::with_gaps(Kind::Classic, CLASSIC_BLOCK, &cells);
    card.notes.extend(heading_note(&headings));
    if given < size {
        card.notes.push(format!("its last sectors are missing, and the card is taken to have {size} bytes"));
    }
    Ok(card)
}

/// The smallest card that has these bytes, and that block 0 does not speak against.
fn size(cells: &[Option<u8>]) -> usize {
    let [mini, small, _, large] = CLASSIC_SIZES;
    let start = Card::with_gaps(Kind::Classic, CLASSIC_BLOCK, cells);
    let sak = start.stored_sak().filter(|sak| sak & CLASSIC_BIT != 0);
    let is_whole = CLASSIC_SIZES.contains(&cells.len());
    let least = match sak {
        Some(sak) if sak & LARGE_BIT != 0 && !(is_whole && cells.len() >= small) => large,
        Some(sak) if sak & MINI_BIT != 0 => mini,
        None if is_whole => mini,
        _ => small,
    };
    CLASSIC_SIZES.into_iter().find(|size| *size >= least.max(cells.len())).unwrap_or(large)
}

pub(super) fn write(card: &Card) -> Result<String, String> {
    if card.kind != Kind::Classic {
        return Err(format!("this format holds only {}; use a name that ends in .img", Kind::Classic.in_words()));
    }
    let byte = |at: usize| if card.unread.contains(&at) { "--".into() } else { packed_hex(&[card.bytes[at]]) };
    let mut lines = Vec::new();
    for (index, blocks) in sectors().into_iter().enumerate().filter(|(_, blocks)| blocks.end <= card.blocks()) {
        lines.push(format!("+Sector: {index}"));
        lines.extend(blocks.map(|block| (CLASSIC_BLOCK * block..CLASSIC_BLOCK * (block + 1)).map(byte).collect()));
    }
    Ok(lines.join("\n") + "\n")
}
