//! The air interface of ISO/IEC 15693.

use std::collections::BTreeSet;
use std::ops::Range;

use fastrand::Rng;
use tagcore_model::{CARRIER_HZ, Chip, Frame, Memory};
use tagcore_sim::{Coding, Engine, EngineKind, Envelope, Error, Exchange, Response, Ticks};
use tagcore_testbench::vicinity::{chips, expect, frame, inventory_answer, with_crc};
use tagcore_testbench::{OrFail, TICKS, effort, lockstep, setup, subject, subjects};

const CODINGS: [Coding; 2] = [Coding::OneOf4, Coding::OneOf256];

#[test]
pub fn all_eight_pairings_of_coding_and_modulation_answer_at_t1() {
    for (chip, ticks) in subjects(&chips()).into_iter().zip(TICKS.into_iter().cycle()) {
        let mut engine = lockstep(chip, ticks);
        for (coding, modulation) in CODINGS.into_iter().flat_map(|coding| (0..4).map(move |flags| (coding, flags))) {
            engine.set_coding(coding).or_fail();
            let t1 = expect(&mut engine, &format!("2{} 01 00 crc", 4 + modulation), &inventory_answer(chip));
            let slack = if ticks == Ticks::Irregular { 1 } else { 0 };
            assert!(t1.is_some_and(|t1| t1.abs_diff(4352) <= slack), "{chip}, {coding:?}, {modulation}: {t1:?}");
        }
    }
}

#[test]
pub fn every_pause_length_works_with_the_most_jitter() {
    for ticks in TICKS {
        let mut engine = lockstep(Chip::Nlm0010, ticks);
        engine.set_jitter(27).or_fail();
        for pause in 81..=128 {
            engine.set_pause(pause).or_fail();
            engine.set_coding(CODINGS[usize::from(pause == 81 || pause == 128)]).or_fail();
            expect(&mut engine, &format!("02 20 {:02X} crc", 3 * pause % 200 + 0x12), "01 10 crc");
        }
        // A mask of 8 bits puts this UID in slot 4.
        engine.set_coding(Coding::OneOf4).or_fail();
        for request in ["06 01 08 05 crc", "eof", "eof", "eof"] {
            expect(&mut engine, request, "none");
        }
        expect(&mut engine, "eof", &inventory_answer(Chip::Nlm0010));
    }
}

#[test]
pub fn what_the_reader_cannot_send_is_refused() {
    let mut engine = setup(EngineKind::Model).start(&[Memory::factory(Chip::Iso15693)]).or_fail();
    let refusals = [
        engine.set_pause(80),
        engine.set_jitter(28),
        engine.vcc_on(),
        engine.exchange(&Frame::reqa()).map(drop),
        engine.exchange(&Frame::new(&[])).map(drop),
        setup(EngineKind::Model).start(&[Chip::Iso15693, Chip::Sle66r01l].map(Memory::factory)).map(drop),
    ];
    assert!(refusals.iter().all(|refusal| matches!(refusal, Err(Error::Refused(_)))), "{refusals:?}");
}

#[test]
pub fn writes_and_computations_are_answered_in_their_slots() {
    let cases = [
        (Chip::Iso15693, "02 21 00 01 02 03 04 crc", "00 crc", 13),
        (Chip::Iso15693, "02 24 00 00 01 02 03 04 crc", "00 crc", 15),
        (Chip::Nlm0011, "02 27 31 crc", "00 crc", 13),
        (Chip::Max66140, "02 27 31 crc", "00 crc", 30),
        (Chip::Max66140, "02 A5 2B 05 00 00 00 00 00 crc", "01 10 crc", 2),
        (Chip::Max66140, "02 A0 2B 05 00 00 00 00 00 00 00 00 crc", "00 00 crc", 32),
    ];
    for (chip, request, answer, slot) in cases {
        let mut engine = setup(EngineKind::Rtl).start(&[Memory::factory(chip)]).or_fail();
        assert_eq!(expect(&mut engine, request, answer), Some(4352 + slot * 4096), "{chip}: {request}");
    }
}

