//! The tags in a served reader's field: which there are, and when they are saved.

use std::path::PathBuf;

use tagcore_formats::image::{Dump, Format, KeyOrder, ReadOptions};
use tagcore_formats::text::{hex, parse_hex};
use tagcore_formats::{Error, set_property};
use tagcore_model::{Air, Chip, Memory};
use tagcore_sim::Engine;

/// One of the options that choose tags. Their order matters.
pub enum TagOption {
    /// A tag with this chip's factory content.
    Chip(Chip),
    /// The tag in an image or a dump.
    Image(PathBuf),
    /// The UID of the tag before it. Each further one adds a copy of that tag.
    Uid(String),
    /// How the images hold an Ultralight C's key.
    KeyOrder(KeyOrder),
}

impl TagOption {
    fn is_tag(&self) -> bool {
        matches!(self, TagOption::Chip(_) | TagOption::Image(_))
    }
}

/// A chip or an image, with the UIDs that are given for it.
struct Kind<'a> {
    memory: Memory,
    is_image: bool,
    uids: Vec<&'a str>,
}

/// The tags that `options` choose. `tell` gets a note on each thing that loading a dump changes.
pub fn choose_tags(options: &[TagOption], tell: fn(String)) -> Result<Vec<Memory>, Error> {
    let mut tags = Vec::new();
    for Kind { mut memory, uids, .. } in kinds(options, tell)? {
        let chip = memory.chip();
        if chip.air() != Air::TypeA {
            return Err(Error::refused(chip, format!("it speaks {}, and this reader only Type A", chip.air())));
        }
        if uids.is_empty() {
            tags.push(memory.clone());
        }
        for uid in uids {
            set_property(&mut memory, "uid", uid).map_err(|cause| Error::refused("--uid", cause))?;
            tags.push(memory.clone());
        }
    }
    Ok(tags)
}

/// The one chip beside the one image, if the options are such.
fn only_chip(options: &[TagOption]) -> Option<Chip> {
    match Vec::from_iter(options.iter().filter(|option| option.is_tag()))[..] {
        [TagOption::Chip(chip), TagOption::Image(_)] | [TagOption::Image(_), TagOption::Chip(chip)] => Some(*chip),
        _ => None,
    }
}

/// What the options say of the image at `place` among them: the first of its UIDs, and the order of its key.
fn read_options(options: &[TagOption], place: usize) -> Result<ReadOptions, Error> {
    let start = if options[..place].iter().any(TagOption::is_tag) { place } else { 0 };
    let end = place + 1 + options[place + 1..].iter().take_while(|option| !option.is_tag()).count();
    let own = if only_chip(options).is_some() { options } else { &options[start..end] };
    let uid = own.iter().find_map(|option| if let TagOption::Uid(uid) = option { Some(parse_hex(uid)) } else { None });
    let mut reading = ReadOptions::default();
    reading.uid = uid.transpose().map_err(|cause| Error::refused("--uid", cause))?;
    reading.key_order =
        options.iter().find_map(|option| if let TagOption::KeyOrder(order) = option { Some(*order) } else { None });
    Ok(reading)
}

fn kinds(options: &[TagOption], tell: fn(String)) -> Result<Vec<Kind<'_>>, Error> {
    let mut kinds = Vec::<Kind>::new();
    // UIDs before the first tag are that one's.
    let mut early_uids = Vec::new();
    for (place, option) in options.iter().enumerate() {
        let (memory, is_image) = match option {
            TagOption::Chip(chip) => (Memory::factory(*chip), false),
            TagOption::Image(path) => {
                let dump = Dump::load_with(path, &read_options(options, place)?)?;
                let is_for = |chip: &Chip| dump.format() != Format::Tagcore && dump.to_memory(Some(*chip)).is_ok();
                let (memory, notes) = dump.to_memory(only_chip(options).filter(is_for))?;
                notes.iter().for_each(|note| tell(format!("note: {}: {note}", path.display())));
                (memory, true)
            }
            TagOption::KeyOrder(_) => continue,
            TagOption::Uid(uid) => {
                kinds.last_mut().map_or(&mut early_uids, |kind| &mut kind.uids).push(uid.as_str());
                continue;
            }
        };
        kinds.push(Kind { memory, is_image, uids: std::mem::take(&mut early_uids) });
    }
    if !early_uids.is_empty() {
        return Err(Error::refused("--uid", "give --chip or --image with it"));
    }
    // As in other commands, one --chip beside one --image of that chip only names it.
    if let [first, second] = &kinds[..]
        && first.is_image != second.is_image
        && first.memory.chip() == second.memory.chip()
        && first.uids.len() + second.uids.len() < 2
    {
        let memory = if first.is_image { &first.memory } else { &second.memory }.clone();
        return Ok(vec![Kind { memory, is_image: true, uids: [&first.uids[..], &second.uids].concat() }]);
    }
    Ok(kinds)
}

/// What a user should know about a field of these tags.
pub fn remarks(tags: &[Memory]) -> Option<String> {
    if tags.is_empty() {
        return Some("The field is empty. --chip or --image puts a tag in it.".into());
    }
    let uids = Vec::from_iter(tags.iter().map(Memory::uid));
    let (_, shared) = uids.iter().enumerate().find(|(at, uid)| uids[..*at].contains(uid))?;
    Some(format!("warning: no reader can tell apart tags that share the UID {}; give --uid", hex(shared)))
}

/// Does `work` on the engine, and then hands each tag's state to `save`.
///
/// What clients wrote is saved even after an error, unless the engines disagree or nothing has happened yet.
pub fn work_and_save<T>(
    engine: &mut Engine,
    work: impl FnOnce(&mut Engine) -> Result<T, Error>,
    save: impl FnMut(&Memory) -> Result<(), Error>,
) -> Result<T, Error> {
    let start = engine.now();
    let outcome = work(engine);
    if matches!(outcome, Err(Error::Finding(_))) || outcome.is_err() && engine.now() == start {
        return outcome;
    }
    // One file that cannot be written does not hold up the others.
    let saved = Vec::from_iter(engine.memories()?.iter().map(save));
    Result::<(), _>::from_iter(saved).and(outcome)
}
