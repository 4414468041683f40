//! Which cases a run has.

use std::fmt;
use std::str::FromStr;

use tagcore_formats::text::quote;
use tagcore_model::Chip;

/// Every `count`th case of a run. Shard 0 is shard `count`, so an array of jobs may be numbered from 0 or from 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Shard {
    pub(super) index: u32,
    pub(super) count: u32,
}

impl Shard {
    /// The whole run.
    pub const WHOLE: Shard = Shard { index: 1, count: 1 };
}

impl FromStr for Shard {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let read =
            |(index, count): (&str, &str)| Some(Shard { index: index.parse().ok()?, count: count.parse().ok()? });
        let shard = text.split_once('/').and_then(read).filter(|shard| shard.count > 0 && shard.index <= shard.count);
        shard.ok_or_else(|| format!("a shard is I/N with N at least 1 and I at most N, as in 3/8, not {}", quote(text)))
    }
}

impl fmt::Display for Shard {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}/{}", self.index, self.count)
    }
}

/// A run, or one shard of it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Plan {
    /// The chips to play.
    pub chips: Vec<Chip>,
    /// The frames of all shards together, which the chips share evenly.
    pub frames: u64,
    /// Chooses the traffic.
    pub seed: u64,
    /// The part to play.
    pub shard: Shard,
}
