//! `tagcore replay` on recordings that a recorder has spoiled, or that hold frames which are not for our tags.

use std::io::Cursor;
use std::ops::Range;

use hound::{SampleFormat, WavSpec, WavWriter};
use serde_json::{Value, json};
use tagcore::model::Frame;

use crate::{Folder, assert_has};

/// Start, 0110010, end: Z Z X X Y Z X Y Z Y.
const REQA: [usize; 7] = [0, 128, 320, 448, 640, 832, 1024];

/// An envelope with one level for each carrier period: a carrier of 1, with a REQA in its middle.
pub fn reqa() -> Vec<f32> {
    dips(REQA.map(|start| start..start + 36), 0.01)
}

/// The same with any dips, which leave `rest` of the carrier.
fn dips(spans: impl IntoIterator<Item = Range<usize>>, rest: f32) -> Vec<f32> {
    let mut levels = Vec::new();
    for span in spans {
        levels.resize(3000 + span.start, 1.0);
        levels.resize(3000 + span.end, rest);
    }
    [levels, vec![1.0; 6000]].concat()
}

/// An I-block of Type A in modified Miller coding, with bits and pauses of so many carrier periods.
pub fn type_a(bit: usize, pause: usize, rest: f32) -> Vec<f32> {
    let frame = Frame::with_crc_a(&[0x02, 0x00, 0xA4, 0x04, 0x00]);
    let (mut starts, mut previous) = (vec![0], false);
    for (value, period) in frame.air_bits().into_iter().chain([false]).zip(1..) {
        starts.extend((value || !previous).then_some(period * bit + usize::from(value) * bit / 2));
        previous = value;
    }
    dips(starts.into_iter().map(|start| start..start + pause), rest)
}

/// FeliCa's polling in Manchester coding: the preamble, the sync code, the length, the command and its CRC.
pub fn felica(bit: usize, rest: f32) -> Vec<f32> {
    let bytes = [0, 0, 0, 0, 0, 0, 0xB2, 0x4D, 0x06, 0x00, 0xFF, 0xFF, 0x00, 0x00, 0x09, 0x21_u8];
    let bits = bytes.into_iter().flat_map(|byte| (0..8).rev().map(move |place| usize::from(byte >> place & 1)));
    let starts = bits.zip(0..).map(|(value, period)| period * bit + value * bit / 2);
    dips(starts.map(|start| start..start + bit / 2), rest)
}

fn times(levels: &[f32], gain: f32) -> Vec<f32> {
    levels.iter().map(|level| level * gain).collect()
}

fn less_its_mean(levels: &[f32]) -> Vec<f32> {
    let mean = (levels.iter().copied().map(f64::from).sum::<f64>() / levels.len() as f64) as f32;
    levels.iter().map(|level| level - mean).collect()
}

/// As a capacitor leaves them, with a time constant of so many samples.
fn ac_coupled(levels: &[f32], time_constant: f32) -> Vec<f32> {
    let mut charge = levels[0];
    let mut pass = |level: f32| {
        charge += (level - charge) / time_constant;
        level - charge
    };
    levels.iter().map(|level| pass(*level)).collect()
}

/// At 10 MS/s, with a little noise and edges that take a few samples.
fn sampled(levels: &[f32]) -> Vec<f32> {
    let mut smooth = levels[0];
    let sample = |at: usize| {
        smooth += (levels[at * 1356 / 1000] - smooth) * 0.7;
        smooth * (1.0 + (at * 7919 % 23) as f32 / 2000.0)
    };
    (0..levels.len() * 1000 / 1356).map(sample).collect()
}

/// Writes `a.wav`, in integers of so many bits, or in floating point for 32.
fn write(folder: &Folder, bits: u16, samples: &[f32]) {
    let sample_format = if bits == 32 { SampleFormat::Float } else { SampleFormat::Int };
    let spec = WavSpec { channels: 1, sample_rate: 10_000_000, bits_per_sample: bits, sample_format };
    let mut file = Cursor::new(Vec::new());
    let mut writer = WavWriter::new(&mut file, spec).unwrap();
    for &sample in samples {
        if bits == 32 { writer.write_sample(sample) } else { writer.write_sample(sample.round() as i16) }.unwrap();
    }
    writer.finalize().unwrap();
    folder.write("a.wav", file.into_inner());
}

