//! Loads a dump into one of our chips, and says what is left behind. Errors are causes, in words.

use std::ops::Range;

use tagcore_model::{Chip, Layout, Memory, Origin};

use super::card::{Card, HEADER, Kind, PAGE, classic_uid, wrong_bcc};
use super::message::{is_formatted_type_2, promised_type_2_bytes};
use super::{icode, regions, ultralight, unknown};
use crate::fields;
use crate::text::{block_list, parse_hex};

type Loaded = Result<(Memory, Vec<String>), String>;

/// The first page that a Type 2 tag's user may write.
const CAPABILITY_CONTAINER: usize = 3;
/// The byte of a Proxmark3's header that has the last page's number.
const LAST_PAGE: usize = 11;

/// Loads it into its own chip, or else into the first that it fits.
pub(super) fn choose(card: &Card) -> Loaded {
    if let Some(damage) = &card.damage {
        return Err(damage.advice());
    }
    let mut refusal = None;
    for chip in candidates(card) {
        match load(card, chip) {
            Ok(loaded) => return Ok(loaded),
            Err(cause) => refusal = Some(cause),
        }
    }
    Err(refusal.unwrap_or_else(|| unknown::cause(&card.bytes)))
}

/// The chips to try, in order. `docs/dumps.md` lists them.
fn candidates(card: &Card) -> Vec<Chip> {
    if let Some(own) = card.own_chip() {
        return vec![own];
    }
    let of_kind = || Chip::ALL.iter().copied().filter(|chip| Kind::of(*chip) == card.kind);
    let resizable = || Chip::ALL.iter().copied().filter(|chip| chip.is_resizable()).collect();
    match card.kind {
        Kind::Type2 => {
            let [small, large] = match is_formatted_type_2(&card.bytes) {
                true => [Chip::Sle66r01ln, Chip::Sle66r01pn],
                false => [Chip::Sle66r01l, Chip::Sle66r01p],
            };
            if card.blocks() <= small.blocks() {
                return vec![small];
            }
            let mut larger = Vec::from_iter(of_kind().filter(|chip| chip.user_blocks().end > large.user_blocks().end));
            larger.sort_by_key(|chip| (chip.user_blocks().end, chip.blocks()));
            [large].into_iter().chain(larger).collect()
        }
        Kind::Classic => {
            Vec::from_iter(of_kind().filter(|chip| chip.blocks() >= card.blocks()).min_by_key(|chip| chip.blocks()))
        }
        Kind::Vicinity => resizable(),
        Kind::Unknown if card.label.is_some() => resizable(),
        Kind::Type4 | Kind::Unknown => Vec::new(),
    }
}

/// Whether two chips differ in their factory content alone.
fn are_twins(one: Chip, other: Chip) -> bool {
    (one.family(), one.blocks()) == (other.family(), other.blocks())
}

/// Loads one of our own images into another chip.
pub(super) fn transplant(memory: &Memory, chip: Chip) -> Loaded {
    let other = |cause: String| format!("the image is of {}, and {cause}", memory.chip());
    let mut notes = vec![format!("an image of {}, loaded as {chip}", memory.chip())];
    if are_twins(memory.chip(), chip) {
        let mut twin = Memory::from_bytes(chip, memory.bytes()).map_err(|cause| other(cause.to_string()))?;
        for (_, region) in fields::listed(chip) {
            fields::store(&mut twin, region, &fields::show(memory, region))?;
        }
        return Ok((twin, notes));
    }
    let (loaded, more) = load(&Card::of(memory), chip).map_err(other)?;
    notes.extend(more);
    notes.extend(no_place(chip, &regions::hidden(memory)));
    Ok((loaded, notes))
}

