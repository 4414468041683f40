//! A chip's state in words.

use std::ops::Range;

use tagcore_model::{Fact, Memory};

use super::card::wrong_bcc;
use super::message;
use crate::text::hex;

/// Explains a chip's state in words. No password, access code, key or secret is shown.
pub fn explain(memory: &Memory) -> String {
    let chip = memory.chip();
    let mut facts = vec![("Chip", format!("{chip} ({})", chip.product())), ("UID", hex(&memory.uid()))];
    if wrong_bcc(memory).is_some() {
        facts.push(("BCC", "does not match the UID, so readers will refuse this tag".into()));
    }
    facts.extend(memory.facts());
    facts.extend(memory.warnings().into_iter().map(|warning| ("Warning", warning)));
    facts.extend(message::facts(memory));
    let secrets = chip.secret_bytes();
    page(&facts, (0..memory.blocks()).map(|block| row(memory, block, &secrets)))
}

/// The facts, and under them a row for each block.
pub(super) fn page(facts: &[Fact], rows: impl Iterator<Item = String>) -> String {
    let facts = facts.iter().map(|(name, fact)| format!("{name:<10}{fact}"));
    facts.chain([String::new()]).chain(rows).map(|line| line + "\n").collect()
}

/// A block in hex and as letters. With a secret byte in it, that is dashes and there are no letters.
pub(super) fn spelled(block: &[u8], is_secret: impl Fn(usize) -> bool) -> String {
    let has_secret = (0..block.len()).any(&is_secret);
    let word = |(at, byte): (usize, &u8)| if is_secret(at) { "--".into() } else { hex(&[*byte]) };
    let letter = |&byte: &u8| match byte {
        _ if has_secret => ' ',
        _ if byte.is_ascii_graphic() => byte.into(),
        _ => '.',
    };
    let words = Vec::from_iter(block.iter().enumerate().map(word));
    format!("{}  {}", words.join(" "), String::from_iter(block.iter().map(letter)))
}

fn row(memory: &Memory, index: usize, secrets: &[Range<usize>]) -> String {
    let is_secret = |at: usize| secrets.iter().any(|cells| cells.contains(&(index * memory.block_size() + at)));
    let content = spelled(memory.block(index).unwrap_or_default(), is_secret);
    let lock = if memory.is_locked(index) { "locked" } else { "" };
    let fact = memory.block_fact(index).map(|fact| fact + "  ").unwrap_or_default();
    let role = memory.chip().role(index).unwrap_or_default();
    format!("{index:02X}: {content}  {lock:<6}  {fact}{role}").trim_end().to_owned()
}
