//! The images and scripts in `written/`, which the released command wrote. They are never to be written again.

use std::fs;
use std::path::PathBuf;

use tagcore::image::{self, Dump};
use tagcore::sim::{Engine, EngineKind};
use tagcore::{Event, Script};

const RELEASED_CHIPS: usize = 14;

fn written(suffix: &str) -> Vec<PathBuf> {
    let folder = fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/released/written")).unwrap();
    let paths = folder.map(|entry| entry.unwrap().path());
    paths.filter(|path| path.extension().is_some_and(|found| found == suffix)).collect()
}

/// An image's lines, without their comments.
fn facts(text: &str) -> Vec<&str> {
    let lines = text.lines().map(|line| line.split('#').next().unwrap_or_default().trim());
    lines.filter(|line| !line.is_empty()).collect()
}

#[test]
fn an_image_of_every_chip_opens_whole() {
    let paths = written("img");
    assert_eq!(paths.len(), RELEASED_CHIPS);
    for path in paths {
        let (memory, notes) = Dump::load(&path).unwrap().to_memory(None).unwrap();
        assert_eq!((path.file_stem().unwrap().to_str(), notes), (Some(memory.chip().name()), Vec::new()));
        let (old, new) = (fs::read_to_string(&path).unwrap(), image::to_text(&memory));
        let (old, new) = (facts(&old), facts(&new));
        let lost = Vec::from_iter(old.iter().filter(|line| !new.contains(line)));
        assert!(lost.is_empty(), "{} loses {lost:?}", path.display());
    }
}

/// `replay` wrote one for each image, with the answers that its locks, password or secret gave then.
#[test]
fn every_script_passes() {
    let paths = written("tag");
    assert_eq!(paths.len(), RELEASED_CHIPS + 1);
    for path in paths {
        let script = Script::load(&path).unwrap();
        assert!(script.expectations() > 0);
        let mut engine = Engine::new(EngineKind::Both, script.tags()).unwrap();
        script.run(&mut engine, &mut |_: Event<'_>| Ok(())).unwrap_or_else(|error| panic!("{error}"));
        engine.finish().unwrap();
    }
}
