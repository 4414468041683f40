//! Streams the one-bit signals of a VCD file: IEEE 1364, chapter 18. No word of the file can make it hold much.

use std::collections::HashMap;
use std::io::{BufRead, Seek};

use tagcore_model::CARRIER_HZ;

use crate::recording::capture::{Capture, Changes};
use crate::recording::source::{Fault, LONGEST, Source, fault};
use crate::text::quote;

/// Only this much of a word is kept.
const LONGEST_WORD: usize = 256;
const MOST_SIGNALS: usize = 10_000;
const DEEPEST_SCOPE: usize = 1024;

/// A VCD file, and its size.
pub struct VcdFile<'a>(pub Source<'a>, pub u64);

impl Capture for VcdFile<'_> {
    fn changes(&mut self) -> Result<Box<dyn Changes + '_>, Fault> {
        Ok(Box::new(Vcd::open(&mut self.0, self.1)?))
    }
}

struct Vcd<'a, 'b> {
    source: &'a mut Source<'b>,
    size: u64,
    word: Vec<u8>,
    line: u64,
    /// The line ends that have been read, and the bytes.
    line_ends: u64,
    position: u64,
    /// Each one-bit signal's name, with its scopes, and the number of its code. Signals may share a code.
    signals: Vec<(String, usize)>,
    codes: HashMap<Vec<u8>, usize>,
    /// The unit of time in femtoseconds.
    unit: u128,
    /// In carrier periods.
    now: u64,
}

impl<'a, 'b> Vcd<'a, 'b> {
    /// Reads the header.
    fn open(source: &'a mut Source<'b>, size: u64) -> Result<Self, Fault> {
        source.rewind().map_err(fault)?;
        let (word, signals, codes) = (Vec::new(), Vec::new(), HashMap::new());
        let mut vcd = Vcd { source, size, word, line: 1, line_ends: 0, position: 0, signals, codes, unit: 0, now: 0 };
        vcd.header().map_err(|cause| format!("line {}: {cause}", vcd.line))?;
        Ok(vcd)
    }

    /// Reads the next word, and says whether there was one. Leaving out zero bytes and those past ASCII makes UTF-16
    /// and a byte-order mark harmless.
    fn advance(&mut self) -> Result<bool, Fault> {
        self.word.clear();
        loop {
            let buffer = self.source.fill_buf().map_err(fault)?;
            let (mut used, mut is_whole) = (0, buffer.is_empty());
            for &byte in buffer {
                used += 1;
                match byte {
                    b'!'..=b'~' if self.word.len() < LONGEST_WORD => {
                        self.line = self.line_ends + 1;
                        self.word.push(byte);
                    }
                    1..=b' ' => {
                        self.line_ends += u64::from(byte == b'\n');
                        if !self.word.is_empty() {
                            is_whole = true;
                            break;
                        }
                    }
                    _ => {}
                }
            }
            self.source.consume(used);
            self.position += used as u64;
            if is_whole {
                return Ok(!self.word.is_empty());
            }
        }
    }

    /// The first few words before the next `$end`.
    fn section(&mut self) -> Result<Vec<String>, Fault> {
        let mut words = Vec::new();
        while self.advance()? {
            if self.word.eq_ignore_ascii_case(b"$end") {
                return Ok(words);
            }
            if words.len() < 8 {
                words.push(String::from_utf8_lossy(&self.word).into_owned());
            }
        }
        Err("the file ends before this section's $end".into())
    }

