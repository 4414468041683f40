//! Draws the front end's schematic from its netlist and a placement, so that the two cannot disagree.

use std::collections::HashMap;

type Point = (i32, i32);

/// A part of the netlist.
pub struct Part<'a> {
    pub reference: &'a str,
    pub nets: Vec<&'a str>,
    pub value: &'a str,
}

/// The parts of `frontend.cir`, and the antenna.
pub fn parts(netlist: &str) -> Vec<Part<'_>> {
    let lines = netlist.lines().filter(|line| line.starts_with(char::is_alphabetic)).chain(["L1 la lb 2.7u"]);
    let part = |line| {
        let words: Vec<&str> = str::split_whitespace(line).collect();
        // SPICE wants its own letter before the name of a subcircuit or a transistor.
        let reference = words[0].trim_start_matches(['X', 'M']);
        Part { reference, nets: words[1..words.len() - 1].to_vec(), value: words[words.len() - 1] }
    };
    lines.map(part).collect()
}

/// An SVG path in pixels, the pins in the netlist's order, and the place of the name. A part with two pins lies along x.
fn symbol(part: &Part<'_>) -> (&'static str, &'static [Point], Point) {
    const TWO: &[Point] = &[(0, 0), (6, 0)];
    match (&part.reference[..1], part.nets.len()) {
        ("R", _) => ("M0 0h15v-6h30v12h-30v-6m30 0h15", TWO, (0, 0)),
        ("C", _) => ("M0 0h27m0-11v22m6 0v-22m0 11h27", TWO, (0, 0)),
        ("L", _) => ("M0 0h10a5 7 0 0 0 10 0a5 7 0 0 0 10 0a5 7 0 0 0 10 0a5 7 0 0 0 10 0h10", TWO, (0, 0)),
        ("D", 2) => ("M0 0h23v-8l14 8l-14 8v-8m10-11l4 3v16l4 3m-4-11h23", TWO, (0, 0)),
        ("D", _) => (
            "M0 60v-23h-8l8-14l8 14h-8m-8-14h16m-8 0v-46h-8l8-14l8 14h-8m-8-14h16m-8 0v-23M0 0h-20",
            &[(0, 6), (-2, 0), (0, -6)],
            (1, -1),
        ),
        ("Q", _) => (
            "M0-30v20h14m0-5v30m0-5h-14v20m0-20v-10h14l-6-4v8l6-4M20-12v24m0-12h20",
            &[(0, -3), (4, 0), (0, 3)],
            (-7, -1),
        ),
        _ if part.value.starts_with("tlv") => (
            "M0-20h10m-10 40h10m0-55v70l60-35zM70 0h10M40-17v-23M15-17h8m-8 34h8m-4-4v8",
            &[(0, 2), (0, -2), (8, 0), (4, -4)],
            (4, 3),
        ),
        // D, the clock and the inverted output.
        _ => (
            "M0-20h10m-10 40h10m0-55h54v70h-54zM10 14l9 6l-9 6M64 20a4 4 0 1 0 8 0a4 4 0 1 0-8 0m8 0h8M40-35v-15M15-25v10a5 5 0 0 0 0-10",
            &[(0, -2), (0, 2), (8, 2), (4, -5)],
            (1, 5),
        ),
    }
}

fn text((x, y): Point, (right, down): Point, class: &str, words: &str) -> String {
    let words = words.replace('&', "&amp;").replace('<', "&lt;");
    format!("<text x='{}' y='{}' class='{class}'>{words}</text>\n", 10 * x + right, 10 * y + down)
}

fn is_on(point: Point, [a, b]: [Point; 2]) -> bool {
    (a.0.min(b.0)..=a.0.max(b.0)).contains(&point.0) && (a.1.min(b.1)..=a.1.max(b.1)).contains(&point.1)
}

