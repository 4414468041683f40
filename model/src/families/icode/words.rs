//! The custom commands and the state in words.

use super::blocks::{conditions, count};
use super::code::*;
use super::passwords::{self, READ, WRITE};
use super::registers;
use super::variant::{Features, Icode};
use crate::Memory;
use crate::behaviour::{Fact, set_or_shipped};
use crate::layers::iso15693::regions;
use crate::layers::iso15693::request::Request;
use crate::layers::iso15693::vicc::NO_ERROR;
use crate::layers::iso15693::words::{Custom, inventory_words, with_first_parameter};
use crate::words::hex;

pub(super) const CUSTOM: Custom = Custom { request, answer };

const PASSWORDS: [(u8, &str); 5] = [
    (READ, "read"),
    (WRITE, "write"),
    (passwords::PRIVACY, "privacy"),
    (passwords::DESTROY, "destroy"),
    (passwords::EAS_AFI, "EAS/AFI"),
];

fn request(request: &Request) -> Option<String> {
    let with_password = |name: &str| {
        let named = PASSWORDS.iter().find(|(identifier, _)| request.parameters.first() == Some(identifier));
        named.map_or_else(|| with_first_parameter(name, request), |(_, password)| format!("{name}: {password}"))
    };
    request.maker.filter(|&maker| maker == NXP)?;
    Some(match request.code {
        INVENTORY_READ => inventory_read("Inventory read", request),
        FAST_INVENTORY_READ => inventory_read("Fast inventory read", request),
        SET_EAS => "Set EAS".into(),
        RESET_EAS => "Reset EAS".into(),
        LOCK_EAS => "Lock EAS".into(),
        EAS_ALARM => "EAS alarm".into(),
        PROTECT_EAS_OR_AFI if request.option() => "Password protect AFI".into(),
        PROTECT_EAS_OR_AFI => "Password protect EAS".into(),
        WRITE_EAS_ID => "Write EAS ID".into(),
        GET_NXP_INFORMATION => "Get NXP system information".into(),
        GET_RANDOM_NUMBER => "Get random number".into(),
        SET_PASSWORD => with_password("Set password"),
        WRITE_PASSWORD => with_password("Write password"),
        LOCK_PASSWORD => with_password("Lock password"),
        PROTECT_PAGE => with_first_parameter("Protect page: pointer", request),
        LOCK_PAGE_PROTECTION => with_first_parameter("Lock page protection: pointer", request),
        DESTROY => "Destroy".into(),
        ENABLE_PRIVACY => "Enable privacy".into(),
        PROTECT_64_BIT => "64-bit password protection".into(),
        STAY_QUIET_PERSISTENTLY => "Stay quiet persistently".into(),
        READ_SIGNATURE => "Read signature".into(),
        _ => return None,
    })
}

fn inventory_read(name: &str, request: &Request) -> String {
    let words = request.parameters.split_last_chunk().and_then(|(leading, &[first, more])| {
        let (inventory, last) = (inventory_words(request.inventory_in(leading)?), u16::from(first) + u16::from(more));
        Some(format!("{name} of blocks {first:02X}h-{last:02X}h: {inventory}"))
    });
    words.unwrap_or_else(|| format!("{name}, malformed"))
}

fn answer(request: &Request, bytes: &[u8]) -> Option<String> {
    Some(match (request.code, bytes.strip_prefix(&[NO_ERROR])?) {
        (INVENTORY_READ | FAST_INVENTORY_READ, _) if request.option() => "the rest of the UID, and data".into(),
        (EAS_ALARM, identifier @ [_, _]) => format!("EAS ID {}", hex(identifier)),
        (EAS_ALARM, _) => "the EAS sequence".into(),
        (GET_RANDOM_NUMBER, _) => "the random number".into(),
        (GET_NXP_INFORMATION, [pointer, conditions, locks, ..]) => {
            format!("pointer {pointer:02X}h, conditions {conditions:02X}h, locks {locks:02X}h")
        }
        (READ_SIGNATURE, _) => "the signature".into(),
        _ => return None,
    })
}

/// The phrases that hold, as a list.
fn those<const N: usize>(phrases: [(bool, &str); N]) -> String {
    Vec::from_iter(phrases.into_iter().filter_map(|(holds, phrase)| holds.then_some(phrase))).join(", ")
}

pub(super) fn facts(chip: &Icode, memory: &Memory) -> Vec<Fact> {
    let stored = registers::get(memory);
    let mut facts = regions::facts(memory);
    let identifier = format!("ID {}", hex(&stored.eas_id));
    let eas = [
        (true, if stored.eas { "on" } else { "off" }),
        (chip.features >= Features::Privacy, &identifier),
        (stored.eas_locked, "locked"),
    ];
    facts.push(("EAS", those(eas)));
    let locked = those(PASSWORDS.map(|(identifier, name)| (stored.password_locks & identifier != 0, name)));
    let guarded = those([(stored.eas_protected, "EAS"), (stored.afi_protected, "the AFI")]);
    let lists = [("locked:", locked), ("needed to change", guarded)].into_iter().filter(|(_, list)| !list.is_empty());
    let lists = String::from_iter(lists.map(|(heading, list)| format!("; {heading} {list}")));
    facts.push(("Passwords", format!("{}{lists}", set_or_shipped(memory))));
    if let Some(counter) = chip.counter() {
        let (count, is_protected) = count(memory, counter);
        let manner =
            [(true, &pages(memory)[..]), (stored.protection_64_bit, "64-bit"), (stored.protection_locked, "locked")];
        facts.push(("Pages", those(manner)));
        facts.push(("Counter", those([(true, &count.to_string()), (is_protected, "adding needs the read password")])));
    }
    facts
}

/// What the protection of the two pages asks for.
fn pages(memory: &Memory) -> String {
    let [lower, upper] = conditions(memory).map(|needed| match needed {
        0 => "open",
        READ => "read password for all",
        WRITE => "write password to write",
        _ => "read password to read and both to write",
    });
    match registers::get(memory).pointer {
        0 => upper.into(),
        pointer => format!("below block {pointer:02X}h {lower}; from there on {upper}"),
    }
}
