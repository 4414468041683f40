//! `tagcore image`.

use std::io::{self, Write};
use std::path::{Path, PathBuf};

use clap::{Args, Subcommand, ValueEnum};
use tagcore::image::{self, Dump, Format, KeyOrder};
use tagcore::model::{Chip, Memory};
use tagcore::ndef::Record;
use tagcore::work::outputs::refuse_to_shrink;
use tagcore::{Error, Output, set_property};

use super::console::print;
use super::files::{KEY_ORDER, fit, read_options, report};
use super::options::TagOptions;

const LIGHTING: &str = "Chips with a lighting mode";

/// Make, explain and convert memory images and dumps
#[derive(Subcommand)]
pub enum Image {
    /// Write the image of a tag
    #[command(after_help = "Examples:\n  tagcore image new --chip {chip} --url https://example.org -o link.nfc\n  \
        tagcore image new --chip iso15693 --blocks 64 --block-size 8 -o label.img\n  \
        tagcore image new --chip {lamp} --frequency 25kHz --duty 75% --clo 0h:80%,49152h:100% -o lamp.tag")]
    New(Box<New>),
    /// Explain an image or a dump: its UID, protection, counters, NDEF, PWM, blocks and locks
    #[command(after_help = "Example:\n  tagcore image show dump.nfc")]
    Show {
        /// The image or dump; - is standard input
        file: PathBuf,
        #[command(flatten)]
        reading: Reading,
    },
    /// Write an image or a dump in another format
    #[command(after_help = "Example:\n  tagcore image convert dump.bin dump.nfc")]
    Convert {
        /// The file to read, whose content tells its format; - is standard input
        input: PathBuf,
        /// The file to write, whose suffix names its format; - is standard output
        output: PathBuf,
        #[command(flatten)]
        reading: Reading,
        /// The format to write, whatever the suffix
        #[arg(long, value_enum, ignore_case = true)]
        format: Option<FormatName>,
    },
}

// How `show` and `convert` take their file.
#[derive(Args)]
pub struct Reading {
    /// Load it into this chip first
    #[arg(long)]
    chip: Option<Chip>,
    /// Replace its UID, or give the one that it does not tell
    #[arg(long, value_name = "HEX")]
    uid: Option<String>,
    #[arg(long, value_name = "ORDER", help = KEY_ORDER)]
    key_order: Option<KeyOrder>,
}

