//! One file of a script, cut into lines and blocks.

use std::fmt::Display;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use tagcore_model::session::Error;

use crate::text::{self, keyword, quote};

/// More characters than the longest frame takes in its widest spelling.
pub(super) const LONGEST_LINE: usize = 65_536;
/// The most lines that unrolling may read, on all chips together.
pub(super) const MOST_LINES: usize = 250_000;
/// The most `for` and `only` blocks inside each other, in one file.
const DEEPEST_BLOCKS: usize = 8;

pub(super) struct Source {
    /// What messages call it.
    pub name: Arc<str>,
    /// What the names of its images and parts are relative to.
    pub folder: Arc<Path>,
    /// The same for every spelling of its path. A stream has none.
    pub identity: Option<PathBuf>,
}

/// A line that says something.
pub(super) struct Line {
    pub number: usize,
    /// Its first word, in lower case.
    pub word: String,
    pub rest: String,
    /// The lines after it, up to its `end`, if it opens a block.
    pub block: Option<Vec<Line>>,
}

/// The first word of a line, in lower case, and the rest. An arrow needs no space after it.
pub(super) fn split(line: &str) -> (String, &str) {
    match line.split_at_checked(1) {
        Some((arrow @ (">" | "<"), rest)) => (arrow.to_owned(), rest.trim_start()),
        _ => keyword(line),
    }
}

/// A file's name, with or without quotes around it.
pub(super) fn unquote(name: &str) -> &str {
    name.strip_prefix('"').and_then(|name| name.strip_suffix('"')).unwrap_or(name)
}

pub(super) fn long_line() -> String {
    format!("the line is past the limit of {LONGEST_LINE} characters")
}

pub(super) fn many_lines() -> String {
    format!("unrolled, the script is past the limit of {MOST_LINES} lines")
}

impl Source {
    /// The lines of its `content`, with each block inside the line that opens it.
    pub fn lines<'a>(&'a self, content: &'a str) -> impl Iterator<Item = Result<Line, Error>> + 'a {
        let mut texts = text::lines(content);
        std::iter::from_fn(move || {
            let (number, text) = texts.next()?;
            Some(self.line(number, text, &mut texts, 0))
        })
    }

    /// A refusal of one of its lines.
    pub fn refuse(&self, number: usize, cause: impl Display) -> Error {
        Error::refused(format!("{}:{number}", self.name), cause)
    }

    /// Reads a line inside `depth` blocks. If it opens another, that is taken from the lines that follow.
    fn line<'a>(
        &self,
        number: usize,
        text: &str,
        following: &mut impl Iterator<Item = (usize, &'a str)>,
        depth: usize,
    ) -> Result<Line, Error> {
        if text.len() > LONGEST_LINE {
            return Err(self.refuse(number, long_line()));
        }
        let (word, rest) = split(text);
        let mut line = Line { number, word, rest: rest.to_owned(), block: None };
        if line.word == "end" && !rest.is_empty() {
            return Err(self.refuse(number, format!("end takes nothing, but {} follows it", quote(rest))));
        }
        if line.word == "end" && depth == 0 {
            return Err(self.refuse(number, "this end has no for or only before it"));
        }
        if line.word == "for" || line.word == "only" && !rest.contains(':') {
            if depth == DEEPEST_BLOCKS {
                let cause = format!("this block is past the limit of {DEEPEST_BLOCKS} inside each other");
                return Err(self.refuse(number, cause));
            }
            let unclosed = || self.refuse(number, format!("this {} has no end", line.word));
            let mut block = Vec::new();
            loop {
                let (inner_number, text) = following.next().ok_or_else(unclosed)?;
                match self.line(inner_number, text, following, depth + 1)? {
                    inner if inner.word == "end" => break,
                    _ if block.len() == MOST_LINES => return Err(self.refuse(number, many_lines())),
                    inner => block.push(inner),
                }
            }
            line.block = Some(block);
        }
        Ok(line)
    }
}
