//! Recordings: checked, and replayed on the model in both air interfaces.

use std::io::Cursor;

use tagcore::model::{Air, Chip, Memory};
use tagcore::report::{Diagram, Pcap, ScriptWriter};
use tagcore::sim::{EngineKind, Setup};
use tagcore::{Event, Observer, Recording, Transcript};

use crate::checks::{NAME, assert_passes, assert_printable, assert_refusal};
use crate::tags;

pub fn check(input: &[u8]) {
    // A tag for each air interface, which the input's last byte chooses.
    for chips in [Air::TypeA, Air::Iso15693].map(tags::of_air) {
        let chip = chips[usize::from(*input.last().unwrap_or(&0)) % chips.len()];
        if let Some((requests, capture)) = replay(input, chip).filter(|_| chip.air() == Air::TypeA) {
            let (again, _) = replay(&capture, chip).expect("our own capture is refused");
            assert!(again.is_empty() || again == requests, "requests of {requests:?} bytes come back as {again:?}");
        }
    }
}

/// Returns the length of each request and a pcap file of the replay, unless the input is refused.
pub fn replay(input: &[u8], chip: Chip) -> Option<(Vec<usize>, Vec<u8>)> {
    let outcome = Recording::read(NAME, Cursor::new(input), chip.air(), None, |done, total| assert!(done <= total));
    let mut recording = outcome.inspect_err(assert_refusal).ok()?;
    let tags = [Memory::factory(chip)];
    let mut engine = Setup::new(EngineKind::Model).without_field().start(&tags).unwrap();
    let (mut text, mut script, mut capture, mut requests) = (Vec::new(), Vec::new(), Vec::new(), Vec::new());
    let (mut transcript, mut diagram) = (Transcript::text(&mut text), Diagram::new(NAME, &tags));
    let (mut writer, mut pcap) =
        (ScriptWriter::new(&mut script, &tags[0], None).unwrap(), Pcap::new(&mut capture).unwrap());
    transcript.introduce(&tags).unwrap();
    let mut latest = 0;
    let mut observer = |event: Event<'_>| {
        if let Event::Replayed { exchange, .. } = event {
            assert!(std::mem::replace(&mut latest, exchange.start) <= exchange.start, "time runs backwards");
            requests.push(exchange.request.bytes().len());
        }
        transcript.observe(event).and(diagram.observe(event)).and(writer.observe(event)).and(pcap.observe(event))
    };
    // A recording is checked to its end first, so nothing can be refused now.
    recording.replay(&mut engine, &mut observer).unwrap();
    drop(writer);
    recording.notes().iter().for_each(|note| assert_printable(note));
    assert_printable(str::from_utf8(&text).unwrap());
    assert_passes(&script);
    Some((requests, capture))
}
