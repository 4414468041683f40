//! One Verilog module for each block.
//!
//! In `update`, the last assignment to a signal wins and a read gives the settled value. So the statements can be
//! sorted by their target: one `assign` for each combinational signal, and one clocked process for all registers.

use super::expression::{Symbols, key, literal, range};
use super::layout::{append, comment, indent};
use super::scope::Scope;
use rust_hdl::core::ast::{
    Verilog, VerilogBlockOrConditional as Else, VerilogExpression as Expression, VerilogStatement as Statement,
};
use rust_hdl::core::atom::AtomKind;

/// Appends the module for `scope`, then those of its children, which are called `name_child`.
pub fn write(scope: &Scope, name: &str, text: &mut String) {
    let mut body: Vec<String> = match &scope.body {
        Verilog::Custom(body) => body.lines().map(String::from).collect(),
        Verilog::Wrapper(wrapper) => wrapper.code.lines().map(String::from).collect(),
        Verilog::Combinatorial(body) => Module { scope, name, body, symbols: Symbols::of(scope) }.lines(),
        _ => panic!("{name} has no hardware description"),
    };
    // A user may give the top module the name of a signal within it. That is legal, but Verilator's lint remarks on it.
    if body.iter().any(|line| line.starts_with("wire ") && line.ends_with(&format!(" {name};"))) {
        body.insert(0, "// verilator lint_off VARHIDDEN".into());
        body.push("// verilator lint_on VARHIDDEN".into());
    }
    let mut lines = vec![String::new()];
    lines.extend(description(scope));
    lines.push(format!("module {name} ("));
    lines.extend(indent(ports(scope)));
    lines.push(");".into());
    lines.extend(indent(body));
    lines.push("endmodule".into());
    lines.iter().for_each(|line| append(text, line));
    if let Verilog::Wrapper(wrapper) = &scope.body {
        text.push_str(&wrapper.cores);
    }
    for child in scope.children.iter().filter(|child| !child.is_register) {
        write(child, &format!("{name}_{}", child.name), text);
    }
}

/// What the Rust source says of the block, and where that is.
fn description(scope: &Scope) -> Vec<String> {
    let Some(source) = scope.source else { return vec![] };
    let origin = format!("From `{}` in rtl/{}.", source.name, source.file);
    let paragraphs = [source.file_doc, source.doc, &origin];
    comment(&Vec::from_iter(paragraphs.into_iter().filter(|paragraph| !paragraph.is_empty())).join("\n\n"))
}

fn ports(scope: &Scope) -> Vec<String> {
    let mut lines = vec![];
    for port in scope.ports() {
        let kind = match port.kind {
            AtomKind::InputParameter => "input wire",
            _ if matches!(scope.body, Verilog::Custom(_)) => "output reg",
            _ => "output wire",
        };
        lines.extend(comment(&port.doc));
        lines.push(format!("{kind} {}{},", range(port.width), port.name));
    }
    lines.last_mut().map(String::pop);
    lines
}

fn else_branch(otherwise: &Else) -> &[Statement] {
    match otherwise {
        Else::Block(block) => block,
        Else::Conditional(statement) => std::slice::from_ref(statement),
        Else::None => &[],
    }
}

struct Module<'a> {
    scope: &'a Scope,
    name: &'a str,
    body: &'a [Statement],
    symbols: Symbols,
}

