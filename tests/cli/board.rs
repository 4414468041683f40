//! `build`, `flash`, `board`, `serve board`, and the engines `bitstream` and `board`.

use std::fs;
use std::io::Write;
use std::path::Path;
use std::process::{Child, Stdio};
use std::time::Duration;

use serde_json::Value;

use crate::{Folder, assert_has};

const LEAN: &str = "--chip sle66r01ln --uid 05712233445566";

fn script(name: &str) -> String {
    fs::read_to_string(Path::new(env!("CARGO_MANIFEST_DIR")).join("testbench/scripts").join(name)).unwrap()
}

fn is_long_run() -> bool {
    std::env::var("TAGCORE_EFFORT").is_ok_and(|effort| effort != "1")
}

/// `tagcore serve board`, which ends with this.
struct Server(Child);

impl Server {
    fn start(folder: &Folder, options: &str) -> Self {
        let mut command = folder.command(&format!("serve board --link port {options}"));
        let mut server = Server(command.stdout(Stdio::null()).stderr(Stdio::inherit()).spawn().unwrap());
        while !folder.0.path().join("port").exists() {
            assert_eq!(server.0.try_wait().unwrap(), None, "the server has ended");
            std::thread::sleep(Duration::from_millis(50));
        }
        server
    }

    fn interrupt(mut self) {
        assert!(
            std::process::Command::new("kill").args(["-INT", &self.0.id().to_string()]).status().unwrap().success()
        );
        assert!(self.0.wait().unwrap().success());
    }
}

impl Drop for Server {
    fn drop(&mut self) {
        let _ = (self.0.kill(), self.0.wait());
    }
}

#[test]
fn a_served_board_is_identified_loaded_tested_and_dumped() {
    let folder = Folder::new();
    let server = Server::start(&folder, "--chip sle66r01ln --save last.img --vcd pins.vcd");
    assert_has(&folder.run("board --port port status", "", 0).0, &["icebreaker", "sle66r01ln", "survives unplugging"]);

    folder.run("run - --chip sle66r01ln --engine model --save own.img", "activate\n> A2 07 C0 DB DC DD crc", 0);
    folder.run("board --port port load own.img", "", 0);
    folder.run("board load --port port --uid 0571AABBCCDDEE", "", 0);
    let (own, _) = folder.run("image new --image own.img --uid 0571AABBCCDDEE -o -", "", 0);
    assert_eq!(folder.run("board --port port dump", "", 0).0, own);
    folder.run("board --port port dump -o own.nfc", "", 0);
    assert_has(&folder.read("own.nfc"), &["Filetype: Flipper NFC device"]);
    assert_has(&folder.run("board --port port load --chip nlm0011", "", 2).1, &["built as sle66r01ln, not nlm0011"]);

    // The self-test has its own tag, and gives the board's back.
    let (out, _) = folder.run("run - --engine board --port port", &script("myd-datasheet.tag"), 0);
    assert_has(&out, &["Passed on the board"]);
    folder.run(&format!("run - {LEAN} --engine board --port port"), "> 26/7\n< 04 00", 1);
    let (log, _) = folder.run("board --port port log --count 3", "", 0);
    assert_has(&log, &["> 26/7", "REQA", "> 93 20", "> 93 70 88 05 71 22 DE"]);

    fs::File::options()
        .write(true)
        .open(folder.0.path().join("port"))
        .unwrap()
        .write_all(b"\xC0\x01\x00\x03noise")
        .unwrap();
    let status: Value = serde_json::from_str(&folder.run("board --port port status --json", "", 0).0).unwrap();
    assert_eq!([&status["chip"], &status["uid"]], ["sle66r01ln", "05 71 AA BB CC DD EE"]);
    server.interrupt();
    assert_eq!(folder.read("last.img"), own);
    assert_has(&folder.read("pins.vcd")[..1000], &["uart_rx", "flash_sck"]);
    assert!(folder.0.path().join("port").symlink_metadata().is_err());
}

/// The board reports each edge of the answer over its link, so only the long run reads all the empty pages.
#[test]
fn a_long_answer_comes_whole_through_a_board_s_self_test() {
    let folder = Folder::new();
    let server = Server::start(&folder, "--chip ntag216");
    let first = if is_long_run() { 0x06 } else { 0xC0 };
    let pages = "00 ".repeat(4 * (0xE1 - first));
    let script = format!("activate\n> A2 E1 01 02 03 04 crc\n> 3A {first:02X} E1 crc\n< {pages}01 02 03 04 crc");
    assert_has(&folder.run("run - --chip ntag216 --engine board --port port", &script, 0).0, &["Passed on the board"]);
    server.interrupt();
}

