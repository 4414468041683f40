//! The script language as a user meets it.

use std::path::Path;

use tagcore_formats::Error;
use tagcore_formats::script::{Printer, Script};
use tagcore_model::{Air, Chip, Memory};

/// Reads `text` as a.tag, beside these parts.
fn read(text: &str, parts: &[(&str, &str)]) -> Result<Vec<Script>, Error> {
    let files = Vec::from_iter(parts.iter().map(|(name, content)| (*name, content.as_bytes())));
    Script::read_each_from(&files, None, "a.tag", text.as_bytes())
}

/// Each chip's steps, printed on one line.
fn steps(text: &str, parts: &[(&str, &str)]) -> Vec<String> {
    let printed = |script: &Script| {
        let mut printer = Printer::new(script.tags().first().map_or(Air::TypeA, |tag| tag.chip().air()));
        for (_, step) in script.steps() {
            printer.step(step);
        }
        printer.take().trim_end().replace('\n', "; ")
    };
    read(text, parts).unwrap().iter().map(printed).collect()
}

fn refusal(text: &str, parts: &[(&str, &str)]) -> String {
    let error = read(text, parts).unwrap_err();
    assert_eq!(error.exit_status(), 2);
    error.to_string()
}

#[test]
fn every_step_is_printed_as_it_is_read() {
    for (tag, lines) in [
        ("sle66r01l", "set pause 20; set ticks second; activate; > 26/7; < 44 00; delay 1172fc..1236fc; field off"),
        ("sle66r01l", "tear 1500us; > A2 04 01 02 03 04 crc; < none; > 30! 00 02 A8; < ?? crc; wait 7fc; wait 2min"),
        ("nlm0011", "set coding 1of256; set jitter 3; > eof; < collision; vcc on; pwm 10 5; pwm off; pwm ??"),
    ] {
        assert_eq!(steps(&format!("tag {tag}\n{}", lines.replace("; ", "\n")), &[]), [lines]);
    }
}

#[test]
fn each_chip_gets_its_own_tag_values_and_lines() {
    let text = "chips sle66r01l, sle66r01ln uid 05 71 00 00 00 00 01\nchips iso15693 blocks 4\nlet last = 0F
        only iso15693: let last = 03\n> 30 $LAST\nonly sle66r01l iso15693\nfield off\nend";
    assert_eq!(steps(text, &[]), ["> 30 0F; field off", "> 30 0F", "> 30 03; field off"]);
    let scripts = read(text, &[]).unwrap();
    assert_eq!((scripts[1].chip(), scripts[1].tags()[0].uid()[6]), (Some(Chip::Sle66r01ln), 1));
    assert_eq!(scripts[2].tags()[0].blocks(), 4);
}

#[test]
fn only_asks_the_first_tag_or_else_the_given_one() {
    let only = "only sle66r01p: field off";
    assert_eq!(steps(&format!("tag sle66r01p\ntag sle66r01l\n{only}"), &[]), ["field off"]);
    assert_eq!(steps(&format!("tag sle66r01l\ntag sle66r01p\n{only}"), &[]), [""]);
    let given = Memory::factory(Chip::Sle66r01p);
    assert_eq!(Script::read_each(Some(&given), "a.tag", only.as_bytes()).unwrap()[0].steps().len(), 1);
}

#[test]
fn a_part_is_found_beside_its_includer_and_its_arguments_end_with_it() {
    let parts = [("sub/a b", "include inner with n = $n $n\nlet kept = 07"), ("sub/inner", "> $n $m")];
    let text = "let n = 01\ninclude \"sub/a b\" with n = 02, m = 03\n> $n $kept";
    assert_eq!(steps(text, &parts), ["> 02 02 03; > 01 07"]);
    assert_eq!(read(text, &parts).unwrap()[0].parts(), [Path::new("sub/a b"), Path::new("sub/inner")]);
}

#[test]
fn a_loop_takes_values_and_ranges_and_can_gather_them() {
    let text = "let all =\nlet end = 10\nfor n in 02 03, 0F..$end\n> $n\nlet all = $all $n\nend\n> $all";
    assert_eq!(steps(text, &[]), ["> 02 03; > 0F; > 10; > 02 03 0F 10"]);
}

#[test]
fn a_fault_in_a_part_names_every_line_that_led_to_it_and_the_chip() {
    let text = "chips sle66r01l sle66r01p\nfor n in 00, 3G\nonly sle66r01p: include p\nend";
    let message = "a.tag:3: p:2: on sle66r01p, n = \"3G\": \"3G\" is not a hex byte";
    assert_eq!(refusal(text, &[("p", "activate\n> 30 $n crc")]), message);
}

