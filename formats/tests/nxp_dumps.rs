//! Dumps of the NTAG21x and the Ultralight EV1.

use tagcore_formats::image::{Dump, Format, explain, set_ndef};
use tagcore_formats::ndef::Record;
use tagcore_formats::text::hex;
use tagcore_model::{Chip, Family, Frame, Memory, Tag};

const WITH_HEADER: [Format; 4] = [Format::ProxmarkBin, Format::ProxmarkEml, Format::ProxmarkJson, Format::Flipper];

fn chips() -> impl Iterator<Item = Chip> {
    Chip::ALL.iter().copied().filter(|chip| chip.family() == Family::Ntag)
}

fn written(memory: &Memory, format: Format) -> (Vec<u8>, Vec<String>) {
    Dump::from(memory.clone()).to_bytes(format).unwrap()
}

fn text(memory: &Memory, format: Format) -> String {
    String::from_utf8(written(memory, format).0).unwrap()
}

fn load(file: impl AsRef<[u8]>, chip: Option<Chip>) -> Result<(Memory, String), String> {
    let loaded = Dump::read("a", file.as_ref()).and_then(|dump| dump.to_memory(chip));
    loaded.map(|(memory, notes)| (memory, notes.join("\n"))).map_err(|error| error.to_string())
}

/// The answers to `requests`, without their CRCs, from a tag that a read of page 0 has selected.
fn answers<const N: usize>(memory: Memory, requests: [&str; N]) -> [String; N] {
    let mut tag = Tag::new(memory);
    tag.receive(&Frame::reqa());
    tag.receive(&Frame::with_crc_a(&[0x30, 0x00]));
    requests.map(|request| {
        let answer = tag.receive(&format!("{request} crc").parse().unwrap()).expect(request).frame;
        answer.crc_a_payload().map_or(answer.to_string(), hex)
    })
}

/// A tag that has been in use: nothing in it is the factory's.
fn used(chip: Chip) -> Memory {
    let mut memory = Memory::with_uid(chip, &[0x04, 1, 2, 3, 4, 5, 6]).unwrap();
    let end = memory.bytes().len();
    memory.bytes_mut()[end - 8..end - 2].copy_from_slice(b"SESAme");
    let mut version = memory.region("version").unwrap();
    version[3] = 0x04;
    memory.set_region("version", &version).unwrap();
    memory.set_region("signature", &[0x5A; 32]).unwrap();
    if memory.set_region("nfc-counter", &[1, 2, 3]).is_err() {
        memory.set_region("counters", &[1, 2, 3, 0, 0, 0, 0xFF, 0xFF, 0xFF]).unwrap();
        memory.set_region("tearing-flags", &[0x00, 0xBD, 0xFD]).unwrap();
    }
    memory
}

#[test]
fn each_chip_comes_back_whole_from_every_format_that_has_a_header() {
    for (chip, format) in chips().flat_map(|chip| WITH_HEADER.map(|format| (chip, format))) {
        let (file, notes) = written(&used(chip), format);
        assert_eq!(notes, [""; 0], "{chip} as {format:?}");
        assert_eq!(load(&file, None).unwrap().0, used(chip), "{format:?}");
        assert!(Dump::read("a", &file[..]).unwrap().is_held_by(chip), "{chip} as {format:?}");
    }
}

#[test]
fn bare_pages_are_told_by_their_number_and_what_they_lack_is_named() {
    for chip in chips() {
        let (file, notes) = written(&Memory::factory(chip), Format::Bare);
        assert_eq!((load(file, None).unwrap().0, notes), (Memory::factory(chip), vec![]));
        let (file, notes) = written(&used(chip), Format::Bare);
        assert!(notes[0].contains("Mifare version, Signature, Counter"), "{notes:?}");
        let (without_password, notes) = load(&file[..file.len() - 8], None).unwrap();
        assert_eq!(without_password.chip(), chip);
        assert!(notes.contains("the factory's key or password"), "{notes}");
    }
}

#[test]
fn only_a_flipper_keeps_the_count_of_wrong_passwords() {
    let mut memory = Memory::factory(Chip::Ntag215);
    memory.set_region("failed-attempts", &[3]).unwrap();
    assert_eq!(load(text(&memory, Format::Flipper), None).unwrap().0, memory);
    assert!(written(&memory, Format::ProxmarkBin).1[0].ends_with("Failed authentication attempts"));
}

