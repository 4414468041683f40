//! The `Key: value` lines of a Flipper's file.

use std::ops::RangeInclusive;

use tagcore_model::session::Error;

use crate::image::card::{Card, Kind};
use crate::text::{self, decimal, hex_array, quote};

pub(super) const FLAG: [&str; 2] = ["true", "false"];
/// More lines than any dump has.
const MOST_LINES: usize = 4096;

/// The lines that have not been dealt with: each one's number, key and value.
pub(super) struct Lines<'a> {
    pub name: &'a str,
    left: Vec<(usize, String, &'a str)>,
}

impl<'a> Lines<'a> {
    pub fn split(name: &'a str, content: &'a str) -> Result<Self, Error> {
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

    pub fn take<T>(&mut self, key: &str, parse: impl FnOnce(&str) -> Result<T, String>) -> Result<Option<T>, Error> {
        let Some(at) = self.left.iter().position(|(_, other, _)| other.eq_ignore_ascii_case(key)) else {
            return Ok(None);
        };
        let (number, _, value) = self.left.remove(at);
        parse(value).map(Some).map_err(|cause| Error::refused(format!("{}:{number}", self.name), cause))
    }

    /// The number of the line with this key, while that is left.
    pub fn line_of(&self, key: &str) -> Option<usize> {
        self.left.iter().find(|(_, other, _)| other.eq_ignore_ascii_case(key)).map(|(number, ..)| *number)
    }

    pub fn need<T>(&mut self, key: &str, parse: impl FnOnce(&str) -> Result<T, String>) -> Result<T, Error> {
        self.take(key, parse)?.ok_or_else(|| Error::refused(self.name, format!("it has no line `{key}:`")))
    }

    pub fn number(&mut self, key: &str, range: RangeInclusive<usize>) -> Result<Option<usize>, Error> {
        self.take(key, |value| decimal(key, value, range))
    }

    pub fn byte(&mut self, key: &str) -> Result<Option<u8>, Error> {
        self.take(key, |value| Ok(hex_array::<1>(key, value)?[0]))
    }

    pub fn flag(&mut self, key: &str) -> Result<bool, Error> {
        Ok(self.take(key, |value| one_of(key, value, FLAG))? == Some("true"))
    }

    /// Reads the lines `word 0` and so on, of which the first `read` hold real data.
    pub fn blocks(&mut self, kind: Kind, word: &str, size: usize, count: usize, read: usize) -> Result<Card, Error> {
        let parse = |value: &str| {
            let bytes = text::hex_with_gaps(value)?;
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
        Ok(Card::with_gaps(kind, size, &cells))
    }

    /// The key and the value of each line that is left.
    pub fn rest(self) -> impl Iterator<Item = (String, String)> {
        self.left.into_iter().map(|(_, key, value)| (key, value.into()))
    }
}

/// The one of two words that `value` is, in any letter case.
pub(super) fn one_of(key: &str, value: &str, words: [&'static str; 2]) -> Result<&'static str, String> {
    let refusal = || format!("{key} is {}, not {}", words.join(" or "), quote(value));
    words.into_iter().find(|word| word.eq_ignore_ascii_case(value)).ok_or_else(refusal)
}

/// A value with one space between its words.
pub(super) fn words(value: &str) -> Result<String, String> {
    Ok(Vec::from_iter(value.split_whitespace()).join(" "))
}

/// A product's name from the file, which cannot steer a terminal.
pub(super) fn label(name: &str) -> String {
    name.replace(|c: char| !matches!(c, ' '..='~'), "?")
}
