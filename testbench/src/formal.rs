//! Formal proofs on the generated Verilog, with Yosys and Z3. `docs/proofs.md` says what they show.
//!
//! Each proof is a module `watch` in `testbench/proofs/`, which holds a block and states its properties.

mod circuit;
mod explore;
mod formulas;
mod solver;

use std::fs;
use std::path::Path;
use std::process::Command;

use tagcore_rtl::{ChipRecord, Core, Layout, Options};

use crate::{OrFail, run_tool};

/// The clocks that induction may look back.
const INDUCTION_DEPTH: u32 = 5;

/// A design, and the `watch` around it.
#[derive(Clone)]
pub struct Proof {
    /// The generated Verilog.
    pub verilog: String,
    /// A file in `testbench/proofs/`, and the one there that it includes, if any.
    pub watch: &'static str,
    pub included: Option<&'static str>,
    /// Its macros, as `NAME` or `NAME=VALUE`.
    pub defines: Vec<String>,
}

impl Proof {
    /// A proof about `core`, as its first chip.
    pub fn new(core: Core, watch: &'static str, included: Option<&'static str>, defines: &str) -> Proof {
        let chip = ChipRecord::ALL.iter().find(|chip| chip.core == core).expect("every core plays a chip");
        Proof::of_chip(chip, watch, included, defines)
    }

    /// A proof about the core of `chip`. Beside the macros in `defines`, its files get these from the records.
    ///
    /// | Macro | Value |
    /// |---|---|
    /// | `VAR_STATE`, and so on | The address of each variable of the microprogram |
    /// | `LINKS` | The address of the first subroutine's link |
    /// | `AT_RETRY_COUNT`, and so on | The address of each region in the chip's memory map |
    /// | `LENGTH_BLOCKS`, `BYTES_CONSTANTS`, and so on | Each region's length, and a constant one's bytes, the first lowest |
    /// | `ROM_BITS`, `ADDRESS_BITS`, `LATCH_BITS`, `STEADY_BITS`, `MEMORY_SIZE` | The sizes of the ROM and the EEPROM |
    /// | `LIGHTING` | Defined if the core has the lighting pins |
    pub fn of_chip(chip: &ChipRecord, watch: &'static str, included: Option<&'static str>, defines: &str) -> Proof {
        let core = chip.core;
        let (program, eeprom) = (core.microprogram(), core.record().eeprom);
        let mut defines = Vec::from_iter(defines.split_whitespace().map(String::from));
        let variables = program.variables.iter().filter(|variable| usize::from(variable.address) < program.links_start);
        defines.extend(variables.map(|variable| format!("VAR_{}={}", variable.name, variable.address)));
        for region in chip.regions() {
            let name = region.name.to_uppercase().replace('-', "_");
            defines.extend([format!("AT_{name}={}", region.address), format!("LENGTH_{name}={}", region.length)]);
            if let Layout::Constant(bytes) = region.layout {
                let digits = String::from_iter(bytes.iter().rev().map(|byte| format!("{byte:02X}")));
                defines.push(format!("BYTES_{name}={}'h{digits}", 8 * bytes.len()));
            }
        }
        defines.extend([
            format!("LINKS={}", program.links_start),
            format!("ROM_BITS={}", program.address_bits()),
            format!("ADDRESS_BITS={}", eeprom.address_bits),
            format!("LATCH_BITS={}", eeprom.latch_bits),
            format!("STEADY_BITS={}", eeprom.steady_bits),
            format!("MEMORY_SIZE={}", core.memory_size()),
        ]);
        defines.extend(core.has_lighting().then(|| "LIGHTING".into()));
        Proof { verilog: core.verilog(&Options::default()).or_fail(), watch, included, defines }
    }

    /// Proves every assertion for all time, by k-induction. The module `tagcore_controller` may do anything.
    ///
    /// An error has the solver's report, with the assertions that fail.
    pub fn by_induction(&self) -> Result<(), String> {
        let clocks = INDUCTION_DEPTH.to_string();
        let folder = self.prepare(
            "cutpoint tagcore_controller; memory_map *_latches",
            "opt -keepdc -fast; dffunmap; write_smt2 watch.smt2",
        );
        // `--presat` fails if the assumptions contradict each other.
        solve(folder.path(), &["--presat", "-t", &clocks])?;
        solve(folder.path(), &["-i", "--keep-going", "-t", &clocks])
    }

