//! A run as a timing diagram. Its exchanges follow each other in lines, like words, with the idle time left out.

use std::io;
use std::ops::Range;

use tagcore_formats::describe::Describer;
use tagcore_formats::text::hex;
use tagcore_formats::transcript::moment;
use tagcore_formats::{Event, Observer};
use tagcore_model::{Air, Memory, nlm::Pwm};
use tagcore_sim::{Exchange, Outline, Response};

use super::plots;
use super::svg::{FAINT, GRID, INK, READER, Svg, TAG, WIDTH, clipped, width_of};

const LEFT: f64 = 64.0;
const ROOM: f64 = WIDTH - LEFT - 16.0;
/// The space between two steps, and the height of a line of them.
const GAP: f64 = 18.0;
const LINE: f64 = 138.0;
/// The top and bottom of the two traces within a line.
const FIELD: (f64, f64) = (47.5, 65.5);
const LOAD: (f64, f64) = (75.5, 93.5);
/// A longer delay is drawn with a break.
const LONGEST_DELAY: f64 = 90.0;
/// The widest label, unless its frame is wider.
const LABEL: f64 = 370.0;
/// The most PWM readings that are drawn.
const READINGS: usize = 4;

/// Draws an SVG picture of a run: its pauses, load and named frames, and a lighting chip's PWM and CLO curve.
#[derive(Debug)]
pub struct Diagram {
    svg: Svg,
    describer: Describer,
    outline: Outline,
    /// Pixels for a carrier period.
    scale: f64,
    /// Where the next step goes.
    x: f64,
    y: f64,
    steps: usize,
    is_on: bool,
    /// The first readings that differ, and the latest.
    readings: Vec<(u64, Pwm)>,
}

impl Diagram {
    /// The steps that are drawn. The picture says how many more there were.
    pub const MOST_STEPS: usize = 500;

    /// Starts a picture of these tags.
    pub fn new(title: &str, tags: &[Memory]) -> Self {
        let air = tags.first().map_or(Air::TypeA, |tag| tag.chip().air());
        let names = Vec::from_iter(tags.iter().map(|tag| format!("{} {}", tag.chip(), hex(&tag.uid())))).join(", ");
        let mut svg = Svg::default();
        svg.heading((12.0, 20.0), &clipped(&format!("{title}: {names}"), WIDTH - 24.0));
        let (describer, outline) = (Describer::of(tags), Outline::new(air));
        let scale = if air == Air::TypeA { 3.2 / 128.0 } else { 3.0 / 512.0 };
        Diagram {
            svg,
            describer,
            outline,
            scale,
            x: WIDTH,
            y: 30.0 - LINE,
            steps: 0,
            is_on: true,
            readings: Vec::new(),
        }
    }

    /// The steps that came after the picture was full.
    pub fn left_out(&self) -> usize {
        self.steps.saturating_sub(Self::MOST_STEPS)
    }

    /// The picture, with plots for the first lighting chip among `tags`, which are in their final state.
    pub fn finish(mut self, tags: &[Memory]) -> String {
        let mut y = self.y + LINE;
        if self.left_out() > 0 {
            self.svg.text((LEFT, y + 16.0), INK, &format!("{} more steps are not drawn.", self.left_out()));
            y += 24.0;
        }
        if let Some(lamp) = tags.iter().find(|tag| tag.chip().has_lighting()) {
            y += plots::draw(&mut self.svg, y, lamp, &self.readings);
        }
        self.svg.finish(y + 8.0)
    }

    /// Makes room for a step and writes its time. Returns its corner.
    fn place(&mut self, width: f64, time: &str) -> (f64, f64) {
        if self.x + width > LEFT + ROOM + 0.01 {
            (self.x, self.y) = (LEFT, self.y + LINE);
            self.svg.line([(12.0, self.y + 0.5), (WIDTH - 12.0, self.y + 0.5)], GRID);
            self.svg.text((12.0, self.y + FIELD.1 - 5.0), READER, "reader");
            self.svg.text((12.0, self.y + LOAD.1 - 5.0), TAG, "tag");
        }
        let corner = (self.x, self.y);
        self.svg.text((self.x, self.y + 14.0), FAINT, time);
        self.x += width + GAP;
        corner
    }

    fn action(&mut self, time: u64, text: &str) {
        let (first, rest) = text.split_once(": ").unwrap_or((text, ""));
        let (first, rest) = (clipped(first, LABEL), clipped(rest, LABEL));
        let width = [&first, &rest, &moment(time)].map(|text| width_of(text)).into_iter().fold(0.0, f64::max);
        let (x, y) = self.place(width, &moment(time));
        self.svg.bars([(x - 4.0, x + width + 4.0)], (y + FIELD.0, y + LOAD.1), GRID, 0.5);
        self.svg.text((x, y + if rest.is_empty() { 74.0 } else { 67.0 }), INK, &first);
        self.svg.text((x, y + 82.0), FAINT, &rest);
    }

