//! An image's lines for what a chip keeps outside its blocks.

use tagcore_model::{Air, Family, Memory, max66140};

use crate::text::{self, decimal, hex, hex_array, parse_hex, quote};

/// Each such line that the chip has: its first word, and the rest.
pub(super) fn list(memory: &Memory) -> Vec<(&'static str, String)> {
    let mut fields = Vec::new();
    let or_none = |words: Vec<String>| if words.is_empty() { "none".into() } else { words.join(", ") };
    fields.extend(memory.password().map(|password| ("password", hex(&password))));
    fields.extend(memory.retry_count().map(|count| ("retry-count", count.to_string())));
    if memory.chip().air() == Air::Iso15693 && memory.chip().family() != Family::Nlm {
        fields.push(("uid", hex(&memory.uid())));
    }
    if let Some(plain) = memory.plain() {
        let lockable = |value: u8, locked| format!("{value:02X} {}", if locked { "locked" } else { "unlocked" });
        let locked = (0..memory.blocks()).filter(|&block| plain.locked[block]).map(|block| format!("{block:02X}"));
        fields.extend([
            ("ic-reference", hex(&[plain.ic_reference])),
            ("afi", lockable(plain.afi, plain.afi_locked)),
            ("dsfid", lockable(plain.dsfid, plain.dsfid_locked)),
            ("locked-blocks", or_none(locked.collect())),
        ]);
    }
    if let Some(max) = memory.max66140() {
        let damaged = (0..memory.blocks()).filter(|&block| max66140::is_damaged(memory, block));
        fields.extend([
            ("ic-reference", hex(&[max.ic_reference])),
            ("secret", hex(&max.secret)),
            ("secret-protection", hex(&[max.secret_protection])),
            ("counters", max.counters.map(|count| count.to_string()).join(" ")),
            ("wrong-crcs", or_none(damaged.map(|block| format!("{block:02X}: {:02X}", max.crcs[block])).collect())),
        ]);
    }
    fields
}

/// Stores one of the lines that [`list`] names for this chip. The blocks must be in place.
pub(super) fn store(memory: &mut Memory, word: &str, rest: &str) -> Result<(), String> {
    let stored = match word {
        "password" => memory.set_password(hex_array("a password", rest)?),
        "retry-count" => memory.set_retry_count(decimal("a retry count", rest, 0..=7)?),
        "uid" => memory.set_uid(&parse_hex(rest)?),
        _ => return store_plain(memory, word, rest).and_then(|()| store_max66140(memory, word, rest)),
    };
    stored.map_err(|cause| cause.to_string())
}

fn store_plain(memory: &mut Memory, word: &str, rest: &str) -> Result<(), String> {
    let blocks = memory.blocks();
    let Some(plain) = memory.plain_mut() else { return Ok(()) };
    match word {
        "ic-reference" => [plain.ic_reference] = hex_array("an IC reference", rest)?,
        "afi" => (plain.afi, plain.afi_locked) = lockable("an AFI", rest)?,
        "dsfid" => (plain.dsfid, plain.dsfid_locked) = lockable("a DSFID", rest)?,
        _ => {
            for block in hex_or_none(rest)? {
                plain.locked[existing(block, blocks)?] = true;
            }
        }
    }
    Ok(())
}

fn store_max66140(memory: &mut Memory, word: &str, rest: &str) -> Result<(), String> {
    let (blocks, right_crcs) = (memory.blocks(), Vec::from_iter(memory.bytes().chunks(8).map(max66140::crc8)));
    let Some(max) = memory.max66140_mut() else { return Ok(()) };
    match word {
        "ic-reference" => [max.ic_reference] = hex_array("an IC reference", rest)?,
        "secret" => max.secret = hex_array("a secret", rest)?,
        "secret-protection" => [max.secret_protection] = hex_array("the secret's protection", rest)?,
        "counters" => {
            let counts = rest.split_whitespace().map(|count| decimal("a write counter", count, 0..=u16::MAX));
            let counts = counts.collect::<Result<Vec<_>, _>>()?.try_into();
            max.counters =
                counts.map_err(|counts: Vec<_>| format!("there are {blocks} counters, not {}", counts.len()))?;
        }
        _ => {
            max.crcs.copy_from_slice(&right_crcs);
            for pair in hex_or_none(rest)?.chunks(2) {
                let &[block, crc] = pair else { return Err("each block's number needs its CRC-8 after it".into()) };
                max.crcs[existing(block, blocks)?] = crc;
            }
        }
    }
    Ok(())
}

/// The index of a block, if it is one of so many.
pub(super) fn existing(block: u8, blocks: usize) -> Result<usize, String> {
    let refusal = || format!("the chip has no block {block:02X}; its last is {:02X}", blocks - 1);
    Some(block.into()).filter(|&index| index < blocks).ok_or_else(refusal)
}

fn hex_or_none(text: &str) -> Result<Vec<u8>, String> {
    if text.eq_ignore_ascii_case("none") { Ok(Vec::new()) } else { parse_hex(text) }
}

fn lockable(what: &str, text: &str) -> Result<(u8, bool), String> {
    let (value, lock) = text::keyword(text);
    let [value] = hex_array(what, &value)?;
    match lock.to_lowercase().as_str() {
        "locked" => Ok((value, true)),
        "unlocked" => Ok((value, false)),
        _ => Err(format!("{what} is locked or unlocked, not {}", quote(lock))),
    }
}

/// The state that no other tool's dump has a place for, where it is not the factory's.
pub(super) fn hidden(memory: &Memory) -> Vec<String> {
    let shipped = list(&Memory::factory(memory.chip()));
    let name = |word| match word {
        "password" => Some("the password"),
        "retry-count" => Some("the retry count"),
        "secret" => Some("the secret"),
        "secret-protection" => Some("the secret's protection"),
        "counters" => Some("the write counters"),
        "wrong-crcs" => Some("the wrong CRC-8s"),
        _ => None,
    };
    let changed = list(memory).into_iter().filter(|field| !shipped.contains(field));
    changed.filter_map(|(word, _)| name(word)).map(String::from).collect()
}
