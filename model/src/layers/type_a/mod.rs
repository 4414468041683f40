//! ISO/IEC 14443-3 Type A: activation, and the times of answers and writes.

pub mod activation;
pub mod identity;
pub mod picc;
pub mod reply;
pub mod store;
pub mod words;

pub use activation::Identity;
