//! The configuration pages: section 8.5.7 of the NTAG21x's sheet, and 8.5.6 of the EV1's.

use super::variant::{Line, Ntag};
use crate::Memory;
use crate::layers::type_2::start_of;

// The bits of ACCESS.
const PROT: u8 = 0x80;
const CFGLCK: u8 = 0x40;
const NFC_CNT_EN: u8 = 0x10;
const NFC_CNT_PWD_PROT: u8 = 0x08;
const AUTHLIM: u8 = 0x07;

// The bits of MIRROR.
const MIRROR_COUNTER: u8 = 0x80;
const MIRROR_UID: u8 = 0x40;
const MIRROR_BYTE: u8 = 0x30;
pub(super) const STRG_MOD_EN: u8 = 0x04;

/// An AUTH0 past every chip's last page.
pub(super) const NO_PAGE: u8 = 0xFF;
pub(super) const DEFAULT_VCTID: u8 = 0x05;

/// CFG0 and CFG1 as they are stored. What a product line lacks is off.
#[derive(Clone, Copy, Debug)]
pub(super) struct Config {
    /// The first page that needs the password.
    pub auth0: u8,
    /// PROT: it is needed for reads too.
    pub protects_reads: bool,
    /// CFGLCK.
    pub is_locked: bool,
    /// The wrong passwords in a row after which none is accepted; zero for no limit.
    pub authlim: u8,
    pub vctid: u8,
    pub counts_reads: bool,
    pub protects_counter: bool,
    pub mirrors_uid: bool,
    pub mirrors_counter: bool,
    pub mirror_page: u8,
    pub mirror_byte: u8,
}

impl Config {
    pub fn of(chip: &Ntag, memory: &Memory) -> Self {
        let [mirror, _, mirror_page, auth0] = memory.word(chip.cfg0()).to_le_bytes();
        let [access, vctid, _, _] = memory.word(chip.cfg1()).to_le_bytes();
        let is_ntag21x = chip.line == Line::Ntag21x;
        Config {
            auth0,
            protects_reads: access & PROT != 0,
            is_locked: access & CFGLCK != 0,
            authlim: access & AUTHLIM,
            vctid,
            counts_reads: is_ntag21x && access & NFC_CNT_EN != 0,
            protects_counter: is_ntag21x && access & NFC_CNT_PWD_PROT != 0,
            mirrors_uid: is_ntag21x && mirror & MIRROR_UID != 0,
            mirrors_counter: is_ntag21x && mirror & MIRROR_COUNTER != 0,
            mirror_page,
            mirror_byte: (mirror & MIRROR_BYTE) >> MIRROR_BYTE.trailing_zeros(),
        }
    }

    /// Where the mirror starts among the memory's bytes.
    pub fn mirror_start(&self) -> usize {
        start_of(self.mirror_page) + usize::from(self.mirror_byte)
    }
}
