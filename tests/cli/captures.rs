//! `tagcore replay` on sniffers' logs and logic analysers' files, and the scripts that it writes.

use std::io::Cursor;

use serde_json::{Value, json};
use tagcore::model::{Air, Chip, Family, Memory};
use tagcore::sim::{EngineKind, Setup};
use tagcore::{Event, Recording};

use crate::{Folder, assert_has};

/// Each exchange's request, our answer and the recorded one.
fn replay(folder: &Folder, arguments: &str) -> Value {
    let (out, _) = folder.run(&format!("replay {arguments} --json"), "", 0);
    let row = |line: &str| {
        let object: Value = serde_json::from_str(line).unwrap();
        json!([object["request"], object["response"], object["recorded"]])
    };
    out.lines().map(row).collect()
}

fn record(start: u32, duration: u16, from_tag: bool, bytes: &[u8], parity: u8) -> Vec<u8> {
    let length = bytes.len() as u16 | u16::from(from_tag) << 15;
    [&start.to_le_bytes()[..], &duration.to_le_bytes(), &length.to_le_bytes(), bytes, &[parity]].concat()
}

#[test]
fn a_trace_gives_short_frames_parity_and_a_dropped_field() {
    let folder = Folder::new();
    let trace = [
        record(u32::MAX - 2000, 1056, false, &[0x26], 0x00),
        record(227, 2368, true, &[0x04, 0x00], 0x40),
        record(5000, 2976, false, &[0x93, 0x24, 0x08], 0xC0),
        record(20_000, 4704, false, &[0x30, 0x04, 0x26, 0xEE], 0xD0),
        record(26_000, 640, true, &[0x01], 0x00),
        record(40_000, 992, false, &[0x52], 0x00),
        // Without the loss of the field that this gap stands for, the ready tag would be silent.
        record(200_000, 1056, false, &[0x26], 0x00),
        record(210_000, 1312, false, &[0x26], 0x00),
    ];
    folder.write("a.trace", trace.concat());
    let expected = json!([
        ["26/7", "44 00", "04 00"],
        ["93 24 08/4", "88 05 71 22 DE", null],
        ["30 04! 26 EE", "1/4", "1/4"],
        ["52/7", "44 00", null],
        ["26/7", "44 00", null],
        ["26", null, null]
    ]);
    assert_eq!(replay(&folder, "a.trace --chip sle66r01l --script a.tag"), expected);
    assert_has(&folder.read("a.tag"), &["tag sle66r01l uid 05 71", "field off", "the real tag: 04 00"]);
    assert_has(&folder.run("run a.tag", "", 0).0, &["6 answers as expected"]);

    assert_has(&folder.run("replay a.trace --chip nlm0011", "", 0).1, &["holds no ISO 15693 request"]);
    folder.write("a.trace", &trace.concat()[..15]);
    assert_has(&folder.run("replay a.trace --chip sle66r01l", "", 2).1, &["at byte 10, it is cut off"]);
}

#[test]
fn a_capture_replays_as_pcap_and_as_wireshark_saves_it() {
    let folder = Folder::new();
    folder.run("image new --chip sle66r01ln --text hi -o t.img", "", 0);
    let script = "> 52/7\n> A2 05 01 02 03 04 crc\nfield off\nfield on\n> 26/7\n> 31 10 crc\n> 26/7";
    folder.run("run - --image t.img --engine model --pcap a.pcap", script, 0);
    folder.tool("editcap", "-F pcapng a.pcap a.pcapng");
    folder.tool("editcap", "-F pcap a.pcap micro.pcap");
    let exchanges = replay(&folder, "a.pcap --image t.img --script a.tag");
    assert_eq!(exchanges[2], json!(["26/7", "44 00", "44 00"]));
    assert!(exchanges.as_array().unwrap().iter().all(|row| row[1] == row[2]), "{exchanges}");
    for name in ["a.pcapng", "micro.pcap"] {
        assert_eq!(replay(&folder, &format!("{name} --image t.img --engine model")), exchanges);
    }
    assert_has(&folder.read("a.tag"), &["image \"t.img\"", "> A2 05 01 02 03 04 crc", "field off\nfield on"]);
    assert_has(&folder.run("run a.tag --engine model", "", 0).0, &["5 answers as expected"]);

    let header = b"\xA1\xB2\xC3\xD4\0\x02\0\x04\0\0\0\0\0\0\0\0\0\0\xFF\xFF\0\0\x01\x08";
    let packet = |size: u32| [&[0; 8][..], &size.to_be_bytes(), &size.to_be_bytes(), b"\0\xFA\0\x02\x50\x00"].concat();
    folder.write("big-endian", [&header[..], &packet(6)].concat());
    assert_eq!(replay(&folder, "big-endian --chip sle66r01l --engine model"), json!([["50 00 57 CD", null, null]]));
    for (file, message) in [
        ([&header[..], &packet(u32::MAX)].concat(), "past the limit"),
        ([&header[..23], &[1]].concat(), "link type is 257"),
    ] {
        folder.write("faulty", file);
        assert_has(&folder.run("replay faulty --chip sle66r01l", "", 2).1, &[message]);
    }
}

