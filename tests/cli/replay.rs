//! `tagcore replay`, on synthetic recordings, on faulty files, and on real recordings.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Output};

use hound::{SampleFormat, WavSpec, WavWriter};
use serde_json::{Value, json};
use tagcore_model::{Air, Frame};

const SPEC: WavSpec =
    WavSpec { channels: 1, sample_rate: 10_000_000, bits_per_sample: 16, sample_format: SampleFormat::Int };

const TYPE_A_TAG: [&str; 4] = ["--chip", "sle66r01pn", "--uid", "043C7002524880"];
const VICINITY_TAG: [&str; 4] = ["--chip", "iso15693", "--uid", "E0040114B1A3DD03"];
/// What the real tag with that UID answers to an inventory.
const INVENTORY_ANSWER: &str = "00 00 03 DD A3 B1 14 01 04 E0 B5 81";

fn replay_at(tag: [&str; 4], recording: &Path, options: &[&str]) -> Output {
    Command::new(env!("CARGO_BIN_EXE_tagcore")).arg("replay").arg(recording).args(tag).args(options).output().unwrap()
}

fn replay(recording: &Path, options: &[&str]) -> Output {
    replay_at(TYPE_A_TAG, recording, options)
}

/// The JSON objects of a replay, which must be the same on every engine.
fn exchanges(tag: [&str; 4], recording: &Path) -> Vec<Value> {
    let [model, rtl, both] = ["model", "rtl", "both"].map(|engine| {
        let output = replay_at(tag, recording, &["--json", "--engine", engine]);
        assert!(output.status.success(), "{engine}: {}", String::from_utf8_lossy(&output.stderr));
        String::from_utf8(output.stdout).unwrap()
    });
    assert_eq!((&model, &rtl), (&both, &both));
    both.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
}

fn column(exchanges: &[Value], key: &str) -> Value {
    exchanges.iter().map(|exchange| exchange[key].clone()).collect()
}

/// The envelope, from 0 to 1, at a time in carrier periods.
///
/// A REQA at 3000 gets a real card's `04 00`. The field is off from 10,000 to 14,000 and comes back at half its
/// strength. REQAs follow at 16,000 and 24,000, and the field goes at 26,000, before the last could be answered.
fn envelope(time: u64) -> f32 {
    let pauses = [3000, 16_000, 24_000].map(|start| [0, 128, 320, 448, 640, 832, 1024].map(|at| start + at));
    let paused = pauses.as_flattened().iter().any(|start| (*start..start + 40).contains(&time));
    // A start bit, 04h, its parity, 00h, and its parity.
    let answer = b"1001000000000000001";
    let loaded = time.checked_sub(4064 + 1172).is_some_and(|time| {
        answer.get(time as usize / 128).is_some_and(|bit| (*bit == b'1') == (time % 128 < 64)) && time % 16 < 8
    });
    match time {
        _ if paused => 0.01,
        10_000..14_000 | 26_000.. => 0.01,
        14_000.. => 0.4,
        _ if loaded => 0.7,
        _ => 0.8,
    }
}

#[test]
fn a_real_tags_answer_of_926_bytes_is_made_out() {
    let answer = Frame::with_crc_a(&Vec::from_iter((0..924).map(|index| index as u8)));
    let bits = Vec::from_iter([true].into_iter().chain(answer.air_bits()));
    let level = |time: u64| match time.checked_sub(4064 + 1172) {
        None => envelope(time),
        Some(time) if time % 16 < 8 && bits.get(time as usize / 128) == Some(&(time % 128 < 64)) => 0.7,
        Some(_) => 0.8,
    };
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("long.wav");
    write_for(81_000, &path, SPEC, level);
    let output = replay(&path, &["--json", "--engine", "model"]);
    assert_eq!(serde_json::from_slice::<Value>(&output.stdout).unwrap()["recorded"], answer.to_string());
}

fn write(path: &Path, spec: WavSpec, level: impl Fn(u64) -> f32) {
    write_for(2500, path, spec, level);
}

