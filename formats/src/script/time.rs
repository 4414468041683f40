//! Times as scripts write them.

use std::ops::RangeInclusive;

use tagcore_model::CARRIER_HZ;

use crate::text::quote;

const MINUTE: u64 = 60 * CARRIER_HZ;

/// The time that [`duration`] reads back exactly, in minutes, microseconds or carrier periods.
pub(super) fn print(periods: u64) -> String {
    if periods > 0 && periods.is_multiple_of(MINUTE) {
        return format!("{}min", periods / MINUTE);
    }
    let hz = u128::from(CARRIER_HZ);
    let microseconds = format!("{}us", (u128::from(periods) * 1_000_000 + hz / 2) / hz);
    if duration(&microseconds) == Ok(periods) { microseconds } else { format!("{periods}fc") }
}

pub(super) fn print_range(times: &RangeInclusive<u64>) -> String {
    format!("{}fc..{}fc", times.start(), times.end())
}

/// One time, or the first and the last with `..` between them.
pub(super) fn range(text: &str) -> Result<RangeInclusive<u64>, String> {
    let (first, last) = text.split_once("..").unwrap_or((text, text));
    let times = duration(first.trim())?..=duration(last.trim())?;
    if times.is_empty() { Err(format!("the range {} ends before it starts", quote(text))) } else { Ok(times) }
}

/// A time such as `6ms` or `1.5 s`, to the nearest carrier period. One too long to count is `u64::MAX`.
pub(super) fn duration(text: &str) -> Result<u64, String> {
    let refusal = || format!("{} is not a time; write a number and fc, us, ms, s, min or h, as in 1.5ms", quote(text));
    let (number, unit) = text.split_at(text.find(|c: char| !c.is_ascii_digit() && c != '.').unwrap_or(text.len()));
    let hz = u128::from(CARRIER_HZ);
    let (periods, per) = match unit.trim_start() {
        "fc" => (1, 1),
        "us" | "\u{B5}s" | "\u{3BC}s" => (hz, 1_000_000),
        "ms" => (hz, 1000),
        "s" => (hz, 1),
        "min" => (60 * hz, 1),
        "h" => (3600 * hz, 1),
        _ => return Err(refusal()),
    };
    let (whole, fraction) = number.split_once('.').unwrap_or((number, ""));
    if fraction.contains('.') || whole.len() + fraction.len() == 0 {
        return Err(refusal());
    }
    // Twelve decimals of an hour are finer than a carrier period.
    let fraction = &fraction[..fraction.len().min(12)];
    let per = per * 10_u128.pow(fraction.len() as u32);
    let digits = format!("{whole}{fraction}").parse::<u128>().unwrap_or(u128::MAX);
    Ok(u64::try_from(digits.saturating_mul(periods).saturating_add(per / 2) / per).unwrap_or(u64::MAX))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn times_are_exact_to_the_carrier_period() {
        for (text, periods) in [("7fc", 7), ("1500us", 20_340), ("1.5 ms", 20_340), (".5s", 6_780_000), ("1us", 14)] {
            assert_eq!(duration(text), Ok(periods), "{text}");
        }
        assert_eq!(duration("60min"), Ok(48_816_000_000));
        assert_eq!(duration("1000h"), Ok(48_816_000_000_000));
    }
}
