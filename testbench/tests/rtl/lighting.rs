//! The NLM001x's lighting mode. `testbench/scripts/nlm-clo-*.tag` follow whole curves of constant lumen output.

use tagcore_model::nlm::{Counters, Pwm};
use tagcore_model::{CARRIER_HZ, Chip, Memory};
use tagcore_sim::{Engine, EngineKind, Pins, Setup};
use tagcore_testbench::{OrFail, TICKS, effort, setup, vicinity};

use crate::waveform::Trace;

const HOUR: u64 = 3600 * CARRIER_HZ;

fn lamp(chip: Chip, period: u16, t_on: u16) -> Memory {
    let mut memory = Memory::factory(chip);
    memory.bytes_mut()[0x02..0x04].copy_from_slice(&t_on.to_le_bytes());
    memory.bytes_mut()[0x2E..0x30].copy_from_slice(&period.to_le_bytes());
    memory
}

/// An NLM0011 whose duty rises from 0 to 63 over its first 8192 hours.
fn ageing_lamp(period: u16, t_on: u16) -> Memory {
    let mut memory = lamp(Chip::Nlm0011, period, t_on);
    (memory.bytes_mut()[0], memory.bytes_mut()[8]) = (0xFC, 0x00);
    memory
}

fn lighting(start: Setup, tag: Memory) -> Engine {
    let mut engine = start.without_field().start(&[tag]).or_fail();
    engine.vcc_on().or_fail();
    engine
}

#[test]
fn the_pwm_is_exact_at_both_ends_of_its_range_and_at_0_and_100_percent() {
    // 1 kHz and 30 kHz.
    for period in [27_120, 904] {
        for (high, ticks) in [0, 1, period / 3, period - 1, period].into_iter().zip(TICKS.into_iter().cycle()) {
            let mut engine = lighting(setup(EngineKind::Both).ticks(ticks), lamp(Chip::Nlm0010, period, high));
            assert_eq!(engine.pwm().or_fail(), [Some(Pwm { period: period.into(), high: high.into() })]);
        }
    }
}

#[test]
pub fn the_pwm_takes_each_of_the_64_steps_of_a_curve_in_its_hour() {
    let mut engine = lighting(setup(EngineKind::Both), ageing_lamp(1085, 1000));
    let mut hours = 0;
    for duty in 0..64 {
        let reached = (8192 * u64::from(duty)).div_ceil(63).next_multiple_of(4);
        engine.wait((reached - hours) * HOUR).or_fail();
        hours = reached;
        assert_eq!(engine.pwm().or_fail(), [Some(Pwm { period: 1085, high: 1000 * (64 + duty) / 128 })], "{hours} h");
    }
    engine.vcc_off().or_fail();
    assert_eq!(Counters::of(&engine.memories().or_fail()[0]).hours(), 8192);
}

#[test]
fn the_pwm_starts_within_2_ms_and_every_period_is_whole_while_its_value_changes() {
    let trace = Trace::of(setup(EngineKind::Both).without_field(), &[ageing_lamp(904, 768)], |engine| {
        engine.vcc_on().or_fail();
        // The high time goes from 384 to 522, so both of its bytes change.
        (0..3).for_each(|_| engine.wait(1000 * HOUR).or_fail());
        engine.vcc_off().or_fail();
    });
    // The clocks that the core has had at a time in the waveform.
    let leaps = Vec::from_iter(trace.changes["tag1.skipped"][1..].chunks_exact(2).map(|leap| leap[0].0..leap[1].0));
    let clocks = |time: u64| {
        let leapt: u64 = leaps.iter().filter(|leap| leap.end <= time).map(|leap| leap.end - leap.start).sum();
        ((time - leapt) * 2712 + 50_000) / 100_000
    };
    let edges = |signal: &str| {
        let changes = trace.changes[signal].windows(2).filter(|pair| pair[0].1 != pair[1].1);
        Vec::from_iter(changes.map(|pair| clocks(pair[1].0)))
    };
    let (supply, enabled, pwm) = (edges("vcc"), edges("tag1.pwm_en"), edges("tag1.pwm"));
    assert!(enabled.len() == 2 && enabled[0] - supply[0] <= 2 * 27_120 && enabled[1] - supply[1] <= 4, "{enabled:?}");
    assert_eq!(pwm[0], enabled[0]);
    let mut highs = Vec::new();
    for period in pwm.windows(3).step_by(2) {
        assert_eq!(period[2] - period[0], 904);
        highs.push(period[1] - period[0]);
    }
    highs.dedup();
    assert!(highs.is_sorted() && highs.iter().all(|high| high % 6 == 0), "{highs:?}");
    assert_eq!((highs.first(), highs.last()), (Some(&384), Some(&522)));
}

