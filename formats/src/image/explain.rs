//! A chip's state in words.

use tagcore_model::max66140::{self, Protection};
use tagcore_model::{Air, Family, Memory, card, iso15693, myd, nlm};

use super::card::has_wrong_bcc;
use super::message;
use crate::describe;
use crate::text::hex;

pub(super) type Facts = Vec<(&'static str, String)>;

/// Explains a chip's state in words. No password, access code, key or secret is shown.
pub fn explain(memory: &Memory) -> String {
    let chip = memory.chip();
    let mut facts = vec![("Chip", format!("{chip} ({})", chip.product())), ("UID", hex(&memory.uid()))];
    facts.extend(match chip.family() {
        _ if chip.air() == Air::TypeA => type_a_facts(memory),
        Family::Nlm => nlm_facts(memory),
        _ => memory.plain().map(|plain| plain_facts(memory, plain)).unwrap_or_default(),
    });
    facts.extend(memory.max66140().map(|max| max66140_facts(memory, max)).unwrap_or_default());
    facts.extend(message::facts(memory));
    page(&facts, memory.bytes().chunks(memory.block_size()).enumerate().map(|(index, block)| row(memory, index, block)))
}

/// The facts, and under them a row for each block.
pub(super) fn page(facts: &Facts, rows: impl Iterator<Item = String>) -> String {
    let facts = facts.iter().map(|(name, fact)| format!("{name:<10}{fact}"));
    facts.chain([String::new()]).chain(rows).map(|line| line + "\n").collect()
}

/// A block in hex and as letters.
pub(super) fn spelled(block: &[u8]) -> String {
    let letters = block.iter().map(|&byte| if byte.is_ascii_graphic() { byte.into() } else { '.' });
    format!("{}  {}", hex(block), letters.collect::<String>())
}

fn row(memory: &Memory, index: usize, block: &[u8]) -> String {
    let family = memory.chip().family();
    let content = if family == Family::Nlm && nlm::CODE_BLOCKS.contains(&index) {
        "-- -- -- --      ".into()
    } else if let Some(masked) = without_keys(memory, index, block) {
        masked
    } else {
        spelled(block)
    };
    let locked = match family {
        Family::MoveLean | Family::Move => myd::is_locked(memory, index as u8),
        Family::Ultralight => card::ultralight::is_locked(memory, index as u8),
        Family::Classic | Family::Iso14443_4 => index == 0,
        Family::Nlm => nlm::is_locked(memory, index),
        Family::Max66140 => max66140::is_locked(memory, index),
        _ => memory.plain().is_some_and(|plain| plain.locked[index]),
    };
    let writes = memory.max66140().map(|max| {
        let damage = if max66140::is_damaged(memory, index) { ", fails its CRC-8" } else { "" };
        format!("counter {}{damage}  ", max.counters[index])
    });
    let (lock, role) = (if locked { "locked" } else { "" }, role(memory, index).unwrap_or_default());
    format!("{index:02X}: {content}  {lock:<6}  {}{role}", writes.unwrap_or_default()).trim_end().to_owned()
}

/// A block with dashes for the bytes of a card's keys, if it has any.
fn without_keys(memory: &Memory, index: usize, block: &[u8]) -> Option<String> {
    let keys = card::key_bytes(memory.chip());
    let is_key = |at: usize| keys.iter().any(|key| key.contains(&(index * block.len() + at)));
    let words = block.iter().enumerate().map(|(at, &byte)| if is_key(at) { "--".into() } else { hex(&[byte]) });
    is_key(0).then(|| format!("{}  {}", Vec::from_iter(words).join(" "), " ".repeat(block.len())))
}

/// What a block is for, unless it is the user's.
pub(super) fn role(memory: &Memory, block: usize) -> Option<&'static str> {
    use Family::*;
    Some(match (memory.chip().family(), block) {
        (MoveLean | Move | Ultralight, 0x00) => "UID 0-2, BCC0",
        (MoveLean | Move | Ultralight, 0x01) => "UID 3-6",
        (MoveLean | Ultralight, 0x02) => "BCC1, Internal, LOCK0, LOCK1",
        (Move, 0x02) => "BCC1, CONFIG, LOCK0, LOCK1",
        (MoveLean | Move | Ultralight, 0x03) => "OTP",
        (Move, 0x24) => "LOCK2-LOCK5",
        (Move, 0x25) => "manufacturer data",
        (Nlm, 0x00) => "high CLO duty bits, T_on",
        (Nlm, 0x01) => "CLO points 5-8",
        (Nlm, 0x02) => "CLO points 1-4",
        (Nlm, 0x03) => "access code 2",
        (Nlm, 0x09) => "switch-off time, on/off count",
        (Nlm, 0x0A) => "operating time",
        (Nlm, 0x0B) => "area assignment, PWM period, FR",
        (Nlm, 0x0C) => "access code 1",
        (Nlm, 0x0D | 0x0E) => "UID",
        (Nlm, 0x0F) => "AFI",
        (Nlm, 0x10) => "service block",
        (Nlm, 0x11) => "lock block",
        (Max66140, 0x10) => "user bytes, AFI, DSFID",
        (Max66140, 0x11) => "page protection, locks",
        (Ultralight, 0x28) => "LOCK2, LOCK3",
        (Ultralight, 0x29) => "one-way counter",
        (Ultralight, 0x2A) => "AUTH0",
        (Ultralight, 0x2B) => "AUTH1",
        (Ultralight, 0x2C..) => "3DES key",
        (Classic, 0x00) => "UID, BCC, manufacturer data",
        (Classic, _) if !memory.chip().is_user_block(block) => "key A, access bits, key B",
        (Iso14443_4, 0x00) => "UID 0-2, BCC0, UID 3-6, BCC1",
        _ => return None,
    })
}

