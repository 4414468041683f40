//! Reads a script's lines, and checks that they make sense together.

use std::path::{Path, PathBuf};

use tagcore_model::session::{self, Coding, Error};
use tagcore_model::{Air, Chip, Frame, Memory, nlm::Pwm};

use super::expand::PlainLine;
use super::expect::Expected;
use super::max::{self, Host, Mac};
use super::place::Place;
use super::source::unquote;
use super::step::{LONGEST_FRAME, Step, TICKS};
use super::time;
use crate::choice::{self, Choice, Nonce};
use crate::image::Dump;
use crate::text::{self, decimal, hex_words, keyword, quote};

const MOST_TAGS: usize = 256;
/// Leaves a year of the longest simulation for the frames.
const LONGEST_WAITS: u64 = session::MAX_TIME / 100 * 99;

/// What a script's lines come to.
#[derive(Clone, Debug, Default)]
pub(super) struct Content {
    pub tags: Vec<Memory>,
    pub images: Vec<PathBuf>,
    pub notes: Vec<String>,
    pub steps: Vec<(Place, Step)>,
}

pub(super) struct Parser<'a> {
    script: Content,
    given: Option<&'a Memory>,
    host: Host,
    /// The `set` lines before the first step. They may stand before the tags, which decide what they may say.
    settings: Vec<PlainLine>,
    /// The random numbers of the `tag` and `chips` lines, which are set before the first step.
    nonces: Vec<(Place, Step)>,
    /// The line and time of a `tear` whose request is still to come.
    tear: Option<(Place, u64)>,
    waited: u64,
}

impl<'a> Parser<'a> {
    /// For lines that are to run on `given` if they name no tag.
    pub fn new(given: Option<&'a Memory>) -> Self {
        let script = Content::default();
        Parser { script, given, host: Host::new(), settings: Vec::new(), nonces: Vec::new(), tear: None, waited: 0 }
    }

    /// Puts the tag of the `tag` or `chips` line at `place` in the field.
    pub fn choose(&mut self, Choice { memory, nonces }: Choice, place: &Place) -> Result<(), String> {
        let tag = self.script.tags.len();
        self.nonces.extend(nonces.into_iter().map(|number| (place.clone(), Step::Nonce(Nonce { tag, number }))));
        self.place(memory).map(drop)
    }

    pub fn read(&mut self, line: PlainLine) -> Result<(), Error> {
        if line.word == "set" && self.script.steps.is_empty() {
            self.settings.push(line);
        } else if let Some(step) = self.line(&line).map_err(|cause| Error::refused(&line.place, cause))? {
            self.script.steps.push((line.place, step));
        }
        Ok(())
    }

    pub fn finish(mut self) -> Result<Content, Error> {
        let mut settings = std::mem::take(&mut self.nonces);
        for PlainLine { place, rest, .. } in &self.settings {
            settings.push((place.clone(), self.setting(rest).map_err(|cause| Error::refused(place, cause))?));
        }
        self.script.steps.splice(..0, settings);
        match self.tear {
            Some((place, _)) => Err(Error::refused(place, "no request follows this tear")),
            None => Ok(self.script),
        }
    }

