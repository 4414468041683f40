//! What several targets share.

use std::io;

use tagcore::model::{Chip, Memory};
use tagcore::serve::Reader;
use tagcore::sim::{Engine, EngineKind};
use tagcore::{Error, Event, Script, Transcript, image};

/// What every input is called, as a file or as a port.
pub const NAME: &str = "input";

/// Bad input is refused in one line that names it.
#[track_caller]
pub fn assert_refusal(error: &Error) {
    let text = error.to_string();
    assert!(error.exit_status() == 2 && text.starts_with(&format!("{NAME}:")) && !text.contains('\n'), "{text:?}");
    assert_printable(&text);
}

/// No input gets to steer the user's terminal.
#[track_caller]
pub fn assert_printable(text: &str) {
    assert!(!text.contains(|c: char| c.is_control() && c != '\n'), "{text:?}");
}

/// Our image holds the whole state, and that can be explained.
#[track_caller]
pub fn assert_round_trip(memory: &Memory) {
    assert_eq!(image::parse(NAME, &image::to_text(memory)).unwrap(), *memory);
    assert_printable(&image::explain(memory));
}

/// A script that tagcore has written passes on the model. Returns the tag that it leaves.
#[track_caller]
pub fn assert_passes(text: &[u8]) -> Memory {
    let failed = |error: Error| format!("{error}\n{}", String::from_utf8_lossy(text));
    let script = Script::read_for(None, "written", text).unwrap_or_else(|error| panic!("{}", failed(error)));
    let mut engine = Engine::new(EngineKind::Model, script.tags()).unwrap();
    script.run(&mut engine, &mut |_: Event<'_>| Ok(())).unwrap_or_else(|error| panic!("{}", failed(error)));
    engine.memories().unwrap().remove(0)
}

/// The same text as Windows' Notepad saves it, if it is plain UTF-8.
pub fn as_on_windows(input: &[u8]) -> Option<Vec<u8>> {
    let text = str::from_utf8(input).ok().filter(|text| !text.contains(['\0', '\r', '\u{FEFF}']))?;
    Some(format!("\u{FEFF}{}", text.replace('\n', "\r\n")).encode_utf16().flat_map(u16::to_le_bytes).collect())
}

/// The tags that a simulated reader may have in its field.
pub const FIELDS: [&[Chip]; 12] = [
    &[Chip::Sle66r01p],
    &[Chip::Mifare1k],
    &[Chip::UltralightC],
    &[Chip::Iso14443_4],
    &[Chip::Ntag203],
    &[Chip::Mifare4k],
    &[Chip::Sle66r01l, Chip::Ultralight, Chip::Mifare1k],
    &[],
    &[Chip::Ntag216],
    &[Chip::Mf0ul21],
    &[Chip::Ntag215],
    &[Chip::Ntag213, Chip::Mf0ul11],
];

/// Gives `serve` a reader, and the input but for its first byte, which chooses the tags. It is told if there are any.
pub fn with_reader(input: &[u8], serve: impl FnOnce(Reader, &[u8], bool)) {
    let Some((choice, rest)) = input.split_first() else { return };
    let tags = Vec::from_iter(FIELDS[usize::from(*choice) % FIELDS.len()].iter().copied().map(Memory::factory));
    let mut engine = Engine::new(EngineKind::Model, &tags).unwrap();
    let mut transcript = Transcript::text(Box::new(io::sink()) as Box<dyn io::Write>);
    transcript.introduce(&tags).unwrap();
    serve(Reader::new(&mut engine, transcript), rest, !tags.is_empty());
}
