//! The speed of each engine beside a plain Verilator loop, on traffic without idle gaps and with no time skipped, and how
//! cost grows. The contenders take turns, ratios are taken within a round, and each figure is the median of the rounds.

use std::io::Write;
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::Instant;

use tagcore_model::{Air, CARRIER_HZ, Chip, Frame, Memory};
use tagcore_sim::{EngineKind, Exchange, Setup, Ticks, bench};
use tagcore_testbench::{OrFail, run_tool, synthesis};

/// Many short rounds, so that the contenders in one meet the same machine.
const ROUNDS: usize = 21;

/// Reads, each as soon after the previous answer as the standard allows. They take about `tenths` of a second on the air.
fn traffic(chip: Chip, tenths: u8) -> Vec<Frame> {
    let tenths = usize::from(tenths);
    match chip.air() {
        Air::TypeA => {
            let reads = (0..16).cycle().take(50 * tenths).map(|block| Frame::with_crc_a(&[0x30, block]));
            [Frame::reqa()].into_iter().chain(reads).collect()
        }
        air => (0..8).cycle().take(22 * tenths).map(|block| Frame::with_crc(air, &[0x02, 0x20, block])).collect(),
    }
}

/// Returns the seconds that it took, the exchanges, and the time at the end.
fn play(setup: Setup, tags: &[Memory], requests: &[Frame]) -> (f64, Vec<Exchange>, u64) {
    let start = Instant::now();
    let mut engine = setup.without_skipping().start(tags).or_fail();
    let exchanges = Vec::from_iter(requests.iter().map(|request| engine.exchange(request).or_fail()));
    assert!(exchanges.iter().all(|exchange| exchange.delay.is_some()), "a request got no answer");
    (start.elapsed().as_secs_f64(), exchanges, engine.now())
}

fn build_baseline(chip: Chip, folder: &Path) {
    std::fs::write(folder.join("tagcore.v"), synthesis::verilog(chip)).or_fail();
    std::fs::write(folder.join("main.cpp"), include_str!("baseline.cpp")).or_fail();
    let arguments = ["--cc", "--exe", "--build", "tagcore.v", "main.cpp"];
    run_tool(Command::new("verilator").args(arguments).current_dir(folder), "verilator");
}

/// Returns the seconds that its loop took, and the edges of `load`.
fn run_baseline(folder: &Path, times: &[u64]) -> (f64, u64) {
    let mut command = Command::new(folder.join("obj_dir/Vtagcore"));
    let mut child = command.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().or_fail();
    let input: String = times.iter().map(|time| format!("{time}\n")).collect();
    child.stdin.take().expect("a pipe").write_all(input.as_bytes()).or_fail();
    let output = String::from_utf8(child.wait_with_output().or_fail().stdout).or_fail();
    let (seconds, edges) = output.trim().split_once(' ').expect("two numbers");
    (seconds.parse().or_fail(), edges.parse().or_fail())
}

/// The median of each of the figures that `round` measures.
fn medians<const N: usize>(mut round: impl FnMut() -> [f64; N]) -> [f64; N] {
    let mut rounds = [(); ROUNDS].map(|()| round());
    std::array::from_fn(|index| {
        rounds.sort_by(|one, other| one[index].total_cmp(&other[index]));
        rounds[ROUNDS / 2][index]
    })
}

fn compare(chip: Chip) {
    let (tag, requests, folder) = ([Memory::factory(chip)], traffic(chip, 1), tempfile::tempdir().or_fail());
    build_baseline(chip, folder.path());
    let (_, exchanges, end) = play(Setup::new(EngineKind::Model), &tag, &requests);
    let edges = exchanges.iter().flat_map(|exchange| bench::pause_edges(&tag[0], &exchange.request, exchange.start));
    let times = Vec::from_iter(edges.chain([end]));
    let bare = || bench::Bare::new(&Setup::new(EngineKind::Rtl), &tag[0]).play(&times);
    let loads = bare();
    assert!(loads > 0 && loads == run_baseline(folder.path(), &times).1, "the baseline does other work");

    let engine = |kind, ticks| play(Setup::new(kind).ticks(ticks), &tag, &requests).0;
    let speed = |seconds: f64| end as f64 / CARRIER_HZ as f64 / seconds;
    // On a shared host the baseline has spells of three times its usual speed, which a median hides.
    let mut least = f64::MAX;
    let [baseline, both, gain, share, fast_clock, model] = medians(|| {
        let baseline = run_baseline(folder.path(), &times).0;
        let both = engine(EngineKind::Both, Ticks::EveryClock);
        least = least.min(baseline / both);
        let start = Instant::now();
        bare();
        let share = 100.0 * (1.0 - start.elapsed().as_secs_f64() / both);
        let fast_clock = engine(EngineKind::Both, Ticks::EverySecondClock);
        let model = engine(EngineKind::Model, Ticks::EveryClock);
        [speed(baseline), speed(both), baseline / both, share, speed(fast_clock), speed(model)]
    });
    println!(
        "{chip:<11} {baseline:>8.2} {both:>8.2} {gain:>6.2} {least:>6.2} {share:>8.1} % {fast_clock:>12.2} {model:>6.0}"
    );
}

fn main() {
    println!("Times real time, and lockstep's gain on the baseline and the share of it that is not the RTL");
    println!("chip        baseline lockstep   gain  least    not RTL at 27.12 MHz  model");
    [Chip::Sle66r01ln, Chip::Sle66r01pn, Chip::Iso15693, Chip::Nlm0011, Chip::Max66140].into_iter().for_each(compare);

    let chip = Chip::Sle66r01pn;
    let cost =
        |tags, tenths| play(Setup::new(EngineKind::Both), &vec![Memory::factory(chip); tags], &traffic(chip, tenths)).0;
    let [tags, frames] = medians(|| {
        let [tags, usual, frames] = [cost(20, 1), cost(2, 1), cost(2, 10)];
        [tags / usual, frames / usual]
    });
    println!("Ten times the tags cost {tags:.1} times as much, and ten times the frames {frames:.1}");
}
