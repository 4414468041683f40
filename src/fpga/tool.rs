//! The outside programs of the flow, and what to say when one is missing.

use std::io::ErrorKind;
use std::path::{Path, PathBuf};
use std::process::{Command, Output};

use tagcore_formats::Error;

#[derive(Clone, Copy)]
pub struct Tool {
    pub program: &'static str,
    /// Debian's name for it.
    package: &'static str,
}

pub const YOSYS: Tool = Tool { program: "yosys", package: "yosys" };
pub const NEXTPNR: Tool = Tool { program: "nextpnr-ice40", package: "nextpnr-ice40" };
pub const ICEPACK: Tool = Tool { program: "icepack", package: "fpga-icestorm" };
pub const ICEUNPACK: Tool = Tool { program: "iceunpack", package: "fpga-icestorm" };
pub const ICEBOX_VLOG: Tool = Tool { program: "icebox_vlog", package: "fpga-icestorm" };
pub const ICEPROG: Tool = Tool { program: "iceprog", package: "fpga-icestorm" };
pub const OPENFPGALOADER: Tool = Tool { program: "openFPGALoader", package: "openfpgaloader" };

impl Tool {
    pub fn locate(self) -> Result<PathBuf, Error> {
        which::which(self.program).map_err(|_| self.missing())
    }

    /// Runs it in `folder`, whatever its exit status.
    pub fn attempt<'a>(self, folder: &Path, arguments: impl IntoIterator<Item = &'a str>) -> Result<Output, Error> {
        Command::new(self.program).args(arguments).current_dir(folder).output().map_err(|cause| self.cannot_run(&cause))
    }

    /// Runs it in `folder`, and returns what it printed.
    pub fn run<'a>(self, folder: &Path, arguments: impl IntoIterator<Item = &'a str>) -> Result<String, Error> {
        let output = self.attempt(folder, arguments)?;
        if !output.status.success() {
            return Err(self.failure(&output));
        }
        Ok(String::from_utf8_lossy(&output.stdout).into_owned())
    }

    /// Quotes the lines that name an error, or else the last few.
    pub fn failure(self, output: &Output) -> Error {
        let log = String::from_utf8_lossy(&output.stderr);
        let mut lines: Vec<&str> = log.lines().filter(|line| line.contains("ERROR")).collect();
        if lines.is_empty() {
            lines = log.lines().collect();
        }
        let quoted = lines[lines.len().saturating_sub(5)..].join("\n");
        Error::refused(format!("{} failed ({})", self.program, output.status), quoted)
    }

    pub fn cannot_run(self, cause: &std::io::Error) -> Error {
        match cause.kind() {
            ErrorKind::NotFound => self.missing(),
            _ => Error::refused(format!("cannot run {}", self.program), cause),
        }
    }

    fn missing(self) -> Error {
        let advice = format!(
            "install it with `sudo apt-get install {}` on Debian and Ubuntu, or with YosysHQ's OSS CAD Suite",
            self.package
        );
        Error::refused(format!("{} is missing", self.program), advice)
    }
}
