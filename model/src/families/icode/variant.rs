//! What sets one ICODE apart from another.

pub(super) const BLOCK_SIZE: usize = 4;

/// Each of these has all that the one before it has.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Features {
    /// EAS, and one password for it and the AFI.
    Alarm,
    /// An EAS ID, privacy and destroy.
    Privacy,
    /// Read and write passwords for two pages, a counter in the last block, a persistent quiet state and a signature.
    Pages,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Icode {
    pub blocks: usize,
    pub ic_reference: u8,
    pub features: Features,
}

impl Icode {
    /// The block that counts, if the chip has one.
    pub(super) fn counter(&self) -> Option<usize> {
        (self.features == Features::Pages).then_some(self.blocks - 1)
    }
}
