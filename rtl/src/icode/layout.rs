//! Where the core keeps things.
//!
//! The blocks start at address zero, and the last 16 of a SLIX2 reach into the second plane. All else lies in that plane.

use crate::microcode::{Cell, variables};
use crate::region::{Layout, Region};

pub const BLOCK_SIZE: u8 = 4;
/// The SLIX2's last block.
pub const COUNTER_BLOCK: u8 = 0x4F;
pub const SYSTEM_PLANE: u8 = 1;

/// A flag's value when it is set.
pub const SET: u8 = 0x01;

// The passwords' identifiers. A set of passwords is these, ORed.
pub const READ_PASSWORD: u8 = 0x01;
pub const WRITE_PASSWORD: u8 = 0x02;
pub const PRIVACY_PASSWORD: u8 = 0x04;
pub const DESTROY_PASSWORD: u8 = 0x08;
pub const EAS_PASSWORD: u8 = 0x10;
pub const PASSWORD_LENGTH: u8 = 4;
pub const SIGNATURE_LENGTH: u8 = 32;

// The system plane.
pub const COUNTER: Cell = Cell(COUNTER_BLOCK.wrapping_mul(BLOCK_SIZE));
pub const COUNTER_PROTECTED: Cell = COUNTER.at(3);
pub const BLOCK_LOCKS: Cell = Cell(0x40);
pub const OWN_UID: Cell = Cell(0x90);
pub const IC_REFERENCE: Cell = Cell(0x98);
pub const AFI: Cell = Cell(0x99);
pub const AFI_LOCKED: Cell = Cell(0x9A);
pub const DSFID: Cell = Cell(0x9B);
pub const DSFID_LOCKED: Cell = Cell(0x9C);
pub const EAS: Cell = Cell(0x9D);
pub const EAS_LOCKED: Cell = Cell(0x9E);
pub const EAS_PROTECTED: Cell = Cell(0x9F);
pub const AFI_PROTECTED: Cell = Cell(0xA0);
pub const PASSWORD_LOCKS: Cell = Cell(0xA1);
pub const EAS_ID: Cell = Cell(0xA2);
pub const PRIVACY: Cell = Cell(0xA4);
pub const DESTROYED: Cell = Cell(0xA5);
pub const PROTECTION_POINTER: Cell = Cell(0xA6);
pub const PROTECTION_CONDITIONS: Cell = Cell(0xA7);
pub const PROTECTION_LOCKED: Cell = Cell(0xA8);
pub const PROTECTION_64_BIT: Cell = Cell(0xA9);
/// The five passwords, in the order of their identifiers.
pub const PASSWORDS: Cell = Cell(0xAA);
pub const SIGNATURE: Cell = Cell(0xBE);
/// The two constants. The second is the set of the passwords that the chip has, which also says what commands it has.
pub const LAST_BLOCK: Cell = Cell(0xDE);
pub const OWN_PASSWORDS: Cell = Cell(0xDF);

pub const MEMORY_SIZE: usize = OWN_PASSWORDS.in_plane(SYSTEM_PLANE) + 1;

/// Where the password with this identifier lies.
pub const fn password(identifier: u8) -> Cell {
    PASSWORDS.at(PASSWORD_LENGTH * identifier.trailing_zeros() as u8)
}

variables! {
    /// The set of the passwords that have been given since the field came.
    pub GIVEN;
    /// Not zero once a wrong password has come.
    pub SILENCED;
    /// The latest random number, and not zero once one has been drawn.
    pub NUMBER[2];
    pub HAS_NUMBER;
    /// The password that a command is about.
    pub IDENTIFIER;
    /// A set of passwords, all of which a command needs.
    pub NEEDED;
    /// The last block of a command.
    pub FINAL_BLOCK;
    /// Not zero if each block that is read follows its security byte.
    pub WITH_SECURITY;
    /// The address of the first byte of the UID that an inventory read sends.
    pub UID_FROM;
}

/// One of the three chips.
#[derive(Clone, Copy)]
pub struct Variant {
    last_block: u8,
    passwords: u8,
}

