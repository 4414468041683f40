//! What comes with the command: completions, the manual page, and the Verilog example.

use std::fs;

use crate::{Folder, assert_has};

#[test]
fn bash_completes_commands_and_options() {
    let folder = Folder::new();
    let ask = "COMP_WORDS=(tagcore replay --sc); COMP_CWORD=2; _tagcore tagcore --sc replay; echo \"${COMPREPLY[@]}\"";
    folder.write("try", folder.run("completions bash", "", 0).0 + ask);
    assert_eq!(folder.tool("bash", "try"), "--script\n");
    for shell in ["zsh", "fish", "powershell"] {
        assert_has(&folder.run(&format!("completions {shell}"), "", 0).0, &["convert", "frequency"]);
    }
}

#[test]
fn the_manual_page_has_every_command_with_its_options_and_example() {
    let (page, _) = Folder::new().run("manual", "", 0);
    assert_has(
        &page,
        &[".TH tagcore 1", ".SH \"TAGCORE IMAGE CONVERT\"", "\\-\\-signal", "tagcore image show dump.nfc"],
    );
    assert_has(&page, &[".SH \"TAGCORE SL060 HALT\"", "/dev/ttyUSB0 halt", "Exit status"]);
}

#[test]
fn a_pipe_gets_no_colour() {
    for (arguments, status) in [("--help", 0), ("run --help", 0), ("run --no-such-option", 2)] {
        let (out, err) = Folder::new().run(arguments, "", status);
        let text = out + &err;
        assert!(text.contains("Usage") && !text.contains('\u{1B}'), "{text}");
    }
}

#[test]
fn the_verilog_example_is_read_over_the_air() {
    let folder = Folder::new();
    for name in ["sensor_tag.v", "bench.v"] {
        folder.write(name, fs::read(format!("{}/examples/verilog/{name}", env!("CARGO_MANIFEST_DIR"))).unwrap());
    }
    folder.run("rtl --chip sle66r01p --name nfc_core -o nfc_core.v", "", 0);
    folder.tool("iverilog", "-o bench bench.v sensor_tag.v nfc_core.v");
    let out = folder.tool("vvp", "bench");
    print!("{out}");
    assert_has(&out, &["answers 44 00", "answers 5a 00", "passed"]);

    // The example connects every pin that the core has.
    let (core, design) = (folder.read("nfc_core.v"), folder.read("sensor_tag.v"));
    let ports =
        core.lines().skip_while(|line| !line.starts_with("module nfc_core (")).skip(1).take_while(|line| *line != ");");
    let ports = ports.filter(|line| !line.trim_start().starts_with("//"));
    let pins = Vec::from_iter(ports.filter_map(|line| line.trim_end_matches(',').rsplit(' ').next()));
    assert!(pins.contains(&"load") && pins.iter().all(|pin| design.contains(&format!(".{pin}"))), "{pins:?}");
}
