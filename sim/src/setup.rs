//! The choices that are made before an engine starts.

use std::io::Write;

use tagcore_model::{Air, Frame, Memory};
use tagcore_rtl::Core;

use crate::air::Link;
use crate::board::{self, OnAir, SelfTest, VirtualBoard, Wire};
use crate::device::Device;
use crate::field::{Field, Tag};
use crate::golden::Golden;
use crate::hardware::Hardware;
use crate::waveform::{Namer, Waveform};
use crate::{Design, Engine, Error, Response, Ticks, core_of, plain_bytes};

/// What plays the tags.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum EngineKind {
    /// The golden model alone.
    Model,
    /// The Verilated RTL alone.
    Rtl,
    /// The RTL, checked against the model after every step.
    #[default]
    Both,
}

/// How to start an [`Engine`].
pub struct Setup {
    kind: EngineKind,
    ticks: Ticks,
    skip_idle: bool,
    field_on: bool,
    designs: Vec<Design>,
    board: Option<Board>,
    waveform: Option<Box<dyn Write + Send>>,
    namer: Option<Namer>,
}

/// A board that plays the tag in place of a bare core.
enum Board {
    OnAir(Box<VirtualBoard>),
    SelfTest(board::Link<Box<dyn Wire>>),
}

impl Setup {
    /// An engine of this kind, with `tick` tied high.
    pub fn new(kind: EngineKind) -> Self {
        Setup {
            kind,
            ticks: Ticks::default(),
            skip_idle: true,
            field_on: true,
            designs: Vec::new(),
            board: None,
            waveform: None,
            namer: None,
        }
    }

    /// Streams a VCD waveform to `output`, which need not be buffered. [`Engine::finish`] completes it.
    #[must_use]
    pub fn waveform(mut self, output: impl Write + Send + 'static) -> Self {
        self.waveform = Some(Box::new(output));
        self
    }

    /// Adds two rows to the waveform, with the words that `names` gives for each request and for its answer.
    #[must_use]
    pub fn frame_names(mut self, names: impl FnMut(&Frame, &Response) -> (String, String) + Send + 'static) -> Self {
        self.namer = Some(Box::new(names));
        self
    }

    /// Chooses how the RTL is clocked.
    #[must_use]
    pub fn ticks(mut self, ticks: Ticks) -> Self {
        self.ticks = ticks;
        self
    }

    /// Simulates every clock, even of a core that is proven idle.
    #[must_use]
    pub fn without_skipping(mut self) -> Self {
        self.skip_idle = false;
        self
    }

    /// Starts at time zero with the field off, as a [replay](Engine::replay) does.
    #[must_use]
    pub fn without_field(mut self) -> Self {
        self.field_on = false;
        self
    }

    /// Uses `design` in place of the built-in core that it is a variant of.
    #[must_use]
    pub fn design(mut self, design: Design) -> Self {
        self.designs.push(design);
        self
    }

    /// Has a simulated board play the one tag, whose state it must hold, through the pins of its header. The front end is
    /// ideal, but for the delay that the board was built for. No idle time is skipped.
    #[must_use]
    pub fn board(mut self, board: VirtualBoard) -> Self {
        self.board = Some(Board::OnAir(Box::new(board)));
        self.ticks(Ticks::EverySecondClock)
    }

    /// Has the board at the far end of `link` play the one tag, in its self-test. It gets its own state back when the
    /// engine is dropped. No idle time is skipped.
    #[must_use]
    pub fn self_test(mut self, link: board::Link<Box<dyn Wire>>) -> Self {
        self.board = Some(Board::SelfTest(link));
        self.ticks(Ticks::EverySecondClock)
    }

    /// Puts `tags` in the field, switches it on, and waits 1 ms for them to be ready.
    pub fn start(mut self, tags: &[Memory]) -> Result<Engine, Error> {
        let air = tags.first().map_or(Air::TypeA, |memory| memory.chip().air());
        if let Some(other) = tags.iter().map(Memory::chip).find(|chip| chip.air() != air) {
            return Err(Error::Refused(format!("{other} cannot share a field with {air} tags")));
        }
        let (model, rtl) = (self.kind != EngineKind::Rtl, self.kind != EngineKind::Model);
        if let Some(chip) = tags.iter().map(Memory::chip).find(|chip| rtl && chip.is_model_only()) {
            return Err(Error::Refused(format!("{chip} is model-only: it has no RTL, so it needs --engine model")));
        }
        let has_probes = rtl && self.board.is_none();
        if self.board.is_some() && tags.len() != 1 {
            return Err(Error::Refused(format!("a board plays one tag, not {}", tags.len())));
        }
        let place = |(index, memory): (usize, &Memory)| {
            let device = rtl.then(|| self.device(index, memory)).transpose()?;
            Ok(Tag::new(memory.chip(), model.then(|| Golden::new(memory.clone())), device))
        };
        let placed = tags.iter().enumerate().map(place).collect::<Result<_, Error>>()?;
        let core = |memory: &Memory| (!memory.chip().is_model_only()).then(|| core_of(memory.chip()));
        let cores = || Vec::from_iter(tags.iter().map(core));
        let waveform = self.waveform.map(|output| Waveform::new(output, &cores(), rtl, has_probes, self.namer));
        let mut engine = Engine::in_field(Field::new(placed, Link::new(air), self.ticks, waveform.transpose()?));
        if self.field_on {
            engine.field_on()?;
        }
        Ok(engine)
    }

    pub(crate) fn design_of(&self, core: Core) -> Design {
        self.designs.iter().rfind(|design| design.core == core).copied().unwrap_or_else(|| Design::built_in(core))
    }

    fn device(&mut self, index: usize, memory: &Memory) -> Result<Device, Error> {
        let (chip, core) = (memory.chip(), core_of(memory.chip()));
        let (hardware, delay): (Box<dyn Hardware>, u64) = match self.board.take() {
            Some(Board::OnAir(board)) => {
                let mut link = board::Link::new("the simulated board", *board);
                let early = link.status_for(chip)?.early;
                (Box::new(OnAir::new(link)), u64::from(early).saturating_sub(OnAir::DELAY))
            }
            Some(Board::SelfTest(mut link)) => {
                let early = link.status_for(chip)?.early;
                (Box::new(SelfTest::begin(link)?), early.into())
            }
            None => {
                let design = self.design_of(core);
                (Box::new(design.instantiate()), design.front_end_delay)
            }
        };
        let mut device = Device::new(hardware, chip, delay, index, self.ticks, self.skip_idle);
        let loaded = device.load_memory(plain_bytes(memory));
        loaded.map_err(|cause| device.hardware.failure().unwrap_or(Error::Violation { time: 0, tag: index, cause }))?;
        Ok(device)
    }
}
