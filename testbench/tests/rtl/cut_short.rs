//! The field goes at each moment around the start and the end of an answer.

use tagcore_model::{Air, Chip, Frame, Memory};
use tagcore_sim::{EngineKind, Envelope, Error, Response, Setup};
use tagcore_testbench::{OrFail, TICKS, effort, frame, vicinity};

/// A short request, its answer, and the times from the request's end to the answer's first edge and to the answer's end.
fn dialogue(chip: Chip) -> (Frame, Frame, u64, u64) {
    match chip.air() {
        Air::TypeA => (frame("26/7"), frame("44 00"), 1172, 1172 + 19 * 128),
        _ => (vicinity::frame("02 26 crc"), vicinity::frame("00 crc"), 4352 + 768, 4352 + 2048 + 24 * 512 + 1280),
    }
}

/// The reader hears the whole answer or none, and no load is taken for stray.
pub fn sweep(chip: Chip, setup: Setup) {
    let (request, answer, first, end) = dialogue(chip);
    let (mut engine, whole) = (setup.start(&[Memory::factory(chip)]).or_fail(), Response::Frame(answer));
    let moments = Vec::from_iter(first - 48..first + 48);
    let rest = (first + 48..end + 1200).step_by(if effort() > 1 { 13 } else { 499 });
    for after in moments.into_iter().chain(rest) {
        let torn = engine.tear(&request, after).map_err(|error| format!("{chip}, cut after {after}: {error}"));
        let heard = torn.or_fail().response;
        assert!(heard == Response::Silence || heard == whole && after >= end, "cut after {after}: {heard}");
    }
    assert_eq!(engine.tear(&request, end + 1200).or_fail().response, whole);
}

#[test]
fn a_tear_may_come_at_any_moment_of_an_answer() {
    for (chip, ticks) in
        [Chip::Sle66r01pn, Chip::Ntag215, Chip::Iso15693].into_iter().flat_map(|chip| TICKS.map(|ticks| (chip, ticks)))
    {
        sweep(chip, Setup::new(EngineKind::Both).ticks(ticks));
    }
}

#[test]
fn a_recorded_field_may_go_just_as_the_answer_starts() {
    let reqa = [0, 128, 320, 448, 640, 832, 1024].map(|start| 2000 + start..2032 + start);
    let due = reqa[6].end + 1172;
    for cut in due - 12..due + 12 {
        let mut envelope = Envelope::default();
        envelope.field.push(0..cut);
        (envelope.pauses, envelope.length) = (reqa.to_vec(), cut + 1000);
        let tag = [Memory::factory(Chip::Sle66r01pn)];
        let (mut engine, mut heard) = (Setup::new(EngineKind::Both).without_field().start(&tag).or_fail(), Vec::new());
        let played = engine.replay(&envelope, |exchange| {
            heard.push((exchange.request, exchange.response));
            Ok::<_, Error>(())
        });
        played.map_err(|error| format!("cut at {cut}: {error}")).or_fail();
        assert_eq!(heard, [(frame("26/7"), Response::Silence)]);
    }
}
