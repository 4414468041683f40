//! What the user can say of a dump, where the file leaves it open.

use std::str::FromStr;

use crate::text::quote;

/// What settles a dump that can be read in more than one way.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct ReadOptions {
    /// The tag's UID, for a dump that does not tell it or contradicts itself. Any other dump keeps its own.
    pub uid: Option<Vec<u8>>,
    /// The order of an Ultralight C's key in the file, if it is not that of the file's format.
    pub key_order: Option<KeyOrder>,
}

/// How a file holds an Ultralight C's 3DES key.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum KeyOrder {
    /// As 3DES uses it. A Flipper Zero writes this.
    Cipher,
    /// As the chip's pages hold it, each half last byte first. Every other format has this.
    Pages,
}

impl KeyOrder {
    /// Its word on the command line.
    pub fn name(self) -> &'static str {
        match self {
            KeyOrder::Cipher => "cipher",
            KeyOrder::Pages => "pages",
        }
    }
}

impl FromStr for KeyOrder {
    type Err = String;

    fn from_str(word: &str) -> Result<Self, String> {
        let order =
            [KeyOrder::Cipher, KeyOrder::Pages].into_iter().find(|order| order.name().eq_ignore_ascii_case(word));
        order.ok_or_else(|| format!("a key's order is cipher or pages, not {}", quote(word)))
    }
}
