//! A tag as a `tag` line or the options choose it.

use tagcore_model::{Chip, Memory, iso15693};

use crate::text::{decimal, hex_array, parse_hex, quote};

/// Changes one property of a tag: `uid`, `ic-reference`, or the plain tag's `blocks` or `block-size`.
///
/// The last two keep only the UID and the IC reference. The error is the cause, in words.
pub fn set_property(memory: &mut Memory, name: &str, value: &str) -> Result<(), String> {
    let (chip, mut blocks, mut size) = (memory.chip(), memory.blocks(), memory.block_size());
    match name {
        "uid" => return memory.set_uid(&parse_hex(value)?).map_err(|cause| cause.to_string()),
        "ic-reference" => return set_ic_reference(memory, hex_array::<1>("an IC reference", value)?[0]),
        "blocks" | "block-size" if chip != Chip::Iso15693 => {
            return Err(format!("the blocks of {chip} are fixed; only those of iso15693 can be chosen"));
        }
        "blocks" => blocks = decimal("the number of blocks", value, 1..=iso15693::MOST_BLOCKS)?,
        "block-size" => size = decimal("a block's size", value, 1..=iso15693::LARGEST_BLOCK)?,
        _ => return Err(format!("only {} may follow the chip, not {}", PROPERTIES.join(", "), quote(name))),
    }
    let mut resized = Memory::with_geometry(blocks, size).map_err(|cause| cause.to_string())?;
    resized.set_uid(&memory.uid()).map_err(|cause| cause.to_string())?;
    memory.plain().map_or(Ok(()), |old| set_ic_reference(&mut resized, old.ic_reference))?;
    *memory = resized;
    Ok(())
}

const PROPERTIES: [&str; 4] = ["uid", "blocks", "block-size", "ic-reference"];

fn set_ic_reference(memory: &mut Memory, value: u8) -> Result<(), String> {
    if let Some(plain) = memory.plain_mut() {
        plain.ic_reference = value;
    } else if let Some(max) = memory.max66140_mut() {
        max.ic_reference = value;
    } else {
        return Err(format!("{} has no IC reference", memory.chip()));
    }
    Ok(())
}

/// Whether `word` is the name of a property.
pub fn is_property(word: &str) -> bool {
    PROPERTIES.iter().any(|name| name.eq_ignore_ascii_case(word))
}

/// Reads a chip's name and then its properties, each a name and a value.
pub fn parse(text: &str) -> Result<Memory, String> {
    let words = Vec::from_iter(text.split_whitespace());
    let (chip, properties) = words.split_first().unwrap_or((&"", &[]));
    let mut memory = Memory::factory(chip.parse::<Chip>().map_err(|cause| cause.to_string())?);
    for property in properties.chunk_by(|_, next| !is_property(next)) {
        set_property(&mut memory, &property[0].to_lowercase(), &property[1..].join(" "))?;
    }
    Ok(memory)
}