fn write_for(microseconds: u64, path: &Path, spec: WavSpec, mut level: impl FnMut(u64) -> f32) {
    let mut writer = WavWriter::create(path, spec).unwrap();
    for sample in 0..u64::from(spec.sample_rate) * microseconds / 1_000_000 * u64::from(spec.channels) {
        let level = level(sample * 13_560_000 / u64::from(spec.sample_rate));
        match spec.sample_format {
            SampleFormat::Float => writer.write_sample(level),
            SampleFormat::Int => writer.write_sample((level * (1u32 << (spec.bits_per_sample - 1)) as f32) as i32),
        }
        .unwrap();
    }
    writer.finalize().unwrap();
}

#[test]
fn a_recording_replays_in_every_sample_format() {
    let file = tempfile::NamedTempFile::new().unwrap();
    for spec in [
        SPEC,
        WavSpec { bits_per_sample: 8, sample_rate: 4_000_000, ..SPEC },
        WavSpec { bits_per_sample: 24, sample_rate: 13_560_000, ..SPEC },
        WavSpec { bits_per_sample: 32, sample_format: SampleFormat::Float, sample_rate: 25_000_000, ..SPEC },
        WavSpec { bits_per_sample: 32, sample_rate: 62_500_000, ..SPEC },
        WavSpec { sample_rate: 7_372_800, ..SPEC },
    ] {
        write(file.path(), spec, envelope);
        let exchanges = exchanges(TYPE_A_TAG, file.path());
        assert_eq!(column(&exchanges, "request"), json!(["26/7", "26/7", "26/7"]), "{spec:?}");
        assert_eq!(column(&exchanges, "response"), json!(["44 00", "44 00", null]), "{spec:?}");
        assert_eq!(column(&exchanges, "delay"), json!([1172, 1172, null]), "{spec:?}");
        assert_eq!(column(&exchanges, "recorded"), json!(["04 00", null, null]), "{spec:?}");
        assert!(exchanges[0]["start"].as_u64().unwrap().abs_diff(3000) <= 4, "{spec:?}");
    }
}

/// A WAV file with a chunk of odd size before its samples, whose size it gives as `claimed`.
fn by_hand(code: u16, channels: u16, bits: u16, claimed: Option<u32>, samples: &[u8]) -> Vec<u8> {
    let each = channels * bits / 8;
    let format = [code, channels].map(u16::to_le_bytes).concat();
    let rates = [10_000_000, 10_000_000 * u32::from(each)].map(u32::to_le_bytes).concat();
    let (sizes, size) =
        ([each, bits].map(u16::to_le_bytes).concat(), claimed.unwrap_or(samples.len() as u32).to_le_bytes());
    [b"RIFF\0\0\0\0WAVEfmt \x10\0\0\0", &format[..], &rates, &sizes, b"META\x03\0\0\0abc\0data", &size, samples]
        .concat()
}

#[test]
fn i_and_q_doubles_and_headers_without_a_size_are_read() {
    let file = tempfile::NamedTempFile::new().unwrap();
    let levels = || (0..25_000_u64).map(|sample| (f64::from(envelope(sample * 1356 / 1000)), sample as f64 / 9.0));
    let turning =
        levels().flat_map(|(level, phase)| [phase.cos(), phase.sin()].map(|part| (3e4 * level * part) as i16));
    let turning = Vec::from_iter(turning.flat_map(i16::to_le_bytes));
    let doubles = Vec::from_iter(levels().flat_map(|(level, _)| level.to_le_bytes()));
    for wav in [
        by_hand(1, 2, 16, None, &turning),
        by_hand(3, 1, 64, Some(0), &doubles),
        by_hand(1, 2, 16, Some(u32::MAX), &turning),
    ] {
        fs::write(file.path(), wav).unwrap();
        let exchanges = exchanges(TYPE_A_TAG, file.path());
        assert_eq!(column(&exchanges, "response"), json!(["44 00", "44 00", null]));
        assert_eq!(column(&exchanges, "recorded"), json!(["04 00", null, null]));
    }
    fs::write(file.path(), by_hand(1, 2, 16, Some(4_000_000_000), &turning)).unwrap();
    assert!(String::from_utf8_lossy(&replay(file.path(), &[]).stderr).contains("sample 25000 of the 1000000000"));
}

