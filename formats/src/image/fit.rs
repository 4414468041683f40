//! Loads a dump into one of our chips, and says what is left behind. Errors are causes, in words.

use tagcore_model::{Air, Chip, Family, Memory, iso15693, myd};

use super::card::{Card, Kind, has_wrong_bcc};
use super::fields;
use crate::text::block_list;

type Loaded = Result<(Memory, Vec<String>), String>;

/// A my-d move's CONFIG, which is an internal byte on other Type 2 tags, and those of its bits that do something alone.
const CONFIG: usize = 9;
const ACTIVE_BITS: u8 = 0x87;
/// The size of the data area in a Type 2 capability container, in units of 8 bytes.
const CC_SIZE: usize = 14;

/// Loads it into the first chip that it fits, those with RTL first.
pub(super) fn choose(card: &Card) -> Loaded {
    let own = card.own_chip();
    let is_nfc = usize::from(card.bytes.get(12) == Some(&0xE1));
    let candidates = match card.kind {
        _ if own.is_some_and(|chip| !chip.is_model_only()) => Vec::from_iter(own),
        Kind::Type2 if card.blocks() <= 0x10 => vec![[Chip::Sle66r01l, Chip::Sle66r01ln][is_nfc]],
        Kind::Type2 => vec![[Chip::Sle66r01p, Chip::Sle66r01pn][is_nfc], own.unwrap_or(Chip::Ntag203)],
        Kind::Classic => vec![if card.blocks() <= 0x40 { Chip::Mifare1k } else { Chip::Mifare4k }],
        Kind::Vicinity => vec![Chip::Iso15693],
        Kind::Unknown if card.label.is_some() => vec![Chip::Iso15693],
        Kind::Unknown => {
            let size = card.bytes.len();
            return Err(format!(
                "its {size} bytes hold no UID with the right BCCs, so its chip cannot be told; give --chip"
            ));
        }
    };
    let mut outcomes = Vec::from_iter(candidates.into_iter().map(|chip| load(card, chip)));
    let (memory, mut notes) =
        outcomes.swap_remove(outcomes.iter().position(Result::is_ok).unwrap_or(outcomes.len() - 1))?;
    let other = own.filter(|chip| *chip != memory.chip());
    notes.extend(other.map(|chip| format!("--chip {chip} plays the original chip, on the model alone")));
    Ok((memory, notes))
}

/// Loads one of our own images into another chip.
pub(super) fn transplant(memory: &Memory, chip: Chip) -> Loaded {
    let other = |cause: String| format!("the image is of {}, and {cause}", memory.chip());
    if memory.chip().family() == chip.family() && memory.blocks() == chip.blocks() {
        let mut twin = Memory::from_bytes(chip, memory.bytes()).map_err(|cause| other(cause.to_string()))?;
        fields::list(memory).iter().try_for_each(|(word, rest)| fields::store(&mut twin, word, rest))?;
        return Ok((twin, vec![format!("an image of {}, loaded as {chip}", memory.chip())]));
    }
    let (loaded, mut notes) = load(&Card::of(memory), chip).map_err(other)?;
    let hidden = fields::hidden(memory);
    notes.insert(0, format!("an image of {}, loaded as {chip}", memory.chip()));
    notes.extend(
        (!hidden.is_empty()).then(|| format!("left out, since {chip} has no place for it: {}", hidden.join(", "))),
    );
    Ok((loaded, notes))
}

pub(super) fn load(card: &Card, chip: Chip) -> Loaded {
    let mut notes = Vec::new();
    let memory = match (card.kind, chip.family()) {
        (Kind::Type2, Family::MoveLean | Family::Move | Family::Ultralight) => type_2(card, chip, &mut notes)?,
        (Kind::Classic, Family::Classic) => classic(card, chip, &mut notes)?,
        (Kind::Vicinity, _) if chip.air() == Air::Iso15693 => vicinity(card, chip, &mut notes)?,
        // This card's first block looks like a Type 2 tag's first pages.
        (Kind::Unknown, _) | (Kind::Type2, Family::Iso14443_4) => unknown(card, chip, &mut notes)?,
        _ => return Err(format!("the memory of {} is of another kind than that of {chip}", card.product())),
    };
    let lost = card.lacking_in(&Card::of(&memory));
    notes
        .extend((!lost.is_empty()).then(|| format!("left out, since {chip} has no place for it: {}", lost.join(", "))));
    notes.extend(card.unread_note());
    Ok((memory, notes))
}