#[test]
fn what_a_proxmark3_puts_in_its_headers_is_what_the_tag_answers() {
    let mut pages = Memory::factory(Chip::Mf0ul11).bytes().to_vec();
    pages[0x48..0x4C].copy_from_slice(&[0x11, 0x22, 0x33, 0x44]);
    let (version, signature) = ([0x00, 0x04, 0x03, 0x02, 0x01, 0x00, 0x0B, 0x03], [0xA5; 32]);
    let counters = [0x01, 0x02, 0x03, 0xBD, 0, 0, 0, 0x00, 0, 0, 0x80, 0xBD];
    let file = [&version[..], &[0, 0, 0, 19], &signature, &counters, &pages].concat();
    assert_eq!(
        answers(load(file, None).unwrap().0, ["60", "3C 00", "39 00", "39 02", "3E 00", "3E 01", "1B 11 22 33 44"]),
        [&hex(&version), &hex(&signature), "01 02 03", "00 00 80", "BD", "00", "00 00"]
    );
    // The older header has PACK, and no counters.
    let file = [&version[..], &[0, 0, 0xBD, 0xBD, 0xBD, 0xAB, 0xCD, 0], &signature, &pages].concat();
    let (memory, notes) = load(file, None).unwrap();
    assert_eq!(answers(memory, ["1B 11 22 33 44"]), ["AB CD"]);
    assert!(!notes.contains("left out"), "{notes}");
}

#[test]
fn an_emulators_whole_memory_ends_where_its_version_says() {
    let mut file = written(&used(Chip::Ntag213), Format::ProxmarkBin).0;
    file[11] = 0;
    file.resize(56 + 1024, 0);
    assert_eq!(load(file, None).unwrap().0, used(Chip::Ntag213));
}

#[test]
fn a_password_or_a_configuration_that_the_tool_could_not_read_gets_a_note() {
    let sound = text(&Memory::factory(Chip::Ntag213), Format::Flipper);
    let guarded = sound.replace("Page 41: 04 00 00 FF", "Page 41: 04 00 00 04").replace("FF FF FF FF", "00 00 00 00");
    assert!(load(guarded, None).unwrap().1.contains("if the real one is another, put it in block 2Bh"));

    let (memory, notes) = load(sound.replace("read: 45", "read: 16"), None).unwrap();
    assert!(notes.contains("the configuration in blocks 28h-2Bh was not read, and is the factory's"), "{notes}");
    assert_eq!(answers(memory, ["A2 04 01 02 03 04"]), ["A/4"]);
}

#[test]
fn another_product_of_the_same_size_is_not_taken_for_ours() {
    let ntag210 = text(&Memory::factory(Chip::Mf0ul11), Format::Flipper).replace("00 04 03 01", "00 04 04 01");
    let (memory, notes) = load(ntag210, None).unwrap();
    assert_eq!(memory.chip(), Chip::Sle66r01p);
    assert!(notes.contains("dump of NTAG210"), "{notes}");
}

#[test]
fn a_larger_product_goes_into_the_smallest_chip_that_holds_its_data() {
    let mut pages = Memory::factory(Chip::Ntag216).bytes()[..4 * 100].to_vec();
    pages[4 * 99] = 1;
    assert_eq!(load(&pages, None).unwrap().0.chip(), Chip::Ntag215);
    pages.resize(4 * 300, 1);
    assert!(load(&pages, None).unwrap_err().ends_with("uses 1184 bytes of user memory, and ntag216 has 888"));
}