pub(super) fn load(card: &Card, chip: Chip) -> Loaded {
    let mut notes = Vec::from_iter(card.guesses());
    let memory = match (card.kind, chip.layout()) {
        (Kind::Type2, Layout::Type2) => type_2(card, chip, &mut notes)?,
        (Kind::Classic, Layout::Classic) => classic(card, chip, &mut notes)?,
        (Kind::Vicinity, Layout::Vicinity) => vicinity(card, chip, &mut notes)?,
        (Kind::Type4, Layout::Type4) => type_4(card, chip, &mut notes)?,
        // A Type 4 card's first block looks like a Type 2 tag's first pages.
        (Kind::Unknown, _) | (Kind::Type2, Layout::Type4) => bare(card, chip, &mut notes)?,
        _ => return Err(format!("the memory of {} is of another kind than that of {chip}", card.product())),
    };
    if let Some(fault) = wrong_bcc(&memory) {
        notes.push(format!("its BCCs do not match its UID: {fault}, so readers will refuse it; --uid puts that right"));
    }
    notes.extend(no_place(chip, &card.left_out_of(&memory)));
    notes.extend(card.unread_note());
    Ok((memory, notes))
}

fn no_place(chip: Chip, lost: &[String]) -> Option<String> {
    (!lost.is_empty()).then(|| format!("left out, since {chip} has no place for it: {}", lost.join(", ")))
}

/// Those of `blocks` that are not all zero.
fn used(card: &Card, blocks: Range<usize>) -> Vec<usize> {
    let is_used = |(index, block): &(usize, &[u8])| blocks.contains(index) && block.iter().any(|&byte| byte != 0);
    card.rows().enumerate().filter(is_used).map(|(index, _)| index).collect()
}

/// Copies a Type A dump's first `length` bytes. Its UID is the file's own if the tool did not read block 0.
fn copy_start(card: &Card, length: usize, memory: &mut Memory) -> Result<(), String> {
    memory.bytes_mut()[..length].copy_from_slice(&card.bytes[..length]);
    if card.unread.contains(&0) {
        memory.set_uid(&card.uid).map_err(|cause| cause.to_string())?;
    }
    Ok(())
}

fn type_2(card: &Card, chip: Chip, notes: &mut Vec<String>) -> Result<Memory, String> {
    let is_damaged_own =
        card.damage.as_ref().is_some_and(|damage| damage.chip == chip) && card.blocks() <= chip.blocks();
    if is_damaged_own || card.own_chip().is_some_and(|own| are_twins(own, chip)) {
        own_type_2(card, chip, notes)
    } else {
        other_type_2(card, chip, notes)
    }
}

/// A Type 2 dump as the chip that it is of.
fn own_type_2(card: &Card, chip: Chip, notes: &mut Vec<String>) -> Result<Memory, String> {
    let (mut memory, shipped) = (Memory::factory(chip), Memory::factory(chip));
    copy_start(card, card.bytes.len(), &mut memory)?;
    card.give_extras(&mut memory);
    if let Some(pack) = card.old_pack(&memory).filter(|pack| memory.bytes()[pack.clone()].iter().all(|&byte| byte == 0))
    {
        memory.bytes_mut()[pack].copy_from_slice(&parse_hex(card.extra("PACK").unwrap_or_default())?);
    }
    if card.blocks() < chip.blocks() {
        let lacking = block_list(card.blocks()..chip.blocks());
        notes.push(format!("the dump lacks {lacking}, so the tag has the factory's key or password there"));
    }
    // A configuration of zeros would guard the whole tag with a password that nobody chose.
    let cells = |page: usize| PAGE * page..PAGE * (page + 1);
    let is_unread = |page: &usize| cells(*page).all(|at| card.unread.contains(&at));
    let is_set = |page: &usize| shipped.bytes()[cells(*page)] != [0; PAGE];
    let restored = Vec::from_iter((chip.user_blocks().end..card.blocks()).filter(is_unread).filter(is_set));
    for &page in &restored {
        memory.bytes_mut()[cells(page)].copy_from_slice(&shipped.bytes()[cells(page)]);
    }
    if !restored.is_empty() {
        notes.push(format!("the configuration in {} was not read, and is the factory's", block_list(restored)));
    }
    notes.extend(ultralight::blank_key_note(card));
    notes.extend(memory.adopt(Origin::SameChip));
    Ok(memory)
}