#[test]
fn what_a_board_cannot_do_is_refused_before_anything_runs() {
    let folder = Folder::new();
    let cases = [
        ("board status", "", "give --port"),
        ("board --port nowhere status", "", "nowhere: cannot open this port"),
        ("run - --chip sle66r01l --engine board", "", "give --port"),
        ("run - --chip sle66r01l --port nowhere", "", "needs --engine board"),
        ("run - --chip sle66r01l --board upduino", "", "need --engine bitstream"),
        ("run - --engine bitstream", "tag sle66r01l\ntag sle66r01p", "one tag, not 2"),
        (
            "run - --engine bitstream",
            "tag nlm0011\nfield off\nvcc on\nwait 1h\nvcc off\nwait 1h",
            "<stdin>:6: this engine cannot skip",
        ),
        ("build --board arty --chip sle66r01l -o x.bin", "", "icebreaker, upduino, icestick"),
        ("build --board icestick --chip sle66r01l --constraints none.pcf -o x.bin", "", "none.pcf"),
        ("serve board --chip sle66r01l --engine model --link port", "", "as rtl or as bitstream"),
        ("flash --board icestick /dev/zero", "", "no iCE40 bitstream"),
    ];
    for (arguments, input, cause) in cases {
        assert_has(&folder.run(arguments, input, 2).1, &[cause]);
    }
    for (arguments, tool) in
        [("build --board upduino --chip sle66r01l -o x.bin", "yosys"), ("flash --board upduino x.bin", "iceprog")]
    {
        let output = folder.command(arguments).env("PATH", folder.0.path()).output().unwrap();
        assert_eq!(output.status.code(), Some(2));
        assert_has(&String::from_utf8_lossy(&output.stderr), &[&format!("{tool} is missing"), "apt-get install"]);
    }
    assert_eq!(folder.files(), 0);
}

#[test]
fn a_port_with_no_board_behind_it_is_named() {
    use serialport::SerialPort;
    let (_silent, port) = serialport::TTYPort::pair().unwrap();
    let name = port.name().unwrap();
    let (_, error) = Folder::new().run(&format!("board --port {name} status"), "", 2);
    assert_has(&error, &[&name, "no tagcore board answers at 1000000 baud"]);
}

#[test]
fn the_icestick_s_bitstream_is_built_runs_a_script_and_goes_to_the_real_programmers() {
    let folder = Folder::new();
    let (out, _) = folder.run(&format!("build --board icestick {LEAN} -o tag.bin --json"), "", 0);
    let report: Value = serde_json::from_str(&out).unwrap();
    assert!((500..=1280).contains(&report["logic_cells"].as_u64().unwrap()) && report["brams"].as_u64().unwrap() <= 16);
    assert!(report["fmax_mhz"].as_f64().unwrap() >= 27.0);
    // Every HX1K's bitstream has this length.
    assert_eq!(fs::metadata(folder.0.path().join("tag.bin")).unwrap().len(), 32220);

    let (out, progress) = folder.run("run - --engine bitstream --board icestick", &script("myd-datasheet.tag"), 0);
    assert_has(&out, &["Passed on the bitstream"]);
    assert!(!progress.contains("synthesising"), "the bitstream was built twice");

    folder.write("empty.asc", ".comment empty\n.device 5k\n.warmboot enabled\n.io_tile 1 0\n");
    folder.tool("icepack", "empty.asc up5k.bin");
    for (board, file) in [("upduino", "tag.bin"), ("icestick", "up5k.bin")] {
        let (_, error) = folder.run(&format!("flash --board {board} {file} --serial no-such-board"), "", 2);
        assert_has(&error, &[&format!("{file}: this bitstream is for another FPGA than the {board}'s")]);
    }
    // With a serial number that no board has, each gets as far as looking for it.
    for (programmer, complaint) in
        [("iceprog", "Can't find iCE FTDI USB device"), ("openfpgaloader", "unable to open ftdi device")]
    {
        for (board, file) in [("icestick", "tag.bin"), ("upduino", "up5k.bin")] {
            let arguments = format!("flash --board {board} {file} --programmer {programmer} --serial no-such-board");
            let (_, error) = folder.run(&arguments, "", 2);
            assert_has(&error, &["erases the state that it has saved", "dump -o old.img", complaint, "is plugged in"]);
            assert!(error.find("dump -o") < error.find(complaint));
        }
    }
    if is_long_run() {
        scripts_pass_on_the_other_bitstreams();
    }
}

