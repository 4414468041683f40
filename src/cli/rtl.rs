//! `tagcore rtl`.

use std::path::{Path, PathBuf};

use clap::Args;
use tagcore::Error;
use tagcore::sim::{core_of, plain_bytes};
use tagcore::work::outputs;
use tagcore_rtl::{ExportOptions, Options};

use super::console::print;
use super::options::TagOptions;

/// Write a core as one self-contained Verilog file, memory content included
#[derive(Args)]
#[command(after_help = "Example:\n  tagcore rtl --chip {chip} --name door_tag -o door_tag.v")]
pub struct Rtl {
    #[command(flatten)]
    tag: TagOptions,
    /// The top module's name
    #[arg(long, value_name = "MODULE", default_value = "tagcore")]
    name: String,
    /// Answer this many carrier periods early, to make up for the analog front end's own delay
    #[arg(long, value_name = "FC", default_value_t = 0)]
    front_end_delay: u32,
    /// The file to write; - is standard output
    #[arg(short, long, value_name = "FILE.v")]
    output: PathBuf,
}

impl Rtl {
    pub fn execute(self) -> Result<(), Error> {
        let memory = self.tag.memory()?;
        let mut export = ExportOptions::default();
        export.command = self.command();
        let options = Options { name: self.name, memory: plain_bytes(&memory), front_end_delay: self.front_end_delay };
        let verilog =
            core_of(memory.chip()).export(&options, &export).map_err(|cause| Error::Refused(cause.to_string()))?;
        if self.output == Path::new("-") {
            return print(&verilog);
        }
        outputs::output(&self.output, &[self.tag.image()])?.save(&verilog, memory.holds_secret())
    }

    /// The command for the file's header. It names standard output, so that the text does not depend on where it goes.
    fn command(&self) -> Vec<String> {
        let delay = self.front_end_delay.to_string();
        let own = ["--name", &self.name, "--front-end-delay", &delay, "-o", "-"].map(String::from);
        ["tagcore", "rtl"].map(String::from).into_iter().chain(self.tag.words()).chain(own).collect()
    }
}