/// Those of `blocks` that are not all zero.
fn used(card: &Card, blocks: std::ops::Range<usize>) -> Vec<usize> {
    let is_used = |(index, block): &(usize, &[u8])| blocks.contains(index) && block.iter().any(|&byte| byte != 0);
    card.rows().enumerate().filter(is_used).map(|(index, _)| index).collect()
}

fn type_2(card: &Card, chip: Chip, notes: &mut Vec<String>) -> Result<Memory, String> {
    let mut memory = Memory::factory(chip);
    let is_same = card.own_chip().is_some_and(|own| (own.family(), own.blocks()) == (chip.family(), chip.blocks()));
    let (pages, user, room) = (card.blocks(), card.user_pages(), chip.user_blocks());
    if let Some(last) = used(card, room.end..user.end).last() {
        let (product, needed, held) = (card.product(), 4 * (last + 1 - user.start), 4 * room.len());
        return Err(format!("this dump of {product} uses {needed} bytes of user memory, and {chip} has {held}"));
    }
    // Another chip's configuration must not land on ours.
    let kept = if is_same || pages <= room.end { pages } else { user.end.min(room.end) };
    if !is_same {
        memory.bytes_mut()[12..4 * room.end].fill(0);
    }
    memory.bytes_mut()[..4 * kept].copy_from_slice(&card.bytes[..4 * kept]);
    if card.unread.contains(&0) {
        memory.set_uid(&card.uid).map_err(|cause| cause.to_string())?;
    }
    if is_same {
        if pages < chip.blocks() {
            notes.push("the dump lacks the key, so the tag has the factory's".into());
        }
        if myd::config(&memory).is_some_and(myd::Config::protects_writes) {
            notes.push("the tag is guarded by a password, which no dump holds; it has the factory's".into());
        }
        return Ok(memory);
    }

    let (last, product) = (chip.blocks() - 1, card.product());
    notes.push(match chip.family() {
        Family::Ultralight => format!("it behaves as {chip}, not as {product}: its last block is {last:02X}h, and it has no GET_VERSION, FAST_READ, signature or password"),
        _ => format!("it behaves as a my-d, not as {product}: its last block is {last:02X}h, and it has no GET_VERSION, FAST_READ, signature or NXP authentication"),
    });
    if kept > user.end {
        notes.push(format!(
            "the configuration in {} becomes ordinary data, which anyone can read",
            block_list(user.end..kept)
        ));
    }
    if kept < user.end {
        notes.push(format!("left out: the empty user memory in {}", block_list(kept..user.end)));
    }
    if user.end.max(kept) < pages {
        let state = if used(card, user.end..pages).is_empty() { "blank" } else { "not blank" };
        notes.push(format!(
            "left out: the locks and configuration in {}, which are {state}",
            block_list(user.end.max(kept)..pages)
        ));
    }
    let (promised, held) = (8 * usize::from(card.bytes[CC_SIZE]), 4 * room.len());
    if card.bytes[12] == 0xE1 && promised > held {
        notes.push(format!(
            "its capability container promises {promised} bytes, and a write past the first {held} will fail"
        ));
    }
    if chip.family() == Family::Move && card.bytes[CONFIG] & ACTIVE_BITS != 0 {
        memory.bytes_mut()[CONFIG] = 0;
        notes.push(format!(
            "byte 1 of block 02h is CONFIG on this chip, so its {:02X}h becomes 00h",
            card.bytes[CONFIG]
        ));
    }
    Ok(memory)
}

fn classic(card: &Card, chip: Chip, notes: &mut Vec<String>) -> Result<Memory, String> {
    let mut memory = Memory::factory(chip);
    let (size, room) = (card.bytes.len(), memory.bytes().len());
    if card.uid.len() != chip.uid_len() {
        return Err(format!("its UID has {} bytes, and that of {chip} has {}", card.uid.len(), chip.uid_len()));
    }
    if size > room {
        return Err(format!("the dump has {size} bytes, and {chip} has {room}"));
    }
    memory.bytes_mut()[..size].copy_from_slice(&card.bytes);
    if card.unread.contains(&0) {
        memory.set_uid(&card.uid).map_err(|cause| cause.to_string())?;
    }
    notes.extend((size < room).then(|| format!("it answers as {chip}, with the factory's content past byte {size}")));
    Ok(memory)
}

