//! What a chip stores outside its blocks. Each family has a struct of its own for that.

use dyn_clone::DynClone;
use std::any::Any;
use std::fmt::Debug;
use std::hash::{Hash, Hasher};
use std::panic::{RefUnwindSafe, UnwindSafe};

/// Any plain struct, behind a pointer that can still be cloned, compared and hashed.
pub(crate) trait Registers: Any + DynClone + Debug + Send + Sync + UnwindSafe + RefUnwindSafe {
    fn equals(&self, other: &dyn Any) -> bool;

    fn feed(&self, hasher: &mut dyn Hasher);
}

impl<T: Any + Clone + Debug + Eq + Hash + Send + Sync + UnwindSafe + RefUnwindSafe> Registers for T {
    fn equals(&self, other: &dyn Any) -> bool {
        other.downcast_ref() == Some(self)
    }

    fn feed(&self, mut hasher: &mut dyn Hasher) {
        self.hash(&mut hasher);
    }
}

/// A family's registers, as a memory holds them.
#[derive(Debug)]
pub(crate) struct Stored(pub Box<dyn Registers>);

impl Stored {
    pub fn get<T: Any>(&self) -> Option<&T> {
        (&*self.0 as &dyn Any).downcast_ref()
    }

    pub fn get_mut<T: Any>(&mut self) -> Option<&mut T> {
        (&mut *self.0 as &mut dyn Any).downcast_mut()
    }
}

impl Clone for Stored {
    fn clone(&self) -> Self {
        Stored(dyn_clone::clone_box(&*self.0))
    }
}

impl PartialEq for Stored {
    fn eq(&self, other: &Self) -> bool {
        (*self.0).equals(&*other.0)
    }
}

impl Eq for Stored {}

impl Hash for Stored {
    fn hash<H: Hasher>(&self, hasher: &mut H) {
        (*self.0).feed(hasher);
    }
}
