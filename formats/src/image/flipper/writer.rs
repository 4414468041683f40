//! Writes a Flipper's file, in version 4.

use super::keys::{FILE_TYPE, PLAIN_DEVICE, TYPE_2_KEYS};
use super::type_4;
use crate::image::binary::extra;
use crate::image::card::{ATTEMPTS, Card, Kind, PAGE, SIGNATURE, VERSION};
use crate::image::icode::{self, CAPABILITIES};
use crate::image::identify::PRODUCTS;
use crate::image::ultralight;
use crate::text::hex;

pub fn write(card: &Card) -> Result<String, String> {
    let mut lines = vec![format!("Filetype: {FILE_TYPE}"), "Version: 4".into()];
    let mut put = |key: &str, value: &dyn std::fmt::Display| lines.push(format!("{key}: {value}"));
    let (blocks, registers) = (card.blocks(), &card.registers);
    let device = match card.kind {
        Kind::Type2 => "NTAG/Ultralight",
        Kind::Classic => "Mifare Classic",
        Kind::Type4 => card.label.as_deref().unwrap_or(type_4::DEVICE),
        _ if card.label.as_deref() == Some(icode::DEVICE) || icode::chip_of(card).is_some() => icode::DEVICE,
        _ => PLAIN_DEVICE,
    };
    put("Device type", &device);
    put("UID", &hex(card.known_uid()?));
    if card.kind != Kind::Vicinity {
        let ([low, high], sak) = card.identity();
        put("ATQA", &hex(&[high, low]));
        put("SAK", &hex(&[sak]));
    }
    match card.kind {
        Kind::Type2 => {
            let known = card.type_2().unwrap_or(PRODUCTS[0]).name;
            put("Data format version", &2);
            put("NTAG/Ultralight type", &card.label.as_deref().unwrap_or(known));
            put(SIGNATURE, &hex(&extra::<32>(card, SIGNATURE)));
            put(VERSION, &hex(&extra::<8>(card, VERSION)));
            for pair in TYPE_2_KEYS[2..].chunks(2) {
                put(pair[0], &card.extra(pair[0]).unwrap_or("0"));
                put(pair[1], &hex(&extra::<1>(card, pair[1])));
            }
            put("Pages total", &blocks);
            put("Pages read", &(0..card.bytes.len()).rfind(|at| !card.unread.contains(at)).map_or(0, |at| at / 4 + 1));
            for (index, page) in ultralight::in_cipher_order(card).chunks(PAGE).enumerate() {
                put(&format!("Page {index}"), &hex(page));
            }
            put(ATTEMPTS, &card.extra(ATTEMPTS).unwrap_or("0"));
        }
        Kind::Classic => {
            put("Mifare Classic type", &if blocks == 20 { "MINI".into() } else { format!("{}K", blocks / 64) });
            put("Data format version", &2);
            for index in 0..blocks {
                let byte = |at: usize| if card.unread.contains(&at) { "??".into() } else { hex(&[card.bytes[at]]) };
                put(&format!("Block {index}"), &Vec::from_iter((16 * index..16 * index + 16).map(byte)).join(" "));
            }
        }
        Kind::Type4 => type_4::lines(card).iter().for_each(|(key, value)| put(key, value)),
        _ => {
            put("DSFID", &hex(&[registers.dsfid]));
            put("AFI", &hex(&[registers.afi]));
            put("IC Reference", &hex(&[registers.ic_reference]));
            put("Lock DSFID", &registers.dsfid_locked);
            put("Lock AFI", &registers.afi_locked);
            put("Block Count", &blocks);
            put("Block Size", &hex(&[card.block_size as u8]));
            put("Data Content", &hex(&card.bytes));
            put("Security Status", &hex(&registers.locked.map(u8::from)[..blocks]));
            if device == icode::DEVICE {
                put(CAPABILITIES, &card.extra(CAPABILITIES).unwrap_or("Default"));
                for (key, _) in icode::LINES {
                    card.extra(key).into_iter().for_each(|value| put(key, &value));
                }
            }
        }
    }
    Ok(lines.join("\n") + "\n")
}