#[test]
fn an_answer_of_a_whole_memory_survives_a_capture_a_picture_a_script_and_a_trace() {
    let folder = Folder::new();
    let options = "--chip ntag216 --engine model";
    let (out, _) = folder.run(&format!("run - {options} --pcap a.pcap --svg a.svg"), "activate\n> 3A 00 E6 crc", 0);
    let rows = replay(&folder, &format!("a.pcap {options} --script a.tag"));
    let [_, ours, recorded] = &rows.as_array().unwrap().last().unwrap().as_array().unwrap()[..] else { panic!() };
    let answer = tagcore::text::parse_hex(recorded.as_str().unwrap()).unwrap();
    assert_eq!((answer.len(), ours), (231 * 4 + 2, recorded));
    assert_has(&out, &[recorded.as_str().unwrap()]);
    assert_has(&folder.read("a.svg"), &["3A 00 E6", "</svg>"]);
    assert_has(&folder.run("run a.tag --engine model", "", 0).0, &[recorded.as_str().unwrap(), "Passed"]);

    // The answer lasts 79 ms, which a trace cannot say. The REQA after it must not pass for one in a new field.
    let parity = vec![0; answer.len().div_ceil(8) - 1];
    let trace = [
        record(0, 1056, false, &[0x26], 0x00),
        record(10_000, 4704, false, &[0x30, 0x00, 0x02, 0xA8], 0xC0),
        record(16_000, u16::MAX, true, &answer, 0x00),
        parity,
        record(1_100_000, 1056, false, &[0x26], 0x00),
    ];
    folder.write("a.trace", trace.concat());
    let rows = replay(&folder, &format!("a.trace {options}"));
    assert_eq!((&rows[1][2], &rows[2]), (recorded, &json!(["26/7", null, null])));
}

/// As sigrok writes it: so many REQAs on the wire D1, where a pause has this level. D0 has a slow clock.
fn analyser(count: u64, pause: u8) -> String {
    let mut text = format!(
        "META samplerate: 10000000\n$timescale 100 ns $end\n$scope module la $end\n$var wire 1 ! D0 $end\n\
         $var wire 1 \" D1 $end\n$upscope $end\n$enddefinitions $end\n#0 0! {}\"\n",
        1 - pause
    );
    for frame in 1..=count {
        text += &format!("#{} {}!\n", 5000 * frame, frame % 2);
        for start in [0, 128, 320, 448, 640, 832, 1024].map(|at| 5000 * frame + at * 1000 / 1356) {
            text += &format!("#{start} {pause}\"\n#{} {}\"\n", start + 25, 1 - pause);
        }
    }
    text + &format!("#{}\n", 5000 * (count + 1))
}

#[test]
fn a_logic_analysers_signal_and_its_polarity_are_found() {
    let folder = Folder::new();
    let windows = format!("\u{FEFF}{}", analyser(3, 0).replace('\n', "\r\n"));
    for file in [analyser(3, 1).into_bytes(), windows.encode_utf16().flat_map(u16::to_le_bytes).collect()] {
        folder.write("a.vcd", file);
        let expected = json!([["26/7", "44 00", null], ["26/7", null, null], ["26/7", "44 00", null]]);
        assert_eq!(replay(&folder, "a.vcd --chip sle66r01l"), expected);
    }
    folder.write("a.vcd", analyser(1, 0) + "#20000 0!\n#20020 1!\n");
    assert_has(
        &folder.run("replay a.vcd --chip sle66r01l", "", 2).1,
        &["\"la.D0\", \"la.D1\"; name one with --signal"],
    );
    assert_eq!(replay(&folder, "a.vcd --chip sle66r01l --signal d1"), json!([["26/7", "44 00", null]]));
    for (end, message) in [("#1", "line 25: its time runs backwards"), ("#99999999999999999999", "limit of a week")] {
        folder.write("a.vcd", analyser(1, 0) + end);
        assert_has(&folder.run("replay a.vcd --chip sle66r01l", "", 2).1, &[message]);
    }
}

