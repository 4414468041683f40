//! The `tagcore` command, as a user meets it.

mod board;
mod captures;
mod dumps;
mod foreign;
mod identity;
mod imperfect;
mod installing;
mod making;
mod microcode;
mod readers;
mod replay;
mod scripts;
mod seeing;
mod sigrok;
mod verify;

use std::fs;
use std::io::{Read, Write};
use std::os::unix::fs::PermissionsExt;
use std::os::unix::process::ExitStatusExt;
use std::process::{Command, Stdio};

use serde_json::{Value, json};

/// An empty folder to run commands in.
struct Folder(tempfile::TempDir);

impl Folder {
    fn new() -> Self {
        Folder(tempfile::tempdir().unwrap())
    }

    fn command(&self, arguments: &str) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_tagcore"));
        command.args(arguments.split(' ')).current_dir(&self.0).stdin(Stdio::piped()).stderr(Stdio::piped());
        command
    }

    /// Runs a command, checks its exit status, and returns its standard output and error.
    #[track_caller]
    fn run(&self, arguments: &str, input: &str, status: i32) -> (String, String) {
        let mut child = self.command(arguments).stdout(Stdio::piped()).spawn().unwrap();
        // A command that refuses its options may end before it reads.
        let _ = child.stdin.take().unwrap().write_all(input.as_bytes());
        let output = child.wait_with_output().unwrap();
        let (out, err) = (String::from_utf8(output.stdout).unwrap(), String::from_utf8(output.stderr).unwrap());
        assert_eq!(output.status.code(), Some(status), "tagcore {arguments}\n{out}{err}");
        (out, err)
    }

    fn write(&self, name: &str, content: impl AsRef<[u8]>) {
        fs::write(self.0.path().join(name), content).unwrap();
    }

    fn read(&self, name: &str) -> String {
        fs::read_to_string(self.0.path().join(name)).unwrap()
    }

    fn bytes(&self, name: &str) -> Vec<u8> {
        fs::read(self.0.path().join(name)).unwrap()
    }

    /// Runs another program here, and returns its standard output.
    #[track_caller]
    fn tool(&self, program: &str, arguments: &str) -> String {
        let output = Command::new(program).args(arguments.split(' ')).current_dir(&self.0).output();
        let output =
            output.unwrap_or_else(|cause| panic!("this test needs {program}, which `make test` installs: {cause}"));
        let (out, err) = (String::from_utf8_lossy(&output.stdout), String::from_utf8_lossy(&output.stderr));
        assert!(output.status.success(), "{program} {arguments}\n{out}{err}");
        out.into()
    }

    /// Copies a folder of other projects' files here, and lists them.
    fn samples(&self, kind: &str) -> Vec<String> {
        let root = std::env::var_os("TAGCORE_SAMPLES").expect("TAGCORE_SAMPLES must name the folder of samples");
        let files = fs::read_dir(std::path::Path::new(&root).join(kind)).unwrap().map(Result::unwrap);
        let copy = |file: fs::DirEntry| {
            let name = file.file_name().into_string().unwrap();
            self.write(&name, fs::read(file.path()).unwrap());
            name
        };
        files.map(copy).collect()
    }

    fn mode(&self, name: &str) -> u32 {
        fs::metadata(self.0.path().join(name)).unwrap().permissions().mode() & 0o777
    }

    fn files(&self) -> usize {
        fs::read_dir(&self.0).unwrap().count()
    }
}

#[track_caller]
fn assert_has(text: &str, parts: &[&str]) {
    for part in parts {
        assert!(text.contains(part), "{part:?} is not in:\n{text}");
    }
}