/// A Type 2 dump in another chip, which gets its UID, its static locks and its user memory.
fn other_type_2(card: &Card, chip: Chip, notes: &mut Vec<String>) -> Result<Memory, String> {
    let (pages, user, room, product) = (card.blocks(), card.user_pages(), chip.user_blocks(), card.product());
    let held = PAGE * room.len();
    if let Some(last) = used(card, room.end..user.end).last() {
        let needed = PAGE * (last + 1 - user.start);
        return Err(format!("this dump of {product} uses {needed} bytes of user memory, and {chip} has {held}"));
    }
    // Another chip's configuration must not land on ours.
    let kept = if pages <= room.end { pages } else { user.end.min(room.end) };
    let mut memory = Memory::factory(chip);
    memory.bytes_mut()[PAGE * CAPABILITY_CONTAINER..PAGE * room.end].fill(0);
    copy_start(card, PAGE * kept, &mut memory)?;

    let last = chip.blocks() - 1;
    notes.push(format!(
        "it behaves as {chip}, not as {product}: it has its own commands, and its last block is {last:02X}h"
    ));
    if kept > user.end {
        let configuration = block_list(user.end..kept);
        notes.push(format!("the configuration in {configuration} becomes ordinary data, which anyone can read"));
    }
    if kept < user.end {
        notes.push(format!("left out: the empty user memory in {}", block_list(kept..user.end)));
    }
    if user.end.max(kept) < pages {
        let configuration = block_list(user.end.max(kept)..pages);
        let state = if used(card, user.end..pages).is_empty() { "blank" } else { "not blank" };
        notes.push(format!("left out: the locks and configuration in {configuration}, which are {state}"));
    }
    if let Some(promised) = promised_type_2_bytes(&card.bytes).filter(|promised| *promised > held) {
        notes.push(format!(
            "its capability container promises {promised} bytes, and a write past the first {held} will fail"
        ));
    }
    notes.extend(memory.adopt(Origin::OtherChip));
    Ok(memory)
}

fn classic(card: &Card, chip: Chip, notes: &mut Vec<String>) -> Result<Memory, String> {
    let mut memory = Memory::with_uid(chip, card.known_uid()?).map_err(|cause| cause.to_string())?;
    let (size, room) = (card.bytes.len(), memory.bytes().len());
    if size > room {
        return Err(format!("the dump has {size} bytes, and {chip} has {room}"));
    }
    copy_start(card, size, &mut memory)?;
    if card.own_chip().is_some_and(|own| own != chip) {
        notes.push(format!("it answers as {chip}, with the factory's content past byte {size}"));
        return Ok(memory);
    }
    card.give_identity(&mut memory)?;
    if size < room {
        notes.push(format!("it keeps its ATQA and SAK, and has the factory's content past byte {size}"));
    }
    Ok(memory)
}

fn type_4(card: &Card, chip: Chip, notes: &mut Vec<String>) -> Result<Memory, String> {
    let mut memory = Memory::with_uid(chip, &card.uid).map_err(|cause| cause.to_string())?;
    copy_start(card, card.bytes.len(), &mut memory)?;
    card.give_identity(&mut memory)?;
    if card.label.is_some() || memory.bytes()[memory.block_size()..].iter().all(|&byte| byte == 0) {
        notes.push(
            "it has the card's identity and a Type 4 tag's files; the card's own commands and files are left out"
                .into(),
        );
    }
    Ok(memory)
}

