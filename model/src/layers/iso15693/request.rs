//! The parts of a request, and the numbers that ISO/IEC 15693-3 gives commands and errors.

/// The command codes of the standard.
#[allow(missing_docs, reason = "each has the standard's name")]
pub mod code {
    pub const INVENTORY: u8 = 0x01;
    pub const STAY_QUIET: u8 = 0x02;
    pub const READ_SINGLE_BLOCK: u8 = 0x20;
    pub const WRITE_SINGLE_BLOCK: u8 = 0x21;
    pub const LOCK_BLOCK: u8 = 0x22;
    pub const READ_MULTIPLE_BLOCKS: u8 = 0x23;
    pub const WRITE_MULTIPLE_BLOCKS: u8 = 0x24;
    pub const SELECT: u8 = 0x25;
    pub const RESET_TO_READY: u8 = 0x26;
    pub const WRITE_AFI: u8 = 0x27;
    pub const LOCK_AFI: u8 = 0x28;
    pub const WRITE_DSFID: u8 = 0x29;
    pub const LOCK_DSFID: u8 = 0x2A;
    pub const GET_SYSTEM_INFORMATION: u8 = 0x2B;
    pub const GET_SECURITY_STATUS: u8 = 0x2C;
}

/// The error codes of the standard.
pub mod error {
    /// The command is not supported.
    pub const UNSUPPORTED: u8 = 0x01;
    /// An error that has no code of its own.
    pub const UNSPECIFIED: u8 = 0x0F;
    /// The block does not exist.
    pub const NO_SUCH_BLOCK: u8 = 0x10;
    /// The block cannot be locked again.
    pub const ALREADY_LOCKED: u8 = 0x11;
    /// The block cannot be changed.
    pub const LOCKED: u8 = 0x12;
}

const SUBCARRIER_FLAG: u8 = 0x01;
const DATA_RATE_FLAG: u8 = 0x02;
const INVENTORY_FLAG: u8 = 0x04;
const EXTENSION_FLAG: u8 = 0x08;
const SELECT_FLAG: u8 = 0x10;
const ADDRESS_FLAG: u8 = 0x20;
const OPTION_FLAG: u8 = 0x40;
/// These two stand in the place of the select and address flags in an inventory.
const AFI_FLAG: u8 = 0x10;
const ONE_SLOT_FLAG: u8 = 0x20;

/// The commands that a maker's code follows.
const CUSTOM_CODES: std::ops::RangeInclusive<u8> = 0xA0..=0xDF;

/// How a tag sends its answer.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Modulation {
    /// fc/32 and fc/28, and not fc/32 alone.
    pub two_subcarriers: bool,
    /// About 26 kbit/s, and not a quarter of that.
    pub high_rate: bool,
}

impl Modulation {
    /// What a request's flags ask for.
    pub fn from_flags(flags: u8) -> Self {
        Modulation { two_subcarriers: flags & SUBCARRIER_FLAG != 0, high_rate: flags & DATA_RATE_FLAG != 0 }
    }

    /// The carrier periods in an answer of this many bytes. Its start and its end of frame each last four bits.
    pub fn frame_time(self, bytes: usize) -> u64 {
        let bit = 8 * 32 + if self.two_subcarriers { 9 * 28 } else { 256 };
        (bytes as u64 + 1) * 8 * bit * if self.high_rate { 1 } else { 4 }
    }
}

/// A request without its CRC.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Request<'a> {
    /// The request flags.
    pub flags: u8,
    /// The command.
    pub code: u8,
    /// The maker's code of a custom command.
    pub maker: Option<u8>,
    /// The UID that is addressed, with E0h in its highest byte.
    pub uid: Option<u64>,
    /// The rest.
    pub parameters: &'a [u8],
}

/// The parameters of an inventory.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Inventory {
    /// The application family that is asked for.
    pub afi: Option<u8>,
    /// The low bits of the UID that must match.
    pub mask_length: u8,
    /// Their value, with any padding above them.
    pub mask: u64,
    /// One slot, and not sixteen.
    pub one_slot: bool,
}

impl<'a> Request<'a> {
    /// Takes apart the bytes before a CRC. `None` if they are too few for the command, its maker's code and the UID.
    pub fn parse(bytes: &'a [u8]) -> Option<Self> {
        let (&[flags, code], parameters) = bytes.split_first_chunk()?;
        let mut request = Request { flags, code, maker: None, uid: None, parameters };
        if CUSTOM_CODES.contains(&code) {
            request.maker = Some(*request.parameters.split_off_first()?);
        }
        if request.has_flag(ADDRESS_FLAG) {
            let (uid, rest) = request.parameters.split_first_chunk()?;
            (request.uid, request.parameters) = (Some(u64::from_le_bytes(*uid)), rest);
        }
        Some(request)
    }

    /// How the answer is to be sent.
    pub fn modulation(&self) -> Modulation {
        Modulation::from_flags(self.flags)
    }

    /// Whether the request is for the selected tag.
    pub fn selects(&self) -> bool {
        self.has_flag(SELECT_FLAG)
    }

    /// Whether it has the option flag. Of the inventories, only a maker's own can have one.
    pub fn option(&self) -> bool {
        self.has_flag(OPTION_FLAG) || self.maker.is_some() && self.flags & OPTION_FLAG != 0
    }

    /// Whether it is addressed, or for the selected tag.
    pub(crate) fn is_for_one_tag(&self) -> bool {
        self.uid.is_some() || self.selects()
    }

    pub(crate) fn extends_protocol(&self) -> bool {
        self.flags & EXTENSION_FLAG != 0
    }

    pub(crate) fn has_inventory_flag(&self) -> bool {
        self.flags & INVENTORY_FLAG != 0
    }

    /// One of the flags that mean something else in an inventory.
    fn has_flag(&self, flag: u8) -> bool {
        !self.has_inventory_flag() && self.flags & flag != 0
    }

    /// The inventory that this is, if it is a well-formed one.
    pub fn inventory(&self) -> Option<Inventory> {
        self.inventory_in(self.parameters).filter(|_| self.code == code::INVENTORY)
    }

    /// The inventory that these of its parameters make, whatever its command.
    pub(crate) fn inventory_in(&self, parameters: &[u8]) -> Option<Inventory> {
        let (mut rest, one_slot) = (parameters, self.flags & ONE_SLOT_FLAG != 0);
        let afi = if self.flags & AFI_FLAG != 0 { Some(*rest.split_off_first()?) } else { None };
        let (&mask_length, mask) = rest.split_first()?;
        let fits = mask_length <= if one_slot { 64 } else { 60 } && mask.len() == mask_length.div_ceil(8).into();
        let mask = mask.iter().rfold(0, |mask, &byte| mask << 8 | u64::from(byte));
        let inventory = Inventory { afi, mask_length, mask, one_slot };
        (fits && self.has_inventory_flag()).then_some(inventory)
    }
}
