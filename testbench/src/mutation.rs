//! Plants faults at random in a core's logic, with Yosys's `mutate`. One netlist holds them all.

use std::fs;
use std::path::Path;
use std::process::Command;

use tagcore_rtl::{Core, Options};
use tagcore_sim::{Design, bench};

use crate::{OrFail, run_tool};

/// A core with one fault.
pub struct Mutant {
    pub design: Design,
    /// What was done, and to which line of the Verilog.
    pub description: String,
}

/// Logic that drives nothing, or is constant, goes first: no test could see a fault there. So do the three outputs that only
/// a board reads. Enables and resets become logic, and a flip-flop or a RAM itself is never the target.
const PREPARE: &str = "read_verilog core.v; hierarchy -top tagcore; proc; flatten; \
    delete -port w:host_busy w:host_heard w:host_heard_data; opt -full; wreduce; opt -full; memory -nomap -nordff; \
    dffunmap; opt_clean";
const TARGETS: &str = "t:$* t:$dff t:$mem_v2 %u %d";

/// Makes every flip-flop and RAM a port, and then a circuit that tells whether `fault` changes anything that they are given.
/// `expose` takes only whole wires, so a register with some constant bits is split first.
const COMPARE: &str = "splitnets -driver; expose -evert t:$mem_v2; expose -evert-dff t:$dff; opt_clean; \
    miter -equiv -flatten faultless tagcore miter; hierarchy -top miter";

/// Returns the netlist of `core` with no fault, and with each of `count` faults.
///
/// `mutate` also makes changes that are none, such as tying a constant 1 high. A change is kept only if a SAT solver finds
/// some state and input, reachable or not, in which it makes a difference.
pub fn plant(core: Core, count: u8, seed: u32, cache: &Path) -> (Design, Vec<Mutant>) {
    let (folder, verilog) = (tempfile::tempdir().or_fail(), core.verilog(&Options::default()).or_fail());
    fs::write(folder.path().join("core.v"), &verilog).or_fail();
    let changes = count + count / 2;
    let ask = |number| format!("; tee -q -a differences.txt sat -prove trigger 0 -set in_fault {number}");
    let script = format!(
        "{PREPARE}; mutate -list {changes} -seed {seed} -ctrl fault 8 1 -o faults.ys {TARGETS}; \
        copy tagcore faultless; add -input fault 8 faultless; script faults.ys; design -save both; \
        hierarchy -top tagcore; splitnets -driver; opt_clean -purge; write_verilog -noattr netlist.v; \
        design -load both; {COMPARE}{}",
        String::from_iter((0..=changes).map(ask))
    );
    run_tool(Command::new("yosys").args(["-q", "-p", &script]).current_dir(&folder), "yosys");
    let read = |name| fs::read_to_string(folder.path().join(name)).or_fail();
    let differences = read("differences.txt");
    let differs = Vec::from_iter(
        differences
            .lines()
            .filter_map(|line| line.strip_prefix("SAT proof finished"))
            .map(|verdict| verdict.contains("FAIL")),
    );
    assert!(differs.len() == usize::from(changes) + 1 && !differs[0], "the netlist is not the core");

    let design = bench::with_faults(core, &read("netlist.v"), cache).or_fail();
    let commands = read("faults.ys");
    let faults = (1..).zip(commands.lines()).filter(|(number, _)| differs[usize::from(*number)]);
    let mutant = |(number, command)| Mutant { design: design(number), description: describe(command, &verilog) };
    let mutants = Vec::from_iter(faults.take(count.into()).map(mutant));
    assert_eq!(mutants.len(), usize::from(count), "too many of the changes are none");
    (design(0), mutants)
}

fn describe(command: &str, verilog: &str) -> String {
    let words = Vec::from_iter(command.split(' '));
    let option = |name| words.windows(2).find(|pair| pair[0] == name).map_or("", |pair| pair[1]);
    // The innermost of a cell's places in the source comes last in the file.
    let numbers =
        words.iter().filter_map(|word| word.strip_prefix("core.v:")?.split('.').next()?.parse::<usize>().ok());
    let line = numbers
        .max()
        .and_then(|number| Some(format!("{number}: {}", verilog.lines().nth(number.checked_sub(1)?)?.trim())));
    let [mode, cell, port, bit, wire] = ["-mode", "-cell", "-port", "-portbit", "-wire"].map(option);
    let cell = cell.trim_start_matches("$flatten").replace('\\', "");
    format!("{mode} on {port}[{bit}] of {cell} ({wire}), line {}", line.unwrap_or("unknown".into()))
}