#[test]
fn a_fault_in_unrolling_is_named_with_its_line() {
    let parts = [("p", "\ninclude q"), ("q", "include p"), ("open", "\nfor n in 1"), ("chips", "chips sle66r01l")];
    for (text, message) in [
        ("include p", "1: p:2: q:1: p would include itself"),
        ("include none", "1: none: "),
        ("include open", "1: open:2: this for has no end"),
        ("include chips", "1: chips:1: chips lines must be the first"),
        ("include", "1: include needs a file's name"),
        ("include \"p", "1: the file's name lacks its closing quote"),
        ("include my part", "1: only with may follow the file"),
        ("include p with n", "1: write NAME = VALUE"),
        ("chips", "1: chips needs the names of chips"),
        ("chips sle66r01l ntag999", "1: \"ntag999\" is not a chip"),
        ("chips sle66r01l\nchips sle66r01l", "2: sle66r01l is listed twice"),
        ("chips sle66r01l iso15693 uid 05 71 00 00 00 00 01", "1: the UID of iso15693 has 8 bytes"),
        ("chips sle66r01l iso15693\nactivate", "2: on iso15693: activate is for Type A"),
        ("only sle66r01l: activate", "1: only needs a chip"),
        ("tag sle66r01l\nonly ntag999: activate", "2: \"ntag999\" is not a chip"),
        ("tag sle66r01l\nonly: activate", "2: \"only:\" is not a script word"),
        ("tag sle66r01l\nonly sle66r01l:\nactivate", "2: one plain line must follow"),
        ("end", "1: this end has no for or only"),
        ("> $page", "1: $page has no value"),
        ("> $", "1: a name must follow $"),
        ("let 1st = 00", "1: \"1st\" is not a name"),
        ("for n in 05..04\nend", "1: the range \"05..04\" ends before"),
        ("for n in 05,\nend", "1: a value is missing"),
        ("for n 05\nend", "1: write for NAME in"),
        ("for n in 05\nend\n> $n", "3: $n has no value"),
        ("image a$b", "1: a$b: "),
    ] {
        let error = refusal(text, &parts);
        assert!(error.starts_with(&format!("a.tag:{message}")), "{error}");
    }
}

#[test]
fn what_grows_past_a_limit_is_refused() {
    let names = Vec::from_iter((0..20).map(|number| format!("p{number}")));
    let chain = |times| Vec::from_iter(names[1..].iter().map(|next| format!("include {next}\n").repeat(times)));
    let past = |texts: &[String], last: &str| {
        let contents = texts.iter().map(String::as_str).chain([last]);
        refusal("include p0", &Vec::from_iter(names.iter().map(String::as_str).zip(contents)))
    };
    assert!(past(&chain(1), "").ends_with("p15:1: this part is past the limit of 16 inside each other"));
    assert!(past(&chain(10)[..12], "").ends_with("past the limit of 250000 lines"));
    assert!(past(&chain(10)[..12], &format!("> {}", "00".repeat(4000))).ends_with("past the limit of 8 MiB"));

    let loops = |depth| "for n in 00..FF\n".repeat(depth) + &"end\n".repeat(depth);
    assert!(refusal(&loops(8), &[]).ends_with("past the limit of 250000 lines"));
    assert!(refusal(&loops(9), &[]).starts_with("a.tag:9: this block is past the limit of 8"));
    let doubling = format!("let n = 00\n{}", "let n = $n$n\n".repeat(60));
    assert!(refusal(&doubling, &[]).starts_with("a.tag:17: the line is past the limit"));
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
        let error = read(&text, &[]).unwrap_err();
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
        ("wait 1ms\ndelay 1ms", "3: a delay must come straight after"),
        ("> 26/7\ndelay 2ms..1ms", "3: the range \"2ms..1ms\" ends before"),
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
        ("tag ntag999", "2: \"ntag999\" is not a chip"),
        ("image no-such-file", "2: no-such-file: "),
        ("tag nlm0011", "2: nlm0011 speaks ISO 15693 and sle66r01l ISO 14443 A"),
        ("tag sle66r01l blocks 4", "2: the blocks of sle66r01l are fixed"),
        ("host secret 00", "2: host is for the MAX66140"),
        ("é", "2: \"é\" is not a script word"),
        (&format!("> {}", "00".repeat(4097)), "2: the frame is past the limit"),
        (&"tag sle66r01l\n".repeat(256), "257: this tag is past the limit"),
    ] {
        let error = read(&format!("tag sle66r01l\n{lines}"), &[]).unwrap_err();
        assert!(error.to_string().starts_with(&format!("a.tag:{message}")), "{error}");
    }
}
