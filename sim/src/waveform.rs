//! A streaming VCD file: the pins, each core's probes, and the decoded frames.

pub(crate) mod layout;

use std::io::{self, BufWriter, Write};

use tagcore_model::Frame;
use tagcore_model::session::Response;
use tagcore_rtl::Probe;
use vcd::{IdCode, TimescaleUnit, VarType, Writer};

use crate::error::nanoseconds_of_halves;
use crate::pins::PwmPins;
use layout::Layout;

/// Puts a request and its answer in words.
pub(crate) type Namer = Box<dyn FnMut(&Frame, &Response) -> (String, String) + Send>;

/// What a text shows while there is nothing to show.
const BLANK: &str = "-";

/// A one-bit signal. A number is a tag's place in the field.
#[derive(Clone, Copy)]
pub(crate) enum Signal {
    Rst,
    Field,
    Pause,
    Vcc,
    Age,
    Load(usize),
    /// The core is proven idle, and its probes stand still.
    Skipped(usize),
}

/// A row of decoded frames.
#[derive(Clone, Copy)]
pub(crate) enum Row {
    Request,
    Answer,
}

/// What there is to show of a tag.
pub(crate) struct ShownTag {
    pub has_lighting: bool,
    pub has_dut: bool,
    pub probes: Vec<Probe>,
}

enum Change {
    Level(IdCode, bool),
    Load { tag: usize, level: bool },
    Probe { tag: usize, probe: usize, value: u32 },
    Text(IdCode, String),
}

struct TagSignals {
    /// A lone tag has none: its load is the field's.
    load: Option<IdCode>,
    skipped: Option<IdCode>,
    /// `pwm` and `pwm_en`.
    pwm: Option<[IdCode; 2]>,
    probes: Vec<(IdCode, Probe)>,
}

impl TagSignals {
    /// Declares the module of the tag with this `number`, which is one of `several` or alone.
    fn declare(
        writer: &mut Writer<impl Write>,
        layout: &mut Layout,
        number: usize,
        tag: ShownTag,
        several: bool,
    ) -> io::Result<Self> {
        writer.add_module(&format!("tag{number}"))?;
        // A signal without a width is text.
        let mut add = |part: &str, name: &str, width: Option<usize>| {
            layout.add(&format!("tag {number} {part}"), &format!("tagcore.tag{number}.{name}"), width);
            match width {
                Some(width) => writer.add_wire(width as u32, name),
                None => add_text(writer, name),
            }
        };
        let mut signals = TagSignals { load: None, skipped: None, pwm: None, probes: Vec::new() };
        if several {
            signals.load = Some(add("pins", "load", Some(1))?);
        }
        if tag.has_dut && tag.has_lighting {
            signals.pwm = Some([add("pins", "pwm", Some(1))?, add("pins", "pwm_en", Some(1))?]);
        }
        if tag.has_dut {
            signals.skipped = Some(add("controller", "skipped", Some(1))?);
        }
        for probe in tag.probes {
            let name = probe.name.replace(|c: char| !c.is_ascii_alphanumeric(), "_");
            let id = add(Layout::part_of(&name), &name, probe.labels.is_empty().then_some(probe.width))?;
            signals.probes.push((id, probe));
        }
        writer.upscope()?;
        Ok(signals)
    }

    /// Its one-bit signals other than probes, which all start low.
    fn wires(&self) -> impl Iterator<Item = IdCode> {
        self.pwm.into_iter().flatten().chain(self.load).chain(self.skipped)
    }
}

pub(crate) struct Waveform {
    writer: Writer<BufWriter<Box<dyn Write + Send>>>,
    /// `rst`, `field` and `pause`.
    inputs: [IdCode; 3],
    /// `vcc` and `age`, if a tag has them.
    supply: Option<[IdCode; 2]>,
    load: IdCode,
    rows: [IdCode; 2],
    /// The rows that name the request and the answer, and what names them.
    names: Option<([IdCode; 2], Namer)>,
    layout: Layout,
    tags: Vec<TagSignals>,
    /// The tags that load the field, as far as the file has been written.
    loading: usize,
    /// Changes arrive out of order: tags run one after the other, and a frame is known only once it has ended.
    /// These times, and `written`, are in half carrier periods.
    pending: Vec<(u64, Change)>,
    written: u64,
}

