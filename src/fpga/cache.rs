//! Where bitstreams and compiled simulations are kept.

use std::path::PathBuf;

use tagcore_formats::Error;

/// The folder that keeps bitstreams and compiled simulations. They hold tags' secrets, so it is its owner's alone.
pub(super) fn cache() -> Result<PathBuf, Error> {
    let variable = |name| std::env::var_os(name).filter(|value| !value.is_empty()).map(PathBuf::from);
    let usual =
        || Some(variable("XDG_CACHE_HOME").or_else(|| Some(std::env::home_dir()?.join(".cache")))?.join("tagcore"));
    let folder = variable("TAGCORE_CACHE").or_else(usual);
    let folder = folder.ok_or_else(|| Error::refused("no folder for the cache", "set TAGCORE_CACHE"))?;
    let mut builder = std::fs::DirBuilder::new();
    #[cfg(unix)]
    std::os::unix::fs::DirBuilderExt::mode(&mut builder, 0o700);
    let made = builder.recursive(true).create(&folder).and_then(|()| std::path::absolute(&folder));
    made.map_err(|cause| Error::refused(folder.display(), format!("{cause}; set TAGCORE_CACHE to another folder")))
}
