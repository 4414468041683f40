//! A Type A tag's ATQA, SAK and ATS between a dump and a chip. A dump's extras have only those that are unusual.

use tagcore_model::{Memory, Region};

use super::card::{Card, DOUBLE_UID, Kind, SINGLE_UID};
use crate::fields;
use crate::text::{hex, hex_array};

/// The keys of the extras. The ATQA there has its high byte first, which is the reverse of its order on the air.
pub(super) const ATQA: &str = "ATQA";
pub(super) const SAK: &str = "SAK";
pub(super) const ATS: &str = "ATS";
/// The regions that these stand for, with the UID's length, which the UID tells.
pub(super) const REGIONS: [&str; 4] = ["atqa", "sak", "ats", "uid-length"];

/// The bit of a SAK that says that the UID goes on at the next level.
const CASCADE_BIT: u8 = 0x04;
/// The bits of the ATQA's first byte that give the UID's size.
const DOUBLE_SIZE: u8 = 0x40;
const TRIPLE_SIZE: u8 = 0x80;
/// The blocks of a MIFARE Mini and of a Classic 4K.
const MINI: usize = 20;
const LARGE: usize = 256;
/// A DESFire's SAK before its last cascade level.
const DESFIRE_CASCADE_SAK: u8 = 0x24;

impl Card {
    /// The ATQA as it is sent, and the SAK, that are usual for its kind, its size and its UID.
    fn usual_identity(&self) -> ([u8; 2], u8) {
        let ([low, high], sak) = match (self.kind, self.blocks()) {
            (Kind::Classic, MINI) => ([0x04, 0x00], 0x09),
            (Kind::Classic, LARGE) => ([0x02, 0x00], 0x18),
            (Kind::Classic, _) => ([0x04, 0x00], 0x08),
            (Kind::Type4, _) => ([0x04, 0x03], 0x20),
            _ => ([0x04, 0x00], 0x00),
        };
        let size = match self.uid.len() {
            ..=SINGLE_UID => 0,
            DOUBLE_UID => DOUBLE_SIZE,
            _ => TRIPLE_SIZE,
        };
        ([low | size, high], sak)
    }

    /// Its ATQA as it is sent, and its SAK: as its dump gave them, or else the usual ones.
    pub fn identity(&self) -> ([u8; 2], u8) {
        let (atqa, sak) = self.usual_identity();
        let given_atqa = self.extra(ATQA).and_then(|value| hex_array("", value).ok());
        let given_sak = self.extra(SAK).and_then(|value| hex_array("", value).ok());
        (given_atqa.map_or(atqa, |[high, low]| [low, high]), given_sak.map_or(sak, |[sak]| sak))
    }

    fn set_identity(&mut self, [low, high]: [u8; 2], sak: u8) {
        let (usual_atqa, usual_sak) = self.usual_identity();
        self.extras.extend(([low, high] != usual_atqa).then(|| (ATQA.into(), hex(&[high, low]))));
        self.extras.extend((sak != usual_sak).then(|| (SAK.into(), hex(&[sak]))));
    }

    /// Takes the ATQA, as it is sent, and the SAK that its file gives. Its UID must be in place.
    pub fn read_identity(&mut self, atqa: Option<[u8; 2]>, sak: Option<u8>) {
        let (usual_atqa, usual_sak) = self.usual_identity();
        // Tools write zeros for what they did not ask for.
        let was_asked = atqa != Some([0, 0]);
        let mut atqa = atqa.filter(|_| was_asked).unwrap_or(usual_atqa);
        let mut sak = sak.filter(|sak| was_asked || *sak != 0).unwrap_or(usual_sak);
        if !was_asked {
            self.notes.push(format!("its ATQA is zero, which no tag sends, so it gets the usual {}", hex(&atqa)));
        }
        if atqa == [usual_atqa[1], usual_atqa[0]] {
            atqa = usual_atqa;
            self.notes.push(format!("the bytes of its ATQA look swapped, and are sent as {}", hex(&atqa)));
        }
        if sak & CASCADE_BIT != 0 && self.kind != Kind::Type2 {
            let last = sak & !CASCADE_BIT;
            self.notes
                .push(format!("its SAK {sak:02X}h says that the UID goes on, so the last level's is {last:02X}h"));
            sak = last;
        }
        self.set_identity(atqa, sak);
    }

    /// Takes those of a chip that stores them.
    pub fn take_identity(&mut self, memory: &Memory) {
        if let (Some(&[low, high]), Some(&[sak])) = (memory.region("atqa").as_deref(), memory.region("sak").as_deref())
        {
            self.set_identity([low, high], sak);
        }
        self.extras.extend(ats_region(memory).map(|region| (ATS.into(), fields::show(memory, region))));
    }

    /// Gives them to a chip that stores them.
    pub fn give_identity(&self, memory: &mut Memory) -> Result<(), String> {
        let (atqa, sak) = self.identity();
        let cascade_sak = self.is_desfire().then_some(("cascade-sak", vec![DESFIRE_CASCADE_SAK]));
        for (name, bytes) in [("atqa", atqa.to_vec()), ("sak", vec![sak])].into_iter().chain(cascade_sak) {
            memory.set_region(name, &bytes).map_err(|cause| cause.to_string())?;
        }
        self.extra(ATS).map_or(Ok(()), |ats| set_ats(memory, ats))
    }

    pub fn is_desfire(&self) -> bool {
        self.kind == Kind::Type4 && self.label.as_ref().is_some_and(|label| label.to_lowercase().contains("desfire"))
    }
}

fn ats_region(memory: &Memory) -> Option<&'static Region> {
    memory.chip().regions().iter().find(|region| region.name == "ats")
}

/// Gives a card the ATS in `text`. The error is the cause, in words.
pub(super) fn set_ats(memory: &mut Memory, text: &str) -> Result<(), String> {
    let region = ats_region(memory).ok_or_else(|| format!("{} has no ATS", memory.chip()))?;
    fields::store(memory, region, text)
}
