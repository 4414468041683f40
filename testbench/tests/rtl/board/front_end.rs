//! The circuit in `frontend/` under ngspice, joined to a whole board's RTL.
//!
//! The two simulators take turns. ngspice plays the request, and the RTL answers what reached its pins. Then ngspice
//! plays that answer, and the RTL runs once more on both parts, to show that its own echo changes nothing.

use std::ops::{Range, RangeInclusive};

use tagcore_model::{Air, Chip, Frame};
use tagcore_sim::board::{Header, Heard};
use tagcore_testbench::spice::{self, Conditions, FC, SETTLING, Stimulus, Traces};
use tagcore_testbench::{OrFail, effort};

use super::started;

const PINS: [&str; 4] = ["pin_field", "pin_pause", "pin_carrier", "pin_load"];
/// The comparators' inputs.
const INPUTS: [&str; 5] = ["xfront.fast", "xfront.slow", "xfront.mean", "xfront.sa", "xfront.sb"];
const ENVELOPE: &str = "xfront.env";
const READER_COIL: &str = "coil";
/// For the iCE40's pins. The comparators' inputs take 0.2 V beyond their supply.
const RATED_VOLTS: RangeInclusive<f64> = -0.2..=3.5;

/// A request and its answer, drawn from the standards. Times are in carrier periods.
struct Dialogue {
    chip: Chip,
    request: Frame,
    pauses: Vec<Range<u32>>,
    residue: f64,
    /// From the end of the last pause to the first load.
    delay: RangeInclusive<f64>,
    /// Which of the answer's half bits have the subcarrier, from the first that has.
    halves: Vec<bool>,
    half_bit: f64,
    subcarrier: f64,
}

/// REQA, and the ATQA 44 00. The delay may be 0.4 us late.
fn type_a(pause: u32) -> Dialogue {
    // The start, 0110010 and the end, as Z Z X X Y Z X Y Z.
    let pauses = [0, 128, 320, 448, 640, 832, 1024].map(|start| start..start + pause).into();
    let bits = "1 00100010 1 00000000 1".chars().filter(|bit| *bit != ' ');
    let halves = bits.flat_map(|bit| [bit == '1', bit == '0']).collect();
    let (chip, request) = (Chip::Sle66r01ln, Frame::reqa());
    Dialogue { chip, request, pauses, residue: 0.0, delay: 1172.0..=1177.4, halves, half_bit: 64.0, subcarrier: 16.0 }
}

/// Reset to ready in 1 out of 4 at a modulation index of 10 %, and its answer on one subcarrier at the high rate.
fn iso15693() -> Dialogue {
    let request = Frame::with_crc(Air::Iso15693, &[0x02, 0x26]);
    let pairs = request.bytes().iter().flat_map(|byte| [0, 2, 4, 6].map(|shift| u32::from(byte >> shift & 3)));
    let symbols = (1..).zip(pairs).map(|(index, pair)| 1024 * index + 256 * pair + 128);
    let pauses = [0, 640].into_iter().chain(symbols).chain([1024 * 17 + 256]).map(|start| start..start + 128).collect();
    let bits = [0x00u8, 0x78, 0xF0].into_iter().flat_map(|byte| (0..8).map(move |bit| byte >> bit & 1 == 1));
    let (start, end) = ([true, true, true, false, true], [true, false, true, true, true]);
    let halves = start.into_iter().chain(bits.flat_map(|bit| [!bit, bit])).chain(end).collect();
    // t1 is 4352 give or take 32, and the start of frame begins with 768 unmodulated.
    let delay = 4320.0 + 768.0..=4384.0 + 768.0;
    Dialogue {
        chip: Chip::Iso15693,
        request,
        pauses,
        residue: 0.9 / 1.1,
        delay,
        halves,
        half_bit: 256.0,
        subcarrier: 32.0,
    }
}

/// Runs a board to `end` on the pins of `parts`, each from its time on, and then in a steady field. Returns when it
/// loaded the field, and what it heard.
fn run_board(chip: Chip, parts: &[(f64, &Traces)], end: f64) -> (Vec<Range<f64>>, Vec<Heard>) {
    let mut link = started(chip);
    let board = link.wire();
    let (origin, mut loads, mut inverted, mut part) = (board.nanoseconds(), Vec::<Range<f64>>::new(), false, 0);
    let period = 1.0 / 27e6;
    loop {
        // The moment of the clock edge that is to come.
        let time = (board.nanoseconds() - origin) as f64 * 1e-9 + period;
        if time > end {
            return (loads, link.log(chip).or_fail());
        }
        // The two simulations have the same carrier, but their dividers may be in opposite states. They are joined where
        // both have just had an edge, so that none is lost or doubled.
        let moved =
            |traces: &Traces| traces.is_high("pin_carrier", time) != traces.is_high("pin_carrier", time - period);
        if parts.get(part + 1).is_some_and(|(start, next)| time >= *start && moved(parts[part].1) && moved(next)) {
            inverted = parts[part].1.is_high("pin_carrier", time) != parts[part + 1].1.is_high("pin_carrier", time);
            part += 1;
        }
        let pin = |name| parts[part].1.is_high(name, time);
        let carrier = pin("pin_carrier").map(|level| level ^ inverted);
        board.header = Header {
            field: pin("pin_field").unwrap_or(true),
            pause: pin("pin_pause").unwrap_or(false),
            carrier,
            vcc: false,
        };
        let was_loaded = board.load();
        board.step();
        match (was_loaded, loads.last_mut()) {
            (true, Some(load)) => load.end = time,
            _ => loads.extend(board.load().then_some(time..time)),
        }
    }
}

