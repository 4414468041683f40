//! Unrolls `include`, `for`, `only` and `let` into the plain lines that one chip is to run.

use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::rc::Rc;
use std::sync::Arc;

use tagcore_model::Chip;
use tagcore_model::session::Error;

use super::files::Files;
use super::place::{Pass, Place};
use super::source::{self, Line, MOST_LINES, Source, unquote};
use super::values::{self, Values};
use crate::choice;
use crate::image::Dump;
use crate::text::{self, keyword, quote};

/// The most parts inside each other.
const DEEPEST_PARTS: usize = 16;
/// The most text that unrolling may read, on all chips together.
const MOST_MIB: u64 = 8;

/// A line with nothing left to unroll.
#[derive(Clone)]
pub(super) struct PlainLine {
    pub place: Place,
    /// Its first word, in lower case.
    pub word: String,
    pub rest: String,
    /// The folder of its file.
    pub folder: Arc<Path>,
}

struct Part {
    source: Source,
    lines: Vec<Line>,
}

/// Unrolls one script, once for each of its chips.
pub(super) struct Expander<'a> {
    files: &'a dyn Files,
    /// The chip that the options name.
    given: Option<Chip>,
    /// Each part that has been read, by its path.
    parts: HashMap<PathBuf, Rc<Part>>,
    lines_read: usize,
    bytes_read: u64,
    /// The identities of the files that are being unrolled, from the script on.
    open: Vec<Option<PathBuf>>,
    /// The chip that `only` asks about, once it is known.
    chip: Option<Chip>,
    /// The first `tag` or `image` line.
    first_tag: Option<PlainLine>,
    values: Values,
    output: Vec<PlainLine>,
}

impl<'a> Expander<'a> {
    pub fn new(files: &'a dyn Files, given: Option<Chip>) -> Self {
        Expander {
            files,
            given,
            parts: HashMap::new(),
            lines_read: 0,
            bytes_read: 0,
            open: Vec::new(),
            chip: None,
            first_tag: None,
            values: Values::default(),
            output: Vec::new(),
        }
    }

    /// Starts `script` afresh. If it has `chips` lines, it is the turn of `chip`, and its `size` counts again.
    pub fn start(&mut self, script: &Source, size: usize, chip: Option<Chip>) -> Result<Arc<Pass>, Error> {
        self.open = vec![script.identity.clone()];
        self.chip = chip;
        self.values = Values::default();
        if chip.is_some() {
            self.charge(0, size).map_err(|cause| Error::refused(&script.name, cause))?;
        }
        Ok(Arc::new(Pass { file: script.name.clone(), from: None, chip, loops: Vec::new() }))
    }

    /// What the next `lines` of the script come to.
    pub fn expand(&mut self, script: &Source, lines: &[Line], pass: &Arc<Pass>) -> Result<Vec<PlainLine>, Error> {
        self.block(script, lines, pass)?;
        Ok(std::mem::take(&mut self.output))
    }

    /// The paths of the parts that were included.
    pub fn parts(&self) -> Vec<PathBuf> {
        let mut paths = Vec::from_iter(self.parts.keys().cloned());
        paths.sort();
        paths
    }

    fn block(&mut self, source: &Source, lines: &[Line], pass: &Arc<Pass>) -> Result<(), Error> {
        for line in lines {
            let place = Place { pass: pass.clone(), line: line.number };
            // What is read just once is held by the limit on the script's size.
            if pass.chip.is_some() || pass.from.is_some() || !pass.loops.is_empty() {
                self.charge(1, line.word.len() + line.rest.len()).map_err(at(&place))?;
            }
            match &line.block {
                Some(body) if line.word == "for" => self.repeat(source, &line.rest, body, &place)?,
                Some(body) if self.applies(&line.rest).map_err(at(&place))? => self.block(source, body, pass)?,
                Some(_) => {}
                None => self.line(source, &line.word, &line.rest, place)?,
            }
        }
        Ok(())
    }

