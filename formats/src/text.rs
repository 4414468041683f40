//! Text as people save it: any common encoding and line ending, and hex in any common spelling.

pub mod json;

use std::{fmt::Display, fs::File, io::Read, ops::RangeInclusive, path::Path, str::FromStr};

use encoding_rs::{Encoding, UTF_16BE, UTF_16LE};
use tagcore_model::session::Error;

/// The longest word that a message quotes in full.
const LONGEST_QUOTE: usize = 40;

/// Reads a text file of at most `limit_mib` MiB.
pub fn read_file(path: &Path, limit_mib: u64) -> Result<String, Error> {
    let name = path.display().to_string();
    read(&name, File::open(path).map_err(|cause| Error::refused(&name, cause))?, limit_mib)
}

/// Reads text of at most `limit_mib` MiB. Messages call it `name`.
pub fn read(name: &str, input: impl Read, limit_mib: u64) -> Result<String, Error> {
    from_bytes(name, &read_bytes(name, input, limit_mib)?)
}

/// Reads at most `limit_mib` MiB of anything.
pub fn read_bytes(name: &str, input: impl Read, limit_mib: u64) -> Result<Vec<u8>, Error> {
    let (mut bytes, limit) = (Vec::new(), limit_mib << 20);
    input.take(limit + 1).read_to_end(&mut bytes).map_err(|cause| Error::refused(name, cause))?;
    if bytes.len() as u64 > limit {
        return Err(Error::refused(name, format!("the file is past the limit of {limit_mib} MiB")));
    }
    Ok(bytes)
}

/// The text in `bytes`, whatever its encoding.
pub fn from_bytes(name: &str, bytes: &[u8]) -> Result<String, Error> {
    let text = decode(bytes);
    if let Some(before) = text.find('\0') {
        let line = 1 + text[..before].matches('\n').count();
        return Err(Error::refused(format!("{name}:{line}"), "this is not UTF-8 or UTF-16 text: it holds a zero byte"));
    }
    Ok(text)
}

/// Bytes that are not valid become U+FFFD: harmless in a comment, and refused anywhere else.
pub fn decode(bytes: &[u8]) -> String {
    let unmarked = match bytes {
        [1..=0x7F, 0, _, 0, ..] => UTF_16LE,
        [0, 1..=0x7F, 0, ..] => UTF_16BE,
        _ => encoding_rs::UTF_8,
    };
    let (encoding, mark) = Encoding::for_bom(bytes).unwrap_or((unmarked, 0));
    encoding.decode_without_bom_handling(&bytes[mark..]).0.into_owned()
}

/// Each line that says something, with its number, and without its comment or the space around it.
pub fn lines(text: &str) -> impl Iterator<Item = (usize, &str)> {
    // Joined files leave a byte-order mark inside, and DOS editors a Ctrl-Z at the end.
    let blank = |c: char| c.is_whitespace() || matches!(c, '\u{FEFF}' | '\u{200B}' | '\u{1A}');
    let all = text.lines().flat_map(|line| line.trim_end_matches('\r').split('\r'));
    (1..).zip(all.map(move |line| without_comment(line).trim_matches(blank))).filter(|(_, line)| !line.is_empty())
}

fn without_comment(line: &str) -> &str {
    let mut quoted = false;
    let comment = line.find(|c| {
        quoted ^= c == '"';
        c == '#' && !quoted
    });
    &line[..comment.unwrap_or(line.len())]
}

/// The first word, in lower case, and the rest.
pub fn keyword(line: &str) -> (String, &str) {
    let (word, rest) = line.split_once(char::is_whitespace).unwrap_or((line, ""));
    (word.to_lowercase(), rest.trim_start())
}

/// A user's word in quotes, escaped, and cut short if it is long.
pub fn quote(word: &str) -> String {
    let shown: String = word.chars().take(LONGEST_QUOTE).collect();
    format!("{shown:?}{}", if shown.len() < word.len() { "..." } else { "" })
}

/// Splits hex into one word a byte. A mark after the digits stays on the last byte, and other words stay as they are.
pub fn hex_words(text: &str) -> Result<Vec<String>, String> {
    let mut words = Vec::new();
    for word in text.split(|c: char| c.is_whitespace() || matches!(c, ',' | ':')).filter(|word| !word.is_empty()) {
        let bare = word.strip_prefix("0x").or(word.strip_prefix("0X")).filter(|bare| !bare.is_empty()).unwrap_or(word);
        let (digits, mark) =
            bare.split_at(bare.find(|c: char| !c.is_ascii_hexdigit() && c != '?').unwrap_or(bare.len()));
        if digits.len() == 1 && bare != word {
            words.push(format!("0{bare}"));
        } else if mark.len() > LONGEST_QUOTE {
            return Err(format!("{} is not a hex byte", quote(word)));
        } else if digits.len() <= 2 || !(mark.is_empty() || mark.starts_with(['!', '/'])) {
            words.push(bare.chars().take(LONGEST_QUOTE).collect());
        } else if digits.len() % 2 == 1 {
            return Err(format!("{} has an odd number of hex digits", quote(word)));
        } else {
            let last = digits.len() - 2;
            words.extend((0..last).step_by(2).map(|at| digits[at..at + 2].to_owned()));
            words.push(bare[last..].to_owned());
        }
    }
    Ok(words)
}

