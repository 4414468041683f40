//! NDEF messages, with the NFC Forum's text and URI records.
//!
//! ```
//! use tagcore_formats::ndef::{self, Record};
//!
//! let message = ndef::encode(&[Record::uri("https://www.nfc.com")]);
//! assert_eq!(message, b"\xD1\x01\x08U\x02nfc.com");
//! assert_eq!(ndef::parse(&message)?[0].as_uri().as_deref(), Some("https://www.nfc.com"));
//! # Ok::<(), String>(())
//! ```

use std::fmt;

use encoding_rs::UTF_16BE;

use crate::text::hex;

const BEGIN: u8 = 0x80;
const END: u8 = 0x40;
const CHUNK: u8 = 0x20;
const SHORT: u8 = 0x10;
const HAS_ID: u8 = 0x08;
const FORMAT: u8 = 0x07;
const WELL_KNOWN: u8 = 0x01;
/// The format of every chunk but the first.
const UNCHANGED: u8 = 0x06;
const UTF_16: u8 = 0x80;
const LANGUAGE_LENGTH: u8 = 0x3F;

/// What the first byte of a URI record stands for.
#[rustfmt::skip]
#[doc(hidden)]
pub const URI_PREFIXES: [&str; 36] = [
    "", "http://www.", "https://www.", "http://", "https://", "tel:", "mailto:", "ftp://anonymous:anonymous@",
    "ftp://ftp.", "ftps://", "sftp://", "smb://", "nfs://", "ftp://", "dav://", "news:", "telnet://", "imap:",
    "rtsp://", "urn:", "pop:", "sip:", "sips:", "tftp:", "btspp://", "btl2cap://", "btgoep://", "tcpobex://",
    "irdaobex://", "file://", "urn:epc:id:", "urn:epc:tag:", "urn:epc:pat:", "urn:epc:raw:", "urn:epc:", "urn:nfc:",
];

/// One record of a message. It prints as a line for people, with control characters escaped.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Record {
    format: u8,
    kind: Vec<u8>,
    id: Vec<u8>,
    payload: Vec<u8>,
}

impl Record {
    #[doc(hidden)]
    pub fn well_known(kind: u8, payload: Vec<u8>) -> Self {
        Record { format: WELL_KNOWN, kind: vec![kind], id: Vec::new(), payload }
    }

    /// A URI record, with the longest prefix that has a code abbreviated.
    pub fn uri(uri: &str) -> Self {
        let shortened = (0..).zip(URI_PREFIXES).filter_map(|(code, prefix)| Some((code, uri.strip_prefix(prefix)?)));
        let (code, rest) = shortened.min_by_key(|(_, rest)| rest.len()).unwrap_or((0, uri));
        Record::well_known(b'U', [&[code], rest.as_bytes()].concat())
    }

    /// A text record in UTF-8. The error, in words, is a `language` code that is not up to 63 ASCII characters.
    pub fn text(language: &str, text: &str) -> Result<Self, String> {
        if !language.is_ascii() || language.len() > LANGUAGE_LENGTH.into() {
            return Err(format!("a language code has up to {LANGUAGE_LENGTH} ASCII characters"));
        }
        Ok(Record::well_known(b'T', [&[language.len() as u8], language.as_bytes(), text.as_bytes()].concat()))
    }

    /// The record's content.
    pub fn payload(&self) -> &[u8] {
        &self.payload
    }

    /// The whole URI, if this is a sound URI record.
    pub fn as_uri(&self) -> Option<String> {
        let (code, rest) = self.content_of(b'U')?;
        Some([URI_PREFIXES.get(usize::from(code))?, str::from_utf8(rest).ok()?].concat())
    }

    /// The language code and the text, if this is a sound text record.
    pub fn as_text(&self) -> Option<(String, String)> {
        let (status, rest) = self.content_of(b'T')?;
        let (language, text) = rest.split_at_checked((status & LANGUAGE_LENGTH).into())?;
        let text = if status & UTF_16 == 0 { str::from_utf8(text).ok()?.into() } else { UTF_16BE.decode(text).0 };
        Some((str::from_utf8(language).ok()?.into(), text.into_owned()))
    }

    fn content_of(&self, kind: u8) -> Option<(u8, &[u8])> {
        let (first, rest) = self.payload.split_first()?;
        (self.format == WELL_KNOWN && self.kind == [kind]).then_some((*first, rest))
    }
}

impl fmt::Display for Record {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match (self.as_uri(), self.as_text()) {
            (Some(uri), _) => write!(f, "URI {}", quoted(&uri)),
            (_, Some((language, text))) if language.is_empty() => write!(f, "text {}", quoted(&text)),
            (_, Some((language, text))) => write!(f, "text {} ({})", quoted(&text), language.escape_debug()),
            _ => write!(f, "type \"{}\" of format {}: {}", self.kind.escape_ascii(), self.format, hex(&self.payload)),
        }
    }
}

