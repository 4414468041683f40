//! The command line. Each command has a file of its own.

mod board;
mod build;
mod chips;
mod demo;
mod engine;
mod flash;
mod help;
mod image;
mod options;
mod progress;
mod replay;
mod reports;
mod rtl;
mod run;
mod serve;
mod serve_board;
mod sl060;
mod verify;

use std::fmt::Display;
use std::io::{self, Write};

use clap::{FromArgMatches, Parser, Subcommand};
use tagcore::Error;

/// NFC tag cores: generate their Verilog, and co-simulate it against a golden model.
#[derive(Parser)]
#[command(name = "tagcore", version, after_help = EXIT_STATUS)]
pub struct Cli {
    #[command(subcommand)]
    command: Command,
}

const EXIT_STATUS: &str = "Start with: tagcore demo\n\n\
    Exit status: 0 all well; 1 an expectation failed or the engines disagree; 2 bad input or a missing tool.";

#[derive(Subcommand)]
enum Command {
    Demo(demo::Demo),
    Chips(chips::Chips),
    Run(run::Run),
    Replay(replay::Replay),
    Rtl(rtl::Rtl),
    Build(build::Build),
    Flash(flash::Flash),
    Board(board::Board),
    #[command(subcommand, after_help = "Example:\n  tagcore image convert dump.bin dump.nfc")]
    Image(image::Image),
    #[command(subcommand, after_help = "Example:\n  tagcore serve pn532 --image dump.nfc --link reader")]
    Serve(serve::Serve),
    Sl060(sl060::Sl060),
    Verify(verify::Verify),
    Completions(help::Completions),
    Manual(help::Manual),
}

impl Cli {
    /// Reads the command line. For `--help`, and for a mistake, it prints and ends the process.
    pub fn from_arguments() -> Self {
        Cli::from_arg_matches(&help::command().get_matches()).unwrap_or_else(|error| error.exit())
    }

    pub fn execute(self) -> Result<(), Error> {
        match self.command {
            Command::Demo(command) => command.execute(),
            Command::Chips(command) => command.execute(),
            Command::Run(command) => command.execute(),
            Command::Replay(command) => command.execute(),
            Command::Rtl(command) => command.execute(),
            Command::Build(command) => command.execute(),
            Command::Flash(command) => command.execute(),
            Command::Board(command) => command.execute(),
            Command::Image(command) => command.execute(),
            Command::Serve(command) => command.execute(),
            Command::Sl060(command) => command.execute(),
            Command::Verify(command) => command.execute(),
            Command::Completions(command) => command.execute(),
            Command::Manual(command) => command.execute(),
        }
    }
}

/// Prints a line on standard error. If that is closed there is nobody left to tell.
pub fn tell(message: impl Display) {
    let _ = writeln!(io::stderr(), "{message}");
}

/// Prints results on standard output.
fn print(text: &str) -> Result<(), Error> {
    let mut output = io::stdout().lock();
    output.write_all(text.as_bytes())?;
    Ok(output.flush()?)
}
