//! NXP's Type 2 tags with a password. The module has only READ and WRITE for them: no PWD_AUTH, and nothing that reaches
//! their version, signature or counters.

use std::ops::Range;

use tagcore_model::{Chip, Family, Memory};

use super::type_2::{IS_LOCKED, NEEDS_PASSWORD, OTP, OTP_BYTES, PAGE_SIZE, PageRules, STATIC_LOCK_BYTES, STATIC_LOCKS};
use crate::sl060::jobs::content::Content;
use crate::sl060::jobs::family::{Evidence, Sighting, chips_of};

/// The two bytes of lock bits, and the byte that freezes them.
const DYNAMIC_LOCK_BYTES: Range<usize> = 0..3;
/// In the first byte of CFG0: what is mirrored, and from which byte of MIRROR_PAGE on.
const MIRROR_COUNTER: u8 = 0x80;
const MIRROR_UID: u8 = 0x40;
const MIRROR_BYTE: u8 = 0x30;
/// The region of the chips that have a mirror.
const NFC_COUNTER: &str = "nfc-counter";

/// The pages after the user's.
struct ServicePages {
    dynamic_locks: Option<u8>,
    cfg0: u8,
    cfg1: u8,
    pwd: u8,
    pack: u8,
}

impl ServicePages {
    fn of(chip: Chip) -> Self {
        let [pack, pwd, cfg1, cfg0] = [1, 2, 3, 4].map(|back| (chip.blocks() - back) as u8);
        let dynamic_locks = Some(chip.user_blocks().end as u8).filter(|page| *page < cfg0);
        ServicePages { dynamic_locks, cfg0, cfg1, pwd, pack }
    }
}

/// CFG0: MIRROR, a reserved byte, MIRROR_PAGE and AUTH0.
fn cfg0(memory: &Memory) -> [u8; PAGE_SIZE] {
    let start = PAGE_SIZE * usize::from(ServicePages::of(memory.chip()).cfg0);
    std::array::from_fn(|at| memory.bytes()[start + at])
}

/// The pages in which a read shows the UID or the NFC counter in place of stored bytes.
fn mirrored_pages(memory: &Memory) -> Vec<u8> {
    let [mirror, _, first, _] = cfg0(memory);
    let length = match (mirror & MIRROR_UID != 0, mirror & MIRROR_COUNTER != 0) {
        (false, false) => return Vec::new(),
        (false, true) => 6,
        (true, false) => 14,
        (true, true) => 21,
    };
    let offset = usize::from((mirror & MIRROR_BYTE) >> MIRROR_BYTE.trailing_zeros());
    let pages = usize::from(first)..usize::from(first) + (offset + length).div_ceil(PAGE_SIZE);
    let user = memory.chip().user_blocks();
    let is_shown = memory.region(NFC_COUNTER).is_some() && user.start <= pages.start && pages.end <= user.end;
    pages.filter(|_| is_shown).map(|page| page as u8).collect()
}

pub(super) struct Ntag;

impl PageRules for Ntag {
    fn recognise(&self, sighting: &Sighting) -> Option<(Evidence, Chip)> {
        let Sighting::Pages { first, count, .. } = sighting else { return None };
        if let Some(chip) = chips_of(Family::Ntag).find(|chip| chip.blocks() == *count) {
            return Some((Evidence::Size, chip));
        }
        // The password may hide the last pages.
        let container = &first[OTP_BYTES];
        let ships_so = |chip: &Chip| chip.blocks() > *count && Memory::factory(*chip).bytes()[OTP_BYTES] == *container;
        let chip = chips_of(Family::Ntag).find(ships_so).filter(|_| container != [0; PAGE_SIZE])?;
        Some((Evidence::CapabilityContainer, chip))
    }

    fn after_reading(&self, content: &mut Content, hint: Option<&Memory>) {
        let (chip, pages) = (content.memory.chip(), ServicePages::of(content.memory.chip()));
        // These two read as zero, and the factory's content is a better guess.
        let secrets = PAGE_SIZE * usize::from(pages.pwd)..;
        content.memory.bytes_mut()[secrets.clone()].copy_from_slice(&Memory::factory(chip).bytes()[secrets]);
        // If the password hides CFG0, only the image can tell where the mirror is.
        let configured = hint.filter(|_| content.unread.contains(&pages.cfg0)).unwrap_or(&content.memory);
        content.veiled = [mirrored_pages(configured), vec![pages.pwd, pages.pack]].concat();
    }

    fn dump_warnings(&self, tag: &Content) -> Vec<String> {
        let mut warnings = vec![
            "an SL060 reads neither the password, the version, the signature nor a counter; the image has the factory's".into(),
        ];
        if let [first, .., last] = mirrored_pages(&tag.memory)[..] {
            warnings.push(format!(
                "the image has the mirror's text in blocks {first:02X}h-{last:02X}h, and not the bytes beneath it"
            ));
        }
        warnings
    }

    fn write_warnings(&self, wanted: &Memory) -> Vec<String> {
        let shipped = Memory::with_uid(wanted.chip(), &wanted.uid()).ok();
        let mut warnings = Vec::new();
        for region in wanted.chip().regions() {
            if shipped.as_ref().is_some_and(|shipped| shipped.region(region.name) != wanted.region(region.name)) {
                warnings.push(format!("an SL060 cannot set {}, so the tag keeps its own", region.title));
            }
        }
        warnings
    }

    /// AUTH0 comes last, since a real tag may heed it at once.
    fn service_pages(&self, chip: Chip) -> Vec<u8> {
        let ServicePages { dynamic_locks, cfg0, cfg1, pwd, pack } = ServicePages::of(chip);
        [OTP].into_iter().chain(dynamic_locks).chain([STATIC_LOCKS, pwd, pack, cfg1, cfg0]).collect()
    }

    fn writable_bytes(&self, chip: Chip, page: u8) -> Range<usize> {
        match page {
            STATIC_LOCKS => STATIC_LOCK_BYTES,
            _ if Some(page) == ServicePages::of(chip).dynamic_locks => DYNAMIC_LOCK_BYTES,
            _ => 0..PAGE_SIZE,
        }
    }

    fn is_one_way(&self, chip: Chip, page: u8) -> bool {
        matches!(page, STATIC_LOCKS | OTP) || Some(page) == ServicePages::of(chip).dynamic_locks
    }

    fn refusal(&self, tag: &Content, page: u8) -> Option<&'static str> {
        let [.., auth0] = cfg0(&tag.memory);
        if page >= auth0 || tag.unread.contains(&page) {
            Some(NEEDS_PASSWORD)
        } else {
            tag.memory.is_locked(page.into()).then_some(IS_LOCKED)
        }
    }

    /// No read shows PWD and PACK. The factory's are not worth a write, unless the image puts them to use.
    fn may_stay(&self, tag: &Content, wanted: &Memory, page: u8) -> bool {
        let ([.., old_auth0], [.., new_auth0]) = (cfg0(&tag.memory), cfg0(wanted));
        page >= ServicePages::of(wanted.chip()).pwd && !wanted.holds_secret() && new_auth0 >= old_auth0
    }
}
