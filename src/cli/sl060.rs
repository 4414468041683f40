//! `tagcore sl060`.

mod commands;
mod jobs;
mod values;

use std::time::Duration;

use clap::{Args, Subcommand};
use tagcore::sl060::jobs::{Key, Session};
use tagcore::{Error, sl060};

use super::console::tell;

/// Drive a StrongLink SL060 reader module, real or simulated
#[derive(Args)]
#[command(after_help = "Examples:\n  tagcore sl060 --port /dev/ttyUSB0 scan\n  \
    tagcore sl060 --port /dev/ttyUSB0 dump -o ticket.img\n  \
    tagcore sl060 --port /dev/ttyUSB0 read 4 --key FFFFFFFFFFFF\n\n\
    A block's number is decimal, or hex as 0x10 or 10h.")]
pub struct Sl060 {
    /// The serial port
    #[arg(long, global = true)]
    port: Option<String>,
    /// The module's baud rate
    #[arg(long, global = true, default_value_t = 9600)]
    baud: u32,
    /// The module's device ID; 0000 is every module
    #[arg(long, global = true, value_name = "HEX", default_value = "0000", value_parser = values::array::<2>)]
    id: [u8; 2],
    /// How long to wait for each answer, in milliseconds
    #[arg(long, global = true, value_name = "MS", default_value_t = 2000)]
    timeout: u64,
    /// Before a single command, restart the field and select a tag
    #[arg(long, global = true)]
    select: bool,
    /// A key to try: 6 bytes for MIFARE Classic, 16 for Ultralight C. It implies --select, and may be repeated
    #[arg(long = "key", global = true, value_name = "HEX", value_parser = values::key)]
    keys: Vec<Key>,
    /// For a single command, a MIFARE Classic key is key B
    #[arg(long, global = true)]
    key_b: bool,
    /// Allow writes that may not be undone: locks, OTP, configuration, one-way counters, keys and access bits
    #[arg(long, global = true)]
    irreversible: bool,
    #[command(subcommand)]
    action: Action,
}

#[derive(Subcommand)]
enum Action {
    /// List the tags in the field
    Scan,
    Dump(jobs::Dump),
    Write(jobs::Write),
    Check(jobs::Check),
    #[command(flatten)]
    Single(commands::Single),
}

impl Sl060 {
    pub fn execute(self) -> Result<(), Error> {
        let port = self.port.ok_or_else(|| Error::refused("no port", "give --port, such as /dev/ttyUSB0"))?;
        let mut module = sl060::Sl060::open(&port, self.baud)?;
        module.address(self.id);
        module.set_timeout(Duration::from_millis(self.timeout));
        let selects = self.select || !self.keys.is_empty();
        let session = &mut Session { module, keys: self.keys, irreversible: self.irreversible, tell };
        match self.action {
            Action::Scan => jobs::scan(session),
            Action::Dump(job) => job.execute(session),
            Action::Write(job) => job.execute(session),
            Action::Check(job) => job.execute(session),
            Action::Single(command) => {
                command.execute(session, selects, if self.key_b { sl060::KeyType::B } else { sl060::KeyType::A })
            }
        }
    }
}
