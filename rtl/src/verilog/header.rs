//! The comment that opens a file: what it is, the command that made it, the memory map and the pins.

use super::layout::{COMMENT_WIDTH, fill};

/// A table under `title`, as a comment. Its last column is prose, which may take several lines.
pub fn table<const N: usize>(title: &str, rows: &[[String; N]]) -> String {
    let widths = Vec::from_iter((0..N - 1).map(|column| rows.iter().map(|row| row[column].len()).max().unwrap_or(0)));
    let mut text = format!("//\n// {title}\n");
    for row in rows {
        let mut margin = String::from_iter(row.iter().zip(&widths).map(|(cell, width)| format!("{cell:width$}  ")));
        let mut prose = fill(&row[N - 1], COMMENT_WIDTH - margin.len());
        prose.resize(prose.len().max(1), String::new());
        for line in prose {
            text += format!("//   {margin}{line}").trim_end();
            text.push('\n');
            margin = " ".repeat(margin.len());
        }
    }
    text
}
