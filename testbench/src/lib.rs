//! What the tests and benchmarks of the RTL share.

#![forbid(unsafe_code)]

pub mod formal;
pub mod mutation;
pub mod schematic;
pub mod spice;
pub mod synthesis;
pub mod vicinity;

use std::cell::Cell;
use std::process::Command;

use tagcore_model::{Chip, Frame, Memory};
use tagcore_rtl::Core;
use tagcore_sim::{Design, Engine, EngineKind, Response, Setup, Ticks, core_of};

/// The Type A chips that the tests of the shared air interface run on.
pub const CHIPS: [Chip; 3] = [Chip::Sle66r01ln, Chip::Sle66r01pn, Chip::Ntag215];
/// Every way to clock a core.
pub const TICKS: [Ticks; 3] = [Ticks::EveryClock, Ticks::EverySecondClock, Ticks::Irregular];

thread_local! {
    /// A chip, and a variant of its core that this thread's tests run on, so that they can be measured.
    pub static VARIANT: Cell<Option<(Chip, Design)>> = const { Cell::new(None) };
}

/// The first chip of each core.
pub fn one_of_each_core() -> Vec<Chip> {
    let first = |core: &Core| Chip::ALL.iter().copied().find(|chip| core_of(*chip) == *core);
    Core::ALL.iter().filter_map(first).collect()
}

/// `Setup::new`, with this thread's [`VARIANT`].
pub fn setup(kind: EngineKind) -> Setup {
    VARIANT.get().into_iter().fold(Setup::new(kind), |setup, (_, design)| setup.design(design))
}

/// The `usual` chip for a test that any chip of its air interface must pass, or else that of this thread's [`VARIANT`].
pub fn subject(usual: Chip) -> Chip {
    VARIANT.get().map_or(usual, |(chip, _)| chip)
}

/// Like [`subject`], for a test of several chips.
pub fn subjects(usual: &[Chip]) -> Vec<Chip> {
    VARIANT.get().map_or(usual.into(), |(chip, _)| vec![chip])
}

/// The RTL and the model of a chip as it ships, in lockstep.
pub fn lockstep(chip: Chip, ticks: Ticks) -> Engine {
    setup(EngineKind::Both).ticks(ticks).start(&[Memory::factory(chip)]).or_fail()
}

/// A frame from script notation.
#[track_caller]
pub fn frame(text: &str) -> Frame {
    text.parse().or_fail()
}

/// Sends `request`, and fails unless `answer` comes back. Both are in script notation.
#[track_caller]
pub fn expect(engine: &mut Engine, request: &str, answer: &str) {
    let expected = if answer == "none" { Response::Silence } else { Response::Frame(frame(answer)) };
    let heard = engine.exchange(&frame(request)).or_fail().response;
    assert_eq!(heard.to_string(), expected.to_string(), "the answer to {request}");
}

/// Makes an idle or halted tag active by the my-d's shortest way, a read.
#[track_caller]
pub fn activate(engine: &mut Engine) {
    expect(engine, "52/7", "44 00");
    let read = engine.exchange(&frame("30 00 crc")).or_fail().response;
    assert_eq!(read.frame().and_then(Frame::crc_a_payload).map(<[u8]>::len), Some(16), "READ gave {read}");
}

/// How many times as long as usual the random tests run: the variable `TAGCORE_EFFORT`, or 1.
pub fn effort() -> u64 {
    std::env::var("TAGCORE_EFFORT").map_or(1, |text| text.parse().expect("TAGCORE_EFFORT must be a whole number"))
}

/// Runs a tool, and fails with its output unless it succeeds. `package` is the Debian package that holds it.
#[track_caller]
pub fn run_tool(command: &mut Command, package: &str) {
    let name = command.get_program().to_string_lossy().into_owned();
    let output = command.output().unwrap_or_else(|error| panic!("cannot run {name}: {error}. Install {package}."));
    let [out, err] = [&output.stdout, &output.stderr].map(|bytes| String::from_utf8_lossy(bytes));
    assert!(output.status.success(), "{name} failed:\n{out}{err}");
}

/// Like `unwrap`, but shows an error as its user would see it.
pub trait OrFail<T> {
    /// The value, or a panic with the error's message.
    fn or_fail(self) -> T;
}

impl<T, E: std::fmt::Display> OrFail<T> for Result<T, E> {
    #[track_caller]
    fn or_fail(self) -> T {
        match self {
            Ok(value) => value,
            Err(error) => panic!("{error}"),
        }
    }
}