/// The schematic as SVG. It panics on a part that has no place, and on a wire that joins two nets.
pub fn draw(netlist: &str, placement: &str) -> String {
    let mut unplaced: HashMap<&str, Part<'_>> = parts(netlist).into_iter().map(|part| (part.reference, part)).collect();
    let (mut svg, mut pins, mut wires) = (String::new(), Vec::new(), Vec::new());
    for line in placement.lines().filter(|line| !line.is_empty() && !line.starts_with('#')) {
        let words: Vec<&str> = line.split(' ').collect();
        let numbers: Vec<i32> = words[1..].iter().map_while(|word| word.parse().ok()).collect();
        let points: Vec<Point> = numbers.chunks(2).map(|pair| (pair[0], pair[1])).collect();
        match words[0] {
            "note" => svg += &text(points[0], (0, 0), "note", &words[3..].join(" ")),
            "wire" => wires.extend(points.windows(2).map(|ends| [ends[0], ends[1]])),
            name => {
                let part = unplaced.remove(name).unwrap_or_else(|| panic!("{name} is not in the netlist"));
                svg += &place(&part, points[0], words.get(3).copied(), &mut pins);
            }
        }
    }
    assert!(unplaced.is_empty(), "these parts have no place: {:?}", unplaced.keys());
    svg += &connect(&pins, &wires);
    format!(
        "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 1190 820' font-family='sans-serif' font-size='12'>\n\
         <style>path{{fill:none;stroke:#000;stroke-width:1.3}}.net{{fill:#05a}}.note{{font-weight:bold}}</style>\n\
         <rect width='1190' height='820' fill='#fff'/>\n{svg}</svg>\n"
    )
}

fn place<'a>(part: &Part<'a>, at: Point, way: Option<&str>, pins: &mut Vec<(Point, &'a str)>) -> String {
    let (path, offsets, name) = symbol(part);
    let (degrees, (dx, dy), name) = match way {
        None => (0, (1, 0), name),
        Some("right") => (0, (1, 0), (2, -3)),
        Some("left") => (180, (-1, 0), (-4, -3)),
        Some("down") => (90, (0, 1), (1, 2)),
        Some("up") => (270, (0, -1), (1, -4)),
        Some(other) => panic!("{other} is no direction"),
    };
    let turned = offsets.iter().map(|(x, y)| (at.0 + x * dx - y * dy, at.1 + x * dy + y * dx));
    pins.extend(turned.zip(part.nets.iter().copied()));
    let value = if part.value.starts_with(char::is_alphabetic) {
        part.value.to_uppercase()
    } else {
        part.value.replace("meg", "M")
    };
    let name = (at.0 + name.0, at.1 + name.1);
    format!("<path transform='translate({} {}) rotate({degrees})' d='{path}'/>\n", 10 * at.0, 10 * at.1)
        + &text(name, (4, 6), "part", part.reference)
        + &text(name, (4, 19), "part", &value)
}

/// Draws the wires, and marks each group of joined pins with its net.
fn connect(pins: &[(Point, &str)], wires: &[[Point; 2]]) -> String {
    let mut svg = String::new();
    for [a, b] in wires {
        svg += &format!("<path d='M{} {}L{} {}'/>\n", 10 * a.0, 10 * a.1, 10 * b.0, 10 * b.1);
    }
    let mut loose: Vec<Point> = pins.iter().map(|(point, _)| *point).chain(wires.iter().flatten().copied()).collect();
    loose.sort_unstable();
    loose.dedup();
    while let Some(first) = loose.pop() {
        let mut group = vec![first];
        let joined = |group: &[Point], point| {
            wires.iter().any(|wire| is_on(point, *wire) && group.iter().any(|member| is_on(*member, *wire)))
        };
        while let Some(index) = loose.iter().position(|point| joined(&group, *point)) {
            group.push(loose.remove(index));
        }
        let mut nets = pins.iter().filter(|(point, _)| group.contains(point)).map(|(_, net)| *net);
        let net = nets.next().unwrap_or_else(|| panic!("the wire at {first:?} reaches no pin"));
        assert!(nets.all(|other| other == net), "the wire at {first:?} joins {net} to another net");
        for &(x, y) in &group {
            let arms =
                |wire: &[Point; 2]| if wire.contains(&(x, y)) { 1 } else { 2 * usize::from(is_on((x, y), *wire)) };
            if wires.iter().map(arms).sum::<usize>() + pins.iter().filter(|(point, _)| *point == (x, y)).count() > 2 {
                svg += &format!("<circle cx='{}' cy='{}' r='3'/>\n", 10 * x, 10 * y);
            }
        }
        let is_inner = pins.iter().all(|(point, other)| *other != net || group.contains(point));
        svg += &match net {
            "0" => format!("<path d='M{} {}h20m-16 4h12m-8 4h4'/>\n", 10 * first.0 - 10, 10 * first.1),
            // A short link between two parts has no room for its name, and no need of one.
            _ if is_inner && group.len() < 3 && pins.iter().filter(|(_, other)| *other == net).count() > 1 => continue,
            _ => text(first, (if group.len() == 1 { -8 } else { -28 }, -6), "net", net),
        };
    }
    svg
}
