//! A Proxmark3's JSON dumps: Type 2 tags, MIFARE Classic and ISO 15693.

use std::collections::BTreeMap;

use serde_json::{Map, Value, json};
use tagcore_model::session::Error;

use super::binary::{counter, extra, privacy_password};
use super::card::{Card, Kind, SIGNATURE, VERSION, counter_key, tearing_key};
use super::format::NO_FORM;
use super::icode::{self, PRIVACY_PASSWORD};
use crate::text::{self, hex, packed_hex, parse_hex, quote};

/// The most blocks that the form "15693 v4" holds. "15693 v5" counts them in two bytes.
const MOST_V4_BLOCKS: usize = 160;
/// What our files have under `Created`. An ISO 15693 tag in one is plain, unless a member of our own names its chip.
const CREATOR: &str = "tagcore";
const CHIP: &str = "Chip";

pub(super) fn read(name: &str, content: &str) -> Result<Card, Error> {
    let root = text::json::parse(content).map_err(|cause| Error::refused(format!("{name}:{}", cause.line()), cause))?;
    card(&root).map_err(|cause| Error::refused(name, cause))
}

fn member<'a>(object: &'a Value, key: &str) -> &'a Value {
    let found = object.as_object().and_then(|object| object.iter().find(|(name, _)| name.eq_ignore_ascii_case(key)));
    found.map_or(&Value::Null, |(_, value)| value)
}

fn bytes_of(what: &str, value: &Value) -> Result<Vec<u8>, String> {
    let text = value.as_str().ok_or_else(|| format!("{what} must be hex in quotes"))?;
    parse_hex(text).map_err(|cause| format!("{what}: {cause}"))
}

/// A member of `Card`, if it is there.
fn field(root: &Value, key: &str, size: Option<usize>) -> Result<Option<Vec<u8>>, String> {
    let value = member(member(root, "Card"), key);
    let bytes = (!value.is_null()).then(|| bytes_of(&format!("Card.{key}"), value)).transpose()?;
    match (&bytes, size) {
        (Some(bytes), Some(size)) if bytes.len() != size => {
            Err(format!("Card.{key} has {size} bytes, not {}", bytes.len()))
        }
        _ => Ok(bytes),
    }
}

fn card(root: &Value) -> Result<Card, String> {
    let file_type = member(root, "FileType").as_str().ok_or("this JSON is no Proxmark3 dump: it has no FileType")?;
    let (kind, size) = match file_type.to_lowercase().trim() {
        "mfu" => (Kind::Type2, Some(4)),
        "mfcard" | "mfc v2" | "mfc v3" => (Kind::Classic, Some(16)),
        "15693 v4" | "15693 v5" => (Kind::Vicinity, None),
        "15693" | "15693 v2" | "15693 v3" | "raw" => (Kind::Unknown, None),
        _ => return Err(format!("its FileType is {}; those that are read are mfu, mfc and 15693", quote(file_type))),
    };
    let (size, bytes) = match member(root, "raw") {
        raw if kind == Kind::Unknown && !raw.is_null() => (0, bytes_of("raw", raw)?),
        _ => blocks(member(root, "blocks"), size)?,
    };
    let mut card = Card::new(kind, size, &bytes);
    let mut uid = field(root, "UID", None)?;
    match kind {
        Kind::Type2 => card = Card { extras: type_2_extras(root)?, ..card }.with_version_checked(None),
        Kind::Classic => {
            card = with_uid(card, uid.take())?;
            let (atqa, sak) = (field(root, "ATQA", Some(2))?, field(root, "SAK", Some(1))?);
            card.read_identity(atqa.map(|atqa| [atqa[0], atqa[1]]), sak.map(|sak| sak[0]));
        }
        Kind::Vicinity => {
            uid.as_mut().ok_or("it has no Card.uid")?.reverse();
            read_registers(root, &mut card)?;
            if member(root, "Created").as_str().is_some_and(|creator| creator.eq_ignore_ascii_case(CREATOR)) {
                let chip = member(root, CHIP).as_str().and_then(|name| name.parse().ok());
                card.label = chip.filter(|chip| icode::is_icode(*chip)).map(|_| icode::DEVICE.into());
                card.is_plain = card.label.is_none();
            }
        }
        Kind::Type4 | Kind::Unknown if bytes.is_empty() => return Err("it holds no blocks".into()),
        Kind::Type4 | Kind::Unknown => {
            let bare = Card::bare(&bytes, Some(size).filter(|size| *size > 0));
            let is_vicinity = file_type.contains("15693") && bare.kind != Kind::Vicinity;
            return Ok(if is_vicinity { Card { label: Some("an ISO 15693 tag".into()), ..card } } else { bare });
        }
    }
    with_uid(card, uid)
}

fn with_uid(card: Card, uid: Option<Vec<u8>>) -> Result<Card, String> {
    uid.into_iter().try_fold(card.checked()?, Card::with_stated_uid)
}

