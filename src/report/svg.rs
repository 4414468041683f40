//! The few shapes of SVG that the diagram needs. Lengths are in pixels.

pub(super) const WIDTH: f64 = 1000.0;
/// The width of a character of a small label, with room for any monospaced font.
pub(super) const LETTER: f64 = 6.7;

pub(super) const INK: &str = "#1f2328";
pub(super) const FAINT: &str = "#656d76";
pub(super) const GRID: &str = "#d8dee4";
pub(super) const READER: &str = "#0b5cad";
pub(super) const TAG: &str = "#b4500a";

#[derive(Debug, Default)]
pub(super) struct Svg(String);

impl Svg {
    /// Writes `text` from `at` on. It stays text, whatever it holds.
    pub fn text(&mut self, at: (f64, f64), colour: &str, text: &str) {
        self.styled(at, &format!("fill=\"{colour}\""), text);
    }

    pub fn heading(&mut self, at: (f64, f64), text: &str) {
        self.styled(at, &format!("fill=\"{INK}\" font-weight=\"bold\""), text);
    }

    /// Writes faint text whose `anchor`, `middle` or `end`, is at `at`.
    pub fn aligned(&mut self, at: (f64, f64), anchor: &str, text: &str) {
        self.styled(at, &format!("fill=\"{FAINT}\" text-anchor=\"{anchor}\""), text);
    }

    fn styled(&mut self, (x, y): (f64, f64), style: &str, text: &str) {
        let text = text.replace(|c: char| c.is_control() || matches!(c, '\u{FFFE}' | '\u{FFFF}'), "\u{FFFD}");
        let text = text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;");
        self.0 += &format!("<text x=\"{x:.1}\" y=\"{y:.1}\" {style}>{text}</text>\n");
    }

    pub fn line(&mut self, points: impl IntoIterator<Item = (f64, f64)>, colour: &str) {
        let points = Vec::from_iter(points.into_iter().map(|(x, y)| format!("{x:.1},{y:.1}"))).join(" ");
        self.0 += &format!("<polyline points=\"{points}\" fill=\"none\" stroke=\"{colour}\"/>\n");
    }

    /// Fills each span of x between two heights.
    pub fn bars(
        &mut self,
        spans: impl IntoIterator<Item = (f64, f64)>,
        (top, bottom): (f64, f64),
        colour: &str,
        opacity: f64,
    ) {
        let path = String::from_iter(
            spans.into_iter().map(|(from, to)| format!("M{from:.1} {top}H{to:.1}V{bottom}H{from:.1}z")),
        );
        self.0 += &format!("<path d=\"{path}\" fill=\"{colour}\" fill-opacity=\"{opacity}\"/>\n");
    }

    pub fn dot(&mut self, (x, y): (f64, f64), radius: f64, colour: &str) {
        self.0 += &format!("<circle cx=\"{x:.1}\" cy=\"{y:.1}\" r=\"{radius}\" fill=\"{colour}\"/>\n");
    }

    pub fn finish(self, height: f64) -> String {
        format!(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{WIDTH}\" height=\"{height}\" viewBox=\"0 0 {WIDTH} {height}\" \
             font-family=\"DejaVu Sans Mono, Menlo, Consolas, monospace\" font-size=\"11\">\n\
             <rect width=\"100%\" height=\"100%\" fill=\"white\"/>\n{}</svg>\n",
            self.0
        )
    }
}

/// `text`, cut short to fit in `width`.
pub(super) fn clipped(text: &str, width: f64) -> String {
    let room = (width / LETTER + 0.01) as usize;
    if text.chars().count() <= room {
        text.into()
    } else {
        text.chars().take(room.saturating_sub(1)).chain(['…']).collect()
    }
}

pub(super) fn width_of(text: &str) -> f64 {
    text.chars().count() as f64 * LETTER
}
