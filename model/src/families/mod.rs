//! One folder for each family of chips. Each implements [`Behaviour`](crate::behaviour::Behaviour) on the shared layers.

pub mod classic;
pub mod icode;
pub mod max66140;
pub mod myd;
pub mod nlm;
pub mod ntag;
pub mod plain;
pub mod type_4;
pub mod ultralight;

/// Chips that share a command set.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Family {
    /// SLE 66R01L and SLE 66R01LN.
    MoveLean,
    /// SLE 66R01P and SLE 66R01PN, which add memory, a password and a value counter.
    Move,
    /// The plain ISO/IEC 15693 tag.
    Iso15693,
    /// The configuration chips for LED drivers.
    Nlm,
    /// MAX66140.
    Max66140,
    /// MIFARE Mini, Classic 1K and Classic 4K.
    Classic,
    /// MIFARE Ultralight, and Ultralight C and NTAG203, which add to it.
    Ultralight,
    /// The plain ISO/IEC 14443-4 card.
    Iso14443_4,
    /// NTAG21x and MIFARE Ultralight EV1.
    Ntag,
    /// ICODE SLIX, SLIX-L and SLIX2.
    Icode,
}
