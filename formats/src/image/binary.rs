//! Binary dumps, with a Proxmark3's header or bare, and `.eml`, which is the same in hex.

use tagcore_model::session::Error;

use super::card::{
    Card, Damage, HEADER, Kind, OLD_HEADER, PAGE, SIGNATURE, VERSION, counter_key, first_wrong_bcc, is_type_2,
    tearing_key,
};
use super::chameleon;
use super::format::Format;
use super::icode::PRIVACY_PASSWORD;
use super::identify::chip_of_version;
use crate::text::{self, hex, packed_hex, parse_hex};

/// A Proxmark3's ISO 15693 record has room for this much data, and ends in a random number, the privacy password and
/// six bytes of the emulator's own state.
const DATA: usize = 2048;
const TRAILER: usize = 12;
/// Its forms: the bytes of the block count, and the locks that there is room for.
const RECORDS: [(usize, usize); 3] = [(1, 160), (2, 256), (1, 64)];

/// The largest memory of any tag that a dump may be of.
const LARGEST: usize = 8192;

/// What an editor or a terminal may add to the end of a file.
const LINE_ENDS: [&[u8]; 6] = [b"\r\n", b"\n", b"\r", b"\x1A", b"\n\n", b"\r\n\r\n"];

/// Reads a binary file, without a line end that was added to it.
pub(super) fn read_file(bytes: &[u8]) -> Result<(Format, Card), String> {
    let rank = |outcome: &Result<(Format, Card), String>| match outcome {
        Ok((_, card)) => {
            let is_known = card.kind != Kind::Unknown;
            (is_known, card.damage.is_none() && card.own_chip().is_some(), is_known || card.bytes.len() % PAGE == 0)
        }
        Err(_) => Default::default(),
    };
    let mut best = read(bytes, None);
    for end in LINE_ENDS {
        let Some(mut shorter) = bytes.strip_suffix(end).map(|bytes| read(bytes, None)) else { continue };
        // Bytes that are no better known without it lose their end only if nothing can be made of them otherwise.
        if rank(&shorter) > rank(&best) && (best.is_ok() || rank(&shorter).0) {
            if let Ok((_, card)) = &mut shorter {
                card.notes.push(format!("left out: the line end {} after its last block", hex(end)));
            }
            best = shorter;
        }
    }
    best
}

/// Reads a dump whose blocks may be known to have `block_size`.
fn read(bytes: &[u8], block_size: Option<usize>) -> Result<(Format, Card), String> {
    if bytes.len() > LARGEST {
        return Err(format!("this is no image or dump: no tag's memory has {} bytes", bytes.len()));
    }
    let has_header =
        |size: &usize| block_size.is_none_or(|size| size == 4) && bytes.get(*size..).is_some_and(is_type_2);
    if let Some(size) = [HEADER, OLD_HEADER].into_iter().find(has_header) {
        return Ok((Format::ProxmarkBin, read_type_2(&bytes[..size], &bytes[size..])?));
    }
    if let Some(card) = read_damaged_type_2(bytes).filter(|_| block_size.is_none_or(|size| size == PAGE)) {
        return Ok((Format::ProxmarkBin, card?));
    }
    let record = RECORDS.into_iter().filter(|_| block_size.is_none()).find_map(|form| read_record(bytes, form));
    if let Some(card) = record {
        return Ok((Format::ProxmarkBin, card));
    }
    let bare = Card::bare(bytes, block_size);
    let emulated = chameleon::read(bytes).filter(|_| bare.kind == Kind::Unknown && block_size.is_none());
    Ok(emulated.map_or((Format::Bare, bare), |card| (Format::Chameleon, card)))
}

