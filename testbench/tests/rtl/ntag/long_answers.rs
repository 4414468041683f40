//! A FAST_READ of the largest memory answers 924 bytes and their CRC.

use tagcore_model::{Chip, Frame, Memory};
use tagcore_sim::bench::pause_edges;
use tagcore_sim::{Edge, Engine, EngineKind, Played, Setup};
use tagcore_testbench::{OrFail, frame};

use super::tools::select;
use crate::waveform::Trace;

const FAST_READ: &str = "3A 00 E6 crc";
/// The answer's time on the air: a start bit, and each byte with its parity bit.
const ANSWER_TIME: u64 = (1 + 926 * 9) * 128;

/// A tag whose user pages all differ, and what a read of all its pages gives: PWD and PACK read as zero.
fn tag_and_answer() -> (Memory, Frame) {
    let mut tag = Memory::factory(Chip::Ntag216);
    for at in 4 * 0x04..4 * 0xE2 {
        tag.bytes_mut()[at] = (at % 251) as u8;
    }
    let answer = Frame::with_crc_a(&[&tag.bytes()[..4 * 0xE5], &[0; 8]].concat());
    assert_eq!(answer.bytes().len(), 926);
    (tag, answer)
}

#[test]
fn the_reader_waits_for_all_of_it_and_the_waveform_shows_it() {
    let (tag, answer) = tag_and_answer();
    let tags = std::slice::from_ref(&tag);
    let read = |engine: &mut Engine| {
        select(engine, &tag);
        let exchange = engine.exchange(&frame(FAST_READ)).or_fail();
        assert_eq!(exchange.response.frame(), Some(&answer));
        assert_eq!(engine.now(), exchange.request_end + exchange.delay.unwrap() + ANSWER_TIME + 1172);
    };
    let [model, both] = [EngineKind::Model, EngineKind::Both].map(|kind| Trace::of(Setup::new(kind), tags, read));
    assert_eq!(model.changes["load"], both.changes["load"]);
    assert!(both.changes["answer"].iter().any(|(_, text)| *text == answer.to_string().replace(' ', "_")));
}

#[test]
fn a_tear_near_its_end_leaves_silence() {
    let (tag, _) = tag_and_answer();
    let mut engine = Engine::new(EngineKind::Both, std::slice::from_ref(&tag)).or_fail();
    select(&mut engine, &tag);
    assert_eq!(engine.tear(&frame(FAST_READ), ANSWER_TIME).or_fail().response.frame(), None);
    select(&mut engine, &tag);
}

#[test]
fn a_replay_hears_all_of_it_though_the_recorded_reader_talks_over_it() {
    let (tag, answer) = tag_and_answer();
    let requests = [
        ("52/7", 20_000),
        ("30 00 crc", 40_000),
        (FAST_READ, 80_000),
        ("50 00 crc", 500_000),
        ("30 04 crc", 1_300_000),
    ];
    let mut edges = vec![Edge::FieldOn(0)];
    for (request, start) in requests {
        edges.extend(pause_edges(&tag, &frame(request), start).chunks(2).map(|pause| Edge::Pause(pause[0]..pause[1])));
    }
    edges.push(Edge::End(1_400_000));

    let mut engine = Setup::new(EngineKind::Both).without_field().start(std::slice::from_ref(&tag)).or_fail();
    let mut answers = Vec::new();
    let note = |played| {
        if let Played::Exchange(exchange, _) = played {
            answers.push(exchange.response.frame().cloned());
        }
        Ok::<(), tagcore_sim::Error>(())
    };
    engine.replay_edges(edges.into_iter().map(Ok), note).or_fail();
    // The tag has not heard the HLTA.
    assert_eq!(answers[2..], [Some(answer), None, Some(Frame::with_crc_a(&tag.bytes()[16..32]))]);
}
