//! A plain ISO/IEC 14443-4 card, with the files of an NFC Forum Type 4 tag.

mod files;

use crate::behaviour::{Behaviour, Fact, Geometry, Protocol};
use crate::layers::iso14443_4::{BlockNamer, BlockProtocol};
use crate::layers::type_a::Identity;
use crate::layers::type_a::activation::DOUBLE_SIZE_UID;
use crate::layers::type_a::picc::{Application, Picc};
use crate::layers::type_a::reply::Reply;
use crate::layers::type_a::store::Store;
use crate::registers::Registers;
use crate::words::Namer;
use crate::{Family, Frame, Layout, Memory, Region};
use files::Files;
use std::ops::Range;

const IDENTITY: Identity = Identity { atqa: [0x44, 0x03], sak: 0x20 };
/// One for the UID, and 512 bytes of the NDEF file.
const BLOCKS: usize = 0x21;

pub(crate) struct Type4;

impl Behaviour for Type4 {
    fn family(&self) -> Family {
        Family::Iso14443_4
    }

    fn has_core(&self) -> bool {
        false
    }

    fn geometry(&self) -> Geometry {
        Geometry { layout: Layout::Type4, blocks: BLOCKS, block_size: 16, user_blocks: 1..BLOCKS }
    }

    fn identity(&self) -> Option<Identity> {
        Some(IDENTITY)
    }

    fn ship(&self, _: &mut [u8]) -> Box<dyn Registers> {
        Box::new(())
    }

    fn regions(&self) -> &'static [Region] {
        &[DOUBLE_SIZE_UID]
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
        Picc::power_up(IDENTITY, Session::default())
    }

    fn namer(&self) -> Box<dyn Namer> {
        Box::new(BlockNamer::default())
    }

    fn facts(&self, _: &Memory) -> Vec<Fact> {
        Vec::new()
    }
}

#[derive(Clone, Debug, Default)]
struct Session(BlockProtocol<Files>);

impl Application for Session {
    /// 3.8 ms.
    const WRITE_TIME: u64 = 51_528;
    const OUTLASTS_OTHER_UIDS: bool = true;

    fn wake(&mut self, _: &Memory) {
        *self = Session::default();
    }

    fn receive(&mut self, request: &Frame, store: &mut Store) -> Reply {
        self.0.receive(request, store)
    }
}
