//! A GTKWave save file: which signals are shown, in which groups, and how.

/// The flags of a trace: a bit, a number in hex, or text; and the two ends of a group.
const BIT: &str = "@28";
const HEX: &str = "@22";
const TEXT: &str = "@20";
const OPENING: &str = "@800200";
const CLOSING: &str = "@1000200";

/// Groups of signals, each with its name.
#[derive(Default)]
pub(crate) struct Layout(Vec<(String, String)>);

impl Layout {
    /// Adds the signal at `path`. Text has no `width`.
    pub fn add(&mut self, group: &str, path: &str, width: Option<usize>) {
        let trace = match width {
            None => format!("{TEXT}\n{path}\n"),
            Some(1) => format!("{BIT}\n{path}\n"),
            Some(width) => format!("{HEX}\n{path}[{}:0]\n", width - 1),
        };
        match self.0.iter_mut().find(|(name, _)| name == group) {
            Some((_, traces)) => *traces += &trace,
            None => self.0.push((group.into(), trace)),
        }
    }

    /// The group that a core's probe belongs to.
    pub fn part_of(probe: &str) -> &'static str {
        match probe.split('_').next() {
            Some("rx") => "receiver",
            Some("tx" | "crc" | "frame") => "transmitter",
            _ => "controller",
        }
    }

    /// The part of the file that says what is shown, zoomed out to a waveform of this length.
    pub fn text(&self, nanoseconds: u64) -> String {
        // At zoom z, GTKWave draws 2^-z units of time on 200 pixels or so. A window has some 1000 for the waves.
        let zoom = -(nanoseconds.max(10) as f64 / 4.5).log2();
        let groups = self.0.iter().map(|(name, traces)| format!("{OPENING}\n-{name}\n{traces}{CLOSING}\n-{name}\n"));
        let markers = " -1".repeat(27);
        format!(
            "[timestart] 0\n[size] 1500 900\n*{zoom:.6}{markers}\n[signals_width] 260\n{}",
            String::from_iter(groups)
        )
    }
}