fn vicinity(card: &Card, chip: Chip, notes: &mut Vec<String>) -> Result<Memory, String> {
    let (blocks, size) = (card.blocks(), card.block_size);
    let mut memory = if chip == Chip::Iso15693 {
        let mut memory = Memory::with_geometry(blocks, size).map_err(|cause| cause.to_string())?;
        memory.bytes_mut().copy_from_slice(&card.bytes);
        memory
    } else if size == chip.block_size() && blocks <= chip.blocks() {
        let rest = &Memory::factory(chip).bytes()[card.bytes.len()..].to_vec();
        notes.extend(
            (!rest.is_empty()).then(|| format!("the factory's content fills {}", block_list(blocks..chip.blocks()))),
        );
        Memory::from_bytes(chip, &[&card.bytes[..], rest].concat()).map_err(|cause| cause.to_string())?
    } else {
        return Err(format!(
            "the dump has {blocks} blocks of {size} bytes, and {chip} has {} of {}",
            chip.blocks(),
            chip.block_size()
        ));
    };
    memory.set_uid(&card.uid).map_err(|cause| cause.to_string())?;
    if let Some(plain) = memory.plain_mut() {
        *plain = card.registers.clone();
    } else if let Some(max) = memory.max66140_mut() {
        max.ic_reference = card.registers.ic_reference;
    } else if iso15693::identifiers(&memory).0 == 0 {
        // No command reads an NLM001x's block 0Fh.
        memory.bytes_mut()[4 * 0x0F + 3] = card.registers.afi;
    }
    match (card.own_chip(), chip) {
        (Some(Chip::Max66140), Chip::Max66140) => {
            notes.push("no dump holds the secret or the write counters; the tag has the factory's".into());
        }
        (Some(own), _) if own == chip => {}
        (None, Chip::Iso15693) if card.label.is_none() => {}
        (_, Chip::Iso15693) => {
            notes.push(format!("it has the standard's commands only, and not the custom ones of {}", card.product()));
        }
        _ => notes.push(format!("it behaves as {chip}, whose UID, locks and settings are in some of these blocks")),
    }
    Ok(memory)
}

fn unknown(card: &Card, chip: Chip, notes: &mut Vec<String>) -> Result<Memory, String> {
    let memory = if chip == Chip::Iso15693 {
        let size = if card.block_size == 0 { chip.block_size() } else { card.block_size };
        if !card.bytes.len().is_multiple_of(size) {
            return Err(format!("its {} bytes are not whole blocks of {size}", card.bytes.len()));
        }
        notes.extend(
            (card.block_size == 0).then(|| format!("the dump does not tell the size of a block, so that is {size}")),
        );
        let mut memory = Memory::with_geometry(card.bytes.len() / size, size).map_err(|cause| cause.to_string())?;
        memory.bytes_mut().copy_from_slice(&card.bytes);
        memory
    } else {
        // A Proxmark3 dump whose BCCs are wrong still counts its pages.
        let is_counted =
            |header: &[u8]| card.bytes.len() == 56 + 4 * chip.blocks() && usize::from(header[11]) + 1 == chip.blocks();
        let pages = card.bytes.split_at_checked(56).filter(|(header, _)| is_counted(header)).map(|(_, pages)| pages);
        notes.extend(pages.map(|_| "left out: the 56 bytes of its header".into()));
        Memory::from_bytes(chip, pages.unwrap_or(&card.bytes)).map_err(|cause| cause.to_string())?
    };
    if has_wrong_bcc(&memory) {
        notes.push("its BCCs do not match its UID, so readers will refuse it; --uid puts that right".into());
    }
    if matches!(chip, Chip::Iso15693 | Chip::Max66140) {
        notes.push("the dump holds blocks only, so all else is the factory's; --uid gives the UID".into());
    }
    Ok(memory)
}