#[test]
fn chips_lists_every_chip() {
    let (out, _) = Folder::new().run("chips", "", 0);
    let names: Vec<_> = out.lines().filter_map(|line| line.split(' ').next()).collect();
    assert_eq!(names[8..14], ["mifare1k", "mifare4k", "ultralight", "ultralight-c", "ntag203", "iso14443-4"]);
    assert!(!out.contains("model-only"), "{out}");
    assert_eq!(names[14..19], ["ntag213", "ntag215", "ntag216", "mf0ul11", "mf0ul21"]);
    assert_eq!(names[19..], ["mifare-mini", "slix", "slix-l", "slix2"]);
    assert_eq!(
        names[..8],
        ["sle66r01l", "sle66r01ln", "sle66r01p", "sle66r01pn", "iso15693", "nlm0011", "nlm0010", "max66140"]
    );
}

#[test]
fn demo_prints_its_scripts_and_says_where_the_waveform_is() {
    let folder = Folder::new();
    let (out, _) = folder.run("demo", "", 0);
    assert_has(&out, &["DCR16", "the counter is 9", "collision", "in lockstep", "tagcore-demo.vcd"]);
    assert_has(&out, &["24.995 kHz", "high for 667 of 1085", "Compute Page MAC", "wrong MAC"]);
    assert_has(&folder.read("tagcore-demo.vcd"), &["$enddefinitions", " load "]);
}

#[test]
fn json_has_an_object_for_every_request_on_every_engine() {
    for engine in ["model", "rtl", "both"] {
        let arguments = format!("run - --chip sle66r01l --json --engine {engine}");
        let (out, _) = Folder::new().run(&arguments, "> 26/7\nactivate\nwait 1ms\n> 50 00 crc", 0);
        let objects: Vec<Value> = out.lines().map(|line| serde_json::from_str(line).unwrap()).collect();
        assert_eq!(objects[0], json!({"start": 13560, "request": "26/7", "response": "44 00", "delay": 1172}));
        let responses: Vec<_> = objects[1..].iter().map(|object| object["response"].clone()).collect();
        let expected = json!([null, "44 00", "88 05 71 22 DE", "04 DA 17", "33 44 55 66 44", "00 FE 51", null]);
        assert_eq!(Value::from(responses), expected);
        assert_eq!((&objects[7]["request"], &objects[7]["delay"]), (&json!("50 00 57 CD"), &Value::Null));
    }
}

#[test]
fn a_failed_expectation_names_the_line_both_answers_and_the_time_and_keeps_the_waveform() {
    let folder = Folder::new();
    folder.write("door.tag", "tag sle66r01l\n> 26/7\n< 04 00\n");
    let (_, err) = folder.run("run door.tag --vcd door.vcd --save door.img", "", 1);
    assert_has(&err, &["door.tag:3: ", "expected: 04 00", "got:      44 00", "ns in the waveform"]);
    assert_has(&folder.read("door.vcd"), &["$enddefinitions"]);
    assert_has(&folder.read("door.gtkw"), &["door.vcd"]);
    assert_eq!(folder.files(), 3);
}

#[test]
fn activate_fails_when_no_tag_answers() {
    let (_, err) = Folder::new().run("run - --chip sle66r01l --engine model", "field off\nactivate", 1);
    assert_has(&err, &["<stdin>:2: activate failed"]);
}

