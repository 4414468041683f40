//! The command line. Each command has a file of its own.

mod board;
mod build;
mod chips;
pub mod console;
mod demo;
mod engine;
mod files;
mod flash;
mod help;
mod image;
mod microcode;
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

use clap::{CommandFactory, FromArgMatches, Parser, Subcommand};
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
    Microcode(microcode::Microcode),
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
        Cli::from_arg_matches(&command_line().get_matches()).unwrap_or_else(|error| error.exit())
    }

    pub fn execute(self) -> Result<(), Error> {
        match self.command {
            Command::Demo(command) => command.execute(),
            Command::Chips(command) => command.execute(),
            Command::Run(command) => command.execute(),
            Command::Replay(command) => command.execute(),
            Command::Rtl(command) => command.execute(),
            Command::Microcode(command) => command.execute(),
            Command::Build(command) => command.execute(),
            Command::Flash(command) => command.execute(),
            Command::Board(command) => command.execute(),
            Command::Image(command) => command.execute(),
            Command::Serve(command) => command.execute(),
            Command::Sl060(command) => command.execute(),
            Command::Verify(command) => command.execute(),
            Command::Completions(command) => command.execute(command_line()),
            Command::Manual(command) => command.execute(command_line()),
        }
    }
}

/// The whole command line, with its examples.
fn command_line() -> clap::Command {
    help::with_examples(Cli::command())
}

#[cfg(test)]
mod tests {
    use super::command_line;

    fn check(command: &clap::Command, path: &str) {
        let help = command.get_after_help().map(ToString::to_string).unwrap_or_default();
        let calls = Vec::from_iter(help.lines().filter_map(|line| Some(&line[line.find("tagcore ")?..])));
        let is_own = |call: &&str| path.split(' ').all(|word| call.split(' ').any(|other| other == word));
        assert!(calls.iter().any(is_own), "{path} has no example");
        for call in calls {
            let words = call.split(' ').take_while(|word| !matches!(*word, "|" | ">" | "&" | "&&"));
            command_line().try_get_matches_from(words).unwrap_or_else(|error| panic!("{call}: {error}"));
        }
        command.get_subcommands().for_each(|inner| check(inner, &format!("{path} {}", inner.get_name())));
    }

    #[test]
    fn every_command_has_an_example_that_parses() {
        check(&command_line(), "tagcore");
    }
}
