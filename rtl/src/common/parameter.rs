//! A block's constants.

use rust_hdl::prelude::*;

/// A rust-hdl `Constant` with a default, so that a constructor names only the fields that it sets.
pub struct Parameter<const N: usize>(Constant<Bits<N>>);

impl<const N: usize> Parameter<N> {
    /// # Panics
    /// If `value` does not fit in `N` bits.
    pub fn new(value: impl Into<u64>) -> Self {
        Self(Constant::new(value.into().into()))
    }

    pub fn val(&self) -> Bits<N> {
        self.0.val()
    }
}

impl<const N: usize> Default for Parameter<N> {
    fn default() -> Self {
        Self::new(0u8)
    }
}

impl<const N: usize> Logic for Parameter<N> {
    fn update(&mut self) {}
}

impl<const N: usize> Block for Parameter<N> {
    fn connect_all(&mut self) {}

    fn update_all(&mut self) {}

    fn has_changed(&self) -> bool {
        false
    }

    fn accept(&self, name: &str, probe: &mut dyn Probe) {
        self.0.accept(name, probe);
    }
}

/// Declares a field type through which a block's `update` can use these Rust constants, each with so many bits. They
/// become local parameters of its module, under the same names.
macro_rules! constants {
    ($names:ident { $($constant:ident: $bits:literal),+ $(,)? }) => {
        #[derive(Default)]
        struct $names;

        impl Logic for $names {
            fn update(&mut self) {}
        }

        impl Block for $names {
            fn connect_all(&mut self) {}

            fn update_all(&mut self) {}

            fn has_changed(&self) -> bool {
                false
            }

            fn accept(&self, _: &str, probe: &mut dyn Probe) {
                $($crate::common::parameter::Parameter::<$bits>::new($constant).accept(stringify!($constant), probe);)+
            }
        }
    };
}
pub(crate) use constants;
