//! Images and dumps: read, explained, loaded into a chip, written in every format, and read again.

use std::io::Write;

use flate2::Compression;
use flate2::write::GzEncoder;
use tagcore::Error;
use tagcore::image::{Dump, Format, KeyOrder, ReadOptions, set_ndef};
use tagcore::model::{Chip, Memory, nlm};
use tagcore::ndef::Record;
use tagcore::text::hex;

use crate::checks::{NAME, as_on_windows, assert_passes, assert_printable, assert_refusal, assert_round_trip};
use crate::tags;

const FORMATS: [Format; 7] = [
    Format::Tagcore,
    Format::ProxmarkBin,
    Format::ProxmarkEml,
    Format::ProxmarkJson,
    Format::Flipper,
    Format::Bare,
    Format::ClassicTool,
];
/// Files as the tools write them, and we do not.
const FOREIGN: [&str; 4] = [
    "Filetype: Flipper NFC device\nVersion: 2\nDevice type: NTAG213\nUID: 04 01 02 03 04 05 06\nATQA: 44 00\nSAK: 00\n\
     Mifare version: 00 04 04 02 01 00 0F 03\nCounter 2: 258\nPages total: 45\nPages read: 4\n\
     Page 0: 04 01 02 8F\nPage 1: 03 04 05 06\nPage 2: 04 48 00 00\nPage 3: E1 10 12 00\n",
    "Filetype: Flipper NFC device\nVersion: 3\nDevice type: SLIX\nUID: E0 04 01 00 00 00 00 01\nBlock Count: 2\n\
     Block Size: 04\nData Content: E1 40 01 00 03 00 FE 00\nSecurity Status: 02 00 01\nCapabilities: Default\n\
     Password Privacy: 01 02 03 04\nPrivacy Mode: false\nProtection Pointer: 32\nLock EAS: true\n",
    "Filetype: Flipper NFC device\nVersion: 4\nDevice type: SLIX\nUID: E0 04 03 50 00 00 00 01\nBlock Count: 2\n\
     Block Size: 04\nData Content: 00 01 02 03 04 05 06 07\nPassword Privacy: 01 02 03 04\nPrivacy Mode: true\n",
    "Filetype: Flipper NFC device\nVersion: 4\nDevice type: Mifare DESFire\nUID: 04 01 02 03 04 05 06\nATQA: 03 44\n\
     SAK: 20\nT0: 75\nTA(1): 77\nTB(1): 81\nTC(1): 02\nT1...Tk: 80\nPICC Free Memory: 7520\nApplication Count: 0\n",
];

pub fn seeds(formats: &[Format]) -> Vec<Vec<u8>> {
    let tags = tags::one_of_each_core().into_iter().chain([Chip::Mf0ul11]).map(Memory::factory);
    let own = tags.chain(Memory::with_geometry(8, 4)).map(|mut memory| {
        // Some chips take no message.
        let _ = set_ndef(&mut memory, &[Record::uri("https://example.org")]);
        Dump::from(memory)
    });
    let dumps = Vec::from_iter(own.chain(FOREIGN.map(|text| Dump::read(NAME, text.as_bytes()).unwrap())));
    let written =
        dumps.iter().flat_map(|dump| formats.iter().filter_map(|format| Some(dump.to_bytes(*format).ok()?.0)));
    written.chain(FOREIGN.map(Vec::from).into_iter().filter(|_| formats == [Format::Flipper])).collect()
}

pub fn classic_tool() -> Vec<Vec<u8>> {
    let partial = "+Sector: 0\n04010203040506084400000000000000\n--------------------------------\n\
        00000000000000000000000000000000\nA0A1A2A3A4A5787788C1------------\n+Sector: 1\n*No keys found or dead sector\n";
    [vec![partial.into()], seeds(&[Format::ClassicTool])].concat()
}

pub fn nfc_tools() -> Vec<Vec<u8>> {
    let line = |(at, block): (usize, &[u8])| format!("[ {} ] Addr. {at:02X} : UID\n", hex(block).replace(' ', ":"));
    let listing = |memory: Memory| String::from_iter(memory.bytes().chunks(memory.block_size()).enumerate().map(line));
    let tags = tags::one_of_each_family().into_iter().map(Memory::factory).map(listing);
    ["A title\n[ E1:40:01:00 ] Addr. 00 : DATA\n[ ??:??:??:?? ] Addr. 02 : DATA\n".into()]
        .into_iter()
        .chain(tags)
        .map(Vec::from)
        .collect()
}

/// An EM4233 in each of the firmware's layouts: its blocks, its UID, and then ones for its registers and locks.
pub fn chameleon() -> Vec<Vec<u8>> {
    let dump =
        |blocks: usize| [&vec![0; 4 * blocks][..], b"\xE0\x16\x28\x01\x02\x03\x04\x05", &vec![1; 24 + blocks]].concat();
    vec![dump(52), dump(64)]
}

