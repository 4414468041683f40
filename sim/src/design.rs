//! Verilog that has been compiled, and can be instantiated.

use std::path::{Path, PathBuf};

use tagcore_rtl::Core;

use crate::native::{self, Functions, Instance, Run};
use crate::{Error, verilate::Toolchain};

/// A Verilated core. Engines use the built-in ones unless [`Setup::design`](crate::Setup::design) gives them another.
#[derive(Clone, Copy)]
pub struct Design {
    pub(crate) core: Core,
    pub(crate) functions: &'static Functions,
    pub(crate) front_end_delay: u64,
    /// Pins to hold for one clock before all else, which choose one of a design's planted faults.
    pub(crate) choice: Option<u32>,
}

impl Design {
    pub(crate) fn built_in(core: Core) -> Self {
        Design { core, functions: native::built_in(core.name()), front_end_delay: 0, choice: None }
    }

    /// Compiles and loads a variant of `core`: Verilog with the module name `tagcore`, and the same pins and probes.
    ///
    /// This needs Verilator and a C++ compiler. Their products stay in `cache` and are loaded from there the next time,
    /// so it must be a folder that nobody else can write to.
    pub fn compile(core: Core, verilog: &str, cache: &Path) -> Result<Self, Error> {
        Design::load(core, cache, |tools| tools.core(core, verilog))
    }

    pub(crate) fn load(
        core: Core,
        cache: &Path,
        compile: impl FnOnce(&Toolchain) -> Result<PathBuf, String>,
    ) -> Result<Self, Error> {
        let path = library(core.name(), cache, compile)?;
        let functions = native::load(&path, core.name()).map_err(|error| Error::Build(error.to_string()))?;
        Ok(Design { functions, ..Design::built_in(core) })
    }

    pub(crate) fn instantiate(self) -> Instance {
        let mut core = Instance::new(self.functions);
        if let Some(pins) = self.choice {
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