impl Waveform {
    /// Writes the header.
    pub fn new(output: Box<dyn Write + Send>, shown_tags: Vec<ShownTag>, namer: Option<Namer>) -> io::Result<Self> {
        let mut writer = Writer::new(BufWriter::with_capacity(1 << 16, output));
        writer.version(concat!("tagcore ", env!("CARGO_PKG_VERSION")))?;
        writer.timescale(1, TimescaleUnit::NS)?;
        writer.add_module("tagcore")?;
        let inputs = [writer.add_wire(1, "rst")?, writer.add_wire(1, "field")?, writer.add_wire(1, "pause")?];
        let supplied = shown_tags.iter().any(|tag| tag.has_lighting);
        let supply = supplied.then(|| add_wires(&mut writer, ["vcc", "age"])).transpose()?;
        let load = writer.add_wire(1, "load")?;
        let rows = [add_text(&mut writer, "request")?, add_text(&mut writer, "answer")?];
        let names = match namer {
            Some(namer) => {
                Some(([add_text(&mut writer, "request_name")?, add_text(&mut writer, "answer_name")?], namer))
            }
            None => None,
        };
        let mut layout = Layout::default();
        for row in ["request", "answer"] {
            if names.is_some() {
                layout.add("frames", &format!("tagcore.{row}_name"), None);
            }
            layout.add("frames", &format!("tagcore.{row}"), None);
        }
        let supply_pins: &[&str] = if supplied { &["vcc", "age"] } else { &[] };
        for pin in ["field", "pause", "load", "rst"].iter().chain(supply_pins) {
            layout.add("pins", &format!("tagcore.{pin}"), Some(1));
        }
        let several = shown_tags.len() > 1;
        let mut tags = Vec::new();
        for (number, tag) in (1..).zip(shown_tags) {
            tags.push(TagSignals::declare(&mut writer, &mut layout, number, tag, several)?);
        }
        writer.upscope()?;
        writer.enddefinitions()?;
        writer.timestamp(0)?;
        let field_wires = inputs.into_iter().chain([load]).chain(supply.into_iter().flatten());
        for id in field_wires.chain(tags.iter().flat_map(TagSignals::wires)) {
            writer.change_scalar(id, false)?;
        }
        for id in rows.into_iter().chain(names.iter().flat_map(|(rows, _)| *rows)) {
            writer.change_string(id, BLANK)?;
        }
        Ok(Waveform {
            writer,
            inputs,
            supply,
            load,
            rows,
            names,
            layout,
            tags,
            loading: 0,
            pending: Vec::new(),
            written: 0,
        })
    }

    pub fn level(&mut self, time: u64, signal: Signal, level: bool) {
        let change = match signal {
            Signal::Rst => Some(Change::Level(self.inputs[0], level)),
            Signal::Field => Some(Change::Level(self.inputs[1], level)),
            Signal::Pause => Some(Change::Level(self.inputs[2], level)),
            Signal::Vcc => self.supply.map(|[vcc, _]| Change::Level(vcc, level)),
            Signal::Age => self.supply.map(|[_, age]| Change::Level(age, level)),
            Signal::Load(tag) => Some(Change::Load { tag, level }),
            Signal::Skipped(tag) => self.tags[tag].skipped.map(|id| Change::Level(id, level)),
        };
        self.pending.extend(change.map(|change| (2 * time, change)));
    }

    /// Shows a tag's PWM pins from the first or the second `half` of a carrier period on.
    pub fn pwm(&mut self, time: u64, half: u64, tag: usize, pins: PwmPins) {
        let levels = self.tags[tag].pwm.into_iter().flatten().zip([pins.high, pins.enabled]);
        self.pending.extend(levels.map(|(id, level)| (2 * time + half, Change::Level(id, level))));
    }

