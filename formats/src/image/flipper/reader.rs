//! Reads a Flipper's file of any device type.

use tagcore_model::session::Error;

use super::keys::{FILE_TYPE, PLAIN_DEVICE, TYPE_2_KEYS};
use super::lines::{FLAG, Lines, label, one_of, words};
use super::type_4;
use crate::image::card::{
    ATTEMPTS, CLASSIC_BLOCK, Card, Damage, FEWEST_PAGES, Kind, MOST_PAGES, PAGE, SIGNATURE, SIGNATURE_BYTES, VERSION,
};
use crate::image::icode::{self, CAPABILITIES, PRIVACY_MODE};
use crate::image::identify::{PRODUCTS, chip_of_name, has_blocks};
use crate::text::{self, decimal, hex, hex_array, hex_of_length, parse_hex, quote};

/// The highest value of a counter of 24 bits.
const HIGHEST_COUNT: u32 = 0xFF_FFFF;
const PASSWORD_BYTES: usize = 4;

pub fn read(name: &str, content: &str) -> Result<Card, Error> {
    let mut lines = Lines::split(name, content)?;
    lines.need("Filetype", |value| match words(value)?.eq_ignore_ascii_case(FILE_TYPE) {
        true => Ok(()),
        false => Err(format!("this is {}, and no {FILE_TYPE}", quote(value))),
    })?;
    let version = lines.need("Version", |value| decimal("the version that can be read", value, 2..=4))?;
    let device = lines.need("Device type", words)?;
    let uid = lines.need("UID", parse_hex)?;
    let atqa = lines.take("ATQA", |value| hex_array::<2>("an ATQA", value))?;
    // Version 2 has it as it is sent.
    let atqa = atqa.map(|[first, second]| if version == 2 { [first, second] } else { [second, first] });
    let sak = lines.byte("SAK")?;
    lines.take("Data format version", words)?;

    let card = match device.to_lowercase().as_str() {
        "iso15693" => read_vicinity(&mut lines, version)?,
        _ if device.eq_ignore_ascii_case(PLAIN_DEVICE) => {
            Card { is_plain: true, ..read_vicinity(&mut lines, version)? }
        }
        _ if device.eq_ignore_ascii_case(icode::DEVICE) => {
            Card { label: Some(icode::DEVICE.into()), ..read_vicinity(&mut lines, version)? }
        }
        "mifare classic" => {
            let count = lines.need("Mifare Classic type", |value| match value.to_uppercase().as_str() {
                "MINI" => Ok(20),
                "1K" => Ok(64),
                "2K" => Ok(128),
                "4K" => Ok(256),
                _ => Err(format!("a MIFARE Classic is MINI, 1K, 2K or 4K, not {}", quote(value))),
            })?;
            lines.blocks(Kind::Classic, "Block", CLASSIC_BLOCK, count, count)?
        }
        _ if type_4::is_card(&device, sak) => type_4::read(&mut lines, &device, &uid)?,
        other if other.starts_with("ntag") || other.starts_with("mifare ultralight") => {
            read_type_2(&mut lines, device)?
        }
        _ => {
            let (device, uid) = (quote(&device), text::packed_hex(&uid));
            let cause = format!(
                "its device type {device} has no memory that a chip here can hold; for the UID alone, give --chip and --uid {uid}"
            );
            return Err(Error::refused(name, cause));
        }
    };
    let card = card.checked().and_then(|card| card.with_stated_uid(uid));
    let mut card = card.map_err(|cause| Error::refused(name, cause))?;
    let version_line = lines.line_of(VERSION);
    if card.kind != Kind::Type4 {
        let is_ours =
            card.own_chip().is_some_and(|chip| chip.regions().iter().any(|region| region.name == "signature"));
        card.extras = known_extras(&mut lines, is_ours)?;
    }
    card.extras.extend(lines.rest());
    if card.kind != Kind::Vicinity {
        card.read_identity(atqa, sak);
    }
    Ok(if card.kind == Kind::Type2 { card.with_version_checked(version_line) } else { card })
}

