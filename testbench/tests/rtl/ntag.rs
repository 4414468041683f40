//! The NTAG21x and the Ultralight EV1: what a tear leaves, what no read shows, and the longest answer.

mod guards;
mod long_answers;
mod tearing;
mod tools;