    fn line(&mut self, line: &PlainLine) -> Result<Option<Step>, String> {
        let (word, rest) = (&line.word, line.rest.as_str());
        let latest = self.script.steps.last().map(|(_, step)| step);
        let step = match (word.as_str(), rest.to_lowercase().as_str()) {
            ("tag", _) => return self.choose(choice::parse(rest)?, &line.place).map(|()| None),
            ("image", "") => return Err("image needs a file's name".into()),
            ("image", _) => return self.image(&line.folder, unquote(rest)),
            (">", "eof") if self.air() != Air::Iso15693 => return Err(self.only_for("eof", "ISO 15693 chips")),
            (">", _) => Step::Send(self.request(rest)?, self.tear.take().map(|(_, after)| after)),
            ("<", _) if !matches!(latest, Some(Step::Send(..) | Step::Activate)) => {
                return Err("an answer must come straight after its request".into());
            }
            ("<", "none") => Step::Expect(Expected::Silence),
            ("<", "collision") => Step::Expect(Expected::Collision),
            ("<", _) => Step::Expect(self.answer(rest)?),
            ("delay", _) if !matches!(latest, Some(Step::Send(..) | Step::Activate | Step::Expect(_))) => {
                return Err("a delay must come straight after its request, or after the answer to that".into());
            }
            ("delay", times) => Step::Delay(time::range(times)?),
            ("activate" | "tear", _) if self.tear.is_some() => {
                return Err(format!("{word} cannot come between a tear and its request"));
            }
            ("activate", _) if self.air() != Air::TypeA => {
                let why = self.only_for("activate", "Type A chips");
                return Err(format!("{why}, which takes commands as soon as it is in the field"));
            }
            ("activate", "") => Step::Activate,
            ("activate", _) => return Err(format!("activate takes nothing, but {} follows it", quote(rest))),
            ("wait", time) => Step::Wait(self.spend(time)?),
            ("tear", time) => {
                self.tear = Some((line.place.clone(), self.spend(time)?));
                return Ok(None);
            }
            ("field", "on") => Step::Field(true),
            ("field", "off") => Step::Field(false),
            ("field", _) => return Err(format!("the field is on or off, not {}", quote(rest))),
            ("set", _) => self.setting(rest)?,
            ("nonce", _) if self.tags().is_empty() => return Err(self.only_for(word, "chips that draw random numbers")),
            ("nonce", _) => {
                let nonces = choice::nonces(self.tags(), rest)?;
                self.script.steps.extend(nonces.into_iter().map(|nonce| (line.place.clone(), Step::Nonce(nonce))));
                return Ok(None);
            }
            ("vcc" | "pwm", _) if !self.has(Chip::has_lighting) => {
                return Err(self.only_for(word, &chips(Chip::has_lighting)));
            }
            ("vcc", "on") => Step::Vcc(true),
            ("vcc", "off") => Step::Vcc(false),
            ("vcc", _) => return Err(format!("vcc is on or off, not {}", quote(rest))),
            ("pwm", "off") => Step::ExpectPwm(None),
            ("pwm", "??") => Step::Pwm,
            ("pwm", _) => Step::ExpectPwm(Some(pwm(rest)?)),
            ("host", _) if !self.has(max::serves) => return Err(self.only_for("host", &chips(max::serves))),
            ("host", _) => return self.host.learn(rest).map(|()| None),
            _ => {
                let words = "tag, image, chips, >, <, delay, activate, wait, field, tear, set, nonce, vcc, pwm, \
                    host, include, let, only, for or end";
                return Err(format!("{} is not a script word; a line starts with {words}", quote(word)));
            }
        };
        Ok(Some(step))
    }

    fn image(&mut self, folder: &Path, file: &str) -> Result<Option<Step>, String> {
        let path = folder.join(file);
        let (memory, notes) =
            Dump::load(&path).and_then(|dump| dump.to_memory(None)).map_err(|cause| cause.to_string())?;
        self.script.images.push(path);
        self.script.notes.extend(notes.iter().map(|note| format!("{file}: {note}")));
        self.place(memory)
    }

    fn place(&mut self, tag: Memory) -> Result<Option<Step>, String> {
        if !self.script.steps.is_empty() {
            return Err("tag and image lines must come before the reader's first step".into());
        }
        if self.script.tags.len() == MOST_TAGS {
            return Err(format!("this tag is past the limit of {MOST_TAGS} in one field"));
        }
        if let Some(first) = self.script.tags.first().map(Memory::chip).filter(|first| first.air() != tag.chip().air())
        {
            let (chip, air, other) = (tag.chip(), tag.chip().air(), first.air());
            return Err(format!("{chip} speaks {air} and {first} {other}; the tags in one field must speak the same"));
        }
        self.script.tags.push(tag);
        Ok(None)
    }

    /// The tags that the script runs on.
    fn tags(&self) -> &[Memory] {
        self.given.filter(|_| self.script.tags.is_empty()).map_or(&self.script.tags, std::slice::from_ref)
    }

    fn air(&self) -> Air {
        self.tags().first().map_or(Air::TypeA, |tag| tag.chip().air())
    }

    fn has(&self, fits: fn(Chip) -> bool) -> bool {
        self.tags().iter().any(|tag| fits(tag.chip()))
    }

    /// The UID that is printed on the tag, if there is just one.
    fn label(&self) -> Option<[u8; 8]> {
        if let [tag] = self.tags() { tag.uid().try_into().ok() } else { None }
    }

    fn only_for(&self, word: &str, owners: &str) -> String {
        match self.tags().first() {
            Some(tag) => format!("{word} is for {owners}, and the tag is {}", tag.chip()),
            None => format!("{word} is for {owners}, and no tag is named; add a tag line, or give --chip or --image"),
        }
    }