/// One key of each exchange on the model, and the notes.
pub fn column(folder: &Folder, arguments: &str, key: &str) -> (Value, String) {
    let (out, notes) = folder.run(&format!("replay {arguments} --engine model --json"), "", 0);
    (out.lines().map(|line| serde_json::from_str::<Value>(line).unwrap()[key].clone()).collect(), notes)
}

fn replay(samples: &[f32], key: &str) -> (Value, String) {
    let folder = Folder::new();
    write(&folder, 32, samples);
    column(&folder, "a.wav --chip sle66r01l", key)
}

#[test]
fn a_recording_without_its_dc_level_is_raised_or_refused_for_that() {
    let whole = sampled(&reqa().repeat(3));
    let unsigned = Vec::from_iter(whole.iter().map(|level| 200.0 * level - 128.0));
    for samples in [less_its_mean(&whole), ac_coupled(&whole, 5000.0), unsigned] {
        let (requests, notes) = replay(&samples, "request");
        assert_eq!(requests, json!(["26/7", "26/7", "26/7"]));
        assert_has(&notes, &["note: a.wav: it has no DC level"]);
    }
    let folder = Folder::new();
    for samples in [ac_coupled(&whole, 5.0), times(&whole, -1.0), less_its_mean(&times(&whole, -1.0))] {
        write(&folder, 32, &samples);
        assert_has(&folder.run("replay a.wav --chip sle66r01l", "", 2).1, &["DC level"]);
    }
}

#[test]
fn requests_are_found_at_every_gain_and_a_faint_rest_of_the_field_is_still_its_loss() {
    for gain in [1.0 / 8.0, 1.0 / 100.0] {
        let (strong, weak, off) = (reqa(), times(&reqa(), gain), vec![0.02; 3000]);
        let levels = [&weak[..], &strong, &off, &strong, &weak, &times(&off, gain), &weak].concat();
        // A second REQA in one field gets no answer.
        let expected = (json!(["44 00", null, "44 00", null, "44 00"]), String::new());
        assert_eq!(replay(&sampled(&levels), "response"), expected, "{gain}");
    }
}

#[test]
fn the_flicker_of_coarse_samples_is_no_answer_and_a_real_one_is_still_read() {
    // A start bit and an ACK, from 1172 fc after the request's last pause.
    let is_loaded = |sample: usize| {
        let time = (sample * 1356 / 1000).checked_sub(3000 + 1060 + 1172)?;
        ([true, false, true, false, true].get(time / 128) == Some(&(time % 128 < 64))).then_some(time % 16 < 8)
    };
    let flat = Vec::from_iter(sampled(&reqa()).iter().map(|level| (25.0 * level).round()));
    let with = |change: &dyn Fn(usize, bool) -> f32| {
        Vec::from_iter((0..).zip(&flat).map(|(at, level)| level + is_loaded(at).map_or(0.0, |on| change(at, on))))
    };
    let flicker = with(&|at, _| f32::from(at % 3 == 0));
    let answer = with(&|at, on| f32::from(at % 7 == 0) + 4.0 * f32::from(on));
    let folder = Folder::new();
    for (samples, expected) in [(flicker, json!([null])), (answer, json!(["A/4"]))] {
        for (bits, gain) in [(8, 1.0), (16, 256.0), (32, 0.01)] {
            write(&folder, bits, &times(&samples, gain));
            assert_eq!(column(&folder, "a.wav --chip sle66r01l", "recorded").0, expected, "{bits} bits");
        }
    }
}

