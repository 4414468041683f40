//! The generated Verilog in other tools.

use std::fs;
use std::process::Command;

use tagcore_model::Chip;
use tagcore_testbench::synthesis::{Area, measure, verilog};
use tagcore_testbench::{OrFail, one_of_each_core, run_tool};

#[test]
fn every_core_passes_verilators_lint() {
    for chip in one_of_each_core() {
        let folder = tempfile::tempdir().or_fail();
        let file = folder.path().join("tagcore.v");
        fs::write(&file, verilog(chip)).or_fail();
        let verilator = std::env::var_os("VERILATOR").unwrap_or("verilator".into());
        run_tool(Command::new(verilator).args(["--lint-only", "-Wall", "-Wno-DECLFILENAME"]).arg(file), "verilator");
    }
}

/// The tools that the sizes below were recorded with. Others place and route differently, and are held to the limit alone.
const RECORDED_WITH: [(&str, &str); 2] = [("yosys", "Yosys 0.23 "), ("nextpnr-ice40", "(Version 0.4-")];

/// A core may not grow past its `recorded` logic cells and block RAMs. Record less here and in the manual when it shrinks.
fn fits(chip: Chip, recorded: [u64; 2], limit: u64) {
    let Area { logic_cells, block_rams, fmax_mhz } = measure(chip);
    println!("{chip}: {logic_cells} logic cells (limit {limit}), {block_rams} block RAMs, {fmax_mhz:.1} MHz");
    assert!(logic_cells <= limit && fmax_mhz >= 40.0);
    assert!(block_rams > 0, "the memory is not in block RAM");
    let is_same = |(tool, version): (&str, &str)| {
        let output = Command::new(tool).arg("--version").output().or_fail();
        String::from_utf8_lossy(&[output.stdout, output.stderr].concat()).contains(version)
    };
    if RECORDED_WITH.into_iter().all(is_same) {
        assert!(logic_cells <= recorded[0] && block_rams <= recorded[1], "{chip} has grown past {recorded:?}");
    }
}

#[test]
fn area_of_the_lean_core() {
    fits(Chip::Sle66r01ln, [357, 5], 716);
}

#[test]
fn area_of_the_move_core() {
    fits(Chip::Sle66r01pn, [358, 7], 900);
}

#[test]
fn area_of_the_ntag_core() {
    fits(Chip::Ntag216, [367, 13], 450);
}

#[test]
fn area_of_the_plain_core() {
    fits(Chip::Iso15693, [481, 15], 800);
}

#[test]
fn area_of_the_nlm001x_cores() {
    fits(Chip::Nlm0011, [689, 11], 1500);
    fits(Chip::Nlm0010, [684, 7], 1500);
}

#[test]
fn area_of_the_max66140_core() {
    fits(Chip::Max66140, [713, 12], 1800);
}

#[test]
fn area_of_the_ultralight_cores() {
    fits(Chip::UltralightC, [672, 12], 1100);
    fits(Chip::Ntag203, [358, 7], 700);
}

#[test]
fn area_of_the_classic_cores() {
    fits(Chip::Mifare4k, [579, 19], 1100);
    fits(Chip::Mifare1k, [577, 10], 1100);
}

#[test]
fn area_of_the_iso14443_4_core() {
    fits(Chip::Iso14443_4, [410, 11], 700);
}

#[test]
fn area_of_the_icode_core() {
    fits(Chip::Slix2, [544, 12], 700);
}
