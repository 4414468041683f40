//! Synthesis, place and route, and packing.

use std::fs;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::{Path, PathBuf};

use serde_json::Value;
use tagcore_formats::Error;
use tagcore_model::{Chip, Memory};
use tagcore_rtl::Board;

use super::cache::cache;
use super::target::Target;
use super::tool::{ICEPACK, NEXTPNR, YOSYS};

const SYNTHESISE: [&str; 3] = ["-q", "-p", "read_verilog design.v; synth_ice40 -top tagcore -json design.json"];
/// `--freq` holds for a clock that the constraints do not name. The seed makes a build repeatable.
const ROUTE: &str = "--json design.json --pcf design.pcf --asc design.asc --report report.json --freq 27.12 \
    --timing-allow-fail --seed 1";

/// What a design takes of its FPGA.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Report {
    /// The logic cells used, and those that there are.
    pub logic_cells: [u64; 2],
    /// The same for block RAMs.
    pub brams: [u64; 2],
    /// The fastest clock that it would take.
    pub fmax_mhz: f64,
    /// The clock that it has to take.
    pub clock_mhz: f64,
}

/// A design that fits its board and meets timing.
#[derive(Debug)]
pub struct Bitstream {
    /// What is to be written to the board's flash.
    pub bytes: Vec<u8>,
    /// Its size and speed.
    pub report: Report,
    pub(super) target: Target,
    /// Its place in the cache.
    pub(super) folder: PathBuf,
}

impl Target {
    /// Makes the bitstream for a tag, or takes it from the cache. `progress` is told of each long step as it begins.
    pub fn build(&self, memory: &Memory, progress: &mut dyn FnMut(&str)) -> Result<Bitstream, Error> {
        let (verilog, cache) = (self.verilog(memory)?, cache()?);
        let mut hasher = DefaultHasher::new();
        (&verilog, &self.constraints, self.board, SYNTHESISE, ROUTE).hash(&mut hasher);
        for (tool, flag) in [(YOSYS, "-V"), (NEXTPNR, "--version"), (ICEPACK, "-h")] {
            let version = tool.attempt(&cache, [flag])?;
            (version.stdout, version.stderr).hash(&mut hasher);
        }
        let folder = cache.join(format!("{}-{}-{:016x}", self.board.name(), memory.chip(), hasher.finish()));
        if !folder.exists() {
            let scratch = tempfile::tempdir_in(&cache).map_err(about(&cache))?;
            let kept = self.run_tools(memory.chip(), &verilog, scratch.path(), progress)?;
            // Another process may have been quicker, with the same result.
            fs::rename(kept, &folder)
                .or_else(|cause| if folder.exists() { Ok(()) } else { Err(about(&folder)(cause)) })?;
        }
        let read = |name| fs::read(folder.join(name)).map_err(about(&folder));
        let report =
            Report::parse(&read("report.json")?).ok_or_else(|| about(&folder)("nextpnr's report is not whole"))?;
        if report.fmax_mhz < report.clock_mhz {
            let Report { fmax_mhz, clock_mhz, .. } = report;
            let cause = format!("the design reaches {fmax_mhz:.1} MHz, and its clock has {clock_mhz:.1} MHz");
            return Err(Error::refused("timing is not met", cause));
        }
        Ok(Bitstream { bytes: read("design.bin")?, report, target: self.clone(), folder })
    }

    /// Returns a folder within `scratch` that holds what is worth keeping.
    fn run_tools(
        &self,
        chip: Chip,
        verilog: &str,
        scratch: &Path,
        progress: &mut dyn FnMut(&str),
    ) -> Result<PathBuf, Error> {
        let kept = scratch.join("kept");
        fs::create_dir(&kept).map_err(about(scratch))?;
        fs::write(scratch.join("design.v"), verilog).map_err(about(scratch))?;
        fs::write(scratch.join("design.pcf"), &self.constraints).map_err(about(scratch))?;
        progress("synthesising with Yosys");
        YOSYS.run(scratch, SYNTHESISE)?;

        progress("placing and routing with nextpnr");
        let (device, package) = device(self.board);
        let routed =
            NEXTPNR.attempt(scratch, [device, "--package", package].into_iter().chain(ROUTE.split_whitespace()))?;
        if !routed.status.success() {
            let log = String::from_utf8_lossy(&routed.stderr);
            return Err(too_large(chip, self.board, &log).unwrap_or_else(|| NEXTPNR.failure(&routed)));
        }
        progress("packing with icepack");
        ICEPACK.run(scratch, ["design.asc", "kept/design.bin"])?;
        fs::rename(scratch.join("report.json"), kept.join("report.json")).map_err(about(scratch))?;
        Ok(kept)
    }
}

/// nextpnr's option for the board's FPGA, and its package.
pub(super) fn device(board: Board) -> (&'static str, &'static str) {
    if board == Board::Icestick { ("--hx1k", "tq144") } else { ("--up5k", "sg48") }
}

pub(super) fn about<T: std::fmt::Display>(path: &Path) -> impl Fn(T) -> Error {
    move |cause| Error::refused(path.display(), cause)
}

/// Finds a line like `Info:   ICESTORM_LC:  1500/ 1280   117%` in nextpnr's log.
fn too_large(chip: Chip, board: Board, log: &str) -> Option<Error> {
    let shortage = |(cell, name): (&str, &str)| {
        let (used, rest) = log.split_once(cell)?.1.split_once('/')?;
        let (used, available): (u64, u64) = (used.trim().parse().ok()?, rest.split_whitespace().next()?.parse().ok()?);
        (used > available).then(|| format!("{used} {name} of {available}"))
    };
    let cells = [("ICESTORM_LC:", "logic cells"), ("ICESTORM_RAM:", "block RAMs")];
    let needs = cells.into_iter().filter_map(shortage).reduce(|first, second| format!("{first}, and {second}"))?;
    let advice = "Every chip fits icebreaker and upduino, and docs/boards.md lists those that fit icestick";
    Some(Error::refused(format!("{chip} does not fit {}", board.name()), format!("it needs {needs}. {advice}")))
}

impl Report {
    fn parse(json: &[u8]) -> Option<Self> {
        let report: Value = serde_json::from_slice(json).ok()?;
        let usage = |cell: &str| {
            let cell = &report["utilization"][cell];
            Some([cell["used"].as_u64()?, cell["available"].as_u64()?])
        };
        // The design has one clock.
        let clock = report["fmax"].as_object()?.values().next()?;
        Some(Report {
            logic_cells: usage("ICESTORM_LC")?,
            brams: usage("ICESTORM_RAM")?,
            fmax_mhz: clock["achieved"].as_f64()?,
            clock_mhz: clock["constraint"].as_f64()?,
        })
    }
}