#[test]
fn bad_input_is_refused_before_anything_runs() {
    let folder = Folder::new();
    let sound = "tag sle66r01l\nactivate\n";
    folder.write("a.tag", sound);
    folder.write("new.img", "tagcore-image 2\n");
    folder.run("image new --chip sle66r01l -o lean.img", "", 0);
    for (arguments, input, message) in [
        ("run -", "tag sle66r01l\nactivate\n> 3G", "<stdin>:3: \"3G\" is not a hex byte"),
        ("run -", "activate", "give --chip or --image"),
        ("run none.tag", "", "none.tag: "),
        ("run .", "", ".: "),
        ("run /dev/zero", "", "past the limit of 64 MiB"),
        ("run - --chip ntag214", "", "is not a chip"),
        ("run - --chip sle66r01l --uid 0571", "", "--uid: the UID of sle66r01l has 7 bytes, not 2"),
        ("run - --chip nlm0011 --image lean.img", "", "the image is of sle66r01l"),
        ("run - --image new.img", "", "new.img:1: this image has version 2"),
        ("run a.tag --save no/a.img", "", "no/a.img: cannot write"),
        ("run a.tag --save .", "", "cannot write"),
        ("run a.tag --vcd no/a.vcd --save a.img", "", "no/a.vcd: cannot write"),
        ("run a.tag --vcd ./a.tag", "", "uses the file for something else"),
        ("run - --save a.img", "tag sle66r01l\ntag sle66r01p", "an image holds one tag"),
        ("rtl --chip sle66r01l --name 1a -o a.v", "", "cannot name a Verilog module"),
        ("rtl --chip sle66r01l --name load -o a.v", "", "one of its pins has that name"),
        ("rtl --chip sle66r01l --front-end-delay 5000 -o a.v", "", "past the limit"),
        ("run -", "> eof", "no tag is named"),
        ("run -", "tag nlm0011\ntag sle66r01p", "<stdin>:2: sle66r01p speaks ISO 14443 A and nlm0011 ISO 15693"),
        ("run - --chip max66140", "> 02 2B crc\nvcc on", "<stdin>:2: vcc is for the NLM0011 and NLM0010"),
        ("image new --chip iso15693 --blocks 257 -o a.img", "", "--blocks: the number of blocks is 1 to 256"),
        ("image new --chip iso15693 --block-size 0 -o a.img", "", "--block-size: a block's size is 1 to 8"),
        ("image new --chip nlm0011 --blocks 4 -o a.img", "", "the blocks of nlm0011 are fixed"),
        ("image new -o a.img", "", "give --chip or --image"),
        ("image show a.tag", "", "a.tag:1: this is not a tagcore image"),
    ] {
        let (out, err) = folder.run(arguments, input, 2);
        assert_has(&err, &[message]);
        assert_eq!(out, "", "{arguments}");
    }
    assert_eq!((folder.files(), folder.read("a.tag").as_str()), (3, sound));
}

#[test]
fn a_saved_image_carries_the_hidden_state_to_the_next_run() {
    let folder = Folder::new();
    folder.run("image new --chip sle66r01p --uid 05:3A:01:02:03:04:05 -o t.img", "", 0);
    let protect = "activate\n> B1 12 34 56 78 crc\n> A2 02 00 22 10 00 crc\n> B2 00 00 00 00 crc\n< 0/4";
    folder.run("run - --image t.img --save t.img", protect, 0);
    assert_eq!(folder.mode("t.img"), 0o600);
    assert_has(&folder.read("t.img"), &["password 12 34 56 78", "retry-count 1", "block 00: 05 3A 01 B6"]);

    let (out, _) = folder.run("image show t.img", "", 0);
    assert_has(&out, &["05 3A 01 02 03 04 05", "set; guards writes", "1 of 2 used", "04: 00 00 00 00  ....  locked"]);
    assert!(!out.contains("12 34"));
    folder.run("run - --image t.img", "activate\n> B2 12 34 56 78 crc\n< A/4", 0);
}

#[test]
fn a_script_without_a_tag_line_speaks_the_air_interface_of_the_given_tag() {
    for engine in ["model", "rtl", "both"] {
        let arguments = format!("run - --chip nlm0011 --json --engine {engine}");
        let (out, _) = Folder::new().run(&arguments, "set pause 100\n> 02 20 11 crc\n> eof", 0);
        let objects: Vec<Value> = out.lines().map(|line| serde_json::from_str(line).unwrap()).collect();
        let read =
            json!({"start": 13560, "request": "02 20 11 4F 51", "response": "00 AA AA AA 02 D4 BC", "delay": 4352});
        assert_eq!(objects[0], read);
        assert_eq!((&objects[1]["request"], &objects[1]["response"]), (&json!("eof"), &Value::Null));
    }
}

