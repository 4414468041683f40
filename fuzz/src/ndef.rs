//! NDEF messages: read, written again, and put on a tag.

use tagcore::image::{explain, set_ndef};
use tagcore::model::{Chip, Memory};
use tagcore::ndef::{Record, encode, parse};

use crate::checks::assert_printable;

pub fn seeds() -> Vec<Vec<u8>> {
    let (link, text) = (Record::uri("https://example.org"), Record::text("de", &"ü".repeat(130)).unwrap());
    // A URI in two chunks with an ID, a text in UTF-16, and a MIME type.
    let others =
        [&b"\xB9\x01\x02\x01U7\x04a\x56\x00\x02.b"[..], b"\xD1\x01\x07T\x82fr\xFF\xFE\xE9\0", b"\xD2\x03\x01a/b\x07"];
    [encode(std::slice::from_ref(&link)), encode(&[text, link])].into_iter().chain(others.map(Vec::from)).collect()
}

pub fn check(input: &[u8]) {
    if let Ok(text) = str::from_utf8(input) {
        assert_eq!(Record::uri(text).as_uri().as_deref(), Some(text));
        assert_eq!(Record::text("en", text).unwrap().as_text(), Some(("en".into(), text.into())));
    }
    let records = parse(input).inspect_err(|cause| assert!(cause.starts_with("NDEF record "))).unwrap_or_default();
    assert_eq!(parse(&encode(&records)).as_ref(), Ok(&records));

    // The input is also what the tag held before, so that its capability container and its TLVs are fuzzed.
    let fresh = Memory::factory(Chip::ALL[input.len() % Chip::ALL.len()]);
    let (mut used, start) = (fresh.clone(), if fresh.uid().len() == 7 { 12 } else { 0 });
    used.bytes_mut()[start..].iter_mut().zip(input).for_each(|(cell, byte)| *cell = *byte);
    store(fresh, &records);
    store(used, &[Record::uri("tel:1")]);
}

/// The tag then shows the records. If they are refused, it is unchanged.
fn store(before: Memory, records: &[Record]) {
    assert_printable(&explain(&before));
    let mut memory = before.clone();
    if set_ndef(&mut memory, records).is_err() {
        return assert_eq!(memory, before);
    }
    let words = explain(&memory);
    assert_printable(&words);
    assert!(records.iter().all(|record| words.contains(&record.to_string())), "{words}");
}