/// A dump whose header names one of our chips, though no sound pages follow it.
fn read_damaged_type_2(bytes: &[u8]) -> Option<Result<Card, String>> {
    let chip = chip_of_version(*bytes.first_chunk()?)?;
    let whole = HEADER + PAGE * chip.blocks();
    let of_chip = format!("its header names {chip}, whose dump has {whole} bytes");
    if bytes.len() < HEADER {
        return Some(Err(format!("it is cut off within its header: {of_chip}, and it has {}", bytes.len())));
    }
    let (header, pages) = bytes.split_at(HEADER);
    if pages.len() < 4 * PAGE || !pages.len().is_multiple_of(PAGE) {
        let end = if bytes.len() < whole { "it is cut off in" } else { "it ends in a part of" };
        return Some(Err(format!("{end} page {}: {of_chip}, and it has {}", pages.len() / PAGE, bytes.len())));
    }
    let (at, due) = first_wrong_bcc(pages)?;
    let (offset, page, found) = (HEADER + at, at / PAGE, pages[at]);
    let cause =
        format!("byte {offset}, the BCC in page {page} of this {chip}, is {found:02X}h, and its UID gives {due:02X}h");
    let damage = Some(Damage { chip, line: None, cause, is_in_uid: true });
    Some(read_type_2(header, pages).map(|card| Card { damage, ..card }))
}

fn read_type_2(header: &[u8], mut pages: &[u8]) -> Result<Card, String> {
    let mut extras = vec![(VERSION.to_owned(), hex(&header[..8]))];
    if header.len() == HEADER {
        let named = header.first_chunk().and_then(|version| chip_of_version(*version)).filter(|_| header[11] == 0);
        let count = named.map_or(usize::from(header[11]) + 1, |chip| chip.blocks().min(pages.len() / PAGE));
        let found = pages.len() / PAGE;
        // A whole emulator memory is padded with zeros. Some tools leave the count at zero.
        match pages.split_at_checked(4 * count) {
            None => return Err(format!("it is cut off: its header gives {count} pages, and it holds {found}")),
            Some((counted, rest)) if count >= 4 && found <= 256 && rest.iter().all(|&byte| byte == 0) => {
                pages = counted
            }
            Some(_) => {}
        }
        extras.extend([(SIGNATURE.into(), hex(&header[12..44])), ("TBO".into(), hex(&header[8..11]))]);
        for (index, counter) in header[44..].chunks(4).enumerate() {
            let value = u32::from_le_bytes([counter[0], counter[1], counter[2], 0]);
            extras.push((counter_key(index), value.to_string()));
            extras.push((tearing_key(index), hex(&counter[3..])));
        }
    } else {
        extras.extend([(SIGNATURE.into(), hex(&header[16..])), ("PACK".into(), hex(&header[13..15]))]);
        extras.push(("TBO".into(), hex(&[header[8], header[9], header[15]])));
        extras.extend((0..3).map(|index| (tearing_key(index), hex(&[header[10 + index]]))));
    }
    Ok(Card { extras, ..Card::new(Kind::Type2, PAGE, pages) }.with_version_checked(None))
}

fn read_record(bytes: &[u8], (count_size, locks): (usize, usize)) -> Option<Card> {
    let start = 14 + count_size + locks;
    if bytes.len() != start + DATA + TRAILER {
        return None;
    }
    let blocks = bytes[13..13 + count_size].iter().rfold(0, |count, &byte| count << 8 | usize::from(byte));
    let size = usize::from(bytes[12]);
    let mut card = Card::new(Kind::Vicinity, size, bytes[start..start + DATA].get(..blocks * size)?);
    let registers = &mut card.registers;
    (registers.dsfid, registers.dsfid_locked) = (bytes[8], bytes[9] != 0);
    (registers.afi, registers.afi_locked, registers.ic_reference) = (bytes[10], bytes[11] != 0, bytes[13 + count_size]);
    registers
        .locked
        .iter_mut()
        .zip(bytes[start - locks..start].get(..blocks)?)
        .for_each(|(lock, byte)| *lock = *byte != 0);
    card.extras.extend(privacy_password(&bytes[start + DATA + 2..][..4]));
    card.checked().ok()?.with_stated_uid(bytes[..8].iter().rev().copied().collect()).ok()
}

/// A Proxmark3's privacy password as an extra. It is zero unless someone has filled it in.
pub(super) fn privacy_password(bytes: &[u8]) -> Option<(String, String)> {
    bytes.iter().any(|&byte| byte != 0).then(|| (PRIVACY_PASSWORD.into(), hex(bytes)))
}

/// An extra as `N` bytes, which are zero if the card has no such thing.
pub(super) fn extra<const N: usize>(card: &Card, key: &str) -> [u8; N] {
    card.extra(key).and_then(|value| text::hex_array("", value).ok()).unwrap_or([0; N])
}