#[test]
fn a_dump_that_names_its_chip_and_is_damaged_is_refused_with_the_place() {
    let [small, large] = [Chip::Ntag213, Chip::Ntag215].map(Memory::factory);
    let (flipper, json) = (text(&small, Format::Flipper), text(&small, Format::ProxmarkJson));
    let binary = written(&large, Format::ProxmarkBin).0;
    let changed = |at: usize, byte: u8| [&binary[..at], &[byte], &binary[at + 1..]].concat();
    for (file, message) in [
        (flipper.replace("NTAG213", "NTAG215").into_bytes(), "a:17: its type is NTAG215, which has 135 pages, not 45"),
        (
            flipper.replace("00 0F 03", "00 13 03").into(),
            "a:10: its version 00 04 04 02 01 00 13 03 is that of ntag216",
        ),
        (flipper.replace("Signature: 00", "Signature:").into(), "a:9: Signature has 32 bytes, not 31"),
        (flipper.replace("Counter 2: 0", "Counter 2: 16777216").into(), "a:15: Counter 2 is 0 to 16777215"),
        (flipper.replace("Page 9: 00", "Page 9: 0G").into(), "a:28: \"0G\" is not a hex byte"),
        (json.replace("000F03", "001103").into(), "a: its version 00 04 04 02 01 00 11 03 is that of ntag215, which"),
        (binary[..30].into(), "a: it is cut off within its header: its header names ntag215, whose dump has 596"),
        (binary[..303].into(), "a: it is cut off in page 61: its header names ntag215"),
        (binary[..304].into(), "a: it is cut off: its header gives 135 pages, and it holds 62"),
        // 88h, 04h, 61h and 22h give CFh. 33h, 44h, 55h and 66h give 44h.
        (changed(59, 0x00), "a: byte 59, the BCC in page 0 of this ntag215, is 00h, and its UID gives CFh"),
        (changed(64, 0x45), "a: byte 64, the BCC in page 2 of this ntag215, is 45h, and its UID gives 44h"),
    ] {
        let error = load(file, None).unwrap_err();
        assert!(error.starts_with(message), "{error}");
    }
    let (memory, notes) = load(changed(64, 0x45), Some(Chip::Ntag215)).unwrap();
    assert_eq!(memory.bytes()[9..], large.bytes()[9..]);
    assert!(notes.contains("byte 0 of block 02h is 45h and not 44h"), "{notes}");
    assert!(load(flipper.replace("Page 2: 44", "Page 2: 45"), None).unwrap().1.contains("byte 0 of block 02h is 45h"));
}

#[test]
fn a_message_may_fill_the_area_that_the_capability_container_gives() {
    // The area, less the NTAG213's lock control TLV, less the message's own type and length.
    let rooms =
        [(Chip::Ntag213, 137), (Chip::Ntag215, 492), (Chip::Ntag216, 868), (Chip::Mf0ul11, 46), (Chip::Mf0ul21, 126)];
    for (chip, room) in rooms {
        // A text record in English has seven bytes beside its text, and ten once it is long.
        let text = "x".repeat(room - if room > 255 { 10 } else { 7 });
        let mut memory = Memory::factory(chip);
        let refusal = set_ndef(&mut memory, &[Record::text("en", &format!("{text}x")).unwrap()]).unwrap_err();
        assert!(refusal.ends_with(&format!("has room for {room}")), "{refusal}");
        set_ndef(&mut memory, &[Record::text("en", &text).unwrap()]).unwrap();
        let service = 4 * chip.user_blocks().end;
        assert_eq!(memory.bytes()[service..], Memory::factory(chip).bytes()[service..]);
        assert!(explain(&memory).contains(&text), "{chip}");
    }
}

#[test]
fn the_explanation_shows_the_configuration_and_neither_pwd_nor_pack() {
    let mut memory = used(Chip::Ntag213);
    memory.bytes_mut()[4 * 0x29..][..5].copy_from_slice(&[0xD4, 0x00, 0x0C, 0x10, 0xD3]);
    let words = explain(&memory);
    for fact in [
        "Password  set; guards reads and writes from block 10h on",
        "Retries   0 of 3 used",
        "Config    locked by CFGLCK",
        "Counter   197121; on",
        "Mirror    the UID and the counter, from byte 1 of block 0Ch on\n",
        "2B: -- -- -- --",
        "2C: -- -- -- --",
    ] {
        assert!(words.contains(fact), "{fact} is not in\n{words}");
    }
    assert!(!words.contains("SESA") && !words.contains("53 45") && memory.holds_secret());
    assert!(explain(&used(Chip::Mf0ul21)).contains("Counters  197121 (torn), 0, 16777215 (torn)"));
}