#[derive(Args)]
pub struct New {
    #[command(flatten)]
    tag: TagOptions,
    /// Write an NDEF message with this link; it may be repeated
    #[arg(long)]
    url: Vec<String>,
    /// Write an NDEF message with this text, after any links; it may be repeated
    #[arg(long, allow_hyphen_values = true)]
    text: Vec<String>,
    /// The language of the text
    #[arg(long, value_name = "CODE", default_value = "en", requires = "text")]
    language: String,
    /// The file to write, whose suffix names its format; - is standard output
    #[arg(short, long, value_name = "FILE")]
    output: PathBuf,
    /// The format to write, whatever the suffix
    #[arg(long, value_enum, ignore_case = true)]
    format: Option<FormatName>,
    /// The PWM's frequency, 1kHz to 30kHz
    #[arg(long, value_name = "HZ", help_heading = LIGHTING)]
    frequency: Option<String>,
    /// Its duty at full output
    #[arg(long, value_name = "PERCENT", help_heading = LIGHTING)]
    duty: Option<String>,
    /// Up to 8 points of constant lumen output: operating hours, and a part of that duty. They rise from
    /// 50 % or more, or they fall
    #[arg(long, value_name = "HOURS:PERCENT,...", help_heading = LIGHTING)]
    clo: Vec<String>,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum FormatName {
    /// A tagcore image
    Img,
    /// Proxmark3, binary
    Bin,
    /// Proxmark3, a block a line
    Eml,
    /// Proxmark3, JSON
    Json,
    /// Flipper Zero
    Nfc,
    /// Bare blocks, for libnfc and the ChameleonMini
    Mfd,
    /// MIFARE Classic Tool
    Mct,
    /// The script that programs a chip with a lighting mode
    Tag,
}

impl From<FormatName> for Format {
    fn from(name: FormatName) -> Self {
        match name {
            FormatName::Img => Format::Tagcore,
            FormatName::Bin => Format::ProxmarkBin,
            FormatName::Eml => Format::ProxmarkEml,
            FormatName::Json => Format::ProxmarkJson,
            FormatName::Nfc => Format::Flipper,
            FormatName::Mfd => Format::Bare,
            FormatName::Mct => Format::ClassicTool,
            FormatName::Tag => Format::Script,
        }
    }
}

impl Image {
    pub fn execute(self) -> Result<(), Error> {
        match self {
            Image::New(new) => {
                let memory = new.memory()?;
                refuse_to_shrink(new.tag.image(), &new.output, &memory)?;
                write(&memory.into(), &new.output, new.format)
            }
            Image::Show { file, reading } => {
                let dump = reading.read(&file)?;
                print(&if reading.needs_a_chip() {
                    image::explain(&reading.load(&dump, &file)?)
                } else {
                    dump.explain()?
                })
            }
            Image::Convert { input, output, reading, format } => {
                let dump = reading.read(&input)?;
                if !reading.needs_a_chip() {
                    return write(&dump, &output, format);
                }
                let memory = reading.load(&dump, &input)?;
                refuse_to_shrink(Some(&input), &output, &memory)?;
                write(&memory.into(), &output, format)
            }
        }
    }
}

impl New {
    fn memory(&self) -> Result<Memory, Error> {
        let mut memory = self.tag.memory()?;
        if self.url.iter().any(|url| url.trim().is_empty()) {
            return Err(Error::refused("--url", "it is empty"));
        }
        let text =
            |text: &String| Record::text(&self.language, text).map_err(|cause| Error::refused("--language", cause));
        let records = self.url.iter().map(|url| Ok(Record::uri(url.trim()))).chain(self.text.iter().map(text));
        let records = records.collect::<Result<Vec<_>, _>>()?;
        if !records.is_empty() {
            let option = if self.url.is_empty() { "--text" } else { "--url" };
            image::set_ndef(&mut memory, &records).map_err(|cause| Error::refused(option, cause))?;
        }
        let curve = (!self.clo.is_empty()).then(|| self.clo.join(","));
        for (name, value) in [("frequency", &self.frequency), ("duty", &self.duty), ("clo", &curve)] {
            let (Some(value), option) = (value, format!("--{name}")) else { continue };
            let notes =
                image::set_lighting(&mut memory, name, value).map_err(|cause| Error::refused(&option, cause))?;
            report(&option, &notes);
        }
        Ok(memory)
    }
}

impl Reading {
    fn read(&self, path: &Path) -> Result<Dump, Error> {
        let options = read_options(self.uid.as_deref(), self.key_order)?;
        if path == Path::new("-") {
            Dump::read_with("<stdin>", io::stdin(), &options)
        } else {
            Dump::load_with(path, &options)
        }
    }

    /// Whether the file must pass through one of our chips.
    fn needs_a_chip(&self) -> bool {
        self.chip.is_some() || self.uid.is_some()
    }

    fn load(&self, dump: &Dump, path: &Path) -> Result<Memory, Error> {
        let mut memory = fit(dump, path, self.chip)?;
        if let Some(uid) = &self.uid {
            set_property(&mut memory, "uid", uid).map_err(|cause| Error::refused("--uid", cause))?;
        }
        Ok(memory)
    }
}

fn write(dump: &Dump, path: &Path, format: Option<FormatName>) -> Result<(), Error> {
    let format = format.map_or(Format::of_path(path), Format::from);
    if path != Path::new("-") {
        return dump.save(format, Output::create(path)?).map(|notes| report(path.display(), &notes));
    }
    let (bytes, notes) = dump.to_bytes(format)?;
    report("<stdout>", &notes);
    let mut output = io::stdout().lock();
    Ok(output.write_all(&bytes).and_then(|()| output.flush())?)
}
