//! NXP's custom commands, and the name of every command that a chip of the family may have.

pub use tagcore_model::iso15693::code::*;

pub const NXP: u8 = 0x04;

pub const INVENTORY_READ: u8 = 0xA0;
pub const FAST_INVENTORY_READ: u8 = 0xA1;
pub const SET_EAS: u8 = 0xA2;
pub const RESET_EAS: u8 = 0xA3;
pub const LOCK_EAS: u8 = 0xA4;
pub const EAS_ALARM: u8 = 0xA5;
pub const PROTECT_EAS_OR_AFI: u8 = 0xA6;
pub const WRITE_EAS_ID: u8 = 0xA7;
pub const GET_NXP_INFORMATION: u8 = 0xAB;
pub const GET_RANDOM_NUMBER: u8 = 0xB2;
pub const SET_PASSWORD: u8 = 0xB3;
pub const WRITE_PASSWORD: u8 = 0xB4;
pub const LOCK_PASSWORD: u8 = 0xB5;
pub const PROTECT_PAGE: u8 = 0xB6;
pub const LOCK_PAGE_PROTECTION: u8 = 0xB7;
pub const DESTROY: u8 = 0xB9;
pub const ENABLE_PRIVACY: u8 = 0xBA;
pub const PROTECT_64_BIT: u8 = 0xBB;
pub const STAY_QUIET_PERSISTENTLY: u8 = 0xBC;
pub const READ_SIGNATURE: u8 = 0xBD;

/// The commands that come with privacy, and those that come with page protection.
pub const OF_PRIVACY: [u8; 3] = [WRITE_EAS_ID, DESTROY, ENABLE_PRIVACY];
pub const OF_PAGES: [u8; 6] =
    [GET_NXP_INFORMATION, PROTECT_PAGE, LOCK_PAGE_PROTECTION, PROTECT_64_BIT, STAY_QUIET_PERSISTENTLY, READ_SIGNATURE];

pub const NAMES: &[(u8, &str)] = &[
    (READ_SINGLE_BLOCK, "Read-single"),
    (WRITE_SINGLE_BLOCK, "Write-single"),
    (LOCK_BLOCK, "Lock-block"),
    (READ_MULTIPLE_BLOCKS, "Read-multiple"),
    (WRITE_AFI, "Write-AFI"),
    (LOCK_AFI, "Lock-AFI"),
    (WRITE_DSFID, "Write-DSFID"),
    (LOCK_DSFID, "Lock-DSFID"),
    (GET_SYSTEM_INFORMATION, "System-information"),
    (GET_SECURITY_STATUS, "Security-status"),
    (INVENTORY_READ, "Inventory-read"),
    (FAST_INVENTORY_READ, "Fast-inventory-read"),
    (SET_EAS, "Set-EAS"),
    (RESET_EAS, "Reset-EAS"),
    (LOCK_EAS, "Lock-EAS"),
    (EAS_ALARM, "EAS-alarm"),
    (PROTECT_EAS_OR_AFI, "Protect-EAS-or-AFI"),
    (WRITE_EAS_ID, "Write-EAS-ID"),
    (GET_NXP_INFORMATION, "NXP-information"),
    (GET_RANDOM_NUMBER, "Random-number"),
    (SET_PASSWORD, "Set-password"),
    (WRITE_PASSWORD, "Write-password"),
    (LOCK_PASSWORD, "Lock-password"),
    (PROTECT_PAGE, "Protect-page"),
    (LOCK_PAGE_PROTECTION, "Lock-protection"),
    (DESTROY, "Destroy"),
    (ENABLE_PRIVACY, "Enable-privacy"),
    (PROTECT_64_BIT, "64-bit-protection"),
    (STAY_QUIET_PERSISTENTLY, "Stay-quiet-persistently"),
    (READ_SIGNATURE, "Read-signature"),
];

/// Whether the option flag makes this command's answer wait for a lone end of frame.
pub fn is_write(code: u8) -> bool {
    matches!(
        code,
        WRITE_SINGLE_BLOCK
            | LOCK_BLOCK
            | WRITE_AFI..=LOCK_DSFID
            | SET_EAS..=LOCK_EAS
            | WRITE_EAS_ID
            | WRITE_PASSWORD..=LOCK_PAGE_PROTECTION
            | DESTROY..=PROTECT_64_BIT
    )
}
