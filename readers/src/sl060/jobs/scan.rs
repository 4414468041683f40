//! Finding the tags in the field, and naming their chips.

use std::fmt;

use tagcore_formats::Error;
use tagcore_formats::text::hex;
use tagcore_model::{Air, Chip};

use super::families;
use super::family::Sighting;
use super::session::{Selected, Session, attempt, no_tag};
use crate::sl060::driver::Sl060;

/// A scan ends after so many tags, whatever the module goes on to report.
const MOST_TAGS: usize = 256;
/// The pages that a byte can address.
const MOST_PAGES: usize = 256;

/// A tag in the field.
pub struct Found {
    tag: Selected,
    chip: Option<Chip>,
}

impl fmt::Display for Found {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let uid = hex(&self.tag.uid);
        match (self.chip, self.tag.sak) {
            (Some(chip), _) => write!(f, "{uid:<22}{chip:<14}{}", chip.product()),
            (None, Some(sak)) => write!(f, "{uid:<22}unknown, with SAK {sak:02X}h"),
            (None, None) => write!(f, "{uid:<22}unknown"),
        }
    }
}

/// The tag that a job works on.
pub struct Subject {
    /// Its UID.
    pub uid: Vec<u8>,
    /// The chip that it is taken for.
    pub chip: Chip,
}

/// Every tag, of which there must be one. They are all idle afterwards.
pub fn scan(session: &mut Session) -> Result<Vec<Found>, Error> {
    session.restart_field()?;
    let mut tags = Vec::<Found>::new();
    while let Some(tag) = session.next_tag()? {
        if tags.len() == MOST_TAGS || tags.iter().any(|seen| seen.tag.uid == tag.uid) {
            break;
        }
        tags.push(Found { chip: identify(session, &tag)?, tag });
        attempt(session.module.halt())?;
    }
    session.restart_field()?;
    if tags.is_empty() { Err(no_tag()) } else { Ok(tags) }
}

/// Selects the field's only tag, whose chip the user may have `named`.
pub fn only_tag(session: &mut Session, named: Option<Chip>) -> Result<Subject, Error> {
    if let Some(chip) = named.filter(|chip| chip.air() != Air::TypeA) {
        return Err(Error::refused(chip, format!("it speaks {}, and an SL060 only Type A", chip.air())));
    }
    let [Found { tag, chip }] = <[Found; 1]>::try_from(scan(session)?)
        .map_err(|tags| Error::Refused(format!("{} tags are in the field; leave only one", tags.len())))?;
    let uid = hex(&tag.uid);
    let chip = named.or(chip).ok_or_else(|| Error::refused(&uid, "this tag's chip is unknown; give --chip"))?;
    if !chip.uid_lengths().contains(&tag.uid.len()) {
        return Err(Error::Finding(format!("the tag is no {chip}: its UID is {uid}")));
    }
    session.reselect()?;
    Ok(Subject { uid: tag.uid, chip })
}

/// Names the selected tag's chip by its SAK, its UID, or the commands and pages that it has. It sends no write.
pub(super) fn identify(session: &mut Session, tag: &Selected) -> Result<Option<Chip>, Error> {
    Ok(look_at(session, tag)?.as_ref().and_then(families::recognise))
}

fn look_at(session: &mut Session, tag: &Selected) -> Result<Option<Sighting>, Error> {
    if let Some(sak) = tag.sak {
        return Ok(Some(Sighting::Sak(sak)));
    }
    let Some(first) = session.probe(|module| module.read_block(0))? else {
        return Ok(session.probe(Sl060::ats)?.map(|_| Sighting::Ats));
    };
    if session.probe(Sl060::ultralight_c_challenge)?.is_some() {
        // Any other command ends the authentication.
        session.probe(|module| module.read_block(0))?;
        return Ok(Some(Sighting::TripleDes));
    }
    Ok(Some(Sighting::Pages { uid: tag.uid.clone(), first, count: readable_pages(session)? }))
}

/// How many pages the selected tag lets be read, by bisection. Page 0 is known to be one of them.
fn readable_pages(session: &mut Session) -> Result<usize, Error> {
    let (mut given, mut refused) = (0_usize, MOST_PAGES);
    while refused - given > 1 {
        let page = given.midpoint(refused);
        match session.probe(|module| module.read_block(page as u8))? {
            Some(_) => given = page,
            None => refused = page,
        }
    }
    Ok(refused)
}
