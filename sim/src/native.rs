//! Bindings to `native/shim.cpp` and `native/board.cpp`. All of the project's `unsafe` is here.

#![allow(unsafe_code)]

use std::ffi::c_void;
use std::path::Path;
use std::slice;

/// The shim's `Run`.
#[repr(C)]
#[derive(Default)]
pub struct Run {
    pub now: u64,
    pub until: u64,
    pub pins: u32,
    pub ticks: u32,
    pub load_edges: u32,
    pub lamp: u32,
}

/// The shim's `Functions`: one core's entry points.
#[repr(C)]
pub struct CoreFunctions {
    create: unsafe extern "C" fn() -> *mut c_void,
    destroy: unsafe extern "C" fn(*mut c_void),
    run: unsafe extern "C" fn(*mut c_void, *mut Run),
    transfer: unsafe extern "C" fn(*mut c_void, u32, bool, *mut u8, usize) -> usize,
    push_nonce: unsafe extern "C" fn(*mut c_void, u32, u8) -> bool,
    probes: unsafe extern "C" fn(*mut c_void, *mut usize) -> *const u32,
    state: unsafe extern "C" fn(*mut c_void, *mut usize) -> *const u8,
}

/// The `Functions` of `board.cpp`: one FPGA design's entry points.
#[repr(C)]
pub struct FpgaFunctions {
    create: unsafe extern "C" fn() -> *mut c_void,
    destroy: unsafe extern "C" fn(*mut c_void),
    step: unsafe extern "C" fn(*mut c_void, u32) -> u32,
}

type Entry = unsafe extern "C" fn() -> *const CoreFunctions;

include!(concat!(env!("OUT_DIR"), "/cores.rs"));

/// The core that the build script compiled under this name.
pub fn built_in(name: &str) -> &'static CoreFunctions {
    let (_, entry) = BUILT_IN.iter().find(|(core, _)| *core == name).expect("the build script compiles every core");
    // SAFETY: an entry returns the address of a constant static.
    unsafe { &*entry() }
}

/// Loads a library that was built around `shim.cpp`.
pub fn load_core(path: &Path, name: &str) -> Result<&'static CoreFunctions, libloading::Error> {
    // SAFETY: that shim's entry returns its `Functions`.
    unsafe { load_table(path, name) }
}

/// Loads a library that was built around `board.cpp`.
pub fn load_fpga(path: &Path, name: &str) -> Result<&'static FpgaFunctions, libloading::Error> {
    // SAFETY: that shim's entry returns its `Functions`.
    unsafe { load_table(path, name) }
}

/// Loads a library that `verilate.rs` made, for the rest of the process's life.
///
/// # Safety
///
/// Its entry must return the address of a constant `T`.
unsafe fn load_table<T>(path: &Path, name: &str) -> Result<&'static T, libloading::Error> {
    // SAFETY: the library is our shim around Verilator's output, and it is never unloaded.
    unsafe {
        let library = Box::leak(Box::new(libloading::Library::new(path)?));
        let entry = library.get::<unsafe extern "C" fn() -> *const T>(format!("tagcore_{name}").as_bytes())?;
        Ok(&*entry())
    }
}

/// One Verilated core.
pub struct CoreInstance {
    functions: &'static CoreFunctions,
    /// From `create`; valid until `drop`.
    handle: *mut c_void,
}

// SAFETY: an instance has a Verilator context of its own, and every call takes `&mut self`.
unsafe impl Send for CoreInstance {}

impl CoreInstance {
    pub fn new(functions: &'static CoreFunctions) -> Self {
        // SAFETY: `create` has no preconditions.
        Self { functions, handle: unsafe { (functions.create)() } }
    }

    /// Runs to `run.until`, or to the end of the first carrier period in which `load` moves.
    pub fn run(&mut self, run: &mut Run) {
        // SAFETY: both pointers are valid and exclusive.
        unsafe { (self.functions.run)(self.handle, run) }
    }

    /// Reads or writes `bytes` through the host port, and returns how many the core acknowledged.
    pub fn transfer(&mut self, pins: u32, write: bool, bytes: &mut [u8]) -> usize {
        // SAFETY: the shim stays within the length that it is given.
        unsafe { (self.functions.transfer)(self.handle, pins, write, bytes.as_mut_ptr(), bytes.len()) }
    }

    /// Queues a byte of a random number, and returns whether there was room for it.
    pub fn push_nonce(&mut self, pins: u32, byte: u8) -> bool {
        // SAFETY: the handle is valid and exclusive.
        unsafe { (self.functions.push_nonce)(self.handle, pins, byte) }
    }

    /// The probes' values, one word each.
    pub fn probes(&mut self) -> &[u32] {
        let mut count = 0;
        // SAFETY: the words belong to the instance, which stays borrowed for as long as the slice lives.
        unsafe {
            let words = (self.functions.probes)(self.handle, &mut count);
            slice::from_raw_parts(words, count)
        }
    }

    /// Every variable of the Verilated model.
    pub fn state(&mut self) -> &[u8] {
        let mut length = 0;
        // SAFETY: as for `probes`. The state is never empty, so the pointer is not null.
        unsafe {
            let bytes = (self.functions.state)(self.handle, &mut length);
            slice::from_raw_parts(bytes, length)
        }
    }
}

impl Drop for CoreInstance {
    fn drop(&mut self) {
        // SAFETY: the handle is valid, and is not used again.
        unsafe { (self.functions.destroy)(self.handle) }
    }
}

/// One configured FPGA.
pub struct FpgaInstance {
    functions: &'static FpgaFunctions,
    /// From `create`; valid until `drop`.
    handle: *mut c_void,
}

// SAFETY: an instance has a Verilator context of its own, and every call takes `&mut self`.
unsafe impl Send for FpgaInstance {}

impl FpgaInstance {
    pub fn new(functions: &'static FpgaFunctions) -> Self {
        // SAFETY: `create` has no preconditions.
        Self { functions, handle: unsafe { (functions.create)() } }
    }

    /// Gives one rising edge of the clock, and returns the outputs after it.
    pub fn step(&mut self, inputs: u32) -> u32 {
        // SAFETY: the handle is valid and exclusive.
        unsafe { (self.functions.step)(self.handle, inputs) }
    }
}

impl Drop for FpgaInstance {
    fn drop(&mut self) {
        // SAFETY: the handle is valid, and is not used again.
        unsafe { (self.functions.destroy)(self.handle) }
    }
}
