//! What a `<` line says must come back.

use std::fmt;

use tagcore_model::session::Response;
use tagcore_model::{Air, Frame};

/// What must come back.
#[derive(Clone, Debug, PartialEq)]
pub enum Expected {
    /// Nothing.
    Silence,
    /// Answers that differ.
    Collision,
    /// The frame with zeros for `??`, and the words that it was read from.
    Frame(Frame, Vec<String>, Air),
}

impl Expected {
    /// Parity bits may be marked as wrong only if a tag `enciphers_parity`.
    pub(super) fn from_words(air: Air, words: Vec<String>, enciphers_parity: bool) -> Result<Self, String> {
        let known: Vec<&str> = words.iter().map(|word| if word == "??" { "00" } else { word }).collect();
        let frame = Frame::parse(air, &known.join(" ")).map_err(|cause| cause.to_string())?;
        if frame.has_coding_error() || frame.is_damaged() && !enciphers_parity {
            return Err("only a request can have the wrong parity or coding".into());
        }
        if frame.is_eof() {
            return Err("only a reader sends a lone end of frame".into());
        }
        Ok(Expected::Frame(frame, words, air))
    }

    /// Whether `response` is it.
    pub fn accepts(&self, response: &Response) -> bool {
        match (self, response) {
            (Expected::Silence, Response::Silence) | (Expected::Collision, Response::Collision(_)) => true,
            (Expected::Frame(frame, words, air), Response::Frame(heard)) => {
                heard.last_bits() == frame.last_bits() && !heard.has_coding_error() && fits(*air, words, frame, heard)
            }
            _ => false,
        }
    }
}

/// A `??` stands for any byte with any parity, and a `crc` after it for the CRC of what was heard.
fn fits(air: Air, words: &[String], wanted: &Frame, heard: &Frame) -> bool {
    let same_parity = |at: usize| heard.wrong_parity().contains(&at) == wanted.wrong_parity().contains(&at);
    let (wanted, heard) = (wanted.bytes(), heard.bytes());
    let mut at = 0;
    let word_fits = |word: &String| {
        let start = at;
        if word.eq_ignore_ascii_case("crc") {
            at += 2;
            heard[start..at] == air.crc(&heard[..start]) && (start..at).all(same_parity)
        } else {
            at += 1;
            word == "??" || heard[start] == wanted[start] && same_parity(start)
        }
    };
    heard.len() == wanted.len() && words.iter().all(word_fits)
}

impl fmt::Display for Expected {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Expected::Silence => f.write_str("none"),
            Expected::Collision => f.write_str("collision"),
            Expected::Frame(_, words, _) if words.iter().any(|word| word == "??") => f.write_str(&words.join(" ")),
            Expected::Frame(frame, ..) => frame.fmt(f),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn accepts(expected: &str, heard: &str) -> bool {
        let expected = Expected::from_words(Air::TypeA, expected.split(' ').map(String::from).collect(), true).unwrap();
        expected.accepts(&Response::Frame(heard.parse().unwrap()))
    }

    #[test]
    fn a_wildcard_stands_for_one_whole_byte_and_the_crc_is_still_checked() {
        assert!(accepts("?? crc", "04 DA 17"));
        assert!(!accepts("?? crc", "04 FE 51"));
        assert!(!accepts("?? ??", "04 DA 17"));
        assert!(!accepts("?? 01", "44 00"));
        assert!(!accepts("??", "A/4"));
        assert!(!accepts("0A", "A/4"));
    }

    #[test]
    fn enciphered_parity_must_be_as_it_is_marked_unless_the_byte_is_a_wildcard() {
        assert!(accepts("5C! AD", "5C! AD"));
        assert!(accepts("?? ??", "5C! AD"));
        assert!(!accepts("5C AD", "5C! AD"));
        assert!(!accepts("5C! AD!", "5C! AD"));
        assert!(!accepts("04 crc", "04 DA! 17"));
    }
}
