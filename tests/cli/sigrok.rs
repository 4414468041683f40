//! `tagcore replay` on the sessions of sigrok and PulseView.

use std::io::{Cursor, Write};

use serde_json::json;
use zip::ZipWriter;
use zip::write::SimpleFileOptions;

use crate::imperfect::{column, felica, reqa, type_a};
use crate::{Folder, assert_has};

/// As libsigrok 0.5.2 writes it, with most channels switched off.
const HEAD: &str = "[global]\nsigrok version=0.5.2\n\n[device 1]\nsamplerate=13.56 MHz\n";
const LOGIC: &str = "capturefile=logic-1\ntotal probes=12\nprobe1=D0\nprobe10=D9\nunitsize=2\n";
const ANALOG: &str = "total analog=1\nanalog13=CH #1\n";

type Files = Vec<(String, Vec<u8>)>;

fn archive(metadata: &str, files: &[(String, Vec<u8>)]) -> Vec<u8> {
    let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
    let first = [("version".to_owned(), b"2".to_vec()), ("metadata".into(), metadata.into())];
    for (name, bytes) in first.iter().chain(files) {
        zip.start_file(name, SimpleFileOptions::default()).unwrap();
        zip.write_all(bytes).unwrap();
    }
    zip.finish().unwrap().into_inner()
}

/// Twelve parts, so that their names do not sort as their numbers do. The last comes first.
fn parts(stem: &str, bytes: &[u8]) -> Files {
    let parts = bytes.chunks(bytes.len().div_ceil(12)).enumerate().rev();
    parts.map(|(index, part)| (format!("{stem}-{}", index + 1), part.to_vec())).collect()
}

/// D9 is low in each dip, and D0 has a slow clock. A channel that is switched off toggles like pauses.
fn logic(levels: &[f32]) -> Vec<u8> {
    let sample =
        |(time, level): (usize, &f32)| [(time / 4000 % 2 + time / 30 % 2 * 4) as u8, 2 * u8::from(*level > 0.5)];
    levels.iter().enumerate().flat_map(sample).collect()
}

/// A REQA and a card's ACK, in volts.
fn analog() -> Files {
    let mut levels = reqa();
    for time in (0..5 * 128).filter(|time| (time / 128 % 2 == 0) == (time % 128 < 64) && time % 16 < 8) {
        levels[3000 + 1060 + 1172 + time] = 0.9;
    }
    parts("analog-1-13", &Vec::from_iter(levels.iter().flat_map(|level| (3.3 * level).to_le_bytes())))
}

#[test]
fn a_sessions_logic_or_analog_channel_plays() {
    let folder = Folder::new();
    let play = |options: &str, key| column(&folder, &format!("a.sr --chip sle66r01l{options}"), key);
    let pauses = logic(&reqa().repeat(2));
    folder.write("a.sr", archive(&[HEAD, LOGIC].concat(), &parts("logic-1", &pauses)));
    let (starts, notes) = play("", "start");
    assert_eq!(starts, json!([3000, 3000 + reqa().len()]));
    assert_has(&notes, &["the pauses are taken from \"D9\""]);
    let (out, _) = folder.run("replay a.sr --chip sle66r01l", "", 0);
    assert_has(&out, &["REQA", "< 44 00", "1 of 2 requests answered"]);

    // The first version of the format has spaces, and one part.
    let early = [HEAD, LOGIC].concat().replace('=', " = ").replace("13.56 MHz", "13560 kHz").replace('\n', "\r\n");
    folder.write("a.sr", archive(&early, &[("logic-1".into(), pauses.clone())]));
    assert_eq!(play(" --signal d9", "start"), (starts, String::new()));

    folder.write("a.sr", archive(&[HEAD, ANALOG].concat(), &analog()));
    assert_eq!(play("", "recorded"), (json!(["A/4"]), String::new()));

    let mixed = [HEAD, LOGIC, "analog13=A0\n"].concat();
    folder.write("a.sr", archive(&mixed, &[parts("logic-1", &pauses), analog()].concat()));
    assert_eq!(play(" --signal a0", "recorded").0, json!(["A/4"]));
    assert_eq!(play(" --signal D9", "request").0, json!(["26/7", "26/7"]));
    for (options, cause) in [("", "name one with --signal"), (" --signal A1", "no channel \"A1\"")] {
        let (_, message) = folder.run(&format!("replay a.sr --chip sle66r01l{options}"), "", 2);
        assert_has(&message, &["\"D0\", \"D9\", \"A0\"", cause]);
    }
}

