//! Comments, indentation, and the length of a line.

/// No line of the Verilog is longer.
pub const LONGEST_LINE: usize = 140;
/// Comments are kept to the width that they have in the Rust source.
pub const COMMENT_WIDTH: usize = 120;

pub fn indent(lines: impl IntoIterator<Item = String>) -> impl Iterator<Item = String> {
    lines.into_iter().map(|line| format!("  {line}"))
}

/// A doc comment of ours as Verilog comment lines. An empty one gives none.
pub fn comment(doc: &str) -> Vec<String> {
    // Rustdoc's links mean nothing here.
    let doc = doc.replace("[`", "`").replace("`]", "`");
    let lines = doc.lines().flat_map(|line| match line.len() > COMMENT_WIDTH {
        true => fill(line, COMMENT_WIDTH),
        false => vec![line.to_owned()],
    });
    lines.map(|line| format!("// {line}").trim_end().to_owned()).collect()
}

/// The words of `text` in lines of at most `width`.
pub fn fill(text: &str, width: usize) -> Vec<String> {
    let mut lines: Vec<String> = vec![];
    for word in text.split_whitespace() {
        match lines.last_mut() {
            Some(line) if line.len() + 1 + word.len() <= width => *line += &format!(" {word}"),
            _ => lines.push(word.into()),
        }
    }
    lines
}

/// Appends a line of Verilog to `text`. A long statement is broken where the fewest brackets are open.
pub fn append(text: &mut String, line: &str) {
    let margin = " ".repeat(line.len() - line.trim_start().len() + 4);
    let mut rest = line.trim_end().to_owned();
    while let Some(space) = place_to_break(&rest) {
        *text += &format!("{}\n", &rest[..space]);
        rest = format!("{margin}{}", &rest[space + 1..]);
    }
    *text += &format!("{rest}\n");
}

/// The space at which to break `line`, if it is too long: before an operator if possible, and never within a comment.
fn place_to_break(line: &str) -> Option<usize> {
    if line.len() <= LONGEST_LINE {
        return None;
    }
    let start = line.len() - line.trim_start().len();
    let end = line.find("//").unwrap_or(LONGEST_LINE).min(LONGEST_LINE);
    let (mut depth, mut spaces) = (0, vec![]);
    for (place, letter) in line.char_indices().take_while(|(place, _)| *place <= end).skip(start) {
        match letter {
            '(' | '{' | '[' => depth += 1,
            ')' | '}' | ']' => depth -= 1,
            ' ' => {
                let next = &line[place + 1..];
                let (before_choice, before_operator) = (next.starts_with(':'), next.starts_with(['?', '&', '|', '^']));
                spaces.push((before_choice || before_operator, -depth, before_choice, place));
            }
            _ => {}
        }
    }
    spaces.into_iter().max().map(|(.., place)| place)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_long_choice_is_broken_before_an_alternative_and_loses_nothing() {
        let line = format!("  assign out = {}last;", "(select == value) ? (first | second) : ".repeat(9));
        let mut text = String::new();
        append(&mut text, &line);
        assert!(text.lines().count() > 1 && text.lines().all(|line| line.len() <= LONGEST_LINE));
        assert!(text.lines().skip(1).all(|line| line.starts_with("      : ")), "{text}");
        assert!(text.split_whitespace().eq(line.split_whitespace()));
    }
}