    pub fn probe(&mut self, time: u64, tag: usize, probe: usize, value: u32) {
        // The harness pads its list of probes.
        if probe < self.tags[tag].probes.len() {
            self.pending.push((2 * time, Change::Probe { tag, probe, value }));
        }
    }

    /// Shows `text` from `start` to `end`.
    pub fn frame(&mut self, row: Row, start: u64, end: u64, text: String) {
        let id = self.rows[row as usize];
        self.pending.extend([(2 * start, Change::Text(id, text)), (2 * end, Change::Text(id, BLANK.into()))]);
    }

    /// Shows the words for a request and for its answer, each over its span of time. Silence has none.
    pub fn name(&mut self, request: &Frame, response: &Response, spans: [Option<(u64, u64)>; 2]) {
        let Some((rows, namer)) = &mut self.names else { return };
        for ((id, words), span) in rows.iter().zip(<[String; 2]>::from(namer(request, response))).zip(spans) {
            let Some((start, end)) = span.filter(|_| !words.is_empty()) else { continue };
            self.pending.extend([(2 * start, Change::Text(*id, words)), (2 * end, Change::Text(*id, BLANK.into()))]);
        }
    }

    /// What a GTKWave save file says about the signals, if the waveform ends at `time`.
    pub fn layout(&self, time: u64) -> String {
        self.layout.text(nanoseconds_of_halves(2 * time))
    }

    /// Writes the changes before `time`. No more may come for that span.
    pub fn write_until(&mut self, time: u64) -> io::Result<()> {
        self.pending.sort_by_key(|(at, _)| *at);
        let later = self.pending.split_off(self.pending.partition_point(|(at, _)| *at / 2 < time));
        for (at, change) in std::mem::replace(&mut self.pending, later) {
            self.stamp(at)?;
            self.write(change)?;
        }
        Ok(())
    }

    /// Writes all that is left, and marks `time` as the end.
    pub fn finish(mut self, time: u64) -> io::Result<()> {
        self.write_until(u64::MAX)?;
        self.stamp(2 * time)?;
        self.writer.flush()
    }

    fn stamp(&mut self, time: u64) -> io::Result<()> {
        if time > self.written {
            self.written = time;
            self.writer.timestamp(nanoseconds_of_halves(time))?;
        }
        Ok(())
    }

    fn write(&mut self, change: Change) -> io::Result<()> {
        match change {
            Change::Level(id, level) => self.writer.change_scalar(id, level),
            Change::Text(id, text) => self.writer.change_string(id, &one_word(&text)),
            Change::Load { tag, level } => {
                if let Some(id) = self.tags[tag].load {
                    self.writer.change_scalar(id, level)?;
                }
                self.loading = if level { self.loading + 1 } else { self.loading - 1 };
                if self.loading == usize::from(level) { self.writer.change_scalar(self.load, level) } else { Ok(()) }
            }
            Change::Probe { tag, probe, value } => {
                let (id, probe) = &self.tags[tag].probes[probe];
                match probe.labels.iter().find(|(labelled, _)| *labelled == value) {
                    Some((_, label)) => self.writer.change_string(*id, &one_word(label)),
                    None if !probe.labels.is_empty() => self.writer.change_string(*id, &value.to_string()),
                    None if probe.width == 1 => self.writer.change_scalar(*id, value == 1),
                    None => {
                        self.writer.change_vector(*id, (0..probe.width).rev().map(|n| (value >> n & 1 == 1).into()))
                    }
                }
            }
        }
    }
}

fn add_wires(writer: &mut Writer<impl Write>, names: [&str; 2]) -> io::Result<[IdCode; 2]> {
    Ok([writer.add_wire(1, names[0])?, writer.add_wire(1, names[1])?])
}

fn add_text(writer: &mut Writer<impl Write>, name: &str) -> io::Result<IdCode> {
    writer.add_var(VarType::String, 1, name, None)
}

/// A VCD string ends at white space.
fn one_word(text: &str) -> String {
    text.replace(' ', "_")
}
