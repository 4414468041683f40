//! Reads a script's lines, and checks that they make sense together.

use std::path::Path;

use tagcore_formats::choice;
use tagcore_formats::text::{self, decimal, hex_words, keyword, quote};
use tagcore_model::{Air, CARRIER_HZ, Family, Frame, Memory, max66140::Mac, nlm::Pwm};
use tagcore_sim::{Coding, Engine};

use super::host::Host;
use super::{Expected, LONGEST_FRAME, Script, Step, TICKS};
use crate::{Error, image::Dump};

const MOST_TAGS: usize = 256;
/// More characters than the longest frame takes in its widest spelling.
const LONGEST_LINE: usize = 65_536;
/// Leaves a year of the longest simulation for the frames.
const LONGEST_WAITS: u64 = Engine::MAX_TIME / 100 * 99;

/// Reads a script that is to run on `given` if it names no tag of its own.
pub(super) fn parse(given: Option<&Memory>, name: &str, content: &str, folder: &Path) -> Result<Script, Error> {
    let script =
        Script { name: name.to_owned(), tags: Vec::new(), images: Vec::new(), notes: Vec::new(), steps: Vec::new() };
    let mut parser = Parser { script, given, folder, host: Host::new(), tear: None, waited: 0 };
    let refuse = |line: usize, cause: &str| Error::refused(format!("{name}:{line}"), cause);
    let mut settings = Vec::new();
    for (number, line) in text::lines(content) {
        // A setting may stand before the tags, which decide what it may be.
        match keyword(line) {
            (word, rest) if word == "set" && parser.script.steps.is_empty() => settings.push((number, rest)),
            _ => {
                let step = parser.line(number, line).map_err(|cause| refuse(number, &cause))?;
                parser.script.steps.extend(step.map(|step| (number, step)));
            }
        }
    }
    let setting = |&(number, text)| Ok((number, parser.setting(text).map_err(|cause| refuse(number, &cause))?));
    let settings = settings.iter().map(setting).collect::<Result<Vec<_>, Error>>()?;
    parser.script.steps.splice(..0, settings);
    match parser.tear {
        Some((line, _)) => Err(refuse(line, "no request follows this tear")),
        None => Ok(parser.script),
    }
}

struct Parser<'a> {
    script: Script,
    given: Option<&'a Memory>,
    folder: &'a Path,
    host: Host,
    /// The line and time of a `tear` whose request is still to come.
    tear: Option<(usize, u64)>,
    waited: u64,
}

