//! Adds a UP5K's single-port RAMs to the Verilog that icebox_vlog makes of a bitstream.
//!
//! It leaves those cells out, but keeps their nets, and lists in comments where each net runs. The places of the RAMs' pins
//! are IceStorm's findings.

use std::collections::HashMap;

/// Each of these columns has two RAMs, whose pins lie in its tiles from the second on.
const COLUMNS: [usize; 2] = [0, 25];
const RAMS_A_COLUMN: usize = 2;
const LUTS_A_TILE: usize = 8;
const DATA_BITS: usize = 16;

/// The inputs and their widths. The pins come in this order, first the one RAM's of each input and then the other's.
const INPUTS: [(&str, usize); 8] = [
    ("DATAIN", DATA_BITS),
    ("ADDRESS", 14),
    ("WREN", 1),
    ("CHIPSELECT", 1),
    ("MASKWREN", 4),
    ("STANDBY", 1),
    ("SLEEP", 1),
    ("POWEROFF", 1),
];
/// In a tile, they take the first of these inputs of every look-up table, then the second, and then the third.
const LUT_INPUTS: [usize; 3] = [3, 1, 0];

/// The net at each place that a comment names, such as `(0, 3, 'slf_op_2')`.
fn nets_by_place(unpacked: &str) -> HashMap<&str, &str> {
    let (mut nets, mut net) = (HashMap::new(), "");
    for line in unpacked.lines() {
        if let Some(declared) = line.strip_prefix("wire ").or(line.strip_prefix("reg ")) {
            net = declared.split([' ', ';']).next().unwrap_or_default();
        } else if let Some(place) = line.strip_prefix("// ") {
            nets.insert(place, net);
        }
    }
    nets
}

fn input_place(column: usize, pin: usize) -> String {
    let (lut, turn) = (pin % LUTS_A_TILE, pin / LUTS_A_TILE);
    let (row, input) = (1 + turn / LUT_INPUTS.len(), LUT_INPUTS[turn % LUT_INPUTS.len()]);
    format!("({column}, {row}, 'lutff_{lut}/in_{input}')")
}

fn output_place(column: usize, pin: usize) -> String {
    format!("({column}, {}, 'slf_op_{}')", 1 + pin / LUTS_A_TILE, pin % LUTS_A_TILE)
}

/// The Verilog of one RAM, if anything takes its data. An input without a net is low.
fn instance(nets: &HashMap<&str, &str>, column: usize, ram: usize) -> Option<String> {
    let (name, net_at) = (format!("spram_{column}_{ram}"), |place: String| nets.get(place.as_str()).copied());
    let taken =
        |bit| Some(format!("assign {} = {name}_data[{bit}];\n", net_at(output_place(column, DATA_BITS * ram + bit))?));
    let outputs: String = (0..DATA_BITS).filter_map(taken).collect();
    let clock = net_at(format!("({column}, {}, 'clk')", 1 + ram)).filter(|_| !outputs.is_empty())?;

    let (mut ports, mut first_pin) = (format!(".CLOCK({clock}), .DATAOUT({name}_data)"), 0);
    for (input, width) in INPUTS {
        let pins = (0..width).rev().map(|bit| first_pin + width * ram + bit);
        let bits = Vec::from_iter(pins.map(|pin| net_at(input_place(column, pin)).unwrap_or("1'b0")));
        ports += &format!(", .{input}({{{}}})", bits.join(", "));
        first_pin += RAMS_A_COLUMN * width;
    }
    Some(format!("wire [{}:0] {name}_data;\nSB_SPRAM256KA {name} ({ports});\n{outputs}", DATA_BITS - 1))
}

/// `unpacked` with every RAM that it uses, and without its comments on the nets.
pub fn added_to(unpacked: &str) -> String {
    let nets = nets_by_place(unpacked);
    let places = COLUMNS.into_iter().flat_map(|column| (0..RAMS_A_COLUMN).map(move |ram| (column, ram)));
    let rams: String = places.filter_map(|(column, ram)| instance(&nets, column, ram)).collect();
    let code = unpacked.lines().filter(|line| !line.starts_with("// ("));
    code.map(|line| if line == "endmodule" { format!("{rams}{line}\n") } else { format!("{line}\n") }).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The places are those in IceStorm's database, for the second RAM of the right column.
    #[test]
    fn a_ram_is_wired_to_the_nets_at_its_pins_and_an_unused_one_is_left_out() {
        let nets = [
            ("clock", "(25, 2, 'clk')"),
            ("a13", "(25, 3, 'lutff_3/in_1')"),
            ("a0", "(25, 2, 'lutff_6/in_0')"),
            ("d8", "(25, 2, 'lutff_0/in_3')"),
            ("write", "(25, 3, 'lutff_5/in_1')"),
            ("on", "(25, 4, 'lutff_5/in_3')"),
            ("q13", "(25, 4, 'slf_op_5')"),
            ("other", "(0, 1, 'clk')"),
        ];
        let verilog =
            added_to(&(String::from_iter(nets.map(|(net, at)| format!("wire {net};\n// {at}\n"))) + "endmodule"));
        let data = format!("{}d8{}", "1'b0, ".repeat(7), ", 1'b0".repeat(8));
        for part in [
            ".CLOCK(clock)",
            &data,
            ".ADDRESS({a13, ",
            ", a0}), .WREN({write})",
            ".POWEROFF({on})",
            "q13 = spram_25_1_data[13]",
        ] {
            assert!(verilog.contains(part), "{part} is not in {verilog}");
        }
        assert_eq!(verilog.matches("SB_SPRAM256KA").count(), 1);
    }
}
