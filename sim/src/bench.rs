//! What the benchmarks and the measurements of the tests need from the inside. This may change at any time.

use std::path::Path;

use tagcore_model::{Frame, Memory};
use tagcore_rtl::Core;

use crate::design::Design;
use crate::error::Error;
use crate::harness::{Harness, bit};
use crate::native::{CoreInstance, Run};
use crate::reader::Reader;
use crate::setup::Setup;
use crate::state::{core_of, plain_bytes};
use crate::verilate::SHIM;

const FIELD: u32 = 1 << bit::FIELD;
const PAUSE: u32 = 1 << bit::PAUSE;
/// A spare place in the harness's word `pins`. While it is set, the host's data chooses a planted fault.
const CHOOSE_FAULT: u32 = 5;

/// The times at which `pause` changes as a reader sends `request` from `start` on.
pub fn pause_edges(memory: &Memory, request: &Frame, start: u64) -> Vec<u64> {
    let pauses = Reader::new(memory.chip().air()).draw(request, start).unwrap_or_default();
    pauses.into_iter().flat_map(|pause| [pause.start, pause.end]).collect()
}

/// A core in a field, with no reader, model or comparison.
pub struct Bare {
    core: CoreInstance,
    run: Run,
}

impl Bare {
    /// While the host does not select the core, its other inputs ask for a write of FFh.
    pub fn new(setup: &Setup, memory: &Memory) -> Self {
        let mut core = setup.design_of(core_of(memory.chip())).instantiate();
        core.transfer(0, true, &mut plain_bytes(memory));
        Self { core, run: Run { pins: FIELD | 1 << bit::HOST_WRITE | 0xFF << bit::HOST_DATA, ..Run::default() } }
    }

    /// Runs up to `until`, and counts the edges of `load`.
    pub fn run(&mut self, until: u64) -> u64 {
        let mut edges = 0;
        self.run.until = until;
        while self.run.now < until {
            self.core.run(&mut self.run);
            edges += u64::from(self.run.load_edges);
        }
        edges
    }

    /// The same up to each of `times`, at which `pause` changes.
    pub fn play(&mut self, times: &[u64]) -> u64 {
        let mut edges = 0;
        for &until in times {
            edges += self.run(until);
            self.run.pins ^= PAUSE;
        }
        edges
    }

    /// Reads or writes `bytes` through the host port from address 0 on, however many they are. Fails if one is not acknowledged.
    pub fn transfer(&mut self, write: bool, bytes: &mut [u8]) -> Result<(), String> {
        let done = self.core.transfer(self.run.pins & (FIELD | PAUSE), write, bytes);
        if done == bytes.len() { Ok(()) } else { Err(format!("the host port hangs at {done:03X}h")) }
    }
}

/// Compiles a netlist of `core` that has no probes, and an input `fault` of 8 bits. Returns it with each value of that.
pub fn with_faults(core: Core, netlist: &str, cache: &Path) -> Result<impl Fn(u8) -> Design + use<>, Error> {
    let chosen = format!("if (pins[{CHOOSE_FAULT}]) fault <= pins[31:{}]", bit::HOST_DATA);
    let harness = Harness {
        probes: Vec::new(),
        more_items: format!("    reg [7:0] fault = 0;\n    always @(posedge apply) {chosen};\n"),
        more_ports: ".fault(fault),".into(),
        ..Harness::of(core)
    };
    let design = Design::in_harness(core, netlist, &harness, cache)?;
    Ok(move |fault| Design { fault_choice: Some(1 << CHOOSE_FAULT | u32::from(fault) << bit::HOST_DATA), ..design })
}

/// Compiles `core` with Verilator's line coverage. Each instance leaves its counts in a file of its own in `counts`.
pub fn with_coverage(core: Core, verilog: &str, cache: &Path, counts: &Path) -> Result<Design, Error> {
    let shim = format!("#include \"verilated_cov.cpp\"\n#define COVERAGE_FOLDER {counts:?}\n{SHIM}");
    let harness = Harness { probes: Vec::new(), ..Harness::of(core) };
    let flags = ["--coverage-line", "--inline-mult", "0"];
    Design::load(core, &harness, cache, |tools| tools.object(core.name(), verilog, &harness.verilog()?, &shim, &flags))
}

/// Compiles a stand-in for `core` whose module `tagcore` has only `clk`, `rst`, `tick`, `field`, `pause` and `load`.
pub fn with_air_pins_only(core: Core, verilog: &str, cache: &Path) -> Result<Design, Error> {
    Design::in_harness(core, verilog, &Harness::default(), cache)
}
