//! The rules that keep the workspace open to new chips, held against its source files.

mod imports;
mod names;

use std::fs;
use std::path::{Path, PathBuf};

/// The source folder of each crate.
const CRATES: [&str; 8] =
    ["model/src", "formats/src", "rtl/src", "sim/src", "readers/src", "src", "testbench/src", "fuzz/src"];

/// Every Rust file below a folder of the workspace, with its path from there, and its text.
fn sources(folder: &str) -> Vec<(String, String)> {
    let workspace = Path::new(env!("CARGO_MANIFEST_DIR")).parent().unwrap();
    let (mut pending, mut files) = (vec![PathBuf::from(folder)], Vec::new());
    while let Some(path) = pending.pop() {
        if workspace.join(&path).is_dir() {
            pending.extend(
                fs::read_dir(workspace.join(&path)).unwrap().map(|entry| path.join(entry.unwrap().file_name())),
            );
        } else if path.extension().is_some_and(|extension| extension == "rs") {
            files.push((path.to_str().unwrap().replace('\\', "/"), fs::read_to_string(workspace.join(&path)).unwrap()));
        }
    }
    assert!(!files.is_empty(), "{folder} has no source");
    files.sort();
    files
}
