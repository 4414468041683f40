//! `tagcore serve`.

mod field;
mod nfcpy;
mod tags;

use std::io::Write;
use std::path::{Path, PathBuf};

use clap::{Args, Subcommand};
use tagcore::serve::{Device, Pty, Stop, pn532, sl060};
use tagcore::sl060::{Command, Status};
use tagcore::text::parse_hex;
use tagcore::{Error, Output};

use field::FieldOptions;

use super::console::tell;

/// Play a device for other programs to talk to, until Ctrl-C
#[derive(Subcommand)]
pub enum Serve {
    Sl060(Sl060),
    Pn532(Pn532),
    Nfcpy(nfcpy::Nfcpy),
    Board(super::serve_board::ServeBoard),
}

impl Serve {
    pub fn execute(self) -> Result<(), Error> {
        match self {
            Serve::Sl060(command) => command.execute(),
            Serve::Pn532(command) => command.execute(),
            Serve::Nfcpy(command) => command.execute(),
            Serve::Board(command) => command.execute(),
        }
    }
}

/// Makes `link`, prints `hint`, and serves until Ctrl-C. The link stays until the terminal is dropped.
fn on_terminal(device: &mut dyn Device, link: &Path, hint: &str) -> Result<Pty, Error> {
    let stop = Stop::heed();
    let mut terminal = Pty::open(link, &stop)?;
    tell(format!("Ready, until Ctrl-C. Try: {hint}"));
    terminal.serve(device, &stop).map(|()| terminal)
}

/// A StrongLink SL060 reader module on a pseudo-terminal
#[derive(Args)]
#[command(after_help = "Example:\n  tagcore serve sl060 --chip {chip} --link /tmp/sl060 &\n  \
    tagcore sl060 --port /tmp/sl060 scan")]
pub struct Sl060 {
    #[command(flatten)]
    field: FieldOptions,
    /// The name for the terminal; it appears once the module is ready
    #[arg(long, value_name = "PATH")]
    link: PathBuf,
    /// Hold a phone to the module, to take NFC pushes; FILE gets the latest NDEF message
    #[arg(long, value_name = "FILE")]
    phone: Option<Option<PathBuf>>,
    /// Answer a command with this status and do nothing else, as in 0102=14
    #[arg(long, value_name = "COMMAND=STATUS", value_parser = fault)]
    fail: Vec<(Command, Status)>,
}

impl Sl060 {
    fn execute(self) -> Result<(), Error> {
        let inbox = self.phone.as_ref().and_then(Option::as_deref);
        let field = self.field.prepare(Some(&self.link), inbox)?;
        field.serve(|reader| {
            let mut module = sl060::Module::new(reader);
            if self.phone.is_some() {
                module.add_phone(|message| inbox.map_or(Ok(()), |path| deliver(message, path)));
            }
            self.fail.iter().for_each(|&(command, status)| module.fail(command, status));
            on_terminal(&mut module, &self.link, &format!("tagcore sl060 --port {} scan", self.link.display()))
        })
    }
}

fn deliver(message: &[u8], path: &Path) -> Result<(), Error> {
    let mut output = Output::create(path)?;
    output.writer()?.write_all(message).map_err(|cause| Error::refused(path.display(), cause))?;
    output.commit()
}

fn fault(text: &str) -> Result<(Command, Status), String> {
    let (command, status) = text.split_once('=').unwrap_or((text, ""));
    let (&[high, low], &[status @ 1..=0xFF]) = (&parse_hex(command)?[..], &parse_hex(status)?[..]) else {
        return Err("give a command's two bytes and a failure status, as in 0102=14".into());
    };
    let command = Command::from_code(u16::from_be_bytes([high, low])).ok_or("the SL060 has no such command")?;
    Ok((command, Status(status)))
}

/// An NXP PN532 on a pseudo-terminal, for libnfc
#[derive(Args)]
#[command(after_help = "Example:\n  tagcore serve pn532 --chip {chip} --link /tmp/pn532 &\n  \
    LIBNFC_AUTO_SCAN=false LIBNFC_DEVICE=pn532_uart:/tmp/pn532 nfc-list")]
pub struct Pn532 {
    #[command(flatten)]
    field: FieldOptions,
    /// The name for the terminal; it appears once the chip is ready
    #[arg(long, value_name = "PATH")]
    link: PathBuf,
}

impl Pn532 {
    fn execute(self) -> Result<(), Error> {
        let hint = format!("LIBNFC_AUTO_SCAN=false LIBNFC_DEVICE=pn532_uart:{} nfc-list", self.link.display());
        let field = self.field.prepare(Some(&self.link), None)?;
        field.serve(|reader| on_terminal(&mut pn532::Pn532::new(reader), &self.link, &hint))
    }
}
