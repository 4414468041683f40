//! A Flipper Zero's `.nfc` files, versions 2 to 4. Version 4 is written.

use std::ops::RangeInclusive;

use tagcore_model::session::Error;

use super::binary::extra;
use super::card::{ATTEMPTS, Card, Damage, Kind, SIGNATURE, VERSION};
use super::identify::{PRODUCTS, chip_of_name, has_blocks};
use crate::text::{self, decimal, hex, hex_array, parse_hex, quote};

const FILE_TYPE: &str = "Flipper NFC device";
/// The lines that follow a Type 2 tag's type.
const TYPE_2_KEYS: [&str; 8] =
    [SIGNATURE, VERSION, "Counter 0", "Tearing 0", "Counter 1", "Tearing 1", "Counter 2", "Tearing 2"];
/// The lines that make an ISO 15693 tag a SLIX, in their order.
const SLIX_KEYS: [&str; 12] = [
    "Capabilities",
    "Password Read",
    "Password Write",
    "Password Privacy",
    "Password Destroy",
    "Password EAS",
    SIGNATURE,
    "Privacy Mode",
    "Protection Pointer",
    "Protection Condition",
    "Lock EAS",
    "Lock PPL",
];
/// The highest value of a counter of 24 bits.
const HIGHEST_COUNT: u32 = 0xFF_FFFF;
const FLAG: [&str; 2] = ["true", "false"];
/// More lines than any dump has.
const MOST_LINES: usize = 4096;

/// The lines that have not been dealt with: each one's number, key and value.
struct Lines<'a> {
    name: &'a str,
    left: Vec<(usize, String, &'a str)>,
}

impl<'a> Lines<'a> {
    fn split(name: &'a str, content: &'a str) -> Result<Self, Error> {
        let mut left = Vec::<(usize, String, &str)>::new();
        for (number, line) in text::lines(content) {
            let refuse = |cause: String| Error::refused(format!("{name}:{number}"), cause);
            let (key, value) =
                line.split_once(':').ok_or_else(|| refuse(format!("{} is not `Key: value`", quote(line))))?;
            let key = Vec::from_iter(key.split_whitespace()).join(" ");
            if left.len() == MOST_LINES {
                return Err(refuse(format!("the dump is past the limit of {MOST_LINES} lines")));
            }
            if let Some((first, ..)) = left.iter().find(|(_, other, _)| other.eq_ignore_ascii_case(&key)) {
                return Err(refuse(format!("{} is given twice, first in line {first}", quote(&key))));
            }
            left.push((number, key, value.trim()));
        }
        Ok(Lines { name, left })
    }

    fn take<T>(&mut self, key: &str, parse: impl FnOnce(&str) -> Result<T, String>) -> Result<Option<T>, Error> {
        let Some(at) = self.left.iter().position(|(_, other, _)| other.eq_ignore_ascii_case(key)) else {
            return Ok(None);
        };
        let (number, _, value) = self.left.remove(at);
        parse(value).map(Some).map_err(|cause| Error::refused(format!("{}:{number}", self.name), cause))
    }

    /// The number of the line with this key, while that is left.
    fn line_of(&self, key: &str) -> Option<usize> {
        self.left.iter().find(|(_, other, _)| other.eq_ignore_ascii_case(key)).map(|(number, ..)| *number)
    }

    fn need<T>(&mut self, key: &str, parse: impl FnOnce(&str) -> Result<T, String>) -> Result<T, Error> {
        self.take(key, parse)?.ok_or_else(|| Error::refused(self.name, format!("it has no line `{key}:`")))
    }

    fn number(&mut self, key: &str, range: RangeInclusive<usize>) -> Result<Option<usize>, Error> {
        self.take(key, |value| decimal(key, value, range))
    }

    fn byte(&mut self, key: &str) -> Result<Option<u8>, Error> {
        self.take(key, |value| Ok(hex_array::<1>(key, value)?[0]))
    }

    fn flag(&mut self, key: &str) -> Result<bool, Error> {
        Ok(self.take(key, |value| one_of(key, value, FLAG))? == Some("true"))
    }

