//! What was written for or by the release, commit 2713fa1, still works. `docs/testing.md` says how these were made.

#[rustfmt::skip]
mod api;
mod files;