#[test]
fn rtl_writes_each_iso_15693_core_with_its_pins_and_its_memory() {
    for (chip, has_pwm) in [("iso15693", false), ("nlm0011", true), ("nlm0010", true), ("max66140", false)] {
        let write = |uid: &str| Folder::new().run(&format!("rtl --chip {chip} --uid {uid} --name lamp -o -"), "", 0).0;
        let verilog = write("E0AABBCCDDEEFF11");
        assert_has(&verilog, &[&format!("The {chip} core"), "module lamp ("]);
        assert_eq!(verilog.contains("output wire pwm_en"), has_pwm, "{chip}");
        assert_ne!(without_comments(&verilog), without_comments(&write("E0AABBCCDDEEFF12")), "{chip}");
    }
}

#[test]
fn a_plain_tags_image_keeps_its_geometry_and_its_locks() {
    let folder = Folder::new();
    folder.run("image new --chip iso15693 --blocks 200 --block-size 2 --ic-reference 7E -o t.img", "", 0);
    folder.run(
        "run - --image t.img --save t.img",
        "> 02 21 C7 68 69 crc\n> 02 22 C7 crc\n> 02 27 35 crc\n> 02 28 crc",
        0,
    );
    assert_has(&folder.run("image show t.img", "", 0).0, &["200 of 2 bytes", "35h, locked", "C7: 68 69  hi  locked"]);
    let check = "> 02 2B crc\n< 00 0F ???????????????? 00 35 C7 01 7E crc\n> 02 22 C7 crc\n< 01 11 crc";
    assert_has(&folder.run("run - --image t.img", check, 0).0, &["200 blocks of 2", "error 11h: already locked"]);
}

#[test]
fn an_nlm_image_shows_its_lighting_and_hides_its_codes() {
    let folder = Folder::new();
    let script = "> 02 21 0C 00000000 crc\n> 02 21 0C DEBC0A00 crc\nfield off\nvcc on\nwait 1001h\nvcc off";
    folder.run("run - --chip nlm0011 --save t.img", script, 0);
    assert_eq!(folder.mode("t.img"), 0o600);
    let (out, _) = folder.run("image show t.img", "", 0);
    assert_has(&out, &["27.120 kHz at 10.00 %", "1001 h 0 min; on/off count 1", "rising", "57344 h  127/128"]);
    assert!(!out.contains("DE BC"));
}

#[test]
fn a_wrong_pwm_fails_the_script() {
    for (script, expected, got) in [
        ("field off\nvcc on\npwm 1000 101", "expected: 1000 101", "got:      1000 100"),
        ("field off\nvcc on\npwm off", "expected: off", "got:      1000 100"),
        ("field on\nvcc on\npwm 1000 100", "expected: 1000 100", "got:      off"),
    ] {
        assert_has(&Folder::new().run("run - --chip nlm0011", script, 1).1, &["<stdin>:3: ", expected, got]);
    }
}

#[test]
fn a_max66140_image_keeps_its_secret_its_counters_and_a_torn_block() {
    let folder = Folder::new();
    let host = "host secret 5152535455565758\n> 02 A1 2B 04 0000000000000000 crc";
    let copy = "> 02 A3 2B 04 mac crc";
    let script =
        format!("> 02 A0 2B AA 5152535455565758 crc\n{host}\n{copy}\nhost counter 04 1\n{host}\ntear 4ms\n{copy}");
    folder.run("run - --chip max66140 --save t.img", &script, 0);
    assert_eq!(folder.mode("t.img"), 0o600);
    let (out, _) = folder.run("image show t.img", "", 0);
    assert_has(&out, &["set; locked", "counter 1, fails its CRC-8"]);
    assert!(!out.contains("51 52"));
    let challenge = "host block 04 FFFFFFFFFFFFFFFF\n> 02 A5 2B 01 0102030405 crc\n< 00 FF mac crc";
    folder.run("run - --image t.img", &format!("{host}\n{challenge}"), 0);
    folder.run("run - --image t.img", &format!("host secret 0000000000000000\n{challenge}"), 1);
}

