//! The tree of blocks and signals in a rust-hdl design.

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
}

/// One instance of a block.
pub struct Scope {
    pub name: String,
    pub body: Verilog,
    pub is_register: bool,
    pub wires: Vec<Wire>,
    pub children: Vec<Scope>,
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
        self.open.push(Scope { name: name.into(), body, is_register, wires: vec![], children: vec![] });
    }

    fn visit_atom(&mut self, name: &str, atom: &dyn Atom) {
        let variants = match atom.descriptor().kind {
            TypeKind::Enum(variants) => variants,
            _ => vec![],
        };
        let value = atom.verilog().as_usize();
        // rust-hdl's macros want the port called `clock`; the core's pin is `clk`.
        let name = if name == "clock" { "clk" } else { name };
        let wire = Wire { name: name.into(), kind: atom.kind(), width: atom.bits(), value, variants };
        self.open.last_mut().expect("a signal lies in a block").wires.push(wire);
    }

    fn visit_end_scope(&mut self, _: &str, _: &dyn Block) {
        let scope = self.open.pop().expect("blocks nest");
        match self.open.last_mut() {
            Some(parent) => parent.children.push(scope),
            None => self.top = Some(scope),
        }
    }
}
