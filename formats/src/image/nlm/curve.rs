//! Turns the points that a user gives into a table of constant lumen output that chapter 9 of the datasheet supports.

use std::cmp::Ordering;

use super::units::{percent, quantity};
use crate::text::quote;

const POINTS: usize = 8;
/// A point's time counts in steps of this many hours.
const HOURS_A_STEP: u32 = 8192;
const LAST_STEP: u32 = 15;
/// A level counts in 128ths of T_on. A curve rises or falls from half of that, by a duty of 6 bits.
const FULL: f64 = 128.0;
const HALF: f64 = 64.0;
const MOST_DUTY: u32 = 63;

/// A point as the chip keeps it.
#[derive(Clone, Copy)]
pub struct Point {
    pub step: u32,
    pub duty: u32,
}

pub struct Curve {
    pub points: Vec<Point>,
    pub falling: bool,
    /// What T_on must be multiplied by, since the levels were divided by it. It is more than one only for a falling curve
    /// that starts above a half.
    pub scale: f64,
}

/// A point as the user gave it.
struct Wanted {
    step: u32,
    percent: f64,
}

impl Curve {
    /// Reads points such as `0h:80%, 49152h:100%`, and adds a note for each time that had to be moved.
    pub fn parse(text: &str, notes: &mut Vec<String>) -> Result<Self, String> {
        let wanted = read_points(text, notes)?;
        let falling = falls(&wanted)?;
        let start = wanted[0].percent / 100.0 * FULL;
        if !falling && start.round() < HALF {
            return Err(format!("a curve that does not fall lies at 50 to 100 %, not {}", wanted[0].percent));
        }
        let scale = if falling && start.round() > HALF { start / HALF } else { 1.0 };
        let stored = |point: &Wanted| {
            let level = (point.percent / 100.0 * FULL / scale).round();
            Point { step: point.step, duty: ((level - HALF).abs() as u32).min(MOST_DUTY) }
        };
        let mut points = Vec::from_iter(wanted.iter().map(stored));
        if let Some(at) = points.windows(2).position(|pair| pair[0].duty == pair[1].duty) {
            let (one, other) = (wanted[at].percent, wanted[at + 1].percent);
            return Err(format!(
                "{one} % and {other} % are kept as the same 128th, and the chip supports only strictly monotonic curves"
            ));
        }
        while points.len() < POINTS {
            let spare = spare_point(&points).ok_or(
                "the curve is too shallow for eight points with different levels; \
                 end it by 73728 h, so that the spare ones can follow it",
            )?;
            points.push(spare);
            points.sort_by_key(|point| point.step);
        }
        Ok(Curve { points, falling, scale })
    }
}

fn read_points(text: &str, notes: &mut Vec<String>) -> Result<Vec<Wanted>, String> {
    let mut points = Vec::<Wanted>::new();
    for point in text.split([',', ';']).map(str::trim).filter(|point| !point.is_empty()) {
        let malformed = || format!("a point is HOURS:PERCENT, such as 8192h:85.5%, not {}", quote(point));
        let (time, level) = point.split_once([':', '=']).ok_or_else(malformed)?;
        let hours = quantity(time, &[("kh", 1e3), ("h", 1.0)], "8192h")?;
        let step = (hours / f64::from(HOURS_A_STEP)).round() as u32;
        if step > LAST_STEP {
            return Err(format!("a point lies at 0 to {} h, not {hours}", LAST_STEP * HOURS_A_STEP));
        }
        let (stored, steps) = (step * HOURS_A_STEP, format!("times go in steps of {HOURS_A_STEP} h"));
        if points.last().is_some_and(|before| before.step >= step) {
            return Err(format!("{hours} h is kept as {stored} h, which is not after the point before; {steps}"));
        }
        if f64::from(stored) != hours {
            notes.push(format!("{hours} h becomes {stored} h, since {steps}"));
        }
        points.push(Wanted { step, percent: percent(level, "a point's level")? });
    }
    if !(1..=POINTS).contains(&points.len()) {
        return Err(format!("a curve has 1 to {POINTS} points, not {}", points.len()));
    }
    Ok(points)
}

/// Whether the levels fall. They must all go one way.
fn falls(points: &[Wanted]) -> Result<bool, String> {
    let mut way = None;
    for pair in points.windows(2) {
        let (from, to) = (pair[0].percent, pair[1].percent);
        let fault = match to.total_cmp(&from) {
            Ordering::Equal => format!("stays at {to} %; the first and last levels hold without a further point"),
            order if order == *way.get_or_insert(order) => continue,
            _ => format!("turns back from {from} % to {to} %"),
        };
        return Err(format!("the chip supports only strictly monotonic curves, and this one {fault}"));
    }
    Ok(way == Some(Ordering::Less))
}

/// One more point at a time that is free, which leaves the curve as it is: after it, on it, or else before it.
fn spare_point(points: &[Point]) -> Option<Point> {
    let (first, last) = (points[0], points[points.len() - 1]);
    let after = (last.step < LAST_STEP).then_some(Point { step: last.step + 1, ..last });
    let before = first.step.checked_sub(1).map(|step| Point { step, ..first });
    let on_it = points.windows(2).flat_map(|pair| between(pair[0], pair[1]));
    let nearest = on_it.min_by(|(_, one), (_, other)| one.total_cmp(other)).map(|(point, _)| point);
    after.or(nearest).or(before)
}

/// The points that lie strictly between two in time and level, each with its distance from their line.
fn between(from: Point, to: Point) -> impl Iterator<Item = (Point, f64)> {
    let slope = f64::from(to.duty - from.duty) / f64::from(to.step - from.step);
    (from.step + 1..to.step).filter_map(move |step| {
        let exact = f64::from(from.duty) + slope * f64::from(step - from.step);
        let duty = exact.round() as u32;
        (from.duty < duty && duty < to.duty).then_some((Point { step, duty }, (exact - exact.round()).abs()))
    })
}