    fn exchange(&mut self, exchange: &Exchange) {
        let Exchange { start, request_end, request, response, delay, .. } = exchange;
        let (asked, answered) = self.describer.exchange(request, response);
        let [pauses, bursts] = self.outline.of(exchange);
        let answer_start = request_end + delay.unwrap_or(0);
        let answer = match response {
            Response::Collision(_) => (50.0 / self.scale) as u64,
            _ => bursts.last().map_or(0, |last| last.end.saturating_sub(answer_start)),
        };
        let true_gap = delay.map_or(0.0, |delay| delay as f64 * self.scale);
        let gap = true_gap.min(LONGEST_DELAY);
        let (asking, said) =
            (request_end - start, delay.map_or(String::new(), |delay| format!(", answered after {delay} fc")));
        // Frames too long for a line are squeezed, and leave room for the answer's name.
        let scale = self.scale.min((ROOM - gap) / (asking + answer) as f64).min((ROOM - gap - 220.0) / asking as f64);
        let (request_width, answer_width) = (asking as f64 * scale, answer as f64 * scale);
        let offset = request_width + gap;

        let above = [asked, request.to_string()].map(|text| clipped(&text, LABEL.max(offset + answer_width)));
        let bytes = response.frame().map(ToString::to_string).unwrap_or_default();
        let below = [answered, bytes].map(|text| clipped(&text, LABEL.max(answer_width).min(ROOM - offset)));
        let widths = above.iter().map(|text| width_of(text)).chain(below.iter().map(|text| offset + width_of(text)));
        let time = moment(*start) + &said;
        let width = widths.fold((offset + answer_width).max(width_of(&time)), f64::max);
        let (x, y) = self.place(width, &time);

        self.svg.heading((x, y + 28.0), &above[0]);
        self.svg.text((x, y + 41.0), READER, &above[1]);
        self.svg.heading((x + offset, y + 108.0), &below[0]);
        self.svg.text((x + offset, y + 121.0), TAG, &below[1]);

        let (high, low, ends) = (y + FIELD.0, y + FIELD.1, (x - 4.0, x + width + 4.0));
        let dips =
            spans(&pauses, *start, x, scale).flat_map(|(from, to)| [(from, high), (from, low), (to, low), (to, high)]);
        self.svg.bars([(x, x + request_width)], (high, low), READER, 0.08);
        if self.is_on {
            self.svg.line([(ends.0, high)].into_iter().chain(dips).chain([(ends.1, high)]), READER);
        } else {
            self.svg.line([(ends.0, low), (ends.1, low)], READER);
        }

        let (top, base) = (y + LOAD.0, y + LOAD.1);
        self.svg.line([(ends.0, base), (ends.1, base)], TAG);
        let shade = if matches!(response, Response::Collision(_)) { 0.5 } else { 0.08 };
        self.svg.bars([(x + offset, x + offset + answer_width)], (top, base), TAG, shade);
        self.svg.bars(spans(&bursts, answer_start, x + offset, scale), (top, base), TAG, 1.0);
        if true_gap > gap {
            for at in [-3.0, 3.0].map(|shift| x + request_width + gap / 2.0 + shift) {
                self.svg.line([(at + 3.0, high - 3.0), (at - 3.0, base + 3.0)], FAINT);
            }
        }
    }

    fn has_room(&mut self) -> bool {
        self.steps += 1;
        self.steps <= Self::MOST_STEPS
    }
}

/// Where `times` lie, if `origin` is drawn at `x`.
fn spans(times: &[Range<u64>], origin: u64, x: f64, scale: f64) -> impl Iterator<Item = (f64, f64)> {
    let place = move |time: u64| x + time.saturating_sub(origin) as f64 * scale;
    times.iter().map(move |span| (place(span.start), place(span.end)))
}

impl Observer for Diagram {
    fn observe(&mut self, event: Event<'_>) -> io::Result<()> {
        match event {
            Event::Exchange(exchange) | Event::Replayed { exchange, .. } if self.has_room() => self.exchange(exchange),
            Event::Action { time, text } if self.has_room() => self.action(time, text),
            Event::Field { on, .. } => self.is_on = on,
            Event::Pwm { time, seen: Some(pwm) } if self.readings.last().is_none_or(|(_, latest)| *latest != pwm) => {
                self.readings.truncate(READINGS - 1);
                self.readings.push((time, pwm));
            }
            _ => {}
        }
        Ok(())
    }
}
