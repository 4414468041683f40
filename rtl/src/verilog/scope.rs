//! The tree of blocks and signals in a rust-hdl design.

use super::sources::Source;
use rust_hdl::core::ast::Verilog;
use rust_hdl::core::atom::{Atom, AtomKind};
use rust_hdl::core::probe::Probe;
use rust_hdl::prelude::{Block, TypeKind};

/// A port, local signal or constant.
pub struct Wire {
    pub name: String,
    pub kind: AtomKind,
    pub width: usize,
    /// Its value before the first clock, or the constant.
    pub value: usize,
    /// The variants of its type in order, as `Type::Variant`, if that is an enum.
    pub variants: Vec<String>,
    /// Its doc comment, which may be empty.
    pub doc: String,
}

/// One instance of a block.
pub struct Scope {
    pub name: String,
    pub body: Verilog,
    pub is_register: bool,
    pub wires: Vec<Wire>,
    pub children: Vec<Scope>,
    /// The doc comment of the field that holds it, which may be empty.
    pub doc: &'static str,
    /// None for a block that is not this crate's.
    pub source: Option<&'static Source>,
    /// The names of its wires and children, as in Rust and in their order there.
    fields: Vec<String>,
}

impl Scope {
    pub fn of(design: &dyn Block) -> Scope {
        let mut walk = Walk::default();
        design.accept("top", &mut walk);
        walk.top.expect("a design has a top block")
    }

    pub fn ports(&self) -> impl Iterator<Item = &Wire> {
        self.wires.iter().filter(|wire| wire.kind.is_parameter())
    }
}

#[derive(Default)]
struct Walk {
    open: Vec<Scope>,
    top: Option<Scope>,
}

impl Probe for Walk {
    fn visit_start_scope(&mut self, name: &str, node: &dyn Block) {
        let body = node.hdl();
        let is_register = matches!(body, Verilog::Custom(_)) && node.timing().iter().any(|path| path.name == "dff");
        let (wires, children, fields) = (vec![], vec![], vec![]);
        self.open.push(Scope { name: name.into(), body, is_register, wires, children, doc: "", source: None, fields });
    }

    fn visit_atom(&mut self, name: &str, atom: &dyn Atom) {
        let variants = match atom.descriptor().kind {
            TypeKind::Enum(variants) => variants,
            _ => vec![],
        };
        let value = atom.verilog().as_usize();
        let scope = self.open.last_mut().expect("a signal lies in a block");
        scope.fields.push(name.into());
        let (kind, width) = (atom.kind(), atom.bits());
        scope.wires.push(Wire { name: name.into(), kind, width, value, variants, doc: String::new() });
    }

    fn visit_end_scope(&mut self, _: &str, _: &dyn Block) {
        let mut scope = self.open.pop().expect("blocks nest");
        scope.source = Source::with_fields(&scope.fields);
        if let Some(source) = scope.source {
            scope.wires.iter_mut().for_each(|wire| wire.doc = source.field_doc(&wire.name).into());
            scope.children.iter_mut().for_each(|child| child.doc = source.field_doc(&child.name));
        }
        // rust-hdl's macros want the port called `clock`; the core's pin is `clk`.
        scope.wires.iter_mut().filter(|wire| wire.name == "clock").for_each(|wire| wire.name = "clk".into());
        match self.open.last_mut() {
            Some(parent) => {
                parent.fields.push(scope.name.clone());
                parent.children.push(scope);
            }
            None => self.top = Some(scope),
        }
    }
}