#[test]
fn a_logic_channel_that_is_mostly_foreign_frames_keeps_its_polarity() {
    let folder = Folder::new();
    let levels = [type_a(32, 8, 0.0).repeat(3), reqa(), felica(64, 0.0)].concat();
    folder.write("a.sr", archive(&[HEAD, LOGIC].concat(), &parts("logic-1", &logic(&levels))));
    let (requests, notes) = column(&folder, "a.sr --chip sle66r01l --signal D9", "request");
    assert_eq!(requests, json!(["26/7"]));
    assert_has(&notes, &["3 frames that look like Type A at 424 kbit/s, and 1 frame that looks like FeliCa at 212"]);
}

/// Makes the archive's directory claim that each part unpacks to `size` bytes.
fn claiming(mut zip: Vec<u8>, size: u32) -> Vec<u8> {
    const SIZE: usize = 24;
    const NAME: usize = 46;
    for at in 0..zip.len() {
        if zip[at..].starts_with(b"PK\x01\x02") && zip[at + NAME..].starts_with(b"logic") {
            zip[at + SIZE..][..4].copy_from_slice(&size.to_le_bytes());
        }
    }
    zip
}

#[test]
fn a_faulty_or_huge_session_is_refused_with_its_cause() {
    let (metadata, files) = ([HEAD, LOGIC].concat(), parts("logic-1", &logic(&reqa())));
    let sound = archive(&metadata, &files);
    let changed = |old, new| archive(&metadata.replace(old, new), &files);
    let many = Vec::from_iter((1..=33).map(|number| (format!("logic-1-{number}"), vec![0; 2])));
    let renamed = |at: usize| if sound[at..].starts_with(b"metadata") { b'M' } else { sound[at] };
    let folder = Folder::new();
    for (file, cause) in [
        (sound[..sound.len() / 2].to_vec(), "cut off or damaged"),
        ((0..sound.len()).map(renamed).collect(), "no sigrok session"),
        (changed("samplerate=13.56 MHz", ""), "no samplerate"),
        (changed("13.56 MHz", "fast"), "\"fast\" is not a samplerate"),
        (changed("13.56 MHz", "200 kHz"), "200000 samples a second"),
        (changed("unitsize=2", "unitsize=1"), "\"D9\" lies outside"),
        (changed("unitsize=2", "unitsize=2\n[device 2]"), "several devices"),
        (archive(&metadata, &[&files[..4], &files[5..]].concat()), "lacks the samples \"logic-1-8\""),
        (archive(&metadata, &[("logic-1-1".into(), vec![0; 3])]), "ends within a sample"),
        (archive(&" ".repeat((1 << 20) + 1), &[]), "limit of 1 MiB"),
        (claiming(sound.clone(), (256 << 20) + 2), "limit of 256 MiB"),
        (claiming(archive(&metadata, &many), 256 << 20), "limit of 8 GiB"),
        (claiming(sound.clone(), 100), "\"logic-1-1\""),
        (claiming(sound.clone(), 1 << 20), "\"logic-1-1\""),
        (vec![0x1F, 0x8B, 0x08, 0, 0, 0, 0, 0, 0, 3], "gzip"),
    ] {
        folder.write("a.sr", file);
        let (out, message) = folder.run("replay a.sr --chip sle66r01l", "", 2);
        assert_has(&message, &["a.sr: ", cause]);
        assert_eq!(out, "");
    }
}