fn assert_within_ratings(traces: &Traces) {
    for node in PINS.iter().chain(&INPUTS) {
        let range = traces.range(node, 0.0..f64::MAX);
        assert!(range.iter().all(|volts| RATED_VOLTS.contains(volts)), "{node} spans {range:?} V");
    }
}

fn check(dialogue: &Dialogue, conditions: Conditions) {
    let nodes = [&PINS[..], &INPUTS, &[ENVELOPE, READER_COIL]].concat();
    let seconds = |periods: u32| SETTLING + f64::from(periods) * FC;
    let pauses: Vec<_> = dialogue.pauses.iter().map(|pause| seconds(pause.start)..seconds(pause.end)).collect();
    let request_end = pauses[pauses.len() - 1].end;
    let due = request_end + dialogue.delay.start() * FC;
    let end = due + (dialogue.halves.len() as f64 * dialogue.half_bit + 256.0) * FC;

    let stimulus = Stimulus { pauses, residue: dialogue.residue, loads: Vec::new() };
    let request = spice::simulate(conditions, &stimulus, 0.0..due + 100.0 * FC, &nodes);
    let (loads, _) = run_board(dialogue.chip, &[(0.0, &request)], end);
    assert!(!loads.is_empty(), "no answer at {conditions:?}");
    let start = ((due - SETTLING) / FC).floor() * FC;
    let answer =
        spice::simulate(conditions, &Stimulus { loads: loads.clone(), ..Stimulus::default() }, start..end, &nodes);
    [&request, &answer].into_iter().for_each(assert_within_ratings);

    let (again, heard) = run_board(dialogue.chip, &[(0.0, &request), (due - 32.0 * FC, &answer)], end + 500e-6);
    assert_eq!(heard, [Heard::Request(dialogue.request.clone())], "at {conditions:?}");
    assert_eq!(again.len(), loads.len());
    assert!(
        again.iter().zip(&loads).all(|(again, load)| (again.start - load.start).abs() < 1.1 * FC),
        "at {conditions:?}"
    );

    // The first load shows at the antenna as its envelope falls a tenth below the lowest ripple.
    let [steady, _] = answer.range(ENVELOPE, due - 64.0 * FC..due - 32.0 * FC);
    let (first, _) =
        answer.of(ENVELOPE, due - 32.0 * FC..end).find(|(_, volts)| *volts < 0.9 * steady).expect("a load");
    let delay = (first - request_end) / FC;

    // What a reader would decode: the weaker sideband at its coil, in each half bit and in two more.
    let half = |index: usize| first + index as f64 * dialogue.half_bit * FC;
    let at = |index, offset: f64| answer.amplitude(READER_COIL, half(index)..half(index + 1), (1.0 + offset) / FC);
    let sidebands = |index| at(index, 1.0 / dialogue.subcarrier).min(at(index, -1.0 / dialogue.subcarrier));
    let (mut weakest, mut noise) = (f64::MAX, 0.0f64);
    for (index, &modulated) in dialogue.halves.iter().enumerate() {
        if modulated { weakest = weakest.min(sidebands(index)) } else { noise = noise.max(sidebands(index)) }
    }
    let level = 20.0 * (weakest / at(0, 0.0)).log10();
    println!(
        "{} {conditions:?}: delay {delay:.1} fc, sidebands {:.0} mV or {level:.0} dBc, silence {:.0} mV",
        dialogue.chip,
        weakest * 1e3,
        noise * 1e3
    );
    assert!(dialogue.delay.contains(&delay), "the delay is {delay:.1} fc at {conditions:?}");
    assert!(level > -50.0 && weakest > 4.0 * noise, "the answer does not stand out at {conditions:?}");
}

fn field(strength: f64) -> Conditions {
    Conditions { strength, detuning: 1.0, offset: 0.0 }
}

/// A long run also tries the antenna 10 % off, with the comparator's greatest offset.
fn corners(strengths: [f64; 2]) -> Vec<Conditions> {
    let corners = [(0.9, 5e-3), (0.9, -5e-3), (1.1, 5e-3), (1.1, -5e-3)];
    let at = |strength| corners.map(|(detuning, offset)| Conditions { strength, detuning, offset });
    strengths.into_iter().flat_map(at).filter(|_| effort() > 1).collect()
}

#[test]
fn type_a_is_answered_in_a_weak_and_a_strong_field() {
    check(&type_a(32), field(1.5));
    check(&type_a(40), field(7.5));
    corners([1.5, 7.5]).into_iter().for_each(|conditions| check(&type_a(28), conditions));
}

#[test]
fn iso15693_at_10_percent_is_answered() {
    check(&iso15693(), field(1.0));
    let strong = (effort() > 1).then_some(field(5.0));
    strong.into_iter().chain(corners([1.5, 5.0])).for_each(|conditions| check(&iso15693(), conditions));
}

/// ISO/IEC 14443-1 has a card survive 12 A/m.
#[test]
fn too_strong_a_field_leaves_every_pin_within_its_rating() {
    let stimulus =
        Stimulus { pauses: vec![20e-6..23e-6, 26e-6..29e-6], residue: 0.0, loads: vec![35e-6..36e-6, 37e-6..38e-6] };
    let traces = spice::simulate(field(12.0), &stimulus, 0.0..SETTLING, &[&PINS[..], &INPUTS, &[ENVELOPE]].concat());
    assert_within_ratings(&traces);
    let [_, peak] = traces.range(ENVELOPE, 0.0..SETTLING);
    assert!((17.0..20.0).contains(&peak), "the Zener diode holds the envelope at {peak} V");
}
