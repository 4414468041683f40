//! Idle time is skipped only where that changes nothing.

use tagcore_model::{CARRIER_HZ, Memory};
use tagcore_sim::{Engine, EngineKind, Setup, Ticks};
use tagcore_testbench::{CHIPS, OrFail, TICKS, activate, expect, frame, lockstep, vicinity};

use crate::waveform::Trace;

#[test]
fn a_thousand_hours_pass_in_a_moment_and_the_tag_stays_active() {
    for chip in CHIPS {
        for ticks in TICKS {
            let mut engine = lockstep(chip, ticks);
            activate(&mut engine);
            expect(&mut engine, "A2 08 01 02 03 04 crc", "A/4");
            let before = engine.simulated();
            engine.wait(1000 * 3600 * CARRIER_HZ).or_fail();
            expect(&mut engine, "30 08 crc", "01 02 03 04 00 00 00 00 00 00 00 00 00 00 00 00 crc");
            assert!(engine.simulated() - before < 100_000);
        }
    }
}

#[test]
fn an_iso_15693_answer_waits_a_thousand_hours_for_its_end_of_frame() {
    for (chip, ticks) in vicinity::chips().into_iter().zip(TICKS.into_iter().cycle()) {
        let mut engine = lockstep(chip, ticks);
        // The mask is chosen so that the tag's slot is not the first.
        let low_byte = chip.default_uid()[7];
        let (request, slot) =
            if low_byte % 16 == 0 { ("06 01 04 00 crc", low_byte / 16) } else { ("06 01 00 crc", low_byte % 16) };
        for request in std::iter::once(request).chain((1..slot).map(|_| "eof")) {
            vicinity::expect(&mut engine, request, "none");
        }
        let before = engine.simulated();
        engine.wait(1000 * 3600 * CARRIER_HZ).or_fail();
        assert!(engine.simulated() - before < 100_000, "{chip}");
        vicinity::expect(&mut engine, "eof", &vicinity::inventory_answer(chip));
    }
}

/// `sleep.v` proves that a sequencer is asleep in a wait. This shows that the programs do wait, and do not poll.
#[test]
fn a_microprogram_with_nothing_to_do_stays_at_one_instruction() {
    const QUIET: u64 = CARRIER_HZ / 100;
    const HALF_OF_THAT_NS: u64 = 5_000_000;
    for chip in CHIPS.into_iter().chain(vicinity::chips()) {
        let modes = [("receive", false)].into_iter().chain(chip.has_lighting().then_some(("keep_lighting", true)));
        for (routine, lit) in modes {
            let setup = Setup::new(EngineKind::Rtl).without_skipping();
            let trace =
                Trace::of(if lit { setup.without_field() } else { setup }, &[Memory::factory(chip)], |engine| {
                    if lit {
                        engine.vcc_on().or_fail();
                    }
                    engine.wait(QUIET).or_fail();
                });
            let (since, last) = trace.changes["tag1.routine"].last().unwrap();
            assert!(last == routine && *since < HALF_OF_THAT_NS, "{chip} went to {last} at {since} ns");
        }
    }
}

#[test]
fn a_wait_past_the_limit_is_refused() {
    let mut engine = lockstep(CHIPS[0], Ticks::EveryClock);
    for periods in [Engine::MAX_TIME, u64::MAX] {
        assert!(!engine.wait(periods).unwrap_err().is_finding());
        assert!(!engine.tear(&frame("26/7"), periods).unwrap_err().is_finding());
    }
    expect(&mut engine, "26/7", "44 00");
}

#[test]
fn skipping_changes_no_pin_and_no_probe() {
    for ticks in [Ticks::EveryClock, Ticks::Irregular] {
        let run = |setup: Setup| {
            let mut simulated = 0;
            let trace = Trace::of(setup.ticks(ticks), &[Memory::factory(CHIPS[1])], |engine| {
                activate(engine);
                engine.wait(70_001).or_fail();
                expect(engine, "A2 05 01 02 03 04 crc", "A/4");
                engine.tear(&frame("A2 06 01 02 03 04 crc"), 30_000).or_fail();
                expect(engine, "30 00 crc", "none");
                activate(engine);
                simulated = engine.simulated();
            });
            (trace, simulated)
        };
        let (skipping, fewer) = run(Setup::new(EngineKind::Rtl));
        let (whole, all) = run(Setup::new(EngineKind::Rtl).without_skipping());
        assert!(fewer + 100_000 < all, "{fewer} of {all} periods were simulated");
        for pin in ["field", "pause", "load"] {
            assert_eq!(skipping.changes[pin], whole.changes[pin], "{pin}");
        }
        // Whenever a skip ends, the core goes on from the state that it would have reached.
        let last_wake = skipping.changes["tag1.skipped"].last().unwrap().0 + 100;
        for (name, changes) in &whole.changes {
            let since =
                |changes: &[(u64, String)]| changes[changes.partition_point(|(at, _)| *at < last_wake)..].to_vec();
            assert_eq!(since(changes), since(&skipping.changes[name]), "{name}");
        }
    }
}