#[test]
fn a_run_that_is_told_to_stop_leaves_no_draft() {
    let folder = Folder::new();
    folder.write("a.tag", format!("tag sle66r01l\n{}", "> 26/7\n".repeat(10_000)));
    let mut child = folder.command("run a.tag --engine model --vcd a.vcd").stdout(Stdio::piped()).spawn().unwrap();
    // Once it has printed, it has its draft. It cannot finish, since nobody reads the rest.
    child.stdout.as_mut().unwrap().read_exact(&mut [0]).unwrap();
    assert_eq!(folder.files(), 2);
    assert!(Command::new("sh").arg("-c").arg(format!("kill {}", child.id())).status().unwrap().success());
    assert_eq!((child.wait().unwrap().signal(), folder.files()), (Some(15), 1));
}

#[test]
fn saving_follows_a_link_and_keeps_the_mode() {
    let folder = Folder::new();
    folder.write("real.img", "");
    fs::set_permissions(folder.0.path().join("real.img"), fs::Permissions::from_mode(0o640)).unwrap();
    std::os::unix::fs::symlink("real.img", folder.0.path().join("link.img")).unwrap();
    folder.run("image new --chip sle66r01p -o link.img", "", 0);
    assert_has(&folder.read("real.img"), &["tagcore-image 1"]);
    assert_eq!(folder.mode("real.img"), 0o640);
}

#[test]
fn a_script_saved_on_windows_finds_the_image_beside_it() {
    let folder = Folder::new();
    fs::create_dir(folder.0.path().join("sub")).unwrap();
    folder.run("image new --chip sle66r01ln -o sub/Tür#1.img", "", 0);
    let script =
        "\u{FEFF}IMAGE \"Tür#1.img\" # café\r\nActivate\r\n>\t0x31, 0x03 CRC\r\n< e1100600 ??:00:fe:00 crc\r\n";
    folder.write("sub/a.tag", script.encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<u8>>());
    assert_has(&folder.run("run sub/a.tag --engine model", "", 0).0, &["RD2B", "1 answer as expected"]);
}

#[test]
fn rtl_writes_the_named_module_with_the_tags_memory() {
    let folder = Folder::new();
    folder.run("rtl --chip sle66r01pn --name door -o a.v", "", 0);
    assert_has(&folder.read("a.v"), &["module door"]);
    for change in ["--uid 05313233343536", "--front-end-delay 9"] {
        let (out, _) = folder.run(&format!("rtl --chip sle66r01pn --name door {change} -o -"), "", 0);
        assert_ne!(without_comments(&out), without_comments(&folder.read("a.v")), "{change}");
    }
}

fn without_comments(verilog: &str) -> Vec<&str> {
    verilog.lines().filter(|line| !line.starts_with("//")).collect()
}

#[test]
fn the_command_in_the_verilogs_header_makes_the_same_file_again() {
    let folder = Folder::new();
    folder.run("image new --chip sle66r01pn -o door.img", "", 0);
    folder.run("rtl --front-end-delay 9 --uid 05313233343536 --image door.img --name door -o a.v", "", 0);
    let verilog = folder.read("a.v");
    let command = verilog.lines().find_map(|line| line.strip_prefix("//   $ tagcore ")).expect("a command");
    assert_eq!(folder.run(command, "", 0).0, verilog);
}

#[test]
fn a_closed_pipe_is_an_error_and_no_panic() {
    let folder = Folder::new();
    folder.write("a.tag", "tag sle66r01l\nactivate");
    for arguments in ["chips", "run a.tag --engine model", "image new --chip sle66r01l -o -"] {
        // Another test's fork can hold a copy of the reading end for a moment; a shutdown covers every copy.
        let (ours, theirs) = std::os::unix::net::UnixStream::pair().unwrap();
        ours.shutdown(std::net::Shutdown::Both).unwrap();
        let output = folder.command(arguments).stdout(std::os::fd::OwnedFd::from(theirs)).output().unwrap();
        assert_eq!(output.status.code(), Some(2), "{arguments}");
        assert_has(&String::from_utf8_lossy(&output.stderr), &["cannot write the results"]);
    }
}
