//! What an ICODE stores beside its blocks.

use super::variant::{Features, Icode};
use crate::eeprom::Exposed;
use crate::layers::iso15693::regions::{AFI, AFI_LOCKED, DSFID, DSFID_LOCKED, IC_REFERENCE};
use crate::layers::iso15693::request::error::UNSPECIFIED;
use crate::layers::iso15693::transaction::{Outcome, Refusal, Transaction, require};
use crate::{Form, Memory, Region};

/// In the order in which Write password sends it.
pub(super) type Password = [u8; 4];

/// What the privacy and the destroy password ship as.
const SHIPPED_PASSWORD: Password = [0x0F; 4];

/// A chip that lacks a feature has that feature's fields as they ship.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(super) struct Registers {
    uid: [u8; 8],
    pub ic_reference: u8,
    pub afi: u8,
    pub afi_locked: bool,
    pub dsfid: u8,
    pub dsfid_locked: bool,
    /// One for each block.
    pub locked: Vec<bool>,
    pub eas: bool,
    pub eas_locked: bool,
    pub eas_protected: bool,
    pub afi_protected: bool,
    pub eas_password: Password,
    /// The identifiers of the locked passwords.
    pub password_locks: u8,
    pub eas_id: [u8; 2],
    pub privacy_password: Password,
    pub destroy_password: Password,
    pub privacy: bool,
    pub destroyed: bool,
    pub read_password: Password,
    pub write_password: Password,
    /// The first block of the upper page.
    pub pointer: u8,
    pub conditions: u8,
    pub protection_locked: bool,
    pub protection_64_bit: bool,
    pub signature: [u8; 32],
}

impl Registers {
    pub fn shipped(chip: &Icode) -> Self {
        Registers {
            ic_reference: chip.ic_reference,
            locked: vec![false; chip.blocks],
            privacy_password: SHIPPED_PASSWORD,
            destroy_password: SHIPPED_PASSWORD,
            ..Registers::default()
        }
    }
}

pub(super) fn get(memory: &Memory) -> &Registers {
    memory.registers()
}

fn get_mut(memory: &mut Memory) -> &mut Registers {
    memory.registers_mut()
}

/// Gives the chip's one error unless something is `allowed`.
pub(super) fn allow(allowed: bool) -> Result<(), Refusal> {
    require(allowed, UNSPECIFIED)
}

/// Changes the registers in one write with anti-tearing, if that is `allowed`.
pub(super) fn store(transaction: &mut Transaction, allowed: bool, change: impl FnOnce(&mut Registers)) -> Outcome {
    allow(allowed)?;
    transaction.program(Exposed::Nothing, |memory| change(get_mut(memory)))
}

/// The region of a field that is a `flag`, one `byte`, or some `bytes`.
macro_rules! region {
    (flag $field:ident, $name:expr, $title:expr) => {
        Region::view($name, $title, |memory| vec![get(memory).$field.into()])
            .set_by(|memory, bytes| get_mut(memory).$field = bytes[0] != 0)
    };
    (byte $field:ident, $name:expr, $title:expr) => {
        Region::view($name, $title, |memory| vec![get(memory).$field])
            .set_by(|memory, bytes| get_mut(memory).$field = bytes[0])
    };
    (bytes $field:ident, $name:expr, $title:expr) => {
        Region::view($name, $title, |memory| get(memory).$field.to_vec())
            .set_by(|memory, bytes| get_mut(memory).$field.copy_from_slice(bytes))
    };
}

const fn flag(region: Region) -> Region {
    region.optional(Form::Flag, region.title)
}

const fn password(region: Region) -> Region {
    region.optional(Form::Bytes, "a password").secret()
}

/// The first regions that come with privacy, and with pages.
const EAS_ID: &str = "eas-id";
const READ_PASSWORD: &str = "read-password";

/// In the order of the features that they belong to.
const REGIONS: &[Region] = &[
    region!(bytes uid, Region::UID, "the UID").listed(Form::Bytes, "a UID"),
    region!(byte ic_reference, IC_REFERENCE, "the IC reference").listed(Form::Bytes, "an IC reference"),
    region!(byte afi, AFI, "the AFI").listed(Form::Lockable { lock: AFI_LOCKED }, "an AFI"),
    region!(flag afi_locked, AFI_LOCKED, "the AFI's lock"),
    region!(byte dsfid, DSFID, "the DSFID").listed(Form::Lockable { lock: DSFID_LOCKED }, "a DSFID"),
    region!(flag dsfid_locked, DSFID_LOCKED, "the DSFID's lock"),
    Region::view("locked-blocks", "the blocks' locks", |memory| {
        get(memory).locked.iter().map(|&is_locked| is_locked.into()).collect()
    })
    .set_by(|memory, bytes| get_mut(memory).locked = bytes.iter().map(|&byte| byte != 0).collect())
    .listed(Form::BlockFlags, "a block's lock"),
    flag(region!(flag eas, "eas", "the EAS mode")),
    flag(region!(flag eas_locked, "eas-locked", "the EAS mode's lock")),
    flag(region!(flag eas_protected, "eas-protected", "the EAS mode's protection")),
    flag(region!(flag afi_protected, "afi-protected", "the AFI's protection")),
    password(region!(bytes eas_password, "eas-password", "the EAS/AFI password")),
    region!(byte password_locks, "password-locks", "the passwords' locks")
        .optional(Form::Bytes, "the passwords' locks"),
    region!(bytes eas_id, EAS_ID, "the EAS ID").optional(Form::Bytes, "an EAS ID"),
    password(region!(bytes privacy_password, "privacy-password", "the privacy password")),
    password(region!(bytes destroy_password, "destroy-password", "the destroy password")),
    flag(region!(flag privacy, "privacy", "the privacy mode")),
    flag(region!(flag destroyed, "destroyed", "the mark of a destroyed tag")),
    password(region!(bytes read_password, READ_PASSWORD, "the read password")),
    password(region!(bytes write_password, "write-password", "the write password")),
    region!(byte pointer, "protection-pointer", "the protection pointer").optional(Form::Bytes, "a protection pointer"),
    region!(byte conditions, "protection-conditions", "the pages' protection")
        .optional(Form::Bytes, "the pages' protection"),
    flag(region!(flag protection_locked, "protection-locked", "the lock of the pages' protection")),
    flag(region!(flag protection_64_bit, "protection-64-bit", "the 64-bit protection")),
    region!(bytes signature, "signature", "the signature").optional(Form::Bytes, "a signature"),
];

pub(super) fn regions(features: Features) -> &'static [Region] {
    let first_lacking = match features {
        Features::Alarm => Some(EAS_ID),
        Features::Privacy => Some(READ_PASSWORD),
        Features::Pages => None,
    };
    &REGIONS[..REGIONS.iter().take_while(|region| Some(region.name) != first_lacking).count()]
}
