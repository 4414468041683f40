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
    /// The smallest block that has these fields, in this order. rust-hdl does not tell a block's type, but it does tell
    /// its fields, apart from optional pins that are absent. Names in capitals are constants, and no fields.
    pub fn with_fields(names: &[String]) -> Option<&'static Source> {
        let has_them = |block: &&Source| {
            let mut fields = block.hardware_fields();
            names.iter().filter(|name| !name.starts_with(char::is_uppercase)).all(|name| fields.any(|own| own == name))
        };
        BLOCKS.iter().filter(has_them).min_by_key(|block| block.hardware_fields().count())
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
