//! A report as JUnit XML: a suite for the run or the shard, and a test for each chip.

use super::report::{Report, Tally};

impl Report {
    /// The XML. It has no times, so that the same run always gives the same file.
    pub fn junit(&self) -> String {
        let played = Vec::from_iter(self.tallies.iter().filter(|tally| tally.cases > 0));
        let failures = played.iter().filter(|tally| tally.failed > 0).count();
        let counts = format!(r#"tests="{}" failures="{failures}" errors="0""#, played.len());
        let (seed, shard) = (self.plan.seed, self.plan.shard);
        let mut lines = vec![
            r#"<?xml version="1.0" encoding="UTF-8"?>"#.into(),
            format!(r#"<testsuites name="tagcore verify" {counts}>"#),
            format!(r#"  <testsuite name="seed {seed}, shard {shard}" {counts} skipped="0">"#),
        ];
        for tally @ Tally { chip, cases, frames, digest, failed, .. } in played {
            lines
                .push(format!(r#"    <testcase classname="verify.{chip}" name="{chip}, seed {seed}, shard {shard}">"#));
            if *failed > 0 {
                let shown = self.failures.iter().filter(|failure| failure.chip == *chip);
                let text = escape(&String::from_iter(shown.map(|failure| failure.text())));
                lines.push(format!(r#"      <failure message="{failed} of {cases} cases failed">{text}</failure>"#));
            }
            let missed = Some(escape(&tally.missed())).filter(|missed| !missed.is_empty());
            let missed = missed.map(|missed| format!("Never reached:\n{missed}")).unwrap_or_default();
            lines.push(format!("      <system-out>{frames} frames, digest {digest:08X}\n{missed}</system-out>"));
            lines.push("    </testcase>".into());
        }
        lines.join("\n") + "\n  </testsuite>\n</testsuites>\n"
    }
}

/// Text between tags. XML has no way to write most control characters.
fn escape(text: &str) -> String {
    let forbidden = |c: char| c.is_control() && c != '\n' || matches!(c, '\u{FFFE}' | '\u{FFFF}');
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace(forbidden, "\u{FFFD}")
}
