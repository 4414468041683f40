//! Turns a core's Verilog into an object file. The build script and [`Design::compile`](crate::Design::compile) share
//! this file.
//!
//! Each product is named after a hash of all that went into it, so nothing is built twice and nothing stale is used.

use std::ffi::OsString;
use std::fs;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::{Path, PathBuf};
use std::process::Command;

use crate::harness::Harness;

pub const SHIM: &str = include_str!("../native/shim.cpp");
const EDGE: &str = include_str!("../native/edge.h");
const RUNTIME: &str = include_str!("../native/runtime.cpp");

const VERILATOR_FLAGS: &str =
    "--cc --no-timing -O3 --unroll-count 8 -fno-split --x-assign fast --x-initial fast -Wno-fatal --top-module harness";
/// Optimised in every Cargo profile: unoptimised, a core runs at a third of the speed. Vectorising its
/// one-byte variables costs about 7 %.
const COMPILER_FLAGS: &str =
    "-std=gnu++17 -O2 -fno-tree-vectorize -g0 -w -fPIC -fvisibility=hidden -DNDEBUG -DVL_TIME_CONTEXT";

const GET_VERILATOR: &str = "Install Verilator 5 (`sudo apt-get install verilator g++` on Debian and Ubuntu, \
    `brew install verilator` on macOS), or set VERILATOR to its path";
const GET_COMPILER: &str = "Install a C++17 compiler (`sudo apt-get install g++`), or set CXX to its path";

/// Verilator, a C++ compiler, and the folder for their products.
pub struct Toolchain {
    verilator: OsString,
    version: String,
    include: PathBuf,
    /// The compiler and its leading arguments.
    compiler: Vec<OsString>,
    folder: PathBuf,
}

impl Toolchain {
    /// Finds Verilator. `compiler` is a program followed by its leading arguments.
    pub fn find(compiler: Vec<OsString>, folder: &Path) -> Result<Self, String> {
        let verilator = std::env::var_os("VERILATOR").unwrap_or_else(|| "verilator".into());
        let version = run(Command::new(&verilator).arg("--version"), GET_VERILATOR)?;
        let root = run(Command::new(&verilator).args(["--getenv", "VERILATOR_ROOT"]), GET_VERILATOR)?;
        fs::create_dir_all(folder).map_err(about(folder))?;
        let folder = std::path::absolute(folder).map_err(about(folder))?;
        Ok(Self { verilator, version, include: Path::new(root.trim()).join("include"), compiler, folder })
    }

    /// Compiles Verilator's runtime, which all cores share.
    pub fn runtime(&self) -> Result<PathBuf, String> {
        self.product("runtime", "o", RUNTIME, |scratch, object| {
            let source = write(scratch, "runtime.cpp", RUNTIME)?;
            self.compile(|compiler| compiler.arg("-c").arg(source).arg("-o").arg(object))
        })
    }

    /// Compiles `verilog`, whose top module is `tagcore`, into an object that exports the function `tagcore_NAME`.
    pub fn core(&self, name: &str, verilog: &str, harness: &Harness) -> Result<PathBuf, String> {
        self.object(name, verilog, &harness.verilog()?, SHIM, &["--savable"])
    }

    /// Compiles `verilog` under the module `harness`, together with the C++ `shim` that drives that.
    pub fn object(
        &self,
        name: &str,
        verilog: &str,
        harness: &str,
        shim: &str,
        flags: &[&str],
    ) -> Result<PathBuf, String> {
        self.product(name, "o", (verilog, harness, EDGE, shim, flags), |scratch, object| {
            let class = format!("V{name}");
            write(scratch, "harness.v", harness)?;
            write(scratch, "tagcore.v", verilog)?;
            let mut verilator = Command::new(&self.verilator);
            verilator.args(VERILATOR_FLAGS.split(' ')).args(flags).args(["--prefix", &class, "--Mdir"]).arg(scratch);
            run(verilator.arg(scratch.join("harness.v")).arg(scratch.join("tagcore.v")), GET_VERILATOR)?;

            // One translation unit: Verilator's headers are parsed once, and `eval` can be inlined into the loop.
            let files = fs::read_dir(scratch).map_err(about(scratch))?.flatten();
            let mut parts: Vec<_> = files.filter_map(|file| file.file_name().into_string().ok()).collect();
            parts.retain(|part| part.ends_with(".cpp"));
            parts.sort();
            let includes: String = parts.iter().map(|part| format!("#include \"{part}\"\n")).collect();
            let code: String = parts.iter().filter_map(|part| fs::read_to_string(scratch.join(part)).ok()).collect();
            let shortcut = self.shortcut(&class, &code).unwrap_or_default();
            let unit = format!("{includes}#define MODEL {class}\n#define ENTRY tagcore_{name}\n{shortcut}{EDGE}{shim}");
            let source = write(scratch, "unit.cpp", &unit)?;
            self.compile(|compiler| compiler.arg("-c").arg(source).arg("-o").arg(object))
        })
    }