#[test]
fn higher_rates_and_felica_are_left_out_with_one_note() {
    for (frame, name) in [
        (type_a(64, 18, 0.02), "Type A at 212"),
        (type_a(32, 10, 0.0), "Type A at 424"),
        (type_a(32, 8, 0.55), "Type A at 424"),
        (type_a(16, 5, 0.5), "Type A at 848"),
        (felica(64, 0.2), "FeliCa at 212"),
        (felica(64, 0.85), "FeliCa at 212"),
        (felica(32, 0.2), "FeliCa at 424"),
    ] {
        let (requests, notes) = replay(&sampled(&[reqa(), frame.repeat(2), type_a(128, 36, 0.0)].concat()), "request");
        assert_eq!(requests, json!(["26/7", Frame::with_crc_a(&[0x02, 0x00, 0xA4, 0x04, 0x00]).to_string()]), "{name}");
        assert_has(&notes, &[&format!("left out 2 frames that look like {name} kbit/s;")]);
        assert_eq!(notes.lines().count(), 1, "{notes}");
    }
}

#[test]
fn a_cards_deep_answer_at_a_higher_rate_is_no_request() {
    // The subcarrier changes its phase after every third bit.
    let answer = (0..3000).map(|time| if (time % 16 < 8) == (time / 192 % 2 == 0) { 0.1 } else { 1.0 });
    let levels = [reqa(), answer.collect(), reqa()].concat();
    assert_eq!(replay(&sampled(&levels), "request"), (json!(["26/7", "26/7"]), String::new()));
}

/// The samples of a real recording, which follow its last chunk's header.
fn real(folder: &Folder, name: &str) -> Vec<f32> {
    let file = folder.bytes(name);
    let start = file.windows(4).position(|word| word == b"data").unwrap() + 8;
    file[start..].as_chunks().0.iter().map(|sample| f32::from(i16::from_le_bytes(*sample))).collect()
}

#[test]
#[ignore = "needs TAGCORE_SAMPLES"]
fn real_recordings_keep_their_requests_when_they_are_spoiled() {
    let folder = Folder::new();
    folder.samples("recordings");
    for (name, chip, count) in
        [("test_NFC-A_106kbps_001.wav", "sle66r01l", 5), ("hydranfc_inventory.wav", "iso15693", 1)]
    {
        let requests = |name: &str| column(&folder, &format!("{name} --chip {chip}"), "request");
        let ((expected, notes), samples) = (requests(name), real(&folder, name));
        let expected = expected.as_array().unwrap();
        assert_eq!((expected.len(), &notes[..]), (count, ""));
        write(&folder, 16, &less_its_mean(&samples));
        assert_eq!(requests("a.wav").0, json!(expected), "{name}");
        write(&folder, 16, &[times(&samples, 1.0 / 8.0), samples].concat());
        assert_eq!(requests("a.wav").0, json!([&expected[..], expected].concat()), "{name}");
    }
    let samples = real(&folder, "test_NFC-V_26kbps_001.wav");
    write(&folder, 16, &[times(&samples, 1.0 / 8.0), samples].concat());
    let (answers, _) = column(&folder, "a.wav --chip iso15693", "recorded");
    assert_eq!(answers.as_array().unwrap().iter().filter(|answer| answer.is_string()).count(), 12);

    let samples = real(&folder, "test_NFC-A_106kbps_001.wav");
    write(&folder, 16, &times(&samples, -1.0));
    assert_has(&folder.run("replay a.wav --chip sle66r01l", "", 2).1, &["not inverted"]);
    // Played faster, a real reader's frames have the shape of a higher rate. Its WUPA is too short for a frame there.
    for (speed, rate) in [(2, "Type A at 212"), (4, "Type A at 424")] {
        write(&folder, 16, &Vec::from_iter(samples.iter().copied().step_by(speed)));
        let (requests, notes) = column(&folder, "a.wav --chip sle66r01l", "request");
        assert!(requests.as_array().unwrap().len() <= 1, "{requests}");
        assert_has(&notes, &[&format!("4 frames that look like {rate}")]);
    }

    let coarse = times(&real(&folder, "test_POLL_AB_001.wav"), 1.0 / 256.0);
    for round in [f32::floor, f32::round] {
        write(&folder, 8, &Vec::from_iter(coarse.iter().copied().map(round)));
        assert_eq!(column(&folder, "a.wav --chip sle66r01l", "recorded").0, json!([null]));
    }
}
