//! A plain ISO/IEC 14443-4 card, with the files of an NFC Forum Type 4 tag.

mod files;
mod identity;

use crate::behaviour::{Behaviour, Fact, Geometry, Protocol};
use crate::layers::iso14443_4::blocks::{BlockProtocol, Commands};
use crate::layers::iso14443_4::words::BlockNamer;
use crate::layers::type_a::Identity;
use crate::layers::type_a::identity::{DOUBLE_SIZE, Introduction, SINGLE_SIZE, TRIPLE_SIZE};
use crate::layers::type_a::picc::{Application, Picc};
use crate::layers::type_a::reply::Reply;
use crate::layers::type_a::store::Store;
use crate::registers::Registers;
use crate::words::Namer;
use crate::{Family, Frame, Layout, Memory, Region};
use files::Files;
use std::ops::Range;

/// One for the UID, and 512 bytes of the NDEF file.
const BLOCKS: usize = 0x21;

pub(crate) struct Type4;

impl Behaviour for Type4 {
    fn family(&self) -> Family {
        Family::Iso14443_4
    }

    fn geometry(&self) -> Geometry {
        Geometry { layout: Layout::Type4, blocks: BLOCKS, block_size: 16, user_blocks: 1..BLOCKS }
    }

    fn identity(&self) -> Option<Identity> {
        Some(identity::SHIPPED)
    }

    fn ship(&self, _: &mut [u8]) -> Box<dyn Registers> {
        Box::new(identity::Registers::default())
    }

    fn regions(&self) -> &'static [Region] {
        identity::REGIONS
    }

    fn role(&self, block: usize) -> Option<&'static str> {
        (block == 0).then_some("UID 0-2, BCC0, UID 3-6, BCC1")
    }

    fn secret_bytes(&self) -> Vec<Range<usize>> {
        Vec::new()
    }

    fn is_locked(&self, _: &Memory, block: usize) -> bool {
        block == 0
    }

    fn power_up(&self, _: &Memory) -> Box<dyn Protocol> {
        Picc::power_up(Session::default())
    }

    fn namer(&self) -> Box<dyn Namer> {
        BlockNamer::with(files::command_name)
    }

    fn facts(&self, memory: &Memory) -> Vec<Fact> {
        identity::facts(memory)
    }

    fn uid_lengths(&self) -> Option<&'static [usize]> {
        Some(&[SINGLE_SIZE, DOUBLE_SIZE, TRIPLE_SIZE])
    }

    fn warnings(&self, memory: &Memory) -> Vec<String> {
        Vec::from_iter(identity::ats(memory).warning())
    }
}

#[derive(Clone, Debug, Default)]
struct Session(BlockProtocol<Files>);

impl Application for Session {
    const WRITE_TIME: u64 = Files::WRITE_TIME;
    const OUTLASTS_OTHER_UIDS: bool = true;

    fn introduction(memory: &Memory) -> Introduction {
        identity::introduction(memory)
    }

    fn wake(&mut self, _: &Memory) {
        *self = Session::default();
    }

    fn receive(&mut self, request: &Frame, store: &mut Store) -> Reply {
        self.0.receive(request, store)
    }
}