impl Parser<'_> {
    fn line(&mut self, number: usize, line: &str) -> Result<Option<Step>, String> {
        if line.len() > LONGEST_LINE {
            return Err(format!("the line is past the limit of {LONGEST_LINE} characters"));
        }
        let (word, rest) = match line.split_at_checked(1) {
            Some((arrow @ (">" | "<"), rest)) => (arrow.to_owned(), rest.trim_start()),
            _ => keyword(line),
        };
        let step = match (word.as_str(), rest.to_lowercase().as_str()) {
            ("tag", _) => return self.place(choice::parse(rest)?),
            ("image", "") => return Err("image needs a file's name".into()),
            ("image", _) => {
                let file = rest.strip_prefix('"').and_then(|file| file.strip_suffix('"')).unwrap_or(rest);
                let loaded = Dump::load(&self.folder.join(file)).and_then(|dump| dump.to_memory(None));
                let (memory, notes) = loaded.map_err(|cause| cause.to_string())?;
                self.script.images.push(self.folder.join(file));
                self.script.notes.extend(notes.iter().map(|note| format!("{file}: {note}")));
                return self.place(memory);
            }
            (">", "eof") if self.air() != Air::Iso15693 => return Err(self.only_for("eof", "ISO 15693 chips")),
            (">", _) => Step::Send { request: self.request(rest)?, tear: self.tear.take().map(|(_, after)| after) },
            ("<", _) if !matches!(self.script.steps.last(), Some((_, Step::Send { .. } | Step::Activate))) => {
                return Err("an answer must come straight after its request".into());
            }
            ("<", "none") => Step::Expect(Expected::Silence),
            ("<", "collision") => Step::Expect(Expected::Collision),
            ("<", _) => Step::Expect(self.answer(rest)?),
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
                self.tear = Some((number, self.spend(time)?));
                return Ok(None);
            }
            ("field", "on") => Step::Field(true),
            ("field", "off") => Step::Field(false),
            ("field", _) => return Err(format!("the field is on or off, not {}", quote(rest))),
            ("set", _) => self.setting(rest)?,
            ("vcc" | "pwm", _) if !self.has(Family::Nlm) => return Err(self.only_for(&word, "the NLM0011 and NLM0010")),
            ("vcc", "on") => Step::Vcc(true),
            ("vcc", "off") => Step::Vcc(false),
            ("vcc", _) => return Err(format!("vcc is on or off, not {}", quote(rest))),
            ("pwm", "off") => Step::Pwm(None),
            ("pwm", "??") => Step::AnyPwm,
            ("pwm", _) => Step::Pwm(Some(pwm(rest)?)),
            ("host", _) if !self.has(Family::Max66140) => return Err(self.only_for("host", "the MAX66140")),
            ("host", _) => return self.host.learn(rest).map(|()| None),
            _ => {
                let words = "tag, image, >, <, activate, wait, field, tear, set, vcc, pwm or host";
                return Err(format!("{} is not a script word; a line starts with {words}", quote(&word)));
            }
        };
        Ok(Some(step))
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

    fn has(&self, family: Family) -> bool {
        self.tags().iter().any(|tag| tag.chip().family() == family)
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
            if !self.has(Family::Max66140) {
                return Err(self.only_for("mac", "the MAX66140"));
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
        let asked =
            if let Some((_, Step::Send { request, .. })) = self.script.steps.last() { Some(request) } else { None };
        Expected::from_words(self.air(), self.words(text, |_| self.host.page_mac(asked, self.label()))?)
    }

    fn setting(&self, text: &str) -> Result<Step, String> {
        let (name, value) = keyword(text);
        match (name.as_str(), value.to_lowercase().as_str()) {
            ("pause", length) => {
                let (length, lengths) = (length.trim_end_matches("fc").trim_end(), Engine::pauses(self.air()));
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
                decimal("the jitter", jitter.trim_end_matches("fc").trim_end(), 0..=Engine::MAX_JITTER)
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
        let periods = duration(time)?;
        self.waited = self.waited.saturating_add(periods);
        if self.waited > LONGEST_WAITS {
            Err("the script's waits are past the limit of 99 years".into())
        } else {
            Ok(periods)
        }
    }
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

/// A time such as `6ms` or `1.5 s`, to the nearest carrier period. One too long to count is `u64::MAX`.
fn duration(text: &str) -> Result<u64, String> {
    let refusal = || format!("{} is not a time; write a number and fc, us, ms, s, min or h, as in 1.5ms", quote(text));
    let (number, unit) = text.split_at(text.find(|c: char| !c.is_ascii_digit() && c != '.').unwrap_or(text.len()));
    let hz = u128::from(CARRIER_HZ);
    let (periods, per) = match unit.trim_start() {
        "fc" => (1, 1),
        "us" | "\u{B5}s" | "\u{3BC}s" => (hz, 1_000_000),
        "ms" => (hz, 1000),
        "s" => (hz, 1),
        "min" => (60 * hz, 1),
        "h" => (3600 * hz, 1),
        _ => return Err(refusal()),
    };
    let (whole, fraction) = number.split_once('.').unwrap_or((number, ""));
    if fraction.contains('.') || whole.len() + fraction.len() == 0 {
        return Err(refusal());
    }
    // Twelve decimals of an hour are finer than a carrier period.
    let fraction = &fraction[..fraction.len().min(12)];
    let per = per * 10_u128.pow(fraction.len() as u32);
    let digits = format!("{whole}{fraction}").parse::<u128>().unwrap_or(u128::MAX);
    Ok(u64::try_from(digits.saturating_mul(periods).saturating_add(per / 2) / per).unwrap_or(u64::MAX))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn times_are_exact_to_the_carrier_period() {
        for (text, periods) in [("7fc", 7), ("1500us", 20_340), ("1.5 ms", 20_340), (".5s", 6_780_000), ("1us", 14)] {
            assert_eq!(duration(text), Ok(periods), "{text}");
        }
        assert_eq!(duration("60min"), Ok(48_816_000_000));
        assert_eq!(duration("1000h"), Ok(48_816_000_000_000));
    }

    #[test]
    fn a_fault_in_an_iso_15693_script_is_named_with_its_line() {
        let secret = "host secret 0102030405060708";
        for (lines, message) in [
            ("activate", "3: activate is for Type A chips"),
            ("> 26/7", "3: \"26/7\" is for Type A"),
            ("> 02 20! 00 crc", "3: \"20!\" is for Type A"),
            ("> eof\n< eof", "4: only a reader sends"),
            ("set pause 32", "3: a pause lasts 81 to 128"),
            ("set coding 1of8", "3: the coding is 1of4 or 1of256"),
            ("set jitter 28", "3: the jitter is 0 to 27"),
            ("set ticks 3", "3: the ticks are every, second or irregular"),
            ("> 26 01 00 crc\n< 00 crc miscoded", "4: only a request"),
            ("vcc 3", "3: vcc is on or off"),
            ("pwm 1000", "3: pwm takes off, or a period and a high time"),
            ("pwm 1000 1001", "3: the high time is 0 to 1000"),
            ("tag iso15693 blocks 257", "3: the number of blocks is 1 to 256"),
            ("tag nlm0010 ic-reference 01", "3: nlm0010 has no IC reference"),
            ("host block 11 00", "3: host block needs 8 bytes"),
            ("host counter 12 1", "3: a MAX66140's blocks are 00 to 11"),
            ("host compute 0 0102030405060708", "3: the host has no secret yet"),
            ("> 02 20 00 mac crc", "3: in a request, mac stands only after"),
            ("> 02 A3 2B 00 mac crc", "3: mac needs a Write Buffer request"),
            ("> 02 20 00 crc\n< 00 mac crc", "4: in an answer, mac stands only after"),
            (&format!("{secret}\n> 02 A5 2B 00 0102030405 crc\n< 00 00 mac crc"), "5: with several tags, mac needs"),
        ] {
            let text = format!("tag nlm0011\ntag max66140\n{lines}");
            let error = Script::parse("a.tag", &text, Path::new("")).unwrap_err();
            assert!(error.to_string().starts_with(&format!("a.tag:{message}")), "{error}");
        }
    }

    #[test]
    fn a_fault_is_named_with_its_line() {
        for (lines, message) in [
            ("> 3G", "2: \"3G\" is not a hex byte"),
            ("> 300 crc", "2: \"300\" has an odd number"),
            (">", "2: a frame needs at least one byte"),
            ("> 30 ??", "2: ?? stands only in an answer"),
            ("> 26/7\n< 44! 00", "3: only a request"),
            ("< 44 00", "2: an answer must come straight after"),
            ("> 26/7\n< none\n< none", "4: an answer must come straight after"),
            ("> eof", "2: eof is for ISO 15693"),
            ("vcc on", "2: vcc is for the NLM0011"),
            ("pwm off", "2: pwm is for the NLM0011"),
            ("set coding 1of256", "2: set coding is for ISO 15693"),
            ("set pause 51", "2: a pause lasts 10 to 50"),
            ("wait 6", "2: \"6\" is not a time"),
            ("wait -1ms", "2: \"-1ms\" is not a time"),
            ("wait 1,5ms", "2: \"1,5ms\" is not a time"),
            ("wait 9999999999999999999999999999999999999999999h", "2: the script's waits are past"),
            ("wait 500000h\nwait 500000h", "3: the script's waits are past"),
            ("tear 1ms\nwait 1ms", "2: no request follows"),
            ("tear 1ms\nactivate", "3: activate cannot come between"),
            ("field of", "2: the field is on or off"),
            ("activate\ntag sle66r01p", "3: tag and image lines must come before"),
            ("tag sle66r01p uid 05 31", "2: the UID of sle66r01p has 7 bytes, not 2"),
            ("tag ntag213", "2: \"ntag213\" is not a chip"),
            ("image no-such-file", "2: no-such-file: "),
            ("tag nlm0011", "2: nlm0011 speaks ISO 15693 and sle66r01l ISO 14443 A"),
            ("tag sle66r01l blocks 4", "2: the blocks of sle66r01l are fixed"),
            ("host secret 00", "2: host is for the MAX66140"),
            ("é", "2: \"é\" is not a script word"),
            (&format!("> {}", "00".repeat(4097)), "2: the frame is past the limit"),
            (&"tag sle66r01l\n".repeat(256), "257: this tag is past the limit"),
        ] {
            let error = Script::parse("a.tag", &format!("tag sle66r01l\n{lines}"), Path::new("")).unwrap_err();
            assert!(error.to_string().starts_with(&format!("a.tag:{message}")), "{error}");
        }
    }
}
