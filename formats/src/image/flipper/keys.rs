//! The words of a Flipper's file that both its reader and its writer use.

use crate::image::card::{SIGNATURE, VERSION};

pub(super) const FILE_TYPE: &str = "Flipper NFC device";
/// The device type of an ISO 15693 tag without custom commands.
pub(super) const PLAIN_DEVICE: &str = "ISO15693-3";
/// The lines that follow a Type 2 tag's type.
pub(super) const TYPE_2_KEYS: [&str; 8] =
    [SIGNATURE, VERSION, "Counter 0", "Tearing 0", "Counter 1", "Tearing 1", "Counter 2", "Tearing 2"];
