//! An ISO 14443-4 card in a Flipper's file: a DESFire, a bank card, or one that it knows no more of.

use tagcore_model::session::Error;
use tagcore_model::{Chip, Memory};

use super::lines::{Lines, label};
use crate::image::card::{Card, Kind};
use crate::image::identity::{ATQA, ATS, SAK, set_ats};
use crate::text::{hex, parse_hex};

pub(super) const DEVICE: &str = "ISO14443-4A";
const DESFIRE: &str = "Mifare DESFire";
/// The device types that name no product.
const NAMELESS: [&str; 3] = [DEVICE, "ISO14443-3A", "UID"];
/// A line of our own, which a Flipper passes over.
const NDEF_FILE: &str = "tagcore NDEF file";

/// The bit of a SAK that says that the card speaks ISO 14443-4.
const PROTOCOL_BIT: u8 = 0x20;
/// The lines of an ATS: its format byte, the interface bytes with the bit that announces each, and the historical bytes.
const FORMAT: &str = "T0";
const INTERFACE: [(&str, u8); 3] = [("TA(1)", 0x10), ("TB(1)", 0x20), ("TC(1)", 0x40)];
const HISTORICAL: &str = "T1...Tk";
const CRC_BYTES: usize = 2;
/// What every DESFire ships with.
const DESFIRE_ATS: &str = "06 75 77 81 02 80";

/// Whether a file of this device type and SAK is of such a card.
pub(super) fn is_card(device: &str, sak: Option<u8>) -> bool {
    let is_named = [DEVICE, DESFIRE].iter().any(|name| name.eq_ignore_ascii_case(device));
    is_named || sak.is_some_and(|sak| sak & PROTOCOL_BIT != 0)
}

pub(super) fn read(lines: &mut Lines, device: &str, uid: &[u8]) -> Result<Card, Error> {
    let name = lines.name;
    let chip = Chip::ALL.iter().find(|chip| Kind::of(**chip) == Kind::Type4).expect("the table has such a card");
    let mut memory = Memory::with_uid(*chip, uid).map_err(|cause| Error::refused(name, cause))?;
    let start = memory.block_size();
    lines.take(NDEF_FILE, |value| {
        let (given, file) = (parse_hex(value)?, &mut memory.bytes_mut()[start..]);
        let refusal = format!("the NDEF file has {} bytes, and this line has {}", file.len(), given.len());
        file.get_mut(..given.len()).map(|file| file.copy_from_slice(&given)).ok_or(refusal)
    })?;
    let place = lines.line_of(ATS).or(lines.line_of(FORMAT)).map_or(name.into(), |line| format!("{name}:{line}"));
    let (ats, is_nameless) = (read_ats(lines)?, NAMELESS.iter().any(|name| name.eq_ignore_ascii_case(device)));
    let label = (!is_nameless).then(|| label(device));
    let is_desfire = Card { label: label.clone(), ..Card::of(&memory) }.is_desfire();
    if let Some(ats) = ats.as_deref().map(hex).or(is_desfire.then(|| DESFIRE_ATS.into())) {
        set_ats(&mut memory, &ats).map_err(|cause| Error::refused(place, cause))?;
    }
    let mut card = Card { label, ..Card::of(&memory) };
    if ats.is_none() {
        let (whose, ats) = (if is_desfire { "a DESFire's" } else { "ours" }, card.extra(ATS).unwrap_or_default());
        card.notes.push(format!("the file has no ATS, so the card gets {whose}, {ats}; --ats gives the real one"));
    }
    Ok(card)
}

/// The ATS from its length byte on. A file has it in one line, or field by field.
fn read_ats(lines: &mut Lines) -> Result<Option<Vec<u8>>, Error> {
    let whole = lines.take(ATS, |value| {
        let mut ats = parse_hex(value)?;
        let length = ats.first().map_or(0, |&length| usize::from(length));
        if ats.len() == length + CRC_BYTES {
            ats.truncate(length);
        }
        Ok(ats)
    })?;
    let format = lines.byte(FORMAT)?;
    let mut fields = Vec::from_iter(format);
    for (key, bit) in INTERFACE {
        let byte = lines.byte(key)?;
        if format.is_some_and(|format| format & bit != 0) {
            let cause = format!("it has no line `{key}:`, which its {FORMAT} announces");
            fields.push(byte.ok_or_else(|| Error::refused(lines.name, cause))?);
        }
    }
    fields.extend(lines.take(HISTORICAL, parse_hex)?.unwrap_or_default());
    let length = u8::try_from(1 + fields.len()).unwrap_or(u8::MAX);
    Ok(format.map(|_| [vec![length], fields].concat()).or(whole))
}

/// The lines that follow the SAK. Those that a Flipper wrote of the card's applications come back as they were.
pub(super) fn lines(card: &Card) -> Vec<(String, String)> {
    let ats = card.extra(ATS).and_then(|ats| parse_hex(ats).ok()).unwrap_or_default();
    let mut lines = Vec::new();
    if let [_, format, rest @ ..] = &ats[..] {
        let mut rest = rest.iter().copied();
        lines.push((FORMAT.into(), hex(&[*format])));
        let announced = INTERFACE.into_iter().filter(|(_, bit)| format & bit != 0);
        lines.extend(announced.zip(&mut rest).map(|((key, _), byte)| (key.into(), hex(&[byte]))));
        lines.extend((rest.len() > 0).then(|| (HISTORICAL.into(), hex(&Vec::from_iter(rest)))));
    } else {
        lines.push((ATS.into(), hex(&ats)));
    }
    lines.extend(card.extras.iter().filter(|(key, _)| ![ATQA, SAK, ATS].contains(&key.as_str())).cloned());
    let file = &card.bytes[card.block_size..];
    lines.extend(file.iter().rposition(|&byte| byte != 0).map(|last| (NDEF_FILE.into(), hex(&file[..=last]))));
    lines
}
