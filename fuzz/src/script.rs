//! Scripts: read, and run on the model.

use std::{fs, io, path::Path};

use tagcore::model::{Chip, Frame, Memory};
use tagcore::report::{Diagram, Pcap};
use tagcore::sim::{Engine, EngineKind};
use tagcore::{Event, Observer, Transcript};
use tagcore_formats::script::Script;

use crate::checks::{NAME, as_on_windows, assert_printable, assert_refusal, assert_round_trip};

const SEEDS: [&str; 11] = [
    "examples/read.tag",
    "src/demo/badge.tag",
    "src/demo/lamp.tag",
    "src/demo/ticket.tag",
    "src/demo/two-tags.tag",
    "testbench/scripts/max-secret-lock.tag",
    "testbench/scripts/myd-field-faults.tag",
    "testbench/scripts/nlm0010-counters.tag",
    "testbench/scripts/plain-smallest.tag",
    "testbench/scripts/vicinity-field-faults.tag",
    "testbench/scripts/vicinity-several-tags.tag",
];
const CARDS: [&str; 3] = [
    "tag mifare1k\nset pause 20\nactivate\n> 60 00 crc\n< ?? ?? ?? ??\n> 01 02! 03 04 05 06 07 08\n",
    "tag ultralight-c\nactivate\n> 1A 00 crc\nactivate\n> A0 04 crc\n< A/4\ntear 3ms\n> A2 29 01 00 00 00 crc\n",
    "tag iso14443-4\nactivate\n> E0 50 crc\n> 02 00 A4 04 00 07 D2760000850101 00 crc\n< 02 90 00 crc\n> C2 crc\n",
];

/// Scripts that unroll, with their parts.
const UNROLLED: [&str; 2] = [
    "chips mf0ul11 mf0ul21 uid 04 11 22 33 44 55 66\nlet last = 0F\nonly mf0ul21: let last = 21\nactivate\n\
    for page in 04, 0E..$last\ninclude a with data = $page 01 02 03\nend\n\
    @> A2 $page $data crc\n< A/4\ndelay 1ms..9ms\ninclude \"b\"\n@> 30 $page crc\n",
    "chips iso15693 blocks 4\nchips nlm0011\ninclude a\n@only nlm0011\nvcc on\ninclude c\nend\n@include a\n@> eof\n",
];
/// An input is cut at each `@` into the script and these parts. No `include` line reaches the disk.
const PARTS: [&str; 3] = ["a", "b", "c"];
/// A loop makes many steps of a short input. Longer scripts are read, and not run.
const MOST_STEPS: usize = 20_000;

pub fn seeds() -> Vec<Vec<u8>> {
    let file = |name| fs::read(Path::new(env!("CARGO_MANIFEST_DIR")).join("..").join(name)).expect(name);
    SEEDS.map(file).into_iter().chain(CARDS.map(Vec::from)).chain(UNROLLED.map(Vec::from)).collect()
}

pub fn check(input: &[u8]) {
    // An `image` line must not reach files outside the current folder.
    let letters = String::from_iter(input.iter().filter(|byte| **byte != 0).map(|byte| char::from(*byte)));
    let names_a_file = letters.to_ascii_lowercase().contains("image");
    if names_a_file && letters.contains('/') {
        return;
    }
    let given = Memory::factory(Chip::Sle66r01p);
    let mut pieces = input.split(|byte| *byte == b'@');
    let input = pieces.next().unwrap_or_default();
    let parts = Vec::from_iter(PARTS.into_iter().zip(pieces));
    let read = |bytes: &[u8]| Script::read_each_from(&parts, Some(&given), NAME, bytes);
    let outcome = read(input);
    if let Some(twin) = as_on_windows(input) {
        assert_eq!(summary(&read(&twin)), summary(&outcome));
    }
    let names_a_file = names_a_file || letters.to_ascii_lowercase().contains("include");
    if !names_a_file && str::from_utf8(input).is_ok() && !input.contains(&0) {
        assert_eq!(read(&input.to_ascii_uppercase()).is_ok(), outcome.is_ok(), "letter case matters");
    }
    match outcome {
        Ok(scripts) if scripts.iter().map(|script| script.steps().len()).sum::<usize>() > MOST_STEPS => {}
        Ok(scripts) => {
            for script in &scripts {
                run(script, if script.tags().is_empty() { std::slice::from_ref(&given) } else { script.tags() });
            }
        }
        Err(error) => assert_refusal(&error),
    }
}

/// All that was read, but for the steps of a script that is too long to run.
fn summary(outcome: &Result<Vec<Script>, tagcore::Error>) -> String {
    let count = outcome.iter().flatten().map(|script| script.steps().len()).sum::<usize>();
    if count > MOST_STEPS { format!("{count} steps") } else { format!("{outcome:?}") }
}

fn run(script: &Script, tags: &[Memory]) {
    let (mut engine, air) = (Engine::new(EngineKind::Model, tags).unwrap(), tags[0].chip().air());
    let (mut text, mut diagram, mut pcap) = (Vec::new(), Diagram::new(NAME, tags), Pcap::new(io::sink()).unwrap());
    let mut transcript = Transcript::text(&mut text);
    transcript.introduce(tags).unwrap();
    let outcome = tagcore_readers::script::run(script, &mut engine, &mut |event: Event<'_>| {
        if let Event::Exchange(exchange) = event {
            assert_eq!(Frame::parse(air, &exchange.request.to_string()).unwrap(), exchange.request);
        }
        transcript.observe(event).and(diagram.observe(event)).and(pcap.observe(event))
    });
    // A script is checked whole before it runs, so only an expectation can fail.
    if let Err(error) = outcome {
        assert!(error.exit_status() == 1 && error.to_string().starts_with(NAME), "{error}");
        assert_printable(&error.to_string());
    }
    assert_printable(str::from_utf8(&text).unwrap());
    engine.memories().unwrap().iter().for_each(assert_round_trip);
}
