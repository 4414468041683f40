//! What `check` sends. Each case starts with a fresh field, so none depends on how the one before it ended.

use std::fmt;

use tagcore_formats::text::hex;

use crate::sl060::codes::{Command, Wake};

/// Something that is asked of the module.
#[derive(Clone)]
pub(super) enum Query {
    Command(Command, Vec<u8>),
    /// Both steps of a 3DES authentication.
    TripleDes([u8; 16]),
}

impl Query {
    pub fn new(command: Command, data: &[u8]) -> Self {
        Query::Command(command, data.to_vec())
    }

    /// A command whose data starts with the number of a block.
    pub fn at(command: Command, block: u8, data: &[u8]) -> Self {
        Query::Command(command, [&[block], data].concat())
    }

    pub fn request(wake: Wake) -> Self {
        Query::new(Command::Request, &[wake as u8])
    }

    pub fn read(block: u8) -> Self {
        Query::new(Command::ReadBlock, &[block])
    }
}

impl fmt::Display for Query {
    /// Keys are left out.
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Query::Command(command @ Command::Authenticate, data) => write!(f, "{command} {}", hex(&data[..2])),
            Query::Command(command, data) => f.write_str(format!("{command} {}", hex(data)).trim_end()),
            Query::TripleDes(_) => f.write_str("3DES authentication"),
        }
    }
}

pub(super) struct Case {
    pub name: String,
    pub queries: Vec<Query>,
}

impl Case {
    /// `queries`, once the tag is awake.
    pub fn awake(name: impl Into<String>, queries: &[Query]) -> Self {
        let [off, on] = [0, 1].map(|level| Query::new(Command::SetField, &[level]));
        Case { name: name.into(), queries: [&[off, on, Query::request(Wake::Idle)], queries].concat() }
    }

    /// `queries`, once the tag with this UID is selected.
    pub fn selected(name: impl Into<String>, uid: &[u8], queries: &[Query]) -> Self {
        Case::awake(name, &[&selection(uid), queries].concat())
    }
}

/// How a family changes a block and puts it back.
pub(super) struct WriteTrial {
    /// Each way to open the block on a selected tag.
    pub openings: Vec<Vec<Query>>,
    pub change: Vec<Query>,
    pub repair: Query,
    pub read: Query,
}

/// Selects a tag that is awake.
pub(super) fn selection(uid: &[u8]) -> [Query; 2] {
    let select = match uid {
        [_, _, _, _] => Query::new(Command::Select, uid),
        _ => Query::new(Command::SelectUltralight, &[]),
    };
    [Query::new(Command::Anticollision, &[]), select]
}
