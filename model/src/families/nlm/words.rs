//! The custom command and the state in words.

use super::commands::{MAKER, WRITE_BYTE};
use super::curve::why_unsupported;
use super::layout::area_2;
use super::lighting::{Counters, Point, Pwm, Settings};
use crate::Memory;
use crate::behaviour::{Fact, set_or_shipped};
use crate::layers::iso15693::request::Request;
use crate::layers::iso15693::words::Custom;

pub(super) const CUSTOM: Custom = Custom { request, ..Custom::NONE };

fn request(request: &Request) -> Option<String> {
    match (request.maker?, request.code, request.parameters) {
        (MAKER, WRITE_BYTE, [_, block, _, byte, _]) => Some(format!("Write byte {} of block {block:02X}h", byte & 3)),
        (MAKER, WRITE_BYTE, _) => Some("Write byte".into()),
        _ => None,
    }
}

pub(super) fn facts(memory: &Memory) -> Vec<Fact> {
    let (settings, counters) = (Settings::of(memory), Counters::of(memory));
    let hours = counters.hours() + u32::from(counters.minutes / 60);
    let mut facts = vec![
        ("Codes", format!("{}; code 2 writes blocks 00h-{:02X}h", set_or_shipped(memory), area_2(memory).end - 1)),
        ("PWM", Pwm::of(memory).to_string()),
        ("Operated", format!("{hours} h {} min; on/off count {}", counters.minutes % 60, counters.on_off)),
    ];
    if let Some(points) = settings.points {
        let flaw = why_unsupported(memory);
        let slope = match (&flaw, settings.falling) {
            (None, true) => "falling",
            (None, false) => "rising",
            (Some(_), true) => "FR set",
            (Some(_), false) => "FR clear",
        };
        let now = settings.factor(counters.hours());
        facts.push(("CLO", format!("{slope}; now {now}/128 of T_on, which is {} clocks", settings.t_on)));
        facts.extend(flaw.map(|cause| ("", format!("a real chip does not support this curve: {cause}"))));
        facts.extend(points.map(|point| ("", point_in_words(&settings, point))));
    }
    facts
}

/// A point of the curve, with a bar as long as its factor.
fn point_in_words(settings: &Settings, point: Point) -> String {
    let factor = if settings.falling { 64 - point.duty } else { 64 + point.duty };
    let high = (settings.t_on * factor / 128).min(settings.period);
    let duty = 100.0 * f64::from(high) / f64::from(settings.period);
    let bar = "#".repeat(factor as usize / 4);
    format!("{:>6} h  {factor:>3}/128  duty {duty:>6.2} %  {bar}", point.hours)
}