    /// Reads the lines `word 0` and so on, of which the first `read` hold real data.
    fn blocks(&mut self, kind: Kind, word: &str, size: usize, count: usize, read: usize) -> Result<Card, Error> {
        let parse = |value: &str| {
            let words = text::hex_words(value)?;
            let byte =
                |word: &String| if word == "??" { Ok(None) } else { Ok(Some(hex_array::<1>("a byte", word)?[0])) };
            let bytes = words.iter().map(byte).collect::<Result<Vec<_>, String>>()?;
            if bytes.len() == size {
                Ok(bytes)
            } else {
                Err(format!("this line needs {size} bytes, not {}", bytes.len()))
            }
        };
        let mut cells = Vec::new();
        for index in 0..count {
            let key = format!("{word} {index}");
            cells.extend(if index < read {
                self.need(&key, parse)?
            } else {
                self.take(&key, parse).map(|_| vec![None; size])?
            });
        }
        let is_block = |key: &str| text::keyword(key).0.eq_ignore_ascii_case(word);
        if let Some((number, key, _)) = self.left.iter().find(|(_, key, _)| is_block(key)) {
            return Err(Error::refused(
                format!("{}:{number}", self.name),
                format!("{} is past the tag's {count}", quote(key)),
            ));
        }
        let mut card = Card::new(kind, size, &Vec::from_iter(cells.iter().map(|cell| cell.unwrap_or(0))));
        card.unread.extend((0..cells.len()).filter(|&at| cells[at].is_none()));
        Ok(card)
    }

    /// All that is left, with the lines that we know in a Flipper's spelling. If the tag `is_ours`, and so will hold
    /// them, they must have its sizes.
    fn extras(mut self, is_ours: bool) -> Result<Vec<(String, String)>, Error> {
        let mut extras = Vec::new();
        for key in TYPE_2_KEYS.into_iter().chain(SLIX_KEYS).chain([ATTEMPTS]) {
            let value = self.take(key, |value| match key {
                "Capabilities" => one_of(key, value, ["Default", "AcceptAllPasswords"]).map(String::from),
                "Privacy Mode" | "Lock EAS" | "Lock PPL" => one_of(key, value, FLAG).map(String::from),
                VERSION if is_ours => hex_array::<8>(key, value).map(|bytes| hex(&bytes)),
                SIGNATURE if is_ours => hex_array::<32>(key, value).map(|bytes| hex(&bytes)),
                "Tearing 0" | "Tearing 1" | "Tearing 2" if is_ours => {
                    hex_array::<1>(key, value).map(|bytes| hex(&bytes))
                }
                "Counter 0" | "Counter 1" | "Counter 2" if is_ours => {
                    decimal(key, value, 0..=HIGHEST_COUNT).map(|number| number.to_string())
                }
                "Counter 0" | "Counter 1" | "Counter 2" | "Protection Pointer" | ATTEMPTS => {
                    decimal(key, value, 0..=u32::MAX).map(|number| number.to_string())
                }
                _ => parse_hex(value).map(|bytes| hex(&bytes)),
            })?;
            extras.extend(value.map(|value| (key.to_owned(), value)));
        }
        extras.extend(self.left.into_iter().map(|(_, key, value)| (key, value.into())));
        Ok(extras)
    }
}

