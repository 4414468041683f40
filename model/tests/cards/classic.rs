//! MIFARE Classic. The enciphered bytes are a real card's, from the trace in Proxmark3's `mf_nonce_brute` example.

use tagcore_model::card::{classic, crypto1::Crypto1};
use tagcore_model::{Chip, Frame, Memory, Tag};

use crate::play;

const UID: [u8; 4] = [0x9C, 0x59, 0x9B, 0x32];
const SELECTION: &str = "52/7 -> 04 00\n93 20 -> 9C 59 9B 32 6C\n93 70 9C 59 9B 32 6C 6B 30 -> 08 B6 DD";
const PROOF: &str = "A1 E4! 58 CE! 6E EA! 41 E0!";

fn frame(text: &str) -> Frame {
    text.parse().unwrap()
}

#[test]
fn the_card_reproduces_the_published_exchange() {
    let mut tag = Tag::new(Memory::factory(Chip::Mifare1k));
    play(&mut tag, &format!("{SELECTION}\n60 00 F5 7B -> 82 A4 16 6C\n{PROOF} -> 5C! AD F4 39!"));
    let nested_nonce = tag.receive(&frame("8E 0E! 5D! B9")).unwrap();
    assert_eq!(nested_nonce.frame.bytes().len(), 4);

    tag.lose_field(u64::MAX);
    play(&mut tag, &format!("{SELECTION}\n60 00 crc -> 82 A4 16 6C\nA1 E4 58 CE 6E EA 41 E0 -> none"));
    play(&mut tag, &format!("{SELECTION}\n30 01 crc -> 4/4"));
}

#[test]
fn the_reader_reproduces_the_published_exchange() {
    let nonce = [0xEF, 0xEA, 0x1C, 0xDA];
    let (mut cipher, proof, due) = Crypto1::answer([0xFF; 6], UID, &frame("82 A4 16 6C"), false, nonce).unwrap();
    assert_eq!(proof.to_string(), PROOF);
    assert_eq!(cipher.apply(&frame("5C! AD F4 39!")), due);
    assert_eq!(cipher.apply(&frame("60 00 crc")), frame("8E 0E! 5D! B9"));
}

/// A card and a reader that has authenticated.
struct Session(Tag, Crypto1);

impl Session {
    /// A 4K card with `access` in the sector of `block`, and the value 100 in its data blocks.
    fn new(access: [u8; 3], key: u8, block: u8) -> Self {
        let mut memory = Memory::with_uid(Chip::Mifare4k, &UID).unwrap();
        let trailer = usize::from(classic::trailer_of(block));
        memory.bytes_mut()[16 * trailer + 6..][..3].copy_from_slice(&access);
        for index in (1..trailer).filter(|index| Chip::Mifare4k.is_user_block(*index)) {
            memory.bytes_mut()[16 * index..][..16].copy_from_slice(&classic::value_block(100, 0));
        }
        let mut tag = Tag::new(memory);
        play(&mut tag, "26/7 -> 02 00\n93 70 9C 59 9B 32 6C crc -> 18 crc");
        let challenge = tag.receive(&Frame::with_crc_a(&[key, block])).unwrap().frame;
        let (mut cipher, proof, due) = Crypto1::answer([0xFF; 6], UID, &challenge, false, [1, 2, 3, 4]).unwrap();
        assert_eq!(cipher.apply(&tag.receive(&proof).unwrap().frame), due);
        Session(tag, cipher)
    }

    fn send(&mut self, request: &str) -> String {
        let answer = self.0.receive(&self.1.apply(&frame(&format!("{request} crc"))));
        answer.map_or("none".into(), |answer| self.1.apply(&answer.frame).to_string())
    }
}

