//! A Flipper Zero's `.nfc` files, versions 2 to 4. Version 4 is written.

mod keys;
mod lines;
mod reader;
mod type_4;
mod writer;

pub(super) use reader::read;
pub(super) use writer::write;
