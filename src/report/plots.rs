//! A lighting chip's PWM, and its curve of constant lumen output.

use tagcore_formats::transcript::moment;
use tagcore_model::Memory;
use tagcore_model::nlm::{Counters, Pwm, Settings};

use super::svg::{FAINT, GRID, INK, READER, Svg, TAG, WIDTH};

const HEIGHT: f64 = 256.0;
/// The width of a PWM trace, which holds three of the longest period.
const TRACE: f64 = 400.0;
/// The curve's left, width, top and height.
const PLOT: (f64, f64, f64, f64) = (570.0, 390.0, 52.0, 166.0);

/// Draws both below `y`, and returns their height.
pub(super) fn draw(svg: &mut Svg, y: f64, lamp: &Memory, readings: &[(u64, Pwm)]) -> f64 {
    svg.line([(12.0, y + 0.5), (WIDTH - 12.0, y + 0.5)], GRID);
    let mut traces = Vec::from_iter(readings.iter().map(|(time, pwm)| (format!("{}: ", moment(*time)), *pwm)));
    svg.heading((64.0, y + 22.0), if traces.is_empty() { "PWM, as the memory sets it" } else { "PWM, as measured" });
    if traces.is_empty() {
        traces.push((String::new(), Pwm::of(lamp)));
    }
    let scale = TRACE / 3.0 / f64::from(traces.iter().map(|(_, pwm)| pwm.period).max().unwrap_or(1));
    for (row, (time, pwm)) in (0..).zip(&traces) {
        let top = y + 50.5 + 52.0 * f64::from(row);
        svg.text((64.0, top - 7.0), INK, &format!("{time}{pwm}"));
        svg.text((12.0, top + 15.0), TAG, "pwm");
        trace(svg, (64.0, top), *pwm, scale);
    }
    let settings = Settings::of(lamp);
    if settings.points.is_none() {
        return 40.0 + 52.0 * traces.len() as f64;
    }
    curve(svg, y, &settings, Counters::of(lamp).hours());
    HEIGHT
}

fn trace(svg: &mut Svg, (x, top): (f64, f64), pwm: Pwm, scale: f64) {
    let (period, high, base) = (f64::from(pwm.period) * scale, f64::from(pwm.high) * scale, top + 22.0);
    if pwm.high == 0 || pwm.high == pwm.period {
        let level = if pwm.high == 0 { base } else { top };
        return svg.line([(x, level), (x + TRACE, level)], TAG);
    }
    let rises = (0..(TRACE / period + 0.01).min(TRACE) as u32).map(|count| x + f64::from(count) * period);
    let pulses = rises
        .flat_map(|rise| [(rise, base), (rise, top), (rise + high, top), (rise + high, base), (rise + period, base)]);
    svg.line(pulses, TAG);
}

fn curve(svg: &mut Svg, y: f64, settings: &Settings, now: u32) {
    let (left, width, top, height) = (PLOT.0, PLOT.1, y + PLOT.2, PLOT.3);
    let points = settings.points.into_iter().flatten().map(|point| point.hours);
    let last = points.clone().chain([now, 1]).max().unwrap_or(1).next_multiple_of(20_000);
    let place =
        |hours: u32, part: f64| (left + width * f64::from(hours) / f64::from(last), top + height * (1.0 - part));
    let at = |hours: u32| place(hours, f64::from(settings.factor(hours)) / 128.0);
    svg.heading((left - 44.0, y + 22.0), "Constant lumen output: part of T_on, by operating hours");
    for quarter in 0..=4 {
        let (part, hours) = (f64::from(quarter) / 4.0, last / 4 * quarter);
        svg.line([place(0, part), place(last, part)], GRID);
        svg.line([place(hours, 0.0), place(hours, 1.0)], GRID);
        svg.aligned((left - 6.0, place(0, part).1 + 4.0), "end", &format!("{} %", 25 * quarter));
        svg.aligned((place(hours, 0.0).0, top + height + 16.0), "middle", &format!("{hours} h"));
    }
    svg.line((0..=400).map(|step| at(last / 400 * step)), READER);
    points.for_each(|hours| svg.dot(at(hours), 2.5, READER));
    let (x, level) = at(now);
    svg.line([(x, top - 6.0), (x, top + height)], FAINT);
    svg.dot((x, level), 4.0, TAG);
    svg.text((x.min(left + width - 150.0), top - 10.0), TAG, &format!("now {now} h: {}/128", settings.factor(now)));
}