    fn header(&mut self) -> Result<(), Fault> {
        let mut scope = String::new();
        let mut outer = Vec::new();
        while self.advance()? {
            // sigrok may put a line of its own first.
            let Some(keyword) = self.word.strip_prefix(b"$").map(<[u8]>::to_ascii_lowercase) else { continue };
            match (&keyword[..], &self.section()?[..]) {
                (b"timescale", words) => self.unit = unit(&words.concat())?,
                (b"scope", _) if scope.len() > DEEPEST_SCOPE => return Err("its scopes lie too deep".into()),
                (b"scope", words) => {
                    outer.push(scope.len());
                    scope += &format!("{}.", words.last().map_or("", String::as_str));
                }
                (b"upscope", _) => scope.truncate(outer.pop().unwrap_or(0)),
                (b"var", _) if self.signals.len() == MOST_SIGNALS => {
                    return Err(format!("it is past the limit of {MOST_SIGNALS} signals"));
                }
                (b"var", [kind, width, code, name @ ..])
                    if width == "1" && !matches!(&kind.to_lowercase()[..], "string" | "real") =>
                {
                    let next = self.codes.len();
                    let number = *self.codes.entry(code.as_bytes().to_vec()).or_insert(next);
                    self.signals.push((format!("{scope}{}", name.join(" ")), number));
                }
                (b"enddefinitions", _) if self.unit == 0 => return Err("it has no $timescale".into()),
                (b"enddefinitions", _) => return Ok(()),
                _ => {}
            }
        }
        Err("the file ends within its header".into())
    }

    /// `x` and `z` change nothing.
    fn next_change(&mut self) -> Result<Option<(usize, bool)>, Fault> {
        while self.advance()? {
            let (level, code) = match self.word[0].to_ascii_lowercase() {
                b'#' => {
                    self.stamp()?;
                    continue;
                }
                b'$' => {
                    if self.word.eq_ignore_ascii_case(b"$comment") {
                        self.section()?;
                    }
                    continue;
                }
                kind @ (b'b' | b'r' | b's') => {
                    let level = if kind == b'b' { self.word[self.word.len() - 1] } else { b'x' };
                    self.advance()?;
                    (level, &self.word[..])
                }
                level @ (b'0' | b'1' | b'x' | b'z' | b'u' | b'w' | b'-') => (level, &self.word[1..]),
                b'l' => (b'0', &self.word[1..]),
                b'h' => (b'1', &self.word[1..]),
                _ => {
                    return Err(format!(
                        "{} is neither a time nor a value",
                        quote(&String::from_utf8_lossy(&self.word))
                    ));
                }
            };
            if let (b'0' | b'1', Some(&number)) = (level, self.codes.get(code)) {
                return Ok(Some((number, level == b'1')));
            }
        }
        Ok(None)
    }

    fn stamp(&mut self) -> Result<(), Fault> {
        const SECOND: u128 = 1_000_000_000_000_000;
        let text = String::from_utf8_lossy(&self.word[1..]);
        let count: u128 = text.parse().map_err(|_| format!("{} is not a time", quote(&text)))?;
        let periods =
            count.saturating_mul(self.unit).saturating_mul(CARRIER_HZ.into()).saturating_add(SECOND / 2) / SECOND;
        if periods > LONGEST.into() {
            return Err("it is past the limit of a week".into());
        }
        if periods < self.now.into() {
            return Err("its time runs backwards".into());
        }
        self.now = periods as u64;
        Ok(())
    }
}

impl Changes for Vcd<'_, '_> {
    fn signals(&self) -> &[(String, usize)] {
        &self.signals
    }

    fn change(&mut self) -> Result<Option<(usize, bool)>, Fault> {
        self.next_change().map_err(|cause| format!("line {}: {cause}", self.line))
    }

    fn now(&self) -> u64 {
        self.now
    }

    fn progress(&self) -> (u64, u64) {
        (self.position, self.size)
    }
}

/// A `$timescale`, in femtoseconds.
fn unit(text: &str) -> Result<u128, Fault> {
    let (count, name) = text.split_at(text.find(|c: char| !c.is_ascii_digit()).unwrap_or(text.len()));
    let power = ["fs", "ps", "ns", "us", "ms", "s"].iter().position(|unit| unit.eq_ignore_ascii_case(name));
    let unit =
        count.parse::<u32>().ok().zip(power).map(|(count, power)| u128::from(count) * 1000_u128.pow(power as u32));
    unit.filter(|unit| *unit > 0).ok_or_else(|| format!("{} is not a timescale", quote(text)))
}