/// The access bytes for C1 C2 C3 of the three groups and the trailer, laid out as in the data sheet's figure.
fn access(conditions: [u8; 4]) -> [u8; 3] {
    let nibble = |bit: u8| (0..4).map(|group| (conditions[group] >> bit & 1) << group).sum::<u8>();
    let (c1, c2, c3) = (nibble(2), nibble(1), nibble(0));
    [!(c2 << 4 | c1), c1 << 4 | !c3 & 0x0F, c3 << 4 | c2]
}

#[test]
fn each_access_condition_lets_each_key_do_what_the_data_sheet_says() {
    assert_eq!(access([0, 0, 0, 0b001]), [0xFF, 0x07, 0x80]);
    assert_eq!(access([0b100, 0b100, 0b100, 0b011]), [0x78, 0x77, 0x88]);
    let table = [
        (0b000, "rwid", "rwid"),
        (0b010, "r", "r"),
        (0b100, "r", "rw"),
        (0b110, "rd", "rwid"),
        (0b001, "rd", "rd"),
        (0b011, "", "rw"),
        (0b101, "", "r"),
        (0b111, "", ""),
    ];
    for (bits, key_a, key_b) in table {
        for (key, rights, block) in [(0x60, key_a, 0x05), (0x61, key_b, 0x05), (0x60, key_a, 0x85), (0x61, key_b, 0x89)]
        {
            let allows = |(opcode, _): &(&str, char)| {
                let mut session = Session::new(access([0b111, bits, 0b111, 0b011]), key, block);
                session.send(&format!("{opcode} {block:02X}")) != "4/4"
            };
            let allowed = [("30", 'r'), ("A0", 'w'), ("C1", 'i'), ("C0", 'd')].into_iter().filter(allows);
            assert_eq!(String::from_iter(allowed.map(|(_, letter)| letter)), rights, "{bits:03b}, key {key:02X}");
        }
    }
}

#[test]
fn a_trailer_hides_and_keeps_what_the_key_may_not_reach() {
    let transport = [0xFF, 0x07, 0x80];
    assert!(Session::new(transport, 0x60, 4).send("30 07").starts_with("00 00 00 00 00 00 FF 07 80 69 FF FF FF"));
    assert_eq!(Session::new(transport, 0x61, 4).send("30 04"), "4/4", "a key B that can be read opens nothing");
    assert_eq!(Session::new([0xFF; 3], 0x60, 4).send("30 04"), "4/4", "unsound access bits");
    assert_eq!(Session::new(transport, 0x60, 4).send("30 08"), "4/4", "another sector");
    assert_eq!(Session::new(transport, 0x60, 0).send("A0 00"), "4/4", "the manufacturer's block");

    let mut session = Session::new(access([0, 0, 0, 0b100]), 0x61, 4);
    assert_eq!([session.send("A0 07"), session.send(&"11 ".repeat(16))], ["A/4", "A/4"]);
    let stored = Frame::new(session.0.memory().block(7).unwrap());
    assert_eq!(stored, frame("11 11 11 11 11 11 F7 8F 00 69 11 11 11 11 11 11"));
}

#[test]
fn a_value_changes_only_with_transfer() {
    let example = frame("87 D6 12 00 78 29 ED FF 87 D6 12 00 11 EE 11 EE");
    assert_eq!(Frame::new(&classic::value_block(1_234_567, 17)), example);

    let mut session = Session::new([0xFF, 0x07, 0x80], 0x60, 4);
    assert_eq!([session.send("C0 04"), session.send("65 00 00 00"), session.send("B0 05")], ["A/4", "none", "A/4"]);
    assert!(session.send("30 04").starts_with("64 00 00 00 9B FF FF FF"));
    assert!(session.send("30 05").starts_with("FF FF FF FF 00 00 00 00 FF FF FF FF 00 FF 00 FF"));
    assert_eq!([session.send("C1 04"), session.send("FF FF FF 7F")], ["A/4", "0/4"], "overflow, with a valid buffer");
    assert_eq!(Session::new([0xFF, 0x07, 0x80], 0x60, 4).send("B0 04"), "4/4", "nothing to transfer");
}
