//! What a review of the generated Verilog expects of it, for every core alone and on a board.

use std::fs;
use std::process::Command;

use tagcore_rtl::{Board, BoardOptions, ChipRecord, ClockSource, Core, Error, ExportOptions, Layout, Options};
use tagcore_testbench::{OrFail, run_tool};

const LONGEST_LINE: usize = 140;
const ON_A_BOARD: BoardOptions = BoardOptions { board: Board::Icebreaker, clock: ClockSource::Board, chip: 0 };

fn named(name: &str) -> Options {
    Options { name: name.into(), ..Options::default() }
}

/// Each core, alone and on a board, with a name for messages.
fn files(options: &Options) -> Vec<(String, Core, String)> {
    let both = |&core: &Core| {
        let alone = (core.name().to_owned(), core, core.verilog(options).or_fail());
        [alone, (format!("{} on a board", core.name()), core, core.board_verilog(options, &ON_A_BOARD).or_fail())]
    };
    Core::ALL.iter().flat_map(both).collect()
}

/// The comment before the first module.
fn header(verilog: &str) -> &str {
    verilog.split("\n\n").next().expect("a file has a start")
}

/// The lines of `verilog` that are no comment.
fn code(verilog: &str) -> Vec<&str> {
    verilog.lines().filter(|line| !line.trim_start().starts_with("//")).collect()
}

/// Verilator's lint, and then Icarus and Yosys, none of which may have anything to say.
fn assert_clean(verilog: &str, top: &str) {
    let folder = tempfile::tempdir().or_fail();
    fs::write(folder.path().join("core.v"), verilog).or_fail();
    let verilator = std::env::var_os("VERILATOR").unwrap_or("verilator".into());
    let lint = ["--lint-only", "-Wall", "-Wno-DECLFILENAME", "--top-module", top, "core.v"];
    run_tool(Command::new(verilator).args(lint).current_dir(&folder), "verilator");
    let compile = ["-g2005", "-Wall", "-s", top, "-o", "core.vvp", "core.v"];
    let icarus = Command::new("iverilog").args(compile).current_dir(&folder).output().or_fail();
    assert!(icarus.status.success() && icarus.stderr.is_empty(), "{}", String::from_utf8_lossy(&icarus.stderr));
    let script = format!("read_verilog -defer core.v; hierarchy -check -top {top}");
    run_tool(Command::new("yosys").args(["-q", "-e", ".", "-p", &script]).current_dir(&folder), "yosys");
}

#[test]
fn no_line_is_longer_than_140_characters_even_with_the_longest_name() {
    for (file, _, verilog) in files(&Options::default()).into_iter().chain(files(&named(&"n".repeat(100)))) {
        let longest = verilog.lines().max_by_key(|line| line.len()).expect("a line");
        assert!(longest.len() <= LONGEST_LINE, "{file}: {longest}");
    }
}

#[test]
fn every_module_and_every_port_has_a_comment() {
    let mut bare = Vec::new();
    for (_, _, verilog) in files(&Options::default()) {
        let (lines, mut module) = (Vec::from_iter(verilog.lines().map(str::trim)), "");
        for (index, line) in lines.iter().enumerate() {
            let is_described = if line.starts_with("module ") {
                // The line before says where the block's source is, and a paragraph before that what it does.
                module = line;
                lines[index - 1].starts_with("// From `") && lines[index - 3].starts_with("// ")
            } else {
                !line.starts_with("input ") && !line.starts_with("output ") || lines[index - 1].starts_with("// ")
            };
            if !is_described {
                bare.push(format!("{module} {line}"));
            }
        }
    }
    assert!(bare.is_empty(), "these have no doc comment in Rust: {bare:#?}");
}

#[test]
fn the_header_lists_the_pins_and_the_memory_map() {
    for (file, core, verilog) in files(&Options::default()) {
        let rows = Vec::from_iter(header(&verilog).lines().map(|line| Vec::from_iter(line.split_whitespace())));
        let top = code(&verilog).into_iter().take_while(|line| *line != ");");
        let ports = Vec::from_iter(top.filter(|line| line.contains("put wire ")));
        assert!(ports.len() >= 15, "{file}");
        for port in ports {
            let name = port.trim_end_matches(',').rsplit(' ').next().expect("a name");
            let way = if port.contains("input") { "in" } else { "out" };
            let is_its_row = |row: &Vec<&str>| row.len() > 3 && row[1].split('[').next() == Some(name) && row[2] == way;
            assert!(rows.iter().any(is_its_row), "{file} does not describe {name}");
        }
        for region in ChipRecord::ALL.iter().filter(|chip| chip.core == core).flat_map(ChipRecord::regions) {
            let start = format!("{:03X}h", region.address);
            let is_its_row = |row: &Vec<&str>| row.len() > 3 && row[1].starts_with(&start) && row[2] == region.name;
            assert!(rows.iter().any(is_its_row), "{file} does not map {}", region.name);
        }
    }
}