impl Module<'_> {
    fn lines(&self) -> Vec<String> {
        let (mut declarations, mut instances, mut driven) = (vec![], vec![], vec![]);
        for wire in &self.scope.wires {
            if wire.kind == AtomKind::LocalSignal {
                declarations.extend(comment(&wire.doc));
                declarations.push(format!("wire {}{};", range(wire.width), wire.name));
            }
            if !matches!(wire.kind, AtomKind::InputParameter | AtomKind::Constant) {
                driven.push(wire.name.clone());
            }
        }
        for child in &self.scope.children {
            let name = &child.name;
            if child.is_register {
                let width = self.symbols.width_of(&format!("{name}$q"));
                declarations.extend(comment(child.doc));
                declarations.push(format!("reg {}{name}; initial {name} = {};", range(width), literal(width, 0)));
                continue;
            }
            let mut connections = vec![];
            for port in child.ports() {
                if port.name == "clk" {
                    connections.push(format!("  .clk({}),", self.clock_of(name)));
                    continue;
                }
                declarations.push(format!("wire {}{name}_{};", range(port.width), port.name));
                connections.push(format!("  .{0}({name}_{0}),", port.name));
                if port.kind == AtomKind::InputParameter {
                    driven.push(format!("{name}${}", port.name));
                }
            }
            connections.last_mut().map(String::pop);
            instances.extend(comment(child.doc));
            instances.push(format!("{}_{name} {name} (", self.name));
            instances.extend(connections);
            instances.push(");".into());
        }
        let assignments = driven.iter().map(|target| self.assignment(target)).collect();
        let mut process = self.clocked(self.body);
        if !process.is_empty() {
            process = ["always @(posedge clk) begin".into()].into_iter().chain(indent(process)).collect();
            process.push("end".into());
        }
        let parts: [Vec<String>; 5] = [self.symbols.constants(), declarations, instances, assignments, process];
        parts.into_iter().filter(|part| !part.is_empty()).collect::<Vec<_>>().join(&String::new())
    }

    /// This block's own clock, unless it gives `child` another.
    fn clock_of(&self, child: &str) -> String {
        let given = self.body.iter().find_map(|statement| match statement {
            Statement::Assignment(Expression::Signal(name), source) if key(name) == format!("{child}$clock") => {
                Some(source)
            }
            _ => None,
        });
        given.map_or("clk".into(), |source| self.symbols.text(source, 1))
    }

    fn assignment(&self, target: &str) -> String {
        let value = self.value(target, self.body, None);
        let value = value.unwrap_or_else(|| panic!("{target} in {} is not driven on every path", self.name));
        format!("assign {} = {};", self.symbols.name(target), value.bare)
    }

    /// What `target` holds after `block`, given what it held before.
    fn value(&self, target: &str, block: &[Statement], mut value: Option<Value>) -> Option<Value> {
        let width = self.symbols.width_of(target);
        for statement in block {
            value = match statement {
                Statement::Assignment(Expression::Signal(name), source) if key(name) == target => {
                    Some(Value { bare: self.symbols.text(source, width), operand: self.symbols.operand(source, width) })
                }
                Statement::Macro(inner) => self.value(target, inner, value),
                Statement::If(choice) => {
                    let then = self.value(target, &choice.then, value.clone());
                    let otherwise = self.value(target, else_branch(&choice.otherwise), value);
                    Value::choose(|| self.symbols.operand(&choice.test, 1), then, otherwise)
                }
                Statement::Match(choice) => {
                    // A Rust match is exhaustive, so its last arm needs no test.
                    let (last, others) = choice.cases.split_last().expect("a match has an arm");
                    others.iter().rfold(self.value(target, &last.block, value.clone()), |otherwise, case| {
                        let (subject, label) = self.case(&choice.test, &case.condition);
                        let then = self.value(target, &case.block, value.clone());
                        Value::choose(|| format!("({subject} == {label})"), then, otherwise)
                    })
                }
                _ => value,
            };
        }
        value
    }

    fn case(&self, subject: &Expression, pattern: &str) -> (String, String) {
        let width = self.symbols.width(subject).expect("a match is on a signal");
        let label = pattern.parse().map_or_else(|_| self.symbols.name(pattern), |value| literal(width, value));
        (self.symbols.operand(subject, width), label)
    }

    /// The statements of `block` that change a register.
    fn clocked(&self, block: &[Statement]) -> Vec<String> {
        let mut lines = vec![];
        for statement in block {
            match statement {
                Statement::Assignment(Expression::Signal(name), source) => {
                    if key(name).ends_with("$d") {
                        let source = self.symbols.text(source, self.symbols.width_of(name));
                        lines.push(format!("{} <= {source};", self.symbols.name(name)));
                    }
                }
                Statement::If(choice) => {
                    let (then, mut otherwise) =
                        (self.clocked(&choice.then), self.clocked(else_branch(&choice.otherwise)));
                    if then.is_empty() && otherwise.is_empty() {
                        continue;
                    }
                    lines.push(format!("if ({}) begin", self.symbols.text(&choice.test, 1)));
                    lines.extend(indent(then));
                    if otherwise.is_empty() {
                        lines.push("end".into());
                    } else if matches!(choice.otherwise, Else::Conditional(_)) {
                        otherwise[0].insert_str(0, "end else ");
                        lines.extend(otherwise);
                    } else {
                        lines.push("end else begin".into());
                        lines.extend(indent(otherwise));
                        lines.push("end".into());
                    }
                }
                Statement::Match(choice) => {
                    let bodies: Vec<_> = choice.cases.iter().map(|case| self.clocked(&case.block)).collect();
                    if bodies.iter().all(Vec::is_empty) {
                        continue;
                    }
                    lines.push(format!("case ({})", self.case(&choice.test, "0").0));
                    for (index, (case, body)) in choice.cases.iter().zip(bodies).enumerate() {
                        let is_last = index + 1 == choice.cases.len();
                        let label = if is_last { "default".into() } else { self.case(&choice.test, &case.condition).1 };
                        lines.push(format!("  {label}: begin"));
                        lines.extend(indent(indent(body)));
                        lines.push("  end".into());
                    }
                    lines.push("endcase".into());
                }
                // `dff_setup!` and `clock!` only hold values and pass the one clock on.
                Statement::Macro(_) | Statement::Comment(_) => {}
                other => panic!("{other:?} is not translated"),
            }
        }
        lines
    }
}

/// An expression's text, on its own and as it must stand inside another.
#[derive(Clone, PartialEq)]
struct Value {
    bare: String,
    operand: String,
}

impl Value {
    fn choose(test: impl FnOnce() -> String, then: Option<Value>, otherwise: Option<Value>) -> Option<Value> {
        let (then, otherwise) = (then?, otherwise?);
        if then == otherwise {
            return Some(then);
        }
        let bare = format!("{} ? {} : {}", test(), then.operand, otherwise.bare);
        Some(Value { operand: format!("({bare})"), bare })
    }
}
