//! The answers that say who the tag is.

use super::codes::NO_ERROR;
use super::frames::command;
use super::layout::{ADDRESS, UID_LENGTH};
use super::profile::Profile;
use crate::microcode::*;

/// The information flags: DSFID, AFI, memory size and IC reference are all sent.
const ALL_FIELDS: u8 = 0x0F;

/// Sends the UID, low byte first.
pub fn send_uid<'p>(p: &'p mut Program, profile: &Profile) -> &'p mut Program {
    p.set(ADDRESS, profile.uid.0);
    p.repeat(|p| p.send(ADDRESS.cell()).increment(ADDRESS), differs(ADDRESS, profile.uid.at(UID_LENGTH).0))
}

/// The routine `system_information`, with the three bytes that follow the AFI in its answer.
pub fn system_information(p: &mut Program, profile: &Profile, memory_and_reference: [Operand; 3]) {
    command(p, "system_information", 0);
    p.send_all([NO_ERROR, ALL_FIELDS]);
    send_uid(p, profile);
    p.send(profile.dsfid);
    p.send(profile.afi);
    p.send_all(memory_and_reference);
    p.goto("send_crc");
}