/// A Type 2 tag's counter, low byte first, and its tearing flag.
pub(super) fn counter(card: &Card, index: usize) -> [u8; 4] {
    let value = card.extra(&counter_key(index)).and_then(|value| value.parse::<u32>().ok());
    let ([low, middle, high, _], [tearing]) = (value.unwrap_or(0).to_le_bytes(), extra(card, &tearing_key(index)));
    [low, middle, high, tearing]
}

pub(super) fn write(card: &Card) -> Vec<u8> {
    match card.kind {
        Kind::Type2 => {
            let (version, spare, signature) =
                (extra::<8>(card, VERSION), extra::<3>(card, "TBO"), extra::<32>(card, SIGNATURE));
            let (last, counters) = ((card.blocks() - 1).min(0xFF) as u8, [0, 1, 2].map(|index| counter(card, index)));
            [&version[..], &spare, &[last], &signature, counters.as_flattened(), &card.bytes].concat()
        }
        Kind::Vicinity if card.bytes.len() <= DATA => write_record(card),
        _ => card.bytes.clone(),
    }
}

fn write_record(card: &Card) -> Vec<u8> {
    let (blocks, registers) = (card.blocks(), &card.registers);
    let (count_size, locks) = RECORDS[usize::from(blocks > RECORDS[0].1)];
    let mut bytes = Vec::from_iter(card.uid.iter().rev().copied());
    bytes.extend([registers.dsfid, registers.dsfid_locked.into(), registers.afi, registers.afi_locked.into()]);
    bytes.push(card.block_size as u8);
    bytes.extend(&blocks.to_le_bytes()[..count_size]);
    bytes.push(registers.ic_reference);
    bytes.extend((0..locks).map(|block| u8::from(block < blocks && registers.locked[block])));
    let end = bytes.len() + DATA;
    bytes.extend(&card.bytes);
    bytes.resize(end + TRAILER, 0);
    bytes[end + 2..][..4].copy_from_slice(&extra::<4>(card, PRIVACY_PASSWORD));
    bytes
}

/// Whether this can be the first line of an `.eml`. A slip of the hand in it is for the reader to report.
pub(super) fn is_eml(line: &str) -> bool {
    let digits = line.chars().filter(char::is_ascii_hexdigit).count();
    let others = line.chars().filter(|c| !c.is_ascii_hexdigit() && !c.is_whitespace() && !",:xX".contains(*c)).count();
    digits >= 2 && others * 7 <= digits && !line.contains(|c: char| c.is_control() && c != '\t' || c == '\u{FFFD}')
}

pub(super) fn read_eml(name: &str, content: &str) -> Result<Card, Error> {
    let (mut bytes, mut size, mut unread) = (Vec::new(), None, Vec::new());
    for (number, line) in text::lines(content) {
        let refuse = |cause: String| Error::refused(format!("{name}:{number}"), cause);
        let words = text::hex_words(&line.replace("--", "??")).map_err(refuse)?;
        let size = *size.get_or_insert(words.len());
        if words.len() != size || size == 0 {
            return Err(refuse(format!("this line has {} bytes, and the first has {size}", words.len())));
        }
        for word in words {
            unread.extend((word == "??").then_some(bytes.len()));
            bytes.extend(if word == "??" { vec![0] } else { parse_hex(&word).map_err(refuse)? });
        }
    }
    // Longer lines than a block hold a Type 2 tag's pages, as hex viewers show them.
    let as_pages = read(&bytes, None).ok().filter(|(_, card)| card.kind == Kind::Type2);
    let (format, mut card) =
        as_pages.map_or_else(|| read(&bytes, size), Ok).map_err(|cause| Error::refused(name, cause))?;
    let header = if format == Format::Bare {
        0
    } else if card.extra("PACK").is_some() {
        OLD_HEADER
    } else {
        HEADER
    };
    let length = card.bytes.len();
    card.mark_unread(unread.iter().filter_map(|at| at.checked_sub(header)).filter(|at| *at < length));
    Ok(card)
}

pub(super) fn write_eml(card: &Card) -> String {
    let bytes = if card.kind == Kind::Type2 { write(card) } else { card.bytes.clone() };
    let size = card.rows().next().map_or(4, <[u8]>::len);
    bytes.chunks(size).map(|block| packed_hex(block) + "\n").collect()
}