fn set_or_shipped(memory: &Memory) -> &'static str {
    if memory.holds_secret() { "set" } else { "as shipped" }
}

pub(super) fn lockable(value: u8, locked: bool) -> String {
    format!("{value:02X}h{}", if locked { ", locked" } else { "" })
}

fn type_a_facts(memory: &Memory) -> Facts {
    let mut facts = Vec::new();
    if has_wrong_bcc(memory) {
        facts.push(("BCC", "does not match the UID, so readers will refuse this tag".into()));
    }
    if !card::key_bytes(memory.chip()).is_empty() {
        facts.push(("Keys", set_or_shipped(memory).into()));
    }
    let Some(config) = myd::config(memory) else { return facts };
    let guards = match (config.protects_reads(), config.protects_writes()) {
        (true, _) => "guards reads and writes above block 0Fh",
        (false, true) => "guards writes above block 0Fh",
        (false, false) => "guards nothing",
    };
    let retries = match config.retry_limit() {
        0 => "no limit".into(),
        limit => format!("{} of {limit} used", memory.retry_count().unwrap_or(0)),
    };
    let counter = match myd::counter(memory) {
        _ if !config.counter_on() => "off".into(),
        Some(value) => value.to_string(),
        None => "on, with no valid value".into(),
    };
    let frozen = if config.is_frozen() { "frozen" } else { "not frozen" };
    facts.push(("Password", format!("{}; {guards}", set_or_shipped(memory))));
    facts.extend([("Retries", retries), ("Counter", counter), ("CONFIG", frozen.into())]);
    facts
}

fn plain_facts(memory: &Memory, plain: &iso15693::Registers) -> Facts {
    vec![
        ("Blocks", format!("{} of {} bytes", memory.blocks(), memory.block_size())),
        ("IC ref.", format!("{:02X}h", plain.ic_reference)),
        ("AFI", lockable(plain.afi, plain.afi_locked)),
        ("DSFID", lockable(plain.dsfid, plain.dsfid_locked)),
    ]
}

fn nlm_facts(memory: &Memory) -> Facts {
    let (settings, counters) = (nlm::Settings::of(memory), nlm::Counters::of(memory));
    let hours = counters.hours() + u32::from(counters.minutes / 60);
    let mut facts = vec![
        ("AFI", lockable(iso15693::identifiers(memory).0, nlm::is_afi_locked(memory))),
        ("Codes", format!("{}; code 2 writes blocks 00h-{:02X}h", set_or_shipped(memory), nlm::area_2(memory).end - 1)),
        ("PWM", describe::pwm(nlm::Pwm::of(memory))),
        ("Operated", format!("{hours} h {} min; on/off count {}", counters.minutes % 60, counters.on_off)),
    ];
    if let Some(points) = settings.points {
        let (slope, now) = (if settings.falling { "falling" } else { "rising" }, settings.factor(counters.hours()));
        facts.push(("CLO", format!("{slope}; now {now}/128 of T_on, which is {} clocks", settings.t_on)));
        facts.extend(points.map(|point| {
            let factor = if settings.falling { 64 - point.duty } else { 64 + point.duty };
            let duty =
                100.0 * f64::from((settings.t_on * factor / 128).min(settings.period)) / f64::from(settings.period);
            let bar = "#".repeat(factor as usize / 4);
            ("", format!("{:>6} h  {factor:>3}/128  duty {duty:>6.2} %  {bar}", point.hours))
        }));
    }
    facts
}

fn max66140_facts(memory: &Memory, max: &max66140::Registers) -> Facts {
    let (afi, dsfid) = iso15693::identifiers(memory);
    let change = match max.secret_protection {
        0xAA => "locked",
        0x0A => "can be computed, but not loaded",
        _ => "can be loaded or computed",
    };
    let mut facts = vec![
        ("IC ref.", format!("{:02X}h", max.ic_reference)),
        ("AFI", lockable(afi, max66140::is_afi_locked(memory))),
        ("DSFID", lockable(dsfid, max66140::is_dsfid_locked(memory))),
        ("Secret", format!("{}; {change}", set_or_shipped(memory))),
    ];
    for (page, name) in ["Page 0", "Page 1", "Page 2", "Page 3"].into_iter().enumerate() {
        let words = match Protection::of(memory, page) {
            Protection::Eprom => "EPROM mode".into(),
            Protection::Write(blocks) => format!("{} of 4 blocks write-protected", blocks.count_ones()),
            Protection::ReadAndWrite(blocks) => {
                format!("read-protected; {} of 4 blocks write-protected", blocks.count_ones())
            }
            _ => "not protected".into(),
        };
        facts.push((name, words));
    }
    facts
}