/// Bare blocks in a chip whose UID may have several lengths, with the first of those at which its BCCs are right.
fn with_sound_uid(chip: Chip, blocks: &[u8]) -> Option<Memory> {
    let with_length = |length: usize| {
        let mut memory = Memory::with_uid(chip, &vec![0; length]).ok()?;
        (memory.bytes().len() == blocks.len()).then(|| memory.bytes_mut().copy_from_slice(blocks))?;
        wrong_bcc(&memory).is_none().then_some(memory)
    };
    match chip.layout() {
        Layout::Classic => with_length(classic_uid(blocks)?.len()),
        Layout::Type4 => chip.uid_lengths().into_iter().rev().find_map(with_length),
        _ => None,
    }
}

/// The tag whose size can be chosen, with exactly these blocks.
fn resized(bytes: &[u8], block_size: usize) -> Result<Memory, String> {
    let mut memory = Memory::with_geometry(bytes.len() / block_size, block_size).map_err(|cause| cause.to_string())?;
    memory.bytes_mut().copy_from_slice(bytes);
    Ok(memory)
}

fn vicinity(card: &Card, chip: Chip, notes: &mut Vec<String>) -> Result<Memory, String> {
    let (blocks, size) = (card.blocks(), card.block_size);
    let mut memory = if chip.is_resizable() {
        resized(&card.bytes, size)?
    } else if size == chip.block_size() && blocks <= chip.blocks() {
        if blocks < chip.blocks() {
            notes.push(format!("the factory's content fills {}", block_list(blocks..chip.blocks())));
        }
        let mut memory = Memory::factory(chip);
        memory.bytes_mut()[..card.bytes.len()].copy_from_slice(&card.bytes);
        memory.renew_checks();
        memory
    } else {
        let (room, room_size) = (chip.blocks(), chip.block_size());
        return Err(format!("the dump has {blocks} blocks of {size} bytes, and {chip} has {room} of {room_size}"));
    };
    memory.set_uid(&card.uid).map_err(|cause| cause.to_string())?;
    card.give_registers(&mut memory);
    card.give_extras(&mut memory);
    if card.own_chip() == Some(chip) {
        notes.extend(memory.adopt(Origin::SameChip));
    } else if icode::is_icode(chip) {
        notes.push(format!("it behaves as {chip}, not as {}", card.product()));
    } else if !chip.is_resizable() {
        notes.push(format!("it behaves as {chip}, whose UID, locks and settings are in some of these blocks"));
    } else if card.own_chip().is_some() || card.label.is_some() {
        notes.push(format!("it has the standard's commands only, and not the custom ones of {}", card.product()));
    }
    Ok(memory)
}

fn bare(card: &Card, chip: Chip, notes: &mut Vec<String>) -> Result<Memory, String> {
    let memory = if chip.is_resizable() {
        let size = if card.block_size == 0 { chip.block_size() } else { card.block_size };
        if !card.bytes.len().is_multiple_of(size) {
            return Err(format!("its {} bytes are not whole blocks of {size}", card.bytes.len()));
        }
        if card.block_size == 0 {
            notes.push(format!("the dump does not tell the size of a block, so that is {size}"));
        }
        resized(&card.bytes, size)?
    } else {
        // A Proxmark3 dump whose BCCs are wrong still counts its pages.
        let has_header = card.bytes.len() == HEADER + PAGE * chip.blocks()
            && usize::from(card.bytes[LAST_PAGE]) + 1 == chip.blocks();
        if has_header {
            notes.push(format!("left out: the {HEADER} bytes of its header"));
        }
        let blocks = &card.bytes[if has_header { HEADER } else { 0 }..];
        with_sound_uid(chip, blocks)
            .map_or_else(|| Memory::from_bytes(chip, blocks), Ok)
            .map_err(|cause| cause.to_string())?
    };
    if fields::listed(chip).any(|(word, _)| word == "uid") {
        notes.push("the dump holds blocks only, so all else is the factory's; --uid gives the UID".into());
    }
    Ok(memory)
}
