//! The declaration of a memory, with its initial content.

/// Each `initial` block sets this many words, since Yosys takes time with the square of a block's length.
const BLOCK: usize = 32;
/// Words without a note share their lines.
const WORDS_IN_A_LINE: usize = 4;

/// Declares the array `name`, whose `words` have `width` bits. The first words each have one of `notes` beside them.
pub fn memory(name: &str, words: &[u64], width: usize, notes: &[String]) -> String {
    let mut text = format!("reg [{}:0] {name} [0:{}];\n", width - 1, words.len() - 1);
    for (start, block) in (0..).step_by(BLOCK).zip(words.chunks(BLOCK)) {
        if start >= notes.len() && block.iter().all(|word| *word == 0) {
            let end = start + block.len();
            text += &format!("initial begin : clear_{name}_{start} integer i; ");
            text += &format!("for (i = {start}; i < {end}; i = i + 1) {name}[i] = {width}'h0; end\n");
            continue;
        }
        text += "initial begin";
        for (address, word) in (start..).zip(block) {
            text += if address <= notes.len() || address % WORDS_IN_A_LINE == 0 { "\n  " } else { " " };
            text += &format!("{name}[{address}] = {width}'h{word:00$X};", width.div_ceil(4));
            if let Some(note) = notes.get(address) {
                text += &format!("  // {note}");
            }
        }
        text += "\nend\n";
    }
    text
}