fn gzip(bytes: &[u8]) -> Vec<u8> {
    let mut packer = GzEncoder::new(Vec::new(), Compression::fast());
    packer.write_all(bytes).unwrap();
    packer.finish().unwrap()
}

pub fn gzipped() -> Vec<Vec<u8>> {
    seeds(&[Format::Bare]).into_iter().flat_map(|seed| [gzip(&seed), seed]).collect()
}

/// No fuzzer guesses gzip's checksum, so an input that is not packed is packed here, which must change nothing.
pub fn check_gzip(input: &[u8]) {
    if input.starts_with(b"\x1F\x8B") {
        return check(input);
    }
    let explain =
        |bytes: &[u8]| Dump::read(NAME, bytes).and_then(|dump| dump.explain()).map_err(|error| error.to_string());
    assert_eq!(explain(&gzip(input)), explain(input));
}

/// With a UID and a key's order from the user, it is still loaded or refused.
fn check_options(input: &[u8], choice: usize) {
    const UID_LENGTHS: [usize; 4] = [4, 7, 8, 10];
    let mut options = ReadOptions::default();
    options.uid = Some(input.iter().copied().take(UID_LENGTHS[choice % UID_LENGTHS.len()]).collect());
    options.key_order = Some(KeyOrder::Cipher);
    load(&Dump::read_with(NAME, input, &options).unwrap(), None);
}

pub fn check(input: &[u8]) {
    let Some(dump) = accepted(Dump::read(NAME, input)) else { return };
    let words = accepted(dump.explain());
    words.iter().for_each(|words| assert_printable(words));
    let is_text = ![Format::Bare, Format::ProxmarkBin, Format::Chameleon].contains(&dump.format());
    if let Some(twin) = as_on_windows(input).filter(|_| is_text) {
        assert_eq!(Dump::read(NAME, &twin[..]).unwrap().explain().ok(), words);
    }
    // Each input tries one chip and one format, since all of them would take many times as long.
    let choice = input.iter().map(|byte| usize::from(*byte)).sum::<usize>();
    load(&dump, Some(Chip::ALL[choice % Chip::ALL.len()]));
    check_options(input, choice);
    convert(&dump, FORMATS[choice / Chip::ALL.len() % FORMATS.len()]);
    if let Some(memory) = load(&dump, None).filter(|memory| memory.chip().has_lighting()) {
        check_programming(&dump, &memory);
    }
}

/// The script sets each of the PWM's blocks, but for one that the chip ships locked: then a note says so.
fn check_programming(dump: &Dump, memory: &Memory) {
    const PWM_BLOCKS: [usize; 4] = [0x00, 0x01, 0x02, 0x0B];
    let (script, notes) = dump.to_bytes(Format::Script).unwrap();
    let (programmed, shipped) = (assert_passes(&script), Memory::factory(memory.chip()));
    for block in PWM_BLOCKS.into_iter().filter(|block| programmed.block(*block) != memory.block(*block)) {
        assert!(nlm::is_locked(&shipped, block), "the script does not set block {block}");
        assert!(notes.iter().any(|note| note.contains("ships locked")), "block {block} is left out in silence");
    }
}

fn accepted<T>(outcome: Result<T, Error>) -> Option<T> {
    outcome.inspect_err(assert_refusal).ok()
}

fn load(dump: &Dump, chip: Option<Chip>) -> Option<Memory> {
    let (memory, notes) = accepted(dump.to_memory(chip))?;
    notes.iter().for_each(|note| assert_printable(note));
    assert!(chip.is_none_or(|chip| chip == memory.chip()));
    assert_round_trip(&memory);
    Some(memory)
}

/// Without a note, what is written must hold all that was read. With one, it must still not turn into other data.
fn convert(dump: &Dump, format: Format) {
    let Ok((file, notes)) = dump.to_bytes(format) else { return };
    notes.iter().for_each(|note| assert_printable(note));
    let shown = || format!("as {format:?}, with the notes {notes:?}:\n{}", file.escape_ascii());
    let written = |dump: &Dump, format| dump.to_bytes(format).ok().map(|(bytes, _)| bytes.escape_ascii().to_string());
    let back = match Dump::read(NAME, &file[..]) {
        Ok(back) => back,
        Err(error) => return assert!(!notes.is_empty(), "{error}, {}", shown()),
    };
    if format == Format::Tagcore || dump.format() == Format::Tagcore && notes.is_empty() {
        assert_eq!(back.to_memory(None).unwrap().0, dump.to_memory(None).unwrap().0, "{}", shown());
    } else if notes.is_empty() {
        assert_eq!(written(&back, Format::Bare), written(dump, Format::Bare), "{}", shown());
        assert_eq!(written(&back, dump.format()), written(dump, dump.format()), "{}", shown());
        let loaded = |dump: &Dump| dump.to_memory(None).ok().map(|(memory, _)| memory);
        assert_eq!(loaded(&back), loaded(dump), "{}", shown());
    }
    if format == dump.format() {
        assert_eq!(written(&back, format), written(dump, format), "{}", shown());
    }
}
