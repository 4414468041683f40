//! NXP's ICODE SLIX, SLIX-L and SLIX2 in dumps: which one a dump is of, and a Flipper's names for their state.

use tagcore_model::{Chip, Family};

use super::card::{Card, Kind, SIGNATURE};

/// A Flipper's device type for all of them.
pub(super) const DEVICE: &str = "SLIX";
pub(super) const CAPABILITIES: &str = "Capabilities";
pub(super) const PRIVACY_PASSWORD: &str = "Password Privacy";
pub(super) const PRIVACY_MODE: &str = "Privacy Mode";

/// A Flipper's lines in their order, each with the region that it holds. A password there is last byte first.
pub(super) const LINES: [(&str, &str); 11] = [
    ("Password Read", "read-password"),
    ("Password Write", "write-password"),
    (PRIVACY_PASSWORD, "privacy-password"),
    ("Password Destroy", "destroy-password"),
    ("Password EAS", "eas-password"),
    (SIGNATURE, "signature"),
    (PRIVACY_MODE, "privacy"),
    ("Protection Pointer", "protection-pointer"),
    ("Protection Condition", "protection-conditions"),
    ("Lock EAS", "eas-locked"),
    ("Lock PPL", "protection-locked"),
];

/// A UID starts with E0h, the maker and the tag's type.
const TYPE_BYTES: usize = 3;
/// These bits of the next byte tell apart the chips of that one type which has several.
const INDICATOR: u8 = 0x18;
const SHARED_TYPE: u8 = 0x01;

pub(super) fn is_icode(chip: Chip) -> bool {
    chip.family() == Family::Icode
}

fn is_uid_of(chip: Chip, uid: &[u8]) -> bool {
    let (kind, rest) = chip.default_uid().split_at(TYPE_BYTES);
    let indicator = if kind.ends_with(&[SHARED_TYPE]) { INDICATOR } else { 0 };
    uid.strip_prefix(kind).and_then(<[u8]>::first).is_some_and(|next| (next ^ rest[0]) & indicator == 0)
}

/// The chip that a dump is of, if it is one of these. What the file says of itself outranks its UID.
pub(super) fn chip_of(card: &Card) -> Option<Chip> {
    let has_plain_uid = Chip::ALL.iter().any(|chip| chip.is_resizable() && chip.default_uid() == card.uid);
    if card.kind != Kind::Vicinity || card.is_plain || has_plain_uid {
        return None;
    }
    let (is_named, blocks) = (card.label.as_deref() == Some(DEVICE), card.blocks());
    let chips = || Chip::ALL.iter().copied().filter(|chip| is_icode(*chip) && chip.block_size() == card.block_size);
    // A tool may stop at a block that it cannot read, or before a SLIX2's counter.
    let fewest = |chip: Chip| if is_named { 1 } else { chip.user_blocks().end };
    let by_uid = chips().find(|&chip| is_uid_of(chip, &card.uid) && (fewest(chip)..=chip.blocks()).contains(&blocks));
    by_uid.or_else(|| chips().find(|chip| is_named && chip.blocks() == blocks))
}
