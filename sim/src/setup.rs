//! The choices that are made before an engine starts.

use std::io::Write;

use tagcore_model::session::{Response, Ticks};
use tagcore_model::{Air, Chip, Frame, Memory};
use tagcore_rtl::Core;

use crate::air::AirInterface;
use crate::board::circuit::VirtualBoard;
use crate::board::link::{Link, Wire};
use crate::board::on_air::OnAir;
use crate::board::self_test::SelfTest;
use crate::design::Design;
use crate::dut::Dut;
use crate::engine::Engine;
use crate::error::Error;
use crate::field::{Field, TagInField};
use crate::fixture::Fixture;
use crate::golden::Golden;
use crate::state::{core_of, plain_bytes};
use crate::verilated::VerilatedCore;
use crate::waveform::{Namer, ShownTag, Waveform};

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
    SelfTest(Link<Box<dyn Wire>>),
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
    pub fn self_test(mut self, link: Link<Box<dyn Wire>>) -> Self {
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
        if self.board.is_some() && tags.len() != 1 {
            return Err(Error::Refused(format!("a board plays one tag, not {}", tags.len())));
        }
        let mut placed = Vec::new();
        for (index, memory) in tags.iter().enumerate() {
            let fixture = rtl.then(|| self.fixture(index, memory)).transpose()?;
            placed.push(TagInField::new(memory.chip(), model.then(|| Golden::new(memory.clone())), fixture));
        }
        let waveform =
            self.waveform.map(|output| Waveform::new(output, placed.iter_mut().map(shown).collect(), self.namer));
        let mut engine =
            Engine::in_field(Field::new(placed, AirInterface::new(air), self.ticks, waveform.transpose()?));
        if self.field_on {
            engine.field_on()?;
        }
        Ok(engine)
    }

    pub(crate) fn design_of(&self, core: Core) -> Design {
        self.designs.iter().rfind(|design| design.core == core).copied().unwrap_or_else(|| Design::built_in(core))
    }

    fn fixture(&mut self, index: usize, memory: &Memory) -> Result<Fixture, Error> {
        let (dut, air) = (self.dut(memory.chip())?, AirInterface::new(memory.chip().air()));
        let mut fixture = Fixture::new(dut, air, index, self.ticks, self.skip_idle);
        fixture.load_memory(&plain_bytes(memory))?;
        Ok(fixture)
    }

    fn dut(&mut self, chip: Chip) -> Result<Box<dyn Dut>, Error> {
        Ok(match self.board.take() {
            Some(Board::OnAir(board)) => Box::new(OnAir::new(*board, chip)?),
            Some(Board::SelfTest(link)) => Box::new(SelfTest::begin(link, chip)?),
            None => Box::new(VerilatedCore::new(self.design_of(core_of(chip)))),
        })
    }
}

impl Engine {
    /// Short for `Setup::new(kind).start(tags)`.
    pub fn new(kind: EngineKind, tags: &[Memory]) -> Result<Self, Error> {
        Setup::new(kind).start(tags)
    }
}

/// What a waveform can show of a tag.
fn shown(tag: &mut TagInField) -> ShownTag {
    let has_lighting = tag.chip.has_lighting();
    let probes = tag.fixture.as_mut().and_then(|fixture| fixture.dut.probes());
    let probes = probes.map_or_else(Vec::new, |probes| probes.signals());
    ShownTag { has_lighting, has_dut: tag.fixture.is_some(), probes }
}
