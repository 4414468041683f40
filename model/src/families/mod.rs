//! One folder for each family of chips. Each implements [`Behaviour`](crate::family::Behaviour) on the shared layers.

pub mod classic;
pub mod max66140;
pub mod myd;
pub mod nlm;
pub mod ntag;
pub mod plain;
pub mod type_4;
pub mod ultralight;
