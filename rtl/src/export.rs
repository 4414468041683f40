//! A core as a file of Verilog, under a header that says what it is, how it was made, and what its memory holds.

use crate::chips::ChipRecord;
use crate::cores::{Core, NOMINAL_CLOCK_HZ};
use crate::error::Error;
use crate::options::{ExportOptions, Options};
use crate::region::{Layout, Region};
use crate::verilog::header;

impl Core {
    /// The core as one self-contained Verilog 2005 file.
    pub fn verilog(self, options: &Options) -> Result<String, Error> {
        self.export(options, &ExportOptions::default())
    }

    /// Like [`verilog`](Core::verilog), with further options.
    pub fn export(self, options: &Options, export: &ExportOptions) -> Result<String, Error> {
        self.check(options)?;
        let origin = match export.command.is_empty() {
            true => self.library_call("verilog", options),
            false => format!("// Made by the command:\n{}", header::command(&export.command)),
        };
        Ok(self.header(options, &origin) + &self.modules(options, NOMINAL_CLOCK_HZ)?)
    }

    /// The comment for a file that a program made by calling `method`.
    pub(crate) fn library_call(self, method: &str, options: &Options) -> String {
        let delay = options.front_end_delay;
        format!(
            "// Made by `tagcore_rtl::Core::{self:?}.{method}`, for a front end delay of {delay} carrier periods.\n"
        )
    }

    /// All that comes before the table of the pins. It shows no byte of the tag's state.
    pub(crate) fn header(self, options: &Options, origin: &str) -> String {
        let (name, version, licence) = (self.name(), env!("CARGO_PKG_VERSION"), env!("CARGO_PKG_LICENSE"));
        let mut text = format!("// The {name} core, generated from Rust by tagcore {version}. Do not edit.\n");
        text += &format!("// SPDX-License-Identifier: {licence}\n//\n{origin}");
        text += "//\n// The memory's initial content is a part of this file, and so is any password or secret in it.\n";
        for chips in self.chips_with(&options.memory).chunk_by(|one, other| one.regions() == other.regions()) {
            let names = Vec::from_iter(chips.iter().map(|chip| chip.name)).join(", ");
            let title = format!("Memory map of {names}, as the host port sees it. Other bytes are zero.");
            text += &header::table(&title, &Vec::from_iter(chips[0].regions().iter().map(map_row)));
        }
        text
    }

    /// The chips whose constants are in `memory`, or if there is none all that this core can be.
    fn chips_with(self, memory: &[u8]) -> Vec<&'static ChipRecord> {
        let is_there = |region: &Region| match &region.layout {
            Layout::Constant(bytes) => memory.get(region.address..region.address + region.length) == Some(bytes),
            _ => true,
        };
        let all = Vec::from_iter(ChipRecord::ALL.iter().filter(|chip| chip.core == self));
        let matching = Vec::from_iter(all.iter().copied().filter(|chip| chip.regions().iter().all(is_there)));
        if matching.is_empty() { all } else { matching }
    }
}

fn map_row(region: &Region) -> [String; 3] {
    let (first, last) = (region.address, region.address + region.length - 1);
    let addresses = if first == last { format!("{first:03X}h") } else { format!("{first:03X}h-{last:03X}h") };
    let mut description = format!("{}.", region.description);
    if let Layout::Constant(bytes) = &region.layout {
        description += " Always";
        description.extend(bytes.iter().map(|byte| format!(" {byte:02X}")));
        description += ".";
    }
    [addresses, region.name.into(), description]
}
