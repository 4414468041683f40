//! The options for the files that show what happened in a run or a replay.

use std::path::{Path, PathBuf};

use clap::Args;
use tagcore::Error;
use tagcore::model::Memory;
use tagcore::work::reports::Reports;

use super::console::tell;

#[derive(Args)]
pub struct ReportOptions {
    /// Write a waveform, and beside it a save file for GTKWave
    #[arg(long, value_name = "FILE")]
    vcd: Option<PathBuf>,
    /// Write the Type A traffic for Wireshark
    #[arg(long, value_name = "FILE")]
    pcap: Option<PathBuf>,
    /// Draw a timing diagram
    #[arg(long, value_name = "FILE")]
    svg: Option<PathBuf>,
}

impl ReportOptions {
    pub fn paths(&self) -> [Option<&Path>; 3] {
        [&self.vcd, &self.pcap, &self.svg].map(Option::as_deref)
    }

    /// Starts the files, unless one would replace another, or one of those in `keep`.
    pub fn start(&self, title: &str, tags: &[Memory], keep: &[Option<&Path>]) -> Result<Reports, Error> {
        Reports::start(self.paths(), title, tags, keep, |warning| tell(warning))
    }
}