    fn line(&mut self, source: &Source, word: &str, rest: &str, place: Place) -> Result<(), Error> {
        let rest = match word {
            "only" => return self.only(source, rest, place),
            "include" => return self.include(source, rest, &place),
            "let" => return self.assign(rest).map(drop).map_err(at(&place)),
            "chips" => return Err(Error::refused(place, "chips lines must be the first of the script itself")),
            // A file's name may hold a `$`.
            "image" => rest.to_owned(),
            _ => self.fill_in(rest).map_err(at(&place))?,
        };
        let line = PlainLine { place, word: word.to_owned(), rest, folder: source.folder.clone() };
        if self.first_tag.is_none() && (word == "tag" || word == "image") {
            self.first_tag = Some(line.clone());
        }
        self.output.push(line);
        Ok(())
    }

    /// `only CHIPS: LINE`.
    fn only(&mut self, source: &Source, text: &str, place: Place) -> Result<(), Error> {
        let (chips, line) = text.split_once(':').unwrap_or((text, ""));
        let (word, rest) = source::split(line.trim_start());
        if ["", "only", "for", "end"].contains(&word.as_str()) {
            let cause = "one plain line must follow the colon; for a block, leave the colon out and close it with end";
            return Err(Error::refused(place, cause));
        }
        if self.applies(chips).map_err(at(&place))? { self.line(source, &word, rest, place) } else { Ok(()) }
    }

    /// Whether the first tag in the field is one of `chips`.
    fn applies(&mut self, chips: &str) -> Result<bool, String> {
        let names = self.fill_in(chips)?;
        let chips = chip_names(&names).map(|name| name.parse::<Chip>().map_err(|cause| cause.to_string()));
        let chips = chips.collect::<Result<Vec<_>, _>>()?;
        if chips.is_empty() {
            return Err("only needs the names of chips".into());
        }
        if self.chip.is_none() {
            self.chip = self.first_chip()?.or(self.given);
        }
        let chip =
            self.chip.ok_or("only needs a chip; put a chips or tag line before it, or give --chip or --image")?;
        Ok(chips.contains(&chip))
    }

    /// The chip of the first `tag` or `image` line so far.
    fn first_chip(&self) -> Result<Option<Chip>, String> {
        let Some(line) = &self.first_tag else {
            return Ok(None);
        };
        if line.word == "tag" {
            return choice::parse(&line.rest).map(|tag| Some(tag.memory.chip()));
        }
        let loaded = Dump::load(&line.folder.join(unquote(&line.rest))).and_then(|dump| dump.to_memory(None));
        loaded.map(|(tag, _)| Some(tag.chip())).map_err(|cause| cause.to_string())
    }

    /// `for NAME in LIST`.
    fn repeat(&mut self, source: &Source, text: &str, body: &[Line], place: &Place) -> Result<(), Error> {
        let (word, rest) = keyword(text);
        let (joint, list) = keyword(rest);
        if joint != "in" {
            return Err(Error::refused(place, "write for NAME in VALUES, as in: for page in 02, 04..0F"));
        }
        let name = values::name(&word).map_err(at(place))?;
        let list = self.fill_in(list).map_err(at(place))?;
        let outer = self.values.replace(&name, None);
        for item in list.split(',') {
            for value in values::items(item.trim()).map_err(at(place))? {
                self.charge(1, value.len()).map_err(at(place))?;
                let (value, mut pass) = (Arc::<str>::from(value), Pass::clone(&place.pass));
                self.values.replace(&name, Some(value.clone()));
                pass.loops.push((name.clone(), value));
                self.block(source, body, &Arc::new(pass))?;
            }
        }
        self.values.replace(&name, outer);
        Ok(())
    }

