//! `rst` starts a core from any state of its registers and its work RAM, and is no more to its memory than a tear.

use std::path::Path;

use tagcore_model::{Air, Chip, Memory};
use tagcore_rtl::Options;
use tagcore_sim::{Design, Engine, EngineKind, Pins, Setup, bench, core_of};
use tagcore_testbench::{CHIPS, OrFail, activate, effort, expect, frame, one_of_each_core, vicinity};

/// The state is scrambled in the first clock of each reset. The EEPROM's flag is too, if `pause` is high in that clock.
const SCRAMBLER: &str = "  reg was_reset = 0;
  reg [63:0] noise = 64'h9E3779B97F4A7C15;
  wire scramble = rst && !was_reset;
  always @(posedge clk) begin
    was_reset <= rst;
    if (scramble) noise <= (noise ^ noise >> 29) * 64'hBF58476D1CE4E5B9 + 1;
  end
";

/// The registers of `module`, and the words of its memory if that has no initial content.
fn volatile_state(module: &str) -> Vec<String> {
    let registers = module.split("; initial ").skip(1).filter_map(|rest| Some(rest.split_once(" = ")?.0.to_owned()));
    let mut state = Vec::from_iter(registers.filter(|name| !name.contains(char::is_whitespace)));
    if module.contains("output reg") {
        state.push("read_data".into());
        if !module.contains("initial begin") {
            let last_word = module.split_once("words [0:").and_then(|(_, rest)| rest.split_once(']')).expect("a RAM").0;
            state.extend((0..=last_word.parse().or_fail()).map(|address: usize| format!("words[{address}]")));
        }
    }
    state
}

/// The core of `chip`, in which each reset first gives all of the volatile state new, random values.
fn scrambling(chip: Chip) -> Design {
    let verilog = core_of(chip).verilog(&Options::default()).or_fail();
    let mut random = fastrand::Rng::with_seed(1);
    let mut scramble = |name: &str| format!("{name} <= (core.noise * 64'd{}) >> 32;\n", random.u64(..) | 1);
    let (mut changed, mut count) = (String::new(), 0);
    for (index, module) in verilog.split_terminator("endmodule\n").enumerate() {
        let state = volatile_state(module);
        count += state.len();
        let mut last_word =
            format!("if (core.scramble) begin\n{}end\n", String::from_iter(state.iter().map(|name| scramble(name))));
        if module.contains("<= next_value;") {
            last_word = "if (core.scramble && core.pause) words[0] <= 1;\n".into();
        }
        // The scrambling comes last in the clocked process, and so has the last word.
        changed += &match module.rsplit_once("always @(posedge clk)") {
            Some((before, process)) => {
                let (process, after) = process.split_at(process.find("  assign ").unwrap_or(process.len()));
                format!("{before}always @(posedge clk) begin {process}{last_word}end\n{after}")
            }
            None => module.into(),
        };
        changed += if index == 0 { SCRAMBLER } else { "" };
        changed += "endmodule\n";
    }
    assert!(count > 256 + 16 + 40, "the work RAM, the latches or the registers were not found");
    Design::compile(core_of(chip), &changed, &Path::new(env!("CARGO_TARGET_TMPDIR")).join("variants")).or_fail()
}

fn force(engine: &mut Engine, [field, pause, rst]: [bool; 3], periods: u64) {
    let mut pins = Pins::default();
    (pins.field, pins.pause, pins.rst) = (field, pause, rst);
    engine.force(pins, periods).or_fail();
}

/// Every chip with a core of its own in the long run. Otherwise the first, and one that has an accelerator with pins.
fn chips() -> Vec<Chip> {
    let lighting = vicinity::chips().into_iter().find(|chip| chip.has_lighting());
    if effort() > 1 { one_of_each_core() } else { CHIPS[..1].iter().copied().chain(lighting).collect() }
}

#[test]
fn one_clock_of_reset_starts_a_core_from_random_registers_and_work_ram() {
    for chip in chips() {
        let tag = [Memory::factory(chip)];
        let mut engine = Setup::new(EngineKind::Rtl).design(scrambling(chip)).start(&tag).or_fail();
        for round in 0..150 * effort() {
            // One clock scrambles, and the next is the reset. Then a write that was set off would have begun to erase.
            force(&mut engine, [round % 4 != 0, false, true], 2);
            force(&mut engine, [true, false, false], 40_000);
            assert_eq!(engine.memories().or_fail(), tag, "{chip}, round {round}");
            if CHIPS.contains(&chip) {
                activate(&mut engine);
            } else if chip.air() == Air::TypeA {
                // What the tag does up to its selection is what the model does after a power-up.
                let mut model = Engine::new(EngineKind::Model, &tag).or_fail();
                for request in ["26/7", "93 20"].map(frame) {
                    let [heard, due] = [&mut engine, &mut model].map(|tag| tag.exchange(&request).or_fail().response);
                    assert!(due.frame().is_some() && heard == due, "{chip}, round {round}: {heard}");
                }
            } else {
                vicinity::expect(&mut engine, "26 01 00 crc", &vicinity::inventory_answer(chip));
            }
        }

        // With the EEPROM's flag set, the registers describe a write. That shows that they do get scrambled.
        let spoils_memory = |_: &u32| {
            force(&mut engine, [true, true, true], 2);
            force(&mut engine, [true, false, false], 1000);
            engine.memories().ok().is_none_or(|memories| memories != tag)
        };
        assert!((0..150).find(spoils_memory).is_some(), "{chip} was not scrambled");
    }
}

#[test]
fn a_reset_during_a_write_leaves_what_a_tear_does() {
    const FRAME_DELAY: u64 = 1236;
    const STEP: u64 = 51_528 / 4;
    let (old, new) = ([0x00; 4], [0x01, 0x02, 0x03, 0x04]);
    // Block 05h has ordinary cells, and the OTP block has anti-tearing.
    let cases = [(5, [old, [0xFF; 4], [0xF1, 0xF2, 0xF3, 0xF4], new]), (3, [old, new, new, new])];
    for (block, left_by_step) in cases {
        for (step, left) in (0..).zip(left_by_step) {
            let tag = Memory::factory(Chip::Sle66r01l);
            let mut engine = Setup::new(EngineKind::Rtl).start(std::slice::from_ref(&tag)).or_fail();
            activate(&mut engine);
            let mut now = 0;
            let edges = bench::pause_edges(&tag, &frame(&format!("A2 {block:02X} 01 02 03 04 crc")), 2000);
            for (edge, pause) in edges.into_iter().zip([false, true].into_iter().cycle()) {
                force(&mut engine, [true, pause, false], edge - now);
                now = edge;
            }
            force(&mut engine, [true, false, false], FRAME_DELAY + step * STEP + STEP / 2);
            force(&mut engine, [true, false, true], 1);
            force(&mut engine, [true, false, false], 4 * STEP);
            assert_eq!(engine.memories().or_fail()[0].bytes()[4 * block..][..4], left, "block {block}, step {step}");
            expect(&mut engine, "26/7", "44 00");
        }
    }
}
