//! A DUT that has only the pins of the air interface: no host port and no probes.

use std::path::Path;

use tagcore_model::{Chip, Memory};
use tagcore_rtl::Options;
use tagcore_sim::{EngineKind, Error, Setup, bench, core_of, plain_bytes};
use tagcore_testbench::{OrFail, activate, expect, frame};

use crate::waveform::Trace;

const CHIP: Chip = Chip::Sle66r01l;

/// A core inside a module that hides all but its air pins, as another maker's design would.
const WRAPPER: &str = "
module tagcore (input clk, input rst, input tick, input field, input pause, output load);
    hidden tag (
        .clk(clk), .rst(rst), .tick(tick), .field(field), .pause(pause), .load(load),
        .host_select(1'b0), .host_write(1'b0), .host_address(12'd0), .host_data_in(8'd0)
    );
endmodule
";

#[test]
fn without_a_host_port_and_probes_only_answers_and_times_are_compared() {
    let shipped = Memory::factory(CHIP);
    let options = Options { name: "hidden".into(), memory: plain_bytes(&shipped), ..Options::default() };
    let verilog = core_of(CHIP).verilog(&options).or_fail() + WRAPPER;
    let cache = Path::new(env!("CARGO_TARGET_TMPDIR")).join("variants");
    let design = bench::with_air_pins_only(core_of(CHIP), &verilog, &cache).or_fail();
    let both = || Setup::new(EngineKind::Both).design(design);

    // The model's block 0Ch is not the DUT's. That goes unseen until a reader asks for it.
    let mut other = shipped.clone();
    other.bytes_mut()[4 * 0x0C] = 0x5A;
    let mut engine = both().start(&[other]).or_fail();
    activate(&mut engine);
    expect(&mut engine, "A2 05 01 02 03 04 crc", "A/4");
    engine.tear(&frame("A2 06 01 02 03 04 crc"), 20_000).or_fail();
    activate(&mut engine);
    expect(&mut engine, "31 05 crc", "01 02 03 04 FF FF FF FF crc");
    assert_eq!(engine.memories().or_fail()[0].block(0x05), Some(&[1, 2, 3, 4][..]));
    let error = engine.exchange(&frame("31 0C crc")).unwrap_err();
    assert!(matches!(&error, Error::Mismatch { subject, .. } if subject.starts_with("the answer to 31 0C")), "{error}");

    // A late answer has the right bytes at the wrong time.
    let mut engine =
        Setup::new(EngineKind::Both).design(design.behind_front_end(3)).start(std::slice::from_ref(&shipped)).or_fail();
    let error = engine.exchange(&frame("26/7")).unwrap_err().to_string();
    assert!(error.contains("model: 44 00 after 1172 fc") && error.contains("rtl:   44 00 after 1175 fc"), "{error}");

    // Alone, it answers, but its memory cannot be had.
    let mut engine = Setup::new(EngineKind::Rtl).design(design).start(std::slice::from_ref(&shipped)).or_fail();
    activate(&mut engine);
    assert!(engine.memories().is_err_and(|error| !error.is_finding() && error.to_string().contains("no host port")));

    let trace = Trace::of(both(), &[shipped], activate);
    let signals = Vec::from_iter(trace.changes.keys().filter(|name| name.starts_with("tag1.")));
    assert_eq!(signals, ["tag1.skipped"]);
    assert!(trace.changes["load"].len() > 100);
}
