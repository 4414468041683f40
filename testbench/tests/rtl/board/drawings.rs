//! The front end's schematic and its list of parts, against its netlist.

use std::collections::HashMap;
use std::fs;

use tagcore_testbench::{OrFail, schematic, spice};

fn read(name: &str) -> String {
    fs::read_to_string(spice::folder().join(name)).or_fail()
}

#[test]
fn the_schematic_is_drawn_from_the_netlist() {
    let drawn = schematic::draw(&read("frontend.cir"), &read("schematic.txt"));
    if std::env::var_os("TAGCORE_REDRAW").is_some() {
        fs::write(spice::folder().join("schematic.svg"), &drawn).or_fail();
    }
    assert!(drawn == read("schematic.svg"), "frontend/schematic.svg is out of date; run `make schematic`");
}

#[test]
#[should_panic = "to another net"]
fn a_wire_that_the_netlist_lacks_is_refused() {
    schematic::draw(&read("frontend.cir"), &(read("schematic.txt") + "wire 34 36 34 40\n"));
}

#[test]
fn every_part_is_listed_with_its_value() {
    let (list, netlist) = (read("parts.csv"), read("frontend.cir"));
    let rows = list.lines().skip(1).map(|row| row.split(',').collect::<Vec<_>>());
    let mut listed: HashMap<_, _> = rows.flat_map(|row| row[0].split(' ').map(move |name| (name, row[1]))).collect();
    listed.retain(|name, _| !["J1", "X1"].contains(name));
    let parts = schematic::parts(&netlist);
    assert_eq!(listed, parts.iter().map(|part| (part.reference.trim_end_matches(['A', 'B']), part.value)).collect());
}
