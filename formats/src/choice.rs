//! A tag as a `tag` line or the options choose it.

use tagcore_model::{Chip, Memory, iso15693};

use crate::text::{decimal, hex, hex_array, parse_hex, quote};

const IC_REFERENCE: &str = "ic-reference";

/// Changes one property of a tag: `uid`, `ic-reference`, or the plain tag's `blocks` or `block-size`.
///
/// The last two keep only the UID and the IC reference. The error is the cause, in words.
pub fn set_property(memory: &mut Memory, name: &str, value: &str) -> Result<(), String> {
    let (chip, mut blocks, mut size) = (memory.chip(), memory.blocks(), memory.block_size());
    match name {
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

const PROPERTIES: [&str; 4] = ["uid", "blocks", "block-size", IC_REFERENCE];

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
    words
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