#[test]
fn an_ntag_s_bitstream_passes_the_script_of_field_faults() {
    let (out, _) =
        Folder::new().run("run - --engine bitstream --board icebreaker", &script("ntag-field-faults.tag"), 0);
    assert_has(&out, &["Passed on the bitstream"]);
}

/// Its board keeps the copy of its state in the single-port RAM, through which lockstep reads that.
#[test]
fn a_classic_4k_s_bitstream_authenticates_as_a_real_card_did() {
    let script = "tag mifare4k uid 9C 59 9B 32\nactivate\n> 60 00 crc\n< 82 A4 16 6C\n\
        > A1 E4! 58 CE! 6E EA! 41 E0!\n< 5C! AD F4 39!\n";
    let (out, _) = Folder::new().run("run - --engine bitstream --board icebreaker", script, 0);
    assert_has(&out, &["Passed on the bitstream"]);
}

/// The long run builds every chip for every board that it fits, and prints the manual's table.
#[test]
fn every_chip_that_does_not_fit_is_refused_and_the_others_are_built() {
    let folder = Folder::new();
    let chips = Vec::from_iter(tagcore_rtl::ChipRecord::ALL.iter().map(|chip| chip.name));
    let (chips, boards) = match is_long_run() {
        true => (&chips[..], &["icebreaker", "upduino", "icestick"][..]),
        false => (&["iso15693"][..], &["icestick"][..]),
    };
    for (chip, board) in chips.iter().flat_map(|chip| boards.iter().map(move |board| (chip, board))) {
        let fits = *board != "icestick" || chip.starts_with("sle") || ["ultralight", "ntag203"].contains(chip);
        let (out, error) =
            folder.run(&format!("build --board {board} --chip {chip} -o tag.bin"), "", if fits { 0 } else { 2 });
        println!("{chip} on {board}: {}", if fits { &out } else { &error }.lines().last().unwrap());
        if !fits {
            let lack = if chip.starts_with("nlm") { "logic cells of 1280" } else { "block RAMs of 16" };
            assert_has(&error, &["does not fit icestick", lack, "icebreaker and upduino"]);
        }
    }
}

#[test]
fn a_user_s_constraints_are_used_and_a_missed_clock_fails() {
    let folder = Folder::new();
    let own = include_str!("../../constraints/icestick.pcf").replace("oscillator 27.12", "oscillator 400");
    folder.write("fast.pcf", format!("\u{FEFF}{}", own.replace('\n', "\r\n")));
    let (_, error) = folder.run(
        &format!("build --board icestick {LEAN} --clock front-end --constraints fast.pcf -o tag.bin"),
        "",
        2,
    );
    assert_has(&error, &["timing is not met", "its clock has 400.0 MHz"]);
    assert_eq!(folder.files(), 1);
}

/// Every board runs on either clock.
fn scripts_pass_on_the_other_bitstreams() {
    let all = [
        ("myd-datasheet.tag", "icebreaker"),
        ("myd-datasheet.tag", "icebreaker --clock front-end"),
        ("myd-datasheet.tag", "icestick --clock front-end"),
        ("nlm-datasheet.tag", "icebreaker"),
        ("nlm-datasheet.tag", "upduino --clock front-end"),
        ("vicinity-field-faults.tag", "upduino"),
        ("classic-datasheet.tag", "upduino"),
        ("ultralight-datasheet.tag", "icebreaker"),
        ("type4-datasheet.tag", "upduino"),
        ("icode-datasheet.tag", "icebreaker"),
    ];
    let (folder, badge) = (Folder::new(), include_str!("../../src/demo/badge.tag"));
    for (script, board) in
        all.map(|(name, board)| (script(name), board)).into_iter().chain([(badge.into(), "icebreaker")])
    {
        assert_has(
            &folder.run(&format!("run - --engine bitstream --board {board}"), &script, 0).0,
            &["Passed on the bitstream"],
        );
    }
}
