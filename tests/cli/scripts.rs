//! Scripts for several chips, and their parts.

use std::fs;

use serde_json::Value;
use tagcore::Script;
use tagcore::model::{Chip, Memory};

use crate::{Folder, assert_has};

/// Block 10h is past the end of the first chip's memory, and within the second's.
const SCRIPT: &str = "chips sle66r01l sle66r01p
activate
only sle66r01l: include parts/write.part with answer = 0/4
only sle66r01p: include parts/write.part with answer = A/4
";

fn folder() -> Folder {
    let folder = Folder::new();
    fs::create_dir_all(folder.0.path().join("sub/parts")).unwrap();
    folder.write("sub/a.tag", SCRIPT);
    folder.write("sub/parts/write.part", "> A2 10 01 02 03 04 crc\n< $answer");
    folder
}

#[test]
fn a_script_runs_on_each_of_its_chips_unless_one_is_picked() {
    let folder = folder();
    let (out, err) = folder.run("run sub/a.tag", "", 0);
    assert_has(&out, &["tag sle66r01l uid", "tag sle66r01p uid"]);
    assert_eq!((out.matches("Passed on").count(), err.as_str()), (2, ""));

    let chips = |options: &str| {
        let (out, _) = folder.run(&format!("run sub/a.tag --engine model --json{options}"), "", 0);
        let mut chips = Vec::from_iter(out.lines().map(|line| line.parse::<Value>().unwrap()["chip"].clone()));
        chips.dedup();
        chips
    };
    assert_eq!(chips(""), ["sle66r01l", "sle66r01p"]);
    assert_eq!(chips(" --chip sle66r01p --save a.img"), ["sle66r01p"]);
    assert_has(&folder.read("a.img"), &["sle66r01p", "01 02 03 04"]);
}

#[test]
fn what_cannot_serve_every_chip_is_refused_before_any_runs() {
    let folder = folder();
    folder.write("device.tag", "include /dev/null");
    folder.write("sub/circle.tag", "include ../sub/circle.tag");
    for (arguments, message) in [
        ("sub/a.tag --save a.img", "--save: sub/a.tag runs on 2 chips in turn; pick one with --chip"),
        ("sub/a.tag --vcd a.vcd", "--vcd: "),
        ("sub/a.tag --pcap a.pcap", "--pcap: "),
        ("sub/a.tag --svg a.svg", "--svg: "),
        ("sub/a.tag --engine board --port none", "--engine board: sub/a.tag runs on 2 chips"),
        ("sub/a.tag --chip iso15693", "the script is for sle66r01l, sle66r01p, and not for iso15693"),
        ("sub/a.tag --chip sle66r01p --svg sub/parts/write.part", "uses the file for something else"),
        ("device.tag", "device.tag:1: /dev/null: only an ordinary file"),
        ("sub/circle.tag", "sub/circle.tag:1: sub/../sub/circle.tag would include itself"),
    ] {
        let (out, err) = folder.run(&format!("run {arguments}"), "", 2);
        assert_has(&err, &[message]);
        assert_eq!(out, "");
    }
}

#[test]
fn a_wrong_answer_in_a_part_names_both_lines_and_the_chip() {
    let folder = folder();
    folder.write("sub/a.tag", SCRIPT.replace("A/4", "1/4"));
    let (_, err) = folder.run("run sub/a.tag --engine model", "", 1);
    assert_has(&err, &["sub/a.tag:4: sub/parts/write.part:2: on sle66r01p: wrong answer to A2 10", "got:      A/4"]);
}

#[test]
fn a_delay_line_holds_the_answers_time() {
    let run = |lines: &str, status| Folder::new().run("run - --chip sle66r01l", lines, status).1;
    run("> 26/7\ndelay 1172fc\n> 93 20\n< ?? ?? ?? ?? ??\ndelay 80us..100us", 0);
    assert_has(&run("> 26/7\ndelay 1173fc..1ms", 1), &[":2: wrong delay", "1173 to 13560 fc", "got:      1172 fc"]);
    assert_has(&run("> 93 20\ndelay 0fc..1s", 1), &["got:      no answer"]);
}

#[test]
fn the_library_never_passes_over_a_chip_unasked() {
    let folder = folder();
    let path = folder.0.path().join("sub/a.tag");
    assert_has(&Script::load(&path).unwrap_err().to_string(), &["sle66r01l, sle66r01p", "Script::load_each"]);
    let picked = Script::load_for(Some(&Memory::factory(Chip::Sle66r01p)), &path).unwrap();
    assert_eq!(picked.tags(), [Memory::factory(Chip::Sle66r01p)]);
    assert_eq!(Script::load_each(None, &path).unwrap().len(), 2);
}