#[test]
fn our_own_waveform_replays_with_its_field() {
    let folder = Folder::new();
    let script = "> 02 21 00 01020304 crc\nfield off\nfield on\nset coding 1of256\n> 02 20 00 crc";
    folder.run("run - --chip iso15693 --engine model --vcd a.vcd", script, 0);
    let (out, _) = folder.run("replay a.vcd --chip iso15693 --script a.tag", "", 0);
    assert_has(&out, &["field off", "< 00 01 02 03 04", "2 of 2 requests answered"]);
    assert_has(&folder.run("run a.tag --engine model", "", 0).0, &["< 00 01 02 03 04"]);
}

#[test]
fn no_request_is_lost_in_a_recording_with_more_pauses_than_are_held() {
    let mut recording = Recording::read("a", Cursor::new(analyser(20_000, 1)), Air::TypeA, None, |_, _| {}).unwrap();
    let mut engine = Setup::new(EngineKind::Model).without_field().start(&[Memory::factory(Chip::Sle66r01l)]).unwrap();
    let mut count = 0;
    let mut check = |event: Event<'_>| {
        if let Event::Replayed { exchange, .. } = event {
            count += 1;
            assert_eq!((exchange.start, exchange.request.bytes()), (6780 * count, &[0x26][..]));
            assert_eq!(exchange.delay, (count % 2 == 1).then_some(1172));
        }
        Ok(())
    };
    recording.replay(&mut engine, &mut check).unwrap();
    assert_eq!(count, 20_000);
}

#[test]
#[ignore = "needs TAGCORE_SAMPLES"]
fn every_real_recording_replays_and_makes_a_script_that_passes() {
    let folder = Folder::new();
    for name in folder.samples("recordings").iter().filter(|name| !name.ends_with(".txt")) {
        let is_vicinity = ["hf_15", "NFC-V", "hydranfc"].iter().any(|part| name.contains(part));
        let chip = if is_vicinity { "iso15693" } else { "sle66r01pn" };
        assert!(replay(&folder, &format!("{name} --chip {chip} --script a.tag"))[0][1].is_string(), "{name}");
        folder.run("run a.tag --engine model", "", 0);
    }
    for (arguments, same) in [
        ("hf_14a_mfu.trace --chip sle66r01p --uid 04A81D12DE5F80", 5),
        ("hf_14a_mfuc.trace --chip sle66r01p --uid 04942CCA994F80", 5),
    ] {
        let exchanges = replay(&folder, arguments);
        assert!(
            (0..same).all(|at| exchanges[at][1].is_string() && exchanges[at][1] == exchanges[at][2]),
            "{exchanges}"
        );
    }
}

#[test]
#[ignore = "needs TAGCORE_SAMPLES"]
fn a_real_tag_with_a_password_is_answered_as_recorded() {
    let folder = Folder::new();
    folder.samples("recordings");
    // The trace has no GET_VERSION, so any chip of the family may have made it. Its user pages are empty.
    for &chip in Chip::ALL.iter().filter(|chip| chip.family() == Family::Ntag) {
        let mut tag = Memory::with_uid(chip, &[0x04, 0xA8, 0x1D, 0x12, 0xDE, 0x5F, 0x80]).unwrap();
        tag.bytes_mut()[4 * 4..4 * chip.user_blocks().end].fill(0);
        tag.bytes_mut()[4 * (chip.blocks() - 2)..][..6].copy_from_slice(&[0xDA, 0xE5, 0x57, 0x96, 0xAB, 0xDA]);
        folder.write("tag.img", tagcore::image::to_text(&tag));
        for engine in ["model", "rtl", "both"] {
            let exchanges = replay(&folder, &format!("hf_14a_mfu.trace --image tag.img --engine {engine}"));
            let rows = exchanges.as_array().unwrap();
            assert_eq!((rows.len(), &rows[5][1]), (11, &json!("AB DA 20 2C")), "{chip}, {engine}: {exchanges}");
            assert!(rows.iter().all(|row| row[1].is_string() && row[1] == row[2]), "{chip}, {engine}: {exchanges}");
        }
    }
}

#[test]
#[ignore = "needs TAGCORE_SAMPLES"]
fn a_real_slix_is_answered_as_recorded() {
    let folder = Folder::new();
    folder.samples("recordings");
    let mut tag = Memory::with_uid(Chip::Slix, &[0xE0, 0x04, 0x01, 0x14, 0xB1, 0xA3, 0xDD, 0x03]).unwrap();
    // A capability container, and an empty NDEF message.
    tag.bytes_mut()[..8].copy_from_slice(&[0xE1, 0x40, 0x0E, 0x01, 0x03, 0x00, 0xFE, 0x00]);
    folder.write("tag.img", tagcore::image::to_text(&tag));
    let exchanges = replay(&folder, "test_NFC-V_26kbps_001.wav --image tag.img --engine both");
    let rows = exchanges.as_array().unwrap();
    assert!(rows.len() == 6 && rows.iter().all(|row| row[1].is_string() && row[1] == row[2]), "{exchanges}");
}
