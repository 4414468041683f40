//! `tagcore verify`.

use super::{Folder, assert_has};

#[test]
fn the_report_is_the_same_on_any_number_of_threads_and_a_pass_leaves_only_its_junit_file() {
    let folder = Folder::new();
    let verify = |more: &str| folder.run(&format!("verify --chip sle66r01p --frames 230 --seed 9 {more}"), "", 0).0;
    let report = verify("--threads 1 --junit one.xml");
    assert_has(&report, &["Never reached on sle66r01p", "agree on 230 frames (seed 9)"]);
    assert_eq!(verify("--threads 3 --junit three.xml"), report);
    assert_eq!(folder.read("one.xml"), folder.read("three.xml"));
    assert_has(&folder.read("one.xml"), &[r#"tests="1" failures="0""#, "230 frames", "</testsuites>"]);
    assert_eq!(folder.files(), 2);

    assert_has(
        &verify("--shard 3/4 --coverage"),
        &["  sle66r01p IDLE WUPA answer ", "on 30 frames (seed 9, shard 3/4)"],
    );
    assert_has(&verify("--shard 4/4"), &["on 0 frames"]);
}

#[test]
fn the_table_has_room_for_the_longest_name() {
    let report = Folder::new().run("verify --chip ultralight-c --frames 1", "", 0).0;
    let [heading, row] = ["Chip", "ultralight-c"].map(|start| report.lines().find(|line| line.starts_with(start)));
    assert_eq!(heading.unwrap().find("Digest"), row.unwrap().rfind(' ').map(|space| space + 1), "{report}");
}

#[test]
fn bad_options_are_refused_before_any_work() {
    let folder = Folder::new();
    folder.write("file", "");
    for (options, cause) in [
        ("--shard 3/2", "a shard is I/N"),
        ("--shard 0/0", "a shard is I/N"),
        ("--shard 1", "a shard is I/N"),
        ("--frames 0", "--frames"),
        ("--threads 0", "--threads"),
        ("--frames 1000000000 --junit no/such.xml", "no/such.xml: cannot write"),
        ("--frames 1000000000 --failures file", "needs a folder"),
    ] {
        assert_has(&folder.run(&format!("verify {options}"), "", 2).1, &[cause]);
    }
}
