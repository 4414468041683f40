//! The table of chips: one row for each.

use crate::families::classic::Classic;
use crate::families::icode::variant::{Features, Icode};
use crate::families::max66140::Max66140;
use crate::families::myd::MyD;
use crate::families::nlm::Nlm;
use crate::families::nlm::lighting::Lighting;
use crate::families::ntag::variant::{Line, Ntag};
use crate::families::plain::Plain;
use crate::families::type_4::Type4;
use crate::families::ultralight::Ultralight;
use crate::layers::type_a::Identity;
use crate::record::Record;

/// Makes [`Chip`] from its rows, so that no chip can lack one.
macro_rules! chips {
    ($($(#[$doc:meta])* $chip:ident => $record:expr,)*) => {
        /// A chip that tagcore models.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub enum Chip {
            $($(#[$doc])* $chip,)*
        }

        impl Chip {
            /// Every chip.
            pub const ALL: &[Chip] = &[$(Chip::$chip),*];

            pub(crate) fn record(self) -> &'static Record {
                static RECORDS: &[Record] = &[$($record),*];
                &RECORDS[self as usize]
            }
        }
    };
}

// New rows go at the end: programs may rely on the order.
chips! {
    /// Infineon my-d move lean.
    Sle66r01l => Record {
        name: "sle66r01l",
        product: "Infineon my-d move lean",
        default_uid: &[0x05, 0x71, 0x22, 0x33, 0x44, 0x55, 0x66],
        uid_prefix: &[0x05],
        ..Record::of(&MyD { is_lean: true, is_formatted: false })
    },
    /// Infineon my-d move lean NFC.
    Sle66r01ln => Record {
        name: "sle66r01ln",
        product: "Infineon my-d move lean NFC",
        default_uid: &[0x05, 0x71, 0x22, 0x33, 0x44, 0x55, 0x66],
        uid_prefix: &[0x05],
        ..Record::of(&MyD { is_lean: true, is_formatted: true })
    },
    /// Infineon my-d move.
    Sle66r01p => Record {
        name: "sle66r01p",
        product: "Infineon my-d move",
        default_uid: &[0x05, 0x31, 0x22, 0x33, 0x44, 0x55, 0x66],
        ..Record::of(&MyD { is_lean: false, is_formatted: false })
    },
    /// Infineon my-d move NFC.
    Sle66r01pn => Record {
        name: "sle66r01pn",
        product: "Infineon my-d move NFC",
        default_uid: &[0x05, 0x31, 0x22, 0x33, 0x44, 0x55, 0x66],
        ..Record::of(&MyD { is_lean: false, is_formatted: true })
    },
    /// A plain ISO/IEC 15693 tag, of any size.
    Iso15693 => Record {
        name: "iso15693",
        product: "plain ISO 15693 tag",
        default_uid: &[0xE0, 0x04, 0x01, 0x10, 0x20, 0x30, 0x40, 0x50],
        ..Record::of(&Plain)
    },
    /// Infineon's LED driver configuration chip, with constant lumen output.
    Nlm0011 => Record {
        name: "nlm0011",
        product: "Infineon NLM0011",
        default_uid: &[0xE0, 0x05, 0xB9, 0x01, 0x02, 0x03, 0x04, 0x05],
        uid_prefix: &[0xE0, 0x05, 0xB9],
        lighting: Some(Lighting { has_constant_lumen_output: true }),
        ..Record::of(&Nlm { shipped_locks: 0x02AA_AAAA })
    },
    /// The same without constant lumen output.
    Nlm0010 => Record {
        name: "nlm0010",
        product: "Infineon NLM0010",
        default_uid: &[0xE0, 0x05, 0xB1, 0x01, 0x02, 0x03, 0x04, 0x05],
        uid_prefix: &[0xE0, 0x05, 0xB1],
        lighting: Some(Lighting { has_constant_lumen_output: false }),
        ..Record::of(&Nlm { shipped_locks: 0x02AA_AA82 })
    },
    /// Maxim's secure memory with SHA-1.
    Max66140 => Record {
        name: "max66140",
        product: "Maxim MAX66140",
        default_uid: &[0xE0, 0x2B, 0x00, 0x30, 0x12, 0x34, 0x56, 0x78],
        uid_prefix: &[0xE0, 0x2B],
        ..Record::of(&Max66140)
    },
    /// NXP MIFARE Classic 1K.
    Mifare1k => Record {
        name: "mifare1k",
        product: "NXP MIFARE Classic 1K",
        default_uid: &[0x9C, 0x59, 0x9B, 0x32],
        ..Record::of(&Classic { blocks: 0x40, identity: Identity { atqa: [0x04, 0x00], sak: 0x08 } })
    },
    /// NXP MIFARE Classic 4K.
    Mifare4k => Record {
        name: "mifare4k",
        product: "NXP MIFARE Classic 4K",
        default_uid: &[0x4C, 0x11, 0x22, 0x33],
        ..Record::of(&Classic { blocks: 0x100, identity: Identity { atqa: [0x02, 0x00], sak: 0x18 } })
    },
    /// NXP MIFARE Ultralight.
    Ultralight => Record {
        name: "ultralight",
        product: "NXP MIFARE Ultralight",
        default_uid: &[0x04, 0x11, 0x22, 0x33, 0x44, 0x55, 0x66],
        ..Record::of(&Ultralight { pages: 0x10, shipped: &[], is_ntag: false })
    },
    /// NXP MIFARE Ultralight C.
    UltralightC => Record {
        name: "ultralight-c",
        product: "NXP MIFARE Ultralight C",
        default_uid: &[0x04, 0x21, 0x22, 0x33, 0x44, 0x55, 0x66],
        ..Record::of(&Ultralight { pages: 0x30, shipped: &[], is_ntag: false })
    },
    /// NXP NTAG203.
    Ntag203 => Record {
        name: "ntag203",
        product: "NXP NTAG203",
        default_uid: &[0x04, 0x31, 0x22, 0x33, 0x44, 0x55, 0x66],
        ..Record::of(&Ultralight {
            pages: 0x2A,
            shipped: &[0xE1, 0x10, 0x12, 0x00, 0x01, 0x03, 0xA0, 0x10, 0x44, 0x03, 0x00, 0xFE],
            is_ntag: true,
        })
    },
    /// A plain ISO/IEC 14443-4 card, with the files of an NFC Forum Type 4 tag.
    Iso14443_4 => Record {
        name: "iso14443-4",
        product: "plain ISO 14443-4 card",
        default_uid: &[0x04, 0x41, 0x22, 0x33, 0x44, 0x55, 0x66],
        ..Record::of(&Type4)
    },
    /// NXP NTAG213.
    Ntag213 => Record {
        name: "ntag213",
        product: "NXP NTAG213",
        default_uid: &[0x04, 0x51, 0x22, 0x33, 0x44, 0x55, 0x66],
        ..Record::of(&Ntag {
            line: Line::Ntag21x,
            last_user_page: 0x27,
            pages_per_dynamic_lock: Some(2),
            version: [0x00, 0x04, 0x04, 0x02, 0x01, 0x00, 0x0F, 0x03],
            shipped: &[0xE1, 0x10, 0x12, 0x00, 0x01, 0x03, 0xA0, 0x0C, 0x34, 0x03, 0x00, 0xFE],
        })
    },
    /// NXP NTAG215.
    Ntag215 => Record {
        name: "ntag215",
        product: "NXP NTAG215",
        default_uid: &[0x04, 0x61, 0x22, 0x33, 0x44, 0x55, 0x66],
        ..Record::of(&Ntag {
            line: Line::Ntag21x,
            last_user_page: 0x81,
            pages_per_dynamic_lock: Some(16),
            version: [0x00, 0x04, 0x04, 0x02, 0x01, 0x00, 0x11, 0x03],
            shipped: &[0xE1, 0x10, 0x3E, 0x00, 0x03, 0x00, 0xFE, 0x00],
        })
    },
    /// NXP NTAG216.
    Ntag216 => Record {
        name: "ntag216",
        product: "NXP NTAG216",
        default_uid: &[0x04, 0x71, 0x22, 0x33, 0x44, 0x55, 0x66],
        ..Record::of(&Ntag {
            line: Line::Ntag21x,
            last_user_page: 0xE1,
            pages_per_dynamic_lock: Some(16),
            version: [0x00, 0x04, 0x04, 0x02, 0x01, 0x00, 0x13, 0x03],
            shipped: &[0xE1, 0x10, 0x6D, 0x00, 0x03, 0x00, 0xFE, 0x00],
        })
    },
    /// NXP MIFARE Ultralight EV1, with 48 bytes of user memory.
    Mf0ul11 => Record {
        name: "mf0ul11",
        product: "NXP Ultralight EV1 MF0UL11",
        default_uid: &[0x04, 0x81, 0x22, 0x33, 0x44, 0x55, 0x66],
        ..Record::of(&Ntag {
            line: Line::UltralightEv1,
            last_user_page: 0x0F,
            pages_per_dynamic_lock: None,
            version: [0x00, 0x04, 0x03, 0x01, 0x01, 0x00, 0x0B, 0x03],
            shipped: &[],
        })
    },
    /// NXP MIFARE Ultralight EV1, with 128 bytes of user memory.
    Mf0ul21 => Record {
        name: "mf0ul21",
        product: "NXP Ultralight EV1 MF0UL21",
        default_uid: &[0x04, 0x91, 0x22, 0x33, 0x44, 0x55, 0x66],
        ..Record::of(&Ntag {
            line: Line::UltralightEv1,
            last_user_page: 0x23,
            pages_per_dynamic_lock: Some(2),
            version: [0x00, 0x04, 0x03, 0x01, 0x01, 0x00, 0x0E, 0x03],
            shipped: &[],
        })
    },
    /// NXP MIFARE Mini.
    MifareMini => Record {
        name: "mifare-mini",
        product: "NXP MIFARE Mini",
        default_uid: &[0x4D, 0x11, 0x22, 0x33],
        ..Record::of(&Classic { blocks: 0x14, identity: Identity { atqa: [0x04, 0x00], sak: 0x09 } })
    },
    /// NXP ICODE SLIX.
    Slix => Record {
        name: "slix",
        product: "NXP ICODE SLIX",
        default_uid: &[0xE0, 0x04, 0x01, 0x50, 0x11, 0x22, 0x33, 0x44],
        uid_prefix: &[0xE0, 0x04, 0x01],
        ..Record::of(&Icode { blocks: 28, ic_reference: 0x01, features: Features::Alarm })
    },
    /// NXP ICODE SLIX-L.
    SlixL => Record {
        name: "slix-l",
        product: "NXP ICODE SLIX-L",
        default_uid: &[0xE0, 0x04, 0x03, 0x50, 0x11, 0x22, 0x33, 0x44],
        uid_prefix: &[0xE0, 0x04, 0x03],
        ..Record::of(&Icode { blocks: 8, ic_reference: 0x03, features: Features::Privacy })
    },
    /// NXP ICODE SLIX2.
    Slix2 => Record {
        name: "slix2",
        product: "NXP ICODE SLIX2",
        default_uid: &[0xE0, 0x04, 0x01, 0x08, 0x11, 0x22, 0x33, 0x44],
        uid_prefix: &[0xE0, 0x04, 0x01],
        ..Record::of(&Icode { blocks: 80, ic_reference: 0x01, features: Features::Pages })
    },
}