impl Variant {
    pub const SLIX: Variant = Variant { last_block: 0x1B, passwords: EAS_PASSWORD };
    pub const SLIX_L: Variant =
        Variant { last_block: 0x07, passwords: EAS_PASSWORD | DESTROY_PASSWORD | PRIVACY_PASSWORD };
    pub const SLIX2: Variant =
        Variant { last_block: COUNTER_BLOCK, passwords: Variant::SLIX_L.passwords | WRITE_PASSWORD | READ_PASSWORD };

    /// Its memory map.
    pub fn regions(self) -> Vec<Region> {
        let blocks = usize::from(self.last_block) + 1;
        let region = |name, cell: Cell, length, holds| Region::new(name, cell.in_plane(SYSTEM_PLANE), length, holds);
        let byte = |name, cell, holds| region(name, cell, 1, holds);
        let secret = |name, identifier, holds| region(name, password(identifier), PASSWORD_LENGTH.into(), holds);

        let mut regions = vec![
            Region::new("blocks", Cell(0), blocks * usize::from(BLOCK_SIZE), "The blocks of 4 bytes"),
            region("locked-blocks", BLOCK_LOCKS, blocks, "A byte for each block: 01h if it is locked, else 00h"),
            region("uid", OWN_UID, 8, "The UID, low byte first").laid_out(Layout::Reversed),
            byte("ic-reference", IC_REFERENCE, "The IC reference of Get System Information"),
            byte("afi", AFI, "The application family identifier"),
            byte("afi-locked", AFI_LOCKED, "01h if the AFI is locked, else 00h"),
            byte("dsfid", DSFID, "The data storage format identifier"),
            byte("dsfid-locked", DSFID_LOCKED, "01h if the DSFID is locked, else 00h"),
            byte("eas", EAS, "01h if the alarm is on, else 00h"),
            byte("eas-locked", EAS_LOCKED, "01h if that is locked, else 00h"),
            byte("eas-protected", EAS_PROTECTED, "01h if changing it needs the EAS/AFI password, else 00h"),
            byte("afi-protected", AFI_PROTECTED, "01h if changing the AFI needs that password, else 00h"),
            byte("password-locks", PASSWORD_LOCKS, "The identifiers of the locked passwords, ORed"),
            secret("eas-password", EAS_PASSWORD, "The EAS/AFI password, as it is sent"),
            region("constants", LAST_BLOCK, 2, "The last block, and the identifiers of the chip's passwords, ORed")
                .laid_out(Layout::Constant(vec![self.last_block, self.passwords])),
        ];
        if self.passwords & PRIVACY_PASSWORD != 0 {
            regions.extend([
                region("eas-id", EAS_ID, 2, "The EAS ID, as it is sent"),
                byte("privacy", PRIVACY, "01h if the tag is in privacy, else 00h"),
                byte("destroyed", DESTROYED, "01h if the tag is destroyed, else 00h"),
                secret("privacy-password", PRIVACY_PASSWORD, "The privacy password, as it is sent"),
                secret("destroy-password", DESTROY_PASSWORD, "The destroy password, as it is sent"),
            ]);
        }
        if self.passwords & READ_PASSWORD != 0 {
            regions.extend([
                byte("protection-pointer", PROTECTION_POINTER, "The first block of the upper page"),
                byte("protection-conditions", PROTECTION_CONDITIONS, "The passwords that each page needs"),
                byte("protection-locked", PROTECTION_LOCKED, "01h if those two are locked, else 00h"),
                byte("protection-64-bit", PROTECTION_64_BIT, "01h if two passwords count only together, else 00h"),
                secret("read-password", READ_PASSWORD, "The read password, as it is sent"),
                secret("write-password", WRITE_PASSWORD, "The write password, as it is sent"),
                region("signature", SIGNATURE, SIGNATURE_LENGTH.into(), "The originality signature, as it is sent"),
            ]);
        }
        regions.sort_by_key(|region| region.address);
        regions
    }
}
