//! The VCD file, as a parser reads it.

use std::collections::{BTreeMap, HashMap};
use std::io::{self, BufReader};

use tagcore_model::{Chip, Memory};
use tagcore_sim::{Engine, EngineKind, Error, Setup, core_of};
use tagcore_testbench::{OrFail, expect, frame};
use vcd::{Command, Parser, TimescaleUnit};

/// Every signal's changes, in nanoseconds, by its name below the top scope.
pub struct Trace {
    pub changes: BTreeMap<String, Vec<(u64, String)>>,
}

impl Trace {
    pub fn of(setup: Setup, tags: &[Memory], script: impl FnOnce(&mut Engine)) -> Self {
        let file = tempfile::NamedTempFile::new().or_fail();
        let mut engine = setup.waveform(file.reopen().or_fail()).start(tags).or_fail();
        script(&mut engine);
        engine.finish().or_fail();

        let (mut scopes, mut names, mut now) = (Vec::new(), HashMap::new(), 0);
        let mut changes = BTreeMap::<_, Vec<_>>::new();
        for command in Parser::new(BufReader::new(file)) {
            let mut note = |id, value| changes.entry(String::clone(&names[&id])).or_default().push((now, value));
            match command.or_fail() {
                Command::Timescale(count, unit) => assert_eq!((count, unit), (1, TimescaleUnit::NS)),
                Command::ScopeDef(_, name) => scopes.push(name),
                Command::Upscope => drop(scopes.pop()),
                Command::VarDef(_, _, id, name, _) => {
                    drop(names.insert(id, [&scopes[1..], &[name]].concat().join(".")))
                }
                Command::Timestamp(time) => assert!(std::mem::replace(&mut now, time) <= time, "time runs backwards"),
                Command::ChangeScalar(id, value) => note(id, value.to_string()),
                Command::ChangeVector(id, value) => note(id, value.to_string()),
                Command::ChangeString(id, value) => note(id, value),
                _ => {}
            }
        }
        Trace { changes }
    }

    fn first(&self, signal: &str, value: &str) -> u64 {
        self.changes[signal].iter().find(|(_, shown)| shown == value).expect(signal).0
    }
}

#[test]
fn pins_frames_and_probes_are_shown_in_real_time() {
    let tag = [Memory::factory(Chip::Sle66r01pn)];
    let trace = Trace::of(Setup::new(EngineKind::Both), &tag, |engine| expect(engine, "26/7", "44 00"));
    assert_eq!(trace.first("pause", "1"), 1_000_000);
    assert_eq!(trace.first("request", "26/7"), 1_000_000);
    // REQA's last pause ends 1024 + 32 fc after its first begins, and the frame delay is 1172 fc: 164.3 us in all.
    assert_eq!(trace.first("load", "1"), 1_164_306);
    assert_eq!(trace.first("answer", "44_00"), 1_164_306);
    // A start bit and two bytes with parity, each bit four pulses, after the initial value.
    assert_eq!(trace.changes["load"].len(), 1 + 19 * 8);
    for probe in core_of(Chip::Sle66r01pn).probes() {
        assert!(trace.changes.contains_key(&format!("tag1.{}", probe.name)), "{}", probe.name);
    }
    assert!(trace.changes["tag1.routine"].len() > 2);
}

#[test]
fn the_model_and_the_rtl_draw_the_same_collision() {
    let tags = [Chip::Sle66r01l, Chip::Sle66r01p].map(Memory::factory);
    let [model, rtl] = [EngineKind::Model, EngineKind::Rtl].map(|kind| {
        Trace::of(Setup::new(kind), &tags, |engine| {
            expect(engine, "26/7", "44 00");
            engine.exchange(&frame("93 20")).or_fail();
        })
    });
    for signal in ["pause", "load", "tag1.load", "tag2.load", "request", "answer"] {
        assert_eq!(model.changes[signal], rtl.changes[signal], "{signal}");
    }
    assert!(rtl.first("answer", "collision") > 0 && rtl.changes["load"].len() > rtl.changes["tag1.load"].len());
}

#[test]
fn a_full_disk_is_an_error() {
    let full = io::Cursor::new([0; 100]);
    let outcome = Setup::new(EngineKind::Rtl).waveform(full).start(&[Memory::factory(Chip::Sle66r01l)]);
    assert!(matches!(outcome.and_then(Engine::finish), Err(Error::Waveform(_))));
}
