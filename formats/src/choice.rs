//! A tag as a `tag` line or the options choose it.

use tagcore_model::{Chip, Error, Memory, Region, iso15693};

use crate::fields;
use crate::text::{decimal, hex, hex_array, parse_hex, quote};

const IC_REFERENCE: &str = "ic-reference";
const NONCE: &str = "nonce";
/// The properties that are regions of a card's identity, and what a sentence calls each.
const IDENTITY: [(&str, &str); 3] = [("atqa", "ATQA"), ("sak", "SAK"), ("ats", "ATS")];
/// The bit of a SAK that says that the UID goes on at the next level.
const CASCADE_BIT: u8 = 0x04;

/// What a `tag` line says.
#[derive(Clone, Debug)]
pub struct Choice {
    /// The tag.
    pub memory: Memory,
    /// The first random numbers that it draws.
    pub nonces: Vec<Vec<u8>>,
}

/// A random number for one of the tags in a field.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Nonce {
    /// The tag's place in the field, from 0.
    pub tag: usize,
    /// In the order in which its plain bytes are sent.
    pub number: Vec<u8>,
}

/// The random number in `text`, for each of the `tags` that draws such numbers. The error is the cause, in words.
pub fn nonces(tags: &[Memory], text: &str) -> Result<Vec<Nonce>, String> {
    let number = parse_hex(text)?;
    let checks = Vec::from_iter(tags.iter().map(|tag| tag.chip().check_nonce(&number)));
    let takers = Vec::from_iter((0..tags.len()).filter(|&tag| checks[tag].is_ok()));
    // A wrong length says more than a tag that draws none.
    let refusal = checks.into_iter().filter_map(Result::err).min_by_key(|cause| matches!(cause, Error::NoNonce(_)));
    match refusal {
        None if takers.is_empty() => Err("the field has no tag to draw it".into()),
        Some(cause) if takers.is_empty() => Err(cause.to_string()),
        _ => Ok(takers.into_iter().map(|tag| Nonce { tag, number: number.clone() }).collect()),
    }
}

/// Changes one property of a tag: `uid`, `atqa`, `sak`, `ats`, `ic-reference`, or the plain tag's `blocks` or `block-size`.
///
/// The last two keep only the UID and the IC reference. The error is the cause, in words.
pub fn set_property(memory: &mut Memory, name: &str, value: &str) -> Result<(), String> {
    let (chip, mut blocks, mut size) = (memory.chip(), memory.blocks(), memory.block_size());
    if let Some((name, title)) = IDENTITY.into_iter().find(|(known, _)| *known == name) {
        return set_identity(memory, name, title, value);
    }
    match name {
        NONCE => return Err("a random number is no part of a tag's stored state".into()),
        "uid" => return memory.set_uid(&parse_hex(value)?).map_err(|cause| cause.to_string()),
        IC_REFERENCE => return set_ic_reference(memory, &hex_array::<1>("an IC reference", value)?),
        "blocks" | "block-size" if !chip.is_resizable() => {
            let resizable = Vec::from_iter(Chip::ALL.iter().filter(|chip| chip.is_resizable()).map(|chip| chip.name()));
            return Err(format!(
                "the blocks of {chip} are fixed; only those of {} can be chosen",
                resizable.join(", ")
            ));
        }
        "blocks" => blocks = decimal("the number of blocks", value, 1..=iso15693::MOST_BLOCKS)?,
        "block-size" => size = decimal("a block's size", value, 1..=iso15693::LARGEST_BLOCK)?,
        _ => return Err(format!("only {} may follow the chip, not {}", PROPERTIES.join(", "), quote(name))),
    }
    let mut resized = Memory::with_geometry(blocks, size).map_err(|cause| cause.to_string())?;
    resized.set_uid(&memory.uid()).map_err(|cause| cause.to_string())?;
    set_ic_reference(&mut resized, &memory.region(IC_REFERENCE).unwrap_or_default())?;
    *memory = resized;
    Ok(())
}

const PROPERTIES: [&str; 8] = ["uid", "blocks", "block-size", IC_REFERENCE, "atqa", "sak", "ats", NONCE];

fn region_of(chip: Chip, name: &str) -> Option<&'static Region> {
    chip.regions().iter().find(|region| region.name == name)
}

fn set_identity(memory: &mut Memory, name: &str, title: &str, value: &str) -> Result<(), String> {
    let Some(region) = region_of(memory.chip(), name) else {
        let others = Chip::ALL.iter().filter(|chip| region_of(**chip, name).is_some());
        let others = Vec::from_iter(others.map(|chip| chip.name())).join(", ");
        return Err(format!("the {title} can be chosen for {others}, and not for {}", memory.chip()));
    };
    if name == "sak" && hex_array::<1>(region.value, value)?[0] & CASCADE_BIT != 0 {
        return Err(format!(
            "a SAK with bit {CASCADE_BIT:02X}h says that the UID goes on; give that of the last level"
        ));
    }
    fields::store(memory, region, value)
}

fn set_ic_reference(memory: &mut Memory, value: &[u8]) -> Result<(), String> {
    let chip = memory.chip();
    memory.set_region(IC_REFERENCE, value).map_err(|_| format!("{chip} has no IC reference"))
}

/// All that a `tag` line can say of `tag`: the inverse of [`parse`].
pub fn words(tag: &Memory) -> String {
    let mut words = format!("{} uid {}", tag.chip(), hex(&tag.uid()));
    if tag.chip().is_resizable() {
        words += &format!(" blocks {} block-size {}", tag.blocks(), tag.block_size());
    }
    if let Some(reference) = tag.region(IC_REFERENCE) {
        words += &format!(" {IC_REFERENCE} {}", hex(&reference));
    }
    let usual = Memory::with_uid(tag.chip(), &tag.uid()).unwrap_or_else(|_| tag.clone());
    for region in IDENTITY.into_iter().filter_map(|(name, _)| region_of(tag.chip(), name)) {
        if tag.region(region.name) != usual.region(region.name) {
            words += &format!(" {} {}", region.name, fields::show(tag, region));
        }
    }
    words
}

/// Whether `word` is the name of a property.
pub fn is_property(word: &str) -> bool {
    PROPERTIES.iter().any(|name| name.eq_ignore_ascii_case(word))
}

/// Reads a chip's name and then its properties, each a name and a value.
pub fn parse(text: &str) -> Result<Choice, String> {
    let words = Vec::from_iter(text.split_whitespace());
    let (chip, properties) = words.split_first().unwrap_or((&"", &[]));
    let mut memory = Memory::factory(chip.parse::<Chip>().map_err(|cause| cause.to_string())?);
    let properties = properties.chunk_by(|_, next| !is_property(next));
    let mut properties = Vec::from_iter(properties.map(|words| (words[0].to_lowercase(), words[1..].join(" "))));
    // The UID's length has a say in the ATQA, and an ATQA that is given has the last word.
    properties.sort_by_key(|(name, _)| name == "atqa");
    let mut numbers = Vec::new();
    for (name, value) in properties {
        if name == NONCE {
            numbers.extend(nonces(std::slice::from_ref(&memory), &value)?.into_iter().map(|nonce| nonce.number));
        } else {
            set_property(&mut memory, &name, &value)?;
        }
    }
    Ok(Choice { memory, nonces: numbers })
}
