//! Waveforms, captures and pictures, as the tools that open them see them.

use std::fs;

use crate::{Folder, assert_has};

#[test]
fn gtkwave_takes_the_waveform_and_the_save_file_names_its_signals() {
    let folder = Folder::new();
    folder.run("run - --vcd a.vcd", "tag nlm0011\ntag max66140\n> 26 01 08 05 crc", 0);
    folder.tool("vcd2fst", "a.vcd a.fst");
    let waveform = folder.tool("fst2vcd", "a.fst");
    assert_has(&waveform, &["sInventory:_1_slot", "s26_01_08_05", "sUID_E0_05_B9"]);

    let (mut scopes, mut declared) = (Vec::new(), Vec::new());
    for words in waveform.lines().map(|line| Vec::from_iter(line.split(' '))) {
        match words[..] {
            ["$scope", _, name, ..] => scopes.push(name),
            ["$upscope", ..] => drop(scopes.pop()),
            ["$var", _, _, _, name, ..] => declared.push(format!("{}.{name}", scopes.join("."))),
            _ => {}
        }
    }
    let save_file = folder.read("a.gtkw");
    assert_has(&save_file, &["a.vcd\"", "-frames", "-pins", "-tag 2 receiver", "tagcore.tag1.pwm\n"]);
    let mut shown = Vec::from_iter(
        save_file.lines().filter(|line| line.starts_with("tagcore.")).filter_map(|line| line.split('[').next()),
    );
    shown.sort_unstable();
    declared.sort();
    assert_eq!(shown, declared);

    folder.write("a.gtkw", "[*] the user's own");
    folder.run("run - --chip sle66r01l --engine model --vcd a.vcd", "", 0);
    assert_eq!(folder.read("a.gtkw"), "[*] the user's own");
}

#[test]
fn wireshark_dissects_the_capture() {
    let folder = Folder::new();
    folder.run("run - --chip sle66r01pn --pcap a.pcap", "activate\n> 50 00 crc\nfield off", 0);
    let fields = "-e frame.time_epoch -e _ws.col.Info -e iso14443.crc.status -e iso14443.uid_cln -e _ws.malformed";
    let listing = folder.tool("tshark", &format!("-r a.pcap -T fields {fields}"));
    let rows = Vec::from_iter(listing.lines().map(|line| Vec::from_iter(line.split('\t'))));
    let level = ["Anticollision", "UID", "Select", "SAK"];
    let names = [&["Field on", "WUPA", "ATQA"][..], &level, &level, &["HLTA", "Field off"]].concat();
    assert_eq!(Vec::from_iter(rows.iter().map(|row| row[1])), names);
    assert_eq!((rows[1][0], rows[8][3]), ("0.001000000", "33445566"));
    assert_eq!(String::from_iter(rows.iter().map(|row| row[2])), "11111", "five right CRCs");
    assert!(rows.iter().all(|row| row[4].is_empty()), "{listing}");
    assert_has(&folder.run("run - --chip nlm0011 --pcap b.pcap", "", 2).1, &["Type A traffic only"]);
}

#[test]
fn the_picture_names_the_frames_keeps_text_as_text_and_outlives_a_failure() {
    let folder = Folder::new();
    folder.write("<a&b>.tag", "tag sle66r01l\ntag sle66r01p\n> 26/7\n> 93 20\n< none");
    folder.run("run <a&b>.tag --engine model --svg a.svg", "", 1);
    let picture = folder.read("a.svg");
    assert_has(&picture, &[">&lt;a&amp;b&gt;.tag", ">REQA", ">ATQA<", ">44 00<", "after 1172 fc", "tags differ"]);
    // REQA has seven pauses of four corners, and its trace has two ends.
    let traces = picture.lines().filter(|line| line.starts_with("<polyline"));
    assert_eq!(traces.map(|line| line.matches(',').count()).find(|points| *points > 2), Some(30));

    folder.run("run - --chip nlm0011 --engine model --svg a.svg", "field off\nvcc on\npwm 1000 100\nwait 1000h", 0);
    assert_has(&folder.read("a.svg"), &["as measured", "27.120 kHz at 10.00 %", "Constant lumen output", "now 1000 h"]);
    let (_, err) = folder.run("run - --chip sle66r01l --engine model --svg a.svg", &"> 26/7\n".repeat(503), 0);
    assert_has(&err, &["first 500 steps, and not the 3"]);
}

#[test]
fn the_readmes_picture_is_what_its_script_draws() {
    let (folder, root) = (Folder::new(), env!("CARGO_MANIFEST_DIR"));
    folder.write("read.tag", fs::read(format!("{root}/examples/read.tag")).unwrap());
    folder.run("run read.tag --svg read.svg", "", 0);
    let is_current = folder.read("read.svg") == fs::read_to_string(format!("{root}/docs/read.svg")).unwrap();
    assert!(is_current, "in examples/, run: tagcore run read.tag --svg ../docs/read.svg");
}

#[test]
fn a_full_disk_is_an_error_and_leaves_the_old_file_whole() {
    let folder = Folder::new();
    folder.write("a.tag", format!("tag sle66r01p\n{}", "activate\n".repeat(50)));
    folder.run("run a.tag --engine model --pcap a.pcap", "", 0);
    let run = "run a.tag --engine model";
    let replay = "replay a.pcap --chip sle66r01p --engine model --script";
    let commands = ["--vcd", "--pcap", "--svg", "--save"].map(|option| format!("{run} {option}"));
    for command in commands.iter().map(String::as_str).chain([replay, "image new --chip mifare4k -o", "manual -o"]) {
        folder.write("old.json", "old");
        // A limit on the size of files stands in for the end of the disk.
        let line = format!("trap '' XFSZ; ulimit -f 1; exec \"$0\" {command} old.json");
        let mut shell = std::process::Command::new("sh");
        let output = shell.args(["-c", &line, env!("CARGO_BIN_EXE_tagcore")]).current_dir(&folder.0).output().unwrap();
        assert_has(&String::from_utf8_lossy(&output.stderr), &["cannot write", "File too large"]);
        assert_eq!(
            (output.status.code(), folder.read("old.json").as_str(), folder.files()),
            (Some(2), "old", 3),
            "{command}"
        );
    }
}
