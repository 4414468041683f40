//! The INI text in which a sigrok session names its channels and their sample rate.

use std::collections::BTreeMap;

use crate::recording::source::Fault;
use crate::text::{self, quote};

/// The most bytes in one sample of all logic channels.
const WIDEST: usize = size_of::<u64>();
const MOST_CHANNELS: usize = 10_000;

pub(super) struct Metadata {
    /// In samples a second.
    pub rate: u64,
    /// Each logic channel's name, and its bit in a sample.
    pub logic: Vec<(String, usize)>,
    /// What the names of their parts begin with.
    pub logic_stem: String,
    unit_size: Option<usize>,
    /// Each analog channel's name, and the number in the names of its parts.
    pub analog: Vec<(String, usize)>,
}

impl Metadata {
    pub fn parse(text: &str) -> Result<Self, Fault> {
        let (mut rate, mut unit_size, mut logic_stem) = (None, None, "logic-1");
        let (mut logic, mut analog, mut devices) = (BTreeMap::new(), BTreeMap::new(), 0);
        // A channel's name may hold a `#`, so only whole lines are comments. They have no key that is known.
        for line in text.split(['\n', '\r']).map(str::trim) {
            devices += u32::from(line.to_lowercase().starts_with("[device"));
            if devices > 1 {
                return Err("it has several devices; save the one that recorded the field alone".into());
            }
            let Some((key, value)) = line.split_once('=') else { continue };
            let (key, value) = (key.trim().to_lowercase(), value.trim());
            let stem = key.trim_end_matches(|c: char| c.is_ascii_digit());
            let number = || text::decimal("a channel's number", &key[stem.len()..], 1..=MOST_CHANNELS);
            match stem {
                "samplerate" => rate = Some(hertz(value)?),
                "unitsize" => unit_size = Some(text::decimal("unitsize", value, 0..=WIDEST)?),
                "capturefile" => logic_stem = value,
                "probe" => drop(logic.insert(number()? - 1, unescape(value))),
                "analog" => drop(analog.insert(number()?, unescape(value))),
                _ => {}
            }
        }
        let rate = rate.ok_or("it gives no samplerate")?;
        let [logic, analog] =
            [logic, analog].map(|channels| channels.into_iter().map(|(number, name)| (name, number)).collect());
        Ok(Metadata { rate, logic, logic_stem: logic_stem.into(), unit_size, analog })
    }

    /// The bytes in one sample of all logic channels.
    pub fn logic_width(&self) -> Result<usize, Fault> {
        let width = self.unit_size.ok_or("its metadata gives no unitsize")?;
        match self.logic.iter().find(|(_, bit)| *bit >= 8 * width) {
            Some((name, _)) => Err(format!("its channel {} lies outside its unitsize of {width}", quote(name))),
            None => Ok(width),
        }
    }
}

/// A rate such as `13.56 MHz`, `500 kHz` or `1000000`.
fn hertz(text: &str) -> Result<u64, Fault> {
    let lower = text.to_lowercase();
    let bare = lower.strip_suffix("hz").unwrap_or(&lower).trim_end();
    let prefixes = [('k', 1e3), ('m', 1e6), ('g', 1e9)];
    let scaled = prefixes.into_iter().find_map(|(prefix, factor)| Some((bare.strip_suffix(prefix)?, factor)));
    let (number, factor) = scaled.unwrap_or((bare, 1.0));
    match number.trim_end().parse::<f64>() {
        Ok(number) if number.is_finite() && number >= 0.0 => Ok((number * factor).round() as u64),
        _ => Err(format!("{} is not a samplerate such as 13.56 MHz", quote(text))),
    }
}

/// GLib, which writes the file, doubles a backslash and spells a leading space as `\s`.
fn unescape(value: &str) -> String {
    Vec::from_iter(value.split(r"\\").map(|piece| piece.replace(r"\s", " "))).join(r"\")
}