    /// A frame's words, with `mac` spelled out by `compute`, which is given the words before it.
    fn words(&self, text: &str, compute: impl Fn(&[String]) -> Result<Mac, String>) -> Result<Vec<String>, String> {
        let mut words = frame_words(text)?;
        if let Some(at) = words.iter().position(|word| word.eq_ignore_ascii_case("mac")) {
            if !self.has(max::serves) {
                return Err(self.only_for("mac", &chips(max::serves)));
            }
            let mac = compute(&words[..at])?;
            words.splice(at..=at, mac.map(|byte| format!("{byte:02X}")));
        }
        Ok(words)
    }

    fn request(&mut self, text: &str) -> Result<Frame, String> {
        let words =
            self.words(text, |before| self.host.copy_mac(&text::parse_hex(&before.join(" "))?, self.label()))?;
        if words.iter().any(|word| word == "??") {
            return Err("?? stands only in an answer".into());
        }
        let frame = Frame::parse(self.air(), &words.join(" ")).map_err(|cause| cause.to_string())?;
        self.host.send(&frame);
        Ok(frame)
    }

    fn answer(&self, text: &str) -> Result<Expected, String> {
        let asked = if let Some((_, Step::Send(request, _))) = self.script.steps.last() { Some(request) } else { None };
        let words = self.words(text, |_| self.host.page_mac(asked, self.label()))?;
        Expected::from_words(self.air(), words, self.has(Chip::enciphers_parity))
    }

    fn setting(&self, text: &str) -> Result<Step, String> {
        let (name, value) = keyword(text);
        match (name.as_str(), value.to_lowercase().as_str()) {
            ("pause", length) => {
                let (length, lengths) = (length.trim_end_matches("fc").trim_end(), session::pauses(self.air()));
                let (shortest, longest) = (lengths.start(), lengths.end());
                let refusal = || format!("a pause lasts {shortest} to {longest} carrier periods, not {}", quote(value));
                length.parse().ok().filter(|length| lengths.contains(length)).map(Step::Pause).ok_or_else(refusal)
            }
            ("coding", _) if self.air() != Air::Iso15693 => Err(self.only_for("set coding", "ISO 15693 chips")),
            ("coding", "1of4") => Ok(Step::Coding(Coding::OneOf4)),
            ("coding", "1of256") => Ok(Step::Coding(Coding::OneOf256)),
            ("coding", _) => Err(format!("the coding is 1of4 or 1of256, not {}", quote(value))),
            ("jitter", _) if self.air() != Air::Iso15693 => Err(self.only_for("set jitter", "ISO 15693 chips")),
            ("jitter", jitter) => {
                decimal("the jitter", jitter.trim_end_matches("fc").trim_end(), 0..=session::MAX_JITTER)
                    .map(Step::Jitter)
            }
            ("ticks", rate) => {
                let step = TICKS.iter().find(|(name, _)| *name == rate).map(|(_, ticks)| Step::Ticks(*ticks));
                step.ok_or_else(|| format!("the ticks are every, second or irregular, not {}", quote(value)))
            }
            _ => Err(format!("{} is not a setting; the settings are pause, coding, jitter and ticks", quote(&name))),
        }
    }

    fn spend(&mut self, time: &str) -> Result<u64, String> {
        let periods = time::duration(time)?;
        self.waited = self.waited.saturating_add(periods);
        if self.waited > LONGEST_WAITS {
            Err("the script's waits are past the limit of 99 years".into())
        } else {
            Ok(periods)
        }
    }
}

/// The chips that fit, in words.
fn chips(fits: fn(Chip) -> bool) -> String {
    let names = Vec::from_iter(Chip::ALL.iter().filter(|chip| fits(**chip)).map(|chip| chip.name().to_uppercase()));
    format!("the {}", names.join(" and "))
}

fn pwm(text: &str) -> Result<Pwm, String> {
    let [period, high] = text.split_whitespace().collect::<Vec<_>>()[..] else {
        return Err(format!("pwm takes off, or a period and a high time in clocks, not {}", quote(text)));
    };
    let period = decimal("a period", period, 1..=0x7FFF)?;
    Ok(Pwm { period, high: decimal("the high time", high, 0..=period)? })
}

fn frame_words(text: &str) -> Result<Vec<String>, String> {
    let words = hex_words(text)?;
    if words.len() > LONGEST_FRAME {
        return Err(format!("the frame is past the limit of {LONGEST_FRAME} bytes"));
    }
    Ok(words)
}
