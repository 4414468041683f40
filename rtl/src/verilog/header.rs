//! The comment that opens a file: what it is, the command that made it, the memory map and the pins.

use super::layout::{COMMENT_WIDTH, fill};

/// Starts each line of a command. Tools obey comments that start with certain words, so no user's text may start one.
const PROMPT: &str = "//   $ ";
const CONTINUATION: &str = "//   > ";

/// The comment lines that show a command, with its words quoted as a shell needs them.
pub fn command(words: &[String]) -> String {
    let mut lines = vec![String::new()];
    for word in words.iter().map(|word| quoted(word)) {
        // The quoted word is ASCII. One that is longer than a line goes on in the next.
        for part in word.as_bytes().chunks(COMMENT_WIDTH).map(String::from_utf8_lossy) {
            match lines.last_mut() {
                Some(line) if line.is_empty() => *line += &part,
                Some(line) if line.len() + 1 + part.len() <= COMMENT_WIDTH => *line += &format!(" {part}"),
                _ => lines.push(part.into()),
            }
        }
    }
    format!("{PROMPT}{}\n", lines.join(&format!("\n{CONTINUATION}")))
}

/// `word` as Bash reads it. Whatever could end a comment, open one or start a directive is written as its code.
fn quoted(word: &str) -> String {
    let is_plain = |byte: u8| byte.is_ascii_alphanumeric() || b"-_./:=+,@".contains(&byte);
    let is_harmless = |byte: u8| (b' '..=b'~').contains(&byte) && !b"'\"\\*`".contains(&byte);
    if !word.is_empty() && word.bytes().all(is_plain) {
        return word.into();
    }
    if word.bytes().all(is_harmless) {
        return format!("'{word}'");
    }
    let escape = |byte| if is_harmless(byte) { char::from(byte).to_string() } else { format!("\\x{byte:02X}") };
    format!("$'{}'", String::from_iter(word.bytes().map(escape)))
}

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

#[cfg(test)]
mod tests {
    use super::*;
    use crate::verilog::layout::LONGEST_LINE;

    fn shown(words: &[&str]) -> String {
        command(&Vec::from_iter(words.iter().map(|word| word.to_string())))
    }

    #[test]
    fn a_command_is_quoted_for_the_shell() {
        assert_eq!(shown(&["tagcore", "--image", "my tag.img"]), "//   $ tagcore --image 'my tag.img'\n");
        assert_eq!(shown(&["a\nb*/`c\\", "é"]), "//   $ $'a\\x0Ab\\x2A/\\x60c\\x5C' $'\\xC3\\xA9'\n");
    }

    #[test]
    fn a_long_word_stays_within_comments_that_no_tool_obeys() {
        let text = shown(&["tagcore", &"verilator lint_off\r\n".repeat(40)]);
        assert!(text.lines().count() > 5);
        for line in text.lines() {
            assert!((line.starts_with(PROMPT) || line.starts_with(CONTINUATION)) && line.len() <= LONGEST_LINE);
        }
    }
}
