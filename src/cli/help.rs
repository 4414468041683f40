//! `tagcore completions` and `tagcore manual`, and an example for each command that has none of its own.

use std::io::{self, Write};
use std::path::PathBuf;

use clap::{Args, Command};
use clap_complete::Shell;
use clap_mangen::Man;
use tagcore::model::Chip;
use tagcore::{Error, Output};

use super::console::print;

/// What follows `tagcore sl060 --port PORT` in each of its commands' examples.
const SL060: [&str; 38] = [
    "scan",
    "dump -o ticket.nfc",
    "write ticket.img",
    "check --image ticket.img",
    "set-baud 115200",
    "set-id 0001",
    "get-id",
    "version",
    "led on",
    "field off",
    "request --all",
    "anticollision",
    "select 9C599B32",
    "halt",
    "authenticate 4 FFFFFFFFFFFF --select",
    "read 4 --select",
    "write-block 4 00112233445566778899AABBCCDDEEFF --key FFFFFFFFFFFF",
    "purse-init 5 100 --key FFFFFFFFFFFF",
    "purse-read 5 --key FFFFFFFFFFFF",
    "purse-decrease 5 10 --key FFFFFFFFFFFF",
    "purse-increase 5 10 --key FFFFFFFFFFFF",
    "purse-restore 5 --key FFFFFFFFFFFF",
    "purse-transfer 6",
    "ats --select",
    "apdu 00A4040007D276000085010100",
    "ultralight-select",
    "write-page 4 01020304 --select",
    "ultralight-c-challenge --select",
    "ultralight-c-answer 0A638559FC7737F9F15D7862EBBE967A",
    "ultralight-c-authenticate 49454D4B41455242214E4143554F5946 --select",
    "ultralight-c-set-key 000102030405060708090A0B0C0D0E0F --select --irreversible",
    "shc-password 00000000",
    "shc-read 4",
    "shc-write 4 01020304",
    "desfire --all",
    "nfc-field on",
    "push-text Hello",
    "push-uri https://example.org",
];

/// Completes the examples of the whole command line.
pub fn with_examples(root: Command) -> Command {
    let with_example = |command: Command| {
        let example = SL060.iter().find(|example| example.split(' ').next() == Some(command.get_name()));
        match example.filter(|_| command.get_after_help().is_none()) {
            Some(example) => command.after_help(format!("Example:\n  tagcore sl060 --port /dev/ttyUSB0 {example}")),
            None => command,
        }
    };
    with_chips(root).mut_subcommands(|command| {
        if command.get_name() == "sl060" { command.mut_subcommands(with_example) } else { command }
    })
}

/// Names a chip for each `{chip}` in the examples, and one with a lighting mode for each `{lamp}`.
fn with_chips(command: Command) -> Command {
    let lamp = Chip::ALL.iter().find(|chip| chip.has_lighting()).map_or("", |chip| chip.name());
    let command = command.mut_subcommands(with_chips);
    match command.get_after_help().map(ToString::to_string) {
        Some(text) => command.after_help(text.replace("{chip}", Chip::Sle66r01pn.name()).replace("{lamp}", lamp)),
        None => command,
    }
}

/// Print the completions for a shell
#[derive(Args)]
#[command(after_help = "Example:\n  tagcore completions bash > ~/.local/share/bash-completion/completions/tagcore")]
pub struct Completions {
    /// The shell
    #[arg(value_enum, ignore_case = true)]
    shell: Shell,
}

impl Completions {
    pub fn execute(self, mut root: Command) -> Result<(), Error> {
        // The generator panics if it cannot write.
        let mut text = Vec::new();
        clap_complete::generate(self.shell, &mut root, "tagcore", &mut text);
        print(&String::from_utf8_lossy(&text))
    }
}

/// Print the manual page, in roff
#[derive(Args)]
#[command(after_help = "Examples:\n  tagcore manual | man -l -\n  tagcore manual -o ~/.local/share/man/man1/tagcore.1")]
pub struct Manual {
    /// The file to write
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
}

impl Manual {
    pub fn execute(self, root: Command) -> Result<(), Error> {
        let mut root = root.disable_help_subcommand(true);
        root.build();
        let mut page = Vec::new();
        let man = Man::new(root.clone());
        man.render_title(&mut page)?;
        man.render_name_section(&mut page)?;
        man.render_synopsis_section(&mut page)?;
        writeln!(page, ".SH DESCRIPTION")?;
        verbatim(&root, &mut page)?;
        root.get_subcommands().try_for_each(|command| section(command, &root, &mut page))?;
        match self.output {
            Some(path) => Output::create(&path)?.save(page, false),
            None => print(&String::from_utf8_lossy(&page)),
        }
    }
}

/// Describes a command, less the options that its parent has, and then its own commands.
fn section(command: &Command, parent: &Command, page: &mut Vec<u8>) -> io::Result<()> {
    writeln!(page, ".SH \"{}\"", command.get_bin_name().unwrap_or_default().to_uppercase().replace('-', "\\-"))?;
    let is_inherited = |arg: &clap::Arg| {
        arg.get_id() == "help"
            || parent.get_arguments().any(|other| other.is_global_set() && other.get_id() == arg.get_id())
    };
    let man = Man::new(command.clone().mut_args(|arg| if is_inherited(&arg) { arg.hide(true) } else { arg }));
    let mut body = Vec::new();
    man.render_synopsis_section(&mut body)?;
    man.render_description_section(&mut body)?;
    man.render_options_section(&mut body)?;
    for line in String::from_utf8_lossy(&body).lines() {
        match line.strip_prefix(".SH ") {
            Some("SYNOPSIS" | "DESCRIPTION" | "OPTIONS") => writeln!(page, ".PP")?,
            Some(heading) => writeln!(page, ".SS {heading}")?,
            None => writeln!(page, "{line}")?,
        }
    }
    verbatim(command, page)?;
    command.get_subcommands().try_for_each(|inner| section(inner, command, page))
}

/// Writes what `--help` prints last, line for line.
fn verbatim(command: &Command, page: &mut Vec<u8>) -> io::Result<()> {
    let text = command.get_after_help().map(ToString::to_string).unwrap_or_default();
    let escaped = |line: &str| format!("\\&{}\n", line.replace('\\', "\\e").replace('-', "\\-").replace('\'', "\\(aq"));
    write!(page, ".PP\n.nf\n{}.fi\n", String::from_iter(text.lines().map(escaped)))
}