/// An ISO 15693 envelope, one level for each carrier period: Reset to ready with these `flags`, in pauses that leave
/// `rest` of the carrier, and a real card's `00 78 F0` at `speed` times the standard's rate, whose load multiplies it by
/// `load`. A lone end of frame follows.
fn vicinity_envelope(flags: u8, speed: usize, rest: f32, load: f32) -> Vec<f32> {
    let request = Frame::with_crc(Air::Iso15693, &[flags, 0x26]);
    let pairs = request.bytes().iter().flat_map(|byte| [0, 2, 4, 6].map(|shift| usize::from(byte >> shift & 3)));
    let symbols = pairs.zip(1..).map(|(pair, symbol)| 1024 * symbol + 128 + 256 * pair);
    let mut levels = vec![];
    for pause in [0, 640].into_iter().chain(symbols).chain([17 * 1024 + 256]) {
        levels.resize(3000 + pause, 1.0);
        levels.extend([rest; 100]);
    }
    levels.extend([1.0; 4352]);
    let bits = [0x00, 0x78, 0xF0].into_iter().flat_map(|byte| (0..8).map(move |bit| byte >> bit & 1 == 1));
    let halves = format!("bbbaaaba{}abaaabbb", String::from_iter(bits.map(|bit| if bit { "ba" } else { "ab" })));
    for half in halves.chars() {
        let (pulses, length, level) = match (half, flags & 1) {
            ('a', _) => (8, 16, load),
            (_, 0) => (8, 16, 1.0),
            _ => (9, 14, load),
        };
        let pulses = if flags & 2 == 0 { 4 * pulses } else { pulses } / speed;
        levels.extend([vec![level; length], vec![1.0; length]].concat().repeat(pulses));
    }
    [&levels[..], &[1.0; 5000], &[rest; 100], &[1.0; 3000]].concat()
}

#[test]
fn iso_15693_replays_at_every_depth_and_the_card_is_read_in_every_modulation() {
    let file = tempfile::NamedTempFile::new().unwrap();
    // A tenth off, modulation indices of 10 % and 30 %, and 100 %. The card may dip deeper than the reader, or rise.
    // The last two answers come at the rates of Fast inventory read.
    for (flags, speed, rest, load) in [
        (0x02, 1, 0.9, 0.7),
        (0x03, 1, 0.818, 1.15),
        (0x00, 1, 0.538, 1.15),
        (0x01, 1, 0.0, 0.95),
        (0x02, 2, 0.0, 0.9),
        (0x00, 2, 0.818, 1.15),
    ] {
        let (levels, mut smooth) = (vicinity_envelope(flags, speed, rest, load), 1.0);
        write_for(levels.len() as u64 * 100 / 1356, file.path(), SPEC, |time| {
            smooth += (levels[time as usize] - smooth) / 4.0;
            0.7 * smooth + (time * 7919 % 23) as f32 / 2000.0
        });
        let exchanges = exchanges(VICINITY_TAG, file.path());
        let request = Frame::with_crc(Air::Iso15693, &[flags, 0x26]).to_string();
        assert_eq!(column(&exchanges, "request"), json!([request, "eof"]));
        assert_eq!(column(&exchanges, "delay"), json!([4352, null]));
        for key in ["response", "recorded"] {
            assert_eq!(column(&exchanges, key), json!(["00 78 F0", null]), "{key} with flags {flags}");
        }
    }
}

#[test]
fn the_transcript_shows_the_real_answer_and_a_waveform_is_left() {
    let folder = tempfile::tempdir().unwrap();
    let (wav, vcd) = (folder.path().join("reader.wav"), folder.path().join("reader.vcd"));
    write(&wav, SPEC, envelope);
    let transcript = String::from_utf8(replay(&wav, &["--vcd", vcd.to_str().unwrap()]).stdout).unwrap();
    assert!(["REQA", "< 44 00", "= 04 00"].iter().all(|phrase| transcript.contains(phrase)), "{transcript}");
    assert!(fs::read_to_string(vcd).unwrap().contains("s44_00"));
}

