//! Collects the doc comments of the hardware blocks, which `src/verilog/sources.rs` puts into the Verilog.

use std::error::Error;
use std::fmt::Write;
use std::path::{Path, PathBuf};
use std::{env, fs};

use syn::{Attribute, Expr, Item, Lit, Meta};

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-changed=src");
    let (mut blocks, mut states) = (String::new(), String::new());
    for path in rust_files(Path::new("src"))? {
        // The compiler reports a syntax error better than this script could.
        let Ok(file) = syn::parse_file(&fs::read_to_string(&path)?) else { continue };
        let (file_name, file_doc) = (path.to_string_lossy().replace('\\', "/"), doc(&file.attrs));
        for item in &file.items {
            match item {
                Item::Struct(block) if derives(&block.attrs, "LogicBlock") => {
                    let fields = block.fields.iter().filter_map(|field| Some((field.ident.as_ref()?, &field.attrs)));
                    let fields = Vec::from_iter(fields.map(|(name, attributes)| (name.to_string(), doc(attributes))));
                    let (name, doc) = (block.ident.to_string(), doc(&block.attrs));
                    writeln!(blocks, "Source {{ name: {name:?}, file: {file_name:?}, file_doc: {file_doc:?},")?;
                    writeln!(blocks, "    doc: {doc:?}, fields: &{fields:?} }},")?;
                }
                Item::Enum(state) if derives(&state.attrs, "LogicState") => {
                    for variant in &state.variants {
                        let name = format!("{}::{}", state.ident, variant.ident);
                        writeln!(states, "({name:?}, {:?}),", doc(&variant.attrs))?;
                    }
                }
                _ => {}
            }
        }
    }
    let table = format!("const BLOCKS: &[Source] = &[\n{blocks}];\nconst STATES: &[(&str, &str)] = &[\n{states}];\n");
    let folder = PathBuf::from(env::var_os("OUT_DIR").ok_or("OUT_DIR is not set")?);
    Ok(fs::write(folder.join("sources.rs"), table)?)
}

/// The Rust files in and below `folder`, in the order of their names.
fn rust_files(folder: &Path) -> std::io::Result<Vec<PathBuf>> {
    let mut files = vec![];
    for entry in fs::read_dir(folder)? {
        let path = entry?.path();
        if path.is_dir() {
            files.extend(rust_files(&path)?);
        } else if path.extension().is_some_and(|extension| extension == "rs") {
            files.push(path);
        }
    }
    files.sort();
    Ok(files)
}

fn derives(attributes: &[Attribute], name: &str) -> bool {
    let lists = attributes.iter().filter_map(|attribute| attribute.meta.require_list().ok());
    lists.filter(|list| list.path.is_ident("derive")).any(|list| list.tokens.to_string().contains(name))
}

/// The lines of a doc comment, without their slashes.
fn doc(attributes: &[Attribute]) -> String {
    let mut lines = vec![];
    for attribute in attributes {
        if let Meta::NameValue(pair) = &attribute.meta
            && pair.path.is_ident("doc")
            && let Expr::Lit(value) = &pair.value
            && let Lit::Str(line) = &value.lit
        {
            let line = line.value();
            lines.push(line.strip_prefix(' ').unwrap_or(&line).to_owned());
        }
    }
    lines.join("\n")
}