    /// Proves `program.v` for any number of requests of any content.
    ///
    /// An error names the property that fails.
    pub fn by_exploration(&self) -> Result<(), String> {
        let outputs = ["place", "forks", "at_rest", "invariant", "cleared", "assumed", "holds_*", "reaches_*"];
        let before = format!("memory_map; expose watch/w:{}", outputs.join(" watch/w:"));
        let folder = self.prepare(&before, "opt_expr -keepdc; opt_clean; dffunmap; write_btor watch.btor");
        explore::prove(&circuit::Circuit::parse(&fs::read_to_string(folder.path().join("watch.btor")).or_fail()))
    }

    /// Runs Yosys, with `before` and `after` on either side of flattening, and returns the folder of what it wrote.
    fn prepare(&self, before: &str, after: &str) -> tempfile::TempDir {
        let folder = tempfile::tempdir().or_fail();
        let write = |name, text: &str| fs::write(folder.path().join(name), text).or_fail();
        let mut connections = String::new();
        write("core.v", &self.verilog);
        write("contract.v", &source("contract.v"));
        write("watch.v", &without_paths(&source(self.watch), &mut connections));
        write("included.vh", &without_paths(&self.included.map(source).unwrap_or_default(), &mut connections));
        let defines: String = self.defines.iter().map(|define| format!(" -D{define}")).collect();
        let script = format!(
            "read_verilog -defer core.v; read_verilog -formal{defines} contract.v watch.v; hierarchy -check -top watch; \
            proc; memory_collect; {before}; flatten; cd watch\n{connections}cd; {after}"
        );
        write("prepare.ys", &script);
        run_tool(Command::new("yosys").args(["-q", "prepare.ys"]).current_dir(&folder), "yosys");
        folder
    }
}

/// Yosys reads no hierarchical names. So `wire [3:0] a = block.a;` and `wire [7:0] b [0:15] = block.memory;` lose
/// their right sides, and become `connections` to make once the design is flat.
fn without_paths(verilog: &str, connections: &mut String) -> String {
    let mut rewrite = |line: &str| {
        let (declaration, path) = line.strip_suffix(';')?.split_once(" = ")?;
        let is_path = path.contains('.') && path.chars().all(|c| c.is_ascii_alphanumeric() || "._".contains(c));
        match Vec::from_iter(declaration.split_whitespace())[..] {
            ["wire", _, name] if is_path => *connections += &format!("connect -nounset -set {name} {path}\n"),
            ["wire", _, name, depth] if is_path => {
                let last: usize = depth.strip_prefix("[0:")?.strip_suffix(']')?.parse().ok()?;
                connections.extend((0..=last).map(|at| format!("connect -nounset -set {name}[{at}] {path}[{at}]\n")));
            }
            _ => return None,
        }
        Some(format!("{declaration};"))
    };
    verilog.lines().map(|line| rewrite(line).unwrap_or(line.into()) + "\n").collect()
}

fn source(name: &str) -> String {
    fs::read_to_string(Path::new(env!("CARGO_MANIFEST_DIR")).join("proofs").join(name)).or_fail()
}

fn solve(folder: &Path, arguments: &[&str]) -> Result<(), String> {
    let mut command = Command::new("yosys-smtbmc");
    command.args(["-s", "z3", "--unroll", "--noprogress"]).args(arguments).arg("watch.smt2").current_dir(folder);
    let output = command.output().unwrap_or_else(|error| panic!("cannot run yosys-smtbmc: {error}. Install yosys."));
    let report = String::from_utf8_lossy(&output.stdout).into_owned();
    assert!(report.contains("Status: "), "yosys-smtbmc did not finish. It needs z3.\n{report}");
    if report.contains("Status: PASSED") { Ok(()) } else { Err(report) }
}
