//! The my-d chips as transcripts, with bytes from the data books and times from ISO/IEC 14443-3 and the manual.

mod cards;

use tagcore_model::{Chip, Frame, Memory, Tag, myd};

/// Plays lines of `request -> answer`, and returns the last answer's delay.
#[track_caller]
fn play(tag: &mut Tag, transcript: &str) -> Option<u64> {
    let mut delay = None;
    for line in transcript.lines().map(str::trim).filter(|line| !line.is_empty()) {
        let (request, expected) = line.split_once(" -> ").unwrap();
        let expected = (expected != "none").then(|| expected.parse::<Frame>().unwrap().to_string());
        let answer = tag.receive(&request.parse().unwrap());
        assert_eq!(answer.as_ref().map(|answer| answer.frame.to_string()), expected, "{line}");
        delay = answer.map(|answer| answer.delay);
    }
    delay
}

fn activate(tag: &mut Tag) {
    play(tag, "52/7 -> 44 00");
    tag.receive(&Frame::with_crc_a(&[0x30, 0x00])).unwrap();
}

fn active(chip: Chip) -> Tag {
    let mut tag = Tag::new(Memory::factory(chip));
    activate(&mut tag);
    tag
}

/// A move whose CONFIG is in force.
fn configured(config: u8) -> Tag {
    let mut tag = active(Chip::Sle66r01p);
    play(&mut tag, &format!("A1 22 E8 17 03 00 FF FF FF FF crc -> A/4\nA2 02 00 {config:02X} 00 00 crc -> A/4"));
    tag.lose_field(u64::MAX);
    activate(&mut tag);
    tag
}

#[test]
fn selection_goes_through_both_cascade_levels() {
    let mut tag = Tag::new(Memory::factory(Chip::Sle66r01ln));
    play(
        &mut tag,
        "26/7 -> 44 00
         93 20 -> 88 05 71 22 DE
         93 70 88 05 71 22 DE crc -> 04 DA 17
         95 20 -> 33 44 55 66 44
         95 70 33 44 55 66 44 crc -> 00 FE 51
         31 03 crc -> E1 10 06 00 03 00 FE 00 crc
         50 00 57 CD -> none
         26/7 -> none
         52/7 -> 44 00",
    );
    assert_eq!(tag.state_name(), "READY1*");
}

#[test]
fn a_split_answer_says_where_it_starts() {
    let mut tag = Tag::new(Memory::factory(Chip::Sle66r01p));
    tag.receive(&Frame::reqa());
    let answer = tag.receive(&"93 45 88 05 11/5".parse().unwrap()).unwrap();
    assert_eq!((answer.frame.bytes(), answer.frame.first_bit()), (&[0x31, 0x22, 0x9E][..], 5));
    // The start bit, three bits and a parity bit, then two bytes with theirs.
    assert_eq!(answer.end(), 1236 + 23 * 128);
}

#[test]
fn otp_bits_can_only_be_set() {
    play(
        &mut active(Chip::Sle66r01l),
        "A2 03 55 55 00 03 crc -> A/4
         A2 03 AA 55 00 1C crc -> A/4
         31 03 crc -> FF 55 00 1F 00 00 00 00 crc",
    );
}

#[test]
fn the_frame_delay_follows_the_final_bit_and_the_writes() {
    let mut tag = Tag::new(Memory::factory(Chip::Sle66r01p));
    assert_eq!(play(&mut tag, "26/7 -> 44 00"), Some(1172));
    tag.lose_field(u64::MAX);
    assert_eq!(play(&mut tag, "52/7 -> 44 00"), Some(1236));

    let slot = |config, line| play(&mut configured(config), line).unwrap() / 128;
    assert_eq!(slot(0x00, "A2 04 01 02 03 04 crc -> A/4"), 412);
    assert_eq!(slot(0x00, "A2 00 01 02 03 04 crc -> 0/4"), 9);
    assert_eq!(slot(0x00, "A0 04 crc -> A/4"), 9);
    assert_eq!(slot(0x00, "B2 01 00 00 00 crc -> 0/4"), 9);
    assert_eq!(slot(0x10, "B2 01 00 00 00 crc -> 0/4"), 412);
    assert_eq!(slot(0x10, "B2 00 00 00 00 crc -> A/4"), 412);
    assert_eq!(slot(0x80, "D0 00 00 crc -> E8 03 crc"), 9);
    assert_eq!(slot(0x80, "D0 01 00 crc -> E7 03 crc"), 815);
}

#[test]
fn each_step_of_a_write_lasts_12882() {
    let mut tag = active(Chip::Sle66r01l);
    let start = play(&mut tag, "A2 04 01 02 03 04 crc -> A/4").unwrap() - (412 - 9) * 128;
    let left = |elapsed| tag.memory_if_torn(start + elapsed).block(4).unwrap().to_vec();
    assert_eq!(left(12_881), [0x00; 4]);
    assert_eq!(left(12_882), [0xFF; 4]);
    assert_eq!(left(25_763), [0xFF; 4]);
    assert_eq!(left(25_764), [0xF1, 0xF2, 0xF3, 0xF4]);
    assert_eq!(left(38_645), [0xF1, 0xF2, 0xF3, 0xF4]);
    assert_eq!(left(38_646), [0x01, 0x02, 0x03, 0x04]);
}

#[test]
fn no_tear_loses_the_value_counter() {
    let mut tag = configured(0x80);
    let answer = play(&mut tag, "D0 01 00 crc -> E7 03 crc").unwrap();
    let erased = answer - (815 - 412) * 128 + 12_882;
    for elapsed in 0..=answer {
        assert_eq!(myd::counter(&tag.memory_if_torn(elapsed)), Some(if elapsed < erased { 1000 } else { 999 }));
    }
}

#[test]
fn a_wrong_password_is_counted_before_its_answer() {
    let mut tag = configured(0x10);
    let answer = play(&mut tag, "B2 01 00 00 00 crc -> 0/4").unwrap();
    tag.lose_field(answer - 1);
    activate(&mut tag);
    play(&mut tag, "B2 00 00 00 00 crc -> 0/4");
    assert_eq!(tag.memory().retry_count(), Some(1));
}

#[test]
fn a_coding_error_is_reported_only_when_active_or_asked_to_read() {
    play(
        &mut active(Chip::Sle66r01l),
        "60 miscoded -> 1/4
         26/7 miscoded -> none
         26/7 -> 44 00
         93 20 miscoded -> none
         26/7 -> 44 00
         30 00 crc miscoded -> 1/4
         26/7 -> 44 00",
    );
}

#[test]
fn an_empty_frame_and_a_new_memory_leave_the_state_alone() {
    let mut tag = active(Chip::Sle66r01l);
    assert_eq!(tag.receive(&Frame::default()), None);
    tag.set_memory(Memory::factory(Chip::Sle66r01l));
    assert_eq!(tag.state_name(), "ACTIVE");
}

#[test]
fn every_opcode_at_every_length_and_edge_address_leaves_the_uid_alone() {
    for chip in [Chip::Sle66r01l, Chip::Sle66r01p] {
        let fresh = active(chip);
        for (opcode, block) in
            (0..=255).flat_map(|opcode| [0, 1, 2, 0x0F, 0x24, 0x25, 0xFF].map(|block| (opcode, block)))
        {
            for length in 0..=18 {
                let mut tag = fresh.clone();
                tag.receive(&Frame::with_crc_a(&[vec![opcode, block], vec![0xFF; length]].concat()));
                assert_eq!(tag.memory().bytes()[..9], fresh.memory().bytes()[..9]);
            }
        }
    }
}
