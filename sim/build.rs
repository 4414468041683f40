//! Verilates every core, so that the finished program runs RTL without Verilator.

use std::path::{Path, PathBuf};
use std::process::ExitCode;
use std::{env, fs, thread};

use tagcore_rtl::{Core, Options};

#[path = "src/harness.rs"]
mod harness;
#[path = "src/verilate.rs"]
mod verilate;

fn main() -> ExitCode {
    for input in ["build.rs", "native", "src/harness.rs", "src/verilate.rs"] {
        println!("cargo::rerun-if-changed={input}");
    }
    println!("cargo::rerun-if-env-changed=VERILATOR");
    match build() {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("{error}");
            ExitCode::FAILURE
        }
    }
}

fn build() -> Result<(), Box<dyn std::error::Error>> {
    let out = PathBuf::from(env::var_os("OUT_DIR").ok_or("OUT_DIR is not set")?);
    // Within the checkout, Clippy, the tests and `cargo package` share the objects.
    let shared = env::var_os("TAGCORE_OBJECTS").map(PathBuf::from);
    let folder = shared.clone().unwrap_or_else(|| out.join("objects"));
    let mut library = cc::Build::new();
    library.cpp(true).opt_level(2).debug(false);
    let compiler = library.try_get_compiler()?.to_command();
    let compiler = [compiler.get_program()].into_iter().chain(compiler.get_args()).map(Into::into).collect();
    let tools = &verilate::Toolchain::find(compiler, &folder)?;

    let objects = thread::scope(|scope| {
        let mut jobs = vec![scope.spawn(|| tools.runtime())];
        for core in Core::ALL.iter() {
            jobs.push(scope.spawn(move || {
                let options = Options { name: "tagcore".into(), ..Options::default() };
                let verilog = core.verilog(&options).map_err(|error| format!("{}: {error}", core.name()))?;
                tools.core(core.name(), &verilog, &harness::Harness::of(*core))
            }));
        }
        jobs.into_iter().map(|job| job.join().expect("a build thread panicked")).collect::<Result<Vec<_>, _>>()
    })?;
    if shared.is_none() {
        remove_all_but(&folder, &objects)?;
    }
    library.objects(&objects).try_compile("tagcore_cores")?;

    let names = || Core::ALL.iter().map(|core| core.name());
    let declarations: String = names().map(|name| format!("fn tagcore_{name}() -> *const CoreFunctions;\n")).collect();
    let entries: String = names().map(|name| format!("(\"{name}\", tagcore_{name}),")).collect();
    let table = format!("unsafe extern \"C\" {{\n{declarations}}}\nconst BUILT_IN: &[(&str, Entry)] = &[{entries}];\n");
    Ok(fs::write(out.join("cores.rs"), table)?)
}

fn remove_all_but(folder: &Path, keep: &[PathBuf]) -> std::io::Result<()> {
    for entry in fs::read_dir(folder)? {
        let path = entry?.path();
        if path.is_file() && !keep.contains(&path) {
            fs::remove_file(path)?;
        }
    }
    Ok(())
}