/// Reads bytes written as `0A0B`, `0a 0b`, `0A:0B` or `0x0A, 0x0B`. The error is the cause, in words.
pub fn parse_hex(text: &str) -> Result<Vec<u8>, String> {
    let byte = |word: &String| {
        let well_formed = word.len() == 2 && word.bytes().all(|digit| digit.is_ascii_hexdigit());
        u8::from_str_radix(word, 16).ok().filter(|_| well_formed).ok_or(format!("{} is not a hex byte", quote(word)))
    };
    hex_words(text)?.iter().map(byte).collect()
}

/// The same with gaps: `??` or `--` is a byte that a tool could not read.
pub(crate) fn hex_with_gaps(text: &str) -> Result<Vec<Option<u8>>, String> {
    let byte = |word: &String| if word == "??" { Ok(None) } else { hex_array("a byte", word).map(|[byte]| Some(byte)) };
    hex_words(&text.replace("--", "??"))?.iter().map(byte).collect()
}

/// Reads exactly `N` bytes of hex. Messages call them `what`.
pub fn hex_array<const N: usize>(what: &str, text: &str) -> Result<[u8; N], String> {
    hex_of_length(what, text, N).map(|bytes| std::array::from_fn(|at| bytes[at]))
}

/// The same for a length that is known only now.
pub(crate) fn hex_of_length(what: &str, text: &str, length: usize) -> Result<Vec<u8>, String> {
    let (bytes, unit) = (parse_hex(text)?, if length == 1 { "byte" } else { "bytes" });
    if bytes.len() == length { Ok(bytes) } else { Err(format!("{what} has {length} {unit}, not {}", bytes.len())) }
}

/// Reads a decimal number within `range`. Messages call it `what`.
pub fn decimal<T>(what: &str, text: &str, range: RangeInclusive<T>) -> Result<T, String>
where
    T: FromStr + PartialOrd + Display,
{
    let refusal = || format!("{what} is {} to {}, not {}", range.start(), range.end(), quote(text));
    text.parse().ok().filter(|number| range.contains(number)).ok_or_else(refusal)
}

/// Writes bytes as `0A 0B`.
pub fn hex(bytes: &[u8]) -> String {
    tagcore_model::Frame::new(bytes).to_string()
}

/// Writes bytes as `0A0B`.
pub fn packed_hex(bytes: &[u8]) -> String {
    hex(bytes).replace(' ', "")
}

/// Block numbers in words, as `blocks 03h, 10h-25h`.
#[doc(hidden)]
pub fn block_list(blocks: impl IntoIterator<Item = impl Into<usize>>) -> String {
    let mut blocks = Vec::from_iter(blocks.into_iter().map(Into::into));
    blocks.sort_unstable();
    let run = |run: &[usize]| match run {
        [first, .., last] => format!("{first:02X}h-{last:02X}h"),
        _ => format!("{:02X}h", run[0]),
    };
    let runs = Vec::from_iter(blocks.chunk_by(|one, next| one + 1 == *next).map(run));
    format!("{} {}", if blocks.len() == 1 { "block" } else { "blocks" }, runs.join(", "))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn hex_is_read_in_every_spelling() {
        for text in ["0A0B", "0a 0b", "0A:0B", "0x0A, 0x0B", "0x0a0b", "0xA,0XB", "0A\t0B", "0A\u{A0}0B"] {
            assert_eq!(parse_hex(text), Ok(vec![0x0A, 0x0B]), "{text}");
        }
        for text in ["A B", "0A0", "0x", "+A", "0G", "??", "0A!", "0A0Bé"] {
            assert!(parse_hex(text).is_err(), "{text}");
        }
    }

    #[test]
    fn every_encoding_and_line_ending_gives_the_same_lines() {
        let utf16 = |text: &str, order: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(order).collect::<Vec<u8>>();
        for bytes in [
            b"a # caf\xE9\n\nb\n".to_vec(),
            b"\xEF\xBB\xBFa\r\n\r\n\tb".to_vec(),
            b"a\r\rb\r".to_vec(),
            utf16("\u{FEFF}a\r\n\r\nb", u16::to_le_bytes),
            utf16("\u{FEFF}a\n\nb", u16::to_be_bytes),
            utf16("a\n\nb", u16::to_le_bytes),
        ] {
            let text = read("file", &bytes[..], 1).unwrap();
            assert_eq!(lines(&text).collect::<Vec<_>>(), [(1, "a"), (3, "b")]);
        }
    }

    #[test]
    fn endless_input_is_refused() {
        let error = read("file", std::io::repeat(b' '), 1).unwrap_err();
        assert_eq!(error.to_string(), "file: the file is past the limit of 1 MiB");
    }
}