    /// The definitions that let `native/edge.h` call the clocked logic directly. They rest on the inside of the generated
    /// `code`, so they are given only for the Verilator that they were tested with, and only if the two clocks are its
    /// only triggers and no logic hangs on an input.
    fn shortcut(&self, class: &str, code: &str) -> Option<String> {
        let is_trigger =
            |index, clock| code.contains(&format!("__VactTriggered.at({index}U) = ((IData)(vlSelf->{clock}) "));
        let clk = (0..2).find(|clk| is_trigger(*clk, "clk") && is_trigger(1 - clk, "apply"))?;
        let has_more =
            ["__VactTriggered.at(2U)", "_ico_", "_act_sequent", "_act_comb"].iter().any(|part| code.contains(part));
        (self.version.starts_with("Verilator 5.006 ") && !has_more)
            .then(|| format!("#define CLK_TRIGGER {clk}\n#define EVAL_NBA {class}___024root___eval_nba\n"))
    }

    /// Runs the C++ compiler with the common flags and whatever `arguments` adds.
    pub fn compile(&self, arguments: impl FnOnce(&mut Command) -> &mut Command) -> Result<(), String> {
        let mut compiler = Command::new(&self.compiler[0]);
        compiler.args(&self.compiler[1..]).args(COMPILER_FLAGS.split(' '));
        compiler.arg("-I").arg(&self.include).arg("-I").arg(self.include.join("vltstd"));
        run(arguments(&mut compiler), GET_COMPILER).map(drop)
    }

    /// Returns the file made from `inputs`, calling `make` with a scratch folder and a path only if it is not there yet.
    pub fn product(
        &self,
        name: &str,
        suffix: &str,
        inputs: impl Hash,
        make: impl FnOnce(&Path, &Path) -> Result<(), String>,
    ) -> Result<PathBuf, String> {
        let mut hasher = DefaultHasher::new();
        (inputs, &self.version, &self.compiler, VERILATOR_FLAGS, COMPILER_FLAGS).hash(&mut hasher);
        let path = self.folder.join(format!("{name}-{:016x}.{suffix}", hasher.finish()));
        if !path.exists() {
            let scratch = tempfile::tempdir_in(&self.folder).map_err(about(&self.folder))?;
            let fresh = scratch.path().join("product");
            make(scratch.path(), &fresh)?;
            fs::rename(fresh, &path).map_err(about(&path))?;
        }
        Ok(path)
    }
}

fn write(folder: &Path, name: &str, text: &str) -> Result<PathBuf, String> {
    let path = folder.join(name);
    fs::write(&path, text).map_err(about(&path))?;
    Ok(path)
}

fn about(path: &Path) -> impl Fn(std::io::Error) -> String {
    move |error| format!("{}: {error}", path.display())
}

fn run(command: &mut Command, advice: &str) -> Result<String, String> {
    let program = command.get_program().to_string_lossy().into_owned();
    let output = command.output().map_err(|error| format!("cannot run {program}: {error}. {advice}."))?;
    if !output.status.success() {
        return Err(format!("{program} failed ({}):\n{}", output.status, String::from_utf8_lossy(&output.stderr)));
    }
    Ok(String::from_utf8_lossy(&output.stdout).into_owned())
}
