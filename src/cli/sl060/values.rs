//! The values that `tagcore sl060` takes on its command line.

use clap::ValueEnum;
use tagcore::sl060::jobs::Key;
use tagcore::text::parse_hex;

/// Any number of bytes.
#[derive(Clone)]
pub struct Bytes(pub Vec<u8>);

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum Switch {
    On,
    Off,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum Language {
    None,
    En,
    De,
    Fr,
}

impl From<Language> for tagcore::sl060::Language {
    fn from(language: Language) -> Self {
        match language {
            Language::None => Self::Unnamed,
            Language::En => Self::English,
            Language::De => Self::German,
            Language::Fr => Self::French,
        }
    }
}

pub fn bytes(text: &str) -> Result<Bytes, String> {
    parse_hex(text).map(Bytes)
}

pub fn array<const N: usize>(text: &str) -> Result<[u8; N], String> {
    parse_hex(text)?.try_into().map_err(|bytes: Vec<u8>| format!("this takes {N} bytes, not {}", bytes.len()))
}

pub fn key(text: &str) -> Result<Key, String> {
    let bytes = parse_hex(text)?;
    let key = bytes[..].try_into().map(Key::Classic).or_else(|_| bytes[..].try_into().map(Key::TripleDes));
    key.map_err(|_| format!("a key has 6 or 16 bytes, not {}", bytes.len()))
}

pub fn block(text: &str) -> Result<u8, String> {
    let text = text.to_ascii_lowercase();
    let hex = text.strip_prefix("0x").or(text.strip_suffix('h'));
    let number = hex.map_or_else(|| text.parse(), |digits| u8::from_str_radix(digits, 16));
    number.map_err(|_| "a block's number is 0 to 255, or hex as 0x10 or 10h".into())
}
