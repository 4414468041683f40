//! Another tool's dump in words, whether or not a chip of ours can hold it.

use super::card::{Card, Kind, is_secret};
use super::explain::{explain as explain_memory, page, spelled};
use super::format::Format;
use super::{fit, message};
use crate::text::hex;

pub(super) fn explain(format: Format, card: &Card) -> String {
    let mut facts = vec![("File", format!("{} of {}", format.in_words(), card.product()))];
    let (verdict, notes) = match fit::choose(card) {
        Ok((memory, notes)) => (memory.chip().to_string(), notes),
        Err(cause) => (format!("no chip: {cause}"), Vec::new()),
    };
    facts.push(("Loads as", verdict));
    facts.extend(notes.into_iter().map(|note| ("", note)));
    for (index, (key, value)) in card.telling_extras().enumerate() {
        let value = if is_secret(key) { "set" } else { value };
        facts.push((if index == 0 { "Also" } else { "" }, format!("{}: {}", key.escape_debug(), value.escape_debug())));
    }
    // A chip that we have is explained best as itself.
    if let Some((memory, _)) = card.own_chip().and_then(|chip| fit::load(card, chip).ok()) {
        return page(&facts, std::iter::empty()).trim_end().to_owned() + "\n" + &explain_memory(&memory);
    }
    facts.extend((!card.uid.is_empty()).then(|| ("UID", hex(&card.uid))));
    facts.extend((card.block_size > 0).then(|| ("Blocks", format!("{} of {} bytes", card.blocks(), card.block_size))));
    let registers = &card.registers;
    match card.kind {
        Kind::Vicinity => {
            facts.push(("IC ref.", format!("{:02X}h", registers.ic_reference)));
            facts.push(("AFI", lockable(registers.afi, registers.afi_locked)));
            facts.push(("DSFID", lockable(registers.dsfid, registers.dsfid_locked)));
            facts.extend(message::type_5_facts(&card.bytes));
        }
        Kind::Type2 => {
            facts.extend(card.type_2().map(|_| ("Password", protection(card))));
            facts.extend(message::type_2_facts(&card.bytes[..4 * card.user_pages().end]));
        }
        _ => {}
    }
    let secrets = card.secret_blocks();
    page(&facts, card.rows().enumerate().map(|(index, block)| row(card, index, block, secrets.contains(&index))))
}

fn lockable(value: u8, is_locked: bool) -> String {
    format!("{value:02X}h{}", if is_locked { ", locked" } else { "" })
}

/// What AUTH0 and PROT say, on those of NXP's tags that end in four configuration pages.
fn protection(card: &Card) -> String {
    let start = card.bytes.len() - 16;
    let (first, access) = (usize::from(card.bytes[start + 3]), card.bytes[start + 4]);
    match (first < card.blocks(), access & 0x80 != 0) {
        _ if card.unread.contains(&start) => "unknown, since its configuration was not read".into(),
        (false, _) => "guards nothing".into(),
        (true, true) => format!("guards reads and writes from block {first:02X}h on"),
        (true, false) => format!("guards writes from block {first:02X}h on"),
    }
}

fn row(card: &Card, index: usize, block: &[u8], is_secret: bool) -> String {
    let content = spelled(block, |_| is_secret);
    let locked = match card.kind {
        Kind::Vicinity => card.registers.locked[index],
        Kind::Type2 => index < 2 || (3..16).contains(&index) && card.bytes[10 + index / 8] >> (index % 8) & 1 == 1,
        _ => false,
    };
    let role = match (card.kind, index) {
        _ if card.unread.contains(&(index * block.len())) => "not read",
        _ if is_secret => "password or keys",
        (Kind::Type2, 0..=3) => ["UID 0-2, BCC0", "UID 3-6", "BCC1, Internal, LOCK0, LOCK1", "OTP"][index],
        (Kind::Type2, _) if !card.user_pages().contains(&index) => "locks or configuration",
        _ => "",
    };
    format!("{index:02X}: {content}  {:<6}  {role}", if locked { "locked" } else { "" }).trim_end().to_owned()
}
