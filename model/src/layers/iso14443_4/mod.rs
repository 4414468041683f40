//! A card's side of ISO/IEC 14443-4.

pub mod ats;
pub mod blocks;
pub mod words;
