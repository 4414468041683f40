//! What all Type 2 tags share: pages of four bytes, READ and WRITE, the static locks and the OTP page.

use std::ops::Range;

use tagcore_formats::Error;
use tagcore_model::{Chip, Memory};

use crate::sl060::codes::Command;
use crate::sl060::jobs::case::{Case, Query, WriteTrial};
use crate::sl060::jobs::content::Content;
use crate::sl060::jobs::family::{CardFamily, Evidence, Sighting};
use crate::sl060::jobs::session::Session;

pub(super) const PAGE_SIZE: usize = 4;
pub(super) const STATIC_LOCKS: u8 = 0x02;
/// The lock bytes within their page.
pub(super) const STATIC_LOCK_BYTES: Range<usize> = 2..4;
/// The page of one-time bits, which holds the capability container of an NFC Forum tag.
pub(super) const OTP: u8 = 0x03;
pub(super) const OTP_BYTES: Range<usize> = 12..16;

pub(super) const NEEDS_PASSWORD: &str = "needs the password, which an SL060 cannot send";
pub(super) const IS_LOCKED: &str = "is locked";

/// What a family of Type 2 tags adds. Most are as in [`CardFamily`].
pub(super) trait PageRules: Sync {
    fn recognise(&self, sighting: &Sighting) -> Option<(Evidence, Chip)>;

    /// Gets the selected tag ready for its pages to be read, and takes those out of `unread` that no command reads.
    fn before_reading(&self, _: &mut Session, _: &mut Content, _hint: Option<&Memory>) -> Result<(), Error> {
        Ok(())
    }

    /// Notes the pages in which a read has shown something else than what is stored.
    fn after_reading(&self, _: &mut Content, _hint: Option<&Memory>) {}

    /// The 3DES key that a memory holds, if its chip has one.
    fn triple_des_key(&self, _: &Memory) -> Option<[u8; 16]> {
        None
    }

    fn dump_warnings(&self, tag: &Content) -> Vec<String>;

    fn write_warnings(&self, wanted: &Memory) -> Vec<String>;

    fn service_pages(&self, chip: Chip) -> Vec<u8>;

    /// The bytes of a page that a write can change.
    fn writable_bytes(&self, chip: Chip, page: u8) -> Range<usize>;

    /// Whether a write can only set bits in this page.
    fn is_one_way(&self, chip: Chip, page: u8) -> bool;

    /// Why the tag would refuse a write of this page.
    fn refusal(&self, tag: &Content, page: u8) -> Option<&'static str>;

    /// Whether a page may be left alone, though it is not known to be as `wanted`.
    fn may_stay(&self, _: &Content, _wanted: &Memory, _page: u8) -> bool {
        false
    }
}

pub(super) struct Type2<R>(pub R);

impl<R: PageRules> Type2<R> {
    fn writable<'a>(&self, memory: &'a Memory, page: u8) -> &'a [u8] {
        memory.block(page.into()).map_or(&[], |bytes| &bytes[self.0.writable_bytes(memory.chip(), page)])
    }
}

impl<R: PageRules> CardFamily for Type2<R> {
    fn recognise(&self, sighting: &Sighting) -> Option<(Evidence, Chip)> {
        self.0.recognise(sighting)
    }

    fn read(&self, session: &mut Session, content: &mut Content, hint: Option<&Memory>) -> Result<(), Error> {
        self.0.before_reading(session, content, hint)?;
        // Where a read wraps depends on the chip and its protection, so only the first page of each is sure.
        for page in content.unread.clone() {
            let Some(data) = session.probe(|module| module.read_block(page))? else { break };
            content.store(page, &data);
        }
        self.0.after_reading(content, hint);
        Ok(())
    }

    fn dump_warnings(&self, tag: &Content) -> Vec<String> {
        self.0.dump_warnings(tag)
    }

    fn service_blocks(&self, chip: Chip) -> Vec<u8> {
        self.0.service_pages(chip)
    }

    fn differs(&self, tag: &Content, wanted: &Memory, page: u8) -> bool {
        let is_there = tag.is_known(page) && self.writable(&tag.memory, page) == self.writable(wanted, page);
        !is_there && !self.0.may_stay(tag, wanted, page)
    }

    fn obstacle(&self, tag: &Content, wanted: &Memory, page: u8) -> Option<&'static str> {
        let (old, new) = (self.writable(&tag.memory, page), self.writable(wanted, page));
        let clears_bits =
            self.0.is_one_way(wanted.chip(), page) && old.iter().zip(new).any(|(old, new)| old & !new != 0);
        self.0
            .refusal(tag, page)
            .or(clears_bits.then_some("has bits set that the image lacks, and no write clears them"))
    }

    fn write_warnings(&self, wanted: &Memory) -> Vec<String> {
        self.0.write_warnings(wanted)
    }

    fn open(&self, session: &mut Session, tag: &Content) -> Result<(), Error> {
        Ok(tag.triple_des_key.map_or(Ok(()), |key| session.module.authenticate_ultralight_c(&key))?)
    }

    fn write(&self, session: &mut Session, _: &Content, page: u8, data: &[u8]) -> Result<(), Error> {
        Ok(session.module.write_page(page, std::array::from_fn(|at| data[at]))?)
    }

    fn read_cases(&self, tag: &Content, expected: Option<&Memory>) -> Vec<Case> {
        let key = expected.and_then(|memory| self.0.triple_des_key(memory)).or(tag.triple_des_key);
        let case = |page: u8| {
            let mut queries = Vec::from_iter(key.map(Query::TripleDes));
            // The second read shows whether a refusal has sent the tag to sleep.
            queries.extend([Query::read(page), Query::read(0)]);
            Case::selected(format!("block {page:02X}h"), &tag.memory.uid(), &queries)
        };
        (0..=tag.memory.blocks() as u8).chain([u8::MAX]).map(case).collect()
    }

    fn write_trial(&self, tag: &Content, page: u8, other: &[u8]) -> WriteTrial {
        let compatibility_write = Query::at(Command::WriteBlock, page, &[page, 0x55, 0xAA, !page].repeat(4));
        WriteTrial {
            openings: vec![Vec::from_iter(tag.triple_des_key.map(Query::TripleDes))],
            change: vec![Query::at(Command::WritePage, page, other), Query::read(page), compatibility_write],
            repair: Query::at(Command::WritePage, page, tag.block(page)),
            read: Query::read(page),
        }
    }
}