/// The one of two words that `value` is, in any letter case.
fn one_of(key: &str, value: &str, words: [&'static str; 2]) -> Result<&'static str, String> {
    let refusal = || format!("{key} is {}, not {}", words.join(" or "), quote(value));
    words.into_iter().find(|word| word.eq_ignore_ascii_case(value)).ok_or_else(refusal)
}

pub(super) fn read(name: &str, content: &str) -> Result<Card, Error> {
    let mut lines = Lines::split(name, content)?;
    lines.need("Filetype", |value| match words(value)?.eq_ignore_ascii_case(FILE_TYPE) {
        true => Ok(()),
        false => Err(format!("this is {}, and no {FILE_TYPE}", quote(value))),
    })?;
    let version = lines.need("Version", |value| decimal("the version that can be read", value, 2..=4))?;
    let device = lines.need("Device type", words)?;
    let uid = lines.need("UID", parse_hex)?;
    let atqa = lines.take("ATQA", |value| hex_array::<2>("an ATQA", value))?;
    let atqa = atqa.map(|[first, second]| hex(&if version == 2 { [second, first] } else { [first, second] }));
    let sak = lines.byte("SAK")?.map(|sak| hex(&[sak]));
    lines.take("Data format version", words)?;

    let card = match device.to_lowercase().as_str() {
        "iso15693" | "iso15693-3" => read_vicinity(&mut lines, version)?,
        "slix" => Card { label: Some("SLIX".into()), ..read_vicinity(&mut lines, version)? },
        "mifare classic" => {
            let count = lines.need("Mifare Classic type", |value| match value.to_uppercase().as_str() {
                "MINI" => Ok(20),
                "1K" => Ok(64),
                "2K" => Ok(128),
                "4K" => Ok(256),
                _ => Err(format!("a MIFARE Classic is MINI, 1K, 2K or 4K, not {}", quote(value))),
            })?;
            lines.blocks(Kind::Classic, "Block", 16, count, count)?
        }
        other if other.starts_with("ntag") || other.starts_with("mifare ultralight") => {
            read_type_2(&mut lines, device)?
        }
        _ => {
            let (device, uid) = (quote(&device), text::packed_hex(&uid));
            let cause = format!(
                "its device type {device} has no memory that a chip here can hold; for the UID alone, give --chip and --uid {uid}"
            );
            return Err(Error::refused(name, cause));
        }
    };
    let mut card = card.checked(Some(uid)).map_err(|cause| Error::refused(name, cause))?;
    let usual = identity(&card);
    let version_line = lines.line_of(VERSION);
    let is_ours = card.own_chip().is_some_and(|chip| chip.regions().iter().any(|region| region.name == "version"));
    card.extras = lines.extras(is_ours)?;
    for ((key, value), usual) in [("ATQA", atqa), ("SAK", sak)].into_iter().zip(usual) {
        let unusual = value.filter(|value| *value != usual && card.kind != Kind::Vicinity);
        card.extras.extend(unusual.map(|value| (key.into(), value)));
    }
    Ok(if card.kind == Kind::Type2 { card.with_version_checked(version_line) } else { card })
}

/// `device` names the product, unless a line of its own does.
fn read_type_2(lines: &mut Lines, device: String) -> Result<Card, Error> {
    let name = lines.take("NTAG/Ultralight type", words)?.unwrap_or(device);
    let line = lines.line_of("Pages total");
    let count = lines.need("Pages total", |value| decimal("Pages total", value, 4..=1024))?;
    let read = lines.number("Pages read", 0..=count)?.unwrap_or(count);
    let is_known = PRODUCTS.iter().any(|product| product.name.eq_ignore_ascii_case(&name));
    let label = (!is_known).then(|| name.replace(|c: char| !matches!(c, ' '..='~'), "?"));
    let damage = chip_of_name(&name).filter(|chip| !has_blocks(*chip, count)).map(|chip| Damage {
        chip,
        line,
        cause: format!("its type is {name}, which has {} pages, not {count}", chip.blocks()),
    });
    Ok(Card { label, damage, ..lines.blocks(Kind::Type2, "Page", 4, count, read)? })
}

/// A value with one space between its words.
fn words(value: &str) -> Result<String, String> {
    Ok(Vec::from_iter(value.split_whitespace()).join(" "))
}

fn read_vicinity(lines: &mut Lines, version: u8) -> Result<Card, Error> {
    let count = lines.need("Block Count", |value| decimal("Block Count", value, 1..=256))?;
    let size = usize::from(lines.need("Block Size", |value| hex_array::<1>("Block Size", value))?[0]);
    let data = lines.need("Data Content", |value| match parse_hex(value)? {
        data if data.len() == count * size => Ok(data),
        data => Err(format!("{count} blocks of {size} bytes make {}, and this line has {}", count * size, data.len())),
    })?;
    let mut card = Card::new(Kind::Vicinity, size, &data);
    let registers = &mut card.registers;
    (registers.dsfid, registers.afi) = (lines.byte("DSFID")?.unwrap_or(0), lines.byte("AFI")?.unwrap_or(0));
    registers.ic_reference = lines.byte("IC Reference")?.unwrap_or(0);
    (registers.dsfid_locked, registers.afi_locked) = (lines.flag("Lock DSFID")?, lines.flag("Lock AFI")?);
    // Before version 4, a first byte holds the two locks above.
    let first = usize::from(version < 4);
    let status = lines.take("Security Status", |value| match parse_hex(value)? {
        status if status.len() == first + count => Ok(status),
        status => Err(format!("this line needs {} bytes, not {}", first + count, status.len())),
    })?;
    if let Some(status) = status {
        registers.dsfid_locked |= first == 1 && status[0] & 1 != 0;
        registers.afi_locked |= first == 1 && status[0] & 2 != 0;
        registers.locked.iter_mut().zip(&status[first..]).for_each(|(lock, byte)| *lock = *byte != 0);
    }
    Ok(card)
}

/// A Type A tag's ATQA, high byte first, and its SAK: as its dump gave them, or as is usual for its kind.
pub(super) fn identity(card: &Card) -> [String; 2] {
    let double_uid = if card.uid.len() == 7 { 0x40 } else { 0 };
    let (atqa, sak) = match (card.kind, card.blocks()) {
        (Kind::Classic, 20) => (0x04, 0x09),
        (Kind::Classic, 256) => (0x02, 0x18),
        (Kind::Classic, _) => (0x04, 0x08),
        _ => (0x04, 0x00),
    };
    [("ATQA", hex(&[0, atqa | double_uid])), ("SAK", hex(&[sak]))]
        .map(|(key, usual)| card.extra(key).map_or(usual, String::from))
}

pub(super) fn write(card: &Card) -> Result<String, String> {
    let mut lines = vec![format!("Filetype: {FILE_TYPE}"), "Version: 4".into()];
    let mut put = |key: &str, value: &dyn std::fmt::Display| lines.push(format!("{key}: {value}"));
    let (blocks, registers) = (card.blocks(), &card.registers);
    let is_slix = card.label.is_some() || card.telling_extras().any(|(key, _)| SLIX_KEYS.contains(&key.as_str()));
    let device = match card.kind {
        Kind::Type2 => "NTAG/Ultralight",
        Kind::Classic => "Mifare Classic",
        Kind::Vicinity if is_slix => "SLIX",
        Kind::Vicinity => "ISO15693-3",
        Kind::Unknown => return Err("it holds no UID, which this format needs; give --chip and --uid".into()),
    };
    put("Device type", &device);
    put("UID", &hex(&card.uid));
    if card.kind != Kind::Vicinity {
        ["ATQA", "SAK"].into_iter().zip(identity(card)).for_each(|(key, value)| put(key, &value));
    }
    match card.kind {
        Kind::Type2 => {
            let known = card.type_2().unwrap_or(PRODUCTS[0]).name;
            put("Data format version", &2);
            put("NTAG/Ultralight type", &card.label.as_deref().unwrap_or(known));
            put(SIGNATURE, &hex(&extra::<32>(card, SIGNATURE)));
            put(VERSION, &hex(&extra::<8>(card, VERSION)));
            for pair in TYPE_2_KEYS[2..].chunks(2) {
                put(pair[0], &card.extra(pair[0]).unwrap_or("0"));
                put(pair[1], &hex(&extra::<1>(card, pair[1])));
            }
            put("Pages total", &blocks);
            put("Pages read", &(0..card.bytes.len()).rfind(|at| !card.unread.contains(at)).map_or(0, |at| at / 4 + 1));
            card.rows().enumerate().for_each(|(index, page)| put(&format!("Page {index}"), &hex(page)));
            put(ATTEMPTS, &card.extra(ATTEMPTS).unwrap_or("0"));
        }
        Kind::Classic => {
            put("Mifare Classic type", &if blocks == 20 { "MINI".into() } else { format!("{}K", blocks / 64) });
            put("Data format version", &2);
            for index in 0..blocks {
                let byte = |at: usize| if card.unread.contains(&at) { "??".into() } else { hex(&[card.bytes[at]]) };
                put(&format!("Block {index}"), &Vec::from_iter((16 * index..16 * index + 16).map(byte)).join(" "));
            }
        }
        _ => {
            put("DSFID", &hex(&[registers.dsfid]));
            put("AFI", &hex(&[registers.afi]));
            put("IC Reference", &hex(&[registers.ic_reference]));
            put("Lock DSFID", &registers.dsfid_locked);
            put("Lock AFI", &registers.afi_locked);
            put("Block Count", &blocks);
            put("Block Size", &hex(&[card.block_size as u8]));
            put("Data Content", &hex(&card.bytes));
            put("Security Status", &hex(&registers.locked.map(u8::from)[..blocks]));
            for key in SLIX_KEYS.into_iter().filter(|_| is_slix) {
                card.extra(key).into_iter().for_each(|value| put(key, &value));
            }
        }
    }
    Ok(lines.join("\n") + "\n")
}
