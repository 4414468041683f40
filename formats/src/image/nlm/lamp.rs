//! An NLM001x's settings in engineers' units, worked out as in the examples of its datasheet.

use tagcore_model::Memory;
use tagcore_model::nlm::{self, CLOCK_HZ, Settings};

use super::curve::Curve;
use super::units::{percent, quantity};
use crate::text::quote;

const T_ON: usize = 0x00;
/// The blocks of points 1 to 4, and of 5 to 8.
const POINTS: [usize; 2] = [0x02, 0x01];
const PERIOD: usize = 0x0B;
/// The bit of that block that makes the curve a falling one.
const FR: u32 = 1 << 31;

/// Changes one setting of an NLM001x: `frequency` (`25kHz`), `duty` (`75%`), or `clo` (`0h:80%, 49152h:100%`).
///
/// A new frequency keeps the duty. A falling curve that starts above 50 % raises it, so set the duty first. Returns a note
/// for each value that had to be moved. The error is the cause, in words.
pub fn set_lighting(memory: &mut Memory, name: &str, value: &str) -> Result<Vec<String>, String> {
    if !memory.chip().has_lighting() {
        return Err(format!("only an NLM0011 or NLM0010 has a PWM, and the tag is {}", memory.chip()));
    }
    let old = Settings::of(memory);
    match name {
        "frequency" => {
            let hertz = quantity(value, &[("khz", 1e3), ("k", 1e3), ("hz", 1.0)], "25kHz")?;
            if !(1e3..=30e3).contains(&hertz) {
                return Err(format!("the frequency is 1 to 30 kHz, not {hertz} Hz"));
            }
            let period = (CLOCK_HZ as f64 / hertz).round();
            set_t_on(memory, f64::from(old.t_on) * period / f64::from(old.period));
            change(memory, PERIOD, 0x7FFF_0000, (period as u32) << 16);
        }
        "duty" => set_t_on(memory, percent(value, "the duty")? / 100.0 * f64::from(old.period)),
        "clo" if old.points.is_none() => return Err(format!("{} has no constant lumen output", memory.chip())),
        "clo" => return set_curve(memory, value),
        _ => return Err(format!("the settings are frequency, duty and clo, not {}", quote(name))),
    }
    Ok(Vec::new())
}

fn set_t_on(memory: &mut Memory, clocks: f64) {
    change(memory, T_ON, 0xFFFF_0000, (clocks.round() as u32).min(0xFFFF) << 16);
}

/// Lays the curve out as figure 12 has it. A curve that is refused changes nothing.
fn set_curve(memory: &mut Memory, text: &str) -> Result<Vec<String>, String> {
    let (mut new, mut notes) = (memory.clone(), Vec::new());
    let curve = Curve::parse(text, &mut notes)?;
    if curve.scale > 1.0 {
        notes.push(raise_duty(&mut new, curve.scale)?);
    }
    for (index, point) in curve.points.iter().enumerate() {
        let shift = 8 * (index % 4);
        change(&mut new, POINTS[index / 4], 0xFF << shift, ((point.duty & 0x0F) << 4 | point.step) << shift);
        change(&mut new, T_ON, 3 << (2 * index), (point.duty >> 4) << (2 * index));
    }
    change(&mut new, PERIOD, FR, if curve.falling { FR } else { 0 });
    if let Some(cause) = nlm::why_unsupported(&new) {
        return Err(cause);
    }
    *memory = new;
    Ok(notes)
}

/// Makes up for a falling curve whose levels were divided by `scale`, and returns the note that says so.
fn raise_duty(memory: &mut Memory, scale: f64) -> Result<String, String> {
    const RULE: &str = "a falling curve starts at half of the duty at most";
    let Settings { t_on, period, .. } = Settings::of(memory);
    let (t_on, period) = (f64::from(t_on), f64::from(period));
    let (duty, raised) = (100.0 * t_on / period, 100.0 * t_on * scale / period);
    // A T_on that was rounded up must not put a start at exactly 50 % out of reach.
    if (t_on - 0.5) * scale > period {
        return Err(format!(
            "{RULE}, so its PWM can be high for 50 % at most, and this one would start at {:.1} %; lower the duty",
            raised / 2.0
        ));
    }
    set_t_on(memory, (t_on * scale).min(period));
    Ok(format!(
        "{RULE}, so the duty of {duty:.1} % is stored as {:.1} %, and the levels are lowered to suit",
        raised.min(100.0)
    ))
}

fn change(memory: &mut Memory, block: usize, mask: u32, bits: u32) {
    let cells = memory.bytes_mut()[4 * block..][..4].iter_mut();
    cells.zip(mask.to_le_bytes()).zip(bits.to_le_bytes()).for_each(|((cell, mask), bits)| *cell = *cell & !mask | bits);
}
