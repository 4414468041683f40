//! Runs the circuit in `frontend/` under ngspice, in a reader's field.

use std::fmt::Write;
use std::fs;
use std::ops::Range;
use std::path::PathBuf;
use std::process::Command;

use crate::{OrFail, run_tool};

/// A carrier period, in seconds.
pub const FC: f64 = 1.0 / 13.56e6;
/// Three time constants of the slicer's reference.
pub const SETTLING: f64 = 150e-6;
const EDGE: f64 = 3e-9;

/// The folder of the front end's sources.
pub fn folder() -> PathBuf {
    [env!("CARGO_MANIFEST_DIR"), "..", "frontend"].iter().collect()
}

/// The parameters of `bench.cir`.
#[derive(Clone, Copy, Debug)]
pub struct Conditions {
    pub strength: f64,
    pub detuning: f64,
    pub offset: f64,
}

/// What the reader and the FPGA do. Times are in seconds.
#[derive(Default)]
pub struct Stimulus {
    pub pauses: Vec<Range<f64>>,
    /// What is left of the reader's drive in a pause.
    pub residue: f64,
    pub loads: Vec<Range<f64>>,
}

/// The voltages of some nodes.
pub struct Traces {
    names: Vec<String>,
    /// For each moment its time, and then the nodes.
    rows: Vec<f64>,
}

/// Switches the field on at `span.start`, which is a whole number of carrier periods, and simulates to its end.
pub fn simulate(conditions: Conditions, stimulus: &Stimulus, span: Range<f64>, nodes: &[&str]) -> Traces {
    let steps = |spans: &[Range<f64>], outside: f64, inside: f64| {
        let mut points = format!("0 0 {EDGE} {outside}");
        for pulse in spans.iter().filter(|pulse| span.contains(&pulse.start)) {
            let (from, to) = (pulse.start - span.start, pulse.end - span.start);
            write!(
                points,
                "\n+ {from:e} {outside} {:e} {inside} {to:e} {inside} {:e} {outside}",
                from + EDGE,
                to + EDGE
            )
            .or_fail();
        }
        points
    };
    let Conditions { strength, detuning, offset } = conditions;
    let netlist = format!(
        "test\n.param strength={strength} detuning={detuning} offset={offset}\n.include bench.cir\n\
         Venvelope envelope 0 pwl({})\nVload fpga_load 0 pwl({})\n.save {}\n.tran 4n {:e} 0 4n uic\n.end\n",
        steps(&stimulus.pauses, 1.0, stimulus.residue),
        steps(&stimulus.loads, 0.0, 3.3),
        nodes.join(" "),
        span.end - span.start,
    );
    let scratch = tempfile::tempdir().or_fail();
    let [source, raw] = ["test.cir", "test.raw"].map(|name| scratch.path().join(name));
    fs::write(&source, netlist).or_fail();
    run_tool(Command::new("ngspice").args(["-n", "-b", "-r"]).args([&raw, &source]).current_dir(folder()), "ngspice");

    let raw = fs::read(raw).or_fail();
    let data = raw.windows(8).position(|word| word == b"Binary:\n").expect("ngspice writes a binary raw file");
    let header = String::from_utf8_lossy(&raw[..data]);
    let variables = header.lines().skip_while(|line| *line != "Variables:").skip(1);
    let names: Vec<String> = variables.filter_map(|line| Some(line.split_whitespace().nth(1)?.into())).collect();
    let mut rows: Vec<f64> = raw[data + 8..].as_chunks().0.iter().map(|bytes| f64::from_ne_bytes(*bytes)).collect();
    rows.iter_mut().step_by(names.len()).for_each(|time| *time += span.start);
    assert!(rows[rows.len() - names.len()] > span.end - EDGE, "ngspice stopped early");
    Traces { names, rows }
}

impl Traces {
    /// Each moment within `span`, with the voltage of `node`.
    pub fn of(&self, node: &str, span: Range<f64>) -> impl Iterator<Item = (f64, f64)> {
        let name = format!("v({node})");
        let column = self.names.iter().position(|known| *known == name).expect("the node was saved");
        let width = self.names.len();
        // A binary search for the first row.
        let (mut low, mut high) = (0, self.rows.len() / width);
        while low < high {
            let middle = low.midpoint(high);
            if self.rows[middle * width] < span.start { low = middle + 1 } else { high = middle }
        }
        self.rows[low * width..]
            .chunks(width)
            .take_while(move |row| row[0] < span.end)
            .map(move |row| (row[0], row[column]))
    }

    /// Whether `node` is above half the supply at `time`, if the simulation reaches that far.
    pub fn is_high(&self, node: &str, time: f64) -> Option<bool> {
        self.of(node, time..f64::MAX).next().map(|(_, volts)| volts > 1.65)
    }

    /// The lowest and the highest voltage of `node` within `span`.
    pub fn range(&self, node: &str, span: Range<f64>) -> [f64; 2] {
        self.of(node, span).fold([f64::MAX, f64::MIN], |[low, high], (_, volts)| [low.min(volts), high.max(volts)])
    }

    /// The amplitude of one frequency in `node` within `span`, through a Hann window.
    pub fn amplitude(&self, node: &str, span: Range<f64>, hertz: f64) -> f64 {
        let (length, mut before, mut sum) = (span.end - span.start, span.start, [0.0; 2]);
        for (time, volts) in self.of(node, span.clone()) {
            let window = 1.0 - (std::f64::consts::TAU * (time - span.start) / length).cos();
            let (sine, cosine) = (std::f64::consts::TAU * hertz * time).sin_cos();
            let area = volts * window * (time - std::mem::replace(&mut before, time));
            sum = [sum[0] + area * sine, sum[1] + area * cosine];
        }
        2.0 * sum[0].hypot(sum[1]) / length
    }
}
