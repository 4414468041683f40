//! The standards that several families share. None of them knows a chip.

pub mod iso14443_4;
pub mod iso15693;
pub mod type_2;
pub mod type_a;
