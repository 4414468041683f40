//! The named parts of a core's memory.

/// How a region's bytes stand for a part of the chip's state.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Layout {
    /// They are its bytes, in their order.
    Bytes,
    /// They are its bytes, last first.
    Reversed,
    /// Byte i of block b lies at 100h x i + b.
    Planes,
    /// It is the CRC-8 of the region of this name.
    Crc8Of(&'static str),
    /// They are no state. They tell a core which of its chips to be.
    Constant(Vec<u8>),
}

/// A range of the addresses of the host port.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Region {
    /// Its name, in lower case with hyphens.
    pub name: &'static str,
    /// Its first address.
    pub address: usize,
    /// Its bytes.
    pub length: usize,
    /// What it holds, in one line.
    pub description: &'static str,
    /// How it holds that.
    pub layout: Layout,
}

impl Region {
    /// A region of plain bytes.
    pub(crate) fn new(name: &'static str, address: impl Into<usize>, length: usize, description: &'static str) -> Self {
        Region { name, address: address.into(), length, description, layout: Layout::Bytes }
    }

    pub(crate) fn laid_out(self, layout: Layout) -> Self {
        Region { layout, ..self }
    }
}
