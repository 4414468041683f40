//! Numbers with their units, as an engineer types them.

use crate::text::quote;

/// A percentage, or so many 128ths, in which the datasheet gives levels. Messages call it `what`.
pub fn percent(text: &str, what: &str) -> Result<f64, String> {
    let value = quantity(text, &[("%", 1.0), ("/128", 100.0 / 128.0)], "75%")?;
    if value <= 100.0 { Ok(value) } else { Err(format!("{what} is 0 to 100 %, not {value}")) }
}

/// A number, times the factor of the unit after it if it has one.
pub fn quantity(text: &str, units: &[(&str, f64)], example: &str) -> Result<f64, String> {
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
