//! What the model refuses.

use crate::Chip;

/// Why a name, a UID, a frame or a memory's content was refused.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// No chip has this name.
    #[error("{0:?} is not a chip; the chips are {names}", names = Vec::from_iter(Chip::ALL.iter().map(|chip| chip.name())).join(", "))]
    UnknownChip(String),
    /// A UID of the wrong length.
    #[error("the UID of {chip} has {}, not {found}", byte_counts(chip.uid_lengths()))]
    UidLength {
        /// The chip that it was meant for.
        chip: Chip,
        /// The length given.
        found: usize,
    },
    /// Memory content of the wrong length.
    #[error("the memory of {chip} has {} bytes, not {found}", chip.blocks() * chip.block_size())]
    MemoryLength {
        /// The chip that it was meant for.
        chip: Chip,
        /// The length given.
        found: usize,
    },
    /// A number or size of blocks that the plain ISO/IEC 15693 tag cannot have.
    #[error("iso15693 has 1 to 256 blocks of 1 to 8 bytes, not {blocks} of {block_size}")]
    Geometry {
        /// The number given.
        blocks: usize,
        /// The size given.
        block_size: usize,
    },
    /// A password or retry count for a chip that has none.
    #[error("{0} has no password")]
    NoPassword(Chip),
    /// A retry count above the highest retry limit.
    #[error("a retry count is at most 7, not {0}")]
    RetryCount(u8),
    /// A region of state that the chip lacks, or that cannot be set.
    #[error("{chip} has no {name} to set")]
    NoRegion {
        /// The chip that it was meant for.
        chip: Chip,
        /// The name given.
        name: String,
    },
    /// Bytes of the wrong length for a region of state.
    #[error("{name} has {expected} bytes, not {found}")]
    RegionLength {
        /// The region's name.
        name: &'static str,
        /// Its length.
        expected: usize,
        /// The length given.
        found: usize,
    },
    /// Bytes that a region of state cannot hold, and why.
    #[error("{0}")]
    RegionContent(String),
    /// A random number for a chip that draws none.
    #[error("{0} draws no random numbers")]
    NoNonce(Chip),
    /// A random number of the wrong length.
    #[error("a random number of {chip} has {expected} bytes, not {found}")]
    NonceLength {
        /// The chip that it was meant for.
        chip: Chip,
        /// The length of that chip's.
        expected: usize,
        /// The length given.
        found: usize,
    },
    /// A random number for which there is no room until the tag has drawn some of those before it.
    #[error("at most {most} bytes of random numbers can wait to be drawn")]
    TooManyNonces {
        /// The bytes that there is room for.
        most: usize,
    },
    /// Text that is not a frame in script notation, and why.
    #[error("{0}")]
    Notation(String),
}

/// As "7 bytes", "4 bytes or 7" and "4 bytes, 7 or 10".
pub(crate) fn byte_counts(counts: Vec<usize>) -> String {
    let word = |(index, count): (usize, &usize)| match index {
        0 => format!("{count} bytes"),
        _ if index + 1 == counts.len() => format!(" or {count}"),
        _ => format!(", {count}"),
    };
    counts.iter().enumerate().map(word).collect()
}
