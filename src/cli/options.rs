//! The options that several commands share.

use std::io::{self, StdoutLock};
use std::path::{Path, PathBuf};

use clap::Args;
use tagcore::image::KeyOrder;
use tagcore::model::{Chip, Memory};
use tagcore::sim::Engine;
use tagcore::{Error, Transcript, set_property};
use tagcore_formats::{choice, script::Step};
use tagcore_readers::script::take;

use super::console::tell;
use super::files;

/// TAG: which tag to use.
#[derive(Args)]
pub struct TagOptions {
    /// The chip, with its factory content; `tagcore chips` lists them
    #[arg(long)]
    chip: Option<Chip>,
    /// Its UID, as printed on a tag
    #[arg(long, value_name = "HEX")]
    uid: Option<String>,
    /// An image, or a dump from a Proxmark3, Flipper Zero, libnfc, ChameleonMini or phone app
    #[arg(long, value_name = "FILE")]
    image: Option<PathBuf>,
    #[arg(long, value_name = "ORDER", help = files::KEY_ORDER)]
    key_order: Option<KeyOrder>,
    /// The number of blocks, if the chip lets it be chosen: 1 to 256 [default: 28]
    #[arg(long, value_name = "N", conflicts_with = "image")]
    blocks: Option<String>,
    /// The bytes in each, 1 to 8 [default: 4]
    #[arg(long, value_name = "N", conflicts_with = "image")]
    block_size: Option<String>,
    /// The IC reference, if the chip has one
    #[arg(long, value_name = "HEX")]
    ic_reference: Option<String>,
    #[command(flatten)]
    identity: IdentityOptions,
}

/// What a card says of itself in activation, beside its UID.
#[derive(Args)]
pub struct IdentityOptions {
    /// The ATQA as it is sent, if the chip lets it be chosen
    #[arg(long, value_name = "HEX")]
    atqa: Option<String>,
    /// The SAK of the last cascade level, if the chip lets it be chosen
    #[arg(long, value_name = "HEX")]
    sak: Option<String>,
    /// The ATS of an ISO 14443-4 card, from its length byte on and without the CRC
    #[arg(long, value_name = "HEX")]
    ats: Option<String>,
}

impl IdentityOptions {
    fn properties(&self) -> impl Iterator<Item = (&str, &str)> {
        let options = [("atqa", &self.atqa), ("sak", &self.sak), ("ats", &self.ats)];
        options.into_iter().filter_map(|(name, value)| Some((name, value.as_deref()?)))
    }

    /// Gives each option to those of the `tags` that let it be chosen, of which there must be one.
    pub fn amend(&self, tags: &mut [Memory]) -> Result<(), Error> {
        for (name, value) in self.properties() {
            let refuse = |cause: String| Error::refused(format!("--{name}"), cause);
            if tags.is_empty() {
                return Err(refuse("give --chip or --image with it".into()));
            }
            // If none does, the first tag says why.
            let none_does = tags.iter().all(|tag| tag.region(name).is_none());
            for tag in tags.iter_mut().filter(|tag| none_does || tag.region(name).is_some()) {
                set_property(tag, name, value).map_err(refuse)?;
            }
        }
        Ok(())
    }
}

/// The random numbers that a simulated tag draws.
#[derive(Args)]
pub struct NonceOptions {
    /// The next random number that the tag draws, as its plain bytes are sent; repeat it for those after
    #[arg(long, value_name = "HEX")]
    nonce: Vec<String>,
}

impl NonceOptions {
    /// The steps that set them, in each of the `tags` that draws such numbers.
    pub fn steps(&self, tags: &[Memory]) -> Result<Vec<Step>, Error> {
        let mut steps = Vec::new();
        for text in &self.nonce {
            let nonces = choice::nonces(tags, text).map_err(|cause| Error::refused("--nonce", cause))?;
            steps.extend(nonces.into_iter().map(Step::Nonce));
        }
        Ok(steps)
    }
}

/// Takes the steps of [`NonceOptions::steps`].
pub fn set_nonces(steps: &[Step], engine: &mut Engine) -> Result<(), Error> {
    steps.iter().try_for_each(|step| take(step, engine).map(drop).map_err(|error| error.at("--nonce")))
}

/// Tells the user what in these tags may trouble a real reader.
pub fn warn_of(tags: &[Memory]) {
    tags.iter().flat_map(Memory::warnings).for_each(|warning| tell(format!("warning: {warning}")));
}

impl TagOptions {
    pub fn is_given(&self) -> bool {
        self.chip.is_some() || self.gives_content()
    }

    /// Whether they say more of the tag than its chip.
    pub fn gives_content(&self) -> bool {
        self.image.is_some() || self.key_order.is_some() || self.properties().next().is_some()
    }

    pub fn chip(&self) -> Option<Chip> {
        self.chip
    }

    pub fn names_a_tag(&self) -> bool {
        self.chip.is_some() || self.image.is_some()
    }

    fn properties(&self) -> impl Iterator<Item = (&str, &str)> {
        let names = ["uid", "blocks", "block-size", "ic-reference"];
        let values = [&self.uid, &self.blocks, &self.block_size, &self.ic_reference];
        let given = names.into_iter().zip(values).filter_map(|(name, value)| Some((name, value.as_deref()?)));
        given.chain(self.identity.properties())
    }

    /// These options as the words of a command. None of them is a secret.
    pub fn words(&self) -> Vec<String> {
        let chip = self.chip.map(|chip| ("chip", chip.to_string()));
        let image = self.image.as_ref().map(|path| ("image", path.to_string_lossy().into_owned()));
        let key_order = self.key_order.map(|order| ("key-order", order.name().into()));
        let given = chip
            .into_iter()
            .chain(image)
            .chain(key_order)
            .chain(self.properties().map(|(name, value)| (name, value.into())));
        given.flat_map(|(name, value)| [format!("--{name}"), value]).collect()
    }

    pub fn image(&self) -> Option<&Path> {
        self.image.as_deref()
    }

    /// The image, if no other option changes what it gives.
    pub fn image_alone(&self) -> Option<&Path> {
        self.image().filter(|_| self.chip.is_none() && self.key_order.is_none() && self.properties().next().is_none())
    }

    pub fn memory(&self) -> Result<Memory, Error> {
        let memory = match (&self.image, self.chip) {
            (Some(path), _) => {
                files::load(path, self.chip, &files::read_options(self.uid.as_deref(), self.key_order)?)?
            }
            (None, Some(chip)) => Memory::factory(chip),
            (None, None) => {
                return Err(Error::refused("no tag", "give --chip or --image; `tagcore chips` lists the chips"));
            }
        };
        self.amend(memory)
    }

    /// The same options, with `file` as the image if there is one.
    pub fn or_image(self, file: Option<PathBuf>) -> Self {
        TagOptions { image: file.or(self.image), ..self }
    }

    /// Gives `memory` the UID and whatever else was asked for.
    pub fn amend(&self, mut memory: Memory) -> Result<Memory, Error> {
        if self.key_order.is_some() && self.image.is_none() {
            return Err(Error::refused("--key-order", "it tells how a file is read; give --image with it"));
        }
        for (name, value) in self.properties() {
            set_property(&mut memory, name, value).map_err(|cause| Error::refused(format!("--{name}"), cause))?;
        }
        warn_of(std::slice::from_ref(&memory));
        Ok(memory)
    }
}

/// The transcript on standard output.
pub fn transcript(json: bool) -> Transcript<StdoutLock<'static>> {
    if json { Transcript::json(io::stdout().lock()) } else { Transcript::text(io::stdout().lock()) }
}
