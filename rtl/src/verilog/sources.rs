//! The doc comments of the blocks, as the build script read them from this crate's sources.

/// What the Rust source says of one type of block.
pub struct Source {
    pub name: &'static str,
    /// Its file within the crate, and the comment that opens that.
    pub file: &'static str,
    pub file_doc: &'static str,
    pub doc: &'static str,
    /// Each field's name and doc comment, which may be empty.
    fields: &'static [(&'static str, &'static str)],
}

include!(concat!(env!("OUT_DIR"), "/sources.rs"));

impl Source {
    /// The block that has just these fields, in this order. rust-hdl does not tell a block's type, but it does tell its
    /// fields, apart from those that start with an underscore.
    pub fn with_fields(names: &[String]) -> Option<&'static Source> {
        BLOCKS.iter().find(|block| block.hardware_fields().eq(names))
    }

    fn hardware_fields(&self) -> impl Iterator<Item = &'static str> {
        self.fields.iter().map(|(name, _)| *name).filter(|name| !name.starts_with('_'))
    }

    pub fn field_doc(&self, name: &str) -> &'static str {
        look_up(self.fields, name)
    }
}

/// The doc comment of a state, which is named as `Type::Variant`.
pub fn state_doc(name: &str) -> &'static str {
    look_up(STATES, name)
}

fn look_up(docs: &[(&str, &'static str)], name: &str) -> &'static str {
    docs.iter().find(|(known, _)| *known == name).map_or("", |(_, doc)| doc)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn no_two_blocks_have_the_same_fields() {
        assert!(BLOCKS.len() > 20);
        for (index, block) in BLOCKS.iter().enumerate() {
            for other in &BLOCKS[..index] {
                assert!(!block.hardware_fields().eq(other.hardware_fields()), "{} and {}", block.name, other.name);
            }
        }
    }
}
