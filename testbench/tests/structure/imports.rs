//! No two files import each other. A name counts for the file that defines it, whichever re-export it is reached by.

use std::collections::{BTreeMap, BTreeSet};

use syn::visit::{self, Visit};
use syn::{ItemMod, ItemUse, UseTree};

use crate::{CRATES, sources};

/// The names from a crate's root to a module or an item.
type Path = Vec<String>;

/// What one file says.
#[derive(Default)]
struct File {
    name: String,
    /// Every path in it, as it is written.
    paths: Vec<Path>,
    /// Those of its `use` lines, by the name that each brings in.
    imported: BTreeMap<String, Path>,
    /// How many `mod` blocks the visitor is in.
    depth: usize,
}

impl File {
    /// Within a `mod` block, `super` is still this file.
    fn add(&mut self, path: Path) {
        let within = path.iter().take(self.depth).take_while(|name| *name == "super").count();
        self.paths.push(path[within..].to_vec());
    }

    fn add_tree(&mut self, prefix: &[String], tree: &UseTree) {
        let with = |name: &syn::Ident| [prefix, &[name.to_string()]].concat();
        let (path, name) = match tree {
            UseTree::Path(step) => return self.add_tree(&with(&step.ident), &step.tree),
            UseTree::Group(group) => return group.items.iter().for_each(|item| self.add_tree(prefix, item)),
            UseTree::Glob(_) => return self.add(prefix.to_vec()),
            UseTree::Name(leaf) if leaf.ident == "self" => (prefix.to_vec(), prefix.last().unwrap().clone()),
            UseTree::Name(leaf) => (with(&leaf.ident), leaf.ident.to_string()),
            UseTree::Rename(leaf) => (with(&leaf.ident), leaf.rename.to_string()),
        };
        if self.depth == 0 {
            self.imported.insert(name, path.clone());
        }
        self.add(path);
    }
}

impl Visit<'_> for File {
    fn visit_item_use(&mut self, item: &ItemUse) {
        self.add_tree(&[], &item.tree);
    }

    fn visit_item_mod(&mut self, item: &ItemMod) {
        self.depth += 1;
        visit::visit_item_mod(self, item);
        self.depth -= 1;
    }

    fn visit_visibility(&mut self, _: &syn::Visibility) {}

    fn visit_path(&mut self, path: &syn::Path) {
        if path.segments.len() > 1 {
            self.add(path.segments.iter().map(|segment| segment.ident.to_string()).collect());
        }
        visit::visit_path(self, path);
    }
}

/// A crate's files, by their modules.
struct Crate(BTreeMap<Path, File>);

impl Crate {
    fn parse(folder: &str, sources: &[(String, String)]) -> Self {
        let has_library = sources.iter().any(|(name, _)| *name == format!("{folder}/lib.rs"));
        let mut files = BTreeMap::new();
        for (name, text) in sources {
            let mut module =
                Vec::from_iter(name[folder.len() + 1..].trim_end_matches(".rs").split('/').map(String::from));
            module.pop_if(|last| last == "mod" || last == "lib" || last == "main" && !has_library);
            let mut file = File { name: name.clone(), ..File::default() };
            file.visit_file(&syn::parse_file(text).unwrap());
            files.insert(module, file);
        }
        Crate(files)
    }

    /// The module whose file defines what `path` names in the module `from`. `None` if another crate does.
    fn resolve(&self, from: &Path, path: &[String]) -> Option<Path> {
        let mut module = from.clone();
        for (index, name) in path.iter().enumerate() {
            let child = [&module[..], std::slice::from_ref(name)].concat();
            let imported = self.0.get(&module)?.imported.get(name).filter(|target| target[0] != *name);
            match (name.as_str(), imported) {
                ("crate", _) => module.clear(),
                ("super", _) => _ = module.pop(),
                ("self", _) => {}
                _ if self.0.contains_key(&child) => module = child,
                (_, Some(target)) => return self.resolve(&module, &[target, &path[index + 1..]].concat()),
                (_, None) => return (index > 0).then_some(module),
            }
        }
        Some(module)
    }

    /// The pairs of files that import each other.
    fn circles(&self) -> Vec<String> {
        let mut imports = BTreeSet::new();
        for (module, file) in &self.0 {
            imports.extend(file.paths.iter().filter_map(|path| Some((module.clone(), self.resolve(module, path)?))));
        }
        let mutual =
            imports.iter().filter(|(one, other)| one < other && imports.contains(&(other.clone(), one.clone())));
        mutual.map(|(one, other)| format!("{} and {}", self.0[one].name, self.0[other].name)).collect()
    }
}

#[test]
fn no_two_files_import_each_other() {
    let circles = Vec::from_iter(CRATES.iter().flat_map(|folder| Crate::parse(folder, &sources(folder)).circles()));
    assert!(circles.is_empty(), "move what both need into a third file:\n{}", circles.join("\n"));
}

#[test]
fn a_circle_is_found_through_a_re_export_and_between_a_parent_and_its_child() {
    let files = [
        ("src/lib.rs", "mod a; mod b; mod c; pub use a::A;"),
        ("src/a.rs", "pub struct A; fn f() { crate::b::g() }"),
        ("src/b.rs", "use crate::A; pub fn g() {}"),
        ("src/c.rs", "mod d; mod e; const C: u8 = d::D + e::E;"),
        ("src/c/d.rs", "use super::C;"),
        ("src/c/e.rs", "pub(super) const E: u8 = 0; mod tests { use super::*; }"),
    ];
    let circles = Crate::parse("src", &files.map(|(name, text)| (name.into(), text.into()))).circles();
    assert_eq!(circles, ["src/a.rs and src/b.rs", "src/c.rs and src/c/d.rs"]);
}
