//! Verilog that has been compiled, and can be instantiated.

use std::path::{Path, PathBuf};

use tagcore_rtl::Core;

use crate::error::Error;
use crate::harness::Harness;
use crate::native::{self, CoreFunctions, CoreInstance, Run};
use crate::verilate::Toolchain;

/// A Verilated core. Engines use the built-in ones unless [`Setup::design`](crate::Setup::design) gives them another.
#[derive(Clone, Copy)]
pub struct Design {
    pub(crate) core: Core,
    pub(crate) functions: &'static CoreFunctions,
    pub(crate) has_host_port: bool,
    pub(crate) has_probes: bool,
    pub(crate) has_lighting: bool,
    pub(crate) front_end_delay: u64,
    /// Pins to hold for one clock before all else, which choose one of a design's planted faults.
    pub(crate) fault_choice: Option<u32>,
}

impl Design {
    pub(crate) fn built_in(core: Core) -> Self {
        Design {
            core,
            functions: native::built_in(core.name()),
            has_host_port: true,
            has_probes: true,
            has_lighting: core.has_lighting(),
            front_end_delay: 0,
            fault_choice: None,
        }
    }

    /// Compiles and loads a variant of `core`: Verilog with the module name `tagcore`, and the same pins and probes.
    ///
    /// This needs Verilator and a C++ compiler. Their products stay in `cache` and are loaded from there the next time,
    /// so it must be a folder that nobody else can write to.
    pub fn compile(core: Core, verilog: &str, cache: &Path) -> Result<Self, Error> {
        Design::in_harness(core, verilog, &Harness::of(core), cache)
    }

    /// The same for Verilog that has only what `harness` connects.
    pub(crate) fn in_harness(core: Core, verilog: &str, harness: &Harness, cache: &Path) -> Result<Self, Error> {
        Design::load(core, harness, cache, |tools| tools.core(core.name(), verilog, harness))
    }

    /// Loads the object that `compile` makes of a core in `harness`.
    pub(crate) fn load(
        core: Core,
        harness: &Harness,
        cache: &Path,
        compile: impl FnOnce(&Toolchain) -> Result<PathBuf, String>,
    ) -> Result<Self, Error> {
        let path = library(core.name(), cache, compile)?;
        Ok(Design {
            functions: native::load_core(&path, core.name()).map_err(|error| Error::Build(error.to_string()))?,
            has_host_port: harness.host_port.is_some(),
            has_probes: !harness.probes.is_empty(),
            has_lighting: harness.lighting,
            ..Design::built_in(core)
        })
    }

    pub(crate) fn instantiate(self) -> CoreInstance {
        let mut core = CoreInstance::new(self.functions);
        if let Some(pins) = self.fault_choice {
            core.run(&mut Run { until: 1, pins, ..Run::default() });
        }
        core
    }

    /// Puts the core behind a front end that holds its load back by this many carrier periods.
    #[must_use]
    pub fn behind_front_end(mut self, delay: u32) -> Self {
        self.front_end_delay = delay.into();
        self
    }
}

/// Links the object that `compile` makes with Verilator's runtime, into a library in `cache`.
pub(crate) fn library(
    name: &str,
    cache: &Path,
    compile: impl FnOnce(&Toolchain) -> Result<PathBuf, String>,
) -> Result<PathBuf, Error> {
    let build = || {
        let compiler = std::env::var("CXX").ok().filter(|words| !words.trim().is_empty()).unwrap_or("c++".into());
        let tools = Toolchain::find(compiler.split_whitespace().map(Into::into).collect(), cache)?;
        let objects = [tools.runtime()?, compile(&tools)?];
        tools.product(name, std::env::consts::DLL_EXTENSION, &objects, |_, library| {
            tools.compile(|linker| linker.args(["-shared", "-pthread"]).args(&objects).arg("-o").arg(library))
        })
    };
    build().map_err(Error::Build)
}
