//! Timing on the air.

use std::ops::Range;

use tagcore_model::{CARRIER_HZ, Chip, Frame, Memory};
use tagcore_sim::{EngineKind, Envelope, Error, Exchange, Ticks};
use tagcore_testbench::{CHIPS, OrFail, TICKS, activate, expect, frame, lockstep, setup, subject, subjects};

#[test]
pub fn every_pause_length_works_at_every_tick_rate() {
    for chip in subjects(&CHIPS) {
        for ticks in TICKS {
            let mut engine = lockstep(chip, ticks);
            for pause in 10..=50 {
                engine.set_pause(pause).or_fail();
                // Final bits of 0 and 1, a split byte, and a refusal that sends the tag back to IDLE.
                expect(&mut engine, if pause % 2 == 0 { "26/7" } else { "52/7" }, "44 00");
                let split = engine.exchange(&frame("93 24 08/4")).or_fail().response;
                assert_eq!(split.frame().map(|answer| &answer.bytes()[..2]), Some(&[0x88, chip.default_uid()[0]][..]));
                let read = engine.exchange(&frame("30 00 crc")).or_fail().response;
                assert_eq!(read.frame().and_then(Frame::crc_a_payload), Some(&Memory::factory(chip).bytes()[..16]));
                expect(&mut engine, "30 FF crc", "0/4");
            }
        }
    }
}

#[test]
pub fn the_frame_delay_is_exact_with_tick_tied_high() {
    let mut tag = Memory::factory(Chip::Sle66r01pn);
    tag.bytes_mut()[9] = 0x80;
    let mut engine = setup(EngineKind::Rtl).start(&[tag]).or_fail();
    let slots = [("26/7", 9), ("30 00 crc", 9), ("A1 22 E8 17 03 00 FF FF FF FF crc", 412), ("D0 01 00 crc", 815)];
    for (request, slot) in slots {
        let request = frame(request);
        let offset = if request.final_bit() == Some(true) { 84 } else { 20 };
        assert_eq!(engine.exchange(&request).or_fail().delay, Some(slot * 128 + offset), "{request}");
    }
}

/// The pauses of a request: one in the middle of each 1, and one at the start of each 0 that does not follow a 1.
fn pauses(start: u64, request: &str) -> Vec<Range<u64>> {
    let bits = [&[false, false][..], &frame(request).air_bits(), &[false]].concat();
    let periods = bits.windows(2).zip((start..).step_by(128)).filter(|(pair, _)| pair != &[true, false]);
    periods.map(|(pair, at)| at + if pair[1] { 64 } else { 0 }).map(|at| at..at + 32).collect()
}

/// Plays requests at fixed times, in lockstep, and returns the answers.
fn replay(chip: Chip, ticks: Ticks, field: &[(u64, u64)], requests: &[(u64, &str)]) -> Vec<String> {
    let pauses = requests.iter().flat_map(|(start, request)| pauses(*start, request)).collect();
    replay_pauses(chip, ticks, field, pauses)
        .map_err(|error| format!("{chip}, {ticks:?}, {requests:?}: {error}"))
        .or_fail()
}

fn replay_pauses(
    chip: Chip,
    ticks: Ticks,
    field: &[(u64, u64)],
    pauses: Vec<Range<u64>>,
) -> Result<Vec<String>, Error> {
    let mut envelope = Envelope::default();
    envelope.field = field.iter().map(|&(on, off)| on..off).collect();
    envelope.pauses = pauses;
    envelope.length = END;
    let setup = setup(EngineKind::Both).ticks(ticks).without_field();
    let mut answers = Vec::new();
    let note = |exchange: Exchange| {
        answers.push(exchange.response.to_string());
        Ok::<_, Error>(())
    };
    setup.start(&[Memory::factory(chip)])?.replay(&envelope, note).map(|()| answers)
}

/// The length of each replay.
const END: u64 = 120_000;

#[test]
pub fn the_tag_is_ready_120_us_after_the_field_comes_on() {
    for chip in subjects(&CHIPS) {
        for ticks in TICKS {
            for ready in [64, 120 * CARRIER_HZ / 1_000_000] {
                let (field, requests) = ([(0, 20_000), (20_300, END)], [(ready, "26/7"), (20_300 + ready, "26/7")]);
                assert_eq!(replay(chip, ticks, &field, &requests), ["44 00", "44 00"]);
            }
        }
    }
}