/// The size of a block, and all blocks in the order of their numbers.
fn blocks(blocks: &Value, mut size: Option<usize>) -> Result<(usize, Vec<u8>), String> {
    let mut sorted = BTreeMap::new();
    for (key, value) in blocks.as_object().ok_or("it has no blocks")? {
        let number: usize = text::decimal("a block's number", key.trim(), 0..=1023)?;
        let bytes = bytes_of(&format!("block {number}"), value)?;
        let size = *size.get_or_insert(bytes.len());
        if bytes.len() != size {
            return Err(format!("block {number} has {} bytes, not {size}", bytes.len()));
        }
        if sorted.insert(number, bytes).is_some() {
            return Err(format!("block {number} is given twice"));
        }
    }
    match (0..sorted.len()).find(|number| !sorted.contains_key(number)) {
        Some(number) => Err(format!("block {number} is missing")),
        None => Ok((size.unwrap_or(0), sorted.into_values().flatten().collect())),
    }
}

fn type_2_extras(root: &Value) -> Result<Vec<(String, String)>, String> {
    let get = |key: &str, size| Ok::<_, String>(field(root, key, Some(size))?.unwrap_or(vec![0; size]));
    let mut extras = vec![
        (VERSION.into(), hex(&get("Version", 8)?)),
        (SIGNATURE.into(), hex(&get("Signature", 32)?)),
        ("TBO".into(), hex(&[get("TBO_0", 2)?, get("TBO_1", 1)?].concat())),
    ];
    for index in 0..3 {
        let count = get(&format!("Counter{index}"), 3)?.iter().rfold(0, |count, &byte| count << 8 | u32::from(byte));
        extras.push((counter_key(index), count.to_string()));
        extras.push((tearing_key(index), hex(&get(&format!("Tearing{index}"), 1)?)));
    }
    Ok(extras)
}

fn read_registers(root: &Value, card: &mut Card) -> Result<(), String> {
    let byte = |key| Ok::<_, String>(field(root, key, Some(1))?.map_or(0, |bytes| bytes[0]));
    for (key, found) in [("pagescount", card.blocks()), ("bytesperpage", card.block_size)] {
        let given =
            field(root, key, None)?.map(|bytes| bytes.iter().rfold(0, |sum, &byte| sum << 8 | usize::from(byte)));
        if let Some(given) = given.filter(|given| *given != found) {
            return Err(format!("its Card.{key} is {given}, and its blocks make that {found}"));
        }
    }
    let (blocks, registers) = (card.blocks(), &mut card.registers);
    (registers.dsfid, registers.dsfid_locked) = (byte("dsfid")?, byte("dsfidlock")? != 0);
    (registers.afi, registers.afi_locked, registers.ic_reference) = (byte("afi")?, byte("afilock")? != 0, byte("ic")?);
    let locks = field(root, "locks", None)?.unwrap_or_default();
    registers.locked.iter_mut().zip(locks).take(blocks).for_each(|(lock, byte)| *lock = byte != 0);
    card.extras.extend(field(root, "privacypasswd", Some(4))?.and_then(|password| privacy_password(&password)));
    Ok(())
}

pub(super) fn write(card: &Card) -> Result<String, String> {
    let (blocks, registers) = (card.blocks(), &card.registers);
    card.known_uid()?;
    let mut fields = Map::new();
    let mut put = |key: &str, bytes: &[u8]| _ = fields.insert(key.into(), packed_hex(bytes).into());
    let file_type = match card.kind {
        Kind::Type2 => {
            let spare = extra::<3>(card, "TBO");
            put("UID", &card.uid);
            put("Version", &extra::<8>(card, VERSION));
            put("TBO_0", &spare[..2]);
            put("TBO_1", &spare[2..]);
            put("Signature", &extra::<32>(card, SIGNATURE));
            for index in 0..3 {
                put(&format!("Counter{index}"), &counter(card, index)[..3]);
                put(&format!("Tearing{index}"), &counter(card, index)[3..]);
            }
            "mfu"
        }
        Kind::Classic => {
            let (atqa, sak) = card.identity();
            put("UID", &card.uid);
            put("ATQA", &atqa);
            put("SAK", &[sak]);
            "mfc v2"
        }
        Kind::Vicinity => {
            let is_large = blocks > MOST_V4_BLOCKS;
            put("uid", &Vec::from_iter(card.uid.iter().rev().copied()));
            put("dsfid", &[registers.dsfid]);
            put("dsfidlock", &[registers.dsfid_locked.into()]);
            put("afi", &[registers.afi]);
            put("afilock", &[registers.afi_locked.into()]);
            put("bytesperpage", &[card.block_size as u8]);
            put("pagescount", &blocks.to_le_bytes()[..1 + usize::from(is_large)]);
            put("ic", &[registers.ic_reference]);
            put("locks", &registers.locked.map(u8::from)[..blocks]);
            put("random", &[0; 2]);
            put("privacypasswd", &extra::<4>(card, PRIVACY_PASSWORD));
            put("state", &[0]);
            if is_large { "15693 v5" } else { "15693 v4" }
        }
        Kind::Type4 | Kind::Unknown => return Err(format!("{NO_FORM}; use a name that ends in .img or .nfc")),
    };
    // serde_json keeps the members in this order, so the blocks stay in that of their numbers.
    let blocks = Map::from_iter(card.rows().enumerate().map(|(at, block)| (at.to_string(), packed_hex(block).into())));
    let mut root = json!({ "Created": CREATOR, "FileType": file_type, "Card": fields, "blocks": blocks });
    if let Some(chip) = icode::chip_of(card) {
        root[CHIP] = chip.name().into();
    }
    Ok(format!("{root:#}\n"))
}