    /// `include FILE`, or `include FILE with NAME = VALUE, ...`.
    fn include(&mut self, source: &Source, text: &str, place: &Place) -> Result<(), Error> {
        let (file, arguments) = include_words(text).map_err(at(place))?;
        let part = self.part(&source.folder.join(file)).map_err(|error| error.at(place))?;
        if self.open.contains(&part.source.identity) {
            return Err(Error::refused(place, format!("{} would include itself", part.source.name)));
        }
        if self.open.len() > DEEPEST_PARTS {
            let cause = format!("this part is past the limit of {DEEPEST_PARTS} inside each other");
            return Err(Error::refused(place, cause));
        }
        let outer = arguments.into_iter().map(|argument| self.assign(argument)).collect::<Result<Vec<_>, _>>();
        let outer = outer.map_err(at(place))?;

        let pass = Pass {
            file: part.source.name.clone(),
            from: Some(place.clone()),
            chip: place.pass.chip,
            loops: Vec::new(),
        };
        self.open.push(part.source.identity.clone());
        self.block(&part.source, &part.lines, &Arc::new(pass))?;
        self.open.pop();
        for (name, value) in outer.into_iter().rev() {
            self.values.replace(&name, value);
        }
        Ok(())
    }

    /// Reads a part, unless that has been done.
    fn part(&mut self, path: &Path) -> Result<Rc<Part>, Error> {
        if let Some(part) = self.parts.get(path) {
            return Ok(part.clone());
        }
        let name = path.display().to_string().replace(char::is_control, "?");
        let identity = self.files.identify(path).map_err(|cause| Error::refused(&name, cause))?;
        let input = self.files.open(&identity).map_err(|cause| Error::refused(&name, cause))?;
        let content = text::read(&name, input, MOST_MIB)?;
        self.charge(0, content.len()).map_err(Error::Refused)?;
        let folder = path.parent().unwrap_or(Path::new("")).into();
        let source = Source { name: name.into(), folder, identity: Some(identity) };
        let lines = source.lines(&content).take(MOST_LINES + 1).collect::<Result<_, _>>()?;
        let part = Rc::new(Part { source, lines });
        self.parts.insert(path.to_owned(), part.clone());
        Ok(part)
    }

    /// Carries out `NAME = VALUE`. Returns the name, and the value that it had.
    fn assign(&mut self, text: &str) -> Result<(Arc<str>, Option<Arc<str>>), String> {
        let (name, value) = values::assignment(text)?;
        let value = self.fill_in(value.trim())?;
        let outer = self.values.replace(&name, Some(value.into()));
        Ok((name, outer))
    }

    fn fill_in(&mut self, text: &str) -> Result<String, String> {
        let filled = self.values.fill_in(text)?;
        self.charge(0, filled.len().saturating_sub(text.len()))?;
        Ok(filled)
    }

    fn charge(&mut self, lines: usize, bytes: usize) -> Result<(), String> {
        self.lines_read += lines;
        self.bytes_read += bytes as u64;
        if self.lines_read > MOST_LINES {
            return Err(source::many_lines());
        }
        if self.bytes_read > MOST_MIB << 20 {
            return Err(format!("unrolled, the script is past the limit of {MOST_MIB} MiB"));
        }
        Ok(())
    }
}

fn at(place: &Place) -> impl Fn(String) -> Error {
    move |cause| Error::refused(place, cause)
}

/// The words of a list of chips, which may have commas.
pub(super) fn chip_names(list: &str) -> impl Iterator<Item = &str> {
    list.split(|c: char| c == ',' || c.is_whitespace()).filter(|name| !name.is_empty())
}

/// The file's name in an `include` line, and each `NAME = VALUE` after it.
fn include_words(text: &str) -> Result<(&str, Vec<&str>), String> {
    let (file, rest) = match text.strip_prefix('"') {
        Some(quoted) => quoted.split_once('"').ok_or("the file's name lacks its closing quote")?,
        None => text.split_once(char::is_whitespace).unwrap_or((text, "")),
    };
    match keyword(rest.trim_start()) {
        _ if file.is_empty() => Err("include needs a file's name".into()),
        (word, _) if word.is_empty() => Ok((file, Vec::new())),
        (word, arguments) if word == "with" => Ok((file, arguments.split(',').collect())),
        (word, _) => {
            Err(format!("only with may follow the file, not {}; quote a name that holds a space", quote(&word)))
        }
    }
}
