//! What each port is for. A port that only passes a signal on is described once, at the block that makes or uses it.

use super::expression::{key, range};
use super::header;
use super::scope::{Scope, Wire};
use rust_hdl::core::ast::{Verilog, VerilogExpression as Expression, VerilogStatement as Statement};
use rust_hdl::core::atom::AtomKind;

/// The ports that mean the same in every block.
const USUAL: [(&str, &str); 3] = [
    ("clk", "The clock. Everything happens on its rising edge."),
    ("reset", "Synchronous reset."),
    ("tick", "High for one clock in each carrier period."),
];

/// Gives each port without a doc comment that of a port to which it is wired: first from the leaves up, then back down.
pub fn describe(top: &mut Scope) {
    from_children(top);
    from_neighbours(top);
}

fn from_children(scope: &mut Scope) {
    scope.children.iter_mut().for_each(from_children);
    for (name, doc) in USUAL {
        describe_if_need_be(scope, name, doc.into());
    }
    let own = Vec::from_iter(scope.ports().map(|port| port.name.clone()));
    for port in own {
        if let Some(doc) = doc_at_other_end(scope, &port) {
            describe_if_need_be(scope, &port, doc);
        }
    }
}

fn from_neighbours(scope: &mut Scope) {
    for index in 0..scope.children.len() {
        let ports = Vec::from_iter(scope.children[index].ports().map(|port| port.name.clone()));
        for port in ports {
            if let Some(doc) = doc_at_other_end(scope, &format!("{}${port}", scope.children[index].name)) {
                describe_if_need_be(&mut scope.children[index], &port, doc);
            }
        }
    }
    scope.children.iter_mut().for_each(from_neighbours);
}

fn describe_if_need_be(scope: &mut Scope, port: &str, doc: String) {
    if let Some(wire) = scope.wires.iter_mut().find(|wire| wire.name == port && wire.doc.is_empty()) {
        wire.doc = doc;
    }
}

/// The doc comment of a signal of `scope` that is joined to `path` by nothing but a wire.
fn doc_at_other_end(scope: &Scope, path: &str) -> Option<String> {
    let Verilog::Combinatorial(body) = &scope.body else { return None };
    let other_ends = body.iter().filter_map(|statement| match statement {
        Statement::Assignment(Expression::Signal(target), Expression::Signal(source)) => {
            let (target, source) = (key(target), key(source));
            if target == path { Some(source) } else { (source == path).then_some(target) }
        }
        _ => None,
    });
    let doc_of = |wires: &[Wire], name: &str| Some(wires.iter().find(|wire| wire.name == name)?.doc.clone());
    let mut docs = other_ends.filter_map(|end| match end.split_once('$') {
        None => doc_of(&scope.wires, &end),
        Some((child, port)) => {
            let child = scope.children.iter().find(|known| known.name == child)?;
            if child.is_register { Some(child.doc.into()) } else { doc_of(&child.wires, port) }
        }
    });
    docs.find(|doc| !doc.is_empty())
}

/// The top module's pins, as a comment.
pub fn table(top: &Scope) -> String {
    let row = |pin: &Wire| {
        let direction = if pin.kind == AtomKind::InputParameter { "in" } else { "out" };
        [format!("{}{}", pin.name, range(pin.width).trim_end()), direction.into(), pin.doc.clone()]
    };
    header::table("Pins:", &Vec::from_iter(top.ports().map(row)))
}