#[test]
pub fn a_write_of_the_most_bytes_is_answered_in_slot_15_at_every_block_size() {
    for size in 1..=8 {
        let mut engine = setup(EngineKind::Both).start(&[Memory::with_geometry(256, size).or_fail()]).or_fail();
        let blocks = 128 / size;
        let header = [&[0x22, 0x24][..], &[0x50, 0x40, 0x30, 0x20, 0x10, 0x01, 0x04, 0xE0], &[7, blocks as u8 - 1]];
        let write = with_crc(&[header.concat(), Vec::from_iter(1..=(blocks * size) as u8)].concat());
        assert_eq!(expect(&mut engine, &write.to_string(), "00 crc"), Some(4352 + 15 * 4096), "blocks of {size}");
    }
}

#[test]
pub fn the_longest_write_and_the_longest_read_are_whole() {
    let mut engine = setup(EngineKind::Both).start(&[Memory::with_geometry(256, 8).or_fail()]).or_fail();
    let data = Vec::from_iter((0..136).map(|n: u8| n.wrapping_mul(37)));
    let write =
        |first: u8, blocks: usize| with_crc(&[&[0x02, 0x24, first, blocks as u8 - 1], &data[..8 * blocks]].concat());
    expect(&mut engine, &write(0, 17).to_string(), "01 0F crc");
    expect(&mut engine, &write(0xF0, 16).to_string(), "00 crc");
    let secured = data[..128].chunks(8).flat_map(|block| [&[0], block].concat());
    let answer = Vec::from_iter(std::iter::repeat_n(0, 1 + 240 * 9).chain(secured));
    expect(&mut engine, "42 23 00 FF crc", &with_crc(&answer).to_string());
}

/// Inventories with sixteen slots, and again with a longer mask wherever tags collide. Returns the UIDs.
fn inventory(engine: &mut Engine) -> BTreeSet<u64> {
    let (mut found, mut masks) = (BTreeSet::new(), vec![(0u8, 0u64)]);
    while let Some((length, mask)) = masks.pop() {
        let request = with_crc(&[&[0x06, 0x01, length], &mask.to_le_bytes()[..length.div_ceil(8).into()]].concat());
        for slot in 0..16 {
            match engine.exchange(&if slot == 0 { request.clone() } else { Frame::eof() }).or_fail().response {
                Response::Frame(answer) => {
                    assert!(found.insert(u64::from_le_bytes(answer.bytes()[2..10].try_into().or_fail())))
                }
                Response::Collision(_) => masks.push((length + 4, mask | slot << length)),
                _ => {}
            }
        }
    }
    found
}

#[test]
pub fn fifty_tags_in_one_field_are_all_inventoried() {
    let mut random = Rng::with_seed(15693);
    let uids = BTreeSet::from_iter((0..50).map(|_| 0xE02B_0030 << 32 | u64::from(random.u32(..))));
    let tags = uids
        .iter()
        .zip(chips().into_iter().cycle())
        .map(|(uid, chip)| Memory::with_uid(chip, &uid.to_be_bytes()).or_fail());
    // Comparing fifty memories after every slot would double the cost.
    let kind = if effort() > 1 { EngineKind::Both } else { EngineKind::Rtl };
    let mut engine = Engine::new(kind, &Vec::from_iter(tags)).or_fail();
    let start = engine.now();
    assert_eq!((uids.len(), &inventory(&mut engine)), (50, &uids));
    let rate = 50.0 * CARRIER_HZ as f64 / (engine.now() - start) as f64;
    println!("{rate:.1} tags found in a second of air time");
    assert!(rate >= 50.0);
}

/// The pauses of a request in 1 of 4.
fn pauses(start: u64, request: &str) -> Vec<Range<u64>> {
    let request = frame(request);
    let pairs = request.bytes().iter().flat_map(|byte| [0, 2, 4, 6].map(|shift| u64::from(byte >> shift & 3)));
    let mut starts =
        Vec::from_iter([0, 640].into_iter().chain(pairs.zip(1..).map(|(pair, n)| 1024 * n + 128 + 256 * pair)));
    starts.push(1024 * (starts.len() as u64 - 1) + 256);
    starts.truncate(if request.is_eof() { 1 } else { usize::MAX });
    starts.into_iter().map(|at| start + at..start + at + 128).collect()
}

