//! The names that `let`, `with` and `for` give to pieces of text.

use std::collections::HashMap;
use std::sync::Arc;

use super::source::{LONGEST_LINE, long_line};
use crate::text::{hex_array, quote};

const LONGEST_NAME: usize = 40;

/// The value of each name, which is kept in lower case.
#[derive(Default)]
pub(super) struct Values(HashMap<Arc<str>, Arc<str>>);

impl Values {
    /// Gives `name` a value or takes it away, and returns the one before.
    pub fn replace(&mut self, name: &Arc<str>, value: Option<Arc<str>>) -> Option<Arc<str>> {
        match value {
            Some(value) => self.0.insert(name.clone(), value),
            None => self.0.remove(name),
        }
    }

    /// `text` with the value of each `$name` in its place.
    pub fn fill_in(&self, text: &str) -> Result<String, String> {
        let mut pieces = text.split('$');
        let mut filled = pieces.next().unwrap_or_default().to_owned();
        for piece in pieces {
            let (word, after) = piece.split_at(piece.find(|c| !is_in_name(c)).unwrap_or(piece.len()));
            let name = name(word).map_err(|_| "a name must follow $, as in $page")?;
            let value = self.0.get(&name).ok_or_else(|| format!("${word} has no value; give it one with let"))?;
            filled.extend([&**value, after]);
            if filled.len() > LONGEST_LINE {
                return Err(long_line());
            }
        }
        Ok(filled.trim().to_owned())
    }
}

fn is_in_name(c: char) -> bool {
    c.is_ascii_alphanumeric() || c == '_'
}

pub(super) fn name(word: &str) -> Result<Arc<str>, String> {
    if word.starts_with(|c: char| c.is_ascii_alphabetic()) && word.chars().all(is_in_name) && word.len() <= LONGEST_NAME
    {
        return Ok(word.to_ascii_lowercase().into());
    }
    Err(format!("{} is not a name; write up to {LONGEST_NAME} letters, digits and _, a letter first", quote(word)))
}

/// Reads `NAME = VALUE`.
pub(super) fn assignment(text: &str) -> Result<(Arc<str>, &str), String> {
    let (word, value) =
        text.split_once('=').ok_or_else(|| format!("write NAME = VALUE, not {}", quote(text.trim())))?;
    Ok((name(word.trim())?, value))
}

/// The values that one item of a loop's list stands for: itself, or each byte of a range such as `04..0F`.
pub(super) fn items(item: &str) -> Result<Vec<String>, String> {
    if item.is_empty() {
        return Err("a value is missing from this list".into());
    }
    let Some((first, last)) = item.split_once("..") else { return Ok(vec![item.into()]) };
    let ([first], [last]) = (hex_array("a range's start", first)?, hex_array("a range's end", last)?);
    if last < first {
        return Err(format!("the range {} ends before it starts", quote(item)));
    }
    Ok((first..=last).map(|byte| format!("{byte:02X}")).collect())
}
