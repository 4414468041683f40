//! JSON as people save it, and as our commands print it.

use std::collections::HashSet;
use std::{fmt, io};

use serde_core::de::{self, Deserialize, Deserializer, MapAccess, SeqAccess, Visitor};
use serde_core::ser::Serializer;
use serde_json::Value;

use super::quote;

/// Why a text is no JSON, and where.
#[derive(Debug, thiserror::Error)]
#[error("this is not sound JSON: {0}")]
pub struct Unsound(serde_json::Error);

impl Unsound {
    /// The line of the fault, from 1.
    pub fn line(&self) -> usize {
        self.0.line()
    }
}

/// Reads JSON, whatever surrounds it that an editor leaves behind.
pub fn parse(text: &str) -> Result<Value, Unsound> {
    let text =
        text.trim_end_matches(|c: char| c.is_whitespace() || c == '\u{1A}').replace(['\u{FEFF}', '\u{A0}', '\t'], " ");
    let checked = serde_json::from_str(&text).and_then(|UniqueKeys| serde_json::from_str(&text));
    checked.map_err(Unsound)
}

/// Writes one object on a line, with its members in this order.
pub fn write_line(mut output: impl io::Write, members: &[(&str, Value)]) -> io::Result<()> {
    let mut serializer = serde_json::Serializer::with_formatter(&mut output, Spaced);
    serializer.collect_map(members.iter().map(|(key, value)| (key, value)))?;
    writeln!(output)
}

/// One line, with a space after each colon and each comma between members.
struct Spaced;

impl serde_json::ser::Formatter for Spaced {
    fn begin_object_key<W: ?Sized + io::Write>(&mut self, writer: &mut W, first: bool) -> io::Result<()> {
        if first { Ok(()) } else { writer.write_all(b", ") }
    }

    fn begin_object_value<W: ?Sized + io::Write>(&mut self, writer: &mut W) -> io::Result<()> {
        writer.write_all(b": ")
    }
}

/// Any value in which no object has a key twice, in either letter case. A [`Value`] would keep the last without a word.
struct UniqueKeys;

impl<'de> Deserialize<'de> for UniqueKeys {
    fn deserialize<D: Deserializer<'de>>(input: D) -> Result<Self, D::Error> {
        input.deserialize_any(UniqueKeys)
    }
}

macro_rules! accept {
    ($($method:ident($($kind:ty)?)),*) => {
        $(fn $method<E>(self $(, _: $kind)?) -> Result<Self, E> {
            Ok(self)
        })*
    };
}

impl<'de> Visitor<'de> for UniqueKeys {
    type Value = Self;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a value")
    }

    accept!(visit_unit(), visit_bool(bool), visit_i64(i64), visit_u64(u64), visit_f64(f64), visit_str(&str));

    fn visit_seq<A: SeqAccess<'de>>(self, mut items: A) -> Result<Self, A::Error> {
        while let Some(UniqueKeys) = items.next_element()? {}
        Ok(self)
    }

    fn visit_map<A: MapAccess<'de>>(self, mut members: A) -> Result<Self, A::Error> {
        let mut keys = HashSet::new();
        while let Some(key) = members.next_key::<String>()? {
            if !keys.insert(key.to_ascii_lowercase()) {
                return Err(de::Error::custom(format!("{} is given twice", quote(&key))));
            }
            let UniqueKeys = members.next_value()?;
        }
        Ok(self)
    }
}
