//! What lets one block be built with different children and pins.
//!
//! rust-hdl fixes the type of each field. But only the generated Verilog is ever run, so a field may stand for another
//! block when that is written.

use rust_hdl::prelude::*;
use std::ops::{Deref, DerefMut};

/// Any block that has the ports of an `F`. The parent's `update` is checked against `F`, and its module holds the block
/// itself, which may leave out inputs that it has no use for.
#[derive(Default)]
pub struct Part<F> {
    face: F,
    block: Option<Box<dyn Block>>,
}

impl<F: Default> Part<F> {
    pub fn new(block: impl Block + 'static) -> Self {
        Self { face: F::default(), block: Some(Box::new(block)) }
    }

    /// A pin that is an `F` if it is `present`. Otherwise the module lacks it, and all that is assigned to it.
    pub fn optional(present: bool) -> Self
    where
        F: Block + 'static,
    {
        if present { Self::new(F::default()) } else { Self::default() }
    }
}

impl<F> Deref for Part<F> {
    type Target = F;

    fn deref(&self) -> &F {
        &self.face
    }
}

impl<F> DerefMut for Part<F> {
    fn deref_mut(&mut self) -> &mut F {
        &mut self.face
    }
}

impl<F> Logic for Part<F> {
    fn update(&mut self) {}
}

impl<F> Block for Part<F> {
    fn connect_all(&mut self) {
        if let Some(block) = &mut self.block {
            block.connect_all();
        }
    }

    fn update_all(&mut self) {}

    fn has_changed(&self) -> bool {
        false
    }

    fn accept(&self, name: &str, probe: &mut dyn Probe) {
        if let Some(block) = &self.block {
            block.accept(name, probe);
        }
    }
}