/// `text` in quotes. What could steer a terminal or reorder the line is escaped, and the marks of any script are not.
fn quoted(text: &str) -> String {
    let is_unsafe =
        |c: char| c.is_control() || matches!(c, '"' | '\\' | '\u{2028}'..='\u{202E}' | '\u{2066}'..='\u{2069}');
    let shown = text.chars().map(|c| if is_unsafe(c) { c.escape_default().to_string() } else { c.to_string() });
    format!("\"{}\"", String::from_iter(shown))
}

/// The message that holds `records`. With none it has no bytes, as on an empty tag.
pub fn encode(records: &[Record]) -> Vec<u8> {
    let mut message = Vec::new();
    for (index, Record { format, kind, id, payload }) in records.iter().enumerate() {
        let (short, has_id) = (payload.len() <= 0xFF, !id.is_empty());
        let flags = [(index == 0, BEGIN), (index + 1 == records.len(), END), (short, SHORT), (has_id, HAS_ID)];
        message.push(flags.iter().filter(|(set, _)| *set).fold(*format, |header, (_, flag)| header | flag));
        message.push(kind.len() as u8);
        message.extend(&(payload.len() as u32).to_be_bytes()[if short { 3 } else { 0 }..]);
        message.extend(has_id.then_some(id.len() as u8));
        message.extend(kind.iter().chain(id).chain(payload));
    }
    message
}

/// The records of a message, with chunks joined. The error is the cause, in words.
pub fn parse(mut message: &[u8]) -> Result<Vec<Record>, String> {
    let (mut records, mut chunked) = (Vec::<Record>::new(), false);
    while !message.is_empty() {
        let (first, number) = (records.is_empty(), records.len() + usize::from(!chunked));
        let fault = |cause: &str| format!("NDEF record {number} {cause}");
        let (header, record) = take_record(&mut message).ok_or_else(|| fault("is cut short"))?;
        if (header & BEGIN != 0) != first || (header & END != 0) != message.is_empty() {
            return Err(fault("is wrongly marked as the message's first or last"));
        }
        if (record.format == UNCHANGED) != chunked || header & (CHUNK | END) == CHUNK | END {
            return Err(fault("has a broken chain of chunks"));
        }
        match records.last_mut().filter(|_| chunked) {
            Some(begun) => begun.payload.extend(record.payload),
            None => records.push(record),
        }
        chunked = header & CHUNK != 0;
    }
    Ok(records)
}

fn take_record(message: &mut &[u8]) -> Option<(u8, Record)> {
    let mut number = |size: usize| {
        message.split_off(..size).map(|bytes| bytes.iter().fold(0, |sum, &byte| sum << 8 | usize::from(byte)))
    };
    let header = number(1)? as u8;
    let kind = number(1)?;
    let payload = number(if header & SHORT == 0 { 4 } else { 1 })?;
    let id = number(usize::from(header & HAS_ID != 0))?;
    let [kind, id, payload] = [kind, id, payload].map(|size| message.split_off(..size).map(<[u8]>::to_vec));
    Some((header, Record { format: header & FORMAT, kind: kind?, id: id?, payload: payload? }))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn records_are_laid_out_as_in_the_nfc_forums_examples() {
        assert_eq!(encode(&[Record::uri("http://www.nfc.com")]), b"\xD1\x01\x08U\x01nfc.com");
        assert_eq!(encode(&[Record::uri("urn:epc:id:1")]), b"\xD1\x01\x02U\x1E1");
        assert_eq!(encode(&[Record::text("en", "Hello, world!").unwrap()]), b"\xD1\x01\x10T\x02enHello, world!");
    }

    #[test]
    fn long_records_ids_chunks_and_utf_16_are_read() {
        let records = [Record::text("de", &"ü".repeat(200)).unwrap(), Record::uri("mms://a")];
        let message = encode(&records);
        assert_eq!(message[..7], [0x81, 0x01, 0x00, 0x00, 0x01, 0x93, b'T']);
        assert_eq!(parse(&message).unwrap(), records);

        let shown = |message: &[u8]| parse(message).unwrap()[0].to_string();
        assert_eq!(shown(b"\xB9\x01\x02\x01U7\x04a\x56\x00\x02.b"), "URI \"https://a.b\"");
        assert_eq!(shown(b"\xD1\x01\x09T\x82fr\xFF\xFE\xE9\x00\x1B\x00"), "text \"é\\u{1b}\" (fr)");
        assert_eq!(shown(b"\xD2\x03\x01a/b\x07"), "type \"a/b\" of format 2: 07");
    }

    #[test]
    fn a_broken_message_is_refused() {
        let message = encode(&[Record::uri("tel:1"), Record::uri("tel:2")]);
        assert!((1..message.len()).all(|length| parse(&message[..length]).is_err()));
        for broken in [&b"\xC1\x01\xFF\xFF\xFF\xFFU"[..], b"\x51\x00\x00", b"\xD6\x00\x00", b"\xF1\x00\x00"] {
            assert!(parse(broken).unwrap_err().starts_with("NDEF record 1 "));
        }
    }
}