#[test]
pub fn the_pwm_is_low_whenever_it_is_not_driven() {
    let always_high = [lamp(Chip::Nlm0011, 904, 0xFFFF)];
    let trace = Trace::of(setup(EngineKind::Both).without_field(), &always_high, |engine| {
        engine.vcc_on().and_then(|()| engine.vcc_off()).or_fail();
    });
    assert_eq!(trace.changes["tag1.pwm"], trace.changes["tag1.pwm_en"]);
    assert!(trace.changes["tag1.pwm"].len() >= 3);
}

#[test]
fn a_year_of_lighting_costs_two_clocks_a_minute() {
    let mut engine = lighting(setup(EngineKind::Both), Memory::factory(Chip::Nlm0011));
    let before = engine.simulated();
    engine.wait(8760 * HOUR).or_fail();
    assert_eq!(engine.simulated() - before, 8760 * 60 + CARRIER_HZ / 100);
    assert_eq!(Counters::of(&engine.memories().or_fail()[0]).hours(), 8760);
}

#[test]
pub fn one_spell_of_30_years_stops_the_operating_time_at_its_end() {
    let mut engine = lighting(setup(EngineKind::Both), Memory::factory(Chip::Nlm0011));
    engine.wait(30 * 8760 * HOUR).and_then(|()| engine.vcc_off()).or_fail();
    assert_eq!(Counters::of(&engine.memories().or_fail()[0]).hours(), 4 * 0xFFFF);
}

/// A script's `wait` lets every save end, so this drives the pins itself.
#[test]
pub fn the_supply_may_go_at_any_moment_of_a_four_hourly_save() {
    const MILLISECOND: u64 = CARRIER_HZ / 1000;
    let pins = |vcc: bool, ageing| {
        let mut pins = Pins::default();
        (pins.vcc, pins.field, pins.ageing) = (vcc, !vcc, ageing);
        pins
    };
    let tag = ageing_lamp(904, 768);
    // One switch-off, no minutes left over, and one unit of four hours, whose Hamming word is 31h.
    let mut saved = tag.clone();
    saved.bytes_mut()[0x24..0x2C].copy_from_slice(&[0, 0, 1, 0, 0x31, 0, 0, 0]);
    for after in (0..5 * MILLISECOND).step_by((MILLISECOND / 2).div_ceil(effort()) as usize) {
        let mut engine = lighting(setup(EngineKind::Rtl), tag.clone());
        engine.force(pins(true, true), 240).or_fail();
        engine.force(pins(true, false), after).or_fail();
        engine.force(pins(false, false), 10 * MILLISECOND).or_fail();
        assert_eq!(engine.memories().or_fail(), [saved.clone()], "{after} fc after the four hours were full");
        vicinity::expect(&mut engine, "26 01 00 crc", &vicinity::inventory_answer(Chip::Nlm0011));
    }
}

/// The core takes milliseconds to save its counters. What counts is whether the supply was off when the field came.
#[test]
fn a_field_is_taken_only_if_it_comes_after_the_supply_has_gone_however_narrowly() {
    const SAVING: u64 = CARRIER_HZ / 100;
    let pins = |vcc, field| {
        let mut pins = Pins::default();
        (pins.vcc, pins.field) = (vcc, field);
        pins
    };
    let answer = vicinity::inventory_answer(Chip::Nlm0010);
    for (between, expected) in [(pins(false, false), answer.as_str()), (pins(true, true), "none")] {
        let mut engine = lighting(setup(EngineKind::Rtl), Memory::factory(Chip::Nlm0010));
        engine.force(between, 1).or_fail();
        engine.force(pins(false, true), SAVING).or_fail();
        vicinity::expect(&mut engine, "26 01 00 crc", expected);
    }
}

/// `proofs/divider.v` proves the same of the block. The whole core takes minutes over it, so the usual run stops at 0.1 s.
#[test]
fn the_first_minute_is_counted_after_30_seconds_of_clocks() {
    let (time, minutes) = if effort() > 1 { (30 * CARRIER_HZ, 1) } else { (CARRIER_HZ / 10, 0) };
    let mut engine = lighting(setup(EngineKind::Both), Memory::factory(Chip::Nlm0010));
    engine.wait(time).or_fail();
    engine.vcc_off().or_fail();
    assert_eq!(Counters::of(&engine.memories().or_fail()[0]).minutes, minutes);
}
