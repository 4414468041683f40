//! NXP's custom commands.

use super::variant::Features;
use crate::layers::iso15693::request::code::*;
pub(super) use crate::layers::iso15693::signalling::{FAST_INVENTORY_READ, INVENTORY_READ, NXP};

pub(super) const SET_EAS: u8 = 0xA2;
pub(super) const RESET_EAS: u8 = 0xA3;
pub(super) const LOCK_EAS: u8 = 0xA4;
pub(super) const EAS_ALARM: u8 = 0xA5;
pub(super) const PROTECT_EAS_OR_AFI: u8 = 0xA6;
pub(super) const WRITE_EAS_ID: u8 = 0xA7;
pub(super) const GET_NXP_INFORMATION: u8 = 0xAB;
pub(super) const GET_RANDOM_NUMBER: u8 = 0xB2;
pub(super) const SET_PASSWORD: u8 = 0xB3;
pub(super) const WRITE_PASSWORD: u8 = 0xB4;
pub(super) const LOCK_PASSWORD: u8 = 0xB5;
pub(super) const PROTECT_PAGE: u8 = 0xB6;
pub(super) const LOCK_PAGE_PROTECTION: u8 = 0xB7;
pub(super) const DESTROY: u8 = 0xB9;
pub(super) const ENABLE_PRIVACY: u8 = 0xBA;
pub(super) const PROTECT_64_BIT: u8 = 0xBB;
pub(super) const STAY_QUIET_PERSISTENTLY: u8 = 0xBC;
pub(super) const READ_SIGNATURE: u8 = 0xBD;

/// What a chip needs to have this command, if any has it. Inventory and those that change the state are not asked about.
pub(super) fn needs(code: u8) -> Option<Features> {
    match code {
        READ_SINGLE_BLOCK..=READ_MULTIPLE_BLOCKS
        | WRITE_AFI..=GET_SECURITY_STATUS
        | INVENTORY_READ..=PROTECT_EAS_OR_AFI
        | GET_RANDOM_NUMBER..=LOCK_PASSWORD => Some(Features::Alarm),
        WRITE_EAS_ID | DESTROY | ENABLE_PRIVACY => Some(Features::Privacy),
        GET_NXP_INFORMATION | PROTECT_PAGE | LOCK_PAGE_PROTECTION | PROTECT_64_BIT..=READ_SIGNATURE => {
            Some(Features::Pages)
        }
        _ => None,
    }
}

/// Whether the option flag makes this command's answer wait for a lone end of frame.
pub(super) fn is_write(code: u8) -> bool {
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