#[test]
fn a_faulty_recording_is_refused_before_anything_runs() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("faulty.wav");
    let refused = |cause: &str| {
        let output = replay(&path, &[]);
        let message = String::from_utf8_lossy(&output.stderr);
        assert!(message.contains("faulty.wav") && message.contains(cause), "{cause:?} is not in: {message}");
        assert_eq!((output.status.code(), &output.stdout[..]), (Some(2), &[][..]));
    };
    refused("No such file");
    fs::write(&path, "").unwrap();
    refused("it is empty");
    fs::write(&path, "tag sle66r01pn\nactivate\n").unwrap();
    refused("not a WAV file");
    write(&path, WavSpec { channels: 3, ..SPEC }, envelope);
    refused("3 channels");
    write(&path, WavSpec { sample_rate: 44_100, ..SPEC }, envelope);
    refused("44100 samples a second");
    write(&path, SPEC, |time| (time as f32).sin() / 2.0);
    refused("no steady carrier");
    let float = WavSpec { bits_per_sample: 32, sample_format: SampleFormat::Float, ..SPEC };
    write(&path, float, |time| if time < 20_000 { envelope(time) } else { f32::NAN });
    refused("is not a number");
    write(&path, SPEC, envelope);
    fs::File::options().write(true).open(&path).unwrap().set_len(44 + 2 * 20_000).unwrap();
    refused("cut off at sample 20000 of the 25000");
}

fn sample(name: &str) -> PathBuf {
    let folder = std::env::var_os("TAGCORE_SAMPLES").expect("TAGCORE_SAMPLES must name the folder of samples");
    Path::new(&folder).join("recordings").join(name)
}

/// Replays a real recording, and checks it against the frames that its author's decoder listed.
fn real(name: &str) -> Vec<Value> {
    let (tag, technology) = if name.contains("NFC-V") { (VICINITY_TAG, 260) } else { (TYPE_A_TAG, 257) };
    const FROM_READER: u64 = 258;
    let listing: Value = serde_json::from_slice(&fs::read(sample(&format!("{name}.json"))).unwrap()).unwrap();
    let mut listed: Vec<[Value; 2]> = Vec::new();
    for frame in listing["frames"].as_array().unwrap().iter().filter(|frame| frame["techType"] == technology) {
        let bytes = Value::from(frame["frameData"].as_str().unwrap().replace(':', " "));
        if frame["frameType"] == FROM_READER {
            listed.push([bytes, Value::Null]);
        } else {
            listed.last_mut().unwrap()[1] = bytes;
        }
    }
    let exchanges = exchanges(tag, &sample(&format!("{name}.wav")));
    let bytes_only = |request: &Value| request.as_str().unwrap().replace('!', "").replace("/7", "").into();
    let found = exchanges.iter().map(|exchange| [bytes_only(&exchange["request"]), exchange["recorded"].clone()]);
    assert_eq!(Vec::from_iter(found), listed);
    exchanges
}

#[test]
#[ignore = "needs TAGCORE_SAMPLES"]
fn both_cascade_levels_get_the_bytes_that_the_real_card_sent() {
    let exchanges = real("test_NFC-A_106kbps_003");
    for (request, uid) in [("93 20", "88 04 3C 70 C0"), ("95 20", "02 52 48 80 98")] {
        let exchange = exchanges.iter().find(|exchange| exchange["request"] == request).unwrap();
        assert_eq!([&exchange["response"], &exchange["recorded"]], [uid; 2]);
    }
}

#[test]
#[ignore = "needs TAGCORE_SAMPLES"]
fn long_pauses_and_a_card_whose_modulation_changes_sign_are_read() {
    let exchanges = real("test_NFC-A_106kbps_001");
    assert_eq!(column(&exchanges, "response"), json!(["44 00", null, null, null, null]));
}

#[test]
#[ignore = "needs TAGCORE_SAMPLES"]
fn type_b_polls_get_no_answer() {
    assert_eq!(column(&real("test_POLL_AB_001"), "response"), json!(["44 00"]));
}

#[test]
#[ignore = "needs TAGCORE_SAMPLES"]
fn two_real_iso_15693_readers_get_the_inventory_answer_that_the_real_tag_sent() {
    for exchanges in [real("test_NFC-V_26kbps_001"), exchanges(VICINITY_TAG, &sample("hydranfc_inventory.wav"))] {
        assert_eq!(exchanges[0]["request"], "26 01 00 F6 0A");
        assert_eq!([&exchanges[0]["response"], &exchanges[0]["recorded"]], [INVENTORY_ANSWER; 2]);
    }
}
