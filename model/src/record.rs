//! A chip's row in the table.

use crate::behaviour::Behaviour;
use crate::families::nlm::lighting::Lighting;

/// Everything that is known of a chip before it has any content.
pub(crate) struct Record {
    /// The name that scripts, images and options use.
    pub name: &'static str,
    /// The maker's name for the product.
    pub product: &'static str,
    /// As it is printed on a tag.
    pub default_uid: &'static [u8],
    /// What the UID of a dump must start with, to be taken for this chip's.
    pub uid_prefix: &'static [u8],
    /// The chip's family, with the sizes and features that set the chip apart within it.
    pub behaviour: &'static dyn Behaviour,
    /// An optional capability: a supply pin and a PWM.
    pub lighting: Option<Lighting>,
}

impl Record {
    /// What a row starts from. It must add at least its name, its product and its default UID.
    pub const fn of(behaviour: &'static dyn Behaviour) -> Self {
        Record { name: "", product: "", default_uid: &[], uid_prefix: &[], behaviour, lighting: None }
    }
}
