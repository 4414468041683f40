//! The entry for libFuzzer. `TAGCORE_FUZZ` names the target, and the current folder gets its seeds and its dictionary.

use std::collections::BTreeSet;
use std::sync::LazyLock;
use std::{env, fs, io};

use crate::{Target, target};

/// Words of the text formats that no seed has.
const MORE_WORDS: &str = "\u{FEFF} 0x ?? -- ! /7 miscoded 1of256 jitter ticks irregular min us fc mfcard raw MINI 2K SLIX \
    Capabilities Password $comment $dumpvars $upscope real string";

static TARGET: LazyLock<&Target> = LazyLock::new(|| target(&env::var("TAGCORE_FUZZ").unwrap_or_default()));

libfuzzer_sys::fuzz_target!(init: prepare().expect("cannot write the seeds"), |input: &[u8]| (TARGET.check)(input));

fn prepare() -> io::Result<()> {
    let (seeds, mut words) = ((TARGET.seeds)(), BTreeSet::new());
    fs::create_dir_all("corpus")?;
    for (index, seed) in seeds.iter().enumerate() {
        fs::write(format!("corpus/seed-{index}"), seed)?;
        if let Ok(text) = str::from_utf8(seed) {
            let lines = text.lines().filter(|line| !line.starts_with("# ")).filter_map(|line| line.split(" #").next());
            words.extend(lines.chain([MORE_WORDS]).flat_map(str::split_whitespace).filter(|word| is_telling(word)));
        }
    }
    let entry = |word: &&str| format!("\"{}\"\n", String::from_iter(word.bytes().map(|byte| format!("\\x{byte:02X}"))));
    fs::write("dictionary", String::from_iter(words.iter().chain(&["\n"]).map(entry)))
}

/// Whether a word is short and more than a number.
fn is_telling(word: &str) -> bool {
    word.len() <= 32 && !word.trim_matches(['"', ':', ',', '#']).bytes().all(|byte| byte.is_ascii_hexdigit())
}
