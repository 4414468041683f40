//! Fuzz targets for every parser. `docs/fuzzing.md` says what each one checks.
//!
//! `tools/fuzz` builds this with `--cfg fuzzing`, which makes it a libFuzzer program. In an ordinary build it runs a
//! target on the files that it is given, and its test runs a sample.

#![cfg_attr(fuzzing, no_main)]

mod board;
mod captures;
mod checks;
mod dump;
#[cfg(fuzzing)]
mod guided;
mod ndef;
mod nfcpy;
mod pieces;
mod pn532;
mod recording;
#[cfg(test)]
mod sample;
mod script;
mod sigrok;
mod sl060;
mod tags;

use tagcore::image::Format;

/// A parser under test.
struct Target {
    name: &'static str,
    /// Panics if the parser mishandles the input.
    check: fn(&[u8]),
    /// Sound inputs to start from. The first is the simplest.
    seeds: fn() -> Vec<Vec<u8>>,
}

const TARGETS: [Target; 22] = [
    Target { name: "script", check: script::check, seeds: script::seeds },
    Target { name: "image", check: dump::check, seeds: || dump::seeds(&[Format::Tagcore]) },
    Target { name: "bin", check: dump::check, seeds: || dump::seeds(&[Format::Bare, Format::ProxmarkBin]) },
    Target { name: "eml", check: dump::check, seeds: || dump::seeds(&[Format::ProxmarkEml]) },
    Target { name: "json", check: dump::check, seeds: || dump::seeds(&[Format::ProxmarkJson]) },
    Target { name: "nfc", check: dump::check, seeds: || dump::seeds(&[Format::Flipper]) },
    Target { name: "mct", check: dump::check, seeds: dump::classic_tool },
    Target { name: "nfc-tools", check: dump::check, seeds: dump::nfc_tools },
    Target { name: "em4233", check: dump::check, seeds: dump::chameleon },
    Target { name: "gzip", check: dump::check_gzip, seeds: dump::gzipped },
    Target { name: "ndef", check: ndef::check, seeds: ndef::seeds },
    Target { name: "wav", check: recording::check, seeds: captures::wav },
    Target { name: "vcd", check: recording::check, seeds: captures::vcd },
    Target { name: "sigrok", check: sigrok::check, seeds: sigrok::seeds },
    Target { name: "trace", check: recording::check, seeds: captures::trace },
    Target { name: "pcap", check: recording::check, seeds: captures::pcap },
    Target { name: "listing", check: recording::check, seeds: captures::listing },
    Target { name: "sl060-module", check: sl060::check_module, seeds: sl060::requests },
    Target { name: "sl060-driver", check: sl060::check_driver, seeds: sl060::answers },
    Target { name: "pn532", check: pn532::check, seeds: pn532::seeds },
    Target { name: "nfcpy", check: nfcpy::check, seeds: nfcpy::seeds },
    Target { name: "board", check: board::check, seeds: board::seeds },
];

/// The target of this name. For any other, the names are printed and the process ends.
fn target(name: &str) -> &'static Target {
    TARGETS.iter().find(|target| target.name == name).unwrap_or_else(|| {
        eprintln!("The targets are:");
        TARGETS.iter().for_each(|target| println!("{}", target.name));
        std::process::exit(2)
    })
}

/// Takes a target's name, and then files. With no file it runs the seeds.
#[cfg(not(fuzzing))]
fn main() -> std::io::Result<()> {
    let mut arguments = std::env::args().skip(1);
    let target = target(&arguments.next().unwrap_or_default());
    let files = arguments.map(std::fs::read).collect::<Result<Vec<_>, _>>()?;
    let inputs = if files.is_empty() { (target.seeds)() } else { files };
    inputs.iter().for_each(|input| (target.check)(input));
    println!("{}: {} inputs pass", target.name, inputs.len());
    Ok(())
}
