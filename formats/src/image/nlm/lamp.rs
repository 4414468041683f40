//! An NLM001x's settings in engineers' units, worked out as in the examples of its datasheet.

use tagcore_model::Memory;
use tagcore_model::nlm::{CLOCK_HZ, Settings};

use crate::text::quote;

const T_ON: usize = 0x00;
const PERIOD: usize = 0x0B;
/// A point's time counts in this many hours, up to 15.
const STEP: f64 = 8192.0;
const POINTS: usize = 8;

/// Changes one setting of an NLM001x: `frequency` (`25kHz`), `duty` (`75%`), or `clo` (`0h:80%, 49152h:100%`).
///
/// A new frequency keeps the duty. Returns a note for each value that had to be moved. The error is the cause, in words.
pub fn set_lighting(memory: &mut Memory, name: &str, value: &str) -> Result<Vec<String>, String> {
    if !memory.chip().has_lighting() {
        return Err(format!("only an NLM0011 or NLM0010 has a PWM, and the tag is {}", memory.chip()));
    }
    let old = Settings::of(memory);
    let mut set_t_on = |clocks: f64| change(memory, T_ON, 0xFFFF_0000, (clocks.round() as u32).min(0xFFFF) << 16);
    match name {
        "frequency" => {
            let hertz = quantity(value, &[("khz", 1e3), ("k", 1e3), ("hz", 1.0)], "25kHz")?;
            if !(1e3..=30e3).contains(&hertz) {
                return Err(format!("the frequency is 1 to 30 kHz, not {hertz} Hz"));
            }
            let period = (CLOCK_HZ as f64 / hertz).round();
            set_t_on(f64::from(old.t_on) * period / f64::from(old.period));
            change(memory, PERIOD, 0x7FFF_0000, (period as u32) << 16);
        }
        "duty" => set_t_on(percent(value, "the duty", 0.0)? / 100.0 * f64::from(old.period)),
        "clo" if old.points.is_none() => return Err(format!("{} has no constant lumen output", memory.chip())),
        "clo" => return set_curve(memory, value),
        _ => return Err(format!("the settings are frequency, duty and clo, not {}", quote(name))),
    }
    Ok(Vec::new())
}

fn set_curve(memory: &mut Memory, text: &str) -> Result<Vec<String>, String> {
    let (mut points, mut notes) = (Vec::<(u32, u32)>::new(), Vec::new());
    for point in text.split([',', ';']).map(str::trim).filter(|point| !point.is_empty()) {
        let malformed = || format!("a point is HOURS:PERCENT, such as 8192h:85.5%, not {}", quote(point));
        let (time, level) = point.split_once([':', '=']).ok_or_else(malformed)?;
        let hours = quantity(time, &[("kh", 1e3), ("h", 1.0)], "8192h")?;
        let step = (hours / STEP).round() as u32;
        if step > 15 {
            return Err(format!("a point lies at 0 to {} h, not {hours}", 15.0 * STEP));
        }
        let stored = f64::from(step) * STEP;
        if points.last().is_some_and(|(before, _)| *before >= step) {
            return Err(format!(
                "{hours} h is kept as {stored} h, which is not after the point before; times go in steps of {STEP} h"
            ));
        }
        notes.extend(
            (stored != hours).then(|| format!("{hours} h becomes {stored} h, since times go in steps of {STEP} h")),
        );
        let factor = (percent(level, "a point's level", 50.0)? * 1.28).round() as u32;
        points.push((step, factor.min(127) - 64));
    }
    let Some(&(last, level)) = points.last().filter(|_| points.len() <= POINTS) else {
        return Err(format!("a curve has 1 to {POINTS} points, not {}", points.len()));
    };
    let level_on = (1..).map(|more| ((last + more).min(15), level));
    for (index, (step, duty)) in points.into_iter().chain(level_on).take(POINTS).enumerate() {
        let shift = 8 * (index % 4);
        change(memory, 2 - index / 4, 0xFF << shift, ((duty & 0x0F) << 4 | step) << shift);
        change(memory, T_ON, 3 << (2 * index), (duty >> 4) << (2 * index));
    }
    // FR: the points raise the factor from a half.
    change(memory, PERIOD, 1 << 31, 0);
    Ok(notes)
}

fn change(memory: &mut Memory, block: usize, mask: u32, bits: u32) {
    let cells = memory.bytes_mut()[4 * block..][..4].iter_mut();
    cells.zip(mask.to_le_bytes()).zip(bits.to_le_bytes()).for_each(|((cell, mask), bits)| *cell = *cell & !mask | bits);
}

fn percent(text: &str, what: &str, least: f64) -> Result<f64, String> {
    let value = quantity(text, &[("%", 1.0)], "75%")?;
    if (least..=100.0).contains(&value) { Ok(value) } else { Err(format!("{what} is {least} to 100 %, not {value}")) }
}

/// A number, times the factor of the unit after it if it has one.
fn quantity(text: &str, units: &[(&str, f64)], example: &str) -> Result<f64, String> {
    if text.contains(',') {
        return Err(format!(
            "the comma in {} could mark decimals or thousands; write decimals with a point",
            quote(text)
        ));
    }
    let lower = text.trim().to_lowercase();
    let with_unit = units.iter().find_map(|(unit, factor)| Some((lower.strip_suffix(unit)?.trim_end(), *factor)));
    let (number, factor) = with_unit.unwrap_or((&lower, 1.0));
    let value = number.parse::<f64>().ok().filter(|value| value.is_finite() && *value >= 0.0);
    value.map(|value| value * factor).ok_or_else(|| format!("{} is not a value such as {example}", quote(text)))
}
