//! Which air interface a core has.

/// The standard that a core speaks on the air.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Standard {
    /// ISO/IEC 14443 Type A.
    TypeA,
    /// ISO/IEC 15693.
    Vicinity,
}
