//! Bindings to `native/board.cpp`.

use std::ffi::c_void;
use std::path::Path;

/// The shim's `Functions`.
#[repr(C)]
pub struct Functions {
    create: unsafe extern "C" fn() -> *mut c_void,
    destroy: unsafe extern "C" fn(*mut c_void),
    step: unsafe extern "C" fn(*mut c_void, u32) -> u32,
}

/// Loads a library that was built around `board.cpp`.
pub fn load(path: &Path, name: &str) -> Result<&'static Functions, libloading::Error> {
    // SAFETY: that shim's entry returns its `Functions`.
    unsafe { super::load_table(path, name) }
}

/// One configured FPGA.
pub struct Instance {
    functions: &'static Functions,
    /// From `create`; valid until `drop`.
    handle: *mut c_void,
}

// SAFETY: an instance has a Verilator context of its own, and every call takes `&mut self`.
unsafe impl Send for Instance {}

impl Instance {
    pub fn new(functions: &'static Functions) -> Self {
        // SAFETY: `create` has no preconditions.
        Self { functions, handle: unsafe { (functions.create)() } }
    }

    /// Gives one rising edge of the clock, and returns the outputs after it.
    pub fn step(&mut self, inputs: u32) -> u32 {
        // SAFETY: the handle is valid and exclusive.
        unsafe { (self.functions.step)(self.handle, inputs) }
    }
}

impl Drop for Instance {
    fn drop(&mut self) {
        // SAFETY: the handle is valid, and is not used again.
        unsafe { (self.functions.destroy)(self.handle) }
    }
}
