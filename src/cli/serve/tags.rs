//! TAG, any number of times.

use std::path::{Path, PathBuf};

use clap::parser::ValueSource;
use clap::{Arg, ArgAction, ArgMatches, Args, Command, FromArgMatches, value_parser};
use tagcore::image::{Dump, Format};
use tagcore::model::{Air, Chip, Memory};
use tagcore::{Error, set_property};

use crate::cli::image;

enum Choice {
    Chip(Chip),
    Image(PathBuf),
    Uid(String),
}

/// The options that choose tags. Their order matters, which clap's derived parsers do not keep.
pub struct Tags {
    choices: Vec<Choice>,
    pub engine_is_default: bool,
}

impl Args for Tags {
    fn augment_args(command: Command) -> Command {
        let option =
            |name, value, help| Arg::new(name).long(name).value_name(value).help(help).action(ArgAction::Append);
        command.args([
            option("chip", "CHIP", "A tag with this chip's factory content; repeat it for more tags")
                .value_parser(value_parser!(Chip)),
            option("image", "FILE", "The tag in an image; repeat it for more tags")
                .value_parser(value_parser!(PathBuf)),
            option("uid", "HEX", "The UID of the tag before it; repeat it for more tags of that kind"),
        ])
    }

    fn augment_args_for_update(command: Command) -> Command {
        Self::augment_args(command)
    }
}

impl FromArgMatches for Tags {
    fn from_arg_matches(matches: &ArgMatches) -> Result<Self, clap::Error> {
        let mut choices = placed(matches, "chip", Choice::Chip);
        choices.extend(placed(matches, "image", Choice::Image));
        choices.extend(placed(matches, "uid", Choice::Uid));
        choices.sort_by_key(|(place, _)| *place);
        let engine_is_default = matches.value_source("engine") == Some(ValueSource::DefaultValue);
        Ok(Tags { choices: choices.into_iter().map(|(_, choice)| choice).collect(), engine_is_default })
    }

    fn update_from_arg_matches(&mut self, matches: &ArgMatches) -> Result<(), clap::Error> {
        Self::from_arg_matches(matches).map(|tags| *self = tags)
    }
}

/// An option's values, each with its place on the command line.
fn placed<T>(matches: &ArgMatches, name: &str, choice: fn(T) -> Choice) -> Vec<(usize, Choice)>
where
    T: Clone + Send + Sync + 'static,
{
    let values = matches.get_many::<T>(name).into_iter().flatten().cloned().map(choice);
    matches.indices_of(name).into_iter().flatten().zip(values).collect()
}

impl Tags {
    pub fn images(&self) -> impl Iterator<Item = &Path> {
        self.choices.iter().filter_map(|choice| if let Choice::Image(path) = choice { Some(&**path) } else { None })
    }

    pub fn memories(&self) -> Result<Vec<Memory>, Error> {
        let mut tags = Vec::new();
        for (mut memory, uids) in self.kinds()? {
            let chip = memory.chip();
            if chip.air() != Air::TypeA {
                return Err(Error::refused(chip, format!("it speaks {}, and this reader only Type A", chip.air())));
            }
            tags.extend(uids.is_empty().then(|| memory.clone()));
            for uid in uids {
                set_property(&mut memory, "uid", uid).map_err(|cause| Error::refused("--uid", cause))?;
                tags.push(memory.clone());
            }
        }
        Ok(tags)
    }

    /// The one `--chip` beside the one `--image`.
    fn only_chip(&self) -> Option<Chip> {
        let chip = |choice: &Choice| if let Choice::Chip(chip) = choice { Some(*chip) } else { None };
        let [chip] = Vec::from_iter(self.choices.iter().filter_map(chip))[..] else { return None };
        (self.images().count() == 1).then_some(chip)
    }

    /// Each chip and image, with the UIDs that are given for it.
    fn kinds(&self) -> Result<Vec<(Memory, Vec<&str>)>, Error> {
        let (mut kinds, mut early) = (Vec::<(Memory, Vec<&str>)>::new(), Vec::new());
        let mut loaded = Vec::new();
        for choice in &self.choices {
            match choice {
                Choice::Chip(chip) => kinds.push((Memory::factory(*chip), std::mem::take(&mut early))),
                Choice::Image(path) => {
                    let dump = Dump::load(path)?;
                    let is_for = |chip: &Chip| dump.format() != Format::Tagcore && dump.to_memory(Some(*chip)).is_ok();
                    loaded.push(kinds.len());
                    kinds.push((image::fit(&dump, path, self.only_chip().filter(is_for))?, std::mem::take(&mut early)));
                }
                Choice::Uid(uid) => kinds.last_mut().map_or(&mut early, |(_, uids)| uids).push(uid),
            }
        }
        match (&kinds[..], &loaded[..]) {
            _ if !early.is_empty() => Err(Error::refused("--uid", "give --chip or --image with it")),
            // As in other commands, one --chip beside one --image of that chip only names it.
            ([(first, before), (second, after)], &[image])
                if first.chip() == second.chip() && before.len() + after.len() < 2 =>
            {
                Ok(vec![(kinds[image].0.clone(), [&before[..], after].concat())])
            }
            _ => Ok(kinds),
        }
    }
}
