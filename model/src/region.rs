//! Named regions of a chip's state. Images, dumps and the cores' memory maps reach the state through them, and so need
//! not know the chip.

use crate::{Chip, Error, Memory};

/// What a region's bytes mean, and so how an image writes them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Form {
    /// Bytes, in the order in which they are sent or printed.
    Bytes,
    /// Bytes of which the first says how many count, itself included. The others are zero.
    Sized,
    /// One byte: 01h or 00h.
    Flag,
    /// One byte that counts.
    Count {
        /// Its highest value.
        most: u8,
    },
    /// Counters, each low byte first.
    Counters {
        /// The bytes in each.
        width: usize,
    },
    /// One byte that can be locked.
    Lockable {
        /// The region whose byte is 01h once it is.
        lock: &'static str,
    },
    /// A byte for each block: 01h or 00h.
    BlockFlags,
    /// A check byte for each block, which [`Memory::renew_checks`] works out.
    BlockChecks {
        /// The word of the image's line that lists the wrong ones.
        line: &'static str,
    },
    /// The number or the size of the blocks, less one. Setting it clears them.
    Geometry,
    /// Something that the blocks or another region's line already hold.
    Implied,
}

/// A part of a chip's state.
#[derive(Clone, Copy, Debug)]
pub struct Region {
    /// Its word in an image, and its name in a core's memory map.
    pub name: &'static str,
    /// What a sentence calls it: "the password".
    pub title: &'static str,
    /// What a sentence calls any one value of it: "a password".
    pub value: &'static str,
    /// What its bytes mean.
    pub form: Form,
    /// Whether it must not be shown.
    pub is_secret: bool,
    /// Whether an image leaves its line out while it holds what the chip ships with.
    pub is_optional: bool,
    /// Refuses bytes that it cannot hold, with the cause.
    check: Check,
    pub(crate) read: fn(&Memory) -> Vec<u8>,
    /// It gets as many bytes as `read` gives, or a UID of any of the chip's lengths.
    /// `None` for a view that only the blocks can change.
    pub(crate) write: Option<Write>,
}

type Write = fn(&mut Memory, &[u8]);
type Check = fn(Chip, &[u8]) -> Result<(), String>;

impl Region {
    /// The name under which every chip's blocks can be read and set as a region.
    pub const BLOCKS: &str = "blocks";
    /// The name of every chip's UID, as it is printed on a tag.
    pub const UID: &str = "uid";

    /// A region that shows something which the blocks hold.
    pub(crate) const fn view(name: &'static str, title: &'static str, read: fn(&Memory) -> Vec<u8>) -> Self {
        Region {
            name,
            title,
            value: title,
            form: Form::Implied,
            is_secret: false,
            is_optional: false,
            check: |_, _| Ok(()),
            read,
            write: None,
        }
    }

    /// Lets it be set.
    pub(crate) const fn set_by(self, write: Write) -> Self {
        Region { write: Some(write), ..self }
    }

    /// Gives it a line of its own in an image.
    pub(crate) const fn listed(self, form: Form, value: &'static str) -> Self {
        Region { form, value, ..self }
    }

    /// Gives it a line in an image, unless it holds what the chip ships with.
    pub(crate) const fn optional(self, form: Form, value: &'static str) -> Self {
        Region { is_optional: true, ..self.listed(form, value) }
    }

    pub(crate) const fn checked_by(self, check: Check) -> Self {
        Region { check, ..self }
    }

    pub(crate) const fn secret(self) -> Self {
        Region { is_secret: true, ..self }
    }
}

const BLOCKS: Region = Region::view(Region::BLOCKS, "the blocks", |memory| memory.bytes().to_vec())
    .set_by(|memory, bytes| memory.bytes_mut().copy_from_slice(bytes));

/// What tagcore's other crates ask. It may change in any release.
#[doc(hidden)]
impl Memory {
    /// The bytes of a region, if the chip has it.
    pub fn region(&self, name: &str) -> Option<Vec<u8>> {
        self.find_region(name).map(|region| (region.read)(self))
    }

    /// Replaces the bytes of a region, without regard to locks.
    pub fn set_region(&mut self, name: &str, bytes: &[u8]) -> Result<(), Error> {
        let lacking = || Error::NoRegion { chip: self.chip(), name: name.into() };
        let region = self.find_region(name).ok_or_else(lacking)?;
        let write = region.write.ok_or_else(lacking)?;
        let expected = (region.read)(self).len();
        if bytes.len() != expected {
            return Err(Error::RegionLength { name: region.name, expected, found: bytes.len() });
        }
        (region.check)(self.chip(), bytes).map_err(Error::RegionContent)?;
        write(self, bytes);
        Ok(())
    }

    fn find_region(&self, name: &str) -> Option<&'static Region> {
        [&BLOCKS].into_iter().chain(self.chip().regions()).find(|region| region.name == name)
    }
}

impl Memory {
    /// The UID, as it is printed on a tag.
    pub fn uid(&self) -> Vec<u8> {
        self.region(Region::UID).expect("every family has a region for its UID")
    }

    /// Replaces the UID and any check bytes. If that changes its length, the ATQA's two bits for that follow.
    pub fn set_uid(&mut self, uid: &[u8]) -> Result<(), Error> {
        if !self.chip().uid_lengths().contains(&uid.len()) {
            return Err(Error::UidLength { chip: self.chip(), found: uid.len() });
        }
        let write = self.find_region(Region::UID).and_then(|region| region.write);
        write.expect("every family's UID can be set")(self, uid);
        Ok(())
    }

    /// Whether the memory holds a password, an access code, a key or a secret other than the factory's.
    pub fn holds_secret(&self) -> bool {
        let (chip, shipped) = (self.chip(), Memory::factory(self.chip()));
        let mut regions = chip.regions().iter().filter(|region| region.is_secret);
        regions.any(|region| (region.read)(self) != (region.read)(&shipped))
            || chip.secret_bytes().into_iter().any(|cells| self.bytes()[cells.clone()] != shipped.bytes()[cells])
    }
}
