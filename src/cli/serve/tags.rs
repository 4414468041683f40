//! TAG, any number of times.

use std::path::{Path, PathBuf};

use clap::{Arg, ArgAction, ArgMatches, Args, Command, FromArgMatches, value_parser};
use tagcore::Error;
use tagcore::image::KeyOrder;
use tagcore::model::{Chip, Memory};
use tagcore::serve::{TagOption, choose_tags};

use crate::cli::console::tell;
use crate::cli::files::KEY_ORDER;

/// The options that choose tags. Their order matters, which clap's derived parsers do not keep.
pub struct Tags {
    choices: Vec<TagOption>,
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
            option("key-order", "ORDER", KEY_ORDER).action(ArgAction::Set).value_parser(value_parser!(KeyOrder)),
        ])
    }

    fn augment_args_for_update(command: Command) -> Command {
        Self::augment_args(command)
    }
}

impl FromArgMatches for Tags {
    fn from_arg_matches(matches: &ArgMatches) -> Result<Self, clap::Error> {
        let mut choices = placed(matches, "chip", TagOption::Chip);
        choices.extend(placed(matches, "image", TagOption::Image));
        choices.extend(placed(matches, "uid", TagOption::Uid));
        choices.extend(placed(matches, "key-order", TagOption::KeyOrder));
        choices.sort_by_key(|(place, _)| *place);
        Ok(Tags { choices: choices.into_iter().map(|(_, choice)| choice).collect() })
    }

    fn update_from_arg_matches(&mut self, matches: &ArgMatches) -> Result<(), clap::Error> {
        Self::from_arg_matches(matches).map(|tags| *self = tags)
    }
}

/// An option's values, each with its place on the command line.
fn placed<T>(matches: &ArgMatches, name: &str, choice: fn(T) -> TagOption) -> Vec<(usize, TagOption)>
where
    T: Clone + Send + Sync + 'static,
{
    let values = matches.get_many::<T>(name).into_iter().flatten().cloned().map(choice);
    matches.indices_of(name).into_iter().flatten().zip(values).collect()
}

impl Tags {
    pub fn images(&self) -> impl Iterator<Item = &Path> {
        self.choices.iter().filter_map(|choice| if let TagOption::Image(path) = choice { Some(&**path) } else { None })
    }

    pub fn memories(&self) -> Result<Vec<Memory>, Error> {
        choose_tags(&self.choices, tell)
    }
}