/// The lines that we know, in a Flipper's spelling. If the tag `is_ours`, and so will hold a version, a signature or
/// counters, they must have its sizes.
fn known_extras(lines: &mut Lines, is_ours: bool) -> Result<Vec<(String, String)>, Error> {
    let mut extras = Vec::new();
    for key in TYPE_2_KEYS.into_iter().chain([CAPABILITIES]).chain(icode::LINES.map(|(key, _)| key)).chain([ATTEMPTS]) {
        let sized = |value: &str, length| hex_of_length(key, value, length).map(|bytes| hex(&bytes));
        let value = lines.take(key, |value| match key {
            CAPABILITIES => one_of(key, value, ["Default", "AcceptAllPasswords"]).map(String::from),
            PRIVACY_MODE | "Lock EAS" | "Lock PPL" => one_of(key, value, FLAG).map(String::from),
            _ if key.starts_with("Password") => sized(value, PASSWORD_BYTES),
            // An earlier tagcore dropped the pointer's leading zero.
            _ if key.starts_with("Protection") => sized(&format!("{value:0>2}"), 1),
            VERSION if is_ours => hex_array::<8>(key, value).map(|bytes| hex(&bytes)),
            SIGNATURE if is_ours => sized(value, SIGNATURE_BYTES),
            "Tearing 0" | "Tearing 1" | "Tearing 2" if is_ours => sized(value, 1),
            "Counter 0" | "Counter 1" | "Counter 2" if is_ours => {
                decimal(key, value, 0..=HIGHEST_COUNT).map(|number| number.to_string())
            }
            "Counter 0" | "Counter 1" | "Counter 2" | ATTEMPTS => {
                decimal(key, value, 0..=u32::MAX).map(|number| number.to_string())
            }
            _ => parse_hex(value).map(|bytes| hex(&bytes)),
        })?;
        extras.extend(value.map(|value| (key.to_owned(), value)));
    }
    Ok(extras)
}

/// `device` names the product, unless a line of its own does.
fn read_type_2(lines: &mut Lines, device: String) -> Result<Card, Error> {
    let name = lines.take("NTAG/Ultralight type", words)?.unwrap_or(device);
    let line = lines.line_of("Pages total");
    let count = lines.need("Pages total", |value| decimal("Pages total", value, FEWEST_PAGES..=MOST_PAGES))?;
    let read = lines.number("Pages read", 0..=count)?.unwrap_or(count);
    let is_known = PRODUCTS.iter().any(|product| product.name.eq_ignore_ascii_case(&name));
    let label = (!is_known).then(|| label(&name));
    let damage = chip_of_name(&name).filter(|chip| !has_blocks(*chip, count)).map(|chip| Damage {
        chip,
        line,
        is_in_uid: false,
        cause: format!("its type is {name}, which has {} pages, not {count}", chip.blocks()),
    });
    Ok(Card { label, damage, ..lines.blocks(Kind::Type2, "Page", PAGE, count, read)? })
}

fn read_vicinity(lines: &mut Lines, version: u8) -> Result<Card, Error> {
    let count = lines.need("Block Count", |value| decimal("Block Count", value, 1..=256))?;
    let size = usize::from(lines.need("Block Size", |value| hex_array::<1>("Block Size", value))?[0]);
    let data = lines.need("Data Content", |value| match parse_hex(value)? {
        data if data.len() == count * size => Ok(data),
        data => Err(format!("{count} blocks of {size} bytes make {}, and this line has {}", count * size, data.len())),
    })?;
    let mut card = Card::new(Kind::Vicinity, size, &data);
    let registers = &mut card.registers;
    (registers.dsfid, registers.afi) = (lines.byte("DSFID")?.unwrap_or(0), lines.byte("AFI")?.unwrap_or(0));
    registers.ic_reference = lines.byte("IC Reference")?.unwrap_or(0);
    (registers.dsfid_locked, registers.afi_locked) = (lines.flag("Lock DSFID")?, lines.flag("Lock AFI")?);
    // Before version 4, a first byte holds the two locks above.
    let first = usize::from(version < 4);
    let status = lines.take("Security Status", |value| match parse_hex(value)? {
        status if status.len() == first + count => Ok(status),
        status => Err(format!("this line needs {} bytes, not {}", first + count, status.len())),
    })?;
    if let Some(status) = status {
        registers.dsfid_locked |= first == 1 && status[0] & 1 != 0;
        registers.afi_locked |= first == 1 && status[0] & 2 != 0;
        registers.locked.iter_mut().zip(&status[first..]).for_each(|(lock, byte)| *lock = *byte != 0);
    }
    Ok(card)
}