#[test]
pub fn each_pause_may_be_31_early_or_late_against_the_one_before() {
    for late_ones in 0..2 {
        let mut pauses = [pauses(1000, "52/7"), pauses(8000, "31 05 crc")].concat();
        pauses.iter_mut().skip(late_ones).step_by(2).for_each(|pause| *pause = pause.start + 31..pause.end + 31);
        let answers = replay_pauses(subject(Chip::Sle66r01pn), Ticks::EveryClock, &[(0, END)], pauses).or_fail();
        assert_eq!(answers, ["44 00".into(), frame("00 00 00 00 00 00 00 00 crc").to_string()]);
    }
}

/// The coding never has two pauses half a bit apart. One added at the start of a bit leaves the parity and the CRC right.
#[test]
pub fn a_frame_with_a_pause_half_a_bit_from_another_is_not_obeyed() {
    const HALF_BIT: u64 = 64;
    let (chip, read) = (subject(Chip::Sle66r01pn), pauses(8000, "31 05 crc"));
    let data = frame("00 00 00 00 00 00 00 00 crc").to_string();
    let is_obeyed = |added: Option<u64>| {
        let mut pauses = [pauses(1000, "52/7"), read.clone(), Vec::from_iter(added.map(|at| at..at + 32))].concat();
        pauses.sort_by_key(|pause| pause.start);
        let answers = replay_pauses(chip, Ticks::EveryClock, &[(0, END)], pauses);
        answers.map_err(|error| format!("{added:?}: {error}")).or_fail().contains(&data)
    };
    assert!(is_obeyed(None));
    for added in read.windows(2).flat_map(|pair| [pair[0].start + HALF_BIT, pair[1].start - HALF_BIT]) {
        assert!(!is_obeyed(Some(added)), "a pause at {added}");
    }
}

#[test]
pub fn a_request_that_comes_too_soon_is_not_heard() {
    // The ATQA is due from 3228 to 5660. Had the tag heard the second REQA, it would answer the third.
    for (second, first_answer) in [(2500, "none"), (3100, "none"), (3500, "44 00"), (5400, "44 00")] {
        let requests = [1000, second, 20_000, 30_000].map(|start| (start, "26/7"));
        let answers = replay(subject(Chip::Sle66r01pn), Ticks::EveryClock, &[(0, END)], &requests);
        assert_eq!(answers, [first_answer, "none", "none", "44 00"]);
    }
}

#[test]
pub fn a_write_that_the_reader_does_not_wait_for_is_carried_out_unanswered() {
    // The write's frame ends near 34,400, and its ACK is due near 87,200.
    for impatient in [35_000, 40_000, 86_000] {
        let write = (25_000, "A2 05 01 02 03 04 crc");
        let requests = [(1000, "26/7"), (7000, "31 00 crc"), write, (impatient, "50 00 crc"), (100_000, "31 05 crc")];
        let answers = replay(subject(Chip::Sle66r01pn), Ticks::EveryClock, &[(0, END)], &requests);
        assert_eq!(answers[2..], ["none", "none", &frame("01 02 03 04 00 00 00 00 crc").to_string()]);
    }
}

#[test]
pub fn a_request_is_heard_right_after_one_that_got_no_answer() {
    // The first frame, which means nothing to an idle tag, ends at 2056.
    for gap in (400..1600).step_by(100) {
        let requests = [(1000, "35/7"), (2056 + gap, "26/7")];
        assert_eq!(replay(subject(Chip::Sle66r01pn), Ticks::EveryClock, &[(0, END)], &requests), ["none", "44 00"]);
    }
}

#[test]
pub fn all_user_bytes_are_written_and_read_in_under_100_ms() {
    let mut engine = lockstep(Chip::Sle66r01p, Ticks::EveryClock);
    activate(&mut engine);
    let (start, data) = (engine.now(), Vec::from_iter((0..128).map(|n: u8| n.wrapping_mul(37))));
    for (block, bytes) in (4..).step_by(2).zip(data.chunks(8)) {
        expect(&mut engine, &Frame::with_crc_a(&[&[0xA1, block], bytes].concat()).to_string(), "A/4");
    }
    for (block, bytes) in (4..).step_by(4).zip(data.chunks(16)) {
        expect(&mut engine, &format!("30 {block:02X} crc"), &Frame::with_crc_a(bytes).to_string());
    }
    let milliseconds = (engine.now() - start) as f64 * 1000.0 / CARRIER_HZ as f64;
    println!("128 bytes written and read in {milliseconds:.1} ms");
    assert!(milliseconds < 100.0, "{milliseconds} ms");
}