/// Plays pauses in lockstep, and returns the answer to each request.
fn replay(ticks: Ticks, pauses: Vec<Range<u64>>) -> Result<Vec<String>, Error> {
    let mut envelope = Envelope::default();
    envelope.length = pauses.last().map_or(0, |pause| pause.end) + 100_000;
    envelope.field.push(0..envelope.length);
    envelope.pauses = pauses;
    let mut engine =
        setup(EngineKind::Both).ticks(ticks).without_field().start(&[Memory::factory(subject(Chip::Iso15693))])?;
    let mut answers = Vec::new();
    let note = |exchange: Exchange| {
        answers.push(exchange.response.to_string());
        Ok::<_, Error>(())
    };
    engine.replay(&envelope, note).map(|()| answers)
}

/// A read that every chip refuses in the same way.
const READ: &str = "02 20 FF crc";
const REFUSED: &str = "01 10 1E 06";

#[test]
pub fn the_tag_is_ready_256_periods_after_the_field_comes_on() {
    for ticks in TICKS {
        assert_eq!(replay(ticks, pauses(256, READ)).or_fail(), [REFUSED]);
    }
}

#[test]
pub fn each_pause_may_be_63_early_or_late_against_the_one_before() {
    for late_ones in 0..2 {
        let mut pauses = pauses(1000, READ);
        pauses.iter_mut().skip(late_ones).step_by(2).for_each(|pause| *pause = pause.start + 63..pause.end + 16);
        assert_eq!(replay(Ticks::EveryClock, pauses).or_fail(), [REFUSED]);
    }
}

#[test]
pub fn a_request_that_comes_too_soon_is_not_heard() {
    // The first request ends at 22,888, and its answer is due from 27,240 to 47,720.
    let cases = [
        (24_600, "none", "none"),
        (27_100, "none", "none"),
        (27_400, REFUSED, "none"),
        (46_500, REFUSED, "none"),
        (46_800, REFUSED, REFUSED),
    ];
    for (second, first_answer, second_answer) in cases {
        let requests = [1000, second, 100_000].map(|start| pauses(start, READ)).concat();
        assert_eq!(replay(Ticks::EveryClock, requests).or_fail(), [first_answer, second_answer, REFUSED], "{second}");
    }
}

#[test]
pub fn an_end_of_frame_during_a_write_is_not_heard_and_the_next_one_is() {
    // The request ends at 22,888, and its write at 78,768.
    let requests = [pauses(1000, "42 22 00 crc"), pauses(78_000, "eof"), pauses(90_000, "eof")];
    assert_eq!(replay(Ticks::EveryClock, requests.concat()).or_fail(), ["none", "none", "00 78 F0"]);
}

#[test]
pub fn a_frame_with_a_pause_missing_added_or_moved_gets_silence_and_the_next_is_heard() {
    let good = pauses(1000, "02 27 31 crc");
    for (index, shift) in (0..good.len()).flat_map(|index| [0, 128, 256, 1024].map(|shift| (index, shift))) {
        let (mut bad, shifted) = (good.clone(), good[index].start + shift..good[index].start + shift + 100);
        match shift {
            0 => drop(bad.remove(index)),
            128 => bad[index] = shifted,
            // An empty symbol comes between two good ones, so the bytes and their CRC are still right.
            1024 if index == 0 => continue,
            1024 => bad[index..].iter_mut().for_each(|pause| *pause = pause.start + shift..pause.end + shift),
            // A pause after the end of frame belongs to no frame, and one that another covers adds nothing.
            _ if good.get(index + 1).is_none_or(|next| next.start == shifted.start) => continue,
            _ => bad.insert(index + 1, shifted),
        }
        let ticks = if effort() > 1 { TICKS[index % 3] } else { Ticks::EveryClock };
        let played = replay(ticks, [bad, pauses(30_000, READ)].concat());
        let mut answers = played.map_err(|error| format!("pause {index}, {shift}: {error}")).or_fail();
        assert_eq!(answers.pop(), Some(REFUSED.into()), "pause {index}, {shift}");
        assert!(answers.iter().all(|answer| answer == "none"), "pause {index}, {shift}: {answers:?}");
    }
}