#[test]
fn the_header_maps_the_chip_that_the_memory_makes_of_the_core_and_shows_none_of_its_state() {
    for chip in ChipRecord::ALL {
        let header_with = |state: u8| {
            let mut memory = vec![state; chip.core.memory_size()];
            for region in chip.regions() {
                if let Layout::Constant(bytes) = region.layout {
                    memory[region.address..][..region.length].copy_from_slice(&bytes);
                }
            }
            header(&chip.core.verilog(&Options { memory, ..Options::default() }).or_fail()).to_owned()
        };
        let header = header_with(0x00);
        let titles = Vec::from_iter(header.lines().filter(|line| line.contains("Memory map")));
        assert!(titles.len() == 1 && titles[0].contains(chip.name), "{titles:?}");
        assert_eq!(header_with(0x5A), header, "{}", chip.name);
    }
}

#[test]
fn each_word_of_a_microprogram_has_its_mnemonic_and_states_have_names() {
    for (file, core, verilog) in files(&Options::default()) {
        let program = core.microprogram();
        let lines = Vec::from_iter(verilog.lines().map(str::trim).filter(|line| line.contains("= 16'h")));
        for (address, (word, mnemonic)) in program.words.iter().zip(&program.mnemonics).enumerate() {
            let start = format!("words[{address}] = 16'h{word:04X};  // ");
            assert!(lines.iter().any(|line| line.starts_with(&start) && line.ends_with(mnemonic)), "{file}: {start}");
        }
        for name in ["STEP_HALFWRITTEN", "STORE", "WORK_RAM"] {
            let declares = |line: &str| line.trim_start().starts_with("localparam") && line.contains(name);
            assert!(verilog.lines().any(declares), "{file} does not name {name}");
        }
    }
}

#[test]
fn verilator_icarus_and_yosys_have_nothing_to_say() {
    for &core in Core::ALL {
        assert_clean(&core.verilog(&Options::default()).or_fail(), "tagcore");
        // Only the vendor's primitives lie outside the emulator.
        assert_clean(&core.board_verilog(&Options::default(), &ON_A_BOARD).or_fail(), "tagcore_emulator");
    }
}

#[test]
fn a_pin_s_name_is_refused_for_the_module_and_an_inner_signal_s_name_works() {
    for name in ["load", "clk", "host_address"] {
        let refusal = Core::Sle66r01l.verilog(&named(name)).expect_err(name);
        assert!(matches!(refusal, Error::ModuleName { .. }) && refusal.to_string().contains("pin"), "{refusal}");
    }
    assert!(Core::Nlm0010.verilog(&named("pwm")).is_err());
    assert!(Core::Sle66r01l.board_verilog(&named("uart_tx"), &ON_A_BOARD).is_err());
    for name in ["air_load", "controller"] {
        assert_clean(&Core::Sle66r01l.verilog(&named(name)).or_fail(), name);
    }
}

#[test]
fn a_command_s_words_stay_within_the_comment() {
    let words = ["a\nmodule m; endmodule", "*/ `define A \\", "\r\u{2028}verilator lint_off", &"long/".repeat(100)];
    let mut export = ExportOptions::default();
    export.command = ["tagcore", "rtl", "--image"].iter().chain(&words).map(|word| word.to_string()).collect();
    let verilog = Core::Sle66r01l.export(&Options::default(), &export).or_fail();
    assert!(header(&verilog).contains("$ tagcore rtl --image $'a\\x0Amodule m; endmodule'"));
    assert!(verilog.is_ascii() && verilog.lines().all(|line| line.len() <= LONGEST_LINE));
    assert_eq!(code(&verilog), code(&Core::Sle66r01l.verilog(&Options::default()).or_fail()));
    assert_clean(&verilog, "tagcore");
}
